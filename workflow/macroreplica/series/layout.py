"""Finding a sheet's header, and whether its periods run down a column or across a row."""

import itertools
import re
import statistics
from collections.abc import Sequence
from typing import NamedTuple

from macroreplica.runtime.errors import InputError
from macroreplica.series.headings import HEADINGS, YEAR, header_row, heading, is_text
from macroreplica.series.numbers import is_number
from macroreplica.series.options import Options, listing, remedy
from macroreplica.series.parts import joined, part_of, year_of
from macroreplica.series.periods import parse_period, respelled
from macroreplica.series.sheets import Sheet, fold
from macroreplica.series.text import Row

_TOP = 200  # the header is among this many rows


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


def _spelled(cells: list[str]) -> list[str]:
    spellings = respelled(cells)
    return [spellings.get(cell, cell) for cell in cells]


def _heads_periods(cell: str, given: str | None) -> bool:
    if given:
        return fold(cell) == fold(given)
    return not cell[:1].isdigit() and heading(cell) in HEADINGS


def _length(cells: list[str]) -> int:
    """In months, of the first period among ``cells``."""
    stamp = next(filter(None, map(parse_period, cells)), None)
    return {"year": 12, "quarter": 3}.get(stamp.kind, 1) if stamp else 12


def _heads_a_row(row: Row, below: Row, at: int) -> bool:
    """Is the heading at ``at`` that of a whole row of periods beneath it?"""
    periods = list(filter(None, below.cells[at:]))
    alone = at > 0 and set(row.cells[at:]) <= {row.cells[at], ""} and len(periods) > 1
    return alone and all(map(parse_period, periods)) and _is_regular(periods)


def _named_column(rows: list[Row], given: str | None, top: int) -> tuple[int, int] | None:
    """The first row and the position of the periods under a heading; the finest of several.

    Of headings on several rows, the lowest counts.
    """
    best = None
    for i, row in enumerate(rows[:top]):
        if best and i >= best[0]:
            break
        found: dict[int, list[str]] = {}
        for at in (at for at, cell in enumerate(row.cells) if _heads_periods(cell, given)):
            below = [later.cell(at) for later in rows[i + 1 : i + (_TOP if given else 30)]]
            if any(map(parse_period, _spelled(below))) and not _heads_a_row(row, rows[i + 1], at):
                found[at] = below
        if found:
            # Another date, such as that of a release, must not take the place of the year.
            main = min(found, key=lambda at: heading(row.cells[at]) not in YEAR | {"time period"})
            agreeing = [at for at in found if same_years(found[at], found[main])]
            at = min(agreeing, key=lambda at: _length(found[at]))
            dated = [bool(parse_period(cell)) for cell in _spelled(found[at])]
            best = i + 1 + dated.index(True), at
    return best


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
    with_numbers = [any(map(is_number, row.cells[:30])) for row in top]
    for at in range(min(30, max((len(row.cells) for row in top), default=0))):
        cells = _spelled([row.cell(at) for row in top])
        dated = [i for i, cell in enumerate(cells) if parse_period(cell)]
        while dated[1:] and dated[1] > dated[0] + 1 and not with_numbers[dated[0]]:
            del dated[0]  # a date in the title
        if not dated:
            continue
        parts = sum(bool(part_of(row.cell(at) or row.cell(at + 1))) for row in top[dated[0] :])
        if 2 * (len(dated) + parts) >= sum(with_numbers) and _is_regular([cells[i] for i in dated]):
            return dated[0], at
    return None


def _years_with_parts(years: Row, parts: Row) -> Row | None:
    """One header from a row of years and a row of their months or quarters."""
    first = next((at for at, cell in enumerate(years.cells) if year_of(cell)), 0)
    if not first or len(parts.cells) < first + 2:
        return None
    cells = [years.cell(at) or parts.cell(at) for at in range(first)]
    spread = list(itertools.accumulate(map(years.cell, range(first, len(parts.cells))), _latest))
    labels = parts.cells[first:]
    if all(label.isdecimal() and len(label) < 3 for label in labels):
        # Bare numbers must count up within a year, and start again with the next.
        pairs = itertools.pairwise(zip(spread, map(int, labels), strict=True))
        counting = all(
            n == m + 1 if a == b else (m, n) in ((4, 1), (12, 1)) for (a, m), (b, n) in pairs
        )
        if not counting:
            return None
    elif 2 * sum(map(bool, map(part_of, labels))) <= max(sum(map(bool, labels)), 2):
        return None
    if part_of(parts.cell(first - 1)):  # the year is not over its first part
        return None
    for at, (year, label) in enumerate(zip(spread, labels, strict=True), first):
        text = joined(year, label) if label else years.cell(at)
        cells.append(text if parse_period(text) else label or text)
    return Row(max(years.line, parts.line), cells + years.cells[len(cells) :])


def _latest(last: str, new: str) -> str:
    return new or last


def _has_periods_down(rows: list[Row], first: int) -> bool:
    """Do the rows end in numbers beside a run of periods, left of ``first``?"""
    rows = [row for row in rows if any(map(is_number, row.cells[first:]))][-3:]
    columns = ([row.cell(at) for row in rows] for at in range(first))
    return any(
        len(set(cells)) > 1 and all(map(parse_period, _spelled(cells))) and _is_regular(cells)
        for cells in columns
    )


def _is_header(rows: list[Row], i: int, first: int, periods: list[int]) -> bool:
    """Or is it a row of values that look like years, or of the series' dates of release?"""
    cells, below = rows[i].cells, rows[i + 1 : i + 30]
    filled = sum(map(bool, cells[first:]))
    if 2 * len(periods) <= filled or (len(periods) < 2 and not parse_period(cells[-1])):
        return False
    if len(periods) < 2 and first < 2:
        return False  # like "Last Updated Date,2017-06-01"
    over = (above.cell(periods[-1]) for above in rows[:i])
    under_headings = any(is_text(cell) and heading(cell) not in HEADINGS for cell in over)
    if is_number(cells[first]) and i and heading(rows[i - 1].cell(first)) in HEADINGS:
        under_headings |= not _heads_a_row(rows[i - 1], rows[i], first)
    if under_headings and (len(periods) < 4 or not _is_regular([cells[at] for at in periods])):
        return False
    if (under_headings or not is_number(cells[first])) and _has_periods_down(below, first):
        return False
    return any(any(later.cells[:first]) and len(later.cells) > first for later in below)


def _two_rows_across(sheet: Sheet, rows: list[Row], top: int) -> Layout | None:
    for i, (upper, lower) in enumerate(itertools.pairwise(rows[: top + 1])):
        if header := _years_with_parts(upper, lower) or _years_with_parts(lower, upper):
            periods = [at for at, cell in enumerate(header.cells) if at and parse_period(cell)]
            if periods and not parse_period(lower.cells[0]):
                return Layout(sheet, header, rows[i + 2 :], periods, True, (upper, lower))
        if sum(map(is_number, lower.cells)) > 1 and not any(map(year_of, lower.cells)):
            break
    return None


def _across(sheet: Sheet, rows: list[Row], top: int) -> Layout | None:
    """A header of periods, with labels to their left in the rows beneath."""
    for i, row in enumerate(rows[:top]):
        cells = _spelled(row.cells) if i == 0 else row.cells
        first = next((at for at, cell in enumerate(cells) if cell and not is_text(cell)), 0)
        if not first or not parse_period(cells[first]):
            continue
        header = Row(row.line, _spelled(cells))
        periods = [at for at, cell in enumerate(header.cells) if parse_period(cell)]
        if _is_header([*rows[:i], header, *rows[i + 1 : i + 30]], i, first, periods):
            return Layout(sheet, header, rows[i + 1 :], periods, across=True)
    return None


def _down(sheet: Sheet, best: int | None, start: int, at: int) -> Layout:
    """``best`` is the header's row, and ``start`` the first with a period at ``at``."""
    rows = sheet.rows
    if spellings := respelled(row.cell(at) for row in rows[start:]):
        for row in rows[start:]:
            if row.cell(at) in spellings:
                row.cells[at] = spellings[row.cells[at]]
    if best is None:
        return Layout(sheet, Row(0, []), rows, [at])
    extra = [row for row in rows[:start] if row is not rows[best] and any(row.cells[at + 1 :])]
    return Layout(sheet, rows[best], rows[best + 1 :], [at], extra=extra)


def _no_periods(sheet: Sheet, given: str | None) -> InputError:
    header = max(sheet.rows[:_TOP], key=lambda row: sum(map(is_text, row.cells)))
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
        f"if there is one, {remedy('period', 'HEADING')}; "
        f"if the rows are periods in order, {remedy('start', 'FIRST_PERIOD')}"
    )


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


def header_position(sheet: Sheet, options: Options) -> int | None:
    """Which row the option ``header`` names."""
    if not options.header:
        return None
    for i, row in enumerate(sheet.rows):
        if row.line == options.header:
            return i
    raise sheet.error(options.header, "is to be the header, but no row starts there")


def locate(sheet: Sheet, columns: Sequence[str], options: Options) -> Layout:
    """A column headed as periods comes first, then a header of periods, then any such column."""
    best = header_position(sheet, options)
    above = best or 0
    rows, top = sheet.rows[above:], _TOP if options.header is None else min(options.header, 1)
    if not options.period and (across := _two_rows_across(sheet, rows, top)):
        return across
    if not (found := _named_column(rows, options.period, top)):
        if options.period:
            raise _no_periods(sheet, options.period)
        if across := _across(sheet, rows, top):
            return across
        above += best is not None
        if not (found := _unnamed_column(sheet.rows[above:])):
            raise _no_periods(sheet, None)
    start, at = above + found[0], found[1]
    if options.header is None:
        best = header_row(sheet.rows, start, at, columns, options.period)
    layout = _down(sheet, best, start, at)
    if fold(layout.header.cell(layout.periods[0])) in map(fold, columns):
        raise InputError(
            f"{sheet.place}: no column of years, quarters or months besides the series"
        )
    return layout
