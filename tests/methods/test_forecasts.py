import numpy as np
import pytest

from macroreplica.methods.forecasts import diebold_mariano, reality_check, stationary_bootstrap
from macroreplica.methods.seeds import share
from macroreplica.runtime.errors import InputError


@pytest.mark.parametrize(
    ("lag", "horizon", "expected"),
    [(2, 1, (-0.94023760, 0.34943128)), (3, 3, (-1.82586146, 0.07097981))],
)
def test_diebold_mariano_matches_r_forecast(nile, lag, horizon, expected):
    test = diebold_mariano(nile.diff().iloc[lag:], nile.diff(lag).iloc[lag:], horizon)
    assert (test.statistic, test.pvalue) == pytest.approx(expected, abs=1e-8)


def test_a_negative_long_run_variance_falls_back_on_bartlett_s_weights():
    # Losses 4, 0, 4, 0, ...: autocovariances 4 and -3.6, so 4 - 7.2 < 0 and 4 - 3.6 = 0.4.
    test = diebold_mariano(np.tile([2.0, 0.0], 5), np.zeros(10), horizon=2)
    assert test.statistic == pytest.approx(2 / np.sqrt(0.4 / 10) * np.sqrt(7.2 / 10))


@pytest.mark.parametrize("second", [[1, 2, 3], [1, np.nan, 0]])
def test_errors_that_allow_no_test_are_refused(second):
    with pytest.raises(InputError, match="Diebold-Mariano needs"):
        diebold_mariano(np.array([1, 2, 3]), np.array(second))


@pytest.mark.parametrize(("count", "parts"), [(10, 1), (10, 3), (2, 5)])
def test_the_parts_of_a_simulation_cover_it_once(count, parts):
    assert [i for part in range(parts) for i in share(count, part, parts)] == list(range(count))


def test_the_stationary_bootstrap_has_politis_and_romano_s_variance():
    rng, n, block = np.random.default_rng(0), 30, 4
    x = rng.standard_normal(n).cumsum()
    x, lags = x - x.mean(), np.arange(1, n)
    circular = np.array([x @ np.roll(x, k) for k in lags]) / n
    exact = x @ x / n + 2 * np.sum((1 - lags / n) * (1 - 1 / block) ** lags * circular)
    means = x[stationary_bootstrap(n, block, 40_000, rng)].mean(axis=1)
    assert n * means.var() == pytest.approx(exact, rel=0.03)


def test_the_reality_check_keeps_its_size_and_finds_a_better_rival():
    rng = np.random.default_rng(0)

    def rejects(best):
        errors = rng.standard_normal((200, 4)) * [1, 1, 1, best]
        return reality_check(errors[:, 0], errors[:, 1:], 2, 99, rng).pvalue <= 0.05

    assert 0.02 < np.mean([rejects(1) for _ in range(400)]) < 0.09
    assert np.mean([rejects(0.7) for _ in range(50)]) > 0.9
    by_hand = reality_check(np.full(4, 3.0), np.tile([1.0, 4.0], (4, 1)), 2, 9, rng)
    assert by_hand.statistic == 2 * (9 - 1)
