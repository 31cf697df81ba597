"""The paper's tables from data."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.analyses.aoki.call import aoki
from macroreplica.ledger.printed import Published
from macroreplica.methods.aoki import tables
from macroreplica.methods.aoki.estimate import Fit, Options, centre, covariance_model
from macroreplica.methods.aoki.model import InnovationModel
from macroreplica.papers.caribbean import slips
from macroreplica.papers.caribbean.cells import MATRICES, printed_matrix, state_signs
from macroreplica.papers.caribbean.layout import FIT_TABLES, RESIDUAL_LAGS, Dataset
from macroreplica.runtime.errors import InputError

Tables = Mapping[str, pd.DataFrame]
FROM_DATA = ("A_", "C_", "Delta_0_", "sigma", "ratio")  # rows that need no Riccati equation


def _signed(results: Tables, printed_C: np.ndarray) -> dict[str, pd.DataFrame]:
    """The same model, with each state given the paper's sign."""
    signs = state_signs(results["C"].to_numpy(), printed_C)
    changed = {name: results[name] * signs for name in ("A", "C", "Pi") if name in results}
    for name in {"A", "G", "Pi", "initial_state"} & results.keys():
        changed[name] = changed.get(name, results[name]).mul(signs, axis=0)
    return {**results, **changed}


def _marked(table: pd.DataFrame, remedy: bool) -> pd.DataFrame:
    notes = ["remedy" if remedy and not row.startswith(FROM_DATA) else "" for row in table.index]
    return table.assign(note=notes).rename_axis("row")


def _paper_table(results: Tables, scale: pd.Series | float) -> pd.DataFrame:
    """The matrices, then the error statistics in the units of the model, as in the paper."""
    fitted, names = results["fitted"], list(results["G"])
    errors = pd.DataFrame(
        {name: rows.observed - rows.forecast for name, rows in fitted.groupby("series", sort=False)}
    )
    return pd.concat(
        [results[name].add_prefix(f"{name}_", axis=0) for name in MATRICES if name in results]
        + [tables.statistics((errors / scale).to_numpy(), names)]
        + [results["autocorrelations"].add_prefix("lag", axis=0)]
    )


def _in_text(results: Tables) -> pd.Series:
    values = results["singular_values"]
    first = results["initial_state"].value.add_prefix("initial_")
    return pd.concat([values.value.add_prefix("sigma"), values.ratio.add_prefix("ratio"), first])


def as_run_fit(series: pd.DataFrame, dataset: Dataset, options: Options) -> tuple[Fit, np.ndarray]:
    """The fit with the program's slips, and the matrix that it would print as Delta_e.

    That matrix is no covariance, so Delta0 weights the errors in the backcast.
    """
    y, mean, scale = centre(series[list(dataset.shape.series)].to_numpy(), options)
    if dataset.example == "trinidad":
        y, mean = slips.trinidad_vector(series).to_numpy() / scale, 0 * mean
    covariances, found = covariance_model(y, options)
    Pi = slips.state_covariance(covariances)
    W = slips.work_array(covariances, Pi)
    model = InnovationModel(found.A, covariances.gain(W), found.C, covariances.Delta0)
    fit = Fit(y, mean, scale, found.singular_values, model, model.backcast(y), Pi)
    return fit, covariances.innovation_covariance(W)


def refit_tables(
    series: pd.DataFrame, dataset: Dataset, published: Published, settings: dict[str, Any]
) -> dict[str, pd.DataFrame]:
    """Every table of one data set, by its path."""
    shape, names, model = (
        dataset.shape,
        list(dataset.shape.series),
        settings["models"][dataset.example],
    )
    chosen = {key: model[key] for key in ("lags", "states", "standardize")}
    chosen |= {key: settings[key] for key in ("divisor", "solver")}
    scale = series[names].std() if model["standardize"] else 1.0
    printed_C = printed_matrix(published, dataset.example, "C")

    def in_paper_shape(results: Tables, as_run: bool, remedy: bool) -> dict[str, pd.DataFrame]:
        signed = _signed(results, printed_C)
        table, text = _paper_table(signed, scale), _in_text(signed).to_frame(dataset.example)
        if as_run and dataset.example == "money":
            table = table.rename(index={"MAD": "RMSE", "RMSE": "MAD"})
        return {
            dataset.path(shape.table, as_run): _marked(table, remedy),
            dataset.path("text", as_run): _marked(text, remedy),
            dataset.path("fitted", as_run): results["fitted"],
        }

    forecasting = {key: settings[key] for key in ("horizon", "training", "size")}
    seasonal = dataset.example == "tourism" and series.index.freqstr == "M"
    analysis = aoki(series[names], **chosen, **forecasting, season=12 if seasonal else 1)
    if "comparison" not in analysis.tables:
        raise InputError(analysis.warnings[-1])
    remedy = analysis.tables["riccati"].outcome[settings["solver"]] != "solved"
    mittnik = aoki(series[names], **chosen, method="mittnik", compare=False).tables
    found = in_paper_shape(analysis.tables, False, remedy)
    found |= {dataset.path(name): analysis.tables[name] for name in FIT_TABLES}
    found[dataset.path("mittnik")] = _paper_table(mittnik, scale).rename_axis("row")
    if dataset.as_run:
        fit, Delta_e = as_run_fit(series, dataset, Options(**chosen))
        results = tables.estimates(fit, series.index, names, RESIDUAL_LAGS, settings["size"])
        results["Delta_e"].iloc[:] = Delta_e
        results["fitted"] = results["fitted"].drop(columns=["low", "high"])
        found |= in_paper_shape(results, True, False)
    return found
