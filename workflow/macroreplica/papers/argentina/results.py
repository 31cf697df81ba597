"""Reading one source's result files back."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from macroreplica.papers.argentina.layout import FREE, RESULTS, Variant
from macroreplica.runtime.files import read_table
from macroreplica.series.manifest import Source


@dataclass(frozen=True)
class SourceResults:
    """The files under ``results/argentina`` of one source and its variants."""

    name: str
    source: Source
    series: list[str]
    settings: dict[str, Any]

    @property
    def is_original(self) -> bool:
        return bool(self.source["relation"] == "original")

    def dataset(self, variant: Variant = FREE) -> str:
        return self.name + variant.suffix

    def path(self, table: str, variant: Variant = FREE) -> str:
        return f"{RESULTS}/{self.dataset(variant)}/{table}.csv"

    def table(self, table: str, variant: Variant = FREE) -> pd.DataFrame:
        return read_table(self.path(table, variant))

    @property
    def period(self) -> pd.DataFrame:
        """The summary of the cycle's period, one column per series."""
        return self.table("period").set_index("quantity")

    def rows(self, table: str, series: str, variant: Variant = FREE) -> pd.DataFrame:
        """One series' part of a table."""
        whole = self.table(table, variant)
        return whole[whole.series == series]

    def tests(self, series: str, variant: Variant = FREE) -> pd.DataFrame:
        """The tests on the configured kind of residuals, by ledger row."""
        tests = self.rows("tests", series, variant)
        return tests[tests.residuals == self.settings["residuals"]].set_index("row")


def optima(fits: pd.DataFrame, series: str, fit: str) -> pd.DataFrame:
    return fits[(fits.series == series) & (fits.fit == fit)]


def best(fits: pd.DataFrame, series: str, fit: str) -> pd.Series:
    return optima(fits, series, fit).iloc[0]
