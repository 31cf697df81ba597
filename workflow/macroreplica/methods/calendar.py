"""From any usual pandas object to floats on an unbroken run of periods, for every method."""

from datetime import date
from typing import Any, TypeAlias, TypeVar

import numpy as np
import pandas as pd

from macroreplica.methods.arrays import Array
from macroreplica.runtime.errors import InputError

Pandas = TypeVar("Pandas", pd.Series, pd.DataFrame)
Data: TypeAlias = pd.Series | pd.DataFrame | Array

PER_YEAR = {"Y": 1, "Q": 4, "M": 12}
UNITS = {1: "year", 4: "quarter", 12: "month"}
NAMES = {"Y": "year", "Q": "quarter", "M": "month", "W": "week", "D": "day", "h": "hour"}
SEASONS = {"Q": 4, "M": 12, "W": 52, "D": 7, "B": 5, "h": 24}  # periods in the usual seasonal cycle
DAYS = {"h": 1 / 24, "D": 1, "W": 7, "M": 30, "Q": 91, "Y": 365}
SPARSEST = 10  # periods in the span, per row


def _unit(index: pd.Index) -> str:
    return index.freqstr.partition("-")[0] if isinstance(index, pd.PeriodIndex) else ""


def unit_name(index: pd.Index) -> str:
    return NAMES.get(_unit(index), "period")


def _from_dates(dates: pd.DatetimeIndex) -> pd.Index:
    """Dates as periods of their usual spacing, which survives a gap. Business days and spacings
    that have no such period stay dates."""
    dates = dates.tz_localize(None)
    days = dates.unique().sort_values().diff().median() / pd.Timedelta(days=1)
    weeks = (dates.max() - dates.min()).days / 7
    if days == 1 and weeks >= 1 and dates.day_of_week.max() < 5:
        return dates.normalize()
    for unit, usual in DAYS.items():
        if abs(days / usual - 1) < 0.1:
            return dates.to_period(unit)
    return dates


def _all_dates(dates: pd.DatetimeIndex) -> pd.DatetimeIndex:
    """The regular run of dates that has these, which are in order."""
    if len(dates) > 2:
        step = dates.diff().median()
        spacing = (
            "B"
            if step == pd.Timedelta(days=1)
            else pd.DatetimeIndex(dates, freq="infer").freq or step
        )
        if (dates[-1] - dates[0]) / step < SPARSEST * len(dates):
            full = pd.date_range(dates[0], dates[-1], freq=spacing)
            if dates.isin(full).all():
                return full
    raise InputError("the dates are not evenly spaced; number the rows instead")


def run_from(index: pd.Index, first: Any, count: int) -> pd.Index:
    """``count`` periods like those of ``index``, starting with ``first``."""
    if isinstance(index, pd.PeriodIndex):
        return pd.period_range(first, periods=count, name="period")
    if isinstance(index, pd.DatetimeIndex):
        return pd.date_range(first, periods=count, freq=index.freq, name="period")
    return pd.RangeIndex(first, first + count, name="period")


def shifted(index: pd.Index, period: Any, steps: int) -> Any:
    return period + steps * (index.freq if isinstance(index, pd.DatetimeIndex) else 1)


def following(index: pd.Index, count: int) -> pd.Index:
    return run_from(index, shifted(index, index[-1], 1), count)


def _periods(index: pd.Index) -> pd.Index:
    if index.nlevels == 1 and index.hasnans:
        raise InputError("the index has a missing period")
    if index.dtype == object and all(isinstance(label, date) for label in index):
        index = pd.DatetimeIndex(index)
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
    if values.dtype == np.float64 and not np.isinf(values.to_numpy()).any():
        return values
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


def regular(data: Data) -> pd.DataFrame:
    """Named columns of floats, in order, from the first value to the last, with NaN in the gaps.

    The index holds periods, evenly spaced dates, or whole numbers. An array's rows count from 0.
    """
    if isinstance(data, np.ndarray) and data.ndim == 1:
        data = pd.Series(data)
    elif isinstance(data, np.ndarray) and data.ndim == 2:
        data = pd.DataFrame(data, columns=[f"x{j + 1}" for j in range(data.shape[1])])
    if isinstance(data, pd.Series):
        data = data.to_frame("series" if data.name is None else data.name)
    if not isinstance(data, pd.DataFrame):
        raise InputError(
            "an array of one or two dimensions, or a pandas Series or DataFrame is needed, "
            f"not {type(data).__name__}"
        )
    if not data.notna().any(axis=None):
        raise InputError("there are no values")
    frame = data.rename(columns=str).set_axis(_periods(data.index)).sort_index()
    if frame.columns.has_duplicates:
        raise InputError(f"two series are named {frame.columns[frame.columns.duplicated()][0]}")
    first, last = frame.first_valid_index(), frame.last_valid_index()
    if isinstance(frame.index, pd.DatetimeIndex):
        full = _all_dates(frame.index)
        full = full[full.slice_indexer(first, last)]
    elif getattr(last - first, "n", last - first) >= SPARSEST * len(frame):
        raise InputError(f"most periods from {first} to {last} have no row")
    elif _unit(frame.index):
        full = pd.period_range(first, last)
    else:
        full = pd.RangeIndex(first, last + 1)
    columns = {name: _floats(values) for name, values in frame.items()}
    return pd.DataFrame(columns).reindex(full).rename_axis("period")


def one_series(data: Data) -> pd.Series:
    frame = regular(data)
    if frame.shape[1] > 1:
        raise InputError(f"one series is needed, and the table has {frame.shape[1]} columns")
    return frame.iloc[:, 0]


def dated(data: Pandas) -> Pandas:
    """What ``regular`` gave, with whole numbers from 1 to 9999 taken as years."""
    index = data.index
    if index.dtype.kind == "i" and index[0] >= 1 and index[-1] <= 9999:
        return data.set_axis(pd.PeriodIndex.from_ordinals(index - 1970, freq="Y", name="period"))
    return data


def per_year(index: pd.Index) -> int:
    """0 unless the periods are years, quarters or months."""
    return PER_YEAR.get(_unit(index), 0)


def in_years(index: pd.Index) -> Array:
    """Where each period starts, as a year and its fraction. Numbers stay as they are."""
    if isinstance(index, pd.DatetimeIndex):
        days = index.day_of_year - 1 + (index - index.normalize()) / pd.Timedelta(days=1)
        return (index.year + days / (365 + index.is_leap_year)).to_numpy()
    if not isinstance(index, pd.PeriodIndex):
        return index.to_numpy()
    days, hours = index.asfreq("D", "start"), index.asfreq("h", "start").hour
    return (days.year + (days.day_of_year - 1 + hours / 24) / (365 + days.is_leap_year)).to_numpy()


def seasonal_period(series: pd.Series) -> int:
    """The length of the cycle that the index implies; 1 if it implies none."""
    index = series.index
    return SEASONS.get(index.freqstr if isinstance(index, pd.DatetimeIndex) else _unit(index), 1)


def period_of(label: Any, index: pd.Index) -> Any:
    """The period that 1995, "1995Q1", "1995-01" or a date names, or falls within."""
    try:
        if isinstance(index, pd.DatetimeIndex):
            return pd.Timestamp(str(label))
        if not isinstance(index, pd.PeriodIndex):
            return int(str(label))
        if str(named := pd.Period(str(label), index.freq)) == str(label):
            return named
        own = pd.Period(str(label))
        if own.asfreq(index.freq, "start") == own.asfreq(index.freq, "end"):
            return own.asfreq(index.freq)
    except (ValueError, AttributeError):  # the second is for NaT
        pass
    raise InputError(f"{label} is not one {unit_name(index)}, written like {index[0]}")
