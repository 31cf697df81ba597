"""Tables 2 and 3 against themselves, and against the distributions of their statistics."""

import itertools
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.ledger.intervals import propagate
from macroreplica.ledger.printed import Cell, Published
from macroreplica.methods import seeds
from macroreplica.methods.ecm import syntax
from macroreplica.methods.ecm.cointegration import null_ratios
from macroreplica.methods.ecm.limits import asymptotic_pvalues
from macroreplica.methods.ecm.stability import NAMES
from macroreplica.methods.ecm.unit_roots import tabulated
from macroreplica.papers.extremadura.implied_number import BOUND, Number, exact
from macroreplica.papers.extremadura.layout import EQUATIONS, LAST_YEAR, SECTORS, TRIM
from macroreplica.papers.extremadura.tables import STAR_SIZES, ordinary, printed_terms, stars
from macroreplica.tables.identities import adjusted_r_squared


def _cell(table: str, sector: str, name: str, column: str = "estimate") -> Cell:
    return Cell(table, f"{sector}/{name}", column)


def cointegration(published: Published, settings: dict[str, Any], seed: int) -> pd.DataFrame:
    """Each printed ADF with three critical values: for a raw series, for residuals, and for the
    residuals of this very equation with its dummies.
    """
    rows, size = [], settings["size"]
    for name, sector in SECTORS.items():
        columns, _ = printed_terms(published, "table2", name)
        years = pd.period_range(str(sector.starts[0]), str(LAST_YEAR), freq="Y")
        rng = seeds.generator(seed, "extremadura", "residuals", name)
        null = null_ratios(columns, years, 0, 5 * settings["draws"], rng)
        statistic, n = published[_cell("table2", name, "adf")], len(years) - 1
        residuals, limit = (
            tabulated(0, length, "c", ordinary(columns)).critical_values for length in (n, 10**6)
        )
        rows.append(
            {
                "sector": name,
                "observations": n,
                "printed_adf": statistic.value if statistic.legible else np.nan,
                "critical_series": tabulated(0, n, "c").critical_values[size],
                "critical_residuals": residuals[size],
                "asymptotic_10": limit[max(STAR_SIZES)],
                "simulated_with_dummies": np.quantile(null, size),
            }
        )
    return pd.DataFrame(rows)


def stability(published: Published) -> pd.DataFrame:
    """Asymptotic p-values of the printed statistics, testing the coefficients without a dummy.

    A lost equation gets rows for each number of those, from two until no statistic earns a star
    or the sample has no room for a break.
    """
    rows = []
    for (equation, table), sector in itertools.product(EQUATIONS.items(), SECTORS):
        names, whole = printed_terms(published, table, sector)
        values = np.array([published[_cell(table, sector, test)].value for test in NAMES])
        marks = [published.get(_cell(table, sector, test, "stars")) for test in NAMES]
        most = SECTORS[sector].observations(equation) // 2
        for q in [ordinary(names)] if whole else range(2, most + 1):
            pvalues = asymptotic_pvalues(values, q, TRIM)
            rows += [
                (
                    sector,
                    equation,
                    not whole,
                    q,
                    test,
                    value,
                    p,
                    stars(p),
                    int(mark.value) if mark else 0,
                )
                for test, value, p, mark in zip(NAMES, values, pvalues, marks, strict=True)
            ]
            if pvalues.min() >= max(STAR_SIZES):
                break
    columns = "sector equation lost tested test printed asymptotic_p stars printed_stars"
    return pd.DataFrame(rows, columns=columns.split())


def _stars(tests: pd.DataFrame) -> Iterator[Number]:
    for (sector, equation), rows in tests.groupby(["sector", "equation"], sort=False):
        for test in rows.test[rows.printed_stars > 0].unique():
            own, others = rows[rows.test == test], rows[rows.test != test]
            how = "the equation's terms without a dummy"
            if rows.lost.all():
                agree = (others.stars == others.printed_stars).groupby(others.tested).all()
                own = own[own.tested.map(agree)] if agree.any() else own
                how = (
                    "the equation is lost, so this is inferred from its other two statistics' marks"
                )
            basis = (
                f"Asymptotic p = {' or '.join(f'{p:.3f}' for p in own.asymptotic_p)} with "
                f"{' or '.join(map(str, own.tested))} coefficients tested ({how})."
            )
            cause = "The paper does not say which coefficients it tests, or with which table."
            cell = _cell(EQUATIONS[equation], sector, test, "stars")
            yield Number(
                cell, own.stars.iloc[0], own.stars.min(), own.stars.max(), basis, False, cause
            )


def _exponential(published: Published, table: str, sector: str) -> Number:
    inputs = tuple(_cell(table, sector, test) for test in NAMES[:2])
    top, mean = (published[cell] for cell in inputs)
    low, high = mean.bounds[0] / 2, top.bounds[1] / 2
    basis = f"{BOUND}: MeanF / 2 <= ExpF <= SupF / 2. The value given is its midpoint."
    cell = _cell(table, sector, "ExpF")
    return Number(cell, (low + high) / 2, low, high, basis, binding=True, suspects=inputs)


def _adjusted(published: Published, sector: str) -> Iterator[Number]:
    source, cell = (_cell("table3", sector, name) for name in ("r2", "adjusted_r2"))
    r2 = published[source]
    if not (r2.legible and published[cell].legible):
        return
    names, whole = printed_terms(published, "table3", sector)
    n = SECTORS[sector].observations("short_run")
    counts = np.array([len(names)]) if whole else np.arange(max(2, len(names)), n)
    sizes = counts.tolist()
    value, low, high = propagate(lambda r2: [adjusted_r_squared(r2, n, k) for k in sizes], [r2])
    formula = f"It is 1 - (1 - R2) (n - 1) / (n - k), with R2 = {r2.text}, n = {n} and"
    if whole:
        basis = f"{formula} k = {counts[0]}."
        yield Number(cell, value[0], low[0], high[0], basis, binding=True, suspects=(source,))
    elif not low.min() <= published[cell].value <= high.max():
        # With k lost, nearly any value fits some k; only a value that fits none is evidence.
        basis = f"{formula} any k from {counts[0]} to {n - 1}, since the text loses some terms."
        yield Number(cell, value[0], low.min(), high.max(), basis, True, suspects=(source,))


def _dummy_counts(published: Published) -> Iterator[Number]:
    breaks, both = [], 0
    for sector in SECTORS:
        names, _ = printed_terms(published, "table2", sector)
        dummies = [dummy for name in names for dummy in syntax.split(name)[0]]
        breaks.append(len(set(dummies)))
        both += len(dummies) - len(set(dummies)) == 2  # a slope dummy repeats its level dummy
    basis = "Counted from the dummies of Table 2."
    yield exact(Cell("text", "most_breaks", "count"), max(breaks), basis)
    yield exact(Cell("text", "two_regime_shifts", "count"), both, basis)


def numbers(published: Published, tests: pd.DataFrame) -> Iterator[Number]:
    for sector in SECTORS:
        yield from (_exponential(published, table, sector) for table in EQUATIONS.values())
        yield from _adjusted(published, sector)
    yield from _stars(tests)
    yield from _dummy_counts(published)
