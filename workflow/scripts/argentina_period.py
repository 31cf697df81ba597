"""Summarise the profile likelihood and the bootstrap."""

from typing import Any

import pandas as pd

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.papers.argentina.period import summarise

snakemake: Any

with logged(snakemake):
    settings = snakemake.params.settings
    fits, profiles = pd.read_csv(snakemake.input.fits), pd.read_csv(snakemake.input.profile)
    draws = pd.concat(map(pd.read_csv, snakemake.input.draws))
    summary = summarise(fits, profiles, draws, settings["size"], settings["term_window"])
    write_csv(summary, snakemake.output[0])
