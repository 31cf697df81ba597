"""Run the whole paper on one data set."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.papers.extremadura.data import read_logs
from macroreplica.papers.extremadura.fits import fit_paper
from macroreplica.papers.extremadura.layout import RESULTS

snakemake: Any

with logged(snakemake):
    dataset, params = snakemake.wildcards.dataset, snakemake.params
    logs = read_logs(snakemake.input.series)
    for name, table in fit_paper(logs, dataset, params.settings, params.seed).items():
        write_csv(table, f"{RESULTS}/{dataset}/{name}.csv")
