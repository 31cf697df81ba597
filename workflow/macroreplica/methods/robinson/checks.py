"""Is a series fit for the test?"""

import numpy as np
import pandas as pd
from scipy.special import fdtrc

from macroreplica.methods.arrays import Array
from macroreplica.methods.robinson.model import Model, residuals
from macroreplica.runtime.errors import InputError

SEASONALITY_SIZE = 0.01


def usable(series: pd.Series, model: Model, log: bool, where: str) -> pd.Series:
    """The series from its first value to its last, in logarithms if asked.

    ``series`` has a row for every period. ``where`` names it in errors.
    """
    if not series.count():
        raise InputError(f"{where}: there are no values")
    series = series.loc[series.first_valid_index() : series.last_valid_index()]
    if (gaps := series.isna()).any():
        raise InputError(
            f"{where}: no value for {gaps.idxmax()} ({gaps.sum()} missing in all); the test needs "
            "an unbroken series, so fill the gap or shorten the sample"
        )
    if (infinite := np.isinf(series)).any():
        raise InputError(f"{where}: the value for {infinite.idxmax()} is infinite")
    if log and (series <= 0).any():
        period = (series <= 0).idxmax()
        raise InputError(f"{where}: {series[period]:g} in {period} has no logarithm; give levels")
    try:
        model.check_length(len(series))
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
    series = np.log(series) if log else series
    y = series.to_numpy()
    if np.ptp(y) == 0:
        raise InputError(f"{where}: the series is constant")
    if np.ptp(residuals(y, model.regressors(len(y)))) <= 1e-12 * np.abs(y).max():
        raise InputError(f"{where}: the deterministic terms fit the series exactly")
    return series


def seasonality_pvalue(y: Array, period: int) -> float:
    """The F test that the first differences have the same mean in every season."""
    changes = np.diff(y)
    within = residuals(changes, Model(period, seasonal_dummies=True).regressors(len(changes)))
    total, left, df = len(changes) * changes.var(), within @ within, len(changes) - period
    if total <= 1e-24 * (changes @ changes):  # a straight line
        return 1.0
    if left <= 1e-24 * total:
        return 0.0
    return float(fdtrc(period - 1, df, max(total - left, 0) / (period - 1) / (left / df)))


def adjustment_warning(y: Array, period: int) -> str:
    """Why the series looks seasonally adjusted, or nothing if it does not."""
    pvalue = seasonality_pvalue(y, period)
    if pvalue < SEASONALITY_SIZE:
        return ""
    return (
        "The series looks seasonally adjusted, or has no seasons: its changes do not clearly "
        f"differ by season (F test, p = {pvalue:.2f}). Adjustment removes what d2 measures."
    )
