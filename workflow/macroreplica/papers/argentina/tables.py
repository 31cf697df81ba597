"""The paper's tables and statistics, from one refit."""

from typing import Any

import pandas as pd

from macroreplica.methods import diagnostics
from macroreplica.methods.hypothesis import HypothesisTest
from macroreplica.methods.structural.results import Residuals, StructuralResults
from macroreplica.methods.structural.tables import paths, residual_tests
from macroreplica.papers.argentina.fit import parameters
from macroreplica.papers.argentina.fit_model import (
    HYPERPARAMETERS,
    build,
    interventions,
    prediction_variance,
    read_logs,
)
from macroreplica.papers.argentina.layout import FITS, HOME, NAME, SERIES, STATES
from macroreplica.papers.argentina.tables_checks import detection, ex_ante, growth
from macroreplica.papers.results import Dataset
from macroreplica.tables.published import read_published

RESIDUALS: tuple[Residuals, ...] = ("gls", "recursive")


def numbered_tables(results: StructuralResults, series: str) -> dict[str, pd.DataFrame]:
    """Tables 1 and 2, or 3 and 4, with the ledger's row names."""
    terms = pd.Index(SERIES[series].terms, name="row")
    return {
        SERIES[series].coefficient_table: results.coefficients().set_axis(terms),
        SERIES[series].state_table: results.final_state().set_axis(pd.Index(STATES, name="row")),
    }


def _tests(
    results: StructuralResults, kind: Residuals, settings: dict[str, Any]
) -> dict[str, HypothesisTest]:
    e, auxiliary = results.one_step(kind).residual, results.auxiliary_residuals()
    count = results.model.hyperparameter_count
    return {
        **residual_tests(e, settings["lags"], count, settings["horizon"]),
        "N_irregular": diagnostics.doornik_hansen(auxiliary.outlier.to_numpy()),
        "N_slope": diagnostics.doornik_hansen(auxiliary.slope.to_numpy()),
    }


def _statistics(results: StructuralResults, reading: str) -> dict[str, float]:
    variance = prediction_variance(results, reading)
    in_levels, in_differences = results.r_squared(variance)
    return {
        **{row: getattr(results.parameters, name) for name, row in HYPERPARAMETERS.items()},
        "period_months": 12 * results.parameters.period,
        "prediction_variance": variance,
        "R2_differences": in_differences,
        "R2": in_levels,
        "trend_growth": 100 * results.final_state().estimate["slope"],
    }


def refit_tables(
    logs: pd.DataFrame, fits: pd.DataFrame, reading: str, settings: dict[str, Any]
) -> dict[str, pd.DataFrame]:
    """One reading's share of ``layout.refit_paths``."""
    tables: dict[str, pd.DataFrame] = {}
    statistics, tests, components = {}, [], []
    for series in map(str, logs):
        model = build(logs[series], interventions(series, reading))
        results = StructuralResults(model, parameters(fits, series, FITS[reading]))
        tables |= numbered_tables(results, series)
        statistics[series] = _statistics(results, reading)
        for kind in RESIDUALS:
            for row, test in _tests(results, kind, settings).items():
                tests.append((series, kind, row, test.name, test.null, test.statistic, test.pvalue))
                if kind == settings["residuals"]:
                    statistics[series][row] = test.statistic
        components.append(pd.DataFrame({"series": series, **paths(results, settings["residuals"])}))
    headings = ["series", "residuals", "row", "test", "null", "statistic", "pvalue"]
    return tables | {
        "statistics": pd.DataFrame(statistics).rename_axis("row"),
        "tests": pd.DataFrame(tests, columns=headings),
        "components": pd.concat(components),
    }


def run(job: Any) -> None:
    settings, stem = job.params.settings, job.wildcards.source
    source, published = HOME / stem, read_published(job.input.published)
    logs, fits = read_logs(job.input.series, settings["sample"]), source.table("fits")
    for reading in FITS:
        Dataset(NAME, stem, reading).write(refit_tables(logs, fits, reading, settings))
    source.write(
        {
            "growth": growth(source.table("series", "year"), published, settings["menem_decade"]),
            "detection": detection(logs, fits, settings["size"]),
            "ex_ante": ex_ante(logs, fits, settings["horizon"]),
        }
    )
