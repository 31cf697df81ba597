"""Finding a sheet's header, and whether its periods run down a column or across a row."""

from collections.abc import Sequence

from macroreplica.runtime.errors import InputError
from macroreplica.series.headings import HEADINGS, YEAR, header_row, heading, is_text
from macroreplica.series.layout import (
    Layout,
    heads_a_row,
    is_regular,
    not_a_period,
    same_years,
    spelled,
)
from macroreplica.series.numbers import is_number
from macroreplica.series.options import Options, listing, remedy
from macroreplica.series.parts import part_of
from macroreplica.series.periods import parse_period, respelled
from macroreplica.series.sheets import Sheet, fold
from macroreplica.series.text import Row
from macroreplica.series.wide import one_row_across, two_rows_across

_TOP = 200  # the header is among this many rows


def _heads_periods(cell: str, given: str | None) -> bool:
    if given:
        return fold(cell) == fold(given)
    return not cell[:1].isdigit() and heading(cell) in HEADINGS


def _length(cells: list[str]) -> int:
    """In months, of the first period among ``cells``."""
    stamp = next(filter(None, map(parse_period, cells)), None)
    return {"year": 12, "quarter": 3}.get(stamp.kind, 1) if stamp else 12


def _named_column(rows: list[Row], given: str | None, top: int) -> tuple[int, int] | None:
    """The first row and the position of the periods under a heading; the finest of several.

    Of headings on several rows, the lowest counts.
    """
    best = None
    for i, row in enumerate(rows[:top]):
        if best and i >= best[0]:
            break
        found: dict[int, list[str]] = {}
        starts = {}
        for at in (at for at, cell in enumerate(row.cells) if _heads_periods(cell, given)):
            below = [later.cell(at) for later in rows[i + 1 : i + (_TOP if given else 30)]]
            dated = [n for n, cell in enumerate(spelled(below), i + 1) if parse_period(cell)]
            if dated and not heads_a_row(row, rows[dated[0]], at):
                found[at], starts[at] = below, dated[0]
        if found:
            # Another date, such as that of a release, must not take the place of the year.
            main = min(found, key=lambda at: heading(row.cells[at]) not in YEAR | {"time period"})
            agreeing = [at for at in found if same_years(found[at], found[main])]
            at = min(agreeing, key=lambda at: _length(found[at]))
            best = starts[at], at
    return best


def _unnamed_column(rows: list[Row]) -> tuple[int, int] | None:
    """The first row and the position of the first column that is mostly periods."""
    top = rows[: 2 * _TOP]
    with_numbers = [any(map(is_number, row.cells[:30])) for row in top]
    for at in range(min(30, max((len(row.cells) for row in top), default=0))):
        cells = spelled([row.cell(at) for row in top])
        dated = [i for i, cell in enumerate(cells) if parse_period(cell)]
        while dated[1:] and dated[1] > dated[0] + 1 and not with_numbers[dated[0]]:
            del dated[0]  # a date in the title
        if not dated:
            continue
        parts = sum(bool(part_of(row.cell(at) or row.cell(at + 1))) for row in top[dated[0] :])
        if 2 * (len(dated) + parts) >= sum(with_numbers) and is_regular([cells[i] for i in dated]):
            return dated[0], at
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
    if not options.period and (across := two_rows_across(sheet, rows, top)):
        return across
    if not (found := _named_column(rows, options.period, top)):
        if options.period:
            raise _no_periods(sheet, options.period)
        if across := one_row_across(sheet, rows, top):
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
