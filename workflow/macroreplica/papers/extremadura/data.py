"""From raw files to the variables of Table 1, in levels, by year."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.papers.extremadura.layout import FIRST_YEAR, HOME, NATIONAL
from macroreplica.papers.sources import by_year, require_levels, verified
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike, read_json
from macroreplica.series.user import read_user

# The ARDECO sector that stands for each of the paper's. Industry has to serve twice.
ARDECO = {
    "VA": "GVAA",
    "VE": "GVAB_E",
    "VB": "GVAF",
    "VI": "GVAB_E",
    "VL": "GVAK_N",
    "VZ": "GVAG_J",
    "VG": "GVAO_U",
    "VAB": "GVA_Total",
}
# The GGDC sectors whose sum stands for each of Spain's series.
GGDC = {
    "VAES": ["Agriculture"],
    "VEES": ["Mining", "Utilities"],
    "VIES": ["Manufacturing"],
    "VLES": [
        "Trade, restaurants and hotels",
        "Finance, insurance, real estate and business services",
        "Community, social and personal services",
    ],
    "VZES": ["Transport, storage and communication"],
    "VGES": ["Government services"],
    "VABES": ["Summation of sector GDP"],
}


def _value_added(path: str, region: str, suffix: str) -> pd.DataFrame:
    raw = pd.read_stata(path, columns=["Nuts_id", "Year", *dict.fromkeys(ARDECO.values())])
    rows = raw[raw.Nuts_id == region]
    rows = rows.set_index(rows.Year.astype(int))
    return pd.DataFrame(
        {name + suffix: rows[column].astype(float) / 1e6 for name, column in ARDECO.items()}
    )


def _rainfall(path: str) -> pd.Series:
    """Yearly totals, where all twelve months are given. Month 13 is the file's own summary."""
    raw = pd.DataFrame(read_json(path)).drop_duplicates("fecha")
    year, month = raw.fecha.str.split("-", expand=True).astype(int).T.to_numpy()
    return raw.p_mes[month <= 12].groupby(year[month <= 12]).sum(min_count=12)


def retrieved(paths: Sequence[str], entries: Mapping[str, Any]) -> pd.DataFrame:
    """ARDECO's value added and AEMET's rainfall. Reservoir volume and electricity are lacking."""
    files = verified(paths, entries)
    table = _value_added(files["ardeco_nuts2.dta"], "ES43", "EX")
    table["VNOAEEX"] = table.VABEX - table.VAEX - table.VEEX
    table = table.join(_value_added(files["ardeco_nuts0.dta"], "ES", "ES").drop(columns="VBES"))
    table = table.reindex(range(FIRST_YEAR, table.index.max() + 1)).rename_axis("year")
    rain = _rainfall(files["aemet_badajoz.json"]) + _rainfall(files["aemet_caceres.json"])
    return table.assign(PRECIP=rain / 2)


def national(paths: Sequence[str], entries: Mapping[str, Any]) -> pd.DataFrame:
    """Spain's value added at the prices of 2005, from GGDC's workbook."""
    (path,) = verified(paths, entries).values()
    raw = pd.read_excel(path, sheet_name="dataset", engine="calamine").rename(columns=str.strip)
    rows = raw[(raw.Country == "ESP") & (raw.Variable == "VA_Q05") & (raw.Year >= FIRST_YEAR)]
    rows = rows.set_index(rows.Year.rename("year"))
    sums = {name: rows[own].sum(axis=1, skipna=False) for name, own in GGDC.items()}
    return pd.DataFrame(sums).dropna()


def from_user(block: dict[str, Any]) -> pd.DataFrame:
    """A user's series, after checking that each is annual, positive, varying and unbroken."""
    table = by_year(read_user(block), block["path"], "extremadura")
    for name, column in table.items():
        where = f"{block['path']}, column {block['columns'][name]}"
        values = column.loc[column.first_valid_index() : column.last_valid_index()]
        if values.nunique() < 2:
            raise InputError(f"{where}: the series is constant or empty")
        if values.hasnans:
            raise InputError(f"{where}: no value for {values.isna().idxmax()}, inside the series")
        require_levels(values, where)
    return table


def read_logs(path: PathLike) -> pd.DataFrame:
    """A prepared file as the equations see it: logarithms, named with an L, by period."""
    levels = pd.read_csv(path, index_col="year")
    years = pd.PeriodIndex(levels.index.astype(str), freq="Y")
    return np.log(levels).add_prefix("L").set_axis(years)


def run(job: Any) -> None:
    user, files = job.params.user, job.params.files  # the latter by source
    entries = {name: entry for own in files.values() for name, entry in own.items()}
    read = national if job.wildcards.source == NATIONAL else retrieved
    series = from_user(user) if user else read(job.input.raw, entries)
    (HOME / job.wildcards.source).write({"series": series})
