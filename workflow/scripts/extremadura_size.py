"""Turn the size study's replications into rejection rates, and draw them."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.papers.extremadura.figures import size_figure
from macroreplica.papers.extremadura.size import rejection_rates
from macroreplica.report.style import save

snakemake: Any

with logged(snakemake):
    settings = snakemake.params.settings
    rates = rejection_rates(snakemake.input.parts, settings["trim"])
    write_csv(rates, snakemake.output.rates)
    save(size_figure(rates, settings["size"]), snakemake.output.figure)
