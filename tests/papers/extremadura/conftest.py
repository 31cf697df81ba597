"""A SIMULATED file of the original's shape, in which every configured equation is true."""

import re

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import fsolve

from macroreplica.papers.extremadura.layout import VARIABLES
from macroreplica.runtime.files import read_yaml
from macroreplica.tables.published import read_published

YEARS = np.arange(1970, 1996)


def lag(x):
    return np.concatenate([x[:1], x[:-1]])


def columns(terms, series):
    """A constant and the terms, read as Python so as not to rely on the parser under test."""
    names = {"d": lambda x: x - lag(x), "lag": lag, "t": YEARS, **series}
    found = [np.ones(len(YEARS))]
    for term in terms:
        term = re.sub(r"in\((\d+)\)", r"(t == \1)", term).replace("..)", "..9999)")
        found.append(eval(re.sub(r"in\((\d+)\.\.(\d+)\)", r"((t >= \1) & (t <= \2))", term), names))
    return np.column_stack(found)


def add_sector(sector, series, rng):
    """Solve for the first regressor's path, so that both equations hold; return their coefficients.

    The long-run error is made orthogonal to the regressors, so that least squares has no sampling
    error there. The short-run error is tiny.
    """
    long_run, short_run, driver = sector["long_run"], sector["short_run"], sector["long_run"][0]
    beta = np.array([-1, 1.1, *rng.uniform(0.01, 0.02, len(long_run) - 1)])
    beta[1:] /= [10 if "*" in term else 1 for term in long_run]
    gamma = np.array([0.02, -0.6, *rng.uniform(0.05, 0.2, len(short_run))])
    raw, noise = rng.normal(0, 0.02, len(YEARS)), rng.normal(0, 1e-6, len(YEARS))
    sample = (sector["starts"][0] <= YEARS) & (YEARS <= 1993)

    def misfit(path):
        series[driver] = path
        x = columns(long_run, series)
        error = raw - x @ np.linalg.lstsq(x[sample], raw[sample])[0]
        y = series[sector["dependent"]] = x @ beta + error
        gaps = y - lag(y) - np.insert(columns(short_run, series), 1, lag(error), axis=1) @ gamma
        return np.concatenate([path[:1] - 10, (gaps - noise)[1:]])

    assert np.abs(misfit(fsolve(misfit, series[driver], xtol=1e-11))).max() < 1e-7
    return dict(zip(["constant", *long_run], beta, strict=True)), dict(
        zip(["constant", "correction", *short_run], gamma, strict=True)
    )


@pytest.fixture(scope="session")
def simulated(root, tmp_path_factory):
    """The ``user_data`` block of the file, and the true coefficients by sector."""
    rng = np.random.default_rng(1)
    series = {name: 10 + rng.normal(0.02, 0.03, len(YEARS)).cumsum() for name in VARIABLES}
    sectors = read_yaml(root / "config.yaml")["extremadura"]["sectors"]
    truth = {name: add_sector(sector, series, rng) for name, sector in sectors.items()}
    levels = pd.DataFrame({f"simulated {name[1:]}": np.exp(x) for name, x in series.items()}, YEARS)
    path = tmp_path_factory.mktemp("extremadura") / "simulated.csv"
    levels.rename_axis("year").to_csv(path)
    return {"path": str(path), "columns": {name.split()[1]: name for name in levels}}, truth


@pytest.fixture
def published(root):
    return read_published(root / "data/published/extremadura.csv")


@pytest.fixture
def settings(config):
    return config["extremadura"] | {"draws": 99}
