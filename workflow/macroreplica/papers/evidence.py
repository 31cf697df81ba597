"""Implied values under two readings of a paper: as it is printed, and as its program ran."""

from collections.abc import Callable, Iterator
from typing import Any

import pandas as pd

from macroreplica.ledger.printed import Cell
from macroreplica.ledger.verdicts import Evidence
from macroreplica.papers.results import AS_PRINTED, AS_RUN


def evidence_by_reading(
    table: pd.DataFrame, rule: str, output: str, cause: Callable[[Cell, Any], str]
) -> Iterator[Evidence]:
    """Evidence from each row of a table of implied values, with its reading as the data set.

    ``cause`` explains a gap as printed, given the cell and its as-run row or None.
    """
    rows = {(Cell(r.table, r.row, r.column), r.reading): r for r in table.itertuples()}
    for (cell, reading), row in rows.items():
        yield Evidence(
            cell,
            "implied",
            reading,
            row.computed,
            (row.low, row.high),
            basis=row.basis,
            cause=cause(cell, rows.get((cell, AS_RUN))) if reading == AS_PRINTED else "",
            binding=row.binding,
            rule=rule,
            output=output,
        )
