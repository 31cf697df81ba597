"""What each route and data set says about each printed number."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import pandas as pd

from macroreplica.ledger.printed import Cell, Published
from macroreplica.ledger.verdicts import Evidence
from macroreplica.methods.switching.posterior import spells
from macroreplica.papers.mercosur.layout import (
    IMPLIED,
    NAME,
    PARAMETERS,
    SAMPLE,
    SECTION4_VARIANCES,
    by_country,
    countries,
    priors,
)
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import AS_PRINTED, Dataset
from macroreplica.papers.wording import Wording

say = Wording(NAME)


def _cause(row: str) -> str:
    name = row.removesuffix("_sd")
    return say("reasons.causes." + ("stay" if name in ("p00", "p11") else name.rstrip("12")))


def implied_evidence(published: Published) -> Iterator[Evidence]:
    """A broken bound contradicts a number. One that is kept reproduces nothing, and has no row."""
    for row in IMPLIED.table("bounds").query("not within").itertuples():
        cell = Cell("table1", row.row, row.country)
        nearest = min(max(published[cell].value, row.low), row.high)
        may_be_noise = row.row.startswith(("p00", "p11")) and published[cell].value > 0
        yield Evidence(
            cell,
            "implied",
            AS_PRINTED,
            nearest,
            bounds=(row.low, row.high),
            basis=say("reasons.bounds.limit", why=row.why),
            cause=_cause(row.row),
            binding=True,
            incomparable=say("reasons.short_chain") if may_be_noise else "",
            suspects=(cell._replace(row="p"),) if row.row == "p_sd" else (),
            rule="mercosur_implied",
            output=IMPLIED.path("bounds"),
        )


def _other_priors(settings: dict[str, Any], reading: str, country: str) -> str:
    """The whole posterior moves with the variance prior, and section 4 says which was used."""
    ours = priors(settings, reading, country)
    same = tuple(ours.variance) == SECTION4_VARIANCES[country]
    return "" if same and ours.variance_form == "shape-scale" else say("reasons.other_priors")


def _table1(published: Published, dataset: Dataset, settings: dict[str, Any]) -> Iterator[Evidence]:
    for country, table in by_country(dataset, "posterior").items():
        other_priors = _other_priors(settings, dataset.reading, country)
        unconverged = "" if table.converged.all() else say("reasons.unconverged")
        for name in PARAMETERS:
            ours, theirs = table.loc[name], published[Cell("table1", f"{name}_sd", country)]
            basis = say("reasons.posterior", ours=ours, size=min(ours.ess_bulk, ours.ess_tail))
            for row, statistic in ((name, "mean"), (f"{name}_sd", "sd")):
                yield Evidence(
                    Cell("table1", row, country),
                    "refit",
                    dataset.name,
                    ours[statistic],
                    basis=basis,
                    cause=_cause(row),
                    incomparable=f"{other_priors} {unconverged}".strip(),
                    standard_error=min(ours.sd, theirs.value),
                    standard_error_name=say("reasons.smaller_sd"),
                    monte_carlo_error=ours[f"{statistic}_error"],
                    rule="mercosur_tables",
                    output=dataset.path("posterior"),
                )


def _table2(primary: Dataset) -> Iterator[Evidence]:
    for country, ours in primary.table("table2", "country").iterrows():
        error = ours.rmse_switching
        values = {"ours": ours, "fraction": error / 100, "relative": error / ours.series_sd}
        warning = "" if ours.converged else say("reasons.forecasts_unconverged")
        for row, column in {"rmse": "rmse_switching", "dm": "dm", "trc": "trc"}.items():
            yield Evidence(
                Cell("table2", row, country),
                "refit",
                primary.name,
                ours[column],
                basis=say(f"reasons.{row}.basis", **values) + warning,
                incomparable=say(f"reasons.{row}.unnamed"),
                monte_carlo_error=ours[f"{column}_error"],
                rule="mercosur_tables",
                output=primary.path("table2"),
            )


def _date(row: str, table: pd.DataFrame) -> dict[str, Any]:
    """The evidence on one year in the text."""
    if row in ("minimum", "maximum"):
        ranked = table.value.sort_values(ascending=row == "minimum", kind="stable")
        first, second = list(ranked.items())[:2]
        basis = say("reasons.extreme", first=first, second=second)
        return {"computed": float(first[0]), "basis": basis}
    if row.startswith("interval"):
        basis = say("reasons.spells", spells=spells(table.low))
        return {"incomparable": say("reasons.interval"), "basis": basis}
    spread = table.level.max() - table.level.min()
    key = "reasons.no_turn" if spread < table.value.std() / 10 else "reasons.spread"
    return {"incomparable": say("reasons.turn"), "basis": say(key, spread=spread)}


def _dates(published: Published, dataset: Dataset) -> Iterator[Evidence]:
    tables, output = by_country(dataset, "periods"), dataset.path("periods")
    for cell in published:
        if cell.table == "text" and cell.column in tables:
            found = _date(cell.row, tables[cell.column])
            yield Evidence(
                cell, "refit", dataset.name, rule="mercosur_tables", output=output, **found
            )


def fit_evidence(
    published: Published, dataset: Dataset, settings: dict[str, Any]
) -> Iterator[Evidence]:
    yield from _table1(published, dataset, settings)
    if not dataset.reading:
        yield from _dates(published, dataset)


def refit_evidence(
    published: Published, fitted: list[Dataset], settings: dict[str, Any]
) -> list[Evidence]:
    """The first of ``fitted`` is the primary data set."""
    found, sample = list(_table2(fitted[0])), settings["sample"]
    for dataset in fitted:
        found += fit_evidence(published, dataset, settings)
    if tuple(sample) == SAMPLE:
        return found
    why = say("reasons.other_years", ours=sample, theirs=SAMPLE)
    return [replace(item, incomparable=f"{why} {item.incomparable}") for item in found]


def absent_evidence(published: Published, present: list[str]) -> Iterator[Evidence]:
    for cell in published:
        if cell.table == "table3":
            yield Evidence(cell, "none", "", incomparable=say("reasons.seconds"))
        elif cell.column not in present:
            yield Evidence(cell, "none", "", basis=say("reasons.no_series", country=cell.column))


def evidence(paper: Paper) -> Iterator[Evidence]:
    yield from implied_evidence(paper.published)
    yield from refit_evidence(paper.published, paper.datasets, paper.settings)
    yield from absent_evidence(paper.published, countries(paper.settings["user_data"]))
