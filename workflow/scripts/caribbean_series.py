"""Prepare the series of every data set."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.papers.caribbean.data import prepare
from macroreplica.papers.caribbean.layout import Dataset

snakemake: Any

with logged(snakemake):
    params = snakemake.params
    for dataset in map(Dataset._make, params.datasets):
        series = prepare(dataset, params.files[dataset.name], params.settings)
        write_csv(series, dataset.path("series"))
