"""The test at every pair of orders on a grid, as one batched computation.

The differenced series is linear in the coefficients of (1 - L)^d1, and these change so smoothly
with d1 that, to machine precision, hundreds of them are combinations of about fifteen vectors.
The same holds for d2. So only those few are convolved with the series and transformed, and the
transform at every point is a matrix product. Time grows as T log T; working memory does not grow
with the grid.
"""

from collections.abc import Iterator

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.methods.robinson.filters import convolve, fourier, weights
from macroreplica.methods.robinson.model import Model, residuals
from macroreplica.methods.robinson.score import Score
from macroreplica.runtime.errors import InputError

BLOCK = 256  # values of an order that share a basis
CHUNK = 2**16  # numbers expanded at a time, so that they stay in the processor's cache
MOST_ORDERS = 4001


def orders(low: float, high: float, step: float) -> Array:
    """low, low + step, ... as far as high."""
    if not (step > 0 and low <= high and np.isfinite([low, high, step]).all()):
        raise InputError(f"no grid runs from {low} to {high} in steps of {step}")
    count = int((high - low) / step + 1e-9) + 1
    if count > MOST_ORDERS:
        raise InputError(
            f"steps of {step} from {low} to {high} are {count} orders; the most is {MOST_ORDERS}"
        )
    return np.round(low + step * np.arange(count), 10)


def _factor(d: Array, n: int, lag: int = 1) -> tuple[Array, Array]:
    """Loadings and a basis whose product is ``weights(d, n, lag)``, to rounding error."""
    coefficients = weights(d, n, lag)
    norms = np.linalg.norm(coefficients, axis=1, keepdims=True)
    left, values, right = np.linalg.svd(coefficients / norms, full_matrices=False)
    kept = values > values[0] * 4 * np.finfo(float).eps
    return norms * left[:, kept] * values[kept], right[kept]


def _transform(x: Array) -> Array:
    """The Fourier transform as real and imaginary parts in turn, scaled so that inner products
    are proportional to those of the series. Least squares can then be done after it."""
    transform = fourier(x)
    transform[..., 0] /= np.sqrt(2)
    if x.shape[-1] % 2 == 0:
        transform[..., -1] /= np.sqrt(2)
    return transform.view(float)


def _seasonal(x: Array, d2: Array, period: int, shared: int) -> Iterator[Array]:
    """The transform of (1 - L^period)^d x for each d in d2, of which ``shared`` have one basis."""
    for start in range(0, len(d2), shared):
        loadings, basis = _factor(d2[start : start + shared], x.shape[-1], period)
        transforms = np.array([_transform(convolve(x, vector)) for vector in basis])
        for row in loadings:
            yield (row @ transforms.reshape(len(basis), -1)).reshape(transforms.shape[1:])


def _statistics(loadings: Array, transforms: Array, score: Score) -> Array:
    """R for each row of loadings, from transforms by basis vector, variable and frequency."""
    rank, variables, width = transforms.shape
    expanded = (loadings @ transforms.reshape(rank, -1)).reshape(-1, variables, width)
    u = residuals(expanded[:, 0], expanded[:, 1:])
    u *= u
    power = u[:, ::2] + u[:, 1::2]
    if score.n % 2 == 0:
        power[:, -1] *= 2  # undoes the scaling; frequency zero enters no sum
    return score.statistic(power)


def grid(y: Array, d1: Array, d2: Array, model: Model) -> Array:
    """R with a row for each d1 and a column for each d2."""
    n = len(y)
    model.check_length(n)
    score, regressors = Score(n, model), model.regressors(n)
    # R ignores any multiple of the regressors in y, and is more accurate without it.
    variables = np.vstack([residuals(y, regressors), regressors])
    rows = max(1, CHUNK // variables.size)
    found = np.empty((len(d1), len(d2)))
    shared = BLOCK if variables.size < CHUNK // 2 else 1  # a long series has no room for a basis
    for start in range(0, len(d1), BLOCK):
        loadings, basis = _factor(d1[start : start + BLOCK], n)
        long_run = convolve(variables, basis[:, None])
        block = found[start : start + BLOCK]
        for column, transforms in enumerate(_seasonal(long_run, d2, model.period, shared)):
            for row in range(0, len(loadings), rows):
                chunk = slice(row, row + rows)
                block[chunk, column] = _statistics(loadings[chunk], transforms, score)
    return found
