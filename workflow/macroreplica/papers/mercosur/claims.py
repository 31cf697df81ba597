"""The paper's conclusions, each tested from the posterior."""

from collections.abc import Iterator

import pandas as pd

from macroreplica.ledger.claims import Check
from macroreplica.methods.switching.posterior import MATERIAL
from macroreplica.papers.mercosur.layout import CODES, NAME, by_country
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import Dataset
from macroreplica.papers.wording import Wording

say = Wording(NAME)


def _decide(holds: bool, fails: bool, converged: bool, evidence: str) -> Check:
    if not converged:
        return Check(None, say("evidence.unconverged", evidence=evidence))
    return Check(False if fails else True if holds else None, evidence)


def _no_fall(country: str, table: pd.DataFrame, name: str, size: float) -> Check:
    rows = table.loc[[f"{name}_falls", f"{name}_falls_materially"]]
    any_fall, material = rows["mean"]
    evidence = say("evidence.fall", country=country, any_fall=any_fall, material=material)
    return _decide(material < size, any_fall > 1 - size, rows.converged.all(), evidence)


def _both_regimes(country: str, table: pd.DataFrame, size: float) -> Check:
    both = table.loc["both_regimes"]
    evidence = say("evidence.regimes", country=country, both=both["mean"])
    return _decide(both["mean"] > 1 - size, both["mean"] < size, both.converged, evidence)


def _shared_timing(dataset: Dataset, size: float) -> dict[str, list[Check]]:
    if len(by_country(dataset, "posterior")) == 1:
        alone = [Check(None, say("evidence.one_country"))]
        return {"common-cycle": alone, "leader": alone}
    table = dataset.table("concordance", "series")
    whole, leads = table.loc["all"], table[table.index.str.endswith("leads")]
    common = whole.pvalue < size
    evidence = say("evidence.concordance", all=whole, size=size, sure=1 - size)
    pvalue = min(1, leads.pvalue.min() * len(leads))
    lead = say("evidence.leader", case=leads.pvalue.idxmin().capitalize(), pvalue=pvalue)
    led = pvalue < size
    return {
        "common-cycle": [_decide(not common, common, whole.converged, evidence)],
        "leader": [_decide(not led, led and not common, leads.converged.all(), lead)],
    }


def _somewhere(probabilities: pd.Series, converged: bool, when: str = "in") -> list[Check]:
    """``probabilities`` is by country and year."""
    if probabilities.empty:
        return [Check(None, say("evidence.no_years"))]
    (country, year), top = probabilities.idxmax(), probabilities.max()
    evidence = say("evidence.highest", top=top, country=country, when=when, year=year)
    return [_decide(top > 0.5, top <= 0.5, converged, evidence)]


def _dated(dataset: Dataset) -> dict[str, list[Check]]:
    tables = by_country(dataset, "periods")
    whole = pd.concat(tables)
    windows = {c: t.last_before_break.rolling(3, center=True).sum() for c, t in tables.items()}
    converged = bool(whole.converged.all())
    return {
        "outliers": _somewhere(whole.outlier, converged),
        "breaks": _somewhere(pd.concat(windows), converged, "around"),
        "crisis": _somewhere(whole.low[whole.index.isin([2008, 2009], level=1)], converged),
    }


def _forecasts(table: pd.DataFrame) -> dict[str, list[Check]]:
    small = [
        _decide(
            row.rmse_switching < row.rmse_mean,
            row.rmse_switching >= row.rmse_mean,
            row.converged,
            say("evidence.forecast", country=country, row=row),
        )
        for country, row in table.iterrows()
    ]
    largest = [table.rmse_switching.idxmax(), (table.rmse_switching / table.series_sd).idxmax()]
    evidence = say("evidence.largest", in_points=largest[0], relative=largest[1])
    found = "paraguay" in largest
    ranked = _decide(
        found, not found and "paraguay" in table.index, table.converged.all(), evidence
    )
    return {"forecasts": small, "largest-error": [ranked]}


def claims(paper: Paper, ledger: pd.DataFrame) -> Iterator[dict[str, str]]:
    """Each claim on each data set that bears on it."""
    fitted, size = paper.datasets, paper.settings["size"]
    checks: dict[Dataset, dict[str, list[Check]]] = {}
    for dataset in fitted:
        tables = by_country(dataset, "posterior")
        checks[dataset] = {
            "volatility": [_no_fall(c, table, "sigma", size) for c, table in tables.items()],
            "depth": [_no_fall(c, table, "depth", size) for c, table in tables.items()],
            "regimes": [_both_regimes(c, table, size) for c, table in tables.items()],
            **_shared_timing(dataset, size),
            **({} if dataset.reading else _dated(dataset)),
        }
    checks[fitted[0]] |= _forecasts(fitted[0].table("table2", "country"))
    absent = [c.title() for c in CODES if c not in by_country(fitted[0], "posterior")]
    falls = say("phrases.falls", size=size, sure=1 - size, material=1 - MATERIAL)
    for name, claim in say.claims(size=size, sure=1 - size, falls=falls).items():
        for dataset, found in checks.items():
            if name in found:
                row = claim.on(dataset.name, found[name])
                if absent:  # one country can refute a claim about all, or prove one about some
                    decisive = "holds" if name in ("outliers", "breaks", "crisis") else "fails"
                    row["verdict"] = decisive if row["verdict"] == decisive else "untestable"
                    row["evidence"] += say("evidence.absent", countries=", ".join(absent))
                yield row
