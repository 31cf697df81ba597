"""From any usual pandas object to floats on an unbroken run of periods, for every method."""

from typing import Any, TypeVar

import numpy as np
import pandas as pd

from macroreplica.methods.arrays import Array
from macroreplica.runtime.errors import InputError

Pandas = TypeVar("Pandas", pd.Series, pd.DataFrame)

PER_YEAR = {"Y": 1, "Q": 4, "M": 12}
UNITS = {1: "year", 4: "quarter", 12: "month"}
SEASONS = {"Q": 4, "M": 12, "W": 52, "D": 7, "h": 24}  # periods in the usual seasonal cycle
DAYS = {"h": 1 / 24, "D": 1, "W": 7, "M": 30, "Q": 91, "Y": 365}
SPARSEST = 10  # periods in the span, per row


def _unit(index: pd.Index) -> str:
    return index.freqstr.partition("-")[0] if isinstance(index, pd.PeriodIndex) else ""


def _from_dates(dates: pd.DatetimeIndex) -> pd.PeriodIndex:
    """Dates as periods of their usual spacing, which survives a gap."""
    dates = dates.tz_localize(None)
    days = dates.unique().sort_values().diff().median() / pd.Timedelta(days=1)
    for unit, usual in DAYS.items():
        if abs(days / usual - 1) < 0.1:
            return dates.to_period(unit)
    raise InputError(
        "the dates are not hourly, daily, weekly, monthly, quarterly or annual; number the rows "
        "instead"
    )


def _periods(index: pd.Index) -> pd.Index:
    if index.nlevels == 1 and index.hasnans:
        raise InputError("the index has a missing period")
    if isinstance(index, pd.DatetimeIndex):
        index = _from_dates(index)
    elif index.dtype.kind in "iuf" and (index % 1 == 0).all():
        index = index.astype("int64")
    elif not isinstance(index, pd.PeriodIndex):
        raise InputError(
            f"the index must hold periods, dates or whole numbers; it starts with {index[0]!r}"
        )
    if index.has_duplicates:
        raise InputError(f"{index[index.duplicated()][0]} is in the index twice")
    return index


def _floats(values: pd.Series) -> pd.Series:
    textual = values.dtype.kind == "O"
    if not (textual or pd.api.types.is_any_real_numeric_dtype(values)):
        raise InputError(f"{values.name}: the values must be numbers, not {values.dtype}")
    numbers = pd.to_numeric(values, errors="coerce").astype(float)
    bad = values.notna() & ~np.isfinite(numbers)
    if textual:  # "1.234" may be a thousand, and only the reader of files asks
        bad = bad if bad.any() else values.map(type).eq(str)
    if bad.any():
        at = bad.idxmax()
        shown = repr(values[at]) if isinstance(values[at], str) else values[at]
        raise InputError(f"{values.name}: the value in {at} is {shown}, not a finite number")
    return numbers


def regular(data: pd.Series | pd.DataFrame) -> pd.DataFrame:
    """Named columns of floats, in order, from the first value to the last, with NaN in the gaps.

    The index holds periods, or whole numbers if that is what it held.
    """
    if isinstance(data, pd.Series):
        data = data.to_frame("series" if data.name is None else data.name)
    if not isinstance(data, pd.DataFrame):
        raise InputError(f"a pandas Series or DataFrame is needed, not {type(data).__name__}")
    if not data.notna().any(axis=None):
        raise InputError("there are no values")
    frame = data.rename(columns=str).set_axis(_periods(data.index)).sort_index()
    if frame.columns.has_duplicates:
        raise InputError(f"two series are named {frame.columns[frame.columns.duplicated()][0]}")
    first, last = frame.first_valid_index(), frame.last_valid_index()
    if getattr(last - first, "n", last - first) >= SPARSEST * len(frame):
        raise InputError(f"most periods from {first} to {last} have no row")
    full = pd.period_range(first, last) if _unit(frame.index) else pd.RangeIndex(first, last + 1)
    columns = {name: _floats(values) for name, values in frame.items()}
    return pd.DataFrame(columns).reindex(full).rename_axis("period")


def one_series(data: pd.Series | pd.DataFrame) -> pd.Series:
    frame = regular(data)
    if frame.shape[1] > 1:
        raise InputError(f"one series is needed, and the table has {frame.shape[1]} columns")
    return frame.iloc[:, 0]


def dated(data: Pandas) -> Pandas:
    """What ``regular`` gave, on years, quarters or months; whole numbers are taken as years."""
    index = data.index
    if not _unit(index) and index[0] >= 1 and index[-1] <= 9999:
        return data.set_axis(pd.PeriodIndex.from_ordinals(index - 1970, freq="Y", name="period"))
    if _unit(index) not in PER_YEAR:
        raise InputError(
            f"this method needs years, quarters or months; the index starts with {index[0]}"
        )
    return data


def per_year(index: pd.PeriodIndex) -> int:
    return PER_YEAR[_unit(index)]


def in_years(index: pd.Index) -> Array:
    """Where each period starts, as a year and its fraction. Numbers stay as they are."""
    if not isinstance(index, pd.PeriodIndex):
        return index.to_numpy()
    days, hours = index.asfreq("D", "start"), index.asfreq("h", "start").hour
    return (days.year + (days.day_of_year - 1 + hours / 24) / (365 + days.is_leap_year)).to_numpy()


def seasonal_period(series: pd.Series) -> int:
    """The length of the cycle that the index implies."""
    if period := SEASONS.get(_unit(series.index)):
        return period
    raise InputError(
        f"{series.name}: the index implies no seasons; give period, the length of a seasonal cycle"
    )


def period_of(label: Any, index: pd.PeriodIndex) -> pd.Period:
    """The period that 1995, "1995Q1", "1995-01" or a date names, or falls within."""
    try:
        if str(named := pd.Period(str(label), index.freq)) == str(label):
            return named
        own = pd.Period(str(label))
        if own.asfreq(index.freq, "start") == own.asfreq(index.freq, "end"):
            return own.asfreq(index.freq)
    except (ValueError, AttributeError):  # the second is for NaT
        pass
    raise InputError(f"{label} is not one {UNITS[per_year(index)]}, written like {index[0]}")
