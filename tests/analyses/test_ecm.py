import inspect

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from statsmodels.datasets import macrodata, nile
from statsmodels.tsa.stattools import adfuller, coint

from macroreplica.analyses.ecm.call import ecm
from macroreplica.methods.ecm.robust import robust_stability
from macroreplica.methods.ecm.stability import stability
from macroreplica.runtime import schema
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import read_yaml

QUARTERS = pd.period_range("1959Q1", periods=203, freq="Q")
MACRO = macrodata.load_pandas().data[["realcons", "realdpi"]].set_axis(QUARTERS)
YEARS = np.log(MACRO.groupby(QUARTERS.year).mean())[:30]
NILE = nile.load_pandas().data.set_index("year").assign(x=np.sin(np.arange(1, 101)))
EXAMPLE = {
    "dependent": "log(realcons)",
    "long_run": ["log(realdpi)", "in(1993Q1..)"],
    "trend_breaks": ["1973Q4"],
    "holdout": 8,
    "rolling": True,
    "draws": 99,
}


def test_the_example_gives_every_table_and_figure():
    found = ecm(MACRO, **EXAMPLE)
    assert found.title.endswith("1959Q1 to 2007Q3")
    assert ["autocorrelation" in warning for warning in found.warnings] == [True, False]
    assert "early path" in found.warnings[1]
    assert set(found.captions) == {*found.tables, *found.figures} and len(found.figures) == 4
    assert all(table.index.name and len(table) for table in found.tables.values())
    slope = found.tables["coefficients"].set_index("term").estimate["log(realdpi)"]
    assert slope == pytest.approx(1, abs=0.05) and f"{slope:.3g} on log(realdpi)" in found.summary()
    assert list(found.tables["forecasts"].index) == list(QUARTERS[-8:])
    assert found.tables["accuracy"].dm_p["identity"] > 0
    assert set(found.tables["unit_roots"].query("trend == 'segmented'").breaks) == {"1973Q4"}
    for draw in found.figures.values():
        assert draw().axes[0].lines[-1].get_xydata().size


def test_the_schema_has_the_function_s_options(root):
    rules = read_yaml(root / "workflow/schemas/methods/ecm.yaml")
    assert {*rules["properties"], "data", "seed"} == set(inspect.signature(ecm).parameters)
    schema.check(EXAMPLE, rules, "options")


def test_every_kind_of_index_gives_the_same_results():
    dates = pd.to_datetime(YEARS.index.astype(str))
    variants = YEARS, YEARS[::-1], YEARS.set_axis(dates), YEARS.set_axis(dates.to_period("Y"))
    assert len({ecm(data, draws=99).summary() for data in variants}) == 1


def test_the_seed_moves_only_what_is_drawn():
    first, second = (ecm(YEARS, draws=99, seed=seed, holdout=0) for seed in (1, 2))
    assert "accuracy" not in first.tables and "ex_post" not in first.figures
    same = (first.tables["stability"] == second.tables["stability"]).all()
    assert list(same.index[~same]) == ["bootstrap_p"]


def test_a_short_sample_gives_warnings_for_what_it_cannot_do():
    found = ecm(YEARS[:9], long_run=["realdpi", "in(2000)"], draws=99)
    assert "in(2000) is zero" in found.warnings[0]
    assert any("too few degrees of freedom for a break" in text for text in found.warnings)


@pytest.mark.parametrize(
    ("data", "options", "message"),
    [
        (YEARS.realcons, {}, "at least two series"),
        (YEARS, {"lags": {"gdp": 1}}, "a key of lags must be realcons or realdpi or residuals"),
        (YEARS, {"lags": "hq"}, "aic or bic"),
        (YEARS, {"window": [1980, 1970]}, "window must be"),
        (YEARS, {"bandwidth": 2}, "bandwidth needs"),
        (YEARS, {"long_run": [], "short_run": ["d(realdpi)"]}, "short_run needs a series"),
        (YEARS.drop(1970), {}, "realcons has no value in 1970"),
        (pd.concat([YEARS, YEARS[:1]]), {}, "1959 is in the index twice"),
        (YEARS.assign(realdpi="n/a"), {}, "realdpi: the value in 1959 is 'n/a'"),
        (YEARS.assign(realdpi=1.0), {}, "realdpi is constant"),
        (YEARS.assign(realdpi=2 * YEARS.realcons), {}, "fit realcons exactly"),
        (YEARS[:5], {}, "too few degrees of freedom"),
        (YEARS, {"dependent": "gdp"}, "the columns are realcons, realdpi"),
        (YEARS, {"holdout": 40}, "holdout is 40"),
        (YEARS, {"lags": 1.5}, "lags must be a whole number"),
        (YEARS, {"trim": 0.5}, "trim must be"),
        (YEARS, {"trend_breaks": [2020]}, "inside the sample"),
    ],
)
def test_bad_input_is_named(data, options, message):
    with pytest.raises(InputError, match=message):
        ecm(data, draws=99, **options)


def test_the_summary_and_the_table_have_one_verdict():
    """Short samples, where the asymptotic p-value and the critical value often disagree."""
    disputed = 0
    for start in range(0, 180, 9):
        found = ecm(MACRO[start : start + 18], draws=99, holdout=0, lags=0)
        test = found.tables["cointegration"].loc["engle_granger"]
        rejects = test.statistic < test.critical_5
        assert rejects == (test.p < 0.05) == ("test rejects" in found.summary())
        disputed += rejects != (test.asymptotic_p < 0.05)
    assert disputed


def test_lags_by_series_and_the_adf_regression_against_statsmodels():
    found = ecm(MACRO, lags={"realcons": 4, "realdpi": "bic", "residuals": 2}, holdout=0, draws=99)
    for name, most, rule in (("realcons", 4, None), ("realdpi", None, "bic")):
        theirs = adfuller(MACRO[name], most, "ct", rule, regresults=True, result_object=False)[-1]
        case = f"series == '{name}' and form == 'level' and trend == 'ct'"
        assert found.tables["unit_roots"].query(case).lags.item() == theirs.usedlag
        ours = found.tables["adf_coefficients"].query(case)
        assert list(ours.t[2:]) == pytest.approx(theirs.resols.tvalues[:-2])
        assert ours.standard_error.iloc[1] == pytest.approx(theirs.resols.bse[-1])
    assert set(found.tables["cointegration"].lags) == {2}


def test_a_trend_and_p_values_against_statsmodels():
    found = ecm(YEARS, long_run=["realdpi", "trend()"], holdout=0, draws=99).tables
    fit = sm.OLS(YEARS.realcons, np.column_stack([np.ones(30), YEARS.realdpi, range(1, 31)])).fit()
    assert list(found["coefficients"].p["long_run"]) == pytest.approx(list(fit.pvalues))
    assert list(found["coefficients"].term["short_run"])[2:] == ["d(realdpi)"]
    statistic, pvalue, _ = coint(YEARS.realcons, YEARS.realdpi, "ct", maxlag=1, autolag=None)
    test = found["cointegration"].loc["engle_granger"]
    assert (test.statistic, test.asymptotic_p) == pytest.approx((statistic, pvalue))
    assert set(found["unit_roots"].index) == {"realcons", "realdpi"}


@pytest.mark.parametrize(
    ("options", "strucchange"),
    [
        ({}, (75.929769, 21.214667)),
        ({"window": [1911, 1941]}, (35.78047694, 13.99671901)),  # from = 40, to = 70
        ({"covariance": "white"}, (73.01433351, 21.30295352)),  # vcovHC, HC0
        ({"covariance": "newey-west", "long_run": ["x"]}, (61.41050819, 17.04467062)),  # 4 lags
    ],
)
def test_the_nile_s_stability_against_strucchange(options, strucchange):
    found = ecm(NILE, **{"long_run": [], "holdout": 0, "draws": 99} | options)
    assert list(found.tables["stability"].statistic[:2]) == pytest.approx(strucchange)
    assert found.figures["f_sequences"]().axes


def test_a_window_s_p_values_against_strucchange():
    found = ecm(NILE, window=[1931, 1951], holdout=0, draws=99).tables["stability"]
    assert list(found.asymptotic_p[:2]) == pytest.approx([0.0745, 0.0643], abs=0.012)


def test_the_robust_bootstrap_keeps_its_size_under_autocorrelation():
    rng, ones, none = np.random.default_rng(1), np.ones((80, 1)), np.empty((80, 0))
    samples = [np.convolve(rng.standard_normal(81), [1, 0.8], "valid") for _ in range(150)]
    plain = [stability(y, ones, none, 0.3, 99, rng).bootstrap_pvalues[0] for y in samples]
    robust = [
        robust_stability(y, ones, none, 0.3, 99, rng, 3).bootstrap_pvalues[0] for y in samples
    ]
    assert np.mean(np.less_equal(robust, 0.05)) < 0.1 < np.mean(np.less_equal(plain, 0.05))


def test_a_diffuse_start_finds_an_early_coefficient_that_the_pinned_one_misses():
    rng = np.random.default_rng(1)
    slope, change = np.linspace(3, 0, 200), rng.standard_normal(200)
    y = (slope * change + 0.3 * rng.standard_normal(200)).cumsum()
    data = pd.DataFrame({"y": y, "x": change.cumsum()})
    pinned, free = (ecm(data, draws=99, start=start) for start in ("least-squares", "diffuse"))
    first = [
        found.tables["paths"].query("term == 'd(x)'").smoothed["diagonal"].iloc[0]
        for found in (pinned, free)
    ]
    assert first[0] < 2.2 and first[1] == pytest.approx(3, abs=0.3)
    assert "early path" in pinned.summary() and "early path" not in free.summary()
    steady = data.assign(y=data.x + rng.standard_normal(200))
    assert "early path" not in ecm(steady, draws=99).summary()
