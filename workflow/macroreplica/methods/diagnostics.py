"""Residual diagnostics. NaN marks a period without a residual, and is left out.

Each test is split in two: ``x_test`` places a given statistic in its distribution, which also
serves statistics that a paper prints, and ``x`` computes the statistic first. statsmodels has
H, DW and Q, and the tests compare ours with them; they are a line each here because importing
it would double the start-up time of every job that fits a model.
"""

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.methods.hypothesis import HypothesisTest
from macroreplica.runtime.errors import InputError


def _present(residuals: Array, needed: int, test: str) -> Array:
    values = np.asarray(residuals, dtype=float)
    values = values[~np.isnan(values)]
    if len(values) < needed:
        raise InputError(f"{test} needs at least {needed} residuals; there are {len(values)}")
    if np.ptp(values) == 0:
        raise InputError(f"{test} cannot be computed: the residuals are constant")
    return values


def heteroscedasticity_test(statistic: float, m: int) -> HypothesisTest:
    return HypothesisTest(f"H({m})", "constant variance", statistic, "f", (m, m), two_sided=True)


def heteroscedasticity(residuals: Array) -> HypothesisTest:
    """H(m): the last m squared residuals over the first m, m a third of them (Harvey 1989)."""
    e = _present(residuals, 3, "H")
    m = round(len(e) / 3)
    return heteroscedasticity_test(float(e[-m:] @ e[-m:] / (e[:m] @ e[:m])), m)


def durbin_watson_test(statistic: float, n: int) -> HypothesisTest:
    null = "no first-order autocorrelation"
    return HypothesisTest("DW", null, statistic, "norm", (2, 2 / np.sqrt(n)), two_sided=True)


def durbin_watson(residuals: Array) -> HypothesisTest:
    """DW = sum (e[t] - e[t-1])^2 / sum e[t]^2, referred to N(2, 4/n)."""
    e = _present(residuals, 3, "DW")
    return durbin_watson_test(float(np.sum(np.diff(e) ** 2) / (e @ e)), len(e))


def autocorrelations(residuals: Array, lags: int) -> Array:
    """Sample autocorrelations at lags 1 to ``lags``, about the mean, with divisor n."""
    e = _present(residuals, lags + 1, f"A correlogram to lag {lags}")
    e = e - e.mean()
    return np.array([e[k:] @ e[:-k] for k in range(1, lags + 1)]) / (e @ e)


def box_ljung_test(statistic: float, lags: int, df: int) -> HypothesisTest:
    if df < 1:
        raise InputError(f"Q with {lags} lags has no degrees of freedom; use {lags + 1 - df}")
    return HypothesisTest(f"Q({lags}, {df})", "no autocorrelation", statistic, "chi2", (df,))


def box_ljung(residuals: Array, lags: int, hyperparameters: int) -> HypothesisTest:
    """Q = n (n + 2) sum r[k]^2 / (n - k), on lags + 1 - hyperparameters degrees of freedom."""
    r, n = autocorrelations(residuals, lags), np.count_nonzero(~np.isnan(residuals))
    statistic = n * (n + 2) * np.sum(r**2 / (n - np.arange(1, lags + 1)))
    return box_ljung_test(float(statistic), lags, lags + 1 - hyperparameters)


def doornik_hansen_test(statistic: float) -> HypothesisTest:
    return HypothesisTest("N", "normality", statistic, "chi2", (2,))


def doornik_hansen(residuals: Array) -> HypothesisTest:
    """N = z1^2 + z2^2 (Doornik and Hansen 1994).

    z1 is D'Agostino's transform of the skewness; z2 is the Wilson-Hilferty cube root of the
    kurtosis, taken as gamma distributed given the skewness.
    """
    e = _present(residuals, 8, "The Doornik-Hansen test")
    (skewness, kurtosis), n = shape(e), float(len(e))

    beta = 3 * (n**2 + 27 * n - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9))
    omega2 = np.sqrt(2 * (beta - 1)) - 1
    y = skewness * np.sqrt((omega2 - 1) * (n + 1) * (n + 3) / (12 * (n - 2)))
    z1 = np.arcsinh(y) / np.sqrt(np.log(omega2) / 2)

    common = (n + 5) * (n + 7) / ((n - 3) * (n + 1) * (n**2 + 15 * n - 4))
    a = common * (n - 2) * (n**2 + 27 * n - 70) / 6
    c = common * (n - 7) * (n**2 + 2 * n - 5) / 6
    k = common * (n**3 + 37 * n**2 + 11 * n - 313) / 12
    alpha = a + c * skewness**2
    chi = 2 * k * (kurtosis - 1 - skewness**2)
    z2 = (np.cbrt(chi / (2 * alpha)) - 1 + 1 / (9 * alpha)) * np.sqrt(9 * alpha)
    return doornik_hansen_test(float(z1**2 + z2**2))


def shape(residuals: Array) -> tuple[float, float]:
    """Skewness and kurtosis, which are 0 and 3 for a normal distribution."""
    e = _present(residuals, 3, "Skewness")
    e = (e - e.mean()) / e.std()
    return float(np.mean(e**3)), float(np.mean(e**4))


def bowman_shenton(residuals: Array) -> HypothesisTest:
    """n (S^2 / 6 + (K - 3)^2 / 24), which is also Jarque and Bera's."""
    (skewness, kurtosis), n = shape(residuals), int(np.count_nonzero(~np.isnan(residuals)))
    statistic = n * (skewness**2 / 6 + (kurtosis - 3) ** 2 / 24)
    return HypothesisTest("Bowman-Shenton", "normality", statistic, "chi2", (2,))


def wanders(values: Array) -> bool:
    """Whether the changes have under a fifth of the series' variance, as in a trending series.

    A stationary series needs an autocorrelation above 0.9 for that.
    """
    return bool(np.diff(values).var() < 0.2 * values.var())


def chow_test(statistic: float, predicted: int, earlier: int) -> HypothesisTest:
    name, null = f"Chow F({predicted}, {earlier})", "the last errors are like the earlier ones"
    return HypothesisTest(name, null, statistic, "f", (predicted, earlier))


def chow(residuals: Array, horizon: int) -> HypothesisTest:
    """The mean squared residual of the last ``horizon`` periods over that of the earlier ones."""
    late, early = (e[~np.isnan(e)] for e in (residuals[-horizon:], residuals[:-horizon]))
    if not len(late) or not len(early):
        raise InputError(f"Chow's test needs residuals in and before the last {horizon} periods")
    return chow_test(float(np.mean(late**2) / np.mean(early**2)), len(late), len(early))
