"""A study's tables as evidence on the numbers that someone has published."""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from macroreplica.ledger.printed import Cell, Published
from macroreplica.ledger.verdicts import Evidence
from macroreplica.papers.paper import Paper
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import read_csv
from macroreplica.series.options import listing

KEY_CELLS = 4  # the most leading cells that may name a row
ERRORS = ("standard_error", "rmse", "sd")  # columns whose printed value is a standard error


@cache
def _rows(path: Path) -> dict[str, list[dict[str, str]]]:
    """A table's rows under each name that they answer to: their leading cells, joined by "/".

    The first cell, which names the series, may be left out.
    """
    named = defaultdict(list)
    for row in read_csv(path, dtype=str, keep_default_na=False).to_dict("records"):
        cells = list(row.values())
        ends = range(2, KEY_CELLS + 2)
        for key in {"/".join(cells[first:end]) for first in (0, 1) for end in ends}:
            named[key].append(row)
    return named


def _row(published: Published, cell: Cell, path: Path) -> dict[str, str]:
    where = f"{published.path}, {', '.join(cell)}"
    tables = sorted(table.stem for table in path.parent.glob("*.csv"))
    if cell.table not in tables:
        raise InputError(f"{where}: no such table; the study has {listing(tables, 30)}")
    found = _rows(path).get(cell.row, [])
    if len(found) != 1:
        raise InputError(
            f"{where}: {len(found)} rows of {path} begin so; name one by its leading cells, "
            "joined by /"
        )
    if cell.column not in found[0]:
        raise InputError(f"{where}: no such column; the table has {listing(list(found[0]), 30)}")
    return found[0]


def evidence(paper: Paper) -> Iterator[Evidence]:
    published, (dataset,) = paper.published, paper.datasets
    for cell, printed in published.items():
        if not printed.legible:
            continue
        path = Path((paper / "tables").path(cell.table))
        row = _row(published, cell, path)
        try:
            computed = float(row[cell.column] or math.nan)
        except ValueError:
            raise InputError(
                f"{published.path}, {', '.join(cell)}: {path} has {row[cell.column]!r}, not a "
                "number"
            ) from None
        errors = [
            published.get(cell._replace(column=name)) for name in ERRORS if name != cell.column
        ]
        simulated = row.get(f"{cell.column}_error") if cell.column in ("mean", "sd") else None
        yield Evidence(
            cell,
            "refit",
            dataset.name,
            computed,
            standard_error=next((e.value for e in errors if e and e.legible), None),
            monte_carlo_error=float(simulated) if simulated else None,
            incomparable="The chains have not converged."
            if simulated and row["converged"] == "False"
            else "",
            rule="study",
            output=str(path),
        )
