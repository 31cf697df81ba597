"""Draw the paper's figures from one refit."""

from typing import Any

import pandas as pd

from macroreplica.runtime.job import logged
from macroreplica.papers.argentina.figures import paper_figures
from macroreplica.papers.argentina.layout import FIGURES
from macroreplica.report.style import save

snakemake: Any

with logged(snakemake):
    dataset = snakemake.wildcards.dataset
    components = pd.read_csv(snakemake.input.components)
    for name, figure in paper_figures(components, dataset, snakemake.params.settings):
        save(figure, f"{FIGURES}/{dataset}/{name}.png")
