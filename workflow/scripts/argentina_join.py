"""Join the parts of each bootstrap, in order."""

from pathlib import Path
from typing import Any

from macroreplica.runtime.files import join_csv
from macroreplica.runtime.job import logged

snakemake: Any

with logged(snakemake):
    for target in map(Path, snakemake.output):
        join_csv([part for part in snakemake.input.parts if Path(part).name == target.name], target)
