"""The step that writes a paper's ledger and, where its rule asks for them, its claims and page."""

from importlib import import_module
from typing import Any

from macroreplica.ledger.claims import build_claims
from macroreplica.ledger.table import build_ledger
from macroreplica.papers.page import build_page
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import AS_PRINTED, SIMULATED
from macroreplica.runtime.files import write_csv, write_json


def run(job: Any) -> None:
    """``params.package`` holds the paper's modules ``evidence``, ``claims`` and ``findings``."""
    paper, params, output = Paper.of(job), job.params, job.output

    def module(name: str) -> Any:
        return import_module(f"{params.package}.{name}")

    primary = {AS_PRINTED, SIMULATED, *(dataset.name for dataset in paper.primary)}
    found = list(module("evidence").evidence(paper))
    ledger = build_ledger(paper.name, paper.published, found, params.tolerances, primary)
    write_csv(ledger, output.ledger)
    if output.get("claims"):
        claims = build_claims(paper.name, module("claims").claims(paper, ledger))
        write_csv(claims, output.claims)
        write_json(build_page(paper, module("findings"), ledger, claims, params.shown), output.page)
