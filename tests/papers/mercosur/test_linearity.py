"""The tests of asymmetry and non-linearity."""

import numpy as np
import pytest
from scipy import signal, stats

from macroreplica.papers.mercosur.tables_linearity import linearity_tests, statistics


def test_the_statistics_are_scipy_s_skewness_and_polynomial_fits():
    y = np.random.default_rng(0).exponential(size=21)
    line, cubic = (np.polyfit(y[:-1], y[1:], degree, full=True)[1][0] for degree in (1, 3))
    expected = [stats.skew(y), stats.skew(np.diff(y)), 1 - cubic / line]
    assert list(statistics(y).values()) == pytest.approx(expected)


def test_a_linear_series_is_seldom_rejected():
    rng = np.random.default_rng(1)
    series = signal.lfilter([1], [1, -0.4], rng.standard_normal((300, 41)))[:, 20:]
    found = [linearity_tests(y, 99, rng) for y in series]
    for name in ("asymmetry_pvalue", "nonlinearity_pvalue"):
        assert 0.01 < np.mean([row[name] <= 0.05 for row in found]) < 0.09


def test_skewed_and_curved_series_are_rejected():
    rng = np.random.default_rng(2)
    assert linearity_tests(rng.exponential(size=200), 199, rng)["asymmetry_pvalue"] < 0.05
    y = rng.standard_normal(200)
    for t in range(1, len(y)):
        y[t] -= 0.9 * abs(y[t - 1])
    assert linearity_tests(y, 199, rng)["nonlinearity_pvalue"] < 0.05
