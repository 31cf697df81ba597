"""Draw the evidence on the cycle's period, and the true forecast."""

from typing import Any

import pandas as pd

from macroreplica.runtime.job import logged
from macroreplica.papers.argentina.figures import ex_ante_figure, period_figure
from macroreplica.report.style import save

snakemake: Any

with logged(snakemake):
    given, source, settings = snakemake.input, snakemake.wildcards.source, snakemake.params.settings
    profiles, period = pd.read_csv(given.profile), pd.read_csv(given.period, index_col="quantity")
    draws = pd.concat(map(pd.read_csv, given.draws))
    save(period_figure(profiles, period, draws, source, settings), snakemake.output.period)
    save(ex_ante_figure(pd.read_csv(given.ex_ante), source, settings), snakemake.output.ex_ante)
