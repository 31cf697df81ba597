"""The paper's Monte Carlo (end of section 4), and experiments of ours. All series are simulated.

The paper gives no design beyond the orders. Ours is its model 4 with normal white noise and zeros
before the sample, at each of its three sample sizes.
"""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import product
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from macroreplica.methods import seeds
from macroreplica.methods.arrays import Array
from macroreplica.methods.robinson.filters import difference
from macroreplica.methods.robinson.point import statistic
from macroreplica.papers.ipi.data_printed import THRESHOLD
from macroreplica.papers.ipi.fit import MODELS, READINGS
from macroreplica.papers.ipi.layout import COUNTRIES, PERIOD
from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import progress

BLOCK = 250  # replications that share a random stream
LENGTHS = sorted({country.months for country in COUNTRIES.values()})
SEASONAL_ROOT = (0.0, 1.0)
FRACTIONAL = list(product((1.0, 1.25, 1.5, 1.75), (0.0, 0.25)))
FRACTIONAL_NULLS = [(0.75, 0.0), (0.75, 0.25), *FRACTIONAL]
FAR_APART = ((0.75, 0.0), (1.75, 0.0))  # Table 1 rejects neither, in any country
INDEX_LEVEL, INDEX_SHOCK = np.log(100), 0.05

TESTS: dict[str, Callable[[Array, float, float], Array]] = {
    **{name: partial(statistic, model=model) for name, model in MODELS.items()},
    **{name: reading.statistic for name, reading in READINGS.items()},
}
KEYS = ["experiment", "test", "months", "true_orders", "null_orders"]


class Design(NamedTuple):
    """A sample counts as rejected if any of the nulls is."""

    experiment: str
    test: str
    true: tuple[float, float]
    nulls: tuple[tuple[float, float], ...]


def designs(months: int, block: int) -> Iterator[Design]:
    for true in FRACTIONAL:
        yield Design("seasonal-null", "equation7", true, (SEASONAL_ROOT,))
    for null in FRACTIONAL_NULLS:
        yield Design("fractional-nulls", "equation7", SEASONAL_ROOT, (null,))
    for test in ("equation7", "intercept", "dummies"):
        yield Design("size", test, (1.0, 0.0), ((1.0, 0.0),))
    if months == LENGTHS[0]:  # the least power, so the paper's best chance
        for true in (SEASONAL_ROOT, *FRACTIONAL):
            yield Design("far-apart", "equation7", true, FAR_APART)
    if months == LENGTHS[0] and block == 0:  # one block is enough to tell these rates from 0.4
        for test, true in product(READINGS, FRACTIONAL):
            if test != "equation7":
                yield Design("seasonal-null", test, true, (SEASONAL_ROOT,))


def _block(seed: int, months: int, block: int, count: int) -> Iterator[tuple[object, ...]]:
    shocks = seeds.generator(seed, "ipi", "montecarlo", months, block).normal(size=(count, months))
    series = {d: difference(shocks, -d[0], -d[1], PERIOD) for d in (SEASONAL_ROOT, *FRACTIONAL)}
    for experiment, test, true, nulls in designs(months, block):
        x = INDEX_SHOCK * series[true] + (INDEX_LEVEL if experiment == "far-apart" else 0)
        rejected = np.any([TESTS[test](x, *null) > THRESHOLD for null in nulls], axis=0)
        truth, *tested = (f"({d1:g}, {d2:g})" for d1, d2 in (true, *nulls))
        yield experiment, test, months, truth, " or ".join(tested), count, int(rejected.sum())


def simulate(seed: int, replications: int, part: int, parts: int) -> pd.DataFrame:
    """One part's counts of rejections, by design and block."""
    blocks = seeds.share(-(-replications // BLOCK), part, parts)
    rows = [
        row
        for block in progress(blocks, "ipi Monte Carlo blocks")
        for months in LENGTHS
        for row in _block(seed, months, block, min(BLOCK, replications - block * BLOCK))
    ]
    return pd.DataFrame(rows, columns=[*KEYS, "replications", "rejections"])


def pool(parts: list[pd.DataFrame]) -> pd.DataFrame:
    """Rejection rates. The error adds a success and a failure, so a rate of 1 has one too."""
    counts = pd.concat([part for part in parts if len(part)])
    table = counts.groupby(KEYS, as_index=False).sum()
    share = (table.rejections + 1) / (table.replications + 2)
    return table.assign(
        rate=table.rejections / table.replications,
        monte_carlo_error=np.sqrt(share * (1 - share) / table.replications),
    )


def run(job: Any) -> None:
    params, part = job.params, int(job.wildcards.part)
    write_csv(simulate(params.seed, params.replications, part, params.parts), job.output[0])
