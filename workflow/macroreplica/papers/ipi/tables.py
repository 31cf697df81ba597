"""The test on every series: at the points of Table 1, and on the two grids."""

from collections.abc import Collection, Mapping
from typing import Any

import pandas as pd

from macroreplica.methods.arrays import Array
from macroreplica.methods.diagnostics import autocorrelations
from macroreplica.methods.robinson.grid import grid, orders
from macroreplica.methods.robinson.inference import confidence_set, nulls_table
from macroreplica.methods.seeds import generator
from macroreplica.papers.ipi import tables_diagnosis as diagnosis
from macroreplica.papers.ipi.data import read_logs
from macroreplica.papers.ipi.data_printed import printed_table
from macroreplica.papers.ipi.fit import MODELS
from macroreplica.papers.ipi.layout import COARSE_STEP, HOME, ORDERS, PERIOD, SIZE
from macroreplica.runtime.job import progress
from macroreplica.tables.published import read_published


def _stack(tables: Mapping[tuple[str, str], pd.DataFrame]) -> pd.DataFrame:
    return pd.concat(tables, names=["series", "model", None]).droplevel(-1).reset_index()


def point_tests(
    logs: Mapping[str, Array], points: pd.MultiIndex, replications: int, seed: int
) -> pd.DataFrame:
    """Table 1's points with both p-values, without and with an intercept."""
    tasks = [(name, model) for name in logs for model in ("equation7", "intercept")]
    return _stack(
        {
            (name, model): nulls_table(
                logs[name], points, MODELS[model], replications, seed, "ipi", name, model
            )
            for name, model in progress(tasks, "ipi bootstrap")
        }
    )


def table1(tests: pd.DataFrame, primary: Mapping[str, str]) -> pd.DataFrame:
    """Equation 7 in the paper's shape, from each country's primary series."""
    rows = tests[tests.model == "equation7"].set_index(["d1", "d2"])
    columns = {country: rows.statistic[rows.series == name] for country, name in primary.items()}
    return pd.DataFrame(columns).reset_index()


def coarse_grid(logs: Mapping[str, Array], models: Collection[str] = MODELS) -> pd.DataFrame:
    """The 0.25 grid in full, with a column for each model."""
    d = orders(*ORDERS, COARSE_STEP)
    columns = {
        key: [value for y in logs.values() for value in grid(y, d, d, MODELS[key]).flat]
        for key in models
    }
    index = pd.MultiIndex.from_product([list(logs), d, d], names=["series", "d1", "d2"])
    return pd.DataFrame(columns, index).reset_index()


def fine_grid(
    logs: Mapping[str, Array],
    step: float,
    replications: int,
    seed: int,
    models: Collection[str] = MODELS,
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The summaries and the outlines of the non-rejection regions."""
    d, summaries, outlines = orders(*ORDERS, step), {}, {}
    for name, model in progress([(n, m) for n in logs for m in models], "ipi regions"):
        rng = generator(seed, "ipi", "region", name, model)
        region = confidence_set(logs[name], d, d, MODELS[model], SIZE, replications, rng)
        summaries[name, model] = pd.DataFrame([region.summary()])
        outlines[name, model] = region.outline()
    return _stack(summaries), _stack(outlines)


def overdifferencing(logs: Mapping[str, Array]) -> pd.DataFrame:
    """The autocorrelations at lags 1 and 12 of the series of Figure 3."""
    rows = []
    for name, y in logs.items():
        both = pd.Series(y).diff().diff(PERIOD).dropna().to_numpy()
        r = autocorrelations(both, PERIOD)
        rows.append((name, r[0], r[-1], len(both) ** -0.5))
    return pd.DataFrame(rows, columns=["series", "lag_1", "lag_12", "standard_error"])


def run(job: Any) -> None:
    seed, settings = job.params.seed, job.params.settings
    logs = {name: y.to_numpy() for name, y in read_logs().items()}
    printed = printed_table(read_published(job.input.published))
    tests = point_tests(logs, printed.index, settings["bootstrap"], seed)
    regions, outlines = fine_grid(logs, settings["step"], settings["bootstrap"], seed)
    values = diagnosis.reading_values(logs, printed)
    HOME.write(
        {
            "table1": table1(tests, job.params.primary),
            "tests": tests,
            "grid": coarse_grid(logs),
            "regions": regions,
            "outlines": outlines,
            "overdifferencing": overdifferencing(logs),
            "first_value": diagnosis.first_value(logs, printed),
            "reading_values": values,
            "readings": diagnosis.reading_distances(values),
            "nearest": diagnosis.nearest(logs, printed),
        }
    )
