"""Judge every printed number and claim, and describe the paper's part of the report."""

from typing import Any

from macroreplica.runtime.files import read_table, write_csv, write_json
from macroreplica.runtime.job import logged
from macroreplica.ledger.claims import build_claims
from macroreplica.tables.published import read_published
from macroreplica.ledger.table import build_ledger
from macroreplica.papers.caribbean.claims import claim_rows
from macroreplica.papers.caribbean.evidence import implied_evidence, refit_evidence
from macroreplica.papers.caribbean.layout import AS_PRINTED, Dataset
from macroreplica.papers.caribbean.page import build_page
from macroreplica.papers.caribbean.results import Refit

snakemake: Any

with logged(snakemake):
    params, implied = snakemake.params, snakemake.input.numbers
    published = read_published(snakemake.input.published)
    refits = [Refit(Dataset(*fields), params.settings) for fields in params.datasets]
    evidence = list(implied_evidence(read_table(implied), implied))
    for refit in refits:
        evidence += refit_evidence(published, refit)
    primary = [AS_PRINTED, *(refit.dataset.name for refit in refits if refit.dataset.primary)]
    ledger = build_ledger("caribbean", published, evidence, params.tolerances, primary)
    claims = build_claims("caribbean", claim_rows(published, ledger, refits))
    write_csv(ledger, snakemake.output.ledger)
    write_csv(claims, snakemake.output.claims)
    write_json(build_page(ledger, published, refits), snakemake.output.page)
