"""Check the paper's numbers against one another."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.tables.published import read_published
from macroreplica.papers.extremadura.implied import implied_tables
from macroreplica.papers.extremadura.results import implied_path

snakemake: Any

with logged(snakemake):
    published, params = read_published(snakemake.input.published), snakemake.params
    for name, table in implied_tables(published, params.settings, params.seed).items():
        write_csv(table, implied_path(name))
