"""The values of terms, whose syntax is in ``syntax.py``."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.methods.arrays import Array
from macroreplica.methods.calendar import period_of
from macroreplica.methods.ecm.syntax import CALL, TREND, split
from macroreplica.runtime.errors import InputError

CONSTANT = "constant"


def period(label: object, index: pd.Index, end: bool = False) -> Any:
    """The first period that ``label`` covers, or its last: 1980 may stand for four quarters."""
    if index.dtype.kind == "i":
        return period_of(label, index)
    try:
        found = pd.Period(str(label).strip())
        if found is pd.NaT or not re.match(r"\s*\d{4}", str(label)):
            raise ValueError
    except ValueError:
        raise InputError(f"{label!r} is not a period; write it like {index[0]}") from None
    if isinstance(index, pd.DatetimeIndex):
        return found.end_time if end else found.start_time
    if str(found) == str(same := pd.Period(str(label).strip(), index.freq)):
        return same
    return found.asfreq(index.freq, "end" if end else "start")


def switch(term: str, index: pd.PeriodIndex) -> Array:
    """The product of a term's dummies; all ones if it has none."""
    on = np.ones(len(index), dtype=bool)
    for dummy in split(term)[0]:
        first, dots, last = (part.strip() for part in dummy[3:-1].partition(".."))
        last = last if dots else first
        if not (first or last):
            raise InputError(f"{dummy} names no period; write it like in({index[0]}..)")
        low = period(first, index) if first else None
        high = period(last, index, end=True) if last else None
        if low is not None and high is not None and high < low:
            raise InputError(f"{dummy} ends before it starts")
        on &= (low is None or index >= low) & (high is None or index <= high)
    return on.astype(float)


def _column(column: pd.Series) -> Array:
    values = pd.to_numeric(column, errors="coerce").to_numpy(dtype=float, na_value=np.nan)
    bad = ~np.isfinite(values) & column.notna().to_numpy()
    if bad.any():
        where = column.index[bad][0]
        raise InputError(f"{column.name}: {column[where]} in {where} is not a finite number")
    return values


def _factor(factor: str, data: pd.DataFrame) -> Array:
    if factor in data:
        return _column(data[factor])
    if factor == TREND:
        return np.arange(1.0, len(data) + 1)
    call = CALL.fullmatch(factor)
    if not call:
        raise InputError(
            f"{factor!r} is not a column, nor log(), d() or lag() of one, nor a dummy like "
            f"in({data.index[0]}..); the columns are {', '.join(map(str, data.columns))}"
        )
    inner = _factor(call[2].strip(), data)
    if call[1] == "log":
        if (inner <= 0).any():
            where = np.argmax(inner <= 0)
            raise InputError(f"{factor}: {inner[where]:g} in {data.index[where]} has no logarithm")
        return np.log(inner)
    earlier = np.concatenate([[np.nan], inner[:-1]])
    return earlier if call[1] == "lag" else inner - earlier


def evaluate(term: str, data: pd.DataFrame) -> pd.Series:
    """A term in every period of ``data``, whose index has no gap."""
    values = switch(term, data.index)
    for factor in split(term)[1]:
        values = values * _factor(factor, data)
    return pd.Series(values, index=data.index, name=term)


def design(terms: Sequence[str], data: pd.DataFrame) -> pd.DataFrame:
    """A constant, then one column per term."""
    columns = {CONSTANT: np.ones(len(data))}
    for term in terms:
        if term in columns:
            raise InputError(f"{term} is in the equation twice; the constant is always included")
        columns[term] = evaluate(term, data).to_numpy()
    return pd.DataFrame(columns, index=data.index)
