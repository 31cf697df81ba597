"""The limit distributions of SupF, MeanF and ExpF, by simulation.

With q stationary regressors tested, the Wald statistic at the share s of the sample tends to
``|B(s)|^2 / (s (1 - s))`` for a q-dimensional Brownian bridge B (Andrews 1993). In the time
``u = log(s / (1 - s))`` that is the squared length of a stationary Ornstein-Uhlenbeck process
with correlation ``exp(-|du| / 2)``, whose steps can be drawn exactly.

The draws serve as a table, so their seed is fixed. A p-value near 0.05 has a Monte Carlo error of
0.0007, and none is below 0.00001.
"""

from functools import lru_cache

import numpy as np

from macroreplica.methods import seeds
from macroreplica.methods.arrays import Array

Trim = float | tuple[float, float]  # the share left out at both ends, or at each

PATHS = 100_000
STEP = 0.07  # the longest step in u
# A path's maximum exceeds its maximum on a grid by about this many standard deviations of a step:
# -zeta(1/2) / sqrt(2 pi) (Broadie, Glasserman and Kou 1997).
OVERSHOOT = 0.5826


@lru_cache(maxsize=32)
def _draws(q: int, trim: Trim) -> Array:
    """Sorted draws of the three statistics: (3, PATHS)."""
    rng = seeds.generator(0, "stability limits", q)
    left, right = (np.log((1 - share) / share) for share in np.broadcast_to(trim, 2))
    if left + right < 1e-9:  # a single date
        wald = np.sort(rng.chisquare(q, PATHS))
        return np.array([wald, wald, wald / 2])
    grid, step = np.linspace(-left, right, int((left + right) / STEP) + 2, retstep=True)
    weights = 1 / np.cosh(grid / 2) ** 2  # ds/du, for the trapezoid rule
    weights[[0, -1]] /= 2
    weights /= weights.sum()
    fresh = -np.expm1(-step)  # the share of the variance that a step renews
    wald = rng.chisquare(q, PATHS)
    top, mean, exponential = np.zeros((3, PATHS))
    for weight in weights:
        np.maximum(top, wald, out=top)
        mean += weight * wald
        exponential += weight * np.exp(wald / 2)
        wald = fresh * rng.noncentral_chisquare(q, wald * (1 - fresh) / fresh)
    supremum = (np.sqrt(top) + OVERSHOOT * np.sqrt(step)) ** 2
    return np.sort([supremum, mean, np.log(exponential)], axis=1)


def asymptotic_pvalues(statistics: Array, q: int, trim: Trim = 0.15) -> Array:
    """p-values of SupF, MeanF and ExpF, along the last axis, for q tested coefficients."""
    values = np.asarray(statistics, dtype=float)
    below = [np.searchsorted(row, values[..., i]) for i, row in enumerate(_draws(q, trim))]
    pvalues = (1 + PATHS - np.stack(below, axis=-1)) / (1 + PATHS)
    return np.where(np.isnan(values), np.nan, pvalues)


def critical_values(size: float, q: int, trim: Trim = 0.15) -> Array:
    return np.quantile(_draws(q, trim), 1 - size, axis=1)
