"""How verdicts and values move from one data set or reading to another."""

from typing import NamedTuple

import pandas as pd

from macroreplica.ledger.printed import Cell
from macroreplica.ledger.verdicts import AGREE, DISAGREE, ROUTES
from macroreplica.report.counts import tally


class Movement(NamedTuple):
    """One route and data set, against the primary rows of that route for the same numbers."""

    route: str
    dataset: str
    counts: dict[str, int]
    headlines: int
    against: list[str]
    shared: int  # numbers that both judge
    gained: int  # reproduced or close here, and not there
    lost: int
    values: int  # numbers that both compute, comparable with the paper's or not
    median_change: float  # of |here - there| / |there|


def movements(ledger: pd.DataFrame) -> list[Movement]:
    """By route, with the data sets that give headlines first."""
    rows = ledger[ledger.route != "none"]
    rows = rows.assign(primary=rows.dataset.isin(ledger.dataset[ledger.headline]))
    key = [*Cell._fields, "route"]
    ranked = rows.sort_values(["headline", "primary"], ascending=False, kind="stable")
    pairs = rows.merge(ranked.drop_duplicates(key), on=key, suffixes=("", "_there"))
    found = []
    for (route, dataset), own in pairs.groupby(["route", "dataset"], sort=False):
        both = own[own.dataset_there != dataset]
        judged = both[both[["verdict", "verdict_there"]].isin(AGREE + DISAGREE).all(axis=1)]
        here, there = judged.verdict.isin(AGREE), judged.verdict_there.isin(AGREE)
        change = (both.computed - both.computed_there).abs() / both.computed_there.abs()
        change = change.mask(both.computed == both.computed_there, 0).dropna()
        found.append(
            Movement(
                route,
                dataset,
                tally(own),
                headlines=int(own.headline.sum()),
                against=list(both.dataset_there.unique()),
                shared=len(judged),
                gained=int((here & ~there).sum()),
                lost=int((there & ~here).sum()),
                values=len(change),
                median_change=float(change.median()),
            )
        )
    return sorted(found, key=lambda item: (ROUTES.index(item.route), not item.headlines))
