"""A structural time series model of any annual, quarterly or monthly series."""

from collections.abc import Mapping, Sequence
from statistics import NormalDist
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.analyses import options as check
from macroreplica.analyses.result import Analysis
from macroreplica.analyses.structural import text as report
from macroreplica.methods.calendar import dated, one_series, per_year, period_of
from macroreplica.methods.structural.detection import stepwise
from macroreplica.methods.structural.estimate import Optimum, maximise
from macroreplica.methods.structural.model import StructuralModel, Variation
from macroreplica.methods.structural.parameters import Intervention
from macroreplica.methods.structural.results import Residuals, StructuralResults
from macroreplica.methods.structural.tables import paths, residual_tests
from macroreplica.runtime.errors import InputError

HORIZONS, LAGS = {1: 5, 4: 8, 12: 24}, {1: 10, 4: 12, 12: 24}  # by periods in a year
FEWEST_RESIDUALS = 12
MAX_HORIZON, MAX_STARTS, MAX_DETECTED = 1000, 1000, 20


def structural(
    data: pd.Series | pd.DataFrame,
    *,
    log: bool = False,
    level: Variation = "stochastic",
    slope: Variation | None = "stochastic",
    cycle: bool = False,
    seasonal: bool = True,
    interventions: Mapping[str, Sequence[Any]] | None = None,
    horizon: int | None = None,
    lags: int | None = None,
    residuals: Residuals = "recursive",
    threshold: float = 3.0,
    size: float = 0.05,
    starts: int = 48,
) -> Analysis:
    """Split a series into trend, cycle, seasonal and irregular; check the model and forecast.

    ``data`` is indexed by periods, dates or years, and may have gaps. ``log`` models its
    logarithm. ``level`` and ``slope`` are "stochastic" or "fixed", and ``slope=None`` leaves the
    slope out. ``seasonal`` applies to quarterly and monthly series. ``interventions`` lists
    periods by kind, as in ``{"outlier": [1913], "level": [1899], "slope": []}``; others whose
    t-value would pass ``threshold`` are reported, not added. ``horizon`` periods are forecast,
    with bands that cover ``1 - size``. docs/structural.md has the details.
    """
    check.whole(1, MAX_HORIZON, **check.given(horizon=horizon))
    check.whole(1, MAX_STARTS, starts=starts)
    check.whole(**check.given(lags=lags))
    check.one_of((True, False), log=log, cycle=cycle, seasonal=seasonal)
    check.one_of(("gls", "recursive"), residuals=residuals)
    check.between(0, np.inf, threshold=threshold)
    check.between(0, 1, size=size)
    observed = dated(one_series(data))
    if log and (observed <= 0).any():
        at = (observed <= 0).idxmax()
        raise InputError(f"log: the value in {at} is {observed[at]:g}, which has no logarithm")
    y, frequency = np.log(observed) if log else observed, per_year(observed.index)
    events, season = _events(interventions, y.index), frequency if seasonal else 1

    def build(values: pd.Series, more: Sequence[Intervention] = ()) -> StructuralModel:
        return StructuralModel(
            values,
            level=level,
            slope=slope,
            cycle=cycle,
            seasonal=season if season > 1 else None,
            interventions=[*events, *more],
        )

    model = build(y)
    spare = model.n - len(model.names)
    if spare < FEWEST_RESIDUALS:
        needed = len(model.names) + FEWEST_RESIDUALS
        raise InputError(f"the model and its tests need {needed} values; there are {model.n}")
    lags = lags or min(LAGS[frequency], spare // 2 + 1)
    if not model.hyperparameter_count <= lags < spare:
        raise InputError(f"lags is {lags}; use {model.hyperparameter_count} to {spare - 1}")
    optima = maximise(model, starts)
    best, horizon = optima[0].parameters, horizon or HORIZONS[frequency]
    results = StructuralResults(model, best)
    components = paths(results, residuals)
    # Chow's test predicts as many residuals as are forecast, but at most a third of them.
    recent = len(y.loc[components.residual.dropna().index[-min(horizon, spare // 3)] :])
    tests = residual_tests(components.residual, lags, model.hyperparameter_count, recent)
    longer = y.reindex(pd.period_range(y.index[0], y.index[-1] + horizon, name="period"))
    unseen = _unseen(StructuralResults(build(longer), best), size, log)
    most = min(MAX_DETECTED, spare // 4)
    found = stepwise(lambda more: StructuralResults(build(y, more), best), threshold, most)
    tables = {
        "hyperparameters": _hyperparameters(model, optima[0]),
        "interventions": results.coefficients().rename_axis("term"),
        "diagnostics": pd.DataFrame(
            [(key, t.name, t.null, t.statistic, t.pvalue) for key, t in tests.items()],
            columns=["row", "test", "null", "statistic", "pvalue"],
        ).set_index("row"),
        "detected": pd.DataFrame(
            [(event.name, event.kind, str(event.at), t) for event, t in found.items()],
            columns=["term", "kind", "period", "t"],
        ).set_index("term"),
        "forecasts": unseen.iloc[-horizon:].rename(columns={"estimate": "forecast"}),
        "gaps": unseen.iloc[:-horizon],
        "final_state": results.final_state().rename_axis("state"),
        "optima": _optima(model, optima),
        "components": components,
    }
    settings = report.Settings(log, size, threshold, lags, recent, most)
    return report.describe(observed, tables, settings)


def _events(interventions: Any, index: pd.PeriodIndex) -> list[Intervention]:
    given = {} if interventions is None else interventions
    if not isinstance(given, Mapping) or not all(map(pd.api.types.is_list_like, given.values())):
        raise InputError(
            f"interventions must list periods by kind, like {{'level': ['{index[-1]}']}}"
        )
    try:
        return [Intervention(kind, period_of(at, index)) for kind in given for at in given[kind]]
    except InputError as error:
        raise InputError(f"interventions: {error}") from None


def _estimates(model: StructuralModel, optimum: Optimum) -> dict[str, float]:
    cycle = ("damping", "frequency", "period") if model.has_cycle else ()
    return {name: getattr(optimum.parameters, name) for name in (*model.variances, *cycle)}


def _hyperparameters(model: StructuralModel, best: Optimum) -> pd.DataFrame:
    table = pd.Series(_estimates(model, best)).rename_axis("parameter").to_frame("estimate")
    return table.assign(boundary=table.index.isin(best.boundary))


def _optima(model: StructuralModel, optima: list[Optimum]) -> pd.DataFrame:
    rows = [
        {"loglikelihood": end.loglikelihood, **_estimates(model, end)}
        | {"starts": end.starts, "converged": end.converged}
        for end in optima
    ]
    return pd.DataFrame(rows, index=pd.RangeIndex(1, len(rows) + 1, name="rank"))


def _unseen(results: StructuralResults, size: float, log: bool) -> pd.DataFrame:
    """The missing values and their bands in the series' units; ``rmse`` stays in the model's."""
    missing = results.predict_missing()
    rmse = np.sqrt(missing.variance)
    centre, reach = missing.prediction, NormalDist().inv_cdf(1 - size / 2) * rmse
    table = pd.DataFrame({"estimate": centre, "low": centre - reach, "high": centre + reach})
    with np.errstate(over="ignore"):  # a band that is far enough ahead has no finite end
        return (np.exp(table) if log else table).assign(rmse=rmse)
