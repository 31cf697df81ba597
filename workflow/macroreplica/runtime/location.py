"""Where the workflow's own files are: in the checkout, or bundled with an installed package."""

from pathlib import Path

PACKAGE = Path(__file__).parents[1]

# setup.py copies the Snakefile, rules and data into this folder, laid out as in the checkout.
INSTALLED = (PACKAGE / "bundled").is_dir()
ROOT = PACKAGE / "bundled" if INSTALLED else PACKAGE.parents[1]
SNAKEFILE = ROOT / "Snakefile"

# What the workflow keeps for itself in the working directory.
STATE = Path(".snakemake/macroreplica")


def shipped(name: str | Path) -> str:
    """A file of ours, by its path in the checkout. It is relative only if we run there."""
    path = ROOT / name
    if path.is_relative_to(ROOT / "workflow/macroreplica"):  # elsewhere once installed
        path = PACKAGE / path.relative_to(ROOT / "workflow/macroreplica")
    return str(path.relative_to(ROOT) if Path.cwd() == ROOT else path)
