"""The numbers of the text that follow from Table 1, the sample sizes and the period."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from macroreplica.ledger.printed import Cell, Published
from macroreplica.ledger.verdicts import Evidence
from macroreplica.papers.ipi.data_printed import THRESHOLD, orders_of
from macroreplica.papers.ipi.layout import (
    COARSE_STEP,
    COUNTRIES,
    FINE_STEP,
    HOME,
    NAME,
    PERIOD,
    SEASONAL_COUNTRIES,
)
from macroreplica.papers.results import AS_PRINTED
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
RESTATED = {"table_d1": "conclusion_d1", "table_d2": "conclusion_d2"}


def _implied(row: str, column: str, computed: float, **more: Any) -> Evidence:
    cell, output = Cell("text", row, column), HOME.path("implied")
    return Evidence(cell, "implied", AS_PRINTED, computed, rule="ipi_ledger", output=output, **more)


def _end(orders: dict[Cell, float], passed: set[Cell], end: str) -> float:
    return (min if end == "low" else max)((orders[cell] for cell in passed), default=np.nan)


def _range_end(published: Published, row: str, end: str) -> Evidence:
    """One end of a range, with the statistics of Table 1 whose misprint alone would explain it."""
    stated, printed = RANGES[row], published[Cell("text", row, end)].value
    orders = {
        cell: orders_of(cell.row)[stated.order == "d2"]
        for cell in published
        if cell.table == "table1"
        and cell.column in stated.countries
        and orders_of(cell.row) != (0, 1)
    }
    passed = {cell for cell in orders if published[cell].bounds[0] <= THRESHOLD}
    surely = {cell for cell in passed if published[cell].bounds[1] <= THRESHOLD}
    value, other = _end(orders, passed, end), _end(orders, surely, end)
    by = sorted({cell.column for cell in passed if orders[cell] == value})
    basis = say("reasons.table_range", word=ENDS[end], stated=stated, threshold=THRESHOLD, by=by)
    inputs: dict[str, tuple[Cell, ...]] = {}
    if stated.of_table and value != printed:
        cells = tuple(cell for cell in orders if _end(orders, passed ^ {cell}, end) == printed)
        confirmed = published[Cell("text", RESTATED[row], end)].value == value
        inputs = {"cleared" if confirmed else "suspects": cells}
        basis += say("reasons.restated") if confirmed else ""
    return _implied(
        row,
        end,
        value,
        bounds=(min(value, other), max(value, other)),
        basis=basis,
        binding=stated.of_table,
        incomparable=say("reasons.coarse", table=COARSE_STEP, fine=FINE_STEP)
        if stated.fine
        else "",
        **inputs,
    )


def implied_evidence(published: Published) -> Iterator[Evidence]:
    lengths = [country.months for country in COUNTRIES.values()]
    errors = ", ".join(f"{n**-0.5:.3f} for {n}" for n in sorted(set(lengths)))
    mean, peaks = say("reasons.correlogram_error", errors=errors), say("reasons.seasonal_peaks")
    error = float(np.mean(lengths) ** -0.5)
    yield _implied("correlogram_error", "value", error, basis=mean, estimate=False)
    yield _implied("seasonal_peaks", "value", PERIOD - 1, basis=peaks, estimate=False)
    for row, stated in RANGES.items():
        if stated.models == ("equation7",):  # the paper prints no other statistics
            yield from (_range_end(published, row, end) for end in ENDS)
