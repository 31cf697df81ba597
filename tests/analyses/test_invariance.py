"""No result depends on the units, the order of the columns or the kind of index."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from statsmodels.datasets import macrodata

from macroreplica import InputError, aoki, ecm, robinson, structural, switching

US = macrodata.load_pandas().data.set_axis(pd.period_range("1959Q1", periods=203, freq="Q"))
LEVELS = US[["realcons", "realdpi", "realinv"]][:80]
GROWTH = 100 * np.log(LEVELS).diff().dropna()
UNITS = [1e-12, 1e-5, 1e6, 1e11, 1e15]
SHORT = {"warmup": 10, "draws": 10, "thin": 1, "forecasts": 0}


def of_ecm(data, unit=1, **options):
    """Q = I has units by its definition, unless it is scaled."""
    tables = ecm(data, draws=99, identity="scaled", **options).tables
    paths = tables["paths"].query("term == 'correction'")
    return [
        *np.sort(tables["coefficients"].t),
        *tables["statistics"].value,
        *np.sort(tables["unit_roots"].statistic),
        *tables["cointegration"].statistic,
        *tables["stability"][["statistic", "bootstrap_p"]].to_numpy().ravel(),
        *paths.smoothed,
        *paths.standard_error,
        *tables["accuracy"].rmse / unit,
    ]


def of_structural(data, unit=1, **options):
    tables = structural(data.realinv, seasonal=False, slope="fixed", **options).tables
    found = tables["hyperparameters"][["estimate", "standard_error"]] / unit**2
    return [
        *found.to_numpy().ravel(),
        *tables["diagnostics"].pvalue,
        *np.sort(tables["regressors"].t),
        *tables["forecasts"].high / unit,
    ]


def of_aoki(data, unit=1, **options):
    tables = aoki(data, **options).tables
    forecasts = tables["forecasts"].sort_values("series", kind="stable")
    return [*forecasts.high / unit, *np.sort(tables["comparison"].dm)]


def of_robinson(data, unit=1):
    return robinson(data.realinv, step=0.25, replications=19).tables["tests"].to_numpy()


def of_switching(data, unit=1):
    tables = switching(data.realinv, **SHORT).tables
    return [*tables["periods"].low, *tables["periods"]["mean"] / unit]


@pytest.mark.parametrize(
    ("results", "data", "options"),
    [
        (of_ecm, LEVELS, {}),
        (of_ecm, LEVELS, {"start": "diffuse", "covariance": "newey-west", "lags": "aic"}),
        (of_structural, LEVELS, {}),
        (of_aoki, GROWTH, {"training": 0.85}),
        (of_aoki, GROWTH, {"training": 0.85, "method": "mittnik"}),
        (of_robinson, LEVELS, {}),
        (of_switching, GROWTH, {}),
    ],
)
def test_units_change_nothing(results, data, options):
    expected = results(data, **options)
    for unit in UNITS:
        assert_allclose(results(data * unit, unit, **options), expected, rtol=1e-3, atol=1e-5)


def test_the_default_ecm_works_on_gdp_in_won():
    tables = ecm(US[["realcons", "realdpi"]] * 1e11, draws=99).tables
    correction = tables["coefficients"].set_index("term").estimate["correction"]
    assert correction == pytest.approx(-0.0615, abs=5e-5)
    assert np.isfinite(tables["forecasts"]).all(axis=None)


@pytest.mark.parametrize(
    "results",
    [
        lambda x: of_ecm(LEVELS[["realcons"]].join(x)),
        lambda x: of_structural(LEVELS, regressors=x.drop(columns="realinv").assign(u=US.unemp)),
    ],
)
def test_the_units_and_order_of_regressors_change_nothing(results):
    x = US[["realdpi", "realinv", "realgovt"]][:90]
    assert_allclose(results((x * [1e-12, 1, 1e15]).iloc[:, ::-1]), results(x), rtol=1e-3, atol=1e-5)


def test_the_order_of_aoki_s_series_changes_nothing():
    assert_allclose(of_aoki(GROWTH.iloc[:, ::-1]), of_aoki(GROWTH), rtol=1e-6)


INDEXES = {
    "numbers": pd.RangeIndex(40),
    "dates": pd.date_range("2001-01-01", periods=40, freq="MS").date,
    "business days": pd.bdate_range("2001-01-01", periods=40),
    "days": pd.date_range("2001-01-01", periods=40),
    "weeks": pd.date_range("2001-01-01", periods=40, freq="W"),
    "half years": pd.date_range("2001-01-01", periods=40, freq="6MS"),
    "quarter hours": pd.date_range("2001-01-01", periods=40, freq="15min"),
}
CALLS = {
    "structural": lambda x: structural(x[0], period=4, starts=2).tables["forecasts"].forecast,
    "ecm": lambda x: ecm(x[1], draws=99, rolling=True).tables["forecasts"].fixed,
    "aoki": lambda x: aoki(x[1], compare=False).tables["forecasts"].forecast,
    "robinson": lambda x: robinson(x[0], period=4, step=0.5).tables["tests"].statistic,
    "switching": lambda x: switching(x[0], **SHORT).tables["periods"].low,
}


@pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
def test_arrays_and_every_regular_index_give_the_same_results(call):
    values = GROWTH.to_numpy()[:40]
    expected = call((values[:, 0], values))
    for index in INDEXES.values():
        frame = pd.DataFrame(values, index=list(index))
        assert_allclose(call((frame[0], frame)), expected, rtol=1e-6)


def test_business_days_skip_weekends_and_a_holiday_is_a_gap():
    days = pd.Series(GROWTH.realinv.to_numpy()[:40], INDEXES["business days"])
    found = structural(days.drop(days.index[7]), interventions={"level": ["2001-02-01"]})
    assert found.tables["forecasts"].index[0] == pd.Timestamp("2001-02-26")  # a Monday
    assert list(found.tables["gaps"].index) == [days.index[7]]
    assert found.tables["final_state"].index.str.startswith("seasonal").sum() == 4
    assert found.figures["outlook"]().axes
    with pytest.raises(InputError, match="no value for 2001-01-10"):
        aoki(days.drop(days.index[7]))


@pytest.mark.parametrize(("kind", "label"), [("numbers", 20), ("business days", "2001-01-29")])
def test_ecm_s_periods_are_written_like_the_index(kind, label):
    data = LEVELS[:40].set_axis(INDEXES[kind])
    found = ecm(data, long_run=["realdpi", f"in({label}..)"], trend_breaks=[label], draws=99)
    expected = ecm(LEVELS[:40], long_run=["realdpi", "in(1964..)"], trend_breaks=[1964], draws=99)
    for table, column in (("coefficients", "t"), ("unit_roots", "statistic")):
        assert_allclose(found.tables[table][column], expected.tables[table][column])
    assert found.figures["long_run"]().axes
