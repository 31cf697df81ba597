"""The numbers in the page's sentences, and which sentences apply."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from macroreplica.analyses.switching import text
from macroreplica.ledger.printed import Cell
from macroreplica.papers.mercosur.layout import CODES, IMPLIED, NAME, by_country
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import Dataset
from macroreplica.papers.wording import Wording

say = Wording(NAME)

CAPTIONS = text.CAPTIONS


def facts(paper: Paper, dataset: Dataset | None) -> dict[str, Any]:
    if not dataset or not dataset.reading:
        return {}
    reading = paper.settings["readings"][dataset.reading]
    changes = "; ".join(f"{key} = {value}" for key, value in reading["priors"].items())
    return {"changes": changes + say("phrases.own_priors") * bool(reading.get("countries"))}


def _range(posteriors: dict[str, pd.DataFrame], quantity: str) -> str:
    means = [table.at[quantity, "mean"] for table in posteriors.values()]
    return " to ".join(dict.fromkeys(f"{mean:.0%}" for mean in (min(means), max(means))))


def _common_cycle(fitted: list[Dataset], size: float) -> str:
    pvalues = {d: d.table("concordance", "series").pvalue["all"] for d in fitted}
    pvalue, periods = pvalues[fitted[0]], by_country(fitted[0], "periods")
    year = pd.DataFrame({c: t.low for c, t in periods.items()}).mean(axis=1).idxmax()
    key = "findings.common_cycle" if pvalue < size else "findings.no_common_cycle"
    others = [d.reading for d, p in pvalues.items() if d.reading and (p < size) != (pvalue < size)]
    reversal = say("findings.reversed", readings=", ".join(others)) if others else ""
    return say(key, pvalue=pvalue, year=year) + reversal


def findings(paper: Paper, ledger: pd.DataFrame, claims: pd.DataFrame) -> Iterator[str]:
    head, (primary,) = ledger[ledger.headline], paper.primary
    posteriors, accuracy = by_country(primary, "posterior"), primary.table("table2")
    if not all(table.converged.all() for table in posteriors.values()):
        yield say("findings.unconverged")
    table1 = head.verdict[head.table == "table1"]
    yield say(
        "findings.table1",
        total=len(table1),
        impossible=(table1 == "contradicted").sum(),
        differ=(table1 == "differs").sum(),
        close=table1.isin(["close", "reproduced"]).sum(),
    )
    volatility, depth = (_range(posteriors, f"{name}_falls") for name in ("sigma", "depth"))
    yield say("findings.falls", volatility=volatility, depth=depth)
    if len(posteriors) > 1:
        yield _common_cycle(paper.datasets, paper.settings["size"])
    better = (accuracy.rmse_switching < accuracy.rmse_mean).sum()
    yield say("findings.forecasts", better=better, total=len(accuracy))
    extremes = head.verdict[head.row.isin(["minimum", "maximum"])]
    yield say("findings.extremes", found=(extremes == "reproduced").sum(), total=len(extremes))


def faults(paper: Paper, ledger: pd.DataFrame, claims: pd.DataFrame) -> list[str]:
    broken, depths = IMPLIED.rows("bounds", within=False).row, IMPLIED.table("depths")
    sigmas = [
        {paper.published[Cell("table1", row, country)].text for row in ("sigma1", "sigma2")}
        for country in CODES
    ]
    values = {
        "positive_deltas": broken.str.startswith("delta").sum(),
        "plain": depths.iloc[0],
        "kept_negative": depths.best_pvalue.iloc[1:].max(),
        "orders": (broken == "p_sd").sum(),
        "stays": broken.str.match("p00|p11").sum(),
        "equal_sigmas": sum(len(pair) == 1 for pair in sigmas),
    }
    return [say(f"faults.{key}", **values) for key in say["faults"]]


def lacking(paper: Paper) -> str:
    return say("lacking.series")
