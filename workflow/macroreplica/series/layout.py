"""Finding a sheet's header, and whether its periods run down a column or across a row."""

import itertools
import re
import statistics
from collections.abc import Sequence
from typing import NamedTuple

from macroreplica.runtime.errors import InputError
from macroreplica.series.numbers import is_number
from macroreplica.series.options import Options, listing, remedy
from macroreplica.series.periods import parse_period
from macroreplica.series.sheets import NOTE, Sheet, fold, plain
from macroreplica.series.text import Row

YEAR = {"year", "years", "yr", "ano", "anos", "anio", "anyo", "annee", "anno", "jahr"}
MONTH = {"month", "mes", "mois", "mese", "monat"}
QUARTER = {"quarter", "qtr", "trimestre", "trim", "quartal"}
PERIOD = {
    *("period", "periodo", "periode", "time", "time period", "time code", "ref date"),
    *("date", "dates", "observation date", "fecha", "data", "datum", "indice tiempo"),
}
HEADINGS = YEAR | MONTH | QUARTER | PERIOD
_TOP = 200  # the header is among this many rows


class Layout(NamedTuple):
    """``periods`` are positions: the one column of periods or, if ``across``, each such heading."""

    sheet: Sheet
    header: Row
    body: list[Row]
    periods: list[int]
    across: bool = False


def heading(cell: str) -> str:
    """A heading for comparison with known ones; "TIME_PERIOD: Time" gives "time period"."""
    name = re.sub(r"^([A-Z_]+|Unnamed):.*| ?\(.*", r"\1", cell)
    return plain(name).replace("_", " ").strip("#*: ")


def same_years(cells: Sequence[str], others: Sequence[str]) -> bool:
    """Do two columns give periods in the same year, on each row where the second gives one?"""
    pairs = zip(map(parse_period, cells), map(parse_period, others), strict=True)
    return all(not b or (a and a.year % 100 == b.year % 100) for a, b in pairs)


def _is_text(cell: str) -> bool:
    return bool(cell) and not is_number(cell) and not parse_period(cell)


def _heads_periods(cell: str, given: str | None) -> bool:
    if given:
        return fold(cell) == fold(given)
    return not cell[:1].isdigit() and heading(cell) in HEADINGS


def _length(cells: list[str]) -> int:
    """In months, of the first period among ``cells``."""
    stamp = next(filter(None, map(parse_period, cells)))
    return {"year": 12, "quarter": 3}.get(stamp.kind, 1)


def _named_column(rows: list[Row], given: str | None) -> tuple[int, int] | None:
    """The row and position of a heading with periods under it; the finest of several."""
    for i, row in enumerate(rows[:_TOP]):
        found: dict[int, list[str]] = {}
        for at in (at for at, cell in enumerate(row.cells) if _heads_periods(cell, given)):
            if any(map(parse_period, below := [later.cell(at) for later in rows[i + 1 : i + 30]])):
                found[at] = below
        if found:
            # Another date, such as that of a release, must not take the place of the year.
            main = min(found, key=lambda at: heading(row.cells[at]) not in YEAR | {"time period"})
            agreeing = [at for at in found if same_years(found[at], found[main])]
            return i, min(agreeing, key=lambda at: _length(found[at]))
    return None


def _is_regular(cells: Sequence[str]) -> bool:
    """Could these periods be a calendar? It keeps a series of values near 2000 from passing."""
    stamps = set(filter(None, map(parse_period, cells)))
    if not all(map(is_number, cells)) or len(stamps) < 2:
        return True
    months = sorted(12 * stamp.year + stamp.part for stamp in stamps)
    steps = [later - earlier for earlier, later in itertools.pairwise(months)]
    return statistics.median_low(steps) in (1, 3, 12)


def _unnamed_column(rows: list[Row]) -> tuple[int, int] | None:
    """The first row and the position of the first column that is mostly periods."""
    top = rows[: 2 * _TOP]
    with_numbers = sum(any(map(is_number, row.cells[:30])) for row in top)
    for at in range(min(30, max(len(row.cells) for row in top))):
        dated = [i for i, row in enumerate(top) if parse_period(row.cell(at))]
        cells = [top[i].cell(at) for i in dated]
        if dated and 2 * len(dated) >= with_numbers and _is_regular(cells):
            return dated[0], at
    return None


def _across(sheet: Sheet) -> Layout | None:
    """A header of periods, with labels to their left in the rows beneath."""
    rows = sheet.rows
    for i, row in enumerate(rows[:_TOP]):
        first = next((at for at, cell in enumerate(row.cells) if cell and not _is_text(cell)), 0)
        if not first or not parse_period(row.cells[first]):
            continue
        periods = [at for at, cell in enumerate(row.cells) if parse_period(cell)]
        filled = sum(map(bool, row.cells[first:]))
        if 2 * len(periods) <= filled or (len(periods) < 2 and not parse_period(row.cells[-1])):
            continue
        if len(periods) < 2 and first < 2:
            continue  # like "Last Updated Date,2017-06-01"
        under_headings = any(_is_text(above.cell(periods[-1])) for above in rows[:i])
        below = rows[i + 1 : i + 30]
        if under_headings and (
            len(periods) < 4 or not _is_regular([row.cells[at] for at in periods])
        ):
            continue
        if any(any(later.cells[:first]) and len(later.cells) > first for later in below):
            return Layout(sheet, row, rows[i + 1 :], periods, across=True)
    return None


def _down(sheet: Sheet, start: int, at: int, columns: Sequence[str]) -> Layout:
    """Choose the header among the rows above ``start``, the first with a period at ``at``."""
    rows, wanted = sheet.rows, set(map(fold, columns))

    used = {i for row in rows[start : start + 30] for i, cell in enumerate(row.cells) if cell}

    def merit(i: int) -> tuple[int, ...]:
        row = rows[i]
        others = {n: cell for n, cell in enumerate(row.cells) if cell and n != at}
        return (
            len(wanted.intersection(map(fold, others.values()))),
            bool(others),
            heading(row.cell(at)) in HEADINGS,
            not NOTE.match(row.cells[0]),
            sum(_is_text(cell) for n, cell in others.items() if n in used),
            len(row.cells) <= len(rows[start].cells),  # not a title that was cut at its commas
            rows[start - 1].line - row.line == start - 1 - i,  # no empty line in between
        )

    candidates = [i for i in range(start) if not rows[i].cell(at)[:1].isdigit()]
    if not candidates:
        return Layout(sheet, Row(0, []), rows, [at])
    best = max(candidates, key=merit)
    return Layout(sheet, rows[best], rows[best + 1 :], [at])


def _no_periods(sheet: Sheet, given: str | None) -> InputError:
    header = max(sheet.rows[:_TOP], key=lambda row: sum(map(_is_text, row.cells)))
    for at, cell in enumerate(header.cells):
        if _heads_periods(cell, given):
            below = [row for row in sheet.rows if row.line > header.line]
            if not below:
                return InputError(f"{sheet.place}: no rows of data under line {header.line}")
            return not_a_period(sheet, below[0].line, below[0].cell(at))
    found = listing([cell for cell in header.cells if cell])
    if given:
        return InputError(f"{sheet.place}: no column {given}; found {found}")
    return InputError(
        f"{sheet.place}: no column of years, quarters or months among {found}; "
        f"if there is one, {remedy('period', 'HEADING')}"
    )


def not_a_period(sheet: Sheet, line: int, cell: str) -> InputError:
    serial = re.fullmatch(r"\d{5}", cell)
    return sheet.error(
        line,
        f"{cell[:60]!r} is not a year, quarter or month like 1995, 1995Q1 or 1995-01"
        + (
            "; if it is a spreadsheet's count of days, format the column as dates" if serial else ""
        ),
    )


def locate(sheet: Sheet, columns: Sequence[str], options: Options) -> Layout:
    """A column headed as periods comes first, then a header of periods, then any such column."""
    rows = sheet.rows
    if named := _named_column(rows, options.period):
        above, at = named
        start = next(i for i in range(above + 1, len(rows)) if parse_period(rows[i].cell(at)))
        layout = _down(sheet, start, at, columns)
    elif options.period:
        raise _no_periods(sheet, options.period)
    elif across := _across(sheet):
        return across
    elif unnamed := _unnamed_column(rows):
        layout = _down(sheet, *unnamed, columns)
    else:
        raise _no_periods(sheet, None)
    if fold(layout.header.cell(layout.periods[0])) in map(fold, columns):
        raise InputError(
            f"{sheet.place}: no column of years, quarters or months besides the series"
        )
    return layout
