"""Every rule's script: it calls the function that the rule's `code` input is named after."""

from typing import Any

from macroreplica.runtime.job import run_step

snakemake: Any

run_step(snakemake)
