"""Checks of the paper's numbers against one another. They need no data.

A Kalman filter's variances depend on the hyperparameters and the dates alone, so the printed
hyperparameters fix every r.m.s.e. and both prediction error variances.
"""

import math
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.ledger.intervals import Interval, best_joint_fit, propagate
from macroreplica.ledger.printed import Cell, Printed, Published
from macroreplica.methods.arrays import Array
from macroreplica.methods.structural.model import StructuralModel
from macroreplica.methods.structural.results import StructuralResults
from macroreplica.papers.argentina import fit_model as paper
from macroreplica.papers.argentina.layout import (
    HORIZON,
    IMPLIED,
    LAGS,
    NAME,
    SAMPLE,
    SERIES,
    STATES,
)
from macroreplica.papers.results import AS_PRINTED, AS_RUN
from macroreplica.papers.wording import Wording
from macroreplica.tables.identities import t_ratio
from macroreplica.tables.published import read_published

say = Wording(NAME)

YEARS = pd.RangeIndex(SAMPLE[0], SAMPLE[1] + 1)
NO_DATA = pd.Series(0.0, index=YEARS)  # any values would do: only variances are read
# Equation 17's misprinted terms: the break year, and the year subtracted from t from then on.
MISPRINTS = {"z5": (1932, 1929), "z6": (1947, 1945)}


def rmse_cells(series: str) -> list[Cell]:
    spec = SERIES[series]
    coefficients = [Cell(spec.coefficient_table, term, "rmse") for term in spec.terms]
    return coefficients + [Cell(spec.state_table, state, "rmse") for state in STATES]


@cache
def _model(series: str, reading: str) -> StructuralModel:
    return paper.build(NO_DATA, paper.interventions(series, reading))


def _results(series: str, reading: str, *values: float) -> StructuralResults:
    """The rounding of a printed 0, or of pi, reaches past what the model admits."""
    *others, frequency = (max(value, 0.0) for value in values)
    admitted = paper.hyperparameters(*others, min(frequency, math.pi))
    return StructuralResults(_model(series, reading), admitted)


def _rmse(series: str, reading: str) -> Callable[..., Array]:
    def function(*values: float) -> Array:
        results = _results(series, reading, *values)
        return np.concatenate([results.coefficients().rmse, results.final_state().rmse])

    return function


@cache
def _ranges(series: str, reading: str, *inputs: Printed) -> tuple[Interval, Interval]:
    """Of the r.m.s.e. values, and of the prediction error variance."""

    def variance(*values: float) -> float:
        return paper.prediction_variance(_results(series, reading, *values), reading)

    return propagate(_rmse(series, reading), inputs), propagate(variance, inputs)


def _row(cell: Cell, reading: str, interval: Any, binding: bool, basis: str) -> dict[str, Any]:
    numbers = dict(zip(("computed", "low", "high"), map(float, interval), strict=True))
    return {**cell._asdict(), "reading": reading, **numbers, "binding": binding, "basis": basis}


def _variances(published: Published, series: str, reading: str) -> Iterator[dict[str, Any]]:
    inputs, model = paper.printed_inputs(published, series), _model(series, reading)
    basis = say(f"reasons.implied.rmse.{reading}")
    rmse, variance = _ranges(series, reading, *inputs)
    for cell, *interval in zip(rmse_cells(series), *rmse, strict=True):
        yield _row(cell, reading, interval, True, basis)
    n = len(YEARS)
    basis = say(f"reasons.implied.variance.{reading}", n=n, rest=n - len(model.names))
    cell = Cell("text", "prediction_variance", series)
    yield _row(cell, reading, variance, False, basis)


def _arithmetic(published: Published, series: str) -> Iterator[dict[str, Any]]:
    def check(
        cell: Cell, function: Callable[..., float], inputs: list[Cell], binding: bool, key: str
    ) -> dict[str, Any]:
        interval = propagate(function, [published[c] for c in inputs])
        return _row(cell, AS_PRINTED, interval, binding, say(f"reasons.implied.{key}"))

    for rmse in rmse_cells(series):
        if (t := rmse._replace(column="t")) in published:
            yield check(t, t_ratio, [rmse._replace(column="estimate"), rmse], True, "t")
    growth, months, frequency = (
        Cell("text", row, series) for row in ("trend_growth", "period_months", "frequency")
    )
    slope = Cell(SERIES[series].state_table, "slope", "estimate")
    yield check(growth, lambda b: 100 * b, [slope], True, "trend_growth")
    if published[frequency].value:
        yield check(months, lambda f: 24 * math.pi / f, [frequency], False, "period_months")


def _counts(series: str) -> Iterator[dict[str, Any]]:
    model, n = _model(series, AS_PRINTED), len(YEARS)
    d, h, states = len(model.variances) - 1, model.hyperparameter_count, model.diffuse_states
    # The paper defines the first two. It gives no formula for Chow's test.
    for row, value, binding in (
        ("H_df", round((n - d) / 3), True),
        ("Q_df", LAGS + 1 - h, True),
        ("chow_df1", HORIZON, False),
        ("chow_df2", n - HORIZON - states, False),
    ):
        basis = say(
            f"reasons.implied.{row}", n=n, d=d, h=h, states=states, lags=LAGS, horizon=HORIZON
        )
        yield _row(Cell("text", row, series), AS_PRINTED, [value] * 3, binding, basis)


def implied_values(published: Published) -> pd.DataFrame:
    """Every printed number that others imply, with the range that their rounding allows."""
    rows: list[dict[str, Any]] = []
    for series in SERIES:
        rows += [*_variances(published, series, AS_PRINTED), *_variances(published, series, AS_RUN)]
        rows += [*_arithmetic(published, series), *_counts(series)]
    return pd.DataFrame(rows)


def timing(published: Published) -> pd.DataFrame:
    """Gaps left when one set of hyperparameters must give all the r.m.s.e. of a series."""
    tables = []
    for series in SERIES:
        cells, inputs = rmse_cells(series), paper.printed_inputs(published, series)
        outputs = [published[cell] for cell in cells]
        table = pd.DataFrame(
            {"series": series, "term": number.label, "printed_rmse": number.text}
            for number in outputs
        )
        for reading in (AS_PRINTED, AS_RUN):
            table[f"gap_{reading}"] = best_joint_fit(_rmse(series, reading), inputs, outputs)
        tables.append(table)
    return pd.concat(tables, ignore_index=True)


def equation17(published: Published) -> pd.DataFrame:
    """The r.m.s.e. of z5 and z6 if their misprinted definitions are taken at their word.

    Each is undefined in the year before its break; both ways of filling that year are tried.
    """
    series, years = "percapita", YEARS.to_series()
    values = paper.printed_hyperparameters(published, series)
    events = paper.interventions(series, AS_PRINTED)
    rows = {event.name: term for event, term in zip(events, SERIES[series].terms, strict=True)}
    others = [event for event in events if rows[event.name] not in MISPRINTS]
    table = pd.DataFrame(index=pd.Index(list(MISPRINTS), name="term"))
    table["printed_rmse"] = [published[Cell("table3", row, "rmse")].text for row in MISPRINTS]
    for name, lead in (("literal_gap_year_zero", 0), ("literal_gap_year_by_formula", 1)):
        z = {
            row: (years - base) * (years >= year - lead) for row, (year, base) in MISPRINTS.items()
        }
        model = paper.build(NO_DATA, others, regressors=pd.DataFrame(z))
        table[name] = StructuralResults(model, values).coefficients().rmse
    corrected = StructuralResults(_model(series, AS_PRINTED), values).coefficients().rmse
    table["like_the_other_terms"] = corrected.rename(rows)
    return table


def run(job: Any) -> None:
    published = read_published(job.input.published)
    tables = {"numbers": implied_values, "timing": timing, "equation17": equation17}
    IMPLIED.write({name: table(published) for name, table in tables.items()})
