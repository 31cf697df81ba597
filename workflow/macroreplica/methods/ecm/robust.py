"""The stability tests with White's or Newey and West's covariance in each Wald statistic."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from macroreplica.methods.arrays import Array
from macroreplica.methods.ecm.batches import beside
from macroreplica.methods.ecm.limits import Trim
from macroreplica.methods.ecm.stability import UNIDENTIFIED, Stability, break_dates, summarise
from macroreplica.runtime.errors import InputError


def _wald(errors: Array, shifts: Array, bandwidth: int) -> Array:
    """For each column of ``errors``, given orthonormal shifts that are free of the regressors."""
    (n, q), scores = shifts.shape, shifts.T @ errors
    rest = errors - shifts @ scores
    meat = np.zeros((errors.shape[1], q, q))
    for lag in range(bandwidth + 1):
        pairs = (shifts[lag:, :, None] * shifts[: n - lag, None]).reshape(n - lag, q * q)
        term = ((rest[lag:] * rest[: n - lag]).T @ pairs).reshape(meat.shape)
        meat += (1 - lag / (bandwidth + 1)) * (term + term.mT) if lag else term
    return np.einsum("is,sij,js->s", scores, np.linalg.pinv(meat, hermitian=True), scores)


def robust_stability(
    y: Array,
    tested: Array,
    fixed: Array,
    trim: Trim,
    draws: int,
    rng: np.random.Generator,
    bandwidth: int,
) -> Stability:
    """Bartlett's weights on ``bandwidth`` lags; 0 gives White's covariance.

    The bootstrap multiplies the residuals by normal numbers whose autocorrelations are those
    weights (Shao's 2010 dependent wild bootstrap).
    """
    (n, q), basis = tested.shape, np.linalg.qr(beside(tested, fixed)).Q
    dates = break_dates(n, trim)
    if min(dates[0], n - dates[-1]) <= q or n <= basis.shape[1] + q + bandwidth:
        raise InputError(
            f"too few observations for a robust covariance: each regime needs more than {q}, "
            f"and the sample more than {basis.shape[1] + q + bandwidth}"
        )
    noise = rng.standard_normal((n + bandwidth, draws))
    factors = np.column_stack([np.ones(n), sliding_window_view(noise, bandwidth + 1, 0).sum(-1)])
    errors = (y - basis @ (y @ basis))[:, None] * factors
    errors -= basis @ (basis.T @ errors)
    sequences = np.empty((len(dates), draws + 1))
    for row, date in enumerate(dates):
        shifts = basis[:, :q] * (np.arange(n) >= date)[:, None]
        left, sizes, _ = np.linalg.svd(shifts - basis @ (basis.T @ shifts), full_matrices=False)
        sequences[row] = _wald(errors, left[:, sizes**2 > UNIDENTIFIED], bandwidth)
    statistics = summarise(sequences)
    return Stability(dates, sequences[:, 0], statistics[0], statistics[1:])
