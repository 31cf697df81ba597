"""How the paper's words are read off its tables, whether the tables are printed or refitted."""

import pandas as pd

from macroreplica.ledger.printed import Cell, Published
from macroreplica.methods.ecm import syntax
from macroreplica.papers.extremadura.layout import SECTORS
from macroreplica.runtime.errors import listed
from macroreplica.tables.identities import adjusted_r_squared

STAR_SIZES = (0.1, 0.05, 0.01)


def printed_table(published: Published, table: str) -> pd.DataFrame:
    """One table's legible numbers, in the shape of the refits' file of the same name."""
    values = {
        (cell.row, cell.column): number.value
        for cell, number in published.items()
        if cell.table == table and number.legible
    }
    return pd.Series(values).unstack(sort=False)


def printed_terms(published: Published, table: str, sector: str) -> tuple[list[str], bool]:
    """An equation's terms, and whether the text at hand has them all."""
    names = [
        cell.row.partition("/")[2]
        for cell, number in published.items()
        if cell.table == table
        and cell.row.startswith(f"{sector}/")
        and number.kind == "coefficient"
    ]
    return [name for name in names if name != "lost"], "lost" not in names


def lost_sizes(published: Published) -> dict[str, list[int]]:
    """The numbers of terms with which a lost short-run equation's R2 gives its adjusted R2."""
    sizes = {}
    for name, sector in SECTORS.items():
        pair = [published[Cell("table3", f"{name}/{r}", "estimate")] for r in ("r2", "adjusted_r2")]
        if printed_terms(published, "table3", name)[1] or not all(p.legible for p in pair):
            continue
        n, (low, high), (floor, ceiling) = (
            sector.observations("short_run"),
            *(p.bounds for p in pair),
        )
        sizes[name] = [
            k
            for k in range(2, n)
            if adjusted_r_squared(low, n, k) <= ceiling and floor <= adjusted_r_squared(high, n, k)
        ]
    return {name: own for name, own in sizes.items() if own}


def ordinary(names: list[str]) -> int:
    """The number of terms without a dummy: those whose stability is tested."""
    return sum(not syntax.has_dummy(name) for name in names)


def order(level_rejects: bool, difference_rejects: bool) -> int:
    """The order of integration, testing downwards from two."""
    return 2 if not difference_rejects else 0 if level_rejects else 1


def stars(pvalue: float) -> int:
    return sum(pvalue < size for size in STAR_SIZES)


def by_sector(table4: pd.DataFrame, column: str) -> pd.DataFrame:
    """One column of Table 4, with a row per sector and a column per model."""
    keys = pd.MultiIndex.from_tuples([tuple(row.split("/")) for row in table4.index])
    return table4[column].set_axis(keys).unstack(sort=False)


def varying_excess(table4: pd.DataFrame) -> pd.Series:
    """The share by which the better varying model's RMSE exceeds the fixed one's, by sector.

    It is taken from U, which is proportional to RMSE within a sector and has more digits.
    """
    u = by_sector(table4, "u")
    excess = u[["identity", "diagonal"]].min(axis=1) / u.fixed - 1
    return excess.round(6) + 0  # with no dummies and Q estimated at 0, the models are one


def forecast_counts(table4: pd.DataFrame, similar: float) -> dict[str, int]:
    excess = varying_excess(table4)
    return {"improved": int((excess < 0).sum()), "similar": int(excess.between(0, similar).sum())}


def rejecting(stability: pd.DataFrame, equation: str, size: float, by: str) -> pd.Series:
    """By sector: do all three tests reject the equation without dummies, going by this p-value?"""
    rows = stability[(stability.equation == equation) & (stability.dummies == "without")]
    return (rows[by] < size).groupby(rows.sector, sort=False).all()


def named(sectors: pd.Index | list[str]) -> str:
    """Sectors or variables as one phrase."""
    return listed(SECTORS[s].title.lower() if s in SECTORS else s for s in sectors) or "none"
