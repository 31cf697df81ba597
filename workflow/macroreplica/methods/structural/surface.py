"""The concentrated log-likelihood, in coordinates that need no bounds.

The common scale of the variances has a closed form and is concentrated out. Their shares are
written as angles on a sphere, so that a variance of exactly zero is an ordinary point.
"""

import math
from collections.abc import Sequence

import numpy as np
from numba import njit

from macroreplica.methods.arrays import Array
from macroreplica.methods.structural.model import StructuralModel
from macroreplica.methods.structural.parameters import VARIANCES, Hyperparameters
from macroreplica.methods.structural.systems import DAMPING, FREQUENCY, from_point
from macroreplica.runtime.errors import InputError

MAX_DAMPING = 0.9999


@njit(cache=True)
def _points(thetas: Array, free: Array, fixed_frequency: float) -> Array:
    """Unit-scale points from rows of angles: the shares', the damping's, then the frequency."""
    points = np.zeros((len(thetas), FREQUENCY + 1))
    k = len(free) - 1
    for b in range(len(thetas)):
        rest = 1.0
        for i in range(k):
            points[b, free[i]] = rest * np.sin(thetas[b, i]) ** 2
            rest *= np.cos(thetas[b, i]) ** 2
        points[b, free[k]] = rest
        if thetas.shape[1] > k:
            points[b, DAMPING] = MAX_DAMPING * abs(np.sin(thetas[b, k]))
            points[b, FREQUENCY] = fixed_frequency
        if thetas.shape[1] > k + 1:
            # A negative damping is half a turn more, so the search can pass through zero.
            angle = thetas[b, k + 1] + np.pi * (np.sin(thetas[b, k]) < 0)
            points[b, FREQUENCY] = abs((angle + np.pi) % (2 * np.pi) - np.pi)
        elif thetas.shape[1] > k:
            points[b, DAMPING] *= abs(np.sin(thetas[b, k]))  # smooth at zero
    return points


class Surface:
    """The concentrated log-likelihood of one or more series; None is the model's own.

    ``which`` gives, for each row of angles or points, the position of its series.
    """

    def __init__(
        self, model: StructuralModel, series: Sequence[Array | None], frequency: float | None
    ) -> None:
        self.model, self.frequency, self.count = model, frequency, len(series)
        prepared = [model.data(y) for y in series]
        for data, ols in prepared:
            if data[model.observed, -1].std() <= 1e-12 * np.abs(model.columns @ ols).max():
                raise InputError("the series is constant, or an exact sum of its trend and dummies")
        self.terms = model.joint_terms([data for data, _ in prepared])
        self.df = model.n - len(model.names)
        self.constant = model.n * math.log(2 * math.pi) + self.df * (1 - math.log(self.df))
        # The irregular comes last and takes what the others leave.
        self.free = np.array([VARIANCES.index(name) for name in reversed(model.variances)])

    def points(self, thetas: Array) -> Array:
        if not self.model.band or self.frequency is not None:
            return _points(thetas, self.free, self.frequency or 0.0)
        low, high = self.model.band  # the last angle crosses it between 0 and pi
        points = _points(np.ascontiguousarray(thetas[:, :-1]), self.free, 0.0)
        points[:, FREQUENCY] = np.minimum(low + (high - low) * np.sin(thetas[:, -1] / 2) ** 2, high)
        return points

    def values(self, points: Array, which: Array) -> Array:
        """The log-likelihood at each point, at the best scale."""
        log_determinant, squares = self.terms(points, which)
        return (self.constant + log_determinant + self.df * np.log(squares)) / -2

    def heights(self, thetas: Array, which: Array) -> Array:
        return self.values(self.points(thetas), which)

    def scaled(self, points: Array, which: Array) -> list[Hyperparameters]:
        """Each point at its best scale."""
        scales = np.ones(points.shape)
        scales[:, :DAMPING] = self.terms(points, which)[1][:, None] / self.df
        return [from_point(point) for point in points * scales]
