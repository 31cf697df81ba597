"""The two parametric bootstraps. Each replication has a stream of its own, named by its number."""

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.methods.seeds import generator, share
from macroreplica.methods.structural.uncertainty import bootstrap, likelihood_ratios
from macroreplica.papers.argentina.fit import parameters
from macroreplica.papers.argentina.fit_model import build, interventions, read_logs
from macroreplica.papers.argentina.layout import DRAWN, FITS, PLAIN
from macroreplica.runtime.files import read_table, write_csv
from macroreplica.runtime.job import progress


def _streams(seed: int, series: str, task: str, numbers: range) -> Iterator[np.random.Generator]:
    for number in progress(numbers, f"argentina, {series}, {task}, replications"):
        yield generator(seed, "argentina", series, task, number)


def period_draws(
    y: pd.Series, fits: pd.DataFrame, fit: str, seed: int, numbers: range, starts: int
) -> pd.DataFrame:
    """Refit series simulated from one row of ``fits.csv``."""
    series = str(y.name)
    model, truth = build(y, interventions(series)), parameters(fits, series, fit)
    table = bootstrap(model, truth, _streams(seed, series, fit, numbers), starts)
    table = pd.DataFrame({"series": series, "simulated_from": fit, **table})
    return table.set_axis(pd.Index(numbers, name="replication"))


def level_draws(
    logs: pd.DataFrame, fits: pd.DataFrame, seed: int, each: int, rows: range, starts: int
) -> pd.DataFrame:
    """Likelihood ratios on series simulated from the fits with a fixed level.

    The whole table has ``each`` rows for one series after another; this is its ``rows``.
    """
    tables = []
    for i, series in enumerate(map(str, logs)):
        numbers = range(max(rows.start - i * each, 0), min(rows.stop - i * each, each))
        null, wider = build(logs[series], []), build(logs[series], [], "stochastic")
        truth, streams = parameters(fits, series, PLAIN), _streams(seed, series, "level", numbers)
        columns = {"series": series, "LR": likelihood_ratios(null, wider, truth, streams, starts)}
        tables.append(pd.DataFrame(columns, index=pd.Index(numbers, name="replication")))
    return pd.concat(tables)


def run(job: Any) -> None:
    """Run one part's share of a source's bootstraps: of the period, and of the fixed level."""
    settings, seed = job.params.settings, job.params.seed
    part = int(job.wildcards.get("part", 0)), job.params.parts
    logs = read_logs(job.input.series, settings["sample"])
    fits, starts = read_table(job.input.fits), settings["quick_starts"]
    numbers = share(settings["replications"], *part)
    for (series, reading), path in zip(product(logs, DRAWN), job.output.period, strict=True):
        write_csv(period_draws(logs[series], fits, FITS[reading], seed, numbers, starts), path)
    each = settings["level_replications"]
    rows = share(each * logs.shape[1], *part)
    write_csv(level_draws(logs, fits, seed, each, rows, starts), job.output.level)
