"""Prepare one source's variables."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.papers.extremadura.data import from_user, retrieved

snakemake: Any

with logged(snakemake):
    user = snakemake.params.user
    table = from_user(user) if user else retrieved(snakemake.input.raw, snakemake.params.files)
    write_csv(table, snakemake.output[0])
