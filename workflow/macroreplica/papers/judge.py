"""The step that writes a paper's ledger and, where its rule asks for them, its claims and page."""

from importlib import import_module
from typing import Any

from macroreplica.ledger.claims import Reading, build_claims, fair
from macroreplica.ledger.table import build_ledger
from macroreplica.papers.page import build_page
from macroreplica.papers.paper import Paper, declaration
from macroreplica.papers.results import AS_PRINTED, SIMULATED, TWIN
from macroreplica.papers.wording import Wording
from macroreplica.runtime.files import read_csv, write_csv, write_json


def _readings(paper: Paper) -> dict[str, Reading]:
    """The data sets of real series. The text allows the default reading, and those it declares.

    All series answer to every allowed reading, even one that this run did not fit to them.
    """
    allowed = ["", *declaration(paper.name).get("readings", [])]
    real = [dataset for dataset in paper.datasets if dataset.stem != TWIN]
    real += [own.under(reading) for own in real for reading in allowed]
    return {dataset.name: Reading(dataset.stem, dataset.reading in allowed) for dataset in real}


def run(job: Any) -> None:
    """``params.package`` holds the paper's modules ``evidence``, ``claims`` and ``findings``."""
    paper, params, output = Paper.of(job), job.params, job.output

    def module(name: str) -> Any:
        return import_module(f"{params.package}.{name}")

    primary = {AS_PRINTED, SIMULATED, *(dataset.name for dataset in paper.primary)}
    found = list(module("evidence").evidence(paper))
    relations = {dataset.name: dataset.source.get("relation", "") for dataset in paper.datasets}
    ledger = build_ledger(paper.name, paper.published, found, params.tolerances, primary, relations)
    write_csv(ledger, output.ledger)
    if output.get("claims"):
        rates = [row for path in job.input.rates for row in read_csv(path).to_dict("records")]
        acquittals = {row["name"]: row["share"] for row in rates if row["check"] == "claim"}
        names = {dataset.name: Wording(paper.name).name(dataset) for dataset in paper.datasets}
        rows = fair(module("claims").claims(paper, ledger), _readings(paper), acquittals, names)
        claims = build_claims(paper.name, rows)
        write_csv(claims, output.claims)
        page = build_page(paper, module("findings"), ledger, claims, params.shown)
        write_json(page | {"calibration": rates}, output.page)
