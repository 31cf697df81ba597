"""The numbers in the page's sentences, and which sentences apply."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from macroreplica.analyses.switching import text
from macroreplica.ledger.printed import Cell
from macroreplica.papers.mercosur.claims import forecast_facts, span
from macroreplica.papers.mercosur.layout import CODES, IMPLIED, NAME, by_country
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import AS_PRINTED, Dataset
from macroreplica.papers.wording import Wording

say = Wording(NAME)

CAPTIONS = text.CAPTIONS


def facts(paper: Paper, dataset: Dataset | None) -> dict[str, Any]:
    if not dataset or not dataset.reading:
        return {}
    reading = paper.settings["readings"][dataset.reading]
    changes = "; ".join(f"{key} = {value}" for key, value in reading["priors"].items())
    return {"changes": changes + say("phrases.own_priors") * bool(reading.get("countries"))}


def _falls(primary: Dataset) -> dict[str, str]:
    means = primary.table("posterior", "quantity")["mean"]
    return {name: span(means[[f"{name}_falls"]]) for name in ("sigma", "depth")}


def _common_cycle(fitted: list[Dataset], size: float) -> str:
    wholes = {d: d.table("concordance", "series").loc["all"] for d in fitted}
    pvalue, periods = wholes[fitted[0]].pvalue, by_country(fitted[0], "periods")
    year = pd.DataFrame({c: t.low for c, t in periods.items()}).mean(axis=1).idxmax()
    key = "findings.common_cycle" if pvalue < size else "findings.no_common_cycle"
    others = [
        say("findings.reversed", name=say.name(dataset), pvalue=whole.pvalue)
        for dataset, whole in wholes.items()
        if dataset.reading and whole.converged and (whole.pvalue < size) != (pvalue < size)
    ]
    return say(key, pvalue=pvalue, year=year) + "".join(others[:1])


def _printed(paper: Paper, row: str) -> pd.Series:
    return pd.Series({c: paper.published[Cell("table1", row, c)].value for c in CODES})


def _impossible(ledger: pd.DataFrame) -> dict[str, int]:
    table1 = ledger[ledger.headline & (ledger.table == "table1")]
    broken = table1[table1.verdict == "contradicted"]
    return {"total": len(table1), "cells": len(broken), "bounds": broken.conflict.nunique()}


def outcome(paper: Paper, ledger: pd.DataFrame, claims: pd.DataFrame) -> str:
    own = claims[claims.dataset == paper.datasets[0].name].set_index("id").verdict
    verdicts = set(own[["volatility", "depth", "common-cycle"]])
    key = "fails" if "fails" in verdicts else "holds" if verdicts == {"holds"} else "open"
    counts = _impossible(ledger)
    table1 = say("outcome.impossible", **counts) if counts["bounds"] else ""
    return say(f"outcome.{key}") + table1


def findings(paper: Paper, ledger: pd.DataFrame, claims: pd.DataFrame) -> Iterator[str]:
    (primary,), size = paper.primary, paper.settings["size"]
    posterior = primary.table("posterior", "quantity")
    if not posterior.converged.all():
        yield say("findings.unconverged")
    yield say("findings.table1", **_impossible(ledger))
    if set(ledger.query("table == 'table1' and route == 'refit'").verdict) == {"not-comparable"}:
        yield say(
            "findings.refit",
            ours=posterior["mean"][["sigma1", "sigma2"]].describe(),
            theirs=_printed(paper, "sigma1").describe(),
        )
    yield say("findings.falls", **_falls(primary))
    if posterior.country.nunique() > 1:
        yield _common_cycle(paper.datasets, size)
    yield say("findings.forecasts", **forecast_facts(primary, size))


def merits(paper: Paper, ledger: pd.DataFrame, claims: pd.DataFrame) -> Iterator[str]:
    extremes = ledger.verdict[ledger.headline & ledger.row.isin(["minimum", "maximum"])]
    if found := (extremes == "reproduced").sum():
        yield say("merits.extremes", found=found, total=len(extremes))
    if not claims.verdict[claims.id.isin(["volatility", "depth"])].eq("fails").any():
        yield say("merits.no_fall")
    holding = claims[claims.verdict == "holds"].groupby("dataset").id.agg(set)
    apart = [d for d in paper.datasets if {"common-cycle", "leader"} <= holding.get(d.name, set())]
    if apart:
        yield say("merits.apart", name=say.name(apart[0]))
    deeper = _printed(paper, "delta2").abs() > _printed(paper, "delta1").abs()
    if deeper.all() and "largest-error" in holding.get(AS_PRINTED, set()):
        yield say("merits.text")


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
        "phi": paper.published[Cell("table1", "phi1", "argentina")].text,
        "equal_sigmas": sum(len(pair) == 1 for pair in sigmas),
    }
    return [say(f"faults.{key}", **values) for key in say["faults"]]


def lacking(paper: Paper) -> str:
    return say("lacking.series")
