"""Tests of no cointegration, on the residuals of a long-run regression."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from macroreplica.methods.arrays import Array
from macroreplica.methods.ecm import syntax, terms
from macroreplica.methods.ecm.batches import beside, residuals
from macroreplica.methods.ecm.stability import break_dates
from macroreplica.methods.ecm.unit_roots import SIZES, UnitRootTest, t_ratios, tabulated
from macroreplica.runtime.errors import InputError

# Gregory and Hansen (1996), as listed in Aptech's tspdlib: asymptotic critical values of ADF* at
# 1, 5 and 10%, for one to four regressors.
GREGORY_HANSEN = {
    "level": [
        (-5.13, -4.61, -4.34),
        (-5.44, -4.92, -4.69),
        (-5.77, -5.28, -5.02),
        (-6.05, -5.56, -5.31),
    ],
    "trend": [
        (-5.45, -4.99, -4.72),
        (-5.80, -5.29, -5.03),
        (-6.05, -5.57, -5.33),
        (-6.36, -5.83, -5.59),
    ],
    "regime": [
        (-5.47, -4.95, -4.68),
        (-5.97, -5.50, -5.23),
        (-6.51, -6.00, -5.75),
        (-6.92, -6.41, -6.17),
    ],
}
BLOCK = 100  # simulated samples held in memory at once


def residual_ratios(y: Array, regressors: Array, lags: int) -> Array:
    """The Dickey-Fuller t-ratio, with no deterministic term, of each regression's residuals."""
    errors = residuals(y[..., None], regressors)[..., 0]
    return t_ratios(errors, np.empty((y.shape[-1], 0)), lags)


def engle_granger(y: Array, x: Array, lags: int = 0) -> UnitRootTest:
    """Engle and Granger's (1987) test of ``y`` on a constant and the columns of ``x``."""
    n, m = x.shape
    if m > 5:
        raise InputError(f"MacKinnon's p-values go up to 5 regressors, and there are {m}")
    statistic = float(residual_ratios(y, beside(np.ones((n, 1)), x), lags))
    return tabulated(statistic, n - lags - 1, "c", m + 1)


def null_ratios(
    columns: Sequence[str], index: pd.PeriodIndex, lags: int, draws: int, rng: np.random.Generator
) -> Array:
    """Draws of the residual t-ratio of an equation with dummies, when nothing is cointegrated.

    Dummies absorb some of a random walk's wandering, so MacKinnon's values are too lenient. Here
    they keep their dates, and each variable becomes an independent random walk without drift.
    """
    switches = np.column_stack([terms.switch(column, index) for column in columns])
    parts = ["*".join(syntax.split(column)[1]) or terms.CONSTANT for column in columns]
    names = list(dict.fromkeys([terms.CONSTANT, *parts]))
    ratios = []
    for done in range(0, draws, BLOCK):
        shape = (min(BLOCK, draws - done), len(index), len(names))
        walks = rng.standard_normal(shape).cumsum(axis=1)
        y = walks[..., 0].copy()
        walks[..., 0] = 1
        regressors = walks[..., [names.index(part) for part in parts]] * switches
        ratios.append(residual_ratios(y, regressors, lags))
    return np.concatenate(ratios)


def gregory_hansen(y: Array, x: Array, shift: str, lags: int = 0) -> UnitRootTest:
    """ADF*: the least residual t-ratio over all dates of one break in the central 70%.

    The break moves the constant (``level``), does so beside a linear trend (``trend``), or moves
    the slopes too (``regime``). Dates that leave a regime too short for its slopes are skipped.
    """
    n, m = x.shape
    if m > len(GREGORY_HANSEN[shift]):
        raise InputError(f"Gregory and Hansen tabulate up to 4 regressors, and there are {m}")
    time = np.arange(n, dtype=float)[:, None]
    stable = beside(np.ones((n, 1)), x)
    moving = stable if shift == "regime" else stable[:, :1]
    if shift == "trend":
        stable = beside(stable, time)
    dates = [date for date in break_dates(n, 0.15) if min(date, n - date) >= moving.shape[1]]
    if not dates or n < stable.shape[1] + moving.shape[1] + 2:
        raise InputError(f"{n} observations are too few for a {shift} shift in {m} regressors")
    ratios = [residual_ratios(y, beside(stable, moving * (time >= date)), lags) for date in dates]
    best = int(np.argmin(ratios))
    critical = dict(zip(SIZES, GREGORY_HANSEN[shift][m - 1], strict=True))
    return UnitRootTest(float(ratios[best]), n - lags - 1, critical, breaks=(int(dates[best]),))
