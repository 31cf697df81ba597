"""Equation 11 on a series' differences, where a segmented trend becomes a broken mean."""

import itertools
from collections.abc import Sequence

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.methods.ecm.batches import independent, residuals
from macroreplica.methods.ecm.unit_roots import UnitRootTest, simulated, t_ratios
from macroreplica.runtime.errors import InputError

SHORTEST = 3  # years in a segment whose dates are searched for


def _steps(length: int, breaks: Sequence[int]) -> Array:
    return (np.arange(length)[:, None] >= np.array([0, *breaks])).astype(float)


def broken_mean_ratios(x: Array, breaks: Sequence[int]) -> Array:
    """Dickey-Fuller t-ratios about a mean that shifts at each break. Its lag enters too."""
    terms = _steps(x.shape[-1], [*breaks, *(start + 1 for start in breaks)])
    return t_ratios(x, terms[:, independent(terms[1:])], 0)


def broken_mean_adf(
    x: Array, breaks: Sequence[int] | int, draws: int, rng: np.random.Generator
) -> UnitRootTest:
    """``breaks`` holds positions or a number of segments, as for ``segmented_adf``."""
    n, candidates = len(x), []
    if isinstance(breaks, int):
        dates = itertools.combinations(range(n), breaks - 1)
        candidates = [own for own in dates if np.diff([0, *own, n]).min() >= SHORTEST]
    elif np.diff([0, *breaks, n]).min() >= 2:
        candidates = [tuple(breaks)]
    if not candidates:
        raise InputError(f"the trend's breaks leave a segment too few of the {n} observations")
    series = np.vstack([x, rng.standard_normal((draws, n)).cumsum(axis=1)])
    squares = [(residuals(series.T, _steps(n, own)) ** 2).sum(axis=0) for own in candidates]
    best, ratios = np.argmin(squares, axis=0), np.empty(len(series))
    for choice in set(best):
        ratios[best == choice] = broken_mean_ratios(series[best == choice], candidates[choice])
    return simulated(float(ratios[0]), n - 1, ratios[1:], candidates[best[0]])
