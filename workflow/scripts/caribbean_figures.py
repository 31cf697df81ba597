"""Draw the figures of every data set."""

from typing import Any

from macroreplica.runtime.job import logged
from macroreplica.papers.caribbean.figures import dataset_figures, singular_values
from macroreplica.papers.caribbean.layout import Dataset
from macroreplica.papers.caribbean.results import Refit
from macroreplica.report.style import save

snakemake: Any

with logged(snakemake):
    params = snakemake.params
    refits = [Refit(Dataset(*fields), params.settings) for fields in params.datasets]
    for refit in refits:
        for path, figure in dataset_figures(refit):
            save(figure, path)
    primary = [refit for refit in refits if refit.dataset.primary]
    save(singular_values(primary), snakemake.output[0])
