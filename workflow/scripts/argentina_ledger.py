"""Judge every printed number and claim, and describe the paper's part of the report."""

from typing import Any

from macroreplica.runtime.files import read_table, write_csv, write_json
from macroreplica.runtime.job import logged
from macroreplica.ledger.claims import build_claims
from macroreplica.tables.published import read_published
from macroreplica.ledger.table import build_ledger
from macroreplica.papers.argentina.claims import claim_rows
from macroreplica.papers.argentina.evidence import implied_evidence, refit_evidence
from macroreplica.papers.argentina.layout import AS_PRINTED
from macroreplica.papers.argentina.page import build_page
from macroreplica.papers.argentina.results import SourceResults

snakemake: Any

with logged(snakemake):
    params, implied = snakemake.params, snakemake.input.numbers
    published = read_published(snakemake.input.published)
    sources = [
        SourceResults(name, source, params.series, params.settings)
        for name, source in params.sources
    ]
    evidence = list(implied_evidence(read_table(implied), implied))
    for results in sources:
        evidence += refit_evidence(published, results)
    primary = (AS_PRINTED, sources[0].name)
    ledger = build_ledger("argentina", published, evidence, params.tolerances, primary)
    claims = build_claims("argentina", claim_rows(published, sources, params.settings))
    write_csv(ledger, snakemake.output.ledger)
    write_csv(claims, snakemake.output.claims)
    write_json(build_page(ledger, published, sources), snakemake.output.page)
