"""The paper's conclusions, tested on its own numbers and on each source."""

from collections.abc import Iterable, Iterator
from typing import Any

import pandas as pd

from macroreplica.ledger.claims import Check
from macroreplica.ledger.printed import Cell, Published
from macroreplica.methods import diagnostics
from macroreplica.methods.hypothesis import t_test
from macroreplica.papers.argentina.evidence import our_tests, printed_tests
from macroreplica.papers.argentina.fit_model import interventions
from macroreplica.papers.argentina.layout import NAME, NEAR, SERIES, series_names
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import AS_PRINTED, Dataset
from macroreplica.papers.wording import Wording

say = Wording(NAME)

# The claims that rest on printed tests, and the ledger rows of those tests.
TESTS = {
    "diagnostics": ("H", "DW", "Q", "N"),
    "auxiliary": ("N_irregular", "N_slope"),
    "prediction": ("chow",),
}


def _none_rejects(tests: Iterable[tuple[str, float, float]], size: float) -> Check:
    rows = list(tests)
    text = "; ".join(
        f"{name} = {value:.3g}, p = {p:.2g}" + " (rejects)" * int(p < size)
        for name, value, p in rows
    )
    return Check(all(p >= size for *_, p in rows), text + ".")


def _named(row: str, name: str) -> str:
    return f"N of the {row[2:]}" if row.startswith("N_") else name


def _significant(series: str, t_values: Iterable[float], size: float) -> Check:
    t = dict(zip((event.name for event in interventions(series)), t_values, strict=True))
    weak = [
        f"{name} (t = {value:.2f})" for name, value in t.items() if not t_test(value).rejects(size)
    ]
    if weak:
        return Check(False, say("evidence.weak", terms=", ".join(weak)))
    return Check(True, say("evidence.significant", smallest=min(map(abs, t.values()))))


def _on_printed(published: Published, series: str, size: float) -> dict[str, Check]:
    tests = printed_tests(published, series)
    checks = {
        claim: _none_rejects(
            ((_named(r, tests[r].name), tests[r].statistic, tests[r].pvalue) for r in rows), size
        )
        for claim, rows in TESTS.items()
    }
    cells = [Cell(SERIES[series].coefficient_table, term, "t") for term in SERIES[series].terms]
    return checks | {"significant": _significant(series, (published[c].value for c in cells), size)}


def _cycle(cycle: pd.Series, window: list[float]) -> Check:
    shortest, longest = cycle.profile_shortest_allowed, cycle.profile_longest_allowed
    text = say("evidence.cycle", cycle=cycle)
    return Check(window[0] <= shortest and longest <= window[1], text)


def _term(cycle: pd.Series, window: list[float]) -> Check:
    low, high = cycle.simulated_refit_low, cycle.simulated_refit_high
    return Check(window[0] <= low and high <= window[1], say("evidence.term", cycle=cycle))


def _level(test: pd.Series, size: float) -> Check:
    text = say("evidence.level", test=test)
    if 1 / (1 + test.replications) >= size:
        return Check(None, say("evidence.too_few", evidence=text))
    return Check(test.pvalue >= size, text)


def _dates(detection: pd.DataFrame) -> Check:
    theirs = detection.dropna(subset="paper_year")
    refit, printed = (theirs[theirs.hyperparameters == name] for name in ("refit", "printed"))
    missed = [
        f"{row.kind} {row.paper_year:.0f} (t = {row.t_at_paper_year:.2f})"
        for row in refit[refit.detected_year.isna()].itertuples()
    ]
    text = say(
        "evidence.dates",
        found=len(refit) - len(missed),
        total=len(refit),
        missed=say("evidence.missed", dates=", ".join(missed)) if missed else "",
        at_printed=printed.detected_year.count(),
    )
    return Check(not missed, text)


def _on_data(dataset: Dataset, series: str, settings: dict[str, Any]) -> dict[str, Check]:
    size, tests = settings["size"], our_tests(dataset, series, settings["residuals"])
    listed = {
        claim: [
            (_named(row, tests.test[row]), tests.statistic[row], tests.pvalue[row]) for row in rows
        ]
        for claim, rows in TESTS.items()
    }
    residuals = dataset.rows("ex_ante", series=series).residual.to_numpy()
    chow = diagnostics.chow(residuals, settings["horizon"])
    listed["prediction"].append((f"ex ante, {chow.name}", chow.statistic, chow.pvalue))
    if series == "total":
        t = dataset.rows("components", series=series).set_index("year").auxiliary_slope
        years = sorted(set(SERIES["percapita"].breaks) - set(SERIES["total"].breaks))
        listed["total-breaks"] = [
            (f"t in {year}", t[year], t_test(t[year]).pvalue) for year in years
        ]
    cycle = dataset.table("period", "quantity")[series]
    return {
        **{claim: _none_rejects(rows, size) for claim, rows in listed.items()},
        "cycle": _cycle(cycle, settings["term_window"]),
        "term": _term(cycle, settings["term_window"]),
        "significant": _significant(
            series, dataset.table(SERIES[series].coefficient_table).t, size
        ),
        "level": _level(dataset.rows("level", series=series).iloc[0], size),
        "dates": _dates(dataset.rows("detection", series=series)),
    }


def claims(paper: Paper, ledger: pd.DataFrame) -> Iterator[dict[str, str]]:
    """One row per claim and data set that bears on it."""
    settings, size = paper.settings, paper.settings["size"]
    supplied = series_names(settings["user_data"])
    found = {AS_PRINTED: {series: _on_printed(paper.published, series, size) for series in SERIES}}
    for plain in paper.plain_datasets:
        found[plain.name] = {series: _on_data(plain, series, settings) for series in supplied}
    absent = Check(None, say("evidence.absent"))
    for key, claim in say.claims(**settings, sure=1 - size, near=NEAR).items():
        if key == "causes":
            yield claim.on("", [Check(None, say("evidence.causes"))])
            continue
        for dataset, by_series in found.items():
            if dataset == AS_PRINTED and key not in by_series["total"]:
                continue
            checks = []
            for series in ["total"] if key == "total-breaks" else SERIES:
                passed, text = by_series.get(series, {}).get(key, absent)
                checks.append(Check(passed, f"{say['columns'][series]}: {text}"))
            yield claim.on(dataset, checks)
