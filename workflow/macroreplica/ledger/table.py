"""The ledger: one row per printed number, route and data set."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

import pandas as pd

from macroreplica.ledger.printed import Cell, Published
from macroreplica.ledger.verdicts import Evidence, Tolerance, judge
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike, read_csv

COLUMNS = (
    *("paper", "table", "row", "column", "printed", "route", "dataset", "computed", "low", "high"),
    *("verdict", "reason", "headline", "kind", "place", "rule", "output"),
    "monte_carlo_error",
)
FIRST_COLUMNS = COLUMNS[:-1]  # every ledger of format 1 has these


def _precedence(route: str, verdict: str) -> int:
    """The headline rule. It ranks kinds of evidence, never how well they agree."""
    if verdict in ("illegible", "contradicted"):
        return 0
    if verdict in ("reproduced", "close", "differs"):
        return {"refit": 1, "simulated": 2, "implied": 3}[route]
    return 4 if verdict == "not-comparable" else 5


def build_ledger(
    paper: str,
    published: Published,
    evidence: Iterable[Evidence],
    tolerances: Mapping[str, Mapping[str, Any]],
    primary: Collection[str],
) -> pd.DataFrame:
    """Judge all the evidence, and mark each number's headline among the ``primary`` data sets.

    A legible number without primary evidence is an error: if a series is lacking, the paper's
    code must say which, in evidence on route ``none``.
    """
    by_cell: dict[Cell, dict[tuple[str, str], Evidence]] = {cell: {} for cell in published}
    for item in evidence:
        if item.cell not in by_cell:
            raise InputError(f"{published.path}: no row for {', '.join(item.cell)}")
        if by_cell[item.cell].setdefault((item.route, item.dataset), item) is not item:
            raise ValueError(f"{paper}: two {item.route} rows on {item.dataset} for {item.cell}")
    rows: list[dict[str, Any]] = []
    for cell, printed in published.items():
        if printed.kind not in tolerances:
            raise InputError(
                f"config: tolerances has no {printed.kind}, the kind of {paper} {', '.join(cell)}"
            )
        items = list(by_cell[cell].values())
        if not printed.legible and not any(item.dataset in primary for item in items):
            items.append(Evidence(cell, "none", ""))
        tolerance = Tolerance(**tolerances[printed.kind])
        group: list[dict[str, Any]] = [
            {"paper": paper, **cell._asdict(), "printed": printed.text}
            | {"kind": printed.kind, "place": printed.place, "headline": False}
            | {
                name: getattr(item, name)
                for name in ("route", "dataset", "computed", "rule", "output", "monte_carlo_error")
            }
            | dict(zip(("low", "high"), item.span, strict=True))
            | dict(zip(("verdict", "reason"), judge(printed, item, tolerance), strict=True))
            for item in items
        ]
        eligible = [row for row in group if row["dataset"] in primary or row["route"] == "none"]
        if not eligible:
            raise InputError(f"{paper}: nothing computes the published number {', '.join(cell)}")
        min(eligible, key=lambda row: _precedence(row["route"], row["verdict"]))["headline"] = True
        rows += group
    return pd.DataFrame(rows, columns=list(COLUMNS))


def read_ledger(path: PathLike) -> pd.DataFrame:
    """Read a ledger, keeping printed numbers and labels as text."""
    table = read_csv(path, dtype=str, keep_default_na=False)
    absent = [name for name in FIRST_COLUMNS if name not in table]
    if absent:
        raise InputError(f"{path}: not a ledger: no column {', '.join(absent)}")
    numeric = ("computed", "low", "high", "monte_carlo_error")
    numbers = {name: pd.to_numeric(table[name]) for name in numeric if name in table}
    return table.assign(**numbers, headline=table.headline.str.casefold() == "true")
