"""What the papers' ``data`` modules share: the checks on a source, before its own reading."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import read_bytes
from macroreplica.series.manifest import verify


def verified(paths: Iterable[str], entries: Mapping[str, Any]) -> dict[str, str]:
    """The paths by file name, after checking that each file is the manifest's of that name."""
    files = {Path(path).name: path for path in paths}
    for name, path in files.items():
        verify(read_bytes(path), entries[name], path)
    return files


def by_year(table: pd.DataFrame, path: str, paper: str) -> pd.DataFrame:
    """A table from ``read_user``, which must be annual, with the years as numbers."""
    if not table.index.freqstr.startswith("Y"):
        raise InputError(
            f"{path}: the periods run from {table.index[0]} to {table.index[-1]}, but "
            f"{paper}.user_data needs annual data, one row per year"
        )
    return table.set_axis(pd.Index(table.index.year, name="year"))


def require_levels(values: pd.Series, where: str) -> None:
    if (values <= 0).any():
        year = (values <= 0).idxmax()
        raise InputError(f"{where}: {values[year]:g} in {year} has no logarithm; give levels")
