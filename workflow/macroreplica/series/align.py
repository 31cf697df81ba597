"""Putting series on one unbroken run of periods."""

import math

from macroreplica.runtime.errors import InputError
from macroreplica.series.calendars import Calendar, label
from macroreplica.series.layout import Layout
from macroreplica.series.names import WHERE, Written
from macroreplica.series.numbers import is_missing
from macroreplica.series.options import MAX_CELLS, Options
from macroreplica.series.periods import parse_period
from macroreplica.series.sheets import Sheet
from macroreplica.series.values import numbers


def calendar_of(layout: Layout, chosen: dict[str, Written], options: Options) -> Calendar:
    """Only the chosen series decide it: others in the file may have another frequency."""
    first_lines: dict[str, int] = {}
    for one in {id(one.periods): one for one in chosen.values()}.values():  # most share theirs
        lines = [layout.header.line] * len(one.periods) if layout.across else one.lines
        for text, line in zip(one.periods, lines, strict=True):
            first_lines.setdefault(text, line)
    return Calendar(layout.sheet, first_lines, options)


def in_calendar(one: Written, calendar: Calendar, crowded: bool) -> Written:
    """Without the periods of other frequencies and, if ``crowded``, those with no value."""
    kept = [
        i
        for i, text in enumerate(one.periods)
        if text in calendar.periods and not (crowded and is_missing(one.cells[i]))
    ]
    periods, cells = [one.periods[i] for i in kept], [one.cells[i] for i in kept]
    return one._replace(periods=periods, cells=cells, lines=[one.lines[i] for i in kept])


def _check_repeats(sheet: Sheet, one: Written, calendar: Calendar) -> None:
    seen: dict[int, int] = {}
    for i, text in enumerate(one.periods):
        if (first := seen.setdefault(calendar.periods[text], i)) == i:
            continue
        period, earlier = label(calendar.periods[text], calendar.frequency), one.periods[first]
        if parse_period(earlier) != parse_period(text):
            raise sheet.error(
                one.lines[i],
                f"{text!r} and {earlier!r} (line {one.lines[first]}) are both in {period}; "
                "give one value for each year, quarter or month",
            )
        if one.lines[i] == one.lines[first]:
            raise sheet.error(one.lines[i], f"two columns hold {period}")
        raise sheet.error(
            one.lines[i],
            f"{period} is also on line {one.lines[first]}; remove one or, if they belong to "
            f"different series, {WHERE}",
        )


def align(
    sheet: Sheet,
    chosen: dict[str, Written],
    calendar: Calendar,
    mark: str,
    add_up: bool,
    notes: list[str],
) -> tuple[int, dict[str, list[float]], dict[str, list[int]]]:
    """Return the first period, and each series' values and lines from there to the last."""
    start = min(calendar.periods.values())
    length = max(calendar.periods.values()) - start + 1
    if length * len(chosen) > MAX_CELLS:
        raise InputError(
            f"{sheet.place}: {len(chosen):,} series of {length:,} periods are over the limit of "
            f"{MAX_CELLS:,} values; name the columns that you need"
        )
    position = {text: period - start for text, period in calendar.periods.items()}
    values, lines, in_order = {}, {}, list(range(length))
    for name, one in chosen.items():
        positions = list(map(position.__getitem__, one.periods))
        if positions == in_order:
            values[name], lines[name] = numbers(sheet, name, one, mark, notes), list(one.lines)
            continue
        if not add_up and len(set(positions)) < len(positions):
            _check_repeats(sheet, one, calendar)
        column, where = [math.nan] * length, [0] * length
        for i, value, line in zip(
            positions, numbers(sheet, name, one, mark, notes), one.lines, strict=True
        ):
            column[i], where[i] = column[i] + value if where[i] else value, line
        values[name], lines[name] = column, where
    return start, values, lines
