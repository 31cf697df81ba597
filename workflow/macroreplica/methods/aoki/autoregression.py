"""Vector autoregressions by least squares, for Mittnik's procedure and as a rival.

statsmodels' VAR refuses a single series and is slow to import; the tests compare ours with it.
"""

import numpy as np

from macroreplica.methods.arrays import Array


def stacked_past(y: Array, lags: int) -> Array:
    """Rows (y[t-1], ..., y[t-lags]), from the first t that has them to the one after the last."""
    return np.hstack([y[lags - k : len(y) + 1 - k] for k in range(1, lags + 1)])


def autoregress(y: Array, lags: int) -> tuple[Array, Array]:
    """The matrices M[i] of y[t] = sum M[i] y[t-i] + e[t], and the residuals."""
    q, size = y.shape[1], np.linalg.norm(y, axis=0)
    past, weights = stacked_past(y, lags)[:-1], np.tile(size, lags)
    theta = np.linalg.lstsq(past / weights, y[lags:])[0] / weights[:, None]
    return theta.reshape(lags, q, q).transpose(0, 2, 1), y[lags:] - past @ theta


def schwarz_order(y: Array, most: int) -> int:
    """The order from 1 to ``most`` with the least BIC on a common sample.

    Orders that leave too few residuals for a covariance of full rank are not tried.
    """
    q = y.shape[1]
    most = max(1, min(most, (len(y) - q) // (q + 1)))
    n = len(y) - most

    # The orders are nested, so one triangular factor has the residuals' products of them all.
    rows = np.hstack([stacked_past(y, most)[:-1], y[most:]])
    last = np.asarray(np.linalg.qr(rows, mode="r"))[:, -q:]
    products = np.cumsum((last[:, :, None] * last[:, None])[::-1], axis=0)[::-1][q::q]
    penalties = np.arange(1, len(products) + 1) * q * q * np.log(n) / n
    return int(np.argmin(np.linalg.slogdet(products)[1] + penalties)) + 1


def var_forecast(y: Array, most: int, horizon: int) -> Array:
    """Forecasts from a VAR about the mean, of the order that BIC picks."""
    mean = y.mean(axis=0)
    path = list(y - mean)
    M = autoregress(y - mean, schwarz_order(y - mean, most))[0]
    for _ in range(horizon):
        path.append(sum(matrix @ path[-i] for i, matrix in enumerate(M, 1)))
    return mean + np.array(path[len(y) :])
