"""Where a sheet's periods are, and the tests that tell periods from values."""

import itertools
import re
import statistics
from collections.abc import Sequence
from typing import NamedTuple

from macroreplica.runtime.errors import InputError
from macroreplica.series.numbers import is_number
from macroreplica.series.periods import parse_period, respelled
from macroreplica.series.sheets import Sheet
from macroreplica.series.text import Row


class Layout(NamedTuple):
    """``periods`` are positions: the one column of periods or, if ``across``, each such heading.

    ``extra`` has the other rows of headings.
    """

    sheet: Sheet
    header: Row
    body: list[Row]
    periods: list[int]
    across: bool = False
    extra: Sequence[Row] = ()


def same_years(cells: Sequence[str], others: Sequence[str]) -> bool:
    """Do two columns give periods in the same year, on each row where the second gives one?"""
    pairs = zip(map(parse_period, cells), map(parse_period, others), strict=True)
    return all(not b or (a and a.year % 100 == b.year % 100) for a, b in pairs)


def spelled(cells: list[str]) -> list[str]:
    spellings = respelled(cells)
    return [spellings.get(cell, cell) for cell in cells]


def is_regular(cells: Sequence[str]) -> bool:
    """Could these periods be a calendar? It keeps a series of values near 2000 from passing."""
    stamps = set(filter(None, map(parse_period, cells)))
    if not all(map(is_number, cells)) or len(stamps) < 2:
        return True
    months = sorted(12 * stamp.year + stamp.part for stamp in stamps)
    steps = [later - earlier for earlier, later in itertools.pairwise(months)]
    return statistics.median_low(steps) in (1, 3, 12)


def heads_a_row(row: Row, below: Row, at: int) -> bool:
    """Is the heading at ``at`` that of a whole row of periods beneath it?"""
    at = row.cells.index(row.cells[at])
    periods = list(filter(None, below.cells[at:]))
    alone = at > 0 and set(row.cells[at:]) <= {row.cells[at], ""} and len(periods) > 1
    return alone and all(map(parse_period, periods)) and is_regular(periods)


def not_a_period(sheet: Sheet, line: int, cell: str, advice: str = "") -> InputError:
    serial = re.fullmatch(r"\d{5}", cell)
    return sheet.error(
        line,
        f"{cell[:60]!r} is not a year, quarter or month like 1995, 1995Q1 or 1995-01"
        + (
            "; if it is a spreadsheet's count of days, format the column as dates"
            if serial
            else advice
        ),
    )
