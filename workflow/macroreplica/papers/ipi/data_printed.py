"""The paper's Table 1 as a table."""

import pandas as pd

from macroreplica.ledger.printed import Published
from macroreplica.methods.robinson.score import critical_value
from macroreplica.papers.ipi.layout import SIZE

THRESHOLD = critical_value(SIZE)


def orders_of(row: str) -> tuple[float, float]:
    """(d1, d2) from the name of a row of Table 1."""
    d1, d2 = row.split("_")
    return float(d1), float(d2)


def printed_table(published: Published) -> pd.DataFrame:
    """The printed statistics by (d1, d2), with a column for each country, in the paper's order."""
    rows: dict[tuple[float, float], dict[str, float]] = {}
    for cell, printed in published.items():
        if cell.table == "table1":
            rows.setdefault(orders_of(cell.row), {})[cell.column] = printed.value
    index = pd.MultiIndex.from_tuples(rows, names=["d1", "d2"])
    return pd.DataFrame(list(rows.values()), index)


def not_rejected(statistics: pd.Series) -> pd.DataFrame:
    """The points of a series by (d1, d2) that pass at 5%, in the form of a region's outline."""
    points = statistics[statistics <= THRESHOLD].index.to_frame(index=False)
    return pd.DataFrame({"d2": points.d2, "d1_low": points.d1, "d1_high": points.d1})


def without_seasonal_root(outline: pd.DataFrame) -> pd.DataFrame:
    """Leave out the lone point (0, 1), which the paper sets aside as spurious."""
    return outline[(outline.d1_high != 0) | (outline.d2 != 1)]
