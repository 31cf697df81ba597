"""Joining our tables to the printed cells."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import pandas as pd

from macroreplica.ledger.printed import Cell
from macroreplica.ledger.verdicts import Evidence
from macroreplica.papers.caribbean.implied_blame import parsed
from macroreplica.papers.caribbean.layout import EXAMPLES, HOME, IMPLIED, NAME, has_as_run
from macroreplica.papers.evidence import evidence_by_reading
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import AS_RUN, Dataset
from macroreplica.papers.wording import Wording

say = Wording(NAME)


def _implied_cause(cell: Cell, as_run: Any) -> str:
    if as_run:
        return say("reasons.as_run", row=as_run)
    return say("reasons.swapped") if cell.table == "table2" and cell.row == "RMSE" else ""


def implied_evidence(table: pd.DataFrame) -> Iterator[Evidence]:
    found = evidence_by_reading(table, "caribbean_implied", IMPLIED.path("numbers"), _implied_cause)
    for item, row in zip(found, table.fillna("").itertuples(), strict=True):
        cleared = parsed(row.cleared)
        cause = f"{say('reasons.cleared')} {item.cause}" if cleared else item.cause
        yield replace(item, suspects=parsed(row.suspects), cleared=cleared, cause=cause)


def _span(dataset: Dataset) -> str:
    periods = (HOME / dataset.stem).table("series").period
    return f"{periods.iloc[0]} to {periods.iloc[-1]}"


def incomparable(dataset: Dataset, settings: dict[str, Any]) -> str:
    """Why a refit is not the paper's example; empty if it is."""
    example, model = EXAMPLES[dataset.part], settings["models"][dataset.part]
    if (span := _span(dataset)) not in example.samples:
        wanted = say(f"phrases.examples.{dataset.part}.wanted")
        return say("reasons.other_periods", span=span, wanted=wanted)
    changed = [k for k in ("lags", "states", "standardize") if model[k] != getattr(example, k)]
    return say("reasons.other_settings", keys=changed) if changed else ""


def _cause(dataset: Dataset) -> str:
    causes = [] if dataset.is_original else [say("reasons.substitute")]
    if has_as_run(dataset) and not dataset.reading:
        key = "reasons.not_exports" if dataset.part == "trinidad" else "reasons.departs"
        causes.append(say(key, name=say.name(dataset.under(AS_RUN))))
    return " ".join(causes)


def refit_evidence(paper: Paper, dataset: Dataset, why: str = "") -> Iterator[Evidence]:
    """``why`` says why no cell can be compared. Nor can any that rests on our remedy."""
    example = EXAMPLES[dataset.part]
    tables = {name: dataset.table(name, "row") for name in (example.table, "text")}
    basis = say("reasons.slips" if dataset.reading else "reasons.equations")
    for cell in paper.published:
        if cell.table != example.table and (cell.table, cell.column) != ("text", dataset.part):
            continue
        table = tables[cell.table]
        present = cell.row in table.index and cell.column in table
        remedy = present and table.note[cell.row] == "remedy"
        yield Evidence(
            cell,
            "refit",
            dataset.name,
            table.at[cell.row, cell.column] if present else math.nan,
            basis=say("reasons.remedy") if remedy else basis,
            cause=_cause(dataset),
            incomparable=why or (say("reasons.other_quantity") if remedy else ""),
            rule="caribbean_fit",
            output=dataset.path(cell.table),
        )


def evidence(paper: Paper) -> Iterator[Evidence]:
    yield from implied_evidence(IMPLIED.table("numbers"))
    for dataset in paper.datasets:
        why = incomparable(dataset, paper.settings)
        if _span(dataset) not in EXAMPLES[dataset.part].samples:
            why += say("reasons.supply", example=dataset.part)
        yield from refit_evidence(paper, dataset, why)
