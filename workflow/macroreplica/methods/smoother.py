"""Smoothed states and auxiliary residuals for the model of :mod:`.kalman`.

The backward recursions are those of Durbin and Koopman (2012, section 4.4), run on every
column of ``[W, y]``. The uncertainty of the coefficients is then added to every variance.
"""

from dataclasses import dataclass

import numpy as np
from numba import njit

from macroreplica.methods.arrays import Array
from macroreplica.methods.kalman import Filtered

# A shock whose information falls below this share of its value at known coefficients is
# already explained by a regressor, and has no test statistic.
EXPLAINED = 1e-8


@dataclass(frozen=True)
class Smoothed:
    """Estimates from the whole sample.

    Each auxiliary residual is the t-value that a dummy at that place would get (de Jong and
    Penzer 1998), so it exists even when the disturbance's variance is zero. It is NaN where
    such a dummy could not be estimated.
    """

    coefficients: Array
    covariance: Array
    states: Array  # (n, states)
    state_variances: Array  # (n, states)
    signal_variances: Array  # (n,): of W[t] b + z[t] a[t]
    # (n, 1 + states): of a pulse in y[t], then of one in each state that is first felt in a[t]
    scores: Array
    information: Array  # net of the coefficients
    floor: Array  # the information at which such a pulse counts as explained
    gains: Array  # (n, states)
    basis: Array  # orthonormal, of the whitened regressors


def t_values(scores: Array, information: Array, floor: Array) -> Array:
    return scores / np.sqrt(np.where(information > floor, information, np.nan))


@njit(cache=True)
def _carry_back(carries: Array, r: Array, variance: Array) -> None:
    """Add ``L' r[t+1]`` to ``r[t]`` and ``L' N[t+1] L`` to its variance N, from the end."""
    m, columns = r.shape[1:]
    for t in range(len(carries) - 1, -1, -1):
        for i in range(m):
            for k in range(m):
                for c in range(columns):
                    r[t, i, c] += carries[t, k, i] * r[t + 1, k, c]
                half = 0.0
                for j in range(m):
                    half += carries[t, j, i] * variance[t + 1, j, k]
                for j in range(m):
                    variance[t, i, j] += half * carries[t, k, j]


def smooth(
    filtered: Filtered, regressors: Array, design: Array, transition: Array, effects: Array
) -> Smoothed:
    """Smooth; ``effects[t] @ b`` is the part of the reported state at t due to coefficients."""
    errors, variances, means, covariances = filtered
    n, m, columns = means.shape
    basis, root = np.linalg.qr(errors[:, :-1])  # unlike lstsq, it ignores the columns' units
    inverse_root = np.linalg.inv(root)
    covariance = inverse_root @ inverse_root.T
    coefficients = inverse_root @ (errors[:, -1] @ basis)

    def spread(loadings: Array) -> Array:
        return ((loadings @ inverse_root) ** 2).sum(axis=-1)

    precisions = 1 / variances
    gains = np.einsum("tij,tj->ti", covariances, design) @ transition.T * precisions[:, None]
    carries = transition - gains[:, :, None] * design[:, None, :]
    weighted = errors * np.sqrt(precisions)[:, None]
    r, r_variance = np.zeros((n + 1, m, columns)), np.zeros((n + 1, m, m))
    r[:n] = design[:, :, None] * weighted[:, None, :]
    r_variance[:n] = precisions[:, None, None] * design[:, :, None] * design[:, None, :]
    _carry_back(np.ascontiguousarray(carries), r, r_variance)
    u = weighted - np.einsum("ti,tic->tc", gains, r[1:])
    u_variance = precisions + np.einsum("ti,tij,tj->t", gains, r_variance[1:], gains)
    r, r_variance = r[:n], r_variance[:n]

    scores = np.concatenate([u[:, None], r], axis=1)
    information = np.column_stack([u_variance, np.einsum("tii->ti", r_variance)])
    by_column = means + covariances @ r
    loadings = effects - by_column[..., :-1]
    signal_loadings = regressors - np.einsum("ti,tic->tc", design, by_column[..., :-1])
    known = covariances - covariances @ r_variance @ covariances  # were the coefficients known
    return Smoothed(
        coefficients=coefficients,
        covariance=covariance,
        states=by_column[..., -1] + loadings @ coefficients,
        state_variances=np.maximum(np.einsum("tii->ti", known) + spread(loadings), 0),
        signal_variances=np.einsum("ti,tij,tj->t", design, known, design) + spread(signal_loadings),
        scores=scores[..., -1] - scores[..., :-1] @ coefficients,
        information=information - spread(scores[..., :-1]),
        floor=EXPLAINED * information,
        gains=gains,
        basis=basis,
    )
