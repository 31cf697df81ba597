"""The numbers in the page's sentences, and which sentences apply."""

from collections.abc import Iterator

import pandas as pd

from macroreplica.analyses.ecm import text
from macroreplica.ledger.printed import Cell
from macroreplica.methods.ecm.forecasting import MODELS
from macroreplica.papers.extremadura.layout import IMPLIED, NAME, SECTORS
from macroreplica.papers.extremadura.simulate import ALL, short_samples
from macroreplica.papers.extremadura.tables import named, printed_table
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import Dataset
from macroreplica.papers.wording import Wording

say = Wording(NAME)

CAPTIONS = text.CAPTIONS


def _verdicts(paper: Paper, ledger: pd.DataFrame) -> str:
    checked = ledger.verdict[ledger.route == "implied"]
    contradicted = (checked == "contradicted").sum()
    arithmetic = say("findings.arithmetic", total=len(checked), contradicted=contradicted)
    if not paper.primary:
        return say("findings.not_refitted", arithmetic=arithmetic)
    (primary,) = paper.primary
    refitted = ledger.verdict[ledger.dataset == primary.name]
    return say(
        "findings.refitted",
        name=primary.name,
        total=len(refitted),
        compared=refitted.isin(["reproduced", "close", "differs"]).sum(),
        agree=refitted.isin(["reproduced", "close"]).sum(),
        arithmetic=arithmetic,
    )


def _size(rates: pd.DataFrame, size: float) -> str:
    rows = short_samples(rates, size)
    long_run, independent = rows.equation == "long_run", rows.autocorrelation == 0
    designs = {
        "independent": rows.SupF[long_run & independent],
        "autocorrelated": rows.SupF[long_run & ~independent],
        "short_run": rows.SupF[~long_run],
    }
    found = [
        say(f"findings.rates.{key}", rate=f"{'up to ' * (len(own) > 1)}{own.max():.0%}")
        for key, own in designs.items()
        if len(own)
    ]
    verdict = say("findings.oversized") if rows.SupF.max() > 2 * size else ""
    years, low, high = rows.observations.min(), rows[ALL].min(), rows[ALL].max()
    return verdict + say("findings.size", years=years, size=size, rates=found, low=low, high=high)


def _six_of_seven(rates: pd.DataFrame) -> Iterator[str]:
    strict = short_samples(rates, 0.01).query("equation == 'long_run'")
    if len(strict):
        rate, n = strict[ALL].max(), len(SECTORS)
        chance = n * rate ** (n - 1) * (1 - rate) + rate**n
        yield say("findings.six_of_seven", rate=rate, chance=chance)


def _cointegration(size: float) -> str:
    tests = IMPLIED.table("cointegration", "sector").dropna()
    weak = named(tests.index[tests.printed_adf >= tests.critical_residuals])
    strict = (tests.printed_adf < tests.simulated_with_dummies).sum()
    return say("findings.cointegration", size=size, weak=weak, strict=strict, total=len(tests))


def _rolling(refit: Dataset) -> Iterator[str]:
    accuracy = refit.table("accuracy")
    if len(accuracy):
        best = accuracy.model[accuracy.groupby("sector").rmse.idxmin()]
        wins = {model: (best == model).sum() for model in MODELS}
        forecasts = accuracy.forecasts.max()
        yield say("findings.rolling", name=refit.name, forecasts=forecasts, total=len(best), **wins)


def _elasticities(paper: Paper, refit: Dataset) -> Iterator[str]:
    ours, theirs = refit.table("table2", "row"), printed_table(paper.published, "table2").estimate
    slopes = [
        say("findings.slope", sector=named([name]), ours=ours.loc[row], theirs=theirs[row])
        for name, sector in paper.settings["sectors"].items()
        if (row := f"{name}/{sector['long_run'][0]}") in ours.index and row in theirs.index
    ]
    if slopes:
        yield say("findings.elasticities", name=refit.name, slopes="; ".join(slopes))


def findings(paper: Paper, ledger: pd.DataFrame, claims: pd.DataFrame) -> Iterator[str]:
    rates, size = paper.table("size"), paper.settings["size"]
    yield _verdicts(paper, ledger)
    yield _size(rates, size)
    yield _cointegration(size)
    yield from _six_of_seven(rates)
    for refit in paper.datasets:
        yield from _elasticities(paper, refit) if refit.primary else _rolling(refit)


def faults(paper: Paper, ledger: pd.DataFrame, claims: pd.DataFrame) -> Iterator[str]:
    published, size = paper.published, paper.settings["size"]
    for row in ledger[ledger.verdict == "contradicted"].itertuples():
        label = published[Cell(row.table, row.row, row.column)].label
        column = f", {row.column.upper()}" if row.table == "table4" else ""
        yield say("faults.contradicted", row=row, label=label + column)
    roots = IMPLIED.table("unit_roots")
    rejected = roots.printed_t < roots.printed_critical
    at_five = roots.printed_t < roots.critical_5
    if len(switched := roots[~rejected & at_five]):
        yield say("faults.two_sizes", variables=switched.variable)
    if len(weak := roots[rejected & ~at_five]):
        yield say("faults.second_root", variables=weak.variable, test=weak.iloc[0])
    table2, table3 = (printed_table(published, name).estimate for name in ("table2", "table3"))
    building = -table2["construction/in(1970..1979)"] / table2["construction/in(1970..1979)*LVABES"]
    services = -table2["sales/in(1981..1985)"] / table2["sales/in(1981..1985)*LVLES"]
    if building < services:
        yield say("faults.slope_dummy", building=building, services=services)
    failed = [
        f"{published[Cell('table3', row, 'estimate')].label} = {p:.3f}"
        for row, p in table3[table3.index.str.endswith("_p") & (table3 < size)].items()
    ]
    if failed:
        yield say("faults.diagnostics", size=size, tests="; ".join(failed))


def lacking(paper: Paper) -> str:
    return say("lacking.series") + ("" if paper.datasets else say("lacking.retrieve"))
