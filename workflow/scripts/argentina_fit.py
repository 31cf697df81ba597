"""Fit every model to one source, and profile the period."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.tables.published import read_published
from macroreplica.papers.argentina.fits import fit_all, profiles
from macroreplica.papers.argentina.model import read_logs

snakemake: Any

with logged(snakemake):
    settings = snakemake.params.settings
    logs = read_logs(snakemake.input.series, settings["sample"])
    published = read_published(snakemake.input.published)
    fits = fit_all(logs, published, settings["starts"], settings["horizon"])
    write_csv(fits, snakemake.output.fits)
    write_csv(
        profiles(logs, fits, settings["profile"], settings["quick_starts"]),
        snakemake.output.profile,
    )
