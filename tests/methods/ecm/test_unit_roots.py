import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from statsmodels.tsa.stattools import adfuller, coint

from macroreplica.methods.ecm import cointegration, quantiles
from macroreplica.methods.ecm.unit_roots import (
    adf,
    choose_lags,
    segmented_adf,
    segmented_ratios,
    tabulated,
)
from macroreplica.runtime.errors import InputError

pytestmark = pytest.mark.filterwarnings("ignore:adfuller currently returns:FutureWarning")
LOGS = np.log(
    sm.datasets.macrodata.load_pandas().data[["realcons", "realdpi", "realgdp"]]
).to_numpy()


@pytest.mark.parametrize(
    ("trend", "urca"), [("n", 4.957583052), ("c", -1.795350766), ("ct", -2.382871839)]
)
def test_adf_against_urca_and_statsmodels(trend, urca):
    assert adf(LOGS[:, 2], trend, 2).statistic == pytest.approx(urca, abs=1e-8)
    ours, theirs = adf(LOGS[:26, 0], trend, 0), adfuller(LOGS[:26, 0], 0, trend, autolag=None)
    assert (ours.statistic, ours.asymptotic_pvalue, ours.observations) == pytest.approx(
        (*theirs[:2], theirs[3])
    )
    assert ours.critical_values[0.05] == pytest.approx(theirs[4]["5%"])


@pytest.mark.parametrize("lags", [0, 2])
def test_engle_granger_against_statsmodels(lags):
    ours = cointegration.engle_granger(LOGS[:, 0], LOGS[:, 1:], lags)
    statistic, pvalue, critical = coint(LOGS[:, 0], LOGS[:, 1:], maxlag=lags, autolag=None)
    assert (ours.statistic, ours.asymptotic_pvalue) == pytest.approx((statistic, pvalue))
    # It takes the sample as n - 1, whatever the lags.
    assert list(ours.critical_values.values()) == pytest.approx(critical, abs=0.002)


def test_a_segmented_trend_against_the_regression_written_out():
    x, t = LOGS[:40, 0], np.arange(2, 40)
    change = np.diff(x)
    terms = [x[t - 1], change[t - 2], t**0, t, t >= 20, t * (t >= 20), t == 20, t == 21]
    expected = sm.OLS(change[t - 1], np.column_stack(terms)).fit().tvalues[0]
    assert segmented_ratios(x, [20], 1) == pytest.approx(expected)
    broken = x + (np.arange(40) >= 20) * (3 - 0.2 * np.arange(40))
    assert segmented_ratios(broken, [20], 1) == pytest.approx(expected)


def test_segmented_critical_values_against_perron():
    """Perron (1989), model C with the break halfway, has -4.24 at 5% in the limit."""
    rng = np.random.default_rng(1)
    test = segmented_adf(rng.standard_normal(400).cumsum(), [200], 0, 4000, rng)
    assert test.critical_values[0.05] == pytest.approx(-4.24, abs=0.1)


def test_searched_breaks_are_found_and_paid_for():
    rng, t = np.random.default_rng(1), np.arange(40)
    x = 0.3 * t + 15 * (t >= 12) - 12 * (t >= 27) + rng.standard_normal(40)
    searched, known = (segmented_adf(x, breaks, 0, 499, rng) for breaks in (3, [12, 27]))
    assert searched.breaks == (12, 27) and searched.statistic == pytest.approx(known.statistic)
    assert searched.critical_values[0.05] < known.critical_values[0.05] - 0.3
    assert known.rejects(0.05) and not adf(x, "ct").rejects(0.05)


def test_simulated_residual_ratios_match_mackinnon_until_dummies_enter():
    years, rng = pd.period_range("1971", "1993", freq="Y"), np.random.default_rng(1)
    plain, dummies = (
        np.quantile(cointegration.null_ratios(columns, years, 0, 8050, rng), 0.05)
        for columns in (
            ["constant", "x", "z"],
            ["constant", "x", "z", "in(1981..)", "in(1981..)*x"],
        )
    )
    assert plain == pytest.approx(tabulated(0, 22, "c", 3).critical_values[0.05], abs=0.08)
    assert dummies < plain - 0.4


@pytest.mark.parametrize(
    ("shift", "critical"), [("level", -4.61), ("trend", -4.99), ("regime", -4.95)]
)
def test_gregory_hansen_against_a_loop_and_a_known_break(shift, critical):
    rng, t = np.random.default_rng(2), np.arange(60)
    x = rng.standard_normal(60).cumsum()
    y = x + 12 * (t >= 35) + 0.5 * rng.standard_normal(60)
    ratios = []
    for date in range(9, 52):
        extra = {"level": [], "trend": [t], "regime": [x * (t >= date)]}[shift]
        errors = sm.OLS(y, np.column_stack([t**0, x, t >= date, *extra])).fit().resid
        ratios.append(adfuller(errors, 0, "n", autolag=None)[0])
    test = cointegration.gregory_hansen(y, x[:, None], shift)
    assert test.statistic == pytest.approx(min(ratios)) and abs(test.breaks[0] - 35) <= 1
    assert test.critical_values[0.05] == critical and test.rejects(0.05)
    assert not cointegration.engle_granger(y, x[:, None]).rejects(0.05)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: adf(LOGS[:6, 0], "ct", 1), "needs at least 7 observations; there are 6"),
        (lambda: adf(np.arange(30.0), "c"), "fit exactly"),
        (lambda: adf(np.ones(30), "n"), "fit exactly"),
        (lambda: segmented_adf(LOGS[:20, 0], [19], 0, 9, np.random.default_rng(1)), "two obs"),
        (lambda: cointegration.gregory_hansen(LOGS[:, 0], np.ones((203, 5)), "level"), "up to 4"),
    ],
)
def test_what_cannot_be_tested_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_the_mistyped_coefficient_is_corrected():
    """Three million simulated samples give -4.3925; statsmodels' surface gives -4.4110."""
    assert tabulated(0, 24, "c", 2).critical_values[0.01] == pytest.approx(-4.3919, abs=1e-4)


@pytest.mark.parametrize(("trend", "series"), quantiles.SURFACES)
def test_a_p_value_agrees_with_the_critical_values_and_rises(trend, series):
    for n in (3, 6, 10, 24, 100, 5000):
        critical = quantiles.critical_values(n, trend, series)
        for size, point in critical.items():
            assert quantiles.pvalue(point, n, trend, series) == pytest.approx(size)
        pvalues = [quantiles.pvalue(x, n, trend, series) for x in np.linspace(-20, 4, 97)]
        assert (np.diff(pvalues) >= 0).all()
    for x in np.linspace(-6, 1, 29):
        test = tabulated(x, 10**6, trend, series)
        assert test.pvalue == pytest.approx(test.asymptotic_pvalue, abs=0.012)


@pytest.mark.parametrize("trend", ["c", "ct"])
def test_p_values_are_uniform_in_a_short_sample(trend):
    walks = np.random.default_rng(3).standard_normal((3000, 2, 18)).cumsum(axis=-1)
    found = [cointegration.engle_granger(y, x[:, None], 0, trend).pvalue for y, x in walks]
    for share in (0.03, 0.15, 0.4, 0.8):
        error = np.sqrt(share * (1 - share) / len(found))
        assert np.mean(np.less(found, share)) == pytest.approx(share, abs=3 * error)


@pytest.mark.parametrize("rule", ["aic", "bic"])
@pytest.mark.parametrize("trend", ["n", "c", "ct"])
def test_chosen_lags_against_statsmodels(rule, trend):
    for x in (*LOGS.T, *np.diff(LOGS.T)):
        assert choose_lags(x, trend, rule) == adfuller(x, None, trend, rule)[2]


@pytest.mark.parametrize(("n", "lags"), [(14, 0), (16, 3), (30, 1), (30, 6), (120, 4)])
def test_gregory_hansen_s_running_sums_against_a_regression_at_each_date(n, lags):
    y, *x = np.random.default_rng(n).standard_normal((3, n)).cumsum(axis=1)
    stable, time = np.column_stack([np.ones(n), *x]), np.arange(n)[:, None]
    for m in (1, 3):
        dates = np.arange(m, n - m + 1)
        designs = [np.hstack([stable, stable[:, :m] * (time >= date)]) for date in dates]
        expected = [cointegration.residual_ratios(y, design, lags) for design in designs]
        found = cointegration._ratios_by_date(y, stable, m, dates, lags)
        assert found * np.sqrt(n - 2 * lags - 2) == pytest.approx(expected, rel=1e-6)
