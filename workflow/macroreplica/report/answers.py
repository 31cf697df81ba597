"""Two questions, answered apart: does a paper agree with itself, and do data give its results?"""

from typing import NamedTuple

import pandas as pd

from macroreplica.ledger.verdicts import AGREE, DISAGREE
from macroreplica.report.counts import conflicts, tally, whole


class Answer(NamedTuple):
    """What one route says on some data sets, of every number that it can judge."""

    route: str
    datasets: list[str]
    main: bool  # these data sets give headlines
    counts: dict[str, int]  # of estimates
    chance: float  # how many of them would agree if our values were shuffled
    conflicts: int
    apart: dict[str, int]  # of look-ups, degrees of freedom and facts of the raw series
    relations: list[str]

    @property
    def judged(self) -> int:
        return sum(self.counts.values())

    @property
    def agree(self) -> int:
        return sum(self.counts.get(verdict, 0) for verdict in AGREE)


def _answer(rows: pd.DataFrame, main: bool) -> Answer:
    estimates = rows[rows.estimate]
    return Answer(
        rows.route.iloc[0],
        list(rows.dataset.unique()),
        main,
        tally(estimates),
        float(estimates.chance.sum()),
        conflicts(rows),
        tally(rows[~rows.estimate]),
        list(filter(None, rows.relation.unique())),
    )


def answers(ledger: pd.DataFrame, *routes: str) -> list[Answer]:
    """For each route, the data sets that give headlines together, and then each other one."""
    ledger = whole(ledger)
    main = ledger.dataset.isin(ledger.dataset[ledger.headline])
    judged, found = ledger.verdict.isin(AGREE + DISAGREE), []
    for route in routes:
        own = judged & (ledger.route == route)
        found += [_answer(ledger[own & main], True)] if (own & main).any() else []
        found += [_answer(r, False) for _, r in ledger[own & ~main].groupby("dataset", sort=False)]
    return found
