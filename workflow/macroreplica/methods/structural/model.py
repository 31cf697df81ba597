"""A structural model in state space form (Harvey 1989, chapter 2)::

    y[t] = level[t] + cycle[t] + seasonal[t] + x[t] d + irregular[t]
    level[t] = level[t-1] + slope[t-1] + eta[t]
    slope[t] = slope[t-1] + zeta[t]

The cycle is a damped rotation of two states, started from its stationary distribution. The
seasonal is trigonometric, with one variance. The first level, slope and seasonal states and
the coefficients ``d`` are diffuse.
"""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Literal

import numpy as np
import pandas as pd

from macroreplica.methods.arrays import Array, pseudo_inverse
from macroreplica.methods.kalman import Systems, likelihood_terms
from macroreplica.methods.recursive import new_directions
from macroreplica.methods.structural.likelihood import paired_terms
from macroreplica.methods.structural.parameters import VARIANCES, Hyperparameters, Intervention
from macroreplica.methods.structural.systems import DAMPING, accumulate, matrices, to_point
from macroreplica.runtime.errors import InputError

Variation = Literal["stochastic", "fixed"]
Terms = Callable[[Array], tuple[Array, Array]]
JointTerms = Callable[[Array, Array], tuple[Array, Array]]


class StructuralModel:
    """A series with the components chosen for it. The irregular is always present.

    ``y`` has one row per period, with NaN where a value is missing. A ``fixed`` level or slope
    has variance zero; ``slope=None`` leaves the slope out. ``seasonal`` is the number of
    periods in a year. ``regressors`` has the index of ``y``. ``cycle_period`` bounds the search.
    """

    def __init__(
        self,
        y: pd.Series,
        *,
        level: Variation = "stochastic",
        slope: Variation | None = "stochastic",
        cycle: bool = False,
        seasonal: int | None = None,
        interventions: Sequence[Intervention] = (),
        regressors: pd.DataFrame | None = None,
        fixed_seasonal: bool = False,
        cycle_period: tuple[float, float] | None = None,
    ) -> None:
        if level not in ("stochastic", "fixed") or slope not in ("stochastic", "fixed", None):
            raise InputError(f"level and slope are stochastic or fixed, not {level!r}, {slope!r}")
        if seasonal is not None and seasonal < 2:
            raise InputError(f"the seasonal period is {seasonal}; it must be at least 2")
        self.y = y.astype(float)
        if not y.index.is_unique or not y.index.is_monotonic_increasing:
            raise InputError("the periods of the series must be distinct and in rising order")
        if np.isinf(self.y.to_numpy()).any():
            raise InputError(f"the series is infinite at {np.isinf(self.y).idxmax()}")
        self.observed: Array = ~np.isnan(self.y.to_numpy())
        self.n, self.has_cycle = int(self.observed.sum()), cycle
        self.band = cycle_period and (2 * np.pi / cycle_period[1], 2 * np.pi / cycle_period[0])
        moving = seasonal is not None and not fixed_seasonal
        free = (True, level == "stochastic", slope == "stochastic", cycle, moving)
        self.variances = tuple(name for name, on in zip(VARIANCES, free, strict=True) if on)
        self._has_regressors = regressors is not None
        self._lay_out_states(slope is not None, seasonal)
        self._lay_out_coefficients(interventions, regressors)
        self._check_identified()

    def _lay_out_states(self, slope: bool, seasonal: int | None) -> None:
        components = ["level"] + ["slope"] * slope + ["cycle"] * (2 * self.has_cycle)
        first_seasonal = len(components)
        components += ["seasonal"] * (seasonal - 1 if seasonal else 0)
        m = len(components)
        self.components = np.array(components)
        self._owners = np.array([VARIANCES.index(name) for name in components])
        self._base, z = np.eye(m), np.eye(m)[0]
        if slope:
            self._base[0, 1] = 1
        if self.has_cycle:
            z[components.index("cycle")] = 1
        for harmonic, i in enumerate(range(first_seasonal, m, 2), start=1):
            angle = 2 * np.pi * harmonic / (m - first_seasonal + 1)
            rotation = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
            self._base[i : i + 2, i : i + 2] = rotation[: m - i, : m - i]  # one state at pi
            z[i] = 1
        self.design = np.tile(z, (len(self.y), 1))
        pairs = [0, *[-1] * (not slope), *range(1, m)]
        self._pairs = (*pairs, *[-1] * (len(pairs) % 2))

    def _pulse(self, state: int, start: int) -> Array:
        """The path of the state after a unit pulse in one of its elements."""
        path = np.zeros(self.design.shape)
        path[start, state] = 1
        return accumulate(path, self._base)

    def dummy(self, event: Intervention, position: int) -> tuple[Array, Array]:
        """An intervention's effect on the states, and on the series."""
        if event.kind == "outlier":
            return np.zeros(self.design.shape), 1.0 * (np.arange(len(self.y)) == position)
        if event.kind not in self.components:
            raise InputError(f"{event.name} needs a model with a slope")
        path = self._pulse(list(self.components).index(event.kind), position)
        return path, path @ self.design[0]

    def _lay_out_coefficients(
        self, interventions: Sequence[Intervention], regressors: pd.DataFrame | None
    ) -> None:
        """Set ``columns`` (W), their ``names``, and their ``effects`` on the state."""
        index, components = self.y.index, list(self.components)
        if not len(index):
            raise InputError("the series is empty")
        diffuse = np.flatnonzero(self.components != "cycle")
        self.diffuse_states = len(diffuse)
        self.names = [f"initial {components[i]}" for i in diffuse]
        paths = [self._pulse(int(i), 0) for i in diffuse]
        columns = [path @ self.design[0] for path in paths]
        for event in interventions:
            at = index.get_loc(event.at) if event.at in index else None
            if not isinstance(at, int | np.integer):
                raise InputError(f"{event.name} is not a period of {index[0]} to {index[-1]}")
            self.names.append(event.name)
            path, column = self.dummy(event, int(at))
            paths.append(path)
            columns.append(column)
        for name, values in regressors.reindex(index).items() if regressors is not None else ():
            if not np.isfinite(values).all():
                raise InputError(f"regressor {name} has no value at {np.isfinite(values).idxmin()}")
            self.names.append(str(name))
            paths.append(np.zeros(self.design.shape))
            columns.append(values.to_numpy())
        self.effects, self.columns = np.stack(paths, axis=-1), np.column_stack(columns)

    def _check_identified(self) -> None:
        needed = len(self.names) + self.hyperparameter_count + 1
        if self.n < needed:
            raise InputError(f"the model needs {needed} values; there are {self.n}")
        for name, new in zip(
            self.names, new_directions(self.columns[self.observed].T)[0], strict=True
        ):
            if not new:
                raise InputError(
                    f"{name} cannot be estimated: on the observed periods it is zero, or a "
                    "combination of the trend and the terms before it"
                )

    @property
    def hyperparameter_count(self) -> int:
        return len(self.variances) + 2 * self.has_cycle

    @cached_property
    def _inverse(self) -> Array:
        return pseudo_inverse(self.columns[self.observed])

    def data(self, y: Array | None = None) -> tuple[Array, Array]:
        """Return ``[W, y - W b]`` and the OLS estimate ``b``, for the series or another like it.

        The likelihood is the same as for ``y``, without the digits lost to a large mean.
        """
        y = self.y.to_numpy() if y is None else y
        ols = self._inverse @ y[self.observed]
        rest = np.where(self.observed, y - self.columns @ ols, np.nan)
        return np.ascontiguousarray(np.column_stack([self.columns, rest])), ols

    def point(self, parameters: Hyperparameters) -> Array:
        for name in VARIANCES:
            if getattr(parameters, name) and name not in self.variances:
                raise InputError(f"the model has no {name} variance, but one was given")
        return to_point(parameters)

    def systems(self, points: Array) -> Systems:
        return Systems(*matrices(points, self._base, self._owners))

    @cached_property
    def _diffuse(self) -> tuple[Array, Array, float]:
        """The periods that first identify a coefficient, their gains, and their ``sum log f``.

        With q the unit vector in the new direction of the row w, the diffuse part of f is
        ``(w q)^2`` and the gain is ``effects q / (w q)``.
        """
        first, basis = new_directions(self.columns * self.observed[:, None])
        lengths = (self.columns[first] * basis).sum(axis=1)
        gains = np.zeros(self.design.shape)
        gains[first] = np.einsum("tik,tk->ti", self.effects[first], basis / lengths[:, None])
        return first, gains, 2 * float(np.log(lengths).sum())

    def joint_terms(self, data: Sequence[Array]) -> JointTerms:
        """``kalman.likelihood_terms`` of several series, each as the first result of ``data``.

        It is a function of points of unit scale, and of which series each point is for.
        """

        def general(points: Array, which: Array) -> tuple[Array, Array]:
            found = np.empty((2, len(points)))
            for k in np.unique(which):
                systems = self.systems(points[which == k])
                found[:, which == k] = likelihood_terms(data[k], self.design, systems)
            return found[0], found[1]

        if self._has_regressors:  # they are no part of the state, so they need their columns
            return general
        rests = np.where(self.observed, [each[:, -1] for each in data], 0)
        first, gains, constant = self._diffuse

        def paired(points: Array, which: Array) -> tuple[Array, Array]:
            systems = matrices(points, self._base, self._owners)
            log_determinant, squares = paired_terms(
                self._pairs, rests, which, self.observed, first, gains, *systems
            )
            return log_determinant + constant, squares

        return paired

    def terms(self, y: Array | None = None) -> Terms:
        """The same for one series, as a function of the points alone."""
        joint = self.joint_terms([self.data(y)[0]])
        return lambda points: joint(points, np.zeros(len(points), dtype=int))

    @cached_property
    def _own_terms(self) -> Terms:
        return self.terms()

    def loglikelihood(self, parameters: Hyperparameters, y: Array | None = None) -> float:
        """The exact diffuse log-likelihood (Durbin and Koopman 2012, section 7.2)."""
        point = self.point(parameters)
        scale = sum(point[:DAMPING].tolist())
        point[:DAMPING] /= scale
        log_determinant, squares = (self._own_terms if y is None else self.terms(y))(point[None])
        constant = self.n * math.log(2 * math.pi) + (self.n - len(self.names)) * math.log(scale)
        return -float(constant + log_determinant[0] + squares[0] / scale) / 2

    def simulate(self, parameters: Hyperparameters, rng: np.random.Generator) -> Array:
        """Draw a series with this one's gaps and all diffuse terms at zero.

        Estimates of the hyperparameters do not depend on the values of those terms.
        """
        transition, noise, _, initial = (s[0] for s in self.systems(self.point(parameters)[None]))
        states = rng.standard_normal(self.design.shape)
        states[0] *= np.sqrt(np.diag(initial)) * (self.components == "cycle")
        states[1:] *= np.sqrt(np.diag(noise))
        states = accumulate(states, transition)
        irregular = np.sqrt(parameters.irregular) * rng.standard_normal(len(states))
        return np.where(self.observed, states @ self.design[0] + irregular, np.nan)
