"""The paper's shape and the names of our outputs. The Snakefile imports it, so it stays light."""

from typing import Any, NamedTuple

from macroreplica.methods.ecm.syntax import require_columns
from macroreplica.papers.paper import choose_sources
from macroreplica.papers.results import TWIN, Dataset, Results
from macroreplica.runtime.errors import InputError
from macroreplica.series.manifest import Source, source_files
from macroreplica.series.user import check_block


class Sector(NamedTuple):
    title: str
    dependent: str
    starts: tuple[int, int]  # of the printed long-run and short-run samples

    def observations(self, equation: str) -> int:
        return LAST_YEAR + 1 - self.starts[equation == "short_run"]


class Regression(NamedTuple):
    """One test of Table 1. ``number`` is its lags or, for the trend ``rr``, its segments."""

    trend: str
    number: int
    size: float = 0.05


FIRST_YEAR, LAST_YEAR, HORIZON, TRIM = 1970, 1993, 2, 0.15
LATEST_START = 1972  # no long-run sample starts later, so no series does
SECTORS = {
    "agriculture": Sector("Agriculture", "LVAEX", (1971, 1972)),
    "energy": Sector("Energy", "LVEEX", (1970, 1972)),
    "construction": Sector("Construction", "LVBEX", (1972, 1973)),
    "manufacturing": Sector("Manufacturing", "LVIEX", (1970, 1973)),
    "sales": Sector("Sales services", "LVLEX", (1972, 1973)),
    "transport": Sector("Transport", "LVZEX", (1972, 1974)),
    "nonsales": Sector("Non-sales services", "LVGEX", (1971, 1972)),
}
EQUATIONS = {"long_run": "table2", "short_run": "table3"}
EQUATION_OF = {table: equation for equation, table in EQUATIONS.items()}
FORMS = ("difference", "level")
# Table 1's test of each variable in each form. A file has the levels, named without the L.
VARIABLES = {
    "LVAES": (Regression("ct", 0), Regression("c", 0)),
    "LVAEX": (Regression("n", 1), Regression("c", 0, 0.01)),
    "LVOLAG": (Regression("n", 0), Regression("ct", 0)),
    "LVEES": (Regression("ct", 0), Regression("c", 0)),
    "LVEEX": (Regression("n", 0), Regression("ct", 0)),
    "LPRECIP": (Regression("n", 2), Regression("c", 0)),
    "LENERG": (Regression("rr", 2), Regression("rr", 2)),
    "LVBEX": (Regression("c", 0), Regression("ct", 0)),
    "LVABES": (Regression("c", 1), Regression("ct", 1, 0.01)),
    "LVABEX": (Regression("c", 0), Regression("ct", 0)),
    "LVIEX": (Regression("n", 0), Regression("c", 0)),
    "LVIES": (Regression("n", 0), Regression("ct", 1)),
    "LVNOAEEX": (Regression("c", 0), Regression("ct", 0)),
    "LVLEX": (Regression("n", 1), Regression("rr", 3)),
    "LVLES": (Regression("rr", 2), Regression("ct", 1)),
    "LVZEX": (Regression("n", 0), Regression("ct", 1)),
    "LVZES": (Regression("rr", 2), Regression("ct", 1)),
    "LVGEX": (Regression("rr", 2), Regression("rr", 2)),
    "LVGES": (Regression("rr", 2), Regression("ct", 1)),
}

NAME = "extremadura"
HOME, IMPLIED = Results(NAME), Results(NAME) / "implied"
FULL = Dataset(NAME, "ardeco", "full")  # the second, longer fit
SIMULATED_TWIN = Dataset(NAME, TWIN)
NATIONAL = "ggdc"  # a source of Spain's series alone, which serves Table 1 and no equation
IMPLIED_TABLES = ("numbers", "unit_roots", "cointegration", "stability", "forecasts")
PRINTED_TABLES = ("table1", "table2", "table3", "table4", "text")
TABLES = (
    *PRINTED_TABLES,
    *("unit_roots", "notes", "samples"),
    *("coefficients", "statistics", "fitted", "cointegration", "stability", "sequences"),
    *("variances", "paths", "forecasts", "accuracy"),
)
FIGURE_NAMES = ("long_run", "f_long_run", "f_short_run", "paths", "forecasts")
FIT_SETTINGS = (
    *("last_year", "horizon", "full_sample", "size", "trim", "lags", "identity", "similar"),
    *("trend_breaks", "draws", "sectors"),
)


def plan(
    settings: dict[str, Any], listed: dict[str, Source]
) -> tuple[dict[str, Source], list[Dataset]]:
    """No series ships, so without a user's file or retrieval the one data set is simulated.

    AEMET's rainfall is a source, but has no data set of its own: it is part of ARDECO's.
    """
    user = settings["user_data"]
    check_variables(settings["sectors"])
    check_block("extremadura.user_data", user, frequency="annual", complete=True)
    if not (user or listed):
        return {}, [SIMULATED_TWIN]
    sources = choose_sources("extremadura.primary", settings["primary"], user, listed)
    stem, source = next(iter(sources.items()))
    primary = Dataset(NAME, stem, primary=True, source=source)
    if user:
        return sources, [primary]
    national = Dataset(NAME, NATIONAL, source=sources[NATIONAL])
    return sources, [primary, primary.under(FULL.reading), national]


def real(datasets: list[Dataset]) -> list[Dataset]:
    """Those that may give evidence: all but the twin."""
    return [dataset for dataset in datasets if dataset.stem != TWIN]


def raw_paths(user: dict[str, Any] | None, sources: dict[str, Source], stem: str) -> list[str]:
    """The user's file, GGDC's, or those of both ARDECO and AEMET."""
    if user:
        return [user["path"]]
    own = [source for name, source in sources.items() if (name == NATIONAL) == (stem == NATIONAL)]
    return [path for source in own for path in source_files(source)]


def series_path(dataset: str) -> str:
    return (HOME / (FULL.stem if dataset == FULL.name else dataset)).path("series")


def check_variables(sectors: dict[str, Any]) -> None:
    for name, sector in sectors.items():
        try:
            require_columns(sector, VARIABLES)
        except InputError as error:
            raise InputError(f"config: extremadura.sectors.{name}.{error}") from None
