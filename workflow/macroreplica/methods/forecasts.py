"""Comparing the accuracy of forecasts."""

import math
from typing import NamedTuple

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.methods.hypothesis import HypothesisTest, monte_carlo_pvalue
from macroreplica.runtime.errors import InputError


def rmse(errors: Array) -> float:
    return float(np.sqrt(np.mean(np.square(errors))))


def diebold_mariano(first: Array, second: Array, horizon: int = 1) -> HypothesisTest:
    """Do two series of forecast errors have the same mean square? Negative favours the first.

    The mean loss differential over its standard error, from autocovariances up to
    ``horizon - 1``, with the factor and the t distribution of Harvey, Leybourne and Newbold
    (1997). If that variance is not positive, Bartlett's weights take the place of equal ones.
    """
    loss = np.square(np.asarray(first, dtype=float)) - np.square(np.asarray(second, dtype=float))
    n = len(loss)
    if n <= horizon or not np.isfinite(loss).all():
        raise InputError(f"Diebold-Mariano needs more than {horizon} pairs of finite errors")
    if np.ptp(loss) == 0:
        raise InputError("Diebold-Mariano needs losses whose difference varies")
    centred, lags = loss - loss.mean(), np.arange(horizon)
    terms = np.array([centred[k:] @ centred[: n - k] for k in lags]) * np.where(lags, 2, 1) / n
    variance = terms.sum() if terms.sum() > 0 else terms @ (1 - lags / horizon)
    factor = (n + 1 - 2 * horizon + horizon * (horizon - 1) / n) / n
    statistic = float(loss.mean()) * math.sqrt(factor * n / variance)
    return HypothesisTest("DM", "equal accuracy", statistic, "t", (n - 1,), two_sided=True)


class RealityCheck(NamedTuple):
    """White's statistic, with its draws under the null that no rival beats the benchmark."""

    statistic: float
    simulated: Array

    @property
    def pvalue(self) -> float:
        return monte_carlo_pvalue(self.statistic, self.simulated)


def stationary_bootstrap(n: int, block: float, samples: int, rng: np.random.Generator) -> Array:
    """Rows of n positions: wrapped runs of mean length ``block`` (Politis and Romano 1994)."""
    positions = rng.integers(n, size=(samples, n))
    goes_on = rng.random((samples, n)) >= 1 / block
    for t in range(1, n):
        positions[:, t] = np.where(goes_on[:, t], (positions[:, t - 1] + 1) % n, positions[:, t])
    return positions


def reality_check(
    benchmark: Array, rivals: Array, block: float, samples: int, rng: np.random.Generator
) -> RealityCheck:
    """White (2000): sqrt(n) times the largest mean fall in squared error over the benchmark's.

    ``rivals`` has one column of errors per model. Each resampled mean is centred on its own.
    """
    gains = np.square(benchmark)[:, None] - np.square(rivals)
    n, mean = len(gains), gains.mean(axis=0)
    resampled = gains[stationary_bootstrap(n, block, samples, rng)].mean(axis=1)
    return RealityCheck(
        math.sqrt(n) * float(mean.max()), math.sqrt(n) * (resampled - mean).max(axis=1)
    )
