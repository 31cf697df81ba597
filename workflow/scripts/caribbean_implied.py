"""Check the paper's numbers against one another."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.tables.published import read_published
from macroreplica.papers.caribbean.consequences import consequences, fifth_series
from macroreplica.papers.caribbean.implied import implied_values
from macroreplica.papers.caribbean.systems import Systems

snakemake: Any

with logged(snakemake):
    systems = Systems(read_published(snakemake.input.published))
    write_csv(implied_values(systems), snakemake.output.numbers)
    write_csv(fifth_series(systems), snakemake.output.fifth_series)
    write_csv(consequences(systems), snakemake.output.consequences)
