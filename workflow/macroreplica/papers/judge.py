"""The step that writes a paper's ledger, claims and page."""

from importlib import import_module
from typing import Any

from macroreplica.ledger.claims import build_claims
from macroreplica.ledger.table import build_ledger
from macroreplica.papers.page import build_page
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import AS_PRINTED, SIMULATED
from macroreplica.runtime.files import write_csv, write_json


def run(job: Any) -> None:
    """Judge every printed number and claim, and describe the paper's part of the report."""
    paper, params = Paper.of(job), job.params
    evidence, claims, findings = (
        import_module(f"{__package__}.{paper.home}.{name}")
        for name in ("evidence", "claims", "findings")
    )
    primary = {AS_PRINTED, SIMULATED, *(dataset.name for dataset in paper.primary)}
    found = list(evidence.evidence(paper))
    ledger = build_ledger(paper.home, paper.published, found, params.tolerances, primary)
    tested = build_claims(paper.home, claims.claims(paper, ledger))
    write_csv(ledger, job.output.ledger)
    write_csv(tested, job.output.claims)
    write_json(build_page(paper, findings, ledger, tested, params.shown), job.output.page)
