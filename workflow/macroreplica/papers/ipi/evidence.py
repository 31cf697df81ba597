"""What each route and data set says about each printed number."""

from collections.abc import Iterator

import pandas as pd

from macroreplica.ledger.printed import Cell, Published
from macroreplica.ledger.verdicts import Evidence
from macroreplica.methods.robinson.model import DISTURBANCES
from macroreplica.methods.robinson.region import describe, extent
from macroreplica.methods.robinson.score import pvalue
from macroreplica.papers.ipi.data_printed import not_rejected, orders_of, without_seasonal_root
from macroreplica.papers.ipi.fit import MODELS
from macroreplica.papers.ipi.implied import ENDS, RANGES, Range, implied_evidence
from macroreplica.papers.ipi.layout import (
    FINE_STEP,
    HOME,
    NAME,
    Panel,
    coarse,
    country_of,
    covered,
    covers,
    outline,
    panels,
    rates,
    series_among,
)
from macroreplica.papers.ipi.simulate import pool
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import SIMULATED, Dataset
from macroreplica.papers.wording import Wording

say = Wording(NAME)


def table_evidence(published: Published, dataset: Dataset) -> Iterator[Evidence]:
    """Equation 7 as printed, on one series. No other reading is judged."""
    series, sample = dataset.name, covered(dataset.name)
    rows = HOME.rows("first_value", series=series).set_index(["d1", "d2"])
    tests = HOME.rows("tests", series=series, model="equation7").set_index(["d1", "d2"])
    span = say("phrases.span", sample=sample, covers=covers(series))
    basis = say("reasons.same_months" if sample.comparable else "reasons.as_printed", span=span)
    substitute = "" if dataset.is_original else say("reasons.substitute")
    for cell, printed in published.items():
        if cell.table != "table1" or cell.column != dataset.part:
            continue
        test = tests.loc[orders_of(cell.row)]
        yield Evidence(
            cell,
            "refit",
            series,
            test.statistic,
            basis=f"{basis} {sample.warning}",
            cause=say("reasons.starting_level", row=rows.loc[orders_of(cell.row)]) + substitute,
            incomparable="" if sample.comparable else say("reasons.other_months", span=span),
            pvalues=(float(pvalue(printed.value)), test.pvalue),
            rule="ipi_tables",
            output=HOME.path("tests"),
        )


def _incomparable(series: list[str], stated: Range, step: float) -> str:
    if short := [
        f"{country_of(name).title()} has {covers(name)}"
        for name in series
        if not covered(name).comparable
    ]:
        return say("reasons.other_samples", short="; ".join(short))
    if stated.fine and step != FINE_STEP:
        return say("reasons.other_step", ours=step, theirs=FINE_STEP)
    return ""


def range_evidence(name: str, panel: Panel, step: float) -> Iterator[Evidence]:
    for row, stated in RANGES.items():
        series = [panel[country] for country in stated.countries]
        passed = without_seasonal_root(
            pd.concat(
                outline(s, model) if stated.fine else not_rejected(coarse(s, model))
                for s in series
                for model in stated.models
            )
        )
        basis = say(
            "reasons.range",
            kinds=" or ".join(DISTURBANCES[MODELS[m].disturbances] for m in stated.models),
            grid="fine" if stated.fine else "0.25",
            passed=describe(passed),
            stated=stated,
        )
        for end in ENDS:
            yield Evidence(
                Cell("text", row, end),
                "refit",
                name,
                extent(passed)[f"{stated.order}_{end}"],
                basis=basis,
                incomparable=_incomparable(series, stated, step),
                rule="ipi_tables",
                output=HOME.path("outlines" if stated.fine else "grid"),
            )


def spread(designs: pd.DataFrame) -> str:
    low, high = f"{designs.rate.min():.3f}", f"{designs.rate.max():.3f}"
    return low if low == high else f"{low} to {high}"


def highest_rates() -> pd.DataFrame:
    """For each reading, the design in which it most often rejects (0, 1); the lowest rate first."""
    found = HOME.rows("montecarlo", experiment="seasonal-null")
    return found.loc[found.groupby("test").rate.idxmax()].sort_values("rate")


def other_readings() -> str:
    highest = highest_rates()
    least = highest.iloc[0]
    name = say["phrases.readings"][least.test]
    return say("reasons.other_readings", count=len(highest), least=least, name=name)


def simulated_evidence() -> Iterator[Evidence]:
    for row, experiment, word, cause in (
        ("power_of_seasonal_null", "seasonal-null", "highest", other_readings()),
        ("power_of_fractional_nulls", "fractional-nulls", "lowest", ""),
    ):
        found = rates(experiment)
        extreme = found.loc[found.rate.idxmax() if word == "highest" else found.rate.idxmin()]
        yield Evidence(
            Cell("text", row, "value"),
            "simulated",
            SIMULATED,
            extreme.rate,
            basis=say(
                "reasons.rate", word=word, designs=len(found), extreme=extreme, spread=spread(found)
            ),
            cause=cause,
            monte_carlo_error=extreme.monte_carlo_error,
            rule="ipi_ledger",
            output=HOME.path("montecarlo"),
        )


def evidence(paper: Paper) -> Iterator[Evidence]:
    """It first writes the tables ``implied`` and ``montecarlo``, which need no job of their own."""
    parts = [(paper / SIMULATED).table(f"part{part}") for part in range(paper.settings["parts"])]
    implied = list(implied_evidence(paper.published))
    rows = [(e.cell.row, e.cell.column, e.computed, e.binding, e.basis) for e in implied]
    numbers = pd.DataFrame(rows, columns=["row", "column", "computed", "binding", "basis"])
    paper.write({"implied": numbers, "montecarlo": pool(parts)})
    yield from implied
    for dataset in series_among(paper.datasets):
        yield from table_evidence(paper.published, dataset)
    for name, panel in panels(paper.datasets).items():
        yield from range_evidence(name, panel, paper.settings["step"])
    yield from simulated_evidence()
