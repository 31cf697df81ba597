"""From raw files to Argentina's total and per capita product, by year."""

from typing import Any

import pandas as pd

from macroreplica.papers.argentina.layout import HOME, SAMPLE, SERIES
from macroreplica.papers.sources import by_year, require_levels, verified
from macroreplica.runtime.errors import InputError
from macroreplica.series.manifest import Source
from macroreplica.series.reader import read_annual
from macroreplica.series.user import read_user


def _maddison(path: str) -> pd.DataFrame:
    raw = read_annual(path, ["gdppc_2011usd", "pop_gapminder"])
    return pd.DataFrame(
        {"total": raw.gdppc_2011usd * raw.pop_gapminder, "percapita": raw.gdppc_2011usd}
    )


def _ferreres(product: str, provinces: str) -> pd.DataFrame:
    total = read_annual(product, ["pib_pm"]).pib_pm
    population = read_annual(provinces, ["poblacion"], add_up=True).poblacion
    return pd.DataFrame({"total": total, "percapita": total / population}).loc[SAMPLE[0] :]


def _user(settings: dict[str, Any]) -> pd.DataFrame:
    table = by_year(read_user(settings), settings["path"], "argentina")
    return table[[name for name in SERIES if name in table]]


def prepare(
    name: str, source: Source, paths: list[str], user: dict[str, Any] | None, sample: list[int]
) -> pd.DataFrame:
    """Return a source's series in levels, after checking that they can be fitted."""
    if user:
        table = _user(user)
    else:
        verified(paths, source["files"])
        table = _maddison(*paths) if name == "maddison" else _ferreres(*paths)
    for series, values in table.items():
        where = f"{paths[0]}, column {user['columns'][series]}" if user else f"{name}, {series}"
        require_levels(values, where)
        for year in sample:
            if pd.isna(values.get(year)):
                span = f"{values.first_valid_index()} to {values.last_valid_index()}"
                raise InputError(
                    f"{where}: no value for {year}, an end of argentina.sample; "
                    + (f"the values run from {span}" if values.count() else "the column is empty")
                )
        if values.loc[sample[0] : sample[1]].nunique() == 1:
            raise InputError(f"{where}: the series is constant")
    return table


def run(job: Any) -> None:
    name, settings = job.wildcards.source, job.params.settings
    user, sample = settings["user_data"], settings["sample"]
    series = prepare(name, job.params.source, list(job.input.raw), user, sample)
    (HOME / name).write({"series": series})
