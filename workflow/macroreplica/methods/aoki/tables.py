"""A fit's results as labelled tables."""

from collections.abc import Sequence
from statistics import NormalDist

import numpy as np
import pandas as pd

from macroreplica.methods.aoki.estimate import Fit
from macroreplica.methods.aoki.riccati import SOLVERS, CovarianceModel, Inadmissible
from macroreplica.methods.arrays import Array
from macroreplica.methods.calendar import following
from macroreplica.methods.diagnostics import autocorrelations


def _table(values: Array, name: str, rows: Sequence[object], columns: list[str]) -> pd.DataFrame:
    return pd.DataFrame(values, pd.Index(rows, name=name), columns)


def state_names(count: int) -> list[str]:
    return [f"state{i + 1}" for i in range(count)]


def matrices(fit: Fit, names: list[str]) -> dict[str, pd.DataFrame]:
    """In the units of the model. Omega and Pi are left out where the fit has none."""
    model, states = fit.model, state_names(len(fit.model.A))
    Omega = fit.covariances.Omega if fit.covariances else None
    shapes = {
        "A": (model.A, "state", states, states),
        "G": (model.G, "state", states, names),
        "C": (model.C, "series", names, states),
        "Omega": (Omega, "state", states, names),
        "Pi": (fit.Pi, "state", states, states),
        "Delta_e": (model.Delta_e, "series", names, names),
        "Delta_0": (fit.y.T @ fit.y / len(fit.y), "series", names, names),
        "initial_state": (fit.first_state[:, None], "state", states, ["value"]),
    }
    return {
        key: _table(values, label, rows, columns)
        for key, (values, label, rows, columns) in shapes.items()
        if values is not None
    }


def singular_values(fit: Fit) -> pd.DataFrame:
    values = fit.singular_values
    order = pd.RangeIndex(1, len(values) + 1, name="order")
    shares = {"ratio": values / values[0], "cumulative_share": values.cumsum() / values.sum()}
    return pd.DataFrame({"value": values, **shares, "kept": order <= len(fit.model.A)}, order)


def statistics(errors: Array, names: list[str]) -> pd.DataFrame:
    """The mean error, the mean absolute error, the mean squared error and its root."""
    square = np.mean(errors**2, axis=0)
    values = np.array([errors.mean(axis=0), np.abs(errors).mean(axis=0), square, np.sqrt(square)])
    return _table(values, "statistic", ["AVERAGE", "MAD", "FPE", "RMSE"], names)


def residual_autocorrelations(errors: Array, names: list[str], lags: int) -> pd.DataFrame:
    values = np.column_stack([autocorrelations(column, lags) for column in errors.T])
    return _table(values, "lag", range(1, lags + 1), names)


def _by_series(periods: pd.Index, names: list[str], **columns: Array) -> pd.DataFrame:
    stacked = {heading: values.T.ravel() for heading, values in columns.items()}
    index = periods[np.tile(np.arange(len(periods)), len(names))]
    return pd.DataFrame({"series": np.repeat(names, len(periods)), **stacked}, index)


def fitted(fit: Fit, periods: pd.Index, names: list[str], size: float) -> pd.DataFrame:
    """In-sample one-step forecasts with their intervals, in the units of the data."""
    observed, errors = fit.mean + fit.y * fit.scale, fit.errors()
    reach = NormalDist().inv_cdf(1 - size / 2) * fit.forecast(1)[1]
    mean = observed - errors
    return _by_series(
        periods, names, observed=observed, forecast=mean, low=mean - reach, high=mean + reach
    )


def estimates(
    fit: Fit, periods: pd.Index, names: list[str], lags: int, size: float
) -> dict[str, pd.DataFrame]:
    """All the tables that concern the sample itself."""
    errors = fit.errors()
    return {
        "singular_values": singular_values(fit),
        **matrices(fit, names),
        "statistics": statistics(errors, names),
        "autocorrelations": residual_autocorrelations(errors, names, lags),
        "fitted": fitted(fit, periods, names, size),
    }


def forecasts(fit: Fit, frame: pd.DataFrame, horizon: int, size: float) -> pd.DataFrame:
    periods = following(frame.index, horizon)
    mean, error = fit.forecast(horizon)
    reach = NormalDist().inv_cdf(1 - size / 2) * error
    return _by_series(
        periods, list(frame), forecast=mean, se=error, low=mean - reach, high=mean + reach
    )


def arma(fit: Fit, names: list[str]) -> pd.DataFrame:
    """One row per lag and equation: phi, then that row of Theta."""
    phi, theta = fit.model.arma()
    lags = np.repeat(np.arange(1, len(phi) + 1), len(names))
    table = _table(np.vstack(list(theta)), "lag", list(lags), [f"ma_{name}" for name in names])
    table.insert(0, "ar", np.repeat(phi, len(names)))
    table.insert(0, "series", names * len(phi))
    return table


def riccati(covariances: CovarianceModel) -> pd.DataFrame:
    """What each solver makes of the equation, and the spectral density that decides it."""
    outcomes, solutions = {}, []
    for name, solve in SOLVERS.items():
        try:
            solutions.append(solve(covariances))
            outcomes[name] = "solved"
        except Inadmissible as error:
            outcomes[name] = str(error)
    if len(solutions) == 2:
        outcomes["largest gap between their Pi"] = f"{np.ptp(solutions, axis=0).max():.0e}"
    outcomes["least eigenvalue of the spectral density"] = f"{covariances.lowest_spectrum():.3g}"
    return pd.DataFrame({"outcome": outcomes}).rename_axis("check")
