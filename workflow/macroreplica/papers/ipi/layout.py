"""The paper's shape, a run's series and our outputs. The Snakefile imports it, so it stays light.

A data set is one country's series, or a panel of four. All share the tables in the paper's folder.
"""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from macroreplica.papers.paper import choose_sources
from macroreplica.papers.results import USER, Dataset, Results
from macroreplica.runtime.errors import InputError
from macroreplica.series.manifest import Source
from macroreplica.series.user import check_block

if TYPE_CHECKING:
    import pandas as pd

NAME = "ipi"
HOME = Results(NAME)
TABLE_NAMES = (
    *("table1", "tests", "grid", "regions", "outlines", "overdifferencing"),
    *("first_value", "reading_values", "readings", "nearest"),
)
FIGURE_NAMES = ("figure1", "figure2", "figure3", "figure4", "intercept", "readings")
PERIOD, SIZE, COARSE_STEP, FINE_STEP, ORDERS = 12, 0.05, 0.25, 0.01, (0.0, 2.0)
PRIMARY, INTERCEPT = "primary", "intercept"  # a panel, and the other reading of every panel

Panel = dict[str, str]  # the name of a series for each country


class Country(NamedTuple):
    first: str
    last: str
    months: int


COUNTRIES = {
    "brazil": Country("1980-01", "2001-11", 263),
    "argentina": Country("1985-01", "2001-11", 203),
    "mexico": Country("1980-01", "2001-11", 263),
    "colombia": Country("1986-01", "2001-11", 191),
}
SEASONAL_COUNTRIES = ("brazil", "argentina")  # where the paper finds seasonal memory

# Each is a source for every country.
PANELS = {
    "national": dict(zip(COUNTRIES, ("ibge", "indec", "inegi", "dane"), strict=True)),
    "worldbank": dict(zip(COUNTRIES, ("gem2023", "gem2018", "gem2018", "gem2018"), strict=True)),
}


def series_name(country: str, source: str) -> str:
    return f"{country}-{source}"


def country_of(name: str) -> str:
    return name.partition("-")[0]


def source_of(name: str) -> str:
    return name.partition("-")[2]


def user_files(user_data: Any) -> dict[str, dict[str, Any]]:
    """The block of ``ipi.user_data``, which is one block or a list, for each country in it."""
    blocks = [user_data] if isinstance(user_data, dict) else user_data or []
    found: dict[str, dict[str, Any]] = {}
    for block in blocks:
        for country in block["columns"]:
            if country in found:
                raise InputError(f"config: ipi.user_data: {country} is given twice")
            found[country] = block
    return found


def _panel(name: str, series: list[Dataset]) -> Panel:
    if name == PRIMARY:
        return {dataset.part: dataset.name for dataset in series if dataset.primary}
    return {country: series_name(country, source) for country, source in PANELS[name].items()}


def plan(
    settings: dict[str, Any], listed: dict[str, Source]
) -> tuple[dict[str, Source], list[Dataset]]:
    """Each country's series, the primary one first; then the primary panel and any other whole one.

    A user's file stands alone for its country, and is among the sources under its series' name.
    """
    users, series = user_files(settings["user_data"]), []
    for country in COUNTRIES:
        own = {p[country]: listed[p[country]] for p in PANELS.values() if p[country] in listed}
        key, first = f"ipi.primary.{country}", settings["primary"][country]
        series += [
            Dataset(NAME, series_name(country, name), part=country, primary=not i, source=source)
            for i, (name, source) in enumerate(
                choose_sources(key, first, users.get(country), own).items()
            )
        ]
    for block in users.values():
        check_block("ipi.user_data", block, frequency="monthly")
    found = {dataset.name: dataset.source for dataset in series}
    sources = {name: source for name, source in listed.items() if name in map(source_of, found)}
    sources |= {name: found[name] for name in (series_name(country, USER) for country in users)}
    whole = [Dataset(NAME, PRIMARY, primary=True)]
    for name in PANELS:
        panel = _panel(name, series)
        if panel != _panel(PRIMARY, series) and set(panel.values()) <= set(found):
            whole.append(Dataset(NAME, name))
    return sources, [*series, *(d.under(reading) for d in whole for reading in ("", INTERCEPT))]


def series_among(datasets: Iterable[Dataset]) -> list[Dataset]:
    return [dataset for dataset in datasets if dataset.part]


def panels(datasets: list[Dataset]) -> dict[str, Panel]:
    """The sets of four series on which claims are tested."""
    series = series_among(datasets)
    return {d.name: _panel(d.name, series) for d in datasets if d.name in (PRIMARY, *PANELS)}


def covered(series: str) -> "pd.Series":
    """The series' row of the table ``coverage``."""
    return HOME.table("coverage", "series").fillna({"warning": ""}).loc[series]


def covers(series: str) -> str:
    """Such as "71 of the paper's 263 months"."""
    row = covered(series)
    beyond = row.months - row.shared_months
    count = "all" if row.shared_months == row.paper_months else row.shared_months
    others = f", and {beyond} others" if beyond else ""
    return f"{count} of the paper's {row.paper_months} months{others}"


def focus(primary: Mapping[str, str]) -> str:
    """The primary series nearest to the paper's sample. The findings speak of it."""
    rows = HOME.table("coverage", "series").loc[list(primary.values())]
    return (rows.shared_months / rows[["months", "paper_months"]].max(axis=1)).idxmax()


def coarse(series: str, model: str) -> "pd.Series":
    """The statistics of the 0.25 grid, by (d1, d2)."""
    return HOME.rows("grid", series=series).set_index(["d1", "d2"])[model]


def outline(series: str, model: str) -> "pd.DataFrame":
    """The points of the fine grid that pass."""
    return HOME.rows("outlines", series=series, model=model)


def rates(experiment: str, test: str = "equation7") -> "pd.DataFrame":
    return HOME.rows("montecarlo", experiment=experiment, test=test)
