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


def _mae(cell: Cell, me: Printed, rmse: Printed) -> Number:
    """The errors ME + d and ME - d have ``MAE = max(|ME|, d)`` and ``RMSE^2 = ME^2 + d^2``."""
    d = propagate(lambda me, rmse: math.sqrt(max(0, rmse**2 - me**2)), [me, rmse])
    given = f"Two errors with ME = {me.text} and RMSE = {rmse.text} have"
    if d.value > abs(me.value):
        value, low, high = map(float, d)
        return Number(cell, value, low, high, f"{given} MAE^2 = RMSE^2 - ME^2.", binding=True)
    return exact(cell, abs(me.value), f"{given} one sign, so MAE = |ME|.", binding=True)


def _theil(published: Published, sector: str, model: str) -> Number | None:
    """RMSE / U is the naive forecast's RMSE, so the sector's other rows give this row's U."""
    own, cell = (Cell("table4", f"{sector}/{model}", column) for column in ("rmse", "u"))
    pairs = [
        [Cell("table4", f"{sector}/{other}", column) for column in ("rmse", "u")]
        for other in MODELS
        if other != model
    ]
    if any(published[rmse].value <= 0 for rmse, _ in pairs):
        return None
    ranges = [
        propagate(lambda own, rmse, u: own * u / rmse, [published[c] for c in (own, *pair)])
        for pair in pairs
    ]
    lows, highs = [float(r.low) for r in ranges], [float(r.high) for r in ranges]
    low, high, suspects = max(lows), min(highs), [own]
    if low > high:  # one of the other two rows is at fault, and either may be the right one
        low, high, suspects = min(lows), max(highs), [own, *pairs[0], *pairs[1]]
    basis = "RMSE over the naive forecast's, which is RMSE / U in the sector's other two rows."
    return Number(cell, (low + high) / 2, low, high, basis, True, suspects=tuple(suspects))


def _row(published: Published, sector: str, model: str) -> list[Number]:
    """RMSE enters two checks. It is cleared if just one fails, and singled out if both do."""
    me, mae, rmse = (Cell("table4", f"{sector}/{model}", c) for c in ("me", "mae", "rmse"))
    errors = rmse_of_two(rmse, published[me], published[mae])._replace(suspects=(me, mae))
    theil = _theil(published, sector, model)
    if theil is None:
        return [errors]
    gap, fits = published[mae].value - abs(published[me].value), errors.fits(published)
    if theil.fits(published) and (gap < 0 or (gap > 0 and not fits)):
        found = _mae(mae, published[me], published[rmse])
        cause = "The RMSE is confirmed by its U."
        return [found._replace(cause=cause, suspects=(me,), cleared=(rmse,)), theil]
    if not (fits or theil.fits(published)):
        return [errors._replace(suspects=(), cause="Nor does it go with its U.")]
    if fits and gap > 0:
        cause = "The RMSE is confirmed by its ME and MAE."
        theil = theil._replace(cause=cause, suspects=theil.suspects[1:], cleared=(rmse,))
    return [errors, theil]


def ranking(published: Published) -> pd.DataFrame:
    """The printed U by sector, and how far the better varying model is from the fixed one."""
    table = tables.printed_table(published, "table4")
    u = tables.by_sector(table, "u").rename_axis("sector")
    return u.assign(best=u.idxmin(axis=1), varying_excess=tables.varying_excess(table))


def numbers(published: Published, similar: float) -> Iterator[Number]:
    for sector in SECTORS:
        for model in MODELS:
            yield from _row(published, sector, model)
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
    )._replace(incomparable="The paper does not say what it calls similar.")
