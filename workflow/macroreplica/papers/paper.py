"""What a paper is: a folder with a ``paper.yaml``, and its data sets in one run."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from macroreplica.ledger.printed import Published
from macroreplica.papers.results import USER, Dataset, Results, datasets_of
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import read_yaml
from macroreplica.series.manifest import Source, user_source
from macroreplica.tables.published import read_published

FOLDER = Path(__file__).parent


@cache
def declaration(name: str) -> dict[str, Any]:
    return read_yaml(FOLDER / name / "paper.yaml")


def find_papers() -> list[str]:
    """The papers' names, in the order that they declare."""
    names = sorted(path.parent.name for path in FOLDER.glob("*/paper.yaml"))
    return sorted(names, key=lambda name: declaration(name).get("order", 0))


def choose_sources(
    key: str, primary: str, user: Mapping[str, Any] | None, listed: Mapping[str, Source]
) -> dict[str, Source]:
    """A user's file alone, or else the ``listed`` sources with the primary one first."""
    if user:
        return {USER: user_source(user["path"], user.get("original", False))}
    if primary not in listed:
        raise InputError(f"config: {key}: {primary} needs retrieve=true")
    return {primary: listed[primary], **listed}


@dataclass(frozen=True)
class Paper(Results):
    """One paper or study in one run, as its ledger, claims and page see it."""

    settings: dict[str, Any]
    sources: dict[str, Source]
    datasets: list[Dataset]
    printed_file: str
    any_table: bool = False  # a study's tables are not called table1, table2, ...

    @classmethod
    def of(cls, job: Any) -> "Paper":
        params = job.params
        return cls(
            params.paper,
            params.get("settings", {}),
            dict(params.get("sources", [])),
            datasets_of(job),
            job.input.published,
            params.get("any_table", False),
        )

    @property
    def name(self) -> str:
        return self.home.rpartition("/")[2]

    @cached_property
    def published(self) -> Published:
        return read_published(self.printed_file, any_table=self.any_table)

    def on(self, datasets: list[Dataset], published: Published | None = None) -> "Paper":
        """The same paper with a twin's data sets and, if given, its printed numbers."""
        twin = replace(self, datasets=datasets)
        vars(twin)["published"] = published or self.published
        return twin

    @property
    def primary(self) -> list[Dataset]:
        return [dataset for dataset in self.datasets if dataset.primary]

    @property
    def plain_datasets(self) -> list[Dataset]:
        """One for each source: those under the default reading."""
        return [dataset for dataset in self.datasets if not dataset.reading]
