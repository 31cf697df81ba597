"""Reading one refit's files back, and saying how far each part compares with the paper."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from macroreplica.ledger.printed import Published
from macroreplica.papers.extremadura import layout
from macroreplica.papers.extremadura.data import MERGED
from macroreplica.papers.extremadura.layout import EQUATIONS, FORMS, RESULTS, SECTORS, VARIABLES
from macroreplica.papers.extremadura.readings import printed_terms
from macroreplica.runtime.files import read_table


def implied_path(table: str) -> str:
    return f"{RESULTS}/implied/{table}.csv"


def implied(table: str) -> pd.DataFrame:
    return read_table(implied_path(table))


@dataclass(frozen=True)
class Refit:
    """The ``*_obstacles`` methods list why a part is not the paper's; nothing, if it is."""

    dataset: str
    original: bool
    published: Published
    settings: dict[str, Any]

    def path(self, table: str) -> str:
        return f"{RESULTS}/{self.dataset}/{table}.csv"

    def table(self, table: str) -> pd.DataFrame:
        return read_table(self.path(table))

    def rows(self, table: str, **equal: str) -> pd.DataFrame:
        rows = self.table(table)
        for column, value in equal.items():
            rows = rows[rows[column] == value]
        return rows

    def note(self, subject: str, *steps: str) -> str:
        """The note on the first of ``steps`` that has one."""
        notes = self.rows("notes", subject=subject).set_index("step").note
        return next((notes[[step]].iloc[0] for step in steps if step in notes), "")

    def _merged(self, sector: str) -> list[str]:
        return [MERGED[sector]] if self.dataset != "user" and sector in MERGED else []

    def variable_obstacles(self, name: str, forms: tuple[str, ...] = FORMS) -> list[str]:
        first, last = self.rows("unit_roots", variable=name)[["first", "last"]].iloc[0]
        found = []
        if first > layout.LATEST_START or last != layout.LAST_YEAR + layout.HORIZON:
            found.append(f"Tested on {first}-{last}; the paper has 1970-1995.")
        if any(
            VARIABLES[name][FORMS.index(form)].trend == "rr"
            and form not in self.settings["trend_breaks"].get(name, {})
            for form in forms
        ):
            found.append(
                "The paper omits its trend's break dates, so ours are searched for; "
                "extremadura.trend_breaks sets them."
            )
        return found

    def equation_obstacles(self, sector: str, equation: str) -> list[str]:
        sample = self.rows("samples", sector=sector, equation=equation).iloc[0]
        start, found = SECTORS[sector].starts[equation == "short_run"], []
        if (sample["first"], sample["last"]) != (start, layout.LAST_YEAR):
            found.append(
                f"Fitted on {sample['first']}-{sample['last']}, with {sample.freedom} degrees of "
                f"freedom; the paper has {start}-{layout.LAST_YEAR}."
            )
        found += self._merged(sector)
        if self.settings["sectors"][sector]["dependent"] != SECTORS[sector].dependent:
            found.append(f"The paper explains {SECTORS[sector].dependent}.")
        theirs, whole = printed_terms(self.published, EQUATIONS[equation], sector)
        ours = list(self.rows("coefficients", sector=sector, equation=equation).term)
        if absent := [term for term in theirs if term not in ours]:
            found.append(f"It lacks {', '.join(absent)}.")
        if whole and (added := [term for term in ours if term not in theirs]):
            found.append(f"It adds {', '.join(added)}.")
        if equation == "short_run":
            if self.settings["sectors"][sector]["assumed"]:
                found.append("The text at hand loses terms of this equation, so ours are assumed.")
            if note := self.note(sector, "short_run terms"):
                found.append(f"It is {note}.")
            if not found and self.equation_obstacles(sector, "long_run"):
                found.append("Its long-run equation is not the paper's.")
        return found

    def forecast_obstacles(self, sector: str) -> list[str]:
        years = self.rows("forecasts", sector=sector).period
        if (years.min(), len(years)) == (layout.LAST_YEAR + 1, layout.HORIZON):
            return self.equation_obstacles(sector, "short_run")
        span = f"Forecasts of {years.min()}-{years.max()}; the paper has 1994-1995."
        return [span, *self._merged(sector)]
