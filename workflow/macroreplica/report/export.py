"""A report's tables as CSV and LaTeX files."""

from pathlib import Path
from typing import Any

import pandas as pd

from macroreplica.report.counts import MARKS
from macroreplica.report.latex import latex, write_latex
from macroreplica.report.numbers import words
from macroreplica.report.tables import Block, Number, Table
from macroreplica.runtime.files import PathLike, write_csv

FIELDS = ("printed", "computed", "low", "high", "route", "verdict")
ROUTE_MARKS = {"implied": "ⁱ", "simulated": "ˢ"}
KEY = (
    ", ".join(f"{mark} {verdict}" for verdict, mark in MARKS.items())
    + ". Ours is a refit, unless it is implied by the paper's other numbers (ⁱ) or simulated (ˢ)."
)


def _wide(table: Table) -> pd.DataFrame:
    """The paper's rows, with six columns from the headline for each of its own."""
    return pd.DataFrame(
        {"row": row.key, "label": f"{block.title}: " * bool(block.title) + row.label}
        | {
            f"{column}_{field}": getattr(number.head, field)
            for column, number in row.cells.items()
            for field in FIELDS
        }
        for block in table.blocks
        for row in block.rows
    )


def _pair(number: Number | None) -> list[str]:
    if number is None:
        return ["", ""]
    mark = MARKS[number.head.verdict] + ROUTE_MARKS.get(number.head.route, "")
    return [number.printed.text, f"{number.ours} {mark}".strip()]


def _side_by_side(block: Block) -> pd.DataFrame:
    return pd.DataFrame(
        [[x for key in block.columns for x in _pair(row.cells.get(key))] for row in block.rows],
        index=pd.Index([row.label for row in block.rows], name=block.title),
        columns=pd.MultiIndex.from_product([list(block.columns.values()), ["Printed", "Ours"]]),
    )


def _latex(table: Table) -> str:
    last = len(table.blocks) - 1
    return "".join(
        latex(_side_by_side(block), table.title * (number == 0), KEY * (number == last))
        for number, block in enumerate(table.blocks)
    )


def write_tables(section: dict[str, Any], folder: PathLike) -> None:
    """Write the tables of a ``html.section``. Supporting tables are CSV files already."""
    folder, series = Path(folder), section["series"]
    folder.mkdir(parents=True, exist_ok=True)
    for table in section["tables"]:
        write_csv(_wide(table), folder / f"{table.name}.csv")
        (folder / f"{table.name}.tex").write_text(_latex(table), encoding="utf-8")
    for exhibit in section["exhibits"]:
        source = Path(exhibit["file"].removeprefix(f"results/{section['paper']}/"))
        target = folder / "supporting" / "-".join(source.with_suffix(".tex").parts).lstrip("/")
        target.parent.mkdir(exist_ok=True)
        table = exhibit["table"].rename(columns=lambda name: words(name, series))
        table = table.map(lambda cell: words(cell, series) if isinstance(cell, str) else cell)
        write_latex(table, target, exhibit["title"], exhibit["note"])
