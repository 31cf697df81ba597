"""Tests of no cointegration, on the residuals of a long-run regression."""

import itertools
from collections.abc import Sequence

import numpy as np
import pandas as pd

from macroreplica.methods.arrays import Array
from macroreplica.methods.ecm import syntax, terms
from macroreplica.methods.ecm.batches import beside, residuals
from macroreplica.methods.ecm.stability import break_dates
from macroreplica.methods.ecm.unit_roots import SIZES, TRENDS, UnitRootTest, t_ratios, tabulated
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


def engle_granger(y: Array, x: Array, lags: int = 0, trend: str = "c") -> UnitRootTest:
    """Engle and Granger's (1987) test of ``y`` on ``x`` and a constant (c) or a trend too (ct)."""
    n, m = x.shape
    if m > 5:
        raise InputError(f"MacKinnon's p-values go up to 5 regressors, and there are {m}")
    powers = np.vander(np.arange(n, dtype=float), TRENDS[trend], increasing=True)
    statistic = float(residual_ratios(y, beside(powers, x), lags))
    return tabulated(statistic, n - lags - 1, trend, m + 1)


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
        if syntax.TREND in names:
            walks[..., names.index(syntax.TREND)] = np.arange(1, len(index) + 1)
        regressors = walks[..., [names.index(part) for part in parts]] * switches
        ratios.append(residual_ratios(y, regressors, lags))
    return np.concatenate(ratios)


def _ratios_by_date(y: Array, stable: Array, m: int, dates: Array, lags: int) -> Array:
    """Numbers that rank the dates as their t-ratios do, when the first m coefficients shift.

    The residuals are one combination of the same few columns before a date and another after it.
    So their cross products are running sums, but for the ``lags + 1`` rows that span the date.
    """
    basis = np.linalg.qr(stable).Q
    errors = y - basis @ (y @ basis)
    w, n = np.column_stack([errors / np.linalg.norm(errors), basis]), len(y)
    later = np.cumsum((basis[:, :m, None] * w[:, None])[::-1], axis=0)[::-1][dates]
    scores, cross = later[..., :1], later[..., 1:]
    shifts = np.linalg.pinv(cross[..., :m] - cross @ cross.mT, hermitian=True) @ scores
    before = np.column_stack([np.ones(len(dates)), (cross.mT @ shifts)[..., 0]])
    after = before.copy()
    after[:, 1 : m + 1] -= shifts[..., 0]

    def columns(x: Array) -> list[Array]:
        """The earlier changes, the level and the change, with time on the first axis."""
        change = np.diff(x, axis=0)
        return [*(change[lags - j : -j] for j in range(1, lags + 1)), x[lags:-1], change[lags:]]

    time = np.arange(-lags - 1, lags + 1)[:, None] + dates
    near = np.vecdot(w[time.clip(0, n - 1)], np.where((time < dates)[..., None], before, after))
    inside = (time[lags + 1 :] > lags) & (time[lags + 1 :] < n)
    spanning = np.stack(columns(near), axis=-1) * inside[..., None]
    products, rows = np.einsum("tdi,tdj->dij", spanning, spanning), columns(w)
    ends, starts = (dates - lags - 1).clip(0), dates.clip(max=n - lags - 1)
    for i, j in itertools.combinations_with_replacement(range(lags + 2), 2):
        sums = np.cumulative_sum(
            rows[i][..., None] * rows[j][:, None], axis=0, include_initial=True
        )
        for weights, part in ((before, sums[ends]), (after, sums[-1] - sums[starts])):
            products[:, i, j] += np.einsum("da,dab,db->d", weights, part, weights)
        products[:, j, i] = products[:, i, j]
    with np.errstate(all="ignore"):  # an exact fit gives NaN, which is picked and then refused
        for i in range(lags):
            products -= (
                products[:, :, i, None] * products[:, None, i] / products[:, i, i, None, None]
            )
        return products[:, -2, -1] / np.sqrt(np.linalg.det(products[:, -2:, -2:]))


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

    def ratio(date: int) -> float:
        return float(residual_ratios(y, beside(stable, moving * (time >= date)), lags))

    ratio(dates[0])  # refuses a sample that is too short for the lags
    best = dates[_ratios_by_date(y, stable, moving.shape[1], np.array(dates), lags).argmin()]
    critical = dict(zip(SIZES, GREGORY_HANSEN[shift][m - 1], strict=True))
    return UnitRootTest(ratio(best), n - lags - 1, critical, breaks=(int(best),))
