"""The test of one pair of orders."""

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.methods.robinson.filters import difference
from macroreplica.methods.robinson.model import Model, residuals
from macroreplica.methods.robinson.score import Score, power


def disturbances(y: Array, d1: float, d2: float, model: Model) -> Array:
    """u under the null: the differenced series less its fit on the differenced regressors."""
    regressors = model.regressors(y.shape[-1])
    if len(regressors):
        regressors = difference(regressors, d1, d2, model.period)
    return residuals(difference(y, d1, d2, model.period), regressors)


def statistic(y: Array, d1: float, d2: float, model: Model) -> Array:
    """R for a series, or for each row of a stack of them."""
    model.check_length(y.shape[-1])
    return Score(y.shape[-1], model).statistic(power(disturbances(y, d1, d2, model)))


def signed_root(y: Array, d1: float, model: Model) -> float:
    """Without a season: the root of R that is standard normal, and positive if d1 is too low."""
    a, matrix = Score(len(y), model).parts(power(disturbances(y, d1, 0, model)))
    return float(a[0] * np.sqrt(len(y) / matrix[0, 0]))


def _autoregress(innovations: Array, tau: float, lag: int) -> Array:
    """u[t] = tau u[t - lag] + innovation, with its stationary variance from the start."""
    u = innovations.copy()
    u[:, :lag] /= np.sqrt(1 - tau**2)
    for t in range(lag, u.shape[1]):
        u[:, t] += tau * u[:, t - lag]
    return u


def bootstrap(
    y: Array, d1: float, d2: float, model: Model, replications: int, rng: np.random.Generator
) -> Array:
    """Draws of R under the null, from the centred innovations resampled with replacement.

    Differencing undoes integration exactly, and R ignores the regression's coefficients, so
    each draw of u goes straight to the regression, which like the autoregression is refitted.
    """
    n, lag = len(y), model.lag
    model.check_length(n)
    score, u = Score(n, model), disturbances(y, d1, d2, model)
    regressors = difference(model.regressors(n), d1, d2, model.period)
    tau = float(score.coefficient(power(u))) if lag else 0.0
    innovations = u[lag:] - tau * u[:-lag] if lag else u
    innovations = innovations - innovations.mean()
    draws, block = [], max(1, 2**18 // n)
    for done in range(0, replications, block):
        drawn = rng.choice(innovations, (min(block, replications - done), n))
        drawn = _autoregress(drawn, tau, lag) if lag else drawn
        draws.append(score.statistic(power(residuals(drawn, regressors))))
    return np.concatenate(draws)
