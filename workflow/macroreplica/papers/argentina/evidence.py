"""Joining our tables to the printed cells."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import pandas as pd

from macroreplica.ledger.printed import Cell, Published
from macroreplica.ledger.verdicts import Evidence
from macroreplica.methods import diagnostics
from macroreplica.methods.hypothesis import HypothesisTest, t_test
from macroreplica.papers.argentina.fit_model import HYPERPARAMETERS
from macroreplica.papers.argentina.layout import (
    FIXED,
    FREE,
    HORIZON,
    IMPLIED,
    LAGS,
    LOCAL,
    NAME,
    SAMPLE,
    SERIES,
    series_names,
)
from macroreplica.papers.evidence import evidence_by_reading
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import AS_PRINTED, AS_RUN, Dataset
from macroreplica.papers.wording import Wording

say = Wording(NAME)

NORMALITY = {"N": "residual", "N_irregular": "auxiliary_outlier", "N_slope": "auxiliary_slope"}
SCALED = ("prediction_variance", "R2", "R2_differences")
ON_RESIDUALS = ("H", "DW", "Q", "N", "chow")


def printed_tests(published: Published, series: str) -> dict[str, HypothesisTest]:
    """The printed statistics in the distributions that the paper gives them, by ledger row."""
    value = {
        cell.row: number.value
        for cell, number in published.items()
        if cell.table == "text" and cell.column == series
    }
    df = int(value["Q_df"])
    return {
        "H": diagnostics.heteroscedasticity_test(value["H"], int(value["H_df"])),
        "DW": diagnostics.durbin_watson_test(value["DW"], SAMPLE[1] - SAMPLE[0] + 1),
        "Q": diagnostics.box_ljung_test(value["Q"], LAGS, df),
        **{
            row: diagnostics.doornik_hansen_test(value[row])
            for row in ("N", "N_irregular", "N_slope")
        },
        "chow": diagnostics.chow_test(
            value["chow"], int(value["chow_df1"]), int(value["chow_df2"])
        ),
    }


def our_tests(dataset: Dataset, series: str, residuals: str) -> pd.DataFrame:
    """A refit's tests on one kind of residuals, by ledger row."""
    return dataset.rows("tests", series=series, residuals=residuals).set_index("row")


def _data_free(cell: Cell) -> bool:
    """At the printed hyperparameters these come back whatever the data, so they are no refit."""
    rows = (*HYPERPARAMETERS.values(), "period_months", "prediction_variance")
    return cell.row in rows or cell.column == "rmse"


def series_of(cell: Cell) -> str:
    if cell.table == "text":
        return cell.column
    return next(
        name for name, s in SERIES.items() if cell.table in (s.coefficient_table, s.state_table)
    )


def _implied_cause(_: Cell, as_run: Any) -> str:
    if not as_run:
        return ""
    basis = as_run.basis[0].lower() + as_run.basis[1:]
    return say("reasons.as_run", row=as_run, basis=basis)


def _suspects(cell: Cell) -> tuple[Cell, ...]:
    """The printed inputs of a cell's check."""
    series = series_of(cell)
    if cell.column == "t":
        return cell._replace(column="estimate"), cell._replace(column="rmse")
    if cell.column == "rmse":
        return tuple(Cell("text", row, series) for row in HYPERPARAMETERS.values())
    if cell.row == "trend_growth":
        return (Cell(SERIES[series].state_table, "slope", "estimate"),)
    return ()


def implied_evidence(table: pd.DataFrame) -> Iterator[Evidence]:
    """Section 4 allows both timings of a break, so an r.m.s.e. is wrong only if both miss it."""
    rows = evidence_by_reading(table, "argentina_implied", IMPLIED.path("numbers"), _implied_cause)
    found = {(item.cell, item.dataset): item for item in rows}
    for (cell, reading), item in found.items():
        if cell.column != "rmse":
            yield replace(item, suspects=_suspects(cell))
        elif reading == AS_PRINTED:
            pulse = found[cell, AS_RUN]
            ends = (*item.span, *pulse.span)
            yield replace(
                pulse,
                dataset=AS_PRINTED,
                bounds=(min(ends), max(ends)),
                basis=say("reasons.either_timing", staircase=item.computed),
                suspects=_suspects(cell),
            )


def _lookup(dataset: Dataset, cell: Cell) -> tuple[float, str] | None:
    """A cell's value in one refit and the file that holds it, if that refit speaks to it."""
    if dataset.reading == FIXED and _data_free(cell):
        return None
    if dataset.reading == LOCAL and cell.row in ("frequency", "period_months"):
        return None  # that maximum is chosen by them
    name = "statistics" if cell.table == "text" else cell.table
    return float(dataset.table(name, "row").loc[cell.row, cell.column]), dataset.path(name)


def _incomparable(settings: dict[str, Any], dataset: Dataset, cell: Cell) -> str:
    if tuple(settings["sample"]) != SAMPLE:
        return say("reasons.other_years", ours=settings["sample"], theirs=SAMPLE)
    for row, key, theirs in (("Q", "lags", LAGS), ("chow", "horizon", HORIZON)):
        if cell.row == row and settings[key] != theirs:
            return say("reasons.other_setting", key=key, ours=settings[key], theirs=theirs)
    if cell.row == "level" and cell.column != "rmse" and not dataset.is_original:
        return say("reasons.units")
    return ""


def _yardsticks(paper: Paper, dataset: Dataset, cell: Cell, value: float) -> dict[str, Any]:
    """The printed standard error or the two p-values, for the kinds that are judged by them."""
    published, series = paper.published, series_of(cell)
    if cell.column == "estimate":
        return {"standard_error": published[cell._replace(column="rmse")].value}
    if cell.row == "trend_growth":
        slope_rmse = published[Cell(SERIES[series].state_table, "slope", "rmse")]
        return {"standard_error": 100 * slope_rmse.value}
    if cell.column == "t":
        return {"pvalues": (t_test(published[cell].value).pvalue, t_test(value).pvalue)}
    if test := printed_tests(published, series).get(cell.row):
        ours = our_tests(dataset, series, paper.settings["residuals"])
        return {"pvalues": (test.pvalue, ours.pvalue[cell.row])}
    return {}


def _basis(settings: dict[str, Any], dataset: Dataset, cell: Cell) -> str:
    """Where a value comes from, with any convention that we inferred from the paper's numbers."""
    how = say["phrases.readings"][dataset.reading]
    parts = [say("datasets.*", source=dataset.source, how=how)]
    if cell.row in SCALED and dataset.reading != AS_PRINTED:
        parts.append(say("reasons.factor"))
    if cell.row in ON_RESIDUALS and settings["residuals"] == "gls":
        other = our_tests(dataset, series_of(cell), "recursive")
        parts.append(say("reasons.gls", recursive=other.statistic[cell.row]))
    return " ".join(parts)


def _cause(dataset: Dataset, cell: Cell) -> str:
    """What is known about a gap: the hyperparameters' part in it, and the data's."""
    series, parts = series_of(cell), []
    if dataset.reading == AS_PRINTED:
        parts.append(say("reasons.causes.timing"))
    elif dataset.reading == FREE and (fixed := _lookup(dataset.under(FIXED), cell)):
        parts.append(say("reasons.causes.fixed", value=fixed[0]))
    elif dataset.reading == FREE:
        cycle = dataset.table("period", "quantity")[series]
        parts.append(say("reasons.causes.hyperparameters", cycle=cycle))
    if column := NORMALITY.get(cell.row):
        residuals = dataset.rows("components", series=series).set_index("year")[column]
        year = residuals.abs().idxmax()
        parts.append(say("reasons.causes.residual", value=residuals[year], year=year))
    return " ".join(parts if dataset.is_original else [*parts, say("reasons.causes.substitute")])


def _growth(dataset: Dataset, cell: Cell, note: str) -> Evidence:
    row = dataset.table("growth", "row").loc[cell.row]
    values = {"years": [row["from"], row["to"]], "source": dataset.source}
    if math.isnan(row[cell.column]):
        basis = say("reasons.no_years", **values, supply=say("phrases.supply"))
        return Evidence(cell, "none", dataset.name, basis=basis)
    cause = say("reasons.causes.growth", substitute=say("reasons.causes.substitute"))
    return Evidence(
        cell,
        "refit",
        dataset.name,
        float(row[cell.column]),
        basis=say("reasons.growth", **values, note=note),
        cause="" if dataset.is_original else cause,
        estimate=False,
        rule="argentina_tables",
        output=dataset.path("growth"),
    )


def _fitted(paper: Paper, plain: Dataset, cell: Cell) -> Iterator[Evidence]:
    for dataset in (dataset for dataset in paper.datasets if dataset.stem == plain.stem):
        if found := _lookup(dataset, cell):
            value, output = found
            yield Evidence(
                cell,
                "refit",
                dataset.name,
                value,
                basis=_basis(paper.settings, dataset, cell),
                cause=_cause(dataset, cell),
                incomparable=_incomparable(paper.settings, dataset, cell),
                rule="argentina_tables",
                output=output,
                **_yardsticks(paper, dataset, cell, value),
            )


def refit_evidence(paper: Paper, plain: Dataset) -> Iterator[Evidence]:
    """The evidence of one source, under every reading."""
    for cell, printed in paper.published.items():
        series = series_of(cell)
        if printed.kind == "count":  # degrees of freedom need no data
            continue
        if series not in series_names(paper.settings["user_data"]):
            name = say(f"columns.{series}").lower()
            basis = say("reasons.no_series", series=name, supply=say("phrases.supply"))
            yield Evidence(cell, "none", plain.name, basis=basis)
        elif printed.kind == "growth":
            yield _growth(plain, cell, printed.note if cell.row == "growth_menem" else "")
        else:
            yield from _fitted(paper, plain, cell)


def evidence(paper: Paper) -> Iterator[Evidence]:
    yield from implied_evidence(IMPLIED.table("numbers"))
    for dataset in paper.plain_datasets:
        yield from refit_evidence(paper, dataset)
