"""The draws on disk."""

from typing import Any

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.methods.switching.draws import Draws, stack
from macroreplica.papers.results import Dataset


def key(*names: str | int) -> str:
    return ".".join(map(str, names))


def save_arrays(arrays: dict[str, Any], path: str) -> None:
    np.savez(path, **arrays)  # random digits hardly compress, and trying takes a second


class Stored:
    """The arrays of all parts of one simulation, read when asked for."""

    def __init__(self, paths: list[str], chains: int) -> None:
        self.files = {name: file for file in map(np.load, paths) for name in file.files}
        self.chains = range(chains)

    def _array(self, *names: str | int) -> Array:
        return self.files[key(*names)][key(*names)]

    def draws(self, dataset: Dataset, country: str) -> Draws:
        return stack(
            Draws(*(self._array(dataset.name, country, chain, field) for field in Draws._fields))
            for chain in self.chains
        )

    def forecasts(self, country: str, year: int) -> Array:
        return np.stack([self._array(country, year, chain) for chain in self.chains])
