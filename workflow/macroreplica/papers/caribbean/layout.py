"""The paper's shape and the names of our outputs. The Snakefile imports it, so it stays light."""

from typing import TYPE_CHECKING, Any, NamedTuple

from macroreplica.papers.paper import choose_sources
from macroreplica.papers.results import AS_RUN, USER, Dataset, Results
from macroreplica.series.manifest import Source, source_files
from macroreplica.series.user import check_block

if TYPE_CHECKING:
    import pandas as pd

NAME = "caribbean"
HOME, IMPLIED = Results(NAME), Results(NAME) / "implied"


class Example(NamedTuple):
    """One of the paper's three applications, with the settings that it states."""

    table: str
    series: dict[str, int]  # our name, and the number of its figure
    samples: tuple[str, ...]  # where there are two, the paper states both
    lags: int
    states: int
    standardize: bool
    sources: tuple[str, ...]

    @property
    def label(self) -> str:
        return f"Table {self.table[-1]}"


EXAMPLES = {  # by a data set's ``part``
    "tourism": Example(
        "table1",
        {"tourists": 1},
        ("1986-01 to 1995-07", "1992-01 to 1995-04"),
        lags=5,
        states=3,
        standardize=False,
        sources=("wdiarrivals", "cbbarrivals"),
    ),
    "money": Example(
        "table2",
        {"money": 2, "ipi": 3},
        ("1973Q1 to 1994Q4", "1973Q1 to 1994Q3"),
        lags=4,
        states=2,
        standardize=True,
        sources=("wdimoney", "cbbmoney"),
    ),
    "trinidad": Example(
        "table3",
        {"gdp": 4, "fce": 5, "gcf": 6, "imports": 7, "exports": 8},
        ("1970 to 1994",),
        lags=2,
        states=2,
        standardize=False,
        sources=("wdi2016", "wdi2013"),
    ),
}
RESIDUAL_LAGS = 5  # of Table 3's autocorrelations
MONEY_OBSERVATIONS = 88
FIT_TABLES = ("singular_values", "forecasts", "arma", "riccati", "rolling", "comparison")


def plan(
    settings: dict[str, Any], listed: dict[str, Source]
) -> tuple[dict[str, Source], list[Dataset]]:
    """Each example's sources, the primary one first. A user's file replaces them all."""
    found = []
    for part, example in EXAMPLES.items():
        user, primary = (settings["user_data"] or {}).get(part), settings["primary"][part]
        own = {name: listed[name] for name in example.sources if name in listed}
        sources = choose_sources(f"caribbean.primary.{part}", primary, user, own)
        check_block(f"caribbean.user_data.{part}", user)
        for i, (name, source) in enumerate(sources.items()):
            stem = f"{USER}-{part}" if user else name
            dataset = Dataset(NAME, stem, part=part, primary=not i, source=source)
            found += [dataset, dataset.under(AS_RUN)] if has_as_run(dataset) else [dataset]
    return {dataset.stem: dataset.source for dataset in found}, found


def is_users(dataset: Dataset) -> bool:
    return dataset.stem.startswith(f"{USER}-")


def has_as_run(dataset: Dataset) -> bool:
    """Series that may have the paper's years are also refitted with the program's slips."""
    return is_users(dataset) or dataset.part == "trinidad"


def raw_paths(dataset: Dataset, user_data: dict[str, Any]) -> list[str]:
    return [user_data[dataset.part]["path"]] if is_users(dataset) else source_files(dataset.source)


def table_paths(dataset: Dataset) -> list[str]:
    """What the fit rule writes for a data set."""
    further = () if dataset.reading else ("mittnik", *FIT_TABLES)
    return dataset.paths([EXAMPLES[dataset.part].table, "text", "fitted", *further])


def figure_paths(dataset: Dataset) -> list[str]:
    if dataset.reading:
        return [dataset.figure("figure8")] if dataset.part == "trinidad" else []
    numbered = [f"figure{number}" for number in EXAMPLES[dataset.part].series.values()]
    return dataset.figures([*numbered, "accuracy"])


def consequences() -> "pd.Series":
    """What follows from the printed numbers, by quantity."""
    return IMPLIED.table("consequences", "quantity").value


def failure(dataset: Dataset, solver: str) -> str:
    """How the Riccati equation's lack of a solution shows; empty if it has one."""
    outcomes = dataset.table("riccati", "check").outcome
    if outcomes[solver] == "solved":
        return ""
    return outcomes["schur" if outcomes["iteration"] == "solved" else "iteration"]
