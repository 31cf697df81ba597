"""Judge every printed number and claim, and describe the paper's part of the report."""

from typing import Any

from macroreplica.runtime.files import read_table, write_csv, write_json
from macroreplica.runtime.job import logged
from macroreplica.ledger.claims import build_claims
from macroreplica.tables.published import read_published
from macroreplica.ledger.table import build_ledger
from macroreplica.papers.extremadura.claims import claim_rows
from macroreplica.papers.extremadura.evidence import all_evidence
from macroreplica.papers.extremadura.layout import AS_PRINTED, SIMULATED, source_of
from macroreplica.papers.extremadura.page import build_page
from macroreplica.papers.extremadura.results import Refit

snakemake: Any

with logged(snakemake):
    params, settings = snakemake.params, snakemake.params.settings
    published, rates = read_published(snakemake.input.published), read_table(snakemake.input.rates)
    sources = dict(params.sources)
    refits = [
        Refit(name, sources[source_of(name)]["relation"] == "original", published, settings)
        for name in params.datasets
    ]
    evidence = all_evidence(published, settings["sectors"], refits)
    primary = (AS_PRINTED, SIMULATED, *params.datasets[:1])
    ledger = build_ledger("extremadura", published, evidence, params.tolerances, primary)
    claims = build_claims("extremadura", claim_rows(published, rates, refits, settings))
    page = build_page(ledger, published, rates, refits, sources, settings)
    write_csv(ledger, snakemake.output.ledger)
    write_csv(claims, snakemake.output.claims)
    write_json(page, snakemake.output.page)
