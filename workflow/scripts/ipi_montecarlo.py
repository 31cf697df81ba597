"""Run one part of the Monte Carlo experiments."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.papers.ipi.montecarlo import simulate

snakemake: Any

with logged(snakemake):
    params, part = snakemake.params, int(snakemake.wildcards.part)
    write_csv(simulate(params.seed, params.replications, part, params.parts), snakemake.output[0])
