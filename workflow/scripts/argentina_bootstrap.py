"""Run one part's share of a source's bootstraps: of the period, and of the fixed level."""

from itertools import product
from typing import Any

import pandas as pd

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.methods.seeds import share
from macroreplica.papers.argentina.layout import DRAWN
from macroreplica.papers.argentina.model import read_logs
from macroreplica.papers.argentina.simulations import level_draws, period_draws

snakemake: Any

with logged(snakemake):
    settings, seed = snakemake.params.settings, snakemake.params.seed
    part = int(snakemake.wildcards.get("part", 0)), snakemake.params.parts
    logs = read_logs(snakemake.input.series, settings["sample"])
    fits, starts = pd.read_csv(snakemake.input.fits), settings["quick_starts"]
    numbers = share(settings["replications"], *part)
    for (series, variant), path in zip(product(logs, DRAWN), snakemake.output.period, strict=True):
        write_csv(period_draws(logs[series], fits, variant.fit, seed, numbers, starts), path)
    each = settings["level_replications"]
    rows = share(each * logs.shape[1], *part)
    write_csv(level_draws(logs, fits, seed, each, rows, starts), snakemake.output.level)
