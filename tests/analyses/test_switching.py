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


def test_by_default_chains_are_lengthened_until_they_converge(growth):
    y = growth[1:41]
    assert "not converged" in switching(y, forecasts=0, draws=250, thin=5).summary()
    assert not switching(y, forecasts=0, draws=250).warnings


def test_without_outliers_and_a_break_planted_regimes_are_described():
    low = (np.arange(120) // 10) % 3 == 2
    y = 1 - 2 * low + 0.5 * np.random.default_rng(1).standard_normal(120)
    result = switching(y, outliers=False, breaks=False, forecasts=3, **SHORT)
    periods, means = result.tables["periods"], result.tables["regimes"]["mean"]
    assert not periods[["outlier", "shift", "last_before_break"]].any(axis=None)
    assert list(means[:2]) == pytest.approx([1, -1], abs=0.2)
    assert np.mean((periods.low > 0.5) == low) > 0.97
    assert result.tables["forecasts"].switching.mean() == pytest.approx(-0.7, abs=0.3)
    assert f"{means['low mean']:.3g} in the low one." in result.summary()
    assert "break" not in result.summary() and "tau" not in result.tables["posterior"].index
    assert all(draw().axes for draw in result.figures.values())


def test_levels_get_a_warning_and_growth_rates_do_not(growth):
    found = [switching(y, forecasts=0, **SHORT).summary() for y in (growth.cumsum(), growth)]
    assert ["like a level" in summary for summary in found] == [True, False]
