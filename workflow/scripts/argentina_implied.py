"""Check the paper's numbers against one another."""

from typing import Any

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.tables.published import read_published
from macroreplica.papers.argentina import implied

snakemake: Any

with logged(snakemake):
    published = read_published(snakemake.input.published)
    write_csv(implied.implied_values(published), snakemake.output.numbers)
    write_csv(implied.timing(published), snakemake.output.timing)
    write_csv(implied.equation17(published), snakemake.output.equation17)
