"""Draw the paper's figures and ours, from the primary series."""

from typing import Any

from macroreplica.runtime.job import logged
from macroreplica.tables.published import read_published
from macroreplica.papers.ipi.data import read_logs
from macroreplica.papers.ipi.figures import draw
from macroreplica.papers.ipi.layout import FIGURES
from macroreplica.papers.ipi.printed import printed_table
from macroreplica.papers.ipi.results import Results
from macroreplica.report.style import save

snakemake: Any

with logged(snakemake):
    settings = snakemake.params.settings
    printed = printed_table(read_published(snakemake.input.published))
    results = Results(snakemake.params.panels, settings["step"])
    for name, figure in draw(read_logs(snakemake.input.series), printed, results, settings["lags"]):
        save(figure, f"{FIGURES}/{name}.png")
