"""Draw one refit."""

from pathlib import Path
from typing import Any

from macroreplica.runtime.files import read_table
from macroreplica.runtime.job import logged
from macroreplica.papers.extremadura.figures import refit_figures
from macroreplica.papers.extremadura.layout import FIGURES
from macroreplica.report.style import save

snakemake: Any

with logged(snakemake):
    dataset = snakemake.wildcards.dataset
    tables = {Path(path).stem: read_table(path) for path in snakemake.input.tables}
    for name, figure in refit_figures(tables, dataset, snakemake.params.size):
        save(figure, f"{FIGURES}/{dataset}/{name}.png")
