"""The numbers of the text that follow from Table 1, the sample sizes and the period."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from macroreplica.ledger.printed import Published
from macroreplica.methods.robinson.region import extent
from macroreplica.papers.ipi.data_printed import (
    THRESHOLD,
    not_rejected,
    printed_table,
    without_seasonal_root,
)
from macroreplica.papers.ipi.layout import COUNTRIES, NAME, PERIOD, SEASONAL_COUNTRIES
from macroreplica.papers.wording import Wording

say = Wording(NAME)


class Range(NamedTuple):
    """A range of orders that the text gives, and the non-rejections that it describes."""

    order: str
    countries: tuple[str, ...] = tuple(COUNTRIES)
    models: tuple[str, ...] = ("equation7",)
    fine: bool = False
    of_table: bool = False  # the sentence describes Table 1 itself

    @property
    def where(self) -> str:
        names = " or ".join(map(str.title, self.countries))
        return "some country" if len(self.countries) > 2 else names


RANGES = {
    "table_d1": Range("d1", of_table=True),
    "table_d2": Range("d2", of_table=True),
    "policy_d2": Range("d2", SEASONAL_COUNTRIES, fine=True),
    "autocorrelated_d1": Range("d1", models=("ar1", "seasonal-ar1")),
    "autocorrelated_d2": Range("d2", models=("ar1", "seasonal-ar1")),
    "conclusion_d1": Range("d1"),
    "conclusion_d2": Range("d2", SEASONAL_COUNTRIES),
}
ENDS = {"low": "lowest", "high": "highest"}


def implied_numbers(published: Published) -> pd.DataFrame:
    table, lengths = printed_table(published), [c.months for c in COUNTRIES.values()]
    errors = ", ".join(f"{n**-0.5:.3f} for {n}" for n in sorted(set(lengths)))
    mean = say("reasons.correlogram_error", errors=errors)
    rows = [
        ("correlogram_error", "value", np.mean(lengths) ** -0.5, False, mean),
        ("seasonal_peaks", "value", PERIOD - 1, False, say("reasons.seasonal_peaks")),
    ]
    for row, stated in RANGES.items():
        if stated.models != ("equation7",):  # the paper prints no such statistics
            continue
        passed = {c: without_seasonal_root(not_rejected(table[c])) for c in stated.countries}
        for end, word in ENDS.items():
            ends = pd.Series({c: extent(o)[f"{stated.order}_{end}"] for c, o in passed.items()})
            value = ends.min() if end == "low" else ends.max()
            reached = ", ".join(ends.index[ends == value].str.title())
            basis = say(
                "reasons.table_range", word=word, stated=stated, threshold=THRESHOLD, by=reached
            )
            rows.append((row, end, value, stated.of_table, basis))
    return pd.DataFrame(rows, columns=["row", "column", "computed", "binding", "basis"])
