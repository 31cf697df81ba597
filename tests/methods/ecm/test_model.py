import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy import stats

from macroreplica.methods.ecm import forecasting, terms
from macroreplica.methods.ecm.diagnostics import diagnostic_pvalues
from macroreplica.methods.ecm.model import Specification, fit_long_run, fit_short_run
from macroreplica.runtime.errors import InputError

MODEL = Specification("y", ("x",), ("d(x)",))


def simulated(n):
    """y = 2 + 0.8 x in the long run; 0.4 of a gap closes each period; dx has an impact of 0.3."""
    rng = np.random.default_rng(1)
    x, y = rng.standard_normal(n).cumsum(), np.full(n, 2.0)
    for t in range(1, n):
        gap = y[t - 1] - 2 - 0.8 * x[t - 1]
        y[t] = y[t - 1] - 0.4 * gap + 0.3 * (x[t] - x[t - 1]) + rng.normal(0, 0.2)
    return pd.DataFrame({"y": y, "x": x}, pd.period_range("1970", periods=n, freq="Y"))


def fit(data, model=MODEL, last=None):
    long_run = fit_long_run(data, model, last)
    return long_run, fit_short_run(data, model, long_run, last)


def test_known_coefficients_are_recovered():
    long_run, short_run = fit(simulated(3000))
    assert list(long_run.ols.params) == pytest.approx([2, 0.8], abs=0.15)
    assert list(short_run.ols.params) == pytest.approx([0, -0.4, 0.3], abs=0.02)


@pytest.mark.parametrize(
    ("term", "expected"),
    [
        ("in(1980)", [1, 1, 0, 0]),
        ("in(1980Q4..)", [0, 1, 1, 1]),
        ("in(..1981Q1) * x", [1, 2, 4, 0]),
        ("in(1980Q4..1981)*d(x)", [np.nan, 1, 2, 4]),
        ("lag(d(log(x)))", [np.nan, np.nan, np.log(2), np.log(2)]),
    ],
)
def test_terms(term, expected):
    data = pd.DataFrame({"x": [1, 2, 4, 8]}, pd.period_range("1980Q3", periods=4, freq="Q"))
    assert list(terms.evaluate(term, data)) == pytest.approx(expected, nan_ok=True)


def test_redundant_dummies_are_dropped_and_named():
    dummies = ("in(1950..1960)", "in(..1979)", "in(1980..)")
    long_run, _ = fit(simulated(24), MODEL._replace(long_run=(*dummies, "x")))
    assert long_run.dropped == (dummies[0], dummies[2])
    assert (long_run.ordinary, long_run.dummies) == (["constant", "x"], [dummies[1]])


def test_diagnostics_against_their_auxiliary_regressions():
    _, equation = fit(simulated(30), MODEL._replace(short_run=("d(x)", "in(1980..1984)")))
    e, x = equation.ols.resid, equation.ols.model.exog

    def pvalue(y, regressors, df):
        return stats.chi2.sf(len(y) * sm.OLS(np.asarray(y), regressors).fit().rsquared, df)

    expected = {"jarque_bera": stats.jarque_bera(e).pvalue}
    for p in (1, 2):
        lags = np.column_stack([e.shift(j, fill_value=0) for j in range(1, p + 1)])
        expected[f"breusch_godfrey_{p}"] = pvalue(e, np.hstack([x, lags]), p)
        expected[f"arch_{p}"] = pvalue(e[p:] ** 2, sm.add_constant(lags[p:] ** 2), p)
    expected["white"] = pvalue(e**2, np.hstack([x, x[:, 1:3] ** 2]), 5)  # a dummy is its own square
    q = 29 * 31 * sum((e * e.shift(j)).sum() ** 2 / (29 - j) for j in range(1, 7)) / (e @ e) ** 2
    assert diagnostic_pvalues(equation) == pytest.approx(
        expected | {"ljung_box": stats.chi2.sf(q, 6)}
    )


def test_a_forecast_uses_nothing_from_its_own_future():
    data = simulated(30)
    changed = data.copy()
    changed.loc["1997":, "y"] += 5
    periods = data.index[-5:]
    before, after = (forecasting.rolling(d, MODEL, periods, "absolute") for d in (data, changed))
    moved = (before - after).abs()[list(forecasting.MODELS)] > 1e-9
    assert not moved.loc[:"1997"].any(axis=None) and moved.loc["1998":].all(axis=None)


def test_the_fixed_forecast_is_the_equation_written_out():
    data = simulated(26)
    long_run, short_run = fit(data, last=data.index[-3])
    found = forecasting.ex_post(short_run, forecasting.varying_fits(short_run, "absolute"), 2)
    (a, b), (c, speed, impact) = long_run.ols.params, short_run.ols.params
    expected = c + speed * (data.y - a - b * data.x).shift() + impact * data.x.diff()
    assert list(found.fixed) == pytest.approx(list(expected[-2:]))
    assert list(found.actual) == pytest.approx(list(data.y.diff()[-2:]))


def test_accuracy_by_hand():
    table = pd.DataFrame(
        {"actual": [3, 4], "fixed": [2, 7], "identity": [0, 0], "diagonal": [3, 4]}
    )
    found = forecasting.accuracy(table)
    assert list(found.loc["fixed", "me":"u"]) == pytest.approx([-1, 2, 5**0.5, 0.4**0.5])
    assert list(found.u[1:]) == [1, 0] and found.dm.isna().all()


@pytest.mark.parametrize(
    ("long_run", "message"),
    [
        (("z",), "'z' is not a column"),
        (("x", "x"), "twice"),
        (("x", "y"), "on both sides"),
        (("x", "lag(x)", "d(x)"), r"d\(x\) is constant, or a combination"),
        (("x", "in(1985..1980)"), "ends before it starts"),
        (("x", "in(soon)"), "not a period"),
        (("x", "in(..)"), "names no period"),
        (("in(1980)",), "at least one regressor"),
        (("log(d(x))",), "has no logarithm"),
    ],
)
def test_bad_equations_are_refused(long_run, message):
    with pytest.raises(InputError, match=message):
        fit(simulated(24), MODEL._replace(long_run=long_run))
