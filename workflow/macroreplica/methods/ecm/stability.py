"""SupF, MeanF and ExpF: tests for one break, at an unknown date, in a regression.

A dummy is zero or constant on one side of most dates, so it cannot have two coefficients. Every
term with a dummy therefore keeps one coefficient throughout, and only the others are tested:
Andrews's (1993) partial structural change.
"""

from typing import NamedTuple

import numpy as np
from numba import njit

from macroreplica.methods.arrays import Array
from macroreplica.methods.ecm.batches import beside
from macroreplica.methods.ecm.limits import Trim
from macroreplica.runtime.errors import InputError

NAMES = ("SupF", "MeanF", "ExpF")
UNIDENTIFIED = 1e-12  # a shift with less than this share of its length outside the regressors
BLOCK = 1_000_000  # numbers in the bootstrap's largest array


class Stability(NamedTuple):
    dates: Array  # observations before each break
    sequence: Array  # the Wald statistic at each
    statistics: Array  # in the order of NAMES
    draws: Array  # (draws, 3): the statistics of the bootstrap samples

    @property
    def bootstrap_pvalues(self) -> Array:
        return (1 + (self.draws >= self.statistics).sum(axis=0)) / (1 + len(self.draws))


def break_dates(n: int, trim: Trim) -> Array:
    """The lengths that the first regime may have: all but a share ``trim`` at each end."""
    left, right = (max(1, int(share * n + 1e-9)) for share in np.broadcast_to(trim, 2))
    return np.arange(left, n - right + 1)


@njit(error_model="numpy")
def _add(target: Array, factor: float, source: Array) -> None:
    for i in range(len(target)):
        target[i] += factor * source[i]


@njit(error_model="numpy")
def _eliminate(matrix: Array, scores: Array, gain: Array) -> int:
    """Add ``s' matrix^+ s`` to ``gain`` for each column s of ``scores``, and return the rank.

    It is Gaussian elimination, the largest diagonal entry first, and overwrites its inputs.
    """
    q = len(matrix)
    for rank in range(q):
        top = 0
        for i in range(q):
            top = i if matrix[i, i] > matrix[top, top] else top
        if matrix[top, top] <= UNIDENTIFIED:
            return rank
        inverse = 1 / matrix[top, top]
        for s in range(len(gain)):
            gain[s] += inverse * scores[top, s] ** 2
        for i in range(q):
            if i != top and matrix[i, i]:
                factor = -matrix[i, top] * inverse
                _add(scores[i], factor, scores[top])
                _add(matrix[i], factor, matrix[top])
        matrix[top, top] = 0  # marks the row as used
    return q


@njit(cache=True, error_model="numpy")
def _gains(basis: Array, errors: Array, q: int, first: int, gains: Array, ranks: Array) -> None:
    """Fill in S0 - S1, and the number of identified shifts, by regression and date."""
    k, samples = basis.shape[2], errors.shape[2]
    for b in range(len(basis)):
        cross, scores = np.zeros((q, k)), np.zeros((q, samples))
        for t in range(first + ranks.shape[1] - 1):
            for i in range(q):
                _add(cross[i], basis[b, t, i], basis[b, t])
                _add(scores[i], basis[b, t, i], errors[b, t])
            date = t + 1 - first
            if date >= 0:
                matrix = np.zeros((q, q))
                for i in range(q):
                    for j in range(q):
                        matrix[i, j] = cross[i, j]
                        for c in range(k):
                            matrix[i, j] -= cross[i, c] * cross[j, c]
                ranks[b, date] = _eliminate(matrix, scores.copy(), gains[b, date])


def wald_sequences(y: Array, tested: Array, fixed: Array, trim: Trim) -> Array:
    """``F = (S0 - S1) / (S1 / df)`` at each date, for each column of ``y`` (..., n, samples).

    S0 is the residual sum of squares on ``tested`` and ``fixed``. S1 and df belong to the
    regression in which the tested coefficients shift. Where a regime is too short to identify
    every shift, or dummies already make it, only the identified shifts are counted in df.

    No regression is run twice. With e the residuals, Z the tested columns up to a date and M
    the projection off all regressors, ``S0 - S1 = e'Z (Z'MZ)^+ Z'e``, and both factors are
    cumulative sums.
    """
    n, q = tested.shape[-2:]
    k = q + fixed.shape[-1]
    if n <= k + q:
        raise InputError(
            f"too few degrees of freedom for a break: {n} observations, {k} coefficients "
            f"and {q} shifts"
        )
    dates, basis = break_dates(n, trim), np.linalg.qr(beside(tested, fixed)).Q
    errors = y - basis @ (basis.mT @ y)
    *batch, _, samples = errors.shape
    bases = np.broadcast_to(basis, (*batch, n, k)).reshape(-1, n, k).copy()
    errors = np.ascontiguousarray(errors.reshape(-1, n, samples))
    gains, ranks = np.zeros((len(bases), len(dates), samples)), np.zeros((len(bases), len(dates)))
    _gains(bases, errors, q, dates[0], gains, ranks)
    total = np.einsum("bts,bts->bs", errors, errors)[:, None]
    # A break that explains everything leaves only rounding error, which may be negative.
    gains /= np.maximum(total - gains, np.finfo(float).eps * total)
    gains *= n - k - ranks[..., None]
    return gains.reshape(*batch, len(dates), samples)


def summarise(sequences: Array) -> Array:
    """The maximum, the mean and ``log mean exp(F / 2)`` over dates: (..., samples, 3)."""
    top = sequences.max(axis=-2)
    exponential = top / 2 + np.log(np.exp((sequences - top[..., None, :]) / 2).mean(axis=-2))
    return np.stack([top, sequences.mean(axis=-2), exponential], axis=-1)


def stability(
    y: Array, tested: Array, fixed: Array, trim: Trim, draws: int, rng: np.random.Generator
) -> Stability:
    """The three tests, with Hansen's (2000) fixed-regressor bootstrap.

    Each bootstrap sample puts independent standard normal numbers in place of ``y``. That allows
    for the sample's size and for trending regressors, but not for autocorrelated errors.
    """
    sequence = wald_sequences(y[:, None], tested, fixed, trim)
    block = max(1, BLOCK // tested.size)
    samples = (rng.standard_normal((min(block, draws - i), len(y))) for i in range(0, draws, block))
    null = [summarise(wald_sequences(sample.T, tested, fixed, trim)) for sample in samples]
    return Stability(
        break_dates(len(y), trim), sequence[:, 0], summarise(sequence)[0], np.vstack(null)
    )
