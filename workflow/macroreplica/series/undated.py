"""Periods for a file that has none, counted from the option ``start``."""

from macroreplica.runtime.errors import InputError
from macroreplica.series.calendars import label
from macroreplica.series.headings import header_row
from macroreplica.series.layout import Layout
from macroreplica.series.locate import header_position
from macroreplica.series.numbers import is_missing, is_number
from macroreplica.series.options import PER_YEAR, Options, remedy
from macroreplica.series.periods import parse_period
from macroreplica.series.sheets import NOTE, Sheet
from macroreplica.series.text import Row


def _first_period(options: Options) -> tuple[int, str]:
    if not (stamp := parse_period(str(options.start))) or stamp.kind == "unordered":
        raise InputError(f"start is {options.start!r}; use a period like 1995, 1995Q1 or 1995-01")
    written = {"year": "annual", "quarter": "quarterly"}.get(stamp.kind, "monthly")
    frequency = options.frequency or written
    if stamp.kind == "numbered" and frequency == "quarterly" and stamp.part <= 4:
        written = "quarterly"
    month = stamp.year * 12 + (stamp.part - 1) * 12 // PER_YEAR[written]
    return month * PER_YEAR[frequency] // 12, frequency


def _has_values(row: Row) -> bool:
    cells = list(filter(None, row.cells))
    values = any(map(is_number, cells)) or all(map(is_missing, cells))
    return values and not NOTE.match(cells[0])


def counted_layout(sheet: Sheet, options: Options) -> Layout:
    """Each row of values is the next period, which is put before its cells."""
    first, frequency = _first_period(options)
    named = header_position(sheet, options)
    rows = [Row(row.line, ["", *row.cells]) for row in sheet.rows]
    data = [i for i, row in enumerate(rows) if (named is None or i > named) and _has_values(row)]
    if not data:
        raise InputError(f"{sheet.place}: no rows of numbers")
    if options.header is None:
        named = header_row(rows, data[0], 0, (), None)
    dated = [row for row in rows[data[0] : data[-1] + 1] if not NOTE.match(row.cells[1])]
    present = {row.line for row in rows}
    for line in range(dated[0].line, dated[-1].line):
        if line not in present and not options.skips(line):
            advice = remedy("skip", line)
            raise sheet.error(line, f"is empty; write NA if it is a period, or else {advice}")
    for period, row in enumerate(dated, first):
        row.cells[0] = label(period, frequency).replace("-", "M")
    if named is None:
        width = max(len(row.cells) for row in dated)
        return Layout(sheet, Row(0, ["", *(f"column{n}" for n in range(1, width))]), rows, [0])
    return Layout(sheet, rows[named], rows[named + 1 :], [0])
