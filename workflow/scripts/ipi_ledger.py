"""Judge every printed number and claim, and describe the paper's part of the report."""

from typing import Any

from macroreplica.runtime.files import read_table, write_csv, write_json
from macroreplica.runtime.job import logged
from macroreplica.ledger.claims import build_claims
from macroreplica.tables.published import read_published
from macroreplica.ledger.table import build_ledger
from macroreplica.papers.ipi import evidence
from macroreplica.papers.ipi.claims import claim_rows
from macroreplica.papers.ipi.layout import AS_PRINTED, PRIMARY, SIMULATED
from macroreplica.papers.ipi.montecarlo import rates
from macroreplica.papers.ipi.page import build_page
from macroreplica.papers.ipi.results import Results

snakemake: Any

with logged(snakemake):
    params, output = snakemake.params, snakemake.output
    published, sources = read_published(snakemake.input.published), params.sources
    write_csv(rates([read_table(path) for path in snakemake.input.parts]), output.montecarlo)
    results, implied = Results(params.panels, params.step), evidence.implied_numbers(published)
    originals = [name for name, source in sources.items() if source["relation"] == "original"]
    found = [
        *evidence.implied_evidence(implied),
        *evidence.table_evidence(published, results, originals),
        *evidence.range_evidence(results),
        *evidence.simulated_evidence(results),
    ]
    primary = (AS_PRINTED, SIMULATED, PRIMARY, *results.primary.values())
    ledger = build_ledger("ipi", published, found, params.tolerances, primary)
    claims = build_claims("ipi", claim_rows(published, results))
    write_csv(implied, output.implied)
    write_csv(ledger, output.ledger)
    write_csv(claims, output.claims)
    write_json(build_page(ledger, claims, published, results, sources, originals), output.page)
