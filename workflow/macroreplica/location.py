"""The documented way to our Snakefile, for use as a Snakemake module."""

from macroreplica.runtime.location import SNAKEFILE

__all__ = ["SNAKEFILE"]
