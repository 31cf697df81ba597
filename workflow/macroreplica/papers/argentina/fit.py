"""All maximum likelihood fits of one source: ``fits.csv`` and ``profile.csv``."""

import math
from collections.abc import Iterator
from dataclasses import fields
from typing import Any, cast

import numpy as np
import pandas as pd

from macroreplica.ledger.printed import Published
from macroreplica.methods.structural.estimate import maximise
from macroreplica.methods.structural.model import StructuralModel
from macroreplica.methods.structural.parameters import Hyperparameters, Intervention
from macroreplica.methods.structural.uncertainty import profile
from macroreplica.papers.argentina.fit_model import (
    HYPERPARAMETERS,
    build,
    interventions,
    printed_hyperparameters,
    read_logs,
)
from macroreplica.papers.argentina.layout import (
    EX_ANTE,
    FREE_LEVEL,
    HOME,
    LOCAL,
    PLAIN,
    PLAIN_FREE_LEVEL,
    PRINTED,
    best,
    nearest,
    optima,
)
from macroreplica.papers.results import AS_PRINTED, AS_RUN
from macroreplica.tables.published import read_published

HEADINGS = ("series", "fit", "rank", "loglikelihood", "period", "starts", "boundary")


def known_before(y: pd.Series, horizon: int) -> tuple[pd.Series, list[Intervention]]:
    """The series with its last years blanked, and the interventions that had acted by then."""
    origin = y.index[-1] - horizon
    events = [event for event in interventions(str(y.name)) if cast(int, event.at) < origin]
    return y.where(y.index <= origin), events


def _models(y: pd.Series, horizon: int) -> dict[str, StructuralModel]:
    series = str(y.name)
    return {
        AS_RUN: build(y, interventions(series)),
        AS_PRINTED: build(y, interventions(series, AS_PRINTED)),
        FREE_LEVEL: build(y, interventions(series), "stochastic"),
        PLAIN: build(y, []),
        PLAIN_FREE_LEVEL: build(y, [], "stochastic"),
        EX_ANTE: build(*known_before(y, horizon)),
    }


def _rows(
    y: pd.Series, published: Published, starts: int, horizon: int
) -> Iterator[dict[str, Any]]:
    def row(
        fit: str, rank: int, loglikelihood: float, parameters: Hyperparameters
    ) -> dict[str, Any]:
        key = {"series": y.name, "fit": fit, "rank": rank, "loglikelihood": loglikelihood}
        return {**key, **vars(parameters), "period": parameters.period}

    models = _models(y, horizon)
    printed = printed_hyperparameters(published, str(y.name))
    yield row(PRINTED, 1, models[AS_RUN].loglikelihood(printed), printed)
    for fit, model in models.items():
        for rank, end in enumerate(maximise(model, starts), start=1):
            search = {
                "starts": end.starts,
                "boundary": " ".join(end.boundary),
                "converged": end.converged,
            }
            yield row(fit, rank, end.loglikelihood, end.parameters) | search


def fit_all(logs: pd.DataFrame, published: Published, starts: int, horizon: int) -> pd.DataFrame:
    """Every distinct optimum of every model, after a row for the printed hyperparameters."""
    rows = [row for _, y in logs.items() for row in _rows(y, published, starts, horizon)]
    return pd.DataFrame(rows, columns=[*HEADINGS, *HYPERPARAMETERS, "level", "converged"])


def profiles(
    logs: pd.DataFrame, fits: pd.DataFrame, grid: dict[str, Any], starts: int
) -> pd.DataFrame:
    """The profile likelihood, and its fall from the maximum.

    The grid gains the printed period and the local maxima, whose peaks it could step over.
    """
    tables = []
    for series, y in logs.items():
        periods = np.geomspace(grid["shortest"], grid["longest"], grid["points"])
        peaks = optima(fits, str(series), AS_RUN).period
        extra = [
            best(fits, str(series), PRINTED).period,
            *peaks[peaks.between(*periods[[0, -1]])],
        ]
        periods = np.union1d(periods, extra)
        table = profile(build(y, interventions(str(series))), periods, starts)
        fall = best(fits, str(series), AS_RUN).loglikelihood - table.loglikelihood
        tables.append(pd.DataFrame({"series": series, **table, "fall": fall}))
    return pd.concat(tables, ignore_index=True)


def parameters(fits: pd.DataFrame, series: str, fit: str) -> Hyperparameters:
    row = nearest(fits, series) if fit == LOCAL else best(fits, series, fit)
    values = {field.name: float(row.get(field.name, 0)) for field in fields(Hyperparameters)}
    values["frequency"] = min(values["frequency"], math.pi)  # pi is rounded up in the file
    return Hyperparameters(**values)


def run(job: Any) -> None:
    settings, published = job.params.settings, read_published(job.input.published)
    logs = read_logs(job.input.series, settings["sample"])
    fits = fit_all(logs, published, settings["starts"], settings["horizon"])
    profiled = profiles(logs, fits, settings["profile"], settings["quick_starts"])
    (HOME / job.wildcards.source).write({"fits": fits, "profile": profiled})
