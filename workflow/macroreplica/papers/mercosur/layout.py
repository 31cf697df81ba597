"""The paper's shape, its readings and our outputs. The Snakefile imports it, so it stays light."""

from itertools import product
from typing import TYPE_CHECKING, Any

from macroreplica.methods.switching.priors import Priors
from macroreplica.papers.paper import choose_sources
from macroreplica.papers.results import Dataset, Results
from macroreplica.runtime.errors import InputError
from macroreplica.series.manifest import Source, source_files
from macroreplica.series.user import check_block

if TYPE_CHECKING:
    import pandas as pd

NAME = "mercosur"
HOME, IMPLIED = Results(NAME), Results(NAME) / "implied"
SAMPLE = (1992, 2012)
CODES = {
    "argentina": "ARG",
    "brazil": "BRA",
    "paraguay": "PRY",
    "uruguay": "URY",
    "venezuela": "VEN",
}
PARAMETERS = ("sigma1", "sigma2", "delta1", "delta2", "p", "phi1", "p00", "p11")  # of Table 1
SECTION4_VARIANCES = dict.fromkeys(CODES, (3, 0.3)) | {"argentina": (0.1, 1), "brazil": (5, 0.3)}


def plan(
    settings: dict[str, Any], listed: dict[str, Source]
) -> tuple[dict[str, Source], list[Dataset]]:
    """Every source, and then the other readings of the priors on the first, the primary one."""
    user, sample = settings["user_data"], settings["sample"]
    sources = choose_sources("mercosur.primary", settings["primary"], user, listed)
    check_block("mercosur.user_data", user, frequency="annual", sample=sample, complete=True)
    if not user and sample != list(SAMPLE):
        for source in sources.values():
            check_block("mercosur.sample", {"path": source_files(source)[0]}, sample=sample)
    found = [
        Dataset(NAME, name, primary=not i, source=source)
        for i, (name, source) in enumerate(sources.items())
    ]
    found += [found[0].under(name) for name, own in settings["readings"].items() if own]
    for dataset, country in product(found, countries(user)):
        priors(settings, dataset.reading, country)  # refuses impossible ones before any job
    return sources, found


def priors(settings: dict[str, Any], reading: str, country: str) -> Priors:
    changes = settings["readings"][reading] if reading else {"priors": {}}
    own = changes.get("countries", {}).get(country, {})
    try:
        return Priors(**settings["priors"] | changes["priors"] | own)
    except InputError as error:
        where = f"readings.{reading}." if reading else ""
        raise InputError(f"config: mercosur.{where}{error}") from None


def countries(user: dict[str, Any] | None) -> list[str]:
    return [country for country in CODES if not user or country in user["columns"]]


def figure_name(country: str) -> str:
    return f"figure{list(CODES).index(country) + 2}"


def table_paths(fitted: list[Dataset], names: list[str]) -> list[str]:
    """What the tables rule writes for these data sets and countries."""
    of_all = ["table1", "posterior", "periods", *(["concordance"] if len(names) > 1 else [])]
    return [
        *(dataset.path(table) for dataset in fitted for table in of_all),
        *(d.path(table) for d in fitted if not d.reading for table in ("regimes", "linearity")),
        *map(fitted[0].path, ("table2", "table3", "forecasts")),
    ]


def by_country(dataset: Dataset, table: str) -> dict[str, "pd.DataFrame"]:
    """The table ``posterior`` by quantity, or ``periods`` by year."""
    rows = dataset.table(table, "year" if table == "periods" else "quantity")
    return dict(iter(rows.groupby("country", sort=False)))
