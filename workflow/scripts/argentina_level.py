"""Test the fixed level against a free one, by its parametric bootstrap."""

from typing import Any

import pandas as pd

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.papers.argentina.level import level_choice

snakemake: Any

with logged(snakemake):
    fits, draws = pd.read_csv(snakemake.input.fits), pd.read_csv(snakemake.input.draws)
    write_csv(level_choice(fits, draws, snakemake.params.settings["size"]), snakemake.output.level)
