"""Table 1 against itself: the critical values, and the order of integration."""

import itertools
from collections.abc import Iterator
from functools import cache

import numpy as np
import pandas as pd

from macroreplica.ledger.printed import Cell, Published
from macroreplica.methods import seeds
from macroreplica.methods.ecm.unit_roots import segmented_ratios
from macroreplica.papers.extremadura import layout, tables
from macroreplica.papers.extremadura.fit_roots import broken_mean_ratios
from macroreplica.papers.extremadura.implied_number import Number, exact
from macroreplica.papers.extremadura.layout import FORMS, VARIABLES

# The paper cites MacKinnon (1991), and statsmodels has only his revision of 2010. The critical
# value at T observations is a + b / T + c / T^2.
MACKINNON_1991 = {
    ("n", 0.05): (-1.9393, -0.398, 0.0),
    ("c", 0.01): (-3.4336, -5.999, -29.25),
    ("c", 0.05): (-2.8621, -2.738, -8.36),
    ("ct", 0.01): (-3.9638, -8.353, -47.44),
    ("ct", 0.05): (-3.4126, -4.039, -17.83),
}
END = layout.LAST_YEAR + layout.HORIZON
DRAWS_FACTOR = 10  # these quantiles are cheap, and go into the ledger


def surface(trend: str, size: float, observations: int) -> float:
    return float(np.polyval(MACKINNON_1991[trend, size][::-1], 1 / observations))


@cache
def _segmented(form: str, length: int, segments: int, draws: int, seed: int) -> tuple[float, float]:
    """The 5% critical value with equal segments, and its Monte Carlo error."""
    rng = seeds.generator(seed, "extremadura", "segmented", length, segments)
    breaks = [length * i // segments for i in range(1, segments)]
    test = segmented_ratios if form == "level" else broken_mean_ratios
    ratios = test(rng.standard_normal((draws, length)).cumsum(axis=1), breaks)
    spread = np.sqrt(0.05 * 0.95 / draws)  # of the share of draws below the true quantile
    low, value, high = np.quantile(ratios, [0.05 - spread, 0.05, 0.05 + spread])
    return float(value), float(high - low) / 2


def critical_values(published: Published, draws: int, seed: int) -> pd.DataFrame:
    """Each test of Table 1 with our critical values, for a series from 1970 and from 1972."""
    rows = []
    for name, regressions in VARIABLES.items():
        for form, (trend, count, size) in zip(FORMS, regressions, strict=True):
            length = END - layout.FIRST_YEAR + (form == "level")
            row = {"variable": name, "form": form, "trend": trend, "count": count, "size": size}
            row |= {
                f"printed_{part}": published[Cell("table1", name, f"{form}_{part}")].value
                for part in ("t", "critical")
            }
            if trend == "rr":
                value, error = _segmented(form, length, count, DRAWS_FACTOR * draws, seed)
                row |= {"observations": length - 1, "critical": value, "critical_5": value}
                row |= {"monte_carlo_error": error}
            else:
                n = length - 1 - count
                late = n - (layout.LATEST_START - layout.FIRST_YEAR)
                row |= {"observations": n, "critical": surface(trend, size, n)}
                row |= {"critical_5": surface(trend, 0.05, n)}
                row |= {"critical_from_1972": surface(trend, size, late)}
            rows.append(row)
    return pd.DataFrame(rows)


def _order(published: Published, name: str) -> Number:
    """A statistic that prints as its critical value may lie on either side of it."""
    inputs = [Cell("table1", name, f"{f}_{part}") for f in FORMS for part in ("t", "critical")]
    difference, level = (
        (t.value < critical.value, t.value <= critical.value)
        for t, critical in ([published[cell] for cell in pair] for pair in (inputs[:2], inputs[2:]))
    )
    orders = [tables.order(*rejects) for rejects in itertools.product(level, difference)]
    basis = "From the two printed statistics and their printed critical values."
    number = Number(Cell("table1", name, "order"), orders[0], min(orders), max(orders), basis, True)
    return number._replace(suspects=tuple(inputs))


def numbers(published: Published, roots: pd.DataFrame) -> Iterator[Number]:
    for test in roots.to_dict("records"):
        cell = Cell("table1", test["variable"], f"{test['form']}_critical")
        value, n = test["critical"], test["observations"]
        if test["trend"] == "rr":
            basis = f"Simulated at 5% for {n} observations in {test['count']} equal segments."
            if test["form"] == "difference":
                basis += " In differences, equation 11's segmented trend is a broken mean."
            yield exact(cell, value, basis)._replace(
                route="simulated",
                monte_carlo_error=test["monte_carlo_error"],
                incomparable="The paper takes it from Rappoport and Reichlin's table, and gives "
                "neither that table's sample size nor its own break dates.",
            )
        else:
            basis = (
                f"MacKinnon's (1991) surface at {test['size']:.0%} for {n - 2} to {n} observations:"
                f" the series ends in {END} and starts between 1970 and 1972."
            )
            cause = "Dropping the third decimal, in place of rounding, gives the printed value."
            truncated = np.trunc(100 * value) == round(100 * test["printed_critical"])
            yield Number(
                cell, value, test["critical_from_1972"], value, basis, cause=cause * int(truncated)
            )
    orders = [_order(published, name) for name in VARIABLES]
    yield from orders
    stationary = sum(published[order.cell].value == 0 for order in orders)
    unconfirmed = tuple(o.cell for o in orders if o.low < o.high or not o.fits(published))
    basis = "Counted in Table 1's last column."
    count = exact(Cell("text", "stationary", "count"), stationary, basis, binding=True)
    yield count._replace(suspects=unconfirmed)
