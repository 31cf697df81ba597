"""Everything that follows from a structural model at given hyperparameters."""

from typing import Literal

import numpy as np
import pandas as pd

from macroreplica.methods.arrays import Array
from macroreplica.methods.kalman import run_filter
from macroreplica.methods.recursive import recursive_errors
from macroreplica.methods.smoother import smooth, t_values
from macroreplica.methods.structural.model import StructuralModel
from macroreplica.methods.structural.parameters import Hyperparameters, Kind

Residuals = Literal["gls", "recursive"]


def _table(estimate: Array, variance: Array, names: list[str]) -> pd.DataFrame:
    rmse = np.sqrt(variance)
    values = np.column_stack([estimate, rmse, estimate / np.where(rmse > 0, rmse, np.nan)])
    return pd.DataFrame(values, names, ["estimate", "rmse", "t"])


class StructuralResults:
    """Smoothed estimates, residuals and predictions. Breaks count as part of the trend."""

    def __init__(self, model: StructuralModel, parameters: Hyperparameters) -> None:
        self.model, self.parameters = model, parameters
        systems = model.systems(model.point(parameters)[None])
        data, ols = model.data()
        self.filtered = run_filter(data, model.design, systems)
        self.transition = systems.transition[0]
        self.smoothed = smooth(
            self.filtered, model.columns, model.design, self.transition, model.effects
        )
        self._coefficients = self.smoothed.coefficients + ols
        self._states = self.smoothed.states + model.effects @ ols

    def coefficients(self) -> pd.DataFrame:
        """Estimate, r.m.s.e. and t-value of each intervention, then each regressor."""
        table = _table(self._coefficients, np.diag(self.smoothed.covariance), self.model.names)
        return table.iloc[self.model.diffuse_states :]

    def final_state(self) -> pd.DataFrame:
        """Estimate, r.m.s.e. and t-value of each state in the last period."""
        components = list(self.model.components)
        names = [
            name + (f"_{components[:i].count(name) + 1}" if name in components[:i] else "")
            for i, name in enumerate(components)
        ]
        return _table(self._states[-1], self.smoothed.state_variances[-1], names)

    def _components(self) -> dict[str, Array]:
        model, out = self.model, {}
        for name in dict.fromkeys(model.components):
            loading = (model.components == name) * (1 if name == "slope" else model.design[0])
            out[str(name)] = self._states @ loading
        outside_state = ~model.effects.any(axis=(0, 1))
        out["regression"] = model.columns @ (self._coefficients * outside_state)
        out["irregular"] = model.y.to_numpy() - self._states @ model.design[0] - out["regression"]
        return out

    def components(self) -> pd.DataFrame:
        """Smoothed components. All but the slope add up to the series."""
        return pd.DataFrame(self._components(), self.model.y.index)

    @property
    def kinds(self) -> list[Kind]:
        """Of intervention, in the order of the smoother's first scores."""
        sloped = "slope" in self.model.components
        return ["outlier", "level", "slope"] if sloped else ["outlier", "level"]

    def auxiliary_residuals(self) -> pd.DataFrame:
        """For each period, the t-value of an added outlier, level break and slope break there."""
        found = t_values(self.smoothed.scores, self.smoothed.information, self.smoothed.floor)
        return pd.DataFrame(found[:, : len(self.kinds)], self.model.y.index, self.kinds)

    def one_step(self, residuals: Residuals = "gls") -> pd.DataFrame:
        """One-step predictions, their variances and the standardised residuals.

        ``gls`` takes the coefficients of interventions and regressors as known, at their
        full-sample estimates, and loses one period per diffuse state. ``recursive`` learns
        them as it goes and loses one more period per coefficient, the one in which it first
        acts; these residuals are exactly independent.
        """
        model, seen = self.model, self.model.observed
        learned = {"gls": model.diffuse_states, "recursive": len(model.names)}[residuals]
        white = self.filtered.errors[seen]
        y = white[:, -1] - white[:, learned:-1] @ self.smoothed.coefficients[learned:]
        errors, inflation = recursive_errors(y, white[:, :learned], model.columns[seen, :learned])
        variances = self.filtered.variances[seen]
        table = np.full((3, len(seen)), np.nan)
        table[0, seen] = model.y.to_numpy()[seen] - errors * np.sqrt(variances)
        table[1:, seen] = variances * inflation, errors / np.sqrt(inflation)
        return pd.DataFrame(table.T, model.y.index, ["prediction", "variance", "residual"])

    def prediction_variance(self) -> float:
        """The last one-step variance, given the coefficients."""
        return float(self.one_step().variance.dropna().iloc[-1])

    def predict_missing(self) -> pd.DataFrame:
        """The mean and variance of each missing value, given all the observed ones.

        With the last periods of the series set to NaN, these are its forecasts.
        """
        mean = sum(
            x for name, x in self._components().items() if name not in ("slope", "irregular")
        )
        variance = self.smoothed.signal_variances + self.parameters.irregular
        values, missing = np.column_stack([mean, variance]), ~self.model.observed
        return pd.DataFrame(
            values[missing], self.model.y.index[missing], ["prediction", "variance"]
        )

    def r_squared(self, variance: float) -> tuple[float, float]:
        """One minus a prediction error variance over that of the series, and of its differences.

        The second is negative when the model predicts worse than a random walk with drift.
        """
        y = self.model.y
        return 1 - variance / float(y.var()), 1 - variance / float(y.diff().var())
