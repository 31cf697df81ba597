"""The tables of a finished run, as the ledger, the claims and the page need them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from macroreplica.papers.ipi.layout import PRIMARY, RESULTS
from macroreplica.papers.ipi.printed import not_rejected
from macroreplica.runtime.files import read_table


def path(name: str) -> str:
    return f"{RESULTS}/{name}.csv"


@dataclass(frozen=True)
class Results:
    panels: Mapping[str, Mapping[str, str]]  # of ``layout.panels``
    step: float

    @property
    def primary(self) -> Mapping[str, str]:
        return self.panels[PRIMARY]

    @property
    def coverage(self) -> pd.DataFrame:
        return read_table(path("coverage")).fillna({"warning": ""}).set_index("series")

    @property
    def focus(self) -> str:
        """The primary series nearest to the paper's sample. The findings speak of it."""
        rows = self.coverage.loc[list(self.primary.values())]
        return (rows.shared_months / rows[["months", "paper_months"]].max(axis=1)).idxmax()

    def rows(self, name: str, series: str, model: str | None = None) -> pd.DataFrame:
        table = read_table(path(name))
        table = table[table.series == series]
        return table if model is None else table[table.model == model]

    def coarse(self, series: str, model: str) -> pd.Series:
        """The statistics of the 0.25 grid, by (d1, d2)."""
        return self.rows("grid", series).set_index(["d1", "d2"])[model]

    def outline(self, series: str, model: str, fine: bool = True) -> pd.DataFrame:
        if fine:
            return self.rows("outlines", series, model)
        return not_rejected(self.coarse(series, model))

    def rates(self, experiment: str, test: str = "equation7") -> pd.DataFrame:
        table = read_table(path("montecarlo"))
        return table[(table.experiment == experiment) & (table.test == test)]

    def comparable(self, series: str) -> bool:
        return bool(self.coverage.comparable[series])

    def covers(self, series: str) -> str:
        """Such as "71 of the paper's 263 months"."""
        row: Any = self.coverage.loc[series]
        beyond = row.months - row.shared_months
        count = "all" if row.shared_months == row.paper_months else row.shared_months
        return f"{count} of the paper's {row.paper_months} months" + (
            f", and {beyond} others" if beyond else ""
        )
