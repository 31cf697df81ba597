"""Prepare one source's total and per capita series."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.papers.argentina.data import prepare

snakemake: Any

with logged(snakemake):
    settings = snakemake.params.settings
    table = prepare(
        snakemake.wildcards.source,
        snakemake.params.source,
        list(snakemake.input.raw),
        settings["user_data"],
        settings["sample"],
    )
    write_csv(table, snakemake.output[0])
