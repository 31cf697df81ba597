"""Table 4 against itself, and the text's counts against Table 4."""

import math
from collections.abc import Iterator

import pandas as pd

from macroreplica.ledger.intervals import propagate
from macroreplica.ledger.printed import Cell, Printed, Published
from macroreplica.methods.ecm.forecasting import MODELS
from macroreplica.papers.extremadura import tables
from macroreplica.papers.extremadura.implied_number import BOUND, Number, exact
from macroreplica.papers.extremadura.layout import SECTORS


def rmse_of_two(cell: Cell, me: Printed, mae: Printed) -> Number:
    """Two errors of opposite sign have ``RMSE^2 = ME^2 + MAE^2``, and ``|ME| < MAE`` shows that
    they do. Two of one sign have ``|ME| = MAE``, which only bounds RMSE.
    """
    if abs(me.value) < mae.value:
        value, low, high = map(float, propagate(math.hypot, [me, mae]))
        if me.value == 0:  # the least value lies inside ME's rounding, not at its ends
            low = mae.bounds[0]
        basis = (
            f"|ME| = {abs(me.value):g} is below MAE = {mae.text}, so the two errors have opposite "
            "signs and RMSE^2 = ME^2 + MAE^2."
        )
        return Number(cell, value, low, high, basis, binding=True)
    low, high = mae.bounds[0], math.sqrt(2) * mae.bounds[1]
    basis = (
        f"{BOUND}: two errors have MAE <= RMSE <= MAE times the root of 2. The value given is "
        "its midpoint."
    )
    return Number(cell, (low + high) / 2, low, high, basis, binding=True)


def _theil(published: Published, sector: str, model: str) -> Number:
    """RMSE / U is the naive forecast's RMSE, so the sector's other rows give this row's U."""

    def number(row: str, column: str) -> Printed:
        return published[Cell("table4", f"{sector}/{row}", column)]

    ranges = [
        propagate(
            lambda own, rmse, u: own * u / rmse,
            [number(model, "rmse"), number(other, "rmse"), number(other, "u")],
        )
        for other in MODELS
        if other != model
    ]
    lows, highs = [float(r.low) for r in ranges], [float(r.high) for r in ranges]
    # If the other two rows disagree, one of them is at fault, and either may be the right one.
    low, high = (max(lows), min(highs)) if max(lows) <= min(highs) else (min(lows), max(highs))
    basis = "RMSE over the naive forecast's, which is RMSE / U in the sector's other two rows."
    cell = Cell("table4", f"{sector}/{model}", "u")
    return Number(cell, (low + high) / 2, low, high, basis, binding=True)


def ranking(published: Published) -> pd.DataFrame:
    """The printed U by sector, and how far the better varying model is from the fixed one."""
    table = tables.printed_table(published, "table4")
    u = tables.by_sector(table, "u").rename_axis("sector")
    return u.assign(best=u.idxmin(axis=1), varying_excess=tables.varying_excess(table))


def numbers(published: Published, similar: float) -> Iterator[Number]:
    for sector in SECTORS:
        for model in MODELS:
            me, mae, rmse = (Cell("table4", f"{sector}/{model}", c) for c in ("me", "mae", "rmse"))
            yield rmse_of_two(rmse, published[me], published[mae])
            yield _theil(published, sector, model)
    table = tables.printed_table(published, "table4")
    counts, excess = tables.forecast_counts(table, similar), tables.varying_excess(table)
    basis = (
        "Taking the better of the two varying models in each sector, U is below the fixed model's "
        f"in {tables.named(excess.index[excess < 0])}."
    )
    yield exact(Cell("text", "improved", "count"), counts["improved"], basis)
    worse = excess[excess >= 0].sort_values()
    gaps = ", ".join(f"{share:.0%} in {tables.named([name])}" for name, share in worse.items())
    yield exact(
        Cell("text", "similar", "count"),
        counts["similar"],
        f"The better varying model's U exceeds the fixed one's by {gaps}; we call up to "
        f"{similar:.0%} similar.",
        cause="The paper does not say what it calls similar.",
    )
