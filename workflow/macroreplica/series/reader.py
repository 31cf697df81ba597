"""The one reader of data files. docs/files.md says what it accepts.

A file goes through sheets.py (rows of text), locate.py (the header), down.py or across.py (series
as text), grids.py (years against months), names.py (those asked for), and calendars.py and
values.py (periods and numbers). A step that leaves numbers out says so in ``notes``.
Nothing here imports pandas until a frame is asked for.
"""

import gc
import itertools
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.across import series_across
from macroreplica.series.align import align, calendar_of, in_calendar
from macroreplica.series.dataset import Dataset
from macroreplica.series.down import series_down
from macroreplica.series.grids import unfolded
from macroreplica.series.headings import heading
from macroreplica.series.layout import Layout
from macroreplica.series.locate import locate
from macroreplica.series.names import select
from macroreplica.series.numbers import is_missing, is_number
from macroreplica.series.options import Options, lines_listed, listing, remedy
from macroreplica.series.sheets import Sheet, sheets_of
from macroreplica.series.undated import counted_layout
from macroreplica.series.values import decimal_mark, without_codes

if TYPE_CHECKING:
    import pandas as pd


def _layout(sheet: Sheet, columns: Sequence[str], options: Options) -> Layout:
    if sheet.fault:
        raise InputError(sheet.fault)
    return counted_layout(sheet, options) if options.start else locate(sheet, columns, options)


def _notes_on_top(layout: Layout, options: Options) -> list[str]:
    """What is left out before the table is read."""
    notes, top = [], min(row.line for row in (layout.header, *layout.extra[: 2 * layout.across]))
    above = itertools.takewhile(lambda row: row.line < top, layout.sheet.rows)
    if lines := [row.line for row in above if any(map(is_number, row.cells))]:
        notes.append(f"left out for being above the header: {lines_listed(lines)}")
    if options.skipped:
        given = options.skip if isinstance(options.skip, list | tuple) else [options.skip]
        notes.append(f"left out by skip: lines {', '.join(map(str, given))}")
    return notes


def _read(layout: Layout, columns: Sequence[str], options: Options, add_up: bool) -> Dataset:
    sheet, notes = layout.sheet, _notes_on_top(layout, options)
    if layout.across:
        series, shape = series_across(layout, options, notes), "wide, a column for each period"
    else:
        series, shape = series_down(layout, columns, options, notes, stack=not add_up)
    if options.codes:
        series = without_codes(series, options.codes, options.decimal, notes)
    if whole := unfolded(layout, series, columns, options.frequency, notes):
        years, parts = ("column", "row") if layout.across else ("row", "column")
        unit = "month" if "M" in whole[0].periods[0] else "quarter"
        if not shape.startswith("long"):
            shape = f"a {years} for each year and a {parts} for each {unit}"
        series = whole
    chosen = select(layout, series, columns or None, notes) if series else {}
    if not chosen:
        found = listing([cell for cell in layout.header.cells if cell]) or "no headings"
        raise InputError(f"{sheet.place}: periods, but no series of numbers; found {found}")

    calendar = calendar_of(layout, chosen, options)
    if options.frequency:
        crowded = len(set(calendar.periods.values())) < len(calendar.periods)
        chosen = {name: in_calendar(one, calendar, crowded) for name, one in chosen.items()}
        empty = [name for name, one in chosen.items() if all(map(is_missing, one.cells))]
        if empty and not columns:
            notes.append(f"left out for having no {options.frequency} values: {listing(empty, 6)}")
            for name in empty:
                del chosen[name]
        if not chosen:
            raise InputError(f"{sheet.place}: no {options.frequency} values")

    mark = options.decimal or decimal_mark(sheet, chosen, series)
    start, values, at = align(sheet, chosen, calendar, mark, add_up, notes)
    form = f"{shape}; {sheet.form}" + ("; decimal comma" if mark == "," else "")
    notes = list(dict.fromkeys(notes + calendar.notes))
    return Dataset(sheet.place, form, calendar.frequency, start, values, at, notes)


def _size(layout: Layout) -> int:
    """How many numbers a table has near its top, for weighing it against others."""
    dating = -1 if layout.across else layout.periods[0]
    rows = layout.body[:300]
    return sum(is_number(c) for row in rows for at, c in enumerate(row.cells[:300]) if at != dating)


def _is_contents(layout: Layout, data: Dataset) -> bool:
    """Is it a list of series, each with its first date?"""
    counts = (sum(not math.isnan(value) for value in values) for values in data.values.values())
    first_dates = "start" in heading(layout.header.cell(layout.periods[0])).split()
    listed = first_dates and layout.periods[0] > 1
    return listed or (data.layout.startswith("long") and max(counts) < 2)


def _only_table(
    path: PathLike, sheets: list[Sheet], columns: Sequence[str], options: Options, add_up: bool
) -> Dataset:
    """Every sheet is read, so that the one which is taken or advised is known to work."""
    read: dict[str, Dataset] = {}
    errors: dict[str, str] = {}
    contents = set()
    sizes = dict.fromkeys((sheet.name for sheet in sheets), 0)
    for sheet in sheets:
        try:
            layout = _layout(sheet, columns, options)
            sizes[sheet.name] = _size(layout)
            read[sheet.name] = _read(layout, columns, options, add_up)
            if _is_contents(layout, read[sheet.name]):
                contents.add(sheet.name)
        except InputError as error:
            errors[sheet.name] = str(error)
    failed = sorted(errors, key=lambda name: -sizes[name])
    if not read:
        raise InputError("\n".join(errors[name] for name in failed[: 1 if sizes[failed[0]] else 5]))
    names = [name for name in read if name not in contents] or list(read)
    largest = max(sizes[name] for name in names)
    best = next(name for name in names if 2 * sizes[name] >= largest)
    advice = remedy("sheet", best)
    if len(names) > 1:
        raise InputError(f"{path}: the sheets {listing(names)} all hold series; {advice}")
    if failed and sizes[failed[0]] > largest:
        raise InputError(f"{errors[failed[0]]}\nTo read the smaller sheet {best}, {advice}")
    others = [name for name in sizes if name != best]
    read[best].notes.append(f"other sheets, which give no such series: {listing(others)}")
    return read[best]


def read_dataset(
    path: PathLike, columns: Sequence[str] | None, options: Options, *, add_up: bool = False
) -> Dataset:
    """Read ``columns``, or every series. With ``add_up``, rows of one period are summed."""
    collecting = gc.isenabled()
    gc.disable()  # it would search the growing rows again and again, for a third of the time
    try:
        sheets, columns = sheets_of(path, options), columns or ()
        if len(sheets) > 1:
            return _only_table(path, sheets, columns, options, add_up)
        return _read(_layout(sheets[0], columns, options), columns, options, add_up)
    finally:
        if collecting:
            gc.enable()


def read_series(
    path: PathLike,
    columns: Sequence[str] | None = None,
    *,
    decimal: str | None = None,
    **options: Any,
) -> "pd.DataFrame":
    """Return ``columns``, or every numeric column, on a full PeriodIndex with NaN for gaps.

    The keyword options are the fields of ``options.Options``.
    """
    columns = [columns] if isinstance(columns, str) else columns
    return read_dataset(path, columns, Options(decimal, **options)).frame()


def read_annual(
    path: PathLike,
    columns: Sequence[str],
    decimal: str | None = None,
    *,
    add_up: bool = False,
    **options: Any,
) -> "pd.DataFrame":
    """Return ``columns`` by year, with NaN for missing values and absent years.

    A year that comes twice is an error, unless ``add_up`` says that its rows are parts of a total.
    """
    import pandas as pd

    data = read_dataset(path, columns, Options(decimal, **options), add_up=add_up)
    if data.frequency != "annual":
        raise InputError(f"{data.place}: the series are {data.frequency}, not annual")
    table = data.frame()
    return table.set_axis(pd.RangeIndex(data.start, data.start + len(table), name="year"))
