"""Dickey-Fuller tests, about a constant, a linear trend or a segmented trend."""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.methods.ecm import quantiles
from macroreplica.methods.ecm.batches import beside, independent, residuals
from macroreplica.methods.hypothesis import monte_carlo_pvalue
from macroreplica.runtime.errors import InputError

SIZES = quantiles.SIZES
TRENDS = {"n": 0, "c": 1, "ct": 2}  # each name, and its number of terms


class UnitRootTest(NamedTuple):
    """A t-ratio that rejects a unit root when it is below the critical value."""

    statistic: float
    observations: int  # in the test's regression
    critical_values: dict[float, float]  # by size
    pvalue: float = math.nan
    breaks: tuple[int, ...] = ()  # the position of each new regime's first observation
    asymptotic_pvalue: float = math.nan

    def rejects(self, size: float) -> bool:
        return self.statistic < self.critical_values[size]


def t_ratios(x: Array, deterministic: Array, lags: int) -> Array:
    """The t-ratio of ``x[t-1]`` in the regression of ``dx[t]`` on it, on row t of
    ``deterministic`` and on ``lags`` earlier differences, for each series in ``x`` (..., n).
    """
    n, terms = deterministic.shape
    freedom = n - 2 * lags - terms - 2
    if freedom < 1:
        raise InputError(
            f"a unit root test with {lags} lags and {terms} deterministic terms needs at least "
            f"{n - freedom + 1} observations; there are {n}"
        )
    change = np.diff(x)
    pair = np.stack([change[..., lags:], x[..., lags:-1]], axis=-1)
    earlier = [change[..., lags - j : -j, None] for j in range(1, lags + 1)]
    if terms or lags:
        pair = residuals(pair, beside(deterministic[lags + 1 :], *earlier))
    products = pair.mT @ pair
    yy, xy, xx = products[..., 0, 0], products[..., 0, 1], products[..., 1, 1]
    unexplained = xx * yy - xy**2
    if not (unexplained > 1e-20 * (x**2).sum(axis=-1) * (change**2).sum(axis=-1)).all():
        raise InputError("a unit root test needs a series that its regression does not fit exactly")
    return xy * np.sqrt(freedom / unexplained)


def tabulated(statistic: float, observations: int, trend: str, series: int = 1) -> UnitRootTest:
    """MacKinnon's (2010) critical values at this sample size, and the p-value that agrees.

    ``series`` counts the integrated series: 1, or more for a cointegrating regression's residuals.
    """
    from statsmodels.tsa.adfvalues import mackinnonp  # slow to import

    return UnitRootTest(
        statistic,
        observations,
        quantiles.critical_values(observations, trend, series),
        quantiles.pvalue(statistic, observations, trend, series),
        asymptotic_pvalue=float(mackinnonp(statistic, trend, series)),
    )


def simulated(
    statistic: float, observations: int, null: Array, breaks: Sequence[int] = ()
) -> UnitRootTest:
    """Critical values and a p-value from draws of the statistic under a unit root."""

    critical = {size: float(np.quantile(null, size)) for size in SIZES}
    pvalue = monte_carlo_pvalue(-statistic, -null)
    return UnitRootTest(statistic, observations, critical, pvalue, tuple(breaks))


def adf(x: Array, trend: str = "c", lags: int = 0) -> UnitRootTest:
    """The augmented Dickey-Fuller test with no term (n), a constant (c) or a trend too (ct)."""
    powers = np.vander(np.arange(len(x), dtype=float), TRENDS[trend], increasing=True)
    return tabulated(float(t_ratios(x, powers, lags)), len(x) - lags - 1, trend)


def adf_regression(x: Array, trend: str, lags: int) -> tuple[Array, dict[str, Array]]:
    """The changes, and the regressors by name. The trend is 1 at the first value of ``x``."""
    change, time = np.diff(x), np.arange(lags + 2.0, len(x) + 1)
    columns = dict([("constant", time**0), ("trend", time)][: TRENDS[trend]])
    columns["level"] = x[lags:-1]
    return change[lags:], columns | {
        f"change_{j}": change[lags - j : -j] for j in range(1, lags + 1)
    }


def choose_lags(x: Array, trend: str, rule: int | str) -> int:
    """The given number, or that with the least ``aic`` or ``bic`` on a common sample.

    The most tried is Schwert's 12 (n / 100)^(1/4), or fewer in a short sample.
    """
    if not isinstance(rule, str):
        return rule
    most = min(math.ceil(12 * (len(x) / 100) ** 0.25), len(x) // 2 - TRENDS[trend] - 2)
    if most < 1:
        return 0
    y, columns = adf_regression(x, trend, most)
    last = np.asarray(np.linalg.qr(np.column_stack([*columns.values(), y]), mode="r"))[:, -1]
    squares = np.cumsum(last[::-1] ** 2)[::-1][TRENDS[trend] + 1 :]
    penalty = 2 if rule == "aic" else math.log(len(y))
    with np.errstate(divide="ignore"):  # an exact fit, which the test itself refuses
        return int(np.argmin(len(y) * np.log(squares) + penalty * np.arange(most + 1)))


def _segmented_trend(time: Array, breaks: Sequence[int]) -> Array:
    steps = np.column_stack([np.ones(len(time)), *(time >= start for start in breaks)])
    return np.column_stack([steps, steps * time[:, None]])


def segmented_ratios(x: Array, breaks: Sequence[int], lags: int = 0) -> Array:
    """t-ratios about a trend with a new level and slope from each break.

    As in Rappoport and Reichlin (1989), the trend enters at each lag at which the series does.
    Its lags add a pulse for each of the ``lags + 1`` periods from a break.
    """
    time = np.arange(x.shape[-1], dtype=float)
    terms = np.hstack([_segmented_trend(time - j, breaks) for j in range(lags + 2)])
    return t_ratios(x, terms[:, independent(terms[lags + 1 :])], lags)


def _best_breaks(x: Array, segments: int) -> list[tuple[int, ...]]:
    """For each row of ``x``, the breaks of the segmented trend that fits it best."""
    n = x.shape[-1]
    shortest, time = max(3, int(0.15 * n)), np.arange(n, dtype=float)
    candidates = [
        breaks
        for breaks in itertools.combinations(range(n), segments - 1)
        if np.diff([0, *breaks, n]).min() >= shortest
    ]
    if not candidates:
        raise InputError(f"{segments} segments need {segments * shortest} observations, not {n}")
    squares = [(residuals(x.T, _segmented_trend(time, b)) ** 2).sum(axis=0) for b in candidates]
    return [candidates[best] for best in np.argmin(squares, axis=0)]


def segmented_adf(
    x: Array, breaks: Sequence[int] | int, lags: int, draws: int, rng: np.random.Generator
) -> UnitRootTest:
    """The test about a segmented trend, against simulated random walks of the same length.

    ``breaks`` holds positions, or else is a number of segments. Then least squares picks the
    dates, and picks them anew on each random walk, so the critical values allow for the search.
    """
    series = np.vstack([x, rng.standard_normal((draws, len(x))).cumsum(axis=1)])
    if isinstance(breaks, int):
        chosen = _best_breaks(series, breaks)
    elif np.diff([0, *breaks, len(x)]).min() < 2:
        raise InputError("trend breaks must be in order, and leave two observations to a segment")
    else:
        chosen = [tuple(breaks)] * len(series)
    ratios = np.empty(len(series))
    for dates in set(chosen):
        rows = [each == dates for each in chosen]
        ratios[rows] = segmented_ratios(series[rows], dates, lags)
    return simulated(float(ratios[0]), len(x) - lags - 1, ratios[1:], chosen[0])
