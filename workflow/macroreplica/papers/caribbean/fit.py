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
from macroreplica.papers.caribbean import fit_slips as slips
from macroreplica.papers.caribbean.data import read_prepared
from macroreplica.papers.caribbean.layout import EXAMPLES, FIT_TABLES, RESIDUAL_LAGS
from macroreplica.papers.caribbean.tables import MATRICES, printed_matrix, state_signs
from macroreplica.papers.results import AS_RUN, Dataset, datasets_of
from macroreplica.runtime.errors import InputError
from macroreplica.tables.published import read_published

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
    y, mean, scale = centre(series[list(EXAMPLES[dataset.part].series)].to_numpy(), options)
    if dataset.part == "trinidad":
        y, mean = slips.trinidad_vector(series).to_numpy() / scale, 0 * mean
    covariances, found = covariance_model(y, options)
    Pi = slips.state_covariance(covariances)
    W = slips.work_array(covariances, Pi)
    model = InnovationModel(found.A, covariances.gain(W), found.C, covariances.Delta0)
    fit = Fit(y, mean, scale, found.singular_values, model, model.backcast(y), Pi)
    return fit, covariances.innovation_covariance(W)


def model_options(dataset: Dataset, settings: dict[str, Any]) -> dict[str, Any]:
    model = settings["models"][dataset.part]
    chosen = {key: model[key] for key in ("lags", "states", "standardize")}
    return chosen | {key: settings[key] for key in ("divisor", "solver")}


def in_paper_shape(
    results: Tables, dataset: Dataset, published: Published, scale: pd.Series | float, remedy: bool
) -> dict[str, pd.DataFrame]:
    signed = _signed(results, printed_matrix(published, dataset.part, "C"))
    table, text = _paper_table(signed, scale), _in_text(signed).to_frame(dataset.part)
    if dataset.reading == AS_RUN and dataset.part == "money":
        table = table.rename(index={"MAD": "RMSE", "RMSE": "MAD"})
    return {
        EXAMPLES[dataset.part].table: _marked(table, remedy),
        "text": _marked(text, remedy),
        "fitted": results["fitted"],
    }


def refit_tables(
    series: pd.DataFrame, dataset: Dataset, published: Published, settings: dict[str, Any]
) -> dict[str, pd.DataFrame]:
    """Every table of one data set, by name."""
    names, chosen = list(EXAMPLES[dataset.part].series), model_options(dataset, settings)
    scale = series[names].std() if chosen["standardize"] else 1.0
    if dataset.reading == AS_RUN:
        fit, Delta_e = as_run_fit(series, dataset, Options(**chosen))
        results = tables.estimates(fit, series.index, names, RESIDUAL_LAGS, settings["size"])
        results["Delta_e"].iloc[:] = Delta_e
        results["fitted"] = results["fitted"].drop(columns=["low", "high"])
        return in_paper_shape(results, dataset, published, scale, remedy=False)

    forecasting = {key: settings[key] for key in ("horizon", "training", "size")}
    seasonal = dataset.part == "tourism" and series.index.freqstr == "M"
    analysis = aoki(series[names], **chosen, **forecasting, season=12 if seasonal else 1)
    if "comparison" not in analysis.tables:
        raise InputError(analysis.warnings[-1])
    remedy = analysis.tables["riccati"].outcome[settings["solver"]] != "solved"
    mittnik = aoki(series[names], **chosen, method="mittnik", compare=False).tables
    return {
        **in_paper_shape(analysis.tables, dataset, published, scale, remedy),
        **{name: analysis.tables[name] for name in FIT_TABLES},
        "mittnik": _paper_table(mittnik, scale).rename_axis("row"),
    }


def run(job: Any) -> None:
    published, settings = read_published(job.input.published), job.params.settings
    for dataset in datasets_of(job):
        try:
            dataset.write(refit_tables(read_prepared(dataset), dataset, published, settings))
        except InputError as error:
            raise InputError(f"{dataset.source['title']}: {error}") from None
