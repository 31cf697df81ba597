"""Testing the paper's conclusions on its own Table 1, on our series, and on simulated ones."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import pandas as pd

from macroreplica.ledger.claims import Check
from macroreplica.ledger.printed import Cell, Published
from macroreplica.methods.robinson.region import describe
from macroreplica.papers.ipi.data_printed import (
    THRESHOLD,
    not_rejected,
    printed_table,
    without_seasonal_root,
)
from macroreplica.papers.ipi.evidence import spread
from macroreplica.papers.ipi.layout import (
    HOME,
    INTERCEPT,
    NAME,
    SEASONAL_COUNTRIES,
    SIZE,
    Panel,
    coarse,
    covered,
    covers,
    outline,
    panels,
    rates,
)
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import AS_PRINTED, SIMULATED
from macroreplica.papers.wording import Wording

say = Wording(NAME)

Checks = dict[str, list[Check]]  # by claim
HIGH_ORDERS = [1.0, 1.25, 1.5, 1.75]


class View(NamedTuple):
    """What one data set says of one country."""

    country: str
    statistics: pd.Series  # by (d1, d2), on the 0.25 grid
    passed: pd.DataFrame  # the outline on the finest grid at hand, (0, 1) apart
    lacking: str = ""  # how the series falls short of the paper's sample

    def check(self, passed: bool, evidence: str) -> Check:
        """A series on other months is shown, but decides nothing."""
        name = self.country.title() + (f" ({self.lacking})" if self.lacking else "")
        return Check(None if self.lacking else bool(passed), f"{name}: {evidence}.")


def _listed(statistics: pd.Series) -> str:
    return ", ".join(f"{value:.3f} at ({d1:g}, {d2:g})" for (d1, d2), value in statistics.items())


def _outside(statistics: pd.Series, lowest_d1: float) -> pd.Series:
    """The non-rejections beyond d1 from ``lowest_d1`` to 1.75 and d2 up to 0.25, (0, 1) apart."""
    passed = statistics[statistics <= THRESHOLD].drop((0, 1), errors="ignore")
    d1, d2 = (passed.index.get_level_values(name) for name in ("d1", "d2"))
    return passed[(d1 < lowest_d1) | (d1 > 1.75) | (d2 > 0.25)]


def _seasonal_root(view: View) -> Check:
    return view.check(view.statistics[0, 1] <= THRESHOLD, f"{view.statistics[0, 1]:.3f}")


def _other_points(view: View) -> Check:
    outside = _outside(view.statistics, 1)
    return view.check(outside.empty, _listed(outside) or say("evidence.no_other"))


def _quarter(view: View) -> Check:
    values = view.statistics[[(d1, 0.25) for d1 in HIGH_ORDERS]]
    wrong = values[(values <= THRESHOLD) != (view.country in SEASONAL_COUNTRIES)]
    return view.check(wrong.empty, say("evidence.as_stated") if wrong.empty else _listed(wrong))


def _clearer(view: View) -> Check:
    higher = sum(view.statistics[d1, 0] > view.statistics[d1, 0.25] for d1 in [0.75, *HIGH_ORDERS])
    return view.check(higher == 5, say("evidence.higher", higher=higher))


def _of_region(test: Callable[[pd.DataFrame], bool]) -> Callable[[View], Check]:
    """An empty region supports no statement about the orders."""
    return lambda view: view.check(
        not view.passed.empty and test(view.passed),
        say("evidence.region", passed=describe(view.passed)),
    )


OF_STATISTICS = {
    "seasonal-root": _seasonal_root,
    "other-points": _other_points,
    "quarter": _quarter,
    "less-clearly": _clearer,
}
OF_REGIONS = {
    "long-run-leads": _of_region(lambda passed: (passed.d1_low > passed.d2).all()),
    "long-run-nonstationary": _of_region(lambda passed: (passed.d1_low > 0.5).all()),
    "seasons-stationary": _of_region(lambda passed: (passed.d2 < 0.5).all()),
    "permanent-shocks": _of_region(lambda passed: (passed.d1_high + passed.d2 > 1 - 1e-9).any()),
}


def _ranking(views: list[View], measure: Callable[[View], float]) -> list[Check]:
    """Are Brazil and Argentina both above the other two?"""
    values = pd.Series({view.country: measure(view) for view in views})
    seasonal = values.index.isin(SEASONAL_COUNTRIES)
    above = values[seasonal].min(skipna=False) > values[~seasonal].max(skipna=False)
    shown = values.map(lambda value: "none" if pd.isna(value) else f"{value:g}")
    checks = [view.check(above, shown[view.country]) for view in views]
    whole = not any(view.lacking for view in views)
    return checks if whole else [check._replace(passed=None) for check in checks]


def _on_regions(views: list[View]) -> Checks:
    policy = _of_region(lambda passed: passed.d2.between(0.3, 0.6).all())
    return {
        **{claim: list(map(test, views)) for claim, test in OF_REGIONS.items()},
        "seasonal-memory": [policy(view) for view in views if view.country in SEASONAL_COUNTRIES],
        "longer-seasonal-memory": _ranking(views, lambda view: view.passed.d2.max()),
    }


def _on_table(views: list[View]) -> Checks:
    return {
        **{claim: list(map(test, views)) for claim, test in OF_STATISTICS.items()},
        "more-non-rejections": _ranking(views, lambda v: (v.statistics <= THRESHOLD).sum()),
        **_on_regions(views),
    }


def _views(panel: Panel, model: str) -> list[View]:
    return [
        View(
            country,
            coarse(series, model),
            without_seasonal_root(outline(series, model)),
            "" if covered(series).comparable else covers(series),
        )
        for country, series in panel.items()
    ]


def _on_series(view: View, series: str) -> dict[str, Check]:
    ar1, seasonal = (coarse(series, model) for model in ("ar1", "seasonal-ar1"))
    outside = len(_outside(ar1, 0.75)) + len(_outside(seasonal, 0.75))
    pvalue = covered(series).seasonality_pvalue
    r = HOME.rows("overdifferencing", series=series).iloc[0]
    return {
        "autocorrelated": view.check(
            max(ar1[0, 1], seasonal[0, 1]) <= THRESHOLD and not outside,
            say("evidence.autocorrelated", at_root=[ar1[0, 1], seasonal[0, 1]], outside=outside),
        ),
        "seasonal-pattern": view.check(pvalue < SIZE, f"p = {pvalue:.1g}"),
        "overdifferenced": view.check(
            max(r.lag_1, r.lag_12) < -2 * r.standard_error, say("evidence.overdifferenced", r=r)
        ),
    }


def _on_panel(panel: Panel) -> Checks:
    views = _views(panel, "equation7")
    each = [_on_series(view, panel[view.country]) for view in views]
    return _on_table(views) | {claim: [found[claim] for found in each] for claim in each[0]}


def _on_simulations(published: Published) -> Checks:
    limit, checks = published[Cell("text", "power_of_seasonal_null", "value")].value, {}
    for claim, experiment, test in (
        ("low-power", "seasonal-null", lambda r: r.rate - 3 * r.monte_carlo_error <= limit),
        ("high-power", "fractional-nulls", lambda r: r.rate >= 0.95),
        ("finite-samples", "size", lambda r: r.rate.between(0.025, 0.075)),
    ):
        found = rates(experiment)
        evidence = say(
            "evidence.rate", spread=spread(found), designs=len(found), each=found.replications.min()
        )
        checks[claim] = [Check(test(found).all(), evidence)]
    return checks


def claims(paper: Paper, ledger: pd.DataFrame) -> Iterator[dict[str, str]]:
    """Each claim on each data set that bears on it."""
    printed = [
        View(country, values, without_seasonal_root(not_rejected(values)))
        for country, values in printed_table(paper.published).items()
    ]
    checks, stated = {AS_PRINTED: _on_table(printed)}, say.claims()
    for name, panel in panels(paper.datasets).items():
        checks[name] = _on_panel(panel)
        checks[f"{name}-{INTERCEPT}"] = _on_regions(_views(panel, INTERCEPT))
    checks[SIMULATED] = _on_simulations(paper.published)
    for dataset, found in checks.items():
        for claim, parts in found.items():
            yield stated[claim].on(dataset, parts)
