"""A gain for a model whose Riccati equation has no admissible solution.

It is the device of Van Overschee and De Moor's third stochastic algorithm (Subspace
Identification for Linear Systems, 1996, figure 3.13): take the noise covariances from the
residuals of the state and observation equations. A sample covariance cannot be indefinite, so
the Kalman filter that it defines exists. They also re-estimate A and C; we keep Aoki's.
"""

import numpy as np
from scipy.linalg import solve_discrete_are

from macroreplica.methods.aoki.autoregression import stacked_past
from macroreplica.methods.aoki.hankel import Realization, autocovariances
from macroreplica.methods.aoki.model import InnovationModel
from macroreplica.methods.aoki.riccati import is_positive_definite
from macroreplica.methods.arrays import Array
from macroreplica.runtime.errors import InputError


def _regressed_states(y: Array, realization: Realization, lags: int) -> Array:
    """Each state from the last ``lags`` observations: Cov(x, past) Var(past)^-1 past."""
    terms = autocovariances(y, lags - 1)
    signed = np.concatenate([terms[:0:-1].mT, terms])  # from lag 1 - lags to lags - 1
    blocks = signed[lags - 1 - np.subtract.outer(np.arange(lags), np.arange(lags))]
    variance = blocks.transpose(0, 2, 1, 3).reshape(lags * y.shape[1], -1)
    size = np.sqrt(np.diag(variance))
    weights = np.linalg.lstsq(
        variance / np.outer(size, size), (realization.controllability / size).T
    )[0]
    return stacked_past(y, lags) @ (weights / size[:, None])


def from_residuals(y: Array, realization: Realization, lags: int) -> InnovationModel:
    """The steady Kalman filter for A, C and the covariance [[Q, S], [S', R]] of the residuals."""
    x, size = _regressed_states(y, realization, lags), y.std(axis=0)
    A, C = realization.A, realization.C / size[:, None]
    w, v = x[1:] - x[:-1] @ A.T, y[lags:] / size - x[:-1] @ C.T
    Q, S, R = (a.T @ b / len(v) for a, b in ((w, w), (w, v), (v, v)))
    failure = InputError(
        "the Riccati equation has no admissible solution, and the residuals give no gain either; "
        "some series may be an exact function of the past. Try other lags or states"
    )
    try:
        P = solve_discrete_are(A.T, C.T, Q, R, s=S)
    except ValueError:
        raise failure from None
    Delta_e = C @ P @ C.T + R
    if not is_positive_definite(Delta_e):
        raise failure
    G = np.linalg.solve(Delta_e, (A @ P @ C.T + S).T).T
    return InnovationModel(A, G / size, realization.C, Delta_e * np.outer(size, size))
