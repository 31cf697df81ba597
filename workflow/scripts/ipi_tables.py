"""Run the test on every series, and compare its readings with Table 1."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.tables.published import read_published
from macroreplica.papers.ipi import diagnosis, tables
from macroreplica.papers.ipi.data import read_logs
from macroreplica.papers.ipi.printed import printed_table

snakemake: Any

with logged(snakemake):
    params, settings = snakemake.params, snakemake.params.settings
    logs = {name: y.to_numpy() for name, y in read_logs(snakemake.input.series).items()}
    printed = printed_table(read_published(snakemake.input.published))
    tests = tables.point_tests(logs, printed.index, settings["bootstrap"], params.seed)
    regions, outlines = tables.fine_grid(logs, settings["step"], settings["bootstrap"], params.seed)
    values = diagnosis.reading_values(logs, printed)
    for name, table in {
        "table1": tables.table1(tests, params.primary),
        "tests": tests,
        "grid": tables.coarse_grid(logs),
        "regions": regions,
        "outlines": outlines,
        "overdifferencing": tables.overdifferencing(logs),
        "first_value": diagnosis.first_value(logs, printed),
        "reading_values": values,
        "readings": diagnosis.reading_distances(values),
        "nearest": diagnosis.nearest(logs, printed),
    }.items():
        write_csv(table, snakemake.output[name])
