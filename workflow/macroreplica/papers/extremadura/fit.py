"""The whole paper on one set of series. A step that the series do not allow leaves a note."""

from typing import Any

import numpy as np
import pandas as pd

from macroreplica.methods import seeds
from macroreplica.methods.ecm import forecasting, syntax, terms
from macroreplica.methods.ecm.model import Specification, fit_long_run, fit_short_run
from macroreplica.methods.ecm.tables import COLUMNS, TEST_COLUMNS, Options, Tables, unit_root_row
from macroreplica.methods.ecm.unit_roots import UnitRootTest, adf, segmented_adf
from macroreplica.papers.extremadura.data import read_logs
from macroreplica.papers.extremadura.fit_roots import broken_mean_adf
from macroreplica.papers.extremadura.fit_tables import paper_tables
from macroreplica.papers.extremadura.layout import FIRST_YEAR, FORMS, FULL, HOME, SECTORS, VARIABLES
from macroreplica.papers.extremadura.tables import named
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.job import progress


def _year(year: int) -> pd.Period:
    return pd.Period(str(year), "Y")


def check_equations(sectors: dict[str, Any]) -> None:
    """Refuse a term that no data could give a meaning, rather than report it as lacking data."""
    blank = pd.DataFrame(np.nan, pd.PeriodIndex([_year(FIRST_YEAR)]), list(VARIABLES))
    for name, sector in sectors.items():
        for key in ("dependent", "long_run", "short_run"):
            try:
                terms.design([sector[key]] if key == "dependent" else sector[key], blank)
            except InputError as error:
                raise InputError(f"config: extremadura.sectors.{name}.{key}: {error}") from None


def _unit_root(
    x: pd.Series, name: str, form: str, settings: dict[str, Any], seed: int
) -> UnitRootTest:
    trend, count, _ = VARIABLES[name][FORMS.index(form)]
    if trend != "rr":
        return adf(x.to_numpy(), trend, count)
    years = sorted(settings["trend_breaks"].get(name, {}).get(form, []))
    breaks = [int((x.index.year < year).sum()) for year in years] or count
    rng = seeds.generator(seed, "extremadura", "segmented", name, form)
    if form == "difference":
        return broken_mean_adf(x.to_numpy(), breaks, settings["draws"], rng)
    return segmented_adf(x.to_numpy(), breaks, 0, settings["draws"], rng)


def _unit_roots(
    logs: pd.DataFrame, settings: dict[str, Any], seed: int, notes: list[Any]
) -> pd.DataFrame:
    rows = []
    for name in (name for name in VARIABLES if name in logs):
        level = logs[name].dropna()
        for form, x in zip(FORMS, (level.diff().dropna(), level), strict=True):
            try:
                test = _unit_root(x, name, form, settings, seed)
            except InputError as error:
                notes.append((name, "unit_root", str(error)))
                continue
            trend = VARIABLES[name][FORMS.index(form)].trend
            span = level.index[0].year, level.index[-1].year
            rows.append((name, form, trend, *span, *unit_root_row(test, x.index).values()))
    return pd.DataFrame(rows, columns=["variable", "form", "trend", "first", "last", *TEST_COLUMNS])


def _fit_sector(
    found: Tables, logs: pd.DataFrame, sector: dict[str, Any], last: int, ahead: pd.PeriodIndex
) -> None:
    """Estimate to ``last``. Years ``ahead`` that lie within the sample get rolling forecasts."""

    def lacking(listed: list[str]) -> list[str]:
        names = (name for term in listed for name in syntax.variables(term) if name not in logs)
        return [name.removeprefix("L") for name in dict.fromkeys(names)]

    if names := lacking([sector["dependent"], *sector["long_run"]]):
        found.notes["long_run"] = f"the data have no {' or '.join(names)}"
        return
    if names := lacking(sector["short_run"]):
        found.notes["short_run terms"] = f"fitted without {named(names)}, which the data lack"
    model = Specification(
        sector["dependent"],
        tuple(sector["long_run"]),
        tuple(term for term in sector["short_run"] if not lacking([term])),
        (_year(sector["starts"][0]), _year(sector["starts"][1])),
    )
    with found.attempt("long_run"):
        long_run = fit_long_run(logs, model, _year(last))
        found.add_long_run(long_run)
        with found.attempt("short_run"):
            short_run = fit_short_run(logs, model, long_run, _year(last))
            found.add_short_run(short_run)
            with found.attempt("forecasts"):
                rolling = ahead[0].year <= last
                found.add_varying(short_run, 0 if rolling else len(ahead))
                if rolling:
                    identity = found.options.identity
                    found.add_forecasts(forecasting.rolling(logs, model, ahead, identity))


def fit_paper(
    logs: pd.DataFrame, dataset: str, settings: dict[str, Any], seed: int
) -> dict[str, pd.DataFrame]:
    """Every table of ``layout.TABLES``."""
    check_equations(settings["sectors"])
    last = settings["last_year"]
    first, end = FIRST_YEAR, last + settings["horizon"]
    if dataset == FULL.name:
        first, end = settings["full_sample"]
        if not first < last < end <= logs.index[-1].year:
            raise InputError(
                f"config: extremadura.full_sample must lie around last_year, {last}, and end by "
                f"{logs.index[-1]}, as the data do"
            )
    ahead = pd.period_range(_year(last + 1), _year(end))
    logs = logs.reindex(pd.period_range(_year(min(first, last)), _year(end)))
    notes: list[Any] = []
    tables = {"unit_roots": _unit_roots(logs, settings, seed, notes)}
    by_sector, fitted_to = {}, end if dataset == FULL.name else last
    for name in progress(list(SECTORS), f"extremadura, {dataset}: sectors"):
        chosen = {key: settings[key] for key in ("lags", "trim", "draws", "identity")}
        found = Tables(Options(**chosen, seed=seed, task=("extremadura", name)))
        _fit_sector(found, logs, settings["sectors"][name], fitted_to, ahead)
        by_sector[name] = found.rows
        notes += [(name, *note) for note in found.notes.items()]
    for table, columns in COLUMNS.items():
        rows = [(name, *row) for name, own in by_sector.items() for row in own[table]]
        tables[table] = pd.DataFrame(rows, columns=["sector", *columns])
    tables["notes"] = pd.DataFrame(notes, columns=["subject", "step", "note"])
    return tables | paper_tables(tables, settings)


def run(job: Any) -> None:
    name, logs = job.wildcards.dataset, read_logs(job.input.series)
    (HOME / name).write(fit_paper(logs, name, job.params.settings, job.params.seed))
