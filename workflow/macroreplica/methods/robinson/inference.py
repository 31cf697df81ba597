"""Tests of chosen orders, with asymptotic and bootstrap p-values, and confidence sets."""

from collections.abc import Iterable, Sequence

import numpy as np
import pandas as pd

from macroreplica.methods import seeds
from macroreplica.methods.arrays import Array
from macroreplica.methods.hypothesis import HypothesisTest, monte_carlo_pvalue
from macroreplica.methods.robinson.grid import grid
from macroreplica.methods.robinson.model import Model
from macroreplica.methods.robinson.point import bootstrap, statistic
from macroreplica.methods.robinson.region import Region
from macroreplica.methods.robinson.score import critical_value


def robinson_test(y: Array, d1: float, d2: float, model: Model) -> HypothesisTest:
    null = f"d1 = {d1:g} and d2 = {d2:g}"
    return HypothesisTest("R", null, float(statistic(y, d1, d2, model)), "chi2", (model.orders,))


def nulls_table(
    y: Array,
    nulls: Iterable[Sequence[float]],
    model: Model,
    replications: int,
    seed: int,
    *task: str,
) -> pd.DataFrame:
    """A row for each (d1, d2). Each has its own random stream; no replications, no bootstrap."""
    rows = []
    for d1, d2 in nulls:
        test = robinson_test(y, d1, d2, model)
        row = {"d1": d1, "d2": d2, "statistic": test.statistic, "pvalue": test.pvalue}
        if replications:
            rng = seeds.generator(seed, *task, test.null)
            draws = bootstrap(y, d1, d2, model, replications, rng)
            row["bootstrap_pvalue"] = monte_carlo_pvalue(test.statistic, draws)
        rows.append(row)
    return pd.DataFrame(rows, dtype=float)


def confidence_set(
    y: Array,
    d1: Array,
    d2: Array,
    model: Model,
    size: float,
    replications: int,
    rng: np.random.Generator,
) -> Region:
    """The points of the grid under the chi-square critical value.

    Seasonal dummies empty the periodogram near the seasonal poles, and the test then rejects far
    too often, the more so the lower d2 is. With them, unless there are no replications, the
    critical value is the bootstrap's at the best d1 and the lowest d2, which errs on the wide side.
    """
    region = Region(d1, d2, grid(y, d1, d2, model), critical_value(size, model.orders))
    if not (model.seasonal_dummies and replications):
        return region
    draws = bootstrap(y, region.summary()["best_d1"], d2.min(), model, replications, rng)
    return Region(d1, d2, region.statistics, float(np.quantile(draws, 1 - size, method="higher")))
