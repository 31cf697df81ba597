"""Fit every data set, and compare forecasts out of sample."""

from typing import Any

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.tables.published import read_published
from macroreplica.papers.caribbean.data import read_prepared
from macroreplica.papers.caribbean.layout import Dataset
from macroreplica.papers.caribbean.refit import refit_tables

snakemake: Any

with logged(snakemake):
    published, settings = read_published(snakemake.input.published), snakemake.params.settings
    for dataset in map(Dataset._make, snakemake.params.datasets):
        try:
            tables = refit_tables(read_prepared(dataset), dataset, published, settings)
        except InputError as error:
            raise InputError(f"{dataset.source['title']}: {error}") from None
        for path, table in tables.items():
            write_csv(table, path)
