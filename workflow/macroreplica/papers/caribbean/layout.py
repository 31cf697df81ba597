"""The paper's shape and the names of our outputs. The Snakefile imports it, so it stays light."""

from typing import Any, NamedTuple

from macroreplica.runtime.errors import InputError
from macroreplica.series.manifest import Source, user_source

RESULTS, FIGURES = "results/caribbean", "figures/caribbean"

# Two readings of the paper: its equations, and what its numbers show that its program did.
AS_PRINTED, AS_RUN = "as-printed", "as-run"


class Example(NamedTuple):
    """One of the paper's three applications, with the settings that it states."""

    title: str
    table: str
    series: dict[str, str]  # our name, and the title of its figure
    first_figure: int
    samples: tuple[str, ...]  # where there are two, the paper states both
    lags: int
    states: int
    standardize: bool
    sources: tuple[str, ...]
    wanted: str  # the authors' data


EXAMPLES = {
    "tourism": Example(
        "Tourists in Barbados",
        "table1",
        {"tourists": "Number of tourists"},
        1,
        ("1986-01 to 1995-07", "1992-01 to 1995-04"),
        5,
        3,
        False,
        ("wdiarrivals", "cbbarrivals"),
        "monthly arrivals, 1986-01 to 1995-07",
    ),
    "money": Example(
        "Money and output in Barbados",
        "table2",
        {"money": "Money", "ipi": "Industrial output"},
        2,
        ("1973Q1 to 1994Q4", "1973Q1 to 1994Q3"),
        4,
        2,
        True,
        ("wdimoney", "cbbmoney"),
        "quarterly money and industrial production, 1973-1994",
    ),
    "trinidad": Example(
        "Trinidad and Tobago's accounts",
        "table3",
        {
            "gdp": "GDP",
            "fce": "Consumption",
            "gcf": "Gross capital formation",
            "imports": "Imports",
            "exports": "Exports",
        },
        4,
        ("1970 to 1994",),
        2,
        2,
        False,
        ("wdi2016", "wdi2013"),
        "annual national accounts at 1987 prices, 1970-1994",
    ),
}
RESIDUAL_LAGS = 5  # of Table 3's autocorrelations
MONEY_OBSERVATIONS = 88
FIT_TABLES = ("singular_values", "fitted", "forecasts", "arma", "riccati", "rolling", "comparison")


class Dataset(NamedTuple):
    """The series of one example from one source."""

    name: str
    example: str
    source: Source
    primary: bool

    @property
    def shape(self) -> Example:
        return EXAMPLES[self.example]

    @property
    def is_users(self) -> bool:
        return self.name.startswith("user-")

    @property
    def as_run(self) -> str | None:
        """The name of its refit with the program's slips, if it may have the paper's years."""
        return f"{self.name}-{AS_RUN}" if self.is_users or self.example == "trinidad" else None

    def path(self, table: str, as_run: bool = False) -> str:
        return f"{RESULTS}/{self.as_run if as_run else self.name}/{table}.csv"

    def tables(self) -> list[str]:
        """The files that its fits write."""
        shared = (self.shape.table, "text")
        own = [self.path(name) for name in (*shared, "mittnik", *FIT_TABLES)]
        return own + [self.path(name, True) for name in (*shared, "fitted") if self.as_run]

    def figures(self) -> dict[str, str]:
        """Each figure's file, by its series or as ``accuracy`` or ``as-run``."""
        numbered = enumerate(self.shape.series, self.shape.first_figure)
        files = {series: f"{self.name}/figure{number}" for number, series in numbered}
        files["accuracy"] = f"{self.name}/accuracy"
        if self.example == "trinidad":
            files[AS_RUN] = f"{self.as_run}/figure8"
        return {key: f"{FIGURES}/{file}.png" for key, file in files.items()}


def datasets(settings: dict[str, Any], listed: dict[str, Source]) -> list[Dataset]:
    """The data sets of a run. A user's file replaces all the sources of its example."""
    found = []
    for name, example in EXAMPLES.items():
        user, primary = (settings["user_data"] or {}).get(name), settings["primary"][name]
        if user:
            source = user_source(user["path"], user.get("original", False))
            found.append(Dataset(f"user-{name}", name, source, True))
        elif primary not in listed:
            raise InputError(f"config: caribbean.primary.{name}: {primary} needs retrieve=true")
        else:
            names = [primary, *(s for s in example.sources if s in listed and s != primary)]
            found += [Dataset(s, name, listed[s], s == primary) for s in names]
    return found
