"""Finding a header of periods, on one row or two."""

import itertools

from macroreplica.series.headings import HEADINGS, YEAR, heading, is_text, spread
from macroreplica.series.layout import Layout, heads_a_row, is_regular, spelled
from macroreplica.series.numbers import is_number
from macroreplica.series.parts import FISCAL, joined, part_of, turns_year, year_of
from macroreplica.series.periods import parse_period
from macroreplica.series.sheets import Sheet
from macroreplica.series.text import Row


def _years_with_parts(years: Row, parts: Row) -> Row | None:
    """One header from a row of years and a row of their months or quarters."""
    first = next((at for at, cell in enumerate(years.cells) if year_of(cell)), 0)
    if not first or len(parts.cells) < first + 2:
        return None
    if any(map(parse_period, years.cells[:first] + parts.cells[:first])):  # a row of data
        return None
    figures = list(filter(is_number, years.cells[first:]))
    if not all(map(year_of, figures)) or not is_regular(figures):
        return None
    if heading(parts.cells[first]) in YEAR:
        return None
    cells = [years.cell(at) or parts.cell(at) for at in range(first)]
    over = spread(map(years.cell, range(first, len(parts.cells))))
    if len(set(over)) == len(over):  # one cell under each year is a value or a remark
        return None
    labels = parts.cells[first:]
    if all(label.isdecimal() and len(label) < 3 for label in labels):
        # Bare numbers must count up within a year, and start again with the next.
        pairs = itertools.pairwise(zip(over, map(int, labels), strict=True))
        counting = all(
            n == m + 1 if a == b else (m, n) in ((4, 1), (12, 1)) for (a, m), (b, n) in pairs
        )
        if not counting:
            return None
    elif 2 * sum(map(bool, map(part_of, labels))) <= max(sum(map(bool, labels)), 2):
        return None
    if part_of(parts.cell(first - 1)):  # the year is not over its first part
        return None
    for at, (year, label) in enumerate(zip(over, labels, strict=True), first):
        text = joined(year, label) if label else years.cell(at)
        cells.append(text if parse_period(text) else label or text)
    return Row(max(years.line, parts.line), cells + years.cells[len(cells) :])


def _has_periods_down(rows: list[Row], first: int) -> bool:
    """Do the rows end in numbers beside a run of periods, left of ``first``?"""
    rows = [row for row in rows if any(map(is_number, row.cells[first:]))][-3:]
    columns = ([row.cell(at) for row in rows] for at in range(first))
    return any(
        len(set(cells)) > 1 and all(map(parse_period, spelled(cells))) and is_regular(cells)
        for cells in columns
    )


def _is_header(rows: list[Row], i: int, first: int, periods: list[int]) -> bool:
    """Or is it a row of values that look like years, or of the series' dates of release?"""
    cells, below = rows[i].cells, rows[i + 1 : i + 30]
    filled = sum(map(bool, cells[first:]))
    if 2 * len(periods) <= filled or (len(periods) < 2 and not parse_period(cells[-1])):
        return False
    if len(periods) < 2 and first < 2 and not any(part_of(row.cells[0]) for row in below[:1]):
        return False  # like "Last Updated Date,2017-06-01"
    over = (above.cell(periods[-1]) for above in rows[:i])
    under_headings = any(is_text(cell) and heading(cell) not in HEADINGS for cell in over)
    if is_number(cells[first]) and i and heading(rows[i - 1].cell(first)) in HEADINGS:
        under_headings |= not heads_a_row(rows[i - 1], rows[i], first)
    if under_headings and (len(periods) < 4 or not is_regular([cells[at] for at in periods])):
        return False
    if (under_headings or not is_number(cells[first])) and _has_periods_down(below, first):
        return False
    return any(any(later.cells[:first]) and len(later.cells) > first for later in below)


def two_rows_across(sheet: Sheet, rows: list[Row], top: int) -> Layout | None:
    for i, (upper, lower) in enumerate(itertools.pairwise(rows[: top + 1])):
        if header := _years_with_parts(upper, lower) or _years_with_parts(lower, upper):
            if any(map(turns_year, header.cells, header.cells[1:])):
                raise sheet.error(header.line, FISCAL)
            if periods := [at for at, cell in enumerate(header.cells) if parse_period(cell)]:
                return Layout(sheet, header, rows[i + 2 :], periods, True, (upper, lower))
        if sum(map(is_number, lower.cells)) > 1 and not any(map(year_of, lower.cells)):
            break
    return None


def one_row_across(sheet: Sheet, rows: list[Row], top: int) -> Layout | None:
    """A header of periods, with labels to their left in the rows beneath."""
    for i, row in enumerate(rows[:top]):
        cells = spelled(row.cells) if i == 0 else row.cells
        first = next((at for at, cell in enumerate(cells) if cell and not is_text(cell)), 0)
        if not first or not parse_period(cells[first]):
            continue
        header = Row(row.line, spelled(cells))
        periods = [at for at, cell in enumerate(header.cells) if parse_period(cell)]
        if _is_header([*rows[:i], header, *rows[i + 1 : i + 30]], i, first, periods):
            return Layout(sheet, header, rows[i + 1 :], periods, across=True)
    return None
