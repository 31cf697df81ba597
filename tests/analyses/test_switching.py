import numpy as np
import pandas as pd
import pytest
from statsmodels.datasets import macrodata

from macroreplica.analyses.switching.call import switching
from macroreplica.runtime.errors import InputError

SHORT = {"warmup": 100, "draws": 100, "thin": 1}


@pytest.fixture(scope="module")
def growth():
    gdp = macrodata.load_pandas().data.realgdp
    return 400 * np.log(gdp.set_axis(pd.period_range("1959Q1", periods=len(gdp), freq="Q"))).diff()


def test_us_growth_has_its_known_recessions_and_its_great_moderation(growth):
    """McConnell and Perez-Quiros (2000) date the fall in volatility to 1984Q1."""
    result = switching(growth, forecasts=0, **SHORT)
    periods = result.tables["periods"]
    recessions = [("1974Q1", "1975Q1"), ("1981Q4", "1982Q4"), ("2008Q1", "2009Q2")]  # the NBER's
    assert all(periods.low[a:b].mean() > 2 * periods.low.mean() for a, b in recessions)
    assert periods.low["2008Q4"] > 0.9 and periods.low["1998Q1"] < 0.05
    assert periods.last_before_break["1982Q1":"1985Q4"].sum() > 0.8
    assert result.tables["posterior"].at["sigma_falls", "mean"] > 0.99
    assert "have not converged" in result.summary()
    assert all(draw().axes for draw in result.figures.values())


def test_a_forecast_does_not_depend_on_its_own_period_or_a_later_one(growth):
    y = growth.iloc[1:21]
    changed = y.where(y.index < y.index[-2], 50)
    one, other = (switching(x, forecasts=3, **SHORT).tables["forecasts"] for x in (y, changed))
    assert list(one.switching == other.switching) == [True, True, False]


@pytest.mark.parametrize(
    ("options", "message"),
    [({"forecasts": 1}, "forecasts: give 0"), ({"priors": {"trim": 0.5}}, "priors: trim")],
)
def test_bad_options_are_named(growth, options, message):
    with pytest.raises(InputError, match=message):
        switching(growth, **options)


def test_a_gap_is_named(growth):
    with pytest.raises(InputError, match="no value for 1970Q2"):
        switching(growth.mask(growth.index == "1970Q2"))
