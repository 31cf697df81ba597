"""From raw files to the series of each example."""

from typing import Any

import pandas as pd

from macroreplica.methods.aoki.inputs import checked
from macroreplica.papers.caribbean.layout import EXAMPLES, HOME, is_users
from macroreplica.papers.results import Dataset, datasets_of
from macroreplica.papers.sources import verified
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import read_json
from macroreplica.series.reader import read_series
from macroreplica.series.user import read_user

# Our name for each aggregate, with its WDI code and its heading in the 2016 files.
ACCOUNTS = {
    "gdp": ("NY.GDP.MKTP", "gdp"),
    "fce": ("NE.CON.TOTL", "fce_reported"),
    "gcf": ("NE.GDI.TOTL", "gcf"),
    "imports": ("NE.IMP.GNFS", "imports"),
    "exports": ("NE.EXP.GNFS", "exports"),
    "fce_residual": ("NE.CON.TETC", "fce"),
}


def _rebased(constant: pd.DataFrame, current: pd.DataFrame) -> pd.DataFrame:
    """In billions at 1987 prices."""
    base = pd.Period("1987", "Y")
    return (constant * (current.loc[base] / constant.loc[base]) / 1e9).loc["1970":"1994"]


def _wdi2016(files: dict[str, str]) -> pd.DataFrame:
    names = {heading: name for name, (_, heading) in ACCOUNTS.items()}
    constant, current = (
        read_series(files[f"trinidad_wdi2016_{prices}.csv"], list(names)).rename(columns=names)
        for prices in ("constant", "current")
    )
    return _rebased(constant, current)


def _wdi2013(files: dict[str, str]) -> pd.DataFrame:
    def trinidad(indicator: str) -> pd.Series:
        table = pd.read_csv(files[f"wdi2013_{indicator}.csv"], index_col="Country Code")
        row = table.filter(regex=r"^\d{4}$").loc["TTO"]
        return row.set_axis(pd.PeriodIndex(row.index, freq="Y"))

    constant, current = (
        pd.DataFrame({name: trinidad(f"{code}.{prices}") for name, (code, _) in ACCOUNTS.items()})
        for prices in ("KN", "CN")
    )
    return _rebased(constant, current)


def _wdiarrivals(files: dict[str, str]) -> pd.DataFrame:
    arrivals = read_series(files["barbados_arrivals_wdi.csv"], ["arrivals"]).arrivals
    return pd.DataFrame({"tourists": arrivals / 1e3})


def _wdimoney(files: dict[str, str]) -> pd.DataFrame:
    names = {"broad_money_current_lcu": "money", "manufacturing_va_constant_lcu": "ipi"}
    table = read_series(files["barbados_wdi.csv"], list(names)).rename(columns=names)
    return table.loc[:"2000"] / 1e6  # money has a break in 2001


def _bank(path: str, label: str) -> pd.Series:
    """One monthly series of the Central Bank's."""
    rows = next(s["observations"] for s in read_json(path)["series"] if s["label"] == label)
    months = pd.PeriodIndex([row["period"] for row in rows], freq="M")
    return pd.Series([row["value"] for row in rows], months, dtype=float)


def _cbbarrivals(files: dict[str, str]) -> pd.DataFrame:
    return pd.DataFrame({"tourists": _bank(files["cbb_arrivals.json"], "Total") / 1e3})


def _cbbmoney(files: dict[str, str]) -> pd.DataFrame:
    parts = ("Currency Outside of Depository Corporations", "Transferable Deposits")
    currency, deposits = (_bank(files["cbb_money.json"], part) for part in parts)
    output = _bank(files["cbb_industrial_production.json"], "Total All Industries")
    months = pd.DataFrame({"money": currency + deposits, "ipi": output}).dropna()
    return months.groupby(months.index.asfreq("Q")).agg({"money": "last", "ipi": "mean"})


READERS = {
    "wdiarrivals": _wdiarrivals,
    "cbbarrivals": _cbbarrivals,
    "wdimoney": _wdimoney,
    "cbbmoney": _cbbmoney,
    "wdi2016": _wdi2016,
    "wdi2013": _wdi2013,
}


def _in_sample(table: pd.DataFrame, dataset: Dataset, sample: list[Any]) -> pd.DataFrame:
    """The sample, if the series cover it. Series of other years or frequency are used whole."""
    (first, last), covered = map(str, sample), list(table.dropna().index.astype(str))
    if first in covered and last in covered:
        return table.loc[first:last]
    chosen = f"{first} to {last}" not in EXAMPLES[dataset.part].samples
    if chosen and covered and pd.Period(first).freq == table.index.freq:
        raise InputError(
            f"caribbean.models.{dataset.part}.sample is {first} to {last}, but the series run "
            f"from {covered[0]} to {covered[-1]}"
        )
    return table


def prepare(dataset: Dataset, paths: list[str], settings: dict[str, Any]) -> pd.DataFrame:
    """Return a data set's series, after checking that they can be modelled."""
    if is_users(dataset):
        table = read_user(settings["user_data"][dataset.part])
    else:
        table = READERS[dataset.name](verified(paths, dataset.source["files"]))
    sample = settings["models"][dataset.part]["sample"]
    try:
        series = checked(_in_sample(table[list(EXAMPLES[dataset.part].series)], dataset, sample))
        if "fce_residual" in table:
            series["fce_residual"] = table.fce_residual
            if (absent := series.fce_residual.isna()).any():
                raise InputError(f"fce_residual has no value for {absent.idxmax()}")
    except InputError as error:
        raise InputError(f"{paths[0] if is_users(dataset) else dataset.name}: {error}") from None
    return series


def read_prepared(dataset: Dataset) -> pd.DataFrame:
    path = (HOME / dataset.stem).path("series")
    table = pd.read_csv(path, dtype={"period": str}, index_col="period")
    return table.set_axis(pd.PeriodIndex([pd.Period(p) for p in table.index], name="period"))


def run(job: Any) -> None:
    params = job.params
    for dataset in datasets_of(job):
        dataset.write({"series": prepare(dataset, params.files[dataset.name], params.settings)})
