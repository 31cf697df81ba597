"""Trying our tests on twins: series simulated from a paper's own model, so that it is right.

A paper's ``twin.py`` has a class like ``Twin``. Each twin lives in an empty working folder, so it
can write its tables and have the paper's own evidence and claims read them.
"""

import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import chdir
from importlib import import_module
from pathlib import Path
from typing import Any, Protocol

import numpy as np
import pandas as pd

from macroreplica.ledger.misprints import misprinted, rounded
from macroreplica.ledger.printed import Cell, Published
from macroreplica.ledger.table import judge_all
from macroreplica.ledger.verdicts import DISAGREE, Evidence
from macroreplica.methods.seeds import generator
from macroreplica.papers.paper import Paper
from macroreplica.papers.wording import Wording
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import join_csv, read_bytes, read_csv, write_csv
from macroreplica.runtime.job import progress

Outcome = tuple[str, str, bool]  # the check, the claim or route that it is on, and if it passed


class Twin(Protocol):
    def __init__(self, paper: Paper, rng: np.random.Generator) -> None: ...

    def claims(self) -> Mapping[str, str]:
        """Each data claim's verdict by id: ``fails`` only if under every allowed reading."""

    def truth(self) -> Mapping[Cell, float]:
        """What a right paper would print from these series. Other cells keep the paper's text."""

    def evidence(self, printed: Published) -> Iterable[Evidence]:
        """The implied checks on these numbers, and the refit of the twin's own series."""


def with_numbers(published: Published, changes: Mapping[Cell, Any]) -> Published:
    changed = Published(published.path)
    changed.update({**published, **changes})
    return changed


def honest_numbers(published: Published, truth: Mapping[Cell, float]) -> Published:
    """A twin's results, rounded as the paper prints them."""
    legible = {cell: value for cell, value in truth.items() if published[cell].legible}
    return with_numbers(published, {c: rounded(v, published[c]) for c, v in legible.items()})


def _adverse(twin: Twin, printed: Published, tolerances: Any) -> set[tuple[str, Cell, str]]:
    judged = judge_all("twin", printed, twin.evidence(printed), tolerances)
    return {
        (item.route, cell, row["verdict"])
        for cell, pairs in judged.items()
        for item, row in pairs
        if row["verdict"] in DISAGREE
    }


def audit(
    twin: Twin, published: Published, tolerances: Any, misprints: int, rng: np.random.Generator
) -> Iterator[Outcome]:
    """Is an honest table contradicted? Which routes catch a misprint, and do they blame fairly?"""
    truth = twin.truth()
    honest = honest_numbers(published, truth)
    before = _adverse(twin, honest, tolerances)
    yield "honest", "implied", all(verdict != "contradicted" for *_, verdict in before)
    cells = [cell for cell in truth if honest[cell].legible]
    for _ in range(misprints):
        cell = cells[rng.integers(len(cells))]
        planted = with_numbers(honest, {cell: misprinted(honest[cell], rng)})
        try:
            new = _adverse(twin, planted, tolerances) - before
        except (ArithmeticError, ValueError):  # the checks stopped, and so reported nothing
            new = set()
        for route in ("implied", "refit"):
            yield "misprint", route, any(found == route for found, *_ in new)
        if accused := {other for _, other, verdict in new if verdict == "contradicted"}:
            yield "blame", "implied", cell in accused


def run(job: Any) -> None:
    """One part's twins. The first few are also audited, so the parts take them in turn."""
    paper, params = Paper.of(job), job.params
    published, plan = paper.published, Wording(paper.name)["twin"]
    kind = import_module(f"{params.package}.twin").Twin
    count = min(plan["twins"], params.most or plan["twins"])
    rows = []
    for number in progress(range(int(job.wildcards.part), count, params.parts), "twins"):
        with tempfile.TemporaryDirectory() as folder, chdir(folder):
            twin = kind(paper, generator(params.seed, paper.name, "twin", number))
            found = [("claim", key, verdict != "fails") for key, verdict in twin.claims().items()]
            if number < plan["audited"]:
                rng = generator(params.seed, paper.name, "misprints", number)
                found += audit(twin, published, params.tolerances, plan["misprints"], rng)
        rows += [(number, *outcome) for outcome in found]
    write_csv(pd.DataFrame(rows, columns=["twin", "check", "name", "passed"]), job.output[0])


def rates(job: Any) -> None:
    trials = pd.concat(map(read_csv, job.input.parts)).astype({"passed": bool})
    table = trials.groupby(["check", "name"]).passed.agg(passed="sum", trials="size", share="mean")
    table = table.reset_index().assign(seed=job.params.seed)
    table.insert(0, "paper", job.params.paper)
    write_csv(table, job.output[0])


def join(job: Any) -> None:
    join_csv(job.input.rates, job.output[0])


def record(job: Any) -> None:
    if job.params.most:
        raise InputError("config: twins: a quick trial is not recorded; set it to null")
    for source, target in zip(job.input.rates, map(Path, job.params.targets), strict=True):
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(read_bytes(source))
        print(f"Recorded {target}.")
