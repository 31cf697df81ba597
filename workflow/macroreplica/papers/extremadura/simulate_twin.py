"""Simulated series from equation 3, with the coefficients of Tables 2 and 3."""

from typing import Any

import numpy as np
import pandas as pd

from macroreplica.ledger.printed import Published
from macroreplica.methods import seeds
from macroreplica.methods.ecm import terms
from macroreplica.methods.ecm.model import CORRECTION
from macroreplica.papers.extremadura import layout
from macroreplica.papers.extremadura.fit import fit_paper
from macroreplica.papers.extremadura.layout import NAME, SECTORS, SIMULATED_TWIN
from macroreplica.papers.extremadura.tables import printed_table, printed_terms
from macroreplica.tables.published import read_published

DRAWS = 199  # of each bootstrap: the fewest that can reject at 5% shared among seven sectors
MIDDLE = 1982
# The paper gives no model for its regressors. Each is a random walk: its logarithm in MIDDLE, its
# drift and its steps' deviation. A level that a slope dummy multiplies is near the one at which
# Table 2's shifts of level and slope cancel.
WALKS = {
    "LVAES": (14.4, 0.015, 0.06),
    "LVOLAG": (8.5, 0.0, 0.3),
    "LVEES": (14.3, 0.03, 0.03),
    "LENERG": (8.5, 0.08, 0.25),
    "LVABES": (13.35, 0.025, 0.02),
    "LVABEX": (13.3, 0.03, 0.04),
    "LVIES": (15.8, 0.025, 0.035),
    "LVNOAEEX": (13.0, 0.03, 0.025),
    "LVLES": (16.15, 0.025, 0.015),
    "LVZES": (14.35, 0.035, 0.02),
    "LVGES": (15.1, 0.04, 0.015),
}
RAINFALL = 6.2, 0.25  # the mean and deviation of its logarithm, which is independent over years
# No error variance is printed. These deviations follow roughly from the standard errors of each
# sector's dummies: in Table 3 if its equation there is whole, and otherwise in Table 2.
ERRORS = {
    "agriculture": 0.17,
    "energy": 0.13,
    "construction": 0.012,
    "manufacturing": 0.08,
    "sales": 0.017,
    "transport": 0.036,
    "nonsales": 0.011,
}


def _equilibrium(published: Published, sector: str, logs: pd.DataFrame) -> pd.Series:
    """Table 2's right side. An illegible slope shift cancels its level shift in ``MIDDLE``."""
    printed = printed_table(published, "table2").estimate.dropna()
    design = terms.design(printed_terms(published, "table2", sector)[0][1:], logs)

    def coefficient(term: str) -> float:
        if f"{sector}/{term}" in printed:
            return printed[f"{sector}/{term}"]
        dummy, _, variable = term.partition("*")
        return -printed[f"{sector}/{dummy}"] / WALKS[variable][0]

    return design @ np.array([coefficient(term) for term in design])


def _dependent(
    published: Published, sector: str, logs: pd.DataFrame, rng: np.random.Generator
) -> np.ndarray:
    target = _equilibrium(published, sector, logs).to_numpy()
    names, whole = printed_terms(published, "table3", sector)
    own_lag = f"lag(d({SECTORS[sector].dependent}))"
    if whole:
        printed = printed_table(published, "table3").estimate
        gamma = {name: printed[f"{sector}/{name}"] for name in names}
        speed, inertia = gamma.pop(CORRECTION), gamma.pop(own_lag, 0)
        push = terms.design(list(gamma)[1:], logs).to_numpy() @ list(gamma.values())
    else:  # the long-run error is an AR(1), with the printed Durbin-Watson statistic
        speed = -printed_table(published, "table2").estimate[f"{sector}/dw"] / 2
        inertia, push = 0, np.diff(target, prepend=np.nan)
    shocks = rng.normal(0, ERRORS[sector], len(logs))
    y, change = target + shocks, 0
    for t in range(1, len(y)):
        change = push[t] + speed * (y[t - 1] - target[t - 1]) + inertia * change + shocks[t]
        y[t] = y[t - 1] + change
    return y


def simulate_logs(published: Published, rng: np.random.Generator) -> pd.DataFrame:
    """Table 1's variables over the paper's years."""
    end = layout.LAST_YEAR + layout.HORIZON
    years = pd.period_range(str(layout.FIRST_YEAR), str(end), freq="Y")
    logs = pd.DataFrame({"LPRECIP": rng.normal(*RAINFALL, len(years))}, years)
    for name, (level, drift, deviation) in WALKS.items():
        walk = rng.normal(drift, deviation, len(years)).cumsum()
        logs[name] = level + walk - walk[MIDDLE - layout.FIRST_YEAR]
    for name, sector in SECTORS.items():
        logs[sector.dependent] = _dependent(published, name, logs, rng)
    return logs


def write_twin(published: Published, settings: dict[str, Any], rng: np.random.Generator) -> None:
    """Simulate the series, and fit the whole paper to them."""
    logs, seed = simulate_logs(published, rng), int(rng.integers(2**31))
    levels = np.exp(logs).rename(columns=lambda name: name.removeprefix("L"))
    tables = fit_paper(logs, SIMULATED_TWIN.name, settings | {"draws": DRAWS}, seed)
    SIMULATED_TWIN.write(tables | {"series": levels.set_axis(logs.index.year.rename("year"))})


def run(job: Any) -> None:
    rng = seeds.generator(job.params.seed, NAME, "shown twin")
    write_twin(read_published(job.input.published), job.params.settings, rng)
