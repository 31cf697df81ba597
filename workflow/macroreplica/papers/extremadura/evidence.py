"""From our tables to evidence on each printed number."""

import math
from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd

from macroreplica.ledger.printed import Cell, Printed, Published
from macroreplica.ledger.verdicts import Evidence
from macroreplica.methods.ecm.stability import NAMES
from macroreplica.papers.extremadura import evidence_reasons, layout
from macroreplica.papers.extremadura.implied_number import BOUND, cells_from_text
from macroreplica.papers.extremadura.layout import EQUATION_OF, IMPLIED, SECTORS
from macroreplica.papers.extremadura.tables import ordinary
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import AS_PRINTED, SIMULATED, Dataset
from macroreplica.papers.wording import Wording

say = Wording(layout.NAME)


def implied_evidence(numbers: pd.DataFrame, published: Published) -> Iterator[Evidence]:
    """A broken bound contradicts a number. One that is kept reproduces nothing, and has no row."""
    numbers = numbers.fillna(dict.fromkeys(("cause", "incomparable", "suspects", "cleared"), ""))
    for row in numbers.to_dict("records"):
        cell, error = Cell(row["table"], row["row"], row["column"]), row["monte_carlo_error"]
        if row["basis"].startswith(BOUND):
            floor, ceiling = published[cell].bounds
            if row["low"] <= ceiling and floor <= row["high"]:
                continue
        yield Evidence(
            cell,
            dataset=SIMULATED if row["route"] == "simulated" else AS_PRINTED,
            bounds=(row["low"], row["high"]),
            monte_carlo_error=None if math.isnan(error) else error,
            suspects=cells_from_text(row["suspects"]),
            cleared=cells_from_text(row["cleared"]),
            estimate=published[cell].kind != "decision",  # these are only read off the tables
            rule="extremadura_implied",
            output=IMPLIED.path("numbers"),
            **{
                k: row[k]
                for k in ("route", "computed", "basis", "cause", "binding", "incomparable")
            },
        )


def _needs_data(cell: Cell) -> bool:
    counts_dummies = cell.row in ("most_breaks", "two_regime_shifts")
    return not (counts_dummies or cell.column.endswith("_critical"))


def _pvalues(
    cell: Cell, refit: Dataset, printed: Printed, computed: float
) -> tuple[float, float] | None:
    """Of the printed and the computed statistic, by the same distribution."""
    # Only a run with series gets here, and these are slow to import.
    from macroreplica.methods.diagnostics import durbin_watson_test
    from macroreplica.methods.ecm.limits import asymptotic_pvalues
    from macroreplica.methods.ecm.unit_roots import tabulated
    from macroreplica.methods.hypothesis import t_test

    if cell.table not in EQUATION_OF:
        return None
    sector, _, name = cell.row.partition("/")
    equation = EQUATION_OF[cell.table]
    n = SECTORS[sector].observations(equation)
    q = ordinary(list(refit.rows("coefficients", sector=sector, equation=equation).term))

    def pvalue(value: float) -> float:
        if cell.column == "t":
            return t_test(value).pvalue
        if name == "dw":
            return durbin_watson_test(value, n).pvalue
        if name == "adf":
            return tabulated(value, n - 1, "c", q).pvalue
        if name in NAMES:
            return asymptotic_pvalues(np.full(3, value), q, layout.TRIM)[NAMES.index(name)]
        return value

    tested = printed.kind in ("test_statistic", "p_value")
    return (pvalue(printed.value), pvalue(computed)) if tested else None


def _printed_error(cell: Cell, published: Published) -> float | None:
    t = published.get(cell._replace(column="t"))
    if published[cell].kind == "coefficient" and t and t.legible:
        return abs(published[cell].value / t.value)
    return None


def refit_evidence(paper: Paper, refit: Dataset, cells: Iterable[Cell] = ()) -> Iterator[Evidence]:
    """On these cells, or else on all."""
    cells = list(cells or paper.published)
    tables = {name: refit.table(name, "row") for name in {cell.table for cell in cells}}
    cause = say("reasons.causes.original" if refit.is_original else "reasons.causes.substitute")
    for cell in cells:
        table, printed = tables[cell.table], paper.published[cell]
        if not (printed.legible and _needs_data(cell) and cell.row in table.index):
            continue
        computed = float(table.loc[cell.row, cell.column])
        if math.isnan(computed):
            continue
        obstacles, basis = " ".join(evidence_reasons.obstacles(paper, refit, cell)), ""
        if printed.kind == "coefficient":
            basis = say("reasons.standard_error", error=table.standard_error[cell.row])
        yield Evidence(
            cell,
            "refit",
            refit.name,
            computed,
            basis=basis,
            cause=cause,
            incomparable=obstacles,
            standard_error=_printed_error(cell, paper.published),
            pvalues=None if obstacles else _pvalues(cell, refit, printed, computed),
            rule="extremadura_fit",
            output=refit.path(cell.table),
        )


def evidence(paper: Paper) -> Iterator[Evidence]:
    """A number that needs series, and that the primary refit lacks, gets a ``no-data`` row."""
    yield from implied_evidence(IMPLIED.table("numbers"), paper.published)
    found = {refit: list(refit_evidence(paper, refit)) for refit in layout.real(paper.datasets)}
    for items in found.values():
        yield from items
    refitted = {item.cell for refit in paper.primary for item in found[refit]}
    for cell, printed in paper.published.items():
        if printed.legible and _needs_data(cell) and cell not in refitted:
            yield Evidence(cell, "none", "", basis=evidence_reasons.lacking(paper, cell))
