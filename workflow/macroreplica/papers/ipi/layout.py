"""The paper's countries and samples, and the series of a run. The rule file imports this."""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from macroreplica.runtime.errors import InputError

RESULTS, FIGURES = "results/ipi", "figures/ipi"
TABLE_NAMES = (
    *("table1", "tests", "grid", "regions", "outlines", "overdifferencing"),
    *("first_value", "reading_values", "readings", "nearest"),
)
FIGURE_NAMES = ("figure1", "figure2", "figure3", "figure4", "intercept", "readings")
PERIOD, SIZE, COARSE_STEP, FINE_STEP, ORDERS = 12, 0.05, 0.25, 0.01, (0.0, 2.0)
AS_PRINTED, SIMULATED, PRIMARY, USER = "as-printed", "simulated", "primary", "user"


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


def dataset(country: str, source: str) -> str:
    """The name of one series in the results and the ledger."""
    return f"{country}-{source}"


def country_of(name: str) -> str:
    return name.partition("-")[0]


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


def choose_sources(settings: Mapping[str, Any], listed: Collection[str]) -> dict[str, list[str]]:
    """Each country's sources in this run, the primary one first. A user's file stands alone."""
    users, chosen = user_files(settings["user_data"]), {}
    for country in COUNTRIES:
        primary = settings["primary"][country]
        if country in users:
            chosen[country] = [USER]
        elif primary not in listed:
            raise InputError(f"config: ipi.primary.{country}: {primary} needs retrieve=true")
        else:
            others = [panel[country] for panel in PANELS.values() if panel[country] in listed]
            chosen[country] = list(dict.fromkeys([primary, *others]))
    return chosen


def panels(chosen: Mapping[str, list[str]]) -> dict[str, dict[str, str]]:
    """The sets of four series on which claims are tested: the primary, and any other whole one."""
    primary = {country: sources[0] for country, sources in chosen.items()}
    whole = {
        name: panel
        for name, panel in PANELS.items()
        if panel != primary and all(panel[country] in chosen[country] for country in panel)
    }
    return {
        name: {country: dataset(country, source) for country, source in panel.items()}
        for name, panel in {PRIMARY: primary, **whole}.items()
    }
