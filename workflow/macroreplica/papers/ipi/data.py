"""From raw files to monthly indexes over the sample, with what each covers."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.methods.robinson.checks import adjustment_warning, seasonality_pvalue, usable
from macroreplica.methods.robinson.model import Model
from macroreplica.papers.ipi.layout import (
    COUNTRIES,
    HOME,
    PANELS,
    PERIOD,
    country_of,
    source_of,
    user_files,
)
from macroreplica.papers.results import USER, Dataset, datasets_of
from macroreplica.papers.sources import verified
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.reader import read_series
from macroreplica.series.user import read_user

BASE_YEAR = "1995"


def read_world_bank(path: PathLike, country: str) -> pd.Series:
    """One country's column of a Global Economic Monitor workbook, in constant dollars."""
    sheet = pd.read_excel(path, sheet_name="monthly", index_col=0, engine="openpyxl")
    values = sheet.loc[sheet.index.notna(), country.title()].astype(float)
    return values.set_axis(pd.PeriodIndex(values.index.str.replace("M", "-"), freq="M"))


def _listed(dataset: Dataset, path: str) -> pd.Series:
    verified([path], dataset.source["files"])
    if source_of(dataset.name) == PANELS["national"][dataset.part]:
        return read_series(path, ["value"])["value"]
    dollars = read_world_bank(path, dataset.part)  # equation 7 depends on units: it needs an index
    return 100 * dollars / dollars.loc[BASE_YEAR].mean()


def _user(country: str, block: dict[str, Any]) -> tuple[pd.Series, str]:
    values = read_user(block)[country]
    where = f"{block['path']}, column {block['columns'][country]}"
    if values.index.freqstr != "M":
        raise InputError(f"{where}: the paper needs monthly values, dated like 1995-01")
    return values, where


def _in_sample(values: pd.Series, country: str, sample: list[str], where: str) -> pd.Series:
    part = values.loc[sample[0] : sample[1]]
    where = f"{where}, within ipi.sample.{country} ({sample[0]} to {sample[1]})"
    return part[usable(part, Model(PERIOD), True, where).index]


def prepare(
    series: Iterable[Dataset], paths: Mapping[str, str], settings: Mapping[str, Any]
) -> pd.DataFrame:
    """A column of levels for each series, by month. Each may cover only part of its sample."""
    users, columns = user_files(settings["user_data"]), {}
    for dataset in series:
        country, source = dataset.part, source_of(dataset.name)
        if source == USER:
            values, where = _user(country, users[country])
        else:
            values, where = _listed(dataset, paths[source]), paths[source]
        columns[dataset.name] = _in_sample(values, country, settings["sample"][country], where)
    return pd.DataFrame(columns).sort_index().rename_axis("month")


def read_logs() -> dict[str, pd.Series]:
    """The logarithms of the prepared series, by name."""
    table = pd.read_csv(HOME.path("series"), index_col="month")
    table.index = pd.PeriodIndex(table.index, freq="M")
    return {name: np.log(values.dropna()) for name, values in table.items()}


def coverage(levels: pd.DataFrame) -> pd.DataFrame:
    """How much of the paper's sample each series has, and whether it looks seasonal."""
    rows = {}
    for name, values in levels.items():
        y, paper = np.log(values.dropna()), COUNTRIES[country_of(name)]
        first, last = str(y.index[0]), str(y.index[-1])
        rows[name] = {
            "first": first,
            "last": last,
            "months": len(y),
            "shared_months": len(y.loc[paper.first : paper.last]),
            "paper_months": paper.months,
            "comparable": (first, last) == (paper.first, paper.last),
            "seasonality_pvalue": seasonality_pvalue(y.to_numpy(), PERIOD),
            "warning": adjustment_warning(y.to_numpy(), PERIOD),
        }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("series")


def run(job: Any) -> None:
    levels = prepare(datasets_of(job), job.input, job.params.settings)
    covered = coverage(levels)
    for name, warning in covered.warning[covered.warning != ""].items():
        print(f"Warning: {name}: {warning}")
    HOME.write({"series": levels, "coverage": covered})
