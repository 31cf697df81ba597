"""The forms of the test that are run on every series, and ways to have computed Table 1.

Each reading changes one thing in equation 7. Their list was fixed before any distance from Table 1
was computed, but with the table in view: it barely moves with d1, which suggested
``seasonal-score`` and ``ar1``.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.methods.robinson.model import Model
from macroreplica.methods.robinson.point import disturbances, statistic
from macroreplica.methods.robinson.score import Score, power, quadratic_form
from macroreplica.papers.ipi.layout import PERIOD

# The first three are the paper's, and have no intercept.
MODELS = {
    "equation7": Model(PERIOD),
    "ar1": Model(PERIOD, "ar1"),
    "seasonal-ar1": Model(PERIOD, "seasonal-ar1"),
    "intercept": Model(PERIOD, intercept=True),
    "intercept-ar1": Model(PERIOD, "ar1", intercept=True),
    "intercept-seasonal-ar1": Model(PERIOD, "seasonal-ar1", intercept=True),
    "trend": Model(PERIOD, intercept=True, trend=True),
    "dummies": Model(PERIOD, seasonal_dummies=True),
}
PLAIN, INTERCEPT = MODELS["equation7"], MODELS["intercept"]
LIMIT_OF_A = np.pi**2 / 6 * np.array([[1, 1 / 12], [1 / 12, 1]])


class Reading(NamedTuple):
    change: str
    statistic: Callable[[Array, float, float], Array]  # of rows of logarithms, d1 and d2


def _of(transform: Callable[[Array], Array]) -> Callable[[Array, float, float], Array]:
    return lambda y, d1, d2: statistic(transform(y), d1, d2, PLAIN)


def _with(model: Model) -> Callable[[Array, float, float], Array]:
    return lambda y, d1, d2: statistic(y, d1, d2, model)


def score_parts(y: Array, d1: float, d2: float) -> tuple[Array, Array]:
    return Score(y.shape[-1], PLAIN).parts(power(disturbances(y, d1, d2, PLAIN)))


def _drop_start(y: Array, d1: float, d2: float) -> Array:
    u = disturbances(y, d1, d2, PLAIN)[..., 13:]
    return Score(u.shape[-1], PLAIN).statistic(power(u))


def _wide_poles(y: Array, d1: float, d2: float) -> Array:
    score = Score(y.shape[-1], PLAIN, wide_poles=True)
    return score.statistic(power(disturbances(y, d1, d2, PLAIN)))


def _limit_matrix(y: Array, d1: float, d2: float) -> Array:
    return y.shape[-1] * quadratic_form(score_parts(y, d1, d2)[0], LIMIT_OF_A)


def _seasonal_score(y: Array, d1: float, d2: float) -> Array:
    a, matrix = score_parts(y, d1, d2)
    return y.shape[-1] * a[..., 1] ** 2 / matrix[1, 1]


READINGS = {
    "equation7": Reading("None: equation 7 as printed", _with(PLAIN)),
    "drop-start": Reading("Start-up: the first 13 differenced values dropped", _drop_start),
    "first-value": Reading("Start-up: the first value subtracted", _of(lambda y: y - y[..., :1])),
    "demeaned": Reading(
        "Mean: subtracted before differencing", _of(lambda y: y - y.mean(-1, keepdims=True))
    ),
    "intercept": Reading("Mean: an intercept", _with(INTERCEPT)),
    "trend": Reading("Mean: intercept and trend", _with(MODELS["trend"])),
    "wide-poles": Reading("Frequencies: the poles' neighbours left out too", _wide_poles),
    "half-circle": Reading(
        "Frequencies: every sum stops at pi, which doubles R",
        lambda y, d1, d2: 2 * statistic(y, d1, d2, PLAIN),
    ),
    "levels": Reading("Scale: the index, not its logarithm", _of(np.exp)),
    "limit-matrix": Reading("Scale: A replaced by its limit", _limit_matrix),
    "square-root": Reading(
        "Scale: the square root of R", lambda y, d1, d2: np.sqrt(statistic(y, d1, d2, PLAIN))
    ),
    "seasonal-score": Reading("Score: its seasonal element alone", _seasonal_score),
    "ar1": Reading("Disturbances: AR(1)", _with(MODELS["ar1"])),
    "seasonal-ar1": Reading("Disturbances: seasonal AR(1)", _with(MODELS["seasonal-ar1"])),
}
