"""Regression with random-walk coefficients, on the Kalman core of :mod:`..kalman`::

    y[t] = x[t] a[t] + u[t],    u[t] ~ N(0, h);        a[t] = a[t-1] + v[t],    v[t] ~ N(0, Q)

``a[0]`` has the mean and covariance of the least squares estimate from the whole sample, as in
Hackl and Westlund (1996). That uses the data twice, so the bands are too narrow near Q = 0.
A diffuse start uses them once.
"""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from macroreplica.methods.arrays import Array, pseudo_inverse
from macroreplica.methods.ecm.batches import independent
from macroreplica.methods.ecm.newton import minimise
from macroreplica.methods.kalman import Filtered, Systems, likelihood_terms, run_filter
from macroreplica.methods.smoother import smooth
from macroreplica.runtime.errors import InputError

# Q = 0; Q = I; Q = h I; the same for regressors of unit mean square; any diagonal Q. In each case
# h is estimated.
Dispersion = Literal["zero", "absolute", "relative", "scaled", "diagonal"]


class Paths(NamedTuple):
    """Each is (n, k): a[t] given the data to t, given all data, and the latter's deviation."""

    filtered: Array
    smoothed: Array
    standard_errors: Array


class RandomWalkRegression:
    """The model of one sample. Its ``variances`` are h and then the diagonal of Q."""

    def __init__(self, y: Array, x: Array, diffuse: bool = False) -> None:
        self.x = np.array(x, dtype=float, order="C")
        n, k = self.x.shape
        if n <= k or not independent(self.x).all():
            raise InputError(f"{n} observations do not identify {k} starting coefficients")
        self.y, inverse = y, pseudo_inverse(self.x)
        self.start = inverse @ y
        # The core's state starts at zero, so it runs on the deviations from least squares.
        self.deviations = np.array(y - self.x @ self.start, dtype=float).reshape(n, 1)
        noise = float(np.square(self.deviations).sum()) / (n - k)
        if not noise > 1e-24 * np.mean(np.square(y)):
            raise InputError("constant coefficients fit exactly, so no variance can be estimated")
        self.diffuse = k * diffuse  # the number of diffuse terms
        self.data = np.hstack([self.x[:, : self.diffuse], self.deviations])
        self.start_covariance = noise * inverse @ inverse.T
        self.scales = noise / np.concatenate([[1], np.mean(self.x**2, axis=0)])

    def systems(self, variances: Array) -> Systems:
        unit = np.eye(self.x.shape[1])
        noise = variances[:, 1:, None] * unit
        transition = np.repeat(unit[None], len(variances), axis=0)
        return Systems(transition, noise, variances[:, 0].copy(), self.start_covariance + noise)

    def log_likelihood(self, variances: Array) -> Array:
        """At each set of variances (..., k + 1); minus infinity where the model is singular."""
        systems = self.systems(variances.reshape(-1, variances.shape[-1]))
        determinant, squares = likelihood_terms(self.data, self.x, systems)
        total = -(determinant + squares + len(self.x) * np.log(2 * np.pi)) / 2
        return np.where(np.isfinite(total), total, -np.inf).reshape(variances.shape[:-1])

    def starts(self) -> Array:
        """Roots of ``variances / scales``: all drifting little, some or much; then each alone.

        Short samples have several maxima, which differ in which coefficients drift.
        """
        n, k = self.x.shape
        together = [[1, *[1 / n] * k], [0.7, *[n**-0.5] * k], [0.1, *[0.5] * k]]
        alone = np.column_stack([np.full(k, 0.5), np.where(np.eye(k), 0.5, 0.01)])
        return np.vstack([together, alone])

    def fit(self, dispersion: Dispersion) -> "VaryingFit":
        """Maximise the likelihood. The search is over square roots, so a variance can reach 0."""
        k = self.x.shape[1]
        offset = np.array([0, *[dispersion == "absolute"] * k], dtype=float)
        if dispersion == "diagonal":
            loadings, starts = np.diag(self.scales), self.starts()
        else:
            loadings = self.scales[0] * np.array([[1, *[dispersion == "relative"] * k]])
            loadings = self.scales[None] if dispersion == "scaled" else loadings
            starts = np.array([[1.0], [0.1]])
        roots, cost, converged = minimise(
            lambda roots: -self.log_likelihood(offset + roots**2 @ loadings), starts
        )
        # Newton's steps approach a maximum at zero without landing on it.
        zeroed = np.where(np.eye(len(roots)), 0, roots)
        free = -self.log_likelihood(offset + zeroed**2 @ loadings) <= cost + 1e-9
        variances = offset + np.where(free, 0, roots) ** 2 @ loadings
        return VaryingFit(self, variances, float(self.log_likelihood(variances)), converged)


@dataclass(frozen=True)
class VaryingFit:
    model: RandomWalkRegression
    variances: Array
    log_likelihood: float
    converged: bool = True

    def _filter(self) -> tuple[Filtered, Array]:
        """One more period, unobserved: a random walk's prediction is its last filtered value."""
        model = self.model
        data = np.vstack([model.data, np.full(model.diffuse + 1, np.nan)])
        x = np.vstack([model.x, model.x[-1]])
        return run_filter(data, x, model.systems(self.variances[None])), x

    def _filtered_path(self, filtered: Filtered) -> Array:
        """With a diffuse start it is NaN until the data identify the coefficients."""
        path, k = self.model.start + filtered.means[1:, :, -1], self.model.diffuse
        if not k:
            return path
        white, sizes = filtered.errors[:-1], np.linalg.norm(filtered.errors[:, :k], axis=0)
        rows = white[:, :k] / sizes
        grams = np.cumsum(rows[..., None] * rows[:, None], axis=0)
        sums = np.cumsum(rows * white[:, k:], axis=0)
        start = (np.linalg.pinv(grams) @ sums[..., None]) / sizes[:, None]
        path += ((np.eye(k) - filtered.means[1:, :, :k]) @ start)[..., 0]
        return np.where(np.linalg.matrix_rank(grams)[:, None] == k, path, np.nan)

    def forecast(self, x: Array) -> Array:
        """``x[t] a[n|n]`` for later rows of regressors."""
        return x @ self._filtered_path(self._filter()[0])[-1]

    def paths(self) -> Paths:
        filtered, x = self._filter()
        (n, k), diffuse = x.shape, self.model.diffuse
        effects = np.broadcast_to(np.eye(k, diffuse), (n, k, diffuse))
        smoothed = smooth(filtered, x[:, :diffuse], x, np.eye(k), effects)
        return Paths(
            self._filtered_path(filtered),
            self.model.start + smoothed.states[:-1],
            np.sqrt(smoothed.state_variances[:-1]),
        )

    def pull_of_start(self) -> Array:
        """How far a diffuse start would move each first coefficient, in its standard errors."""
        free = RandomWalkRegression(self.model.y, self.model.x, diffuse=True)
        ours, theirs = self.paths(), replace(self, model=free).paths()
        return np.abs(theirs.smoothed[0] - ours.smoothed[0]) / ours.standard_errors[0]
