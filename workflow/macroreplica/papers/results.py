"""Where results are, and what a data set is. The Snakefile imports this, so it stays light."""

from collections.abc import Iterable, Mapping
from dataclasses import astuple, dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from macroreplica.runtime.files import read_table, write_csv
from macroreplica.series.manifest import Source

if TYPE_CHECKING:
    import pandas as pd

# Two readings of a paper: what it prints, and what its numbers show that its program did. Alone,
# each also names the paper's own numbers, so read, as a data set in the ledger.
AS_PRINTED, AS_RUN = "as-printed", "as-run"
SIMULATED, TWIN, USER = "simulated", "twin", "user"


@dataclass(frozen=True)
class Results:
    """A folder of tables under ``results``, and its twin under ``figures``."""

    home: str  # the paper's folder, or one within it

    @property
    def folder(self) -> str:
        return self.home

    def __truediv__(self, name: str) -> "Results":
        return Results(f"{self.folder}/{name}")

    def path(self, name: str, suffix: str = ".csv") -> str:
        return f"results/{self.folder}/{name}{suffix}"

    def paths(self, names: Iterable[str]) -> list[str]:
        return [self.path(name) for name in names]

    def figure(self, name: str) -> str:
        return f"figures/{self.folder}/{name}.png"

    def figures(self, names: Iterable[str]) -> list[str]:
        return [self.figure(name) for name in names]

    def table(self, name: str, index: str | None = None) -> "pd.DataFrame":
        """A table that an earlier job wrote. Callers share it, and must not change it."""
        table = read_table(self.path(name))
        return table.set_index(index) if index else table

    def rows(self, name: str, /, **equal: Any) -> "pd.DataFrame":
        """The table's rows that have these values."""
        rows = self.table(name)
        for column, value in equal.items():
            rows = rows[rows[column] == value]
        return rows

    def write(self, tables: Mapping[str, "pd.DataFrame"]) -> None:
        for name, table in tables.items():
            Path(self.path(name)).parent.mkdir(parents=True, exist_ok=True)
            write_csv(table, self.path(name))
        read_table.cache_clear()  # a twin writes under one name many times


@dataclass(frozen=True)
class Dataset(Results):
    """One source's series under one reading of the paper. Its name is also its folder's."""

    stem: str
    reading: str = ""  # empty for the reading that we take by default
    part: str = ""  # the country or example, where each has sources of its own
    primary: bool = False  # it may give headline verdicts
    source: Source = field(default_factory=dict, compare=False)

    @property
    def name(self) -> str:
        return f"{self.stem}-{self.reading}" if self.reading else self.stem

    @property
    def folder(self) -> str:
        return f"{self.home}/{self.name}"

    @property
    def is_original(self) -> bool:
        return self.source.get("relation") == "original"

    def under(self, reading: str) -> "Dataset":
        """The same series under another reading. Only the default one gives headlines."""
        return replace(self, reading=reading, primary=self.primary and not reading)


def plain(datasets: Iterable[Dataset]) -> list[list[Any]]:
    """Data sets as a rule's ``params.datasets``: Snakemake tracks only plain values."""
    return [list(astuple(dataset)) for dataset in datasets]


def datasets_of(job: Any) -> list[Dataset]:
    return [Dataset(*fields) for fields in job.params.datasets]
