"""The paper's shape and the names of our outputs. The Snakefile imports it, so it stays light."""

from typing import TYPE_CHECKING, Any, NamedTuple

from macroreplica.papers.paper import choose_sources
from macroreplica.papers.results import AS_PRINTED, AS_RUN, Dataset, Results
from macroreplica.series.manifest import Source, source_files
from macroreplica.series.user import check_block

if TYPE_CHECKING:
    import pandas as pd


class Series(NamedTuple):
    """One of the paper's two series, with its interventions and its place in the paper."""

    outliers: tuple[int, ...]
    breaks: tuple[int, ...]  # in the slope
    coefficient_table: str
    state_table: str
    first_figure: int

    @property
    def terms(self) -> list[str]:
        """The rows of its coefficient table: z1, z2, ..., the outliers first."""
        return [f"z{i + 1}" for i in range(len(self.outliers) + len(self.breaks))]


NAME = "argentina"
HOME, IMPLIED = Results(NAME), Results(NAME) / "implied"
SAMPLE = (1875, 1999)
LAGS, HORIZON = 10, 10  # of its Box-Ljung test and of its prediction
SERIES = {
    "total": Series((1891, 1899), (1881, 1917, 1990), "table1", "table2", 1),
    "percapita": Series((1891, 1899), (1881, 1917, 1932, 1947, 1990), "table3", "table4", 5),
}
STATES = ("level", "slope", "psi", "psi_star")
NEAR = 1  # years: a detected date this close to one of the paper's is the same event

# As printed, a slope staircase is 1 in its break year (equation 10) and the prediction error
# variance is the plain one-step variance. As run, the staircase is 0 in its break year and that
# variance is multiplied by (n - 2 - k)/n for k interventions: the conventions under which the
# paper's numbers agree with one another. Each source is refitted as printed, and three times as
# run: at the likelihood's maximum, at the paper's hyperparameters, and at the local maximum whose
# frequency is nearest the paper's.
FREE, FIXED, LOCAL = "", "fixed", "local"
DRAWN = (FREE, FIXED)  # these get figures, and generate the bootstrap's series

# The fit in fits.csv that holds each reading's hyperparameters, and the other fits there.
PRINTED = "printed"
FITS = {FREE: AS_RUN, FIXED: PRINTED, AS_PRINTED: AS_PRINTED, LOCAL: LOCAL}
FREE_LEVEL, PLAIN, PLAIN_FREE_LEVEL, EX_ANTE = "free-level", "plain", "plain-free-level", "ex-ante"


def plan(
    settings: dict[str, Any], listed: dict[str, Source]
) -> tuple[dict[str, Source], list[Dataset]]:
    """Every source, the primary one first, under each reading."""
    user, sample = settings["user_data"], settings["sample"]
    sources = choose_sources("argentina.primary", settings["primary"], user, listed)
    if not user and sample != list(SAMPLE):
        block = {"path": source_files(listed["maddison"])[0], "columns": ["gdppc_2011usd"]}
        check_block("argentina.sample", block, sample=sample)
    check_block("argentina.user_data", user, frequency="annual", sample=sample)
    return sources, [
        Dataset(NAME, name, primary=not i, source=source).under(reading)
        for i, (name, source) in enumerate(sources.items())
        for reading in FITS
    ]


def series_names(user: dict[str, Any] | None) -> list[str]:
    return [name for name in SERIES if not user or name in user["columns"]]


def refit_paths(stem: str, series: list[str]) -> list[str]:
    """The tables of one source's refits."""
    pairs = [(SERIES[name].coefficient_table, SERIES[name].state_table) for name in series]
    names = [*(table for pair in pairs for table in pair), "statistics", "tests", "components"]
    return [path for reading in FITS for path in Dataset(NAME, stem, reading).paths(names)]


def bootstrap_names(series: list[str]) -> list[str]:
    return [f"{name}_{FITS[reading]}" for name in series for reading in DRAWN]


def figure_names(series: list[str]) -> list[str]:
    return [f"figure{SERIES[name].first_figure + i}" for name in series for i in range(4)]


def optima(fits: "pd.DataFrame", series: str, fit: str) -> "pd.DataFrame":
    return fits[(fits.series == series) & (fits.fit == fit)]


def best(fits: "pd.DataFrame", series: str, fit: str) -> "pd.Series":
    return optima(fits, series, fit).iloc[0]


def nearest(fits: "pd.DataFrame", series: str) -> "pd.Series":
    """The local maximum whose frequency is nearest the printed one."""
    peaks = optima(fits, series, AS_RUN)
    return peaks.iloc[(peaks.frequency - best(fits, series, PRINTED).frequency).abs().argmin()]
