"""Retrieve one file of the manifest."""

from typing import Any

from macroreplica.runtime.job import logged
from macroreplica.series.retrieve import retrieve

snakemake: Any

with logged(snakemake):
    config = snakemake.config
    retrieve(snakemake.params.entry, snakemake.output[0], config["mirror"], **config["timeouts"])
