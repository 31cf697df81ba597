import numpy as np
import pytest
from statsmodels.stats.diagnostic import acorr_ljungbox
from statsmodels.stats.stattools import durbin_watson
from statsmodels.tsa.stattools import breakvar_heteroskedasticity_test

from macroreplica.methods import diagnostics
from macroreplica.methods.hypothesis import t_test
from macroreplica.runtime.errors import InputError


@pytest.mark.parametrize("n", [40, 101, 123])
def test_against_statsmodels(n):
    e = np.random.default_rng(n).standard_t(5, n)
    padded = np.r_[np.nan, np.nan, e]
    h, q = diagnostics.heteroscedasticity(padded), diagnostics.box_ljung(padded, 10, 5)
    assert (h.statistic, h.pvalue) == pytest.approx(tuple(breakvar_heteroskedasticity_test(e))[:2])
    # The scale is not counted as a fitted parameter, so 5 hyperparameters are 4 there.
    assert (q.statistic, q.pvalue) == pytest.approx(
        tuple(acorr_ljungbox(e, [10], model_df=4).iloc[0])
    )
    assert diagnostics.durbin_watson(padded).statistic == pytest.approx(durbin_watson(e))


def test_doornik_hansen_matches_gretl(nile):
    assert round(diagnostics.doornik_hansen(nile.to_numpy()).statistic, 5) == 2.61619


@pytest.mark.parametrize(
    ("test", "spoil"),
    [
        (diagnostics.heteroscedasticity, lambda e: e * np.linspace(3, 1, len(e))),
        (diagnostics.durbin_watson, lambda e: e[1:] + 0.7 * e[:-1]),
        (lambda e: diagnostics.box_ljung(e, 10, 1), lambda e: e[3:] + 0.8 * e[:-3]),
        (diagnostics.doornik_hansen, np.exp),
        (lambda e: diagnostics.chow(e, 10), lambda e: np.r_[e[:-10], 3 * e[-10:]]),
    ],
)
def test_size_and_power(test, spoil):
    samples = np.random.default_rng(0).standard_normal((800, 120))
    assert np.mean([test(e).rejects(0.05) for e in samples]) == pytest.approx(0.05, abs=0.025)
    assert np.mean([test(spoil(e)).rejects(0.05) for e in samples[:100]]) > 0.9


def test_chow_counts_only_the_residuals_that_exist():
    test = diagnostics.chow(np.array([np.nan, 1, -1, 1, 2, np.nan, -2]), 3)
    assert (test.statistic, test.parameters) == (4, (2, 3))


def test_critical_values():
    assert diagnostics.doornik_hansen_test(0).critical_values(0.05) == pytest.approx(
        (5.991,), abs=1e-3
    )
    assert t_test(0).critical_values(0.05) == pytest.approx((-1.96, 1.96), abs=1e-3)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: diagnostics.doornik_hansen(np.arange(5.0)), "at least 8 residuals"),
        (lambda: diagnostics.durbin_watson(np.zeros(20)), "constant"),
        (lambda: diagnostics.box_ljung(np.arange(20.0), 4, 5), "no degrees of freedom"),
        (lambda: diagnostics.chow(np.arange(5.0), 5), "in and before"),
    ],
)
def test_unusable_residuals(call, message):
    with pytest.raises(InputError, match=message):
        call()
