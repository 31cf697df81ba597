"""Run one part of the size study."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.papers.extremadura.size import simulate

snakemake: Any

with logged(snakemake):
    params, part = snakemake.params, int(snakemake.wildcards.part)
    write_csv(simulate(params.settings, params.seed, part, params.parts), snakemake.output[0])
