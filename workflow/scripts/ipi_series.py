"""Prepare every country's series, and say what each covers."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.papers.ipi.data import coverage, prepare

snakemake: Any

with logged(snakemake):
    params = snakemake.params
    levels = prepare(params.chosen, params.sources, snakemake.input, params.settings)
    covered = coverage(levels)
    for name, warning in covered.warning[covered.warning != ""].items():
        print(f"Warning: {name}: {warning}")
    write_csv(levels, snakemake.output.series)
    write_csv(covered, snakemake.output.coverage)
