"""Write the tables of each refit of one source."""

from typing import Any

import pandas as pd

from macroreplica.runtime.files import write_csv
from macroreplica.runtime.job import logged
from macroreplica.tables.published import read_published
from macroreplica.papers.argentina import checks
from macroreplica.papers.argentina.layout import RESULTS, VARIANTS
from macroreplica.papers.argentina.model import read_logs
from macroreplica.papers.argentina.tables import refit_tables

snakemake: Any

with logged(snakemake):
    settings, output = snakemake.params.settings, snakemake.output
    levels = pd.read_csv(snakemake.input.series, index_col="year")
    logs = read_logs(snakemake.input.series, settings["sample"])
    fits = pd.read_csv(snakemake.input.fits)
    published = read_published(snakemake.input.published)
    for variant in VARIANTS:
        for name, table in refit_tables(logs, fits, variant, settings).items():
            write_csv(table, f"{RESULTS}/{snakemake.wildcards.source}{variant.suffix}/{name}.csv")
    write_csv(checks.growth(levels, published, settings["menem_decade"]), output.growth)
    write_csv(checks.detection(logs, fits, settings["size"]), output.detection)
    write_csv(checks.ex_ante(logs, fits, settings["horizon"]), output.ex_ante)
