"""The one reader of data files. docs/files.md says what it accepts.

A file goes through sheets.py (rows of text), layout.py (the header), down.py or across.py (series
as text), names.py (those asked for), and calendars.py and values.py (periods and numbers).
Nothing here imports pandas until a frame is asked for.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.across import series_across
from macroreplica.series.align import align, calendar_of, in_calendar
from macroreplica.series.dataset import Dataset
from macroreplica.series.down import series_down
from macroreplica.series.layout import Layout, locate
from macroreplica.series.names import select
from macroreplica.series.options import Options, listing, remedy
from macroreplica.series.sheets import read_sheets
from macroreplica.series.values import decimal_mark

if TYPE_CHECKING:
    import pandas as pd


def _only_table(path: PathLike, columns: Sequence[str], options: Options) -> Layout:
    """The layout of the one sheet that has periods."""
    layouts, errors = [], []
    for sheet in read_sheets(path, options.sheet, options.encoding):
        try:
            layouts.append(locate(sheet, columns, options))
        except InputError as error:
            errors.append(str(error))
    if not layouts:
        raise InputError("\n".join(errors[:5]))
    if len(layouts) > 1:
        names = [layout.sheet.name for layout in layouts]
        raise InputError(
            f"{path}: the sheets {listing(names)} all hold series; {remedy('sheet', names[0])}"
        )
    return layouts[0]


def read_dataset(
    path: PathLike, columns: Sequence[str] | None, options: Options, *, add_up: bool = False
) -> Dataset:
    """Read ``columns``, or every series. With ``add_up``, rows of one period are summed."""
    notes: list[str] = []
    layout = _only_table(path, columns or (), options)
    sheet = layout.sheet
    if layout.across:
        series, shape = series_across(layout, options), "wide, a column for each period"
    else:
        series, shape = series_down(layout, columns or (), options, notes, stack=not add_up)
    chosen = select(layout, series, columns or None, notes) if series else {}
    if not chosen:
        found = listing([cell for cell in layout.header.cells if cell]) or "no headings"
        lone = "" if any(row.cells[1:] for row in sheet.rows) else " (spaces do not separate cells)"
        raise InputError(f"{sheet.place}: periods, but no series of numbers; found {found}{lone}")

    calendar = calendar_of(layout, chosen, options)
    if options.frequency:
        crowded = len(set(calendar.periods.values())) < len(calendar.periods)
        chosen = {name: in_calendar(one, calendar, crowded) for name, one in chosen.items()}
        chosen = {name: one for name, one in chosen.items() if columns or one.cells}
        if not chosen:
            raise InputError(f"{sheet.place}: no {options.frequency} values")

    mark = options.decimal or decimal_mark(sheet, chosen, series)
    start, values, at = align(sheet, chosen, calendar, mark, add_up, notes)
    form = f"{shape}; {sheet.form}" + ("; decimal comma" if mark == "," else "")
    notes = list(dict.fromkeys(notes + calendar.notes))
    return Dataset(sheet.place, form, calendar.frequency, start, values, at, notes)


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
