"""From exact autocovariances, the method must return the model itself."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from statsmodels.tsa.arima_process import arma_acovf
from statsmodels.tsa.stattools import acovf

from innovations import PHI, SIGMA, THETA, VARMA, random_model, simulate, true_autocovariances
from macroreplica.methods.aoki.hankel import autocovariances, choose_order, realize
from macroreplica.methods.aoki.model import InnovationModel, powers
from macroreplica.methods.aoki.riccati import (
    SOLVERS,
    CovarianceModel,
    Inadmissible,
    by_iteration,
    by_schur,
)
from macroreplica.runtime.errors import InputError

solvers = pytest.mark.parametrize("solve", SOLVERS.values())


def covariance_model(terms, rows, columns, states):
    return CovarianceModel(*realize(terms[1:], rows, columns, states)[:3], terms[0])


def solved(covariances, solve=by_schur):
    Pi = solve(covariances)
    Delta_e = covariances.innovation_covariance(Pi)
    return InnovationModel(covariances.A, covariances.gain(Pi), covariances.C, Delta_e)


def scalar(A, Omega, C, Delta0):
    return CovarianceModel(*np.array([A, Omega, C, Delta0], dtype=float).reshape(4, 1, 1))


@solvers
@pytest.mark.parametrize("rows, columns", [(1, 1), (3, 3), (4, 2)])
def test_a_varma_is_recovered_exactly(solve, rows, columns):
    terms = true_autocovariances(VARMA, rows + columns)
    model = solved(covariance_model(terms, rows, columns, 2), solve)
    phi = model.C @ model.A @ np.linalg.inv(model.C)
    assert_allclose(phi, PHI, atol=1e-10)
    assert_allclose(model.C @ model.G - phi, THETA, atol=1e-10)
    assert_allclose(model.Delta_e, SIGMA, atol=1e-10)


@solvers
def test_the_arma_form_is_the_one_behind_statsmodels_autocovariances(solve):
    terms = arma_acovf([1, -1.1, 0.5], [1, 0.4, -0.2], nobs=9, sigma2=3)[:, None, None]
    model = solved(covariance_model(terms, 4, 4, 2), solve)
    phi, theta = model.arma()
    assert [*phi, *theta.ravel(), model.Delta_e.item()] == pytest.approx([1.1, -0.5, 0.4, -0.2, 3])


@pytest.mark.parametrize("seed", range(12))
def test_random_models_are_recovered_and_the_solvers_agree(seed):
    states, series = 1 + seed % 3, 1 + seed // 4
    truth = random_model(seed, states, series)
    covariances = covariance_model(true_autocovariances(truth, 8), 4, 4, states)
    assert_allclose(by_iteration(covariances), by_schur(covariances), atol=1e-9)
    assert covariances.lowest_spectrum() > 0
    model = solved(covariances)
    assert_allclose(model.responses(8), truth.responses(8), atol=1e-7)
    assert_allclose(model.state_covariance(), by_schur(covariances), atol=1e-8)


def test_the_realization_is_balanced_and_its_rank_is_the_order():
    found = realize(true_autocovariances(random_model(1, 3, 2), 8)[1:], 4, 4, 3)
    observability = powers(found.C, found.A, 4).reshape(-1, 3)
    Sigma = np.diag(found.singular_values[:3])
    assert_allclose(observability.T @ observability, Sigma, atol=1e-10)
    assert_allclose(found.controllability @ found.controllability.T, Sigma, atol=1e-10)
    with pytest.raises(InputError, match="states is 4, but the Hankel matrix has rank 3"):
        realize(true_autocovariances(random_model(1, 3, 2), 8)[1:], 4, 4, 4)


def test_a_smaller_model_is_nested_in_a_larger_except_for_its_gain():
    terms = autocovariances(simulate(VARMA, 2000, 1), 6)
    small, large = (covariance_model(terms, 3, 3, n) for n in (2, 3))
    assert_allclose(small.A, large.A[:2, :2])
    assert_allclose(small.Omega, large.Omega[:2])
    assert_allclose(small.C, large.C[:, :2])
    assert np.abs(solved(small).G - solved(large).G[:2]).max() > 1e-4


def test_signs_do_not_depend_on_those_that_the_decomposition_returns(monkeypatch):
    terms, svd = autocovariances(simulate(VARMA, 200, 2), 6)[1:], np.linalg.svd
    before = realize(terms, 3, 3, 3)

    def flipped(matrix, **options):
        U, values, Vt = svd(matrix, **options)
        signs = (-1.0) ** np.arange(len(values))
        return U * signs, values, Vt * signs[:, None]

    monkeypatch.setattr(np.linalg, "svd", flipped)
    for ours, again in zip(before, realize(terms, 3, 3, 3), strict=True):
        assert_allclose(ours, again)


@pytest.mark.parametrize("seed", range(4))
def test_appendix_1_s_identities_for_one_series(seed):
    terms = autocovariances(simulate(random_model(seed, 3, 1), 150, seed), 10)
    A, Omega, C, _ = covariance_model(terms, 5, 5, 3)
    signs = np.sign(Omega.ravel() * C.ravel())
    assert_allclose(C.ravel(), signs * Omega.ravel())
    assert_allclose(A, np.outer(signs, signs) * A.T, atol=1e-10)


@solvers
def test_with_one_state_pi_is_the_lower_root_of_appendix_1_s_quadratic(solve):
    a, omega, c, variance = 0.7, 1.1, -0.4, 3.0
    roots = np.roots([c**2, -(variance * (1 - a**2) + 2 * omega * a * c), omega**2])
    assert solve(scalar(a, omega, c, variance)).item() == pytest.approx(roots.min())


@solvers
def test_a_first_autocorrelation_above_one_half_fits_no_moving_average(solve):
    assert solve(scalar(0, 0.49, 1, 1)).item() == pytest.approx((1 - np.sqrt(1 - 4 * 0.49**2)) / 2)
    assert scalar(0, 0.51, 1, 1).lowest_spectrum() == pytest.approx(-0.02)
    with pytest.raises(Inadmissible):
        solve(scalar(0, 0.51, 1, 1))
    with pytest.raises(Inadmissible, match=r"root of modulus 1\.2"):
        solve(scalar(1.2, 0.1, 1, 1))


@pytest.mark.parametrize("divisor", ["n", "n-k"])
def test_autocovariances_are_statsmodels(divisor):
    y = simulate(VARMA, 40, 3)
    theirs = acovf(y[:, 1], adjusted=divisor == "n-k", demean=False, nlag=6, fft=False)
    assert_allclose(autocovariances(y, 6, divisor)[:, 1, 1], theirs)


def test_the_order_is_the_fewest_values_that_reach_the_share():
    values = np.array([5.0, 3, 1, 1])
    assert [choose_order(values, share) for share in (0.3, 0.5, 0.51, 0.85, 0.99)] == [
        1,
        1,
        2,
        3,
        4,
    ]
