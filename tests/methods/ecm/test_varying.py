import numpy as np
import pytest
from scipy import optimize
from statsmodels.tsa.statespace.mlemodel import MLEModel

from macroreplica.methods.ecm.newton import minimise
from macroreplica.methods.ecm.varying import RandomWalkRegression, VaryingFit
from macroreplica.runtime.errors import InputError


def sample(n, seed, steps=(0.05, 0.3, 0)):
    rng = np.random.default_rng(seed)
    x = np.column_stack([np.ones(n), rng.standard_normal((n, 2))])
    path = 1 + rng.normal(0, steps, (n, 3)).cumsum(axis=0)
    return (x * path).sum(axis=1) + rng.normal(0, 0.5, n), x, path


def peer(y, x, variances):
    """The same model in statsmodels, with its starting values computed apart from ours."""
    start, squares, *_ = np.linalg.lstsq(x, y)
    model, noise = MLEModel(y, k_states=3), np.diag(variances[1:])
    model["design"], model["obs_cov", 0, 0], model["state_cov"] = x.T[None], variances[0], noise
    model["transition"] = model["selection"] = np.eye(3)
    model.ssm.initialize_known(start, squares / (len(y) - 3) * np.linalg.inv(x.T @ x) + noise)
    return model.ssm


@pytest.mark.parametrize("dispersion", ["zero", "absolute", "relative", "diagonal"])
def test_likelihood_paths_and_forecasts_against_statsmodels(dispersion):
    y, x, _ = sample(25, 1)
    fit = RandomWalkRegression(y, x).fit(dispersion)
    theirs, paths = peer(y, x, fit.variances).smooth(), fit.paths()
    assert fit.converged and fit.log_likelihood == pytest.approx(theirs.llf_obs.sum())
    assert paths.filtered == pytest.approx(theirs.filtered_state.T)
    assert paths.smoothed == pytest.approx(theirs.smoothed_state.T)
    assert paths.standard_errors**2 == pytest.approx(np.diagonal(theirs.smoothed_state_cov))
    assert fit.forecast(x[:2]) == pytest.approx(x[:2] @ theirs.filtered_state[:, -1])
    expected = {"zero": 0, "absolute": 1, "relative": fit.variances[0]}
    if dispersion in expected:
        assert list(fit.variances[1:]) == [expected[dispersion]] * 3


@pytest.mark.parametrize("seed", range(5))
def test_another_optimiser_finds_no_better_maximum(seed):
    y, x, _ = sample(22, seed)
    model = RandomWalkRegression(y, x)
    theirs = min(
        optimize.minimize(lambda roots: -model.log_likelihood(roots**2), start).fun
        for start in np.random.default_rng(seed).uniform(0.02, 1, (4, 4))
    )
    assert model.fit("diagonal").log_likelihood >= -theirs - 1e-7


def test_known_variances_and_paths_are_recovered():
    y, x, path = sample(1500, 1, steps=(0.05, 0.1, 0))
    fit = RandomWalkRegression(y, x).fit("diagonal")
    assert np.sqrt(fit.variances) == pytest.approx([0.5, 0.05, 0.1, 0], abs=0.03)
    _, smoothed, errors = fit.paths()
    assert (np.abs(smoothed - path) < 1.96 * errors)[:, :2].mean() == pytest.approx(0.95, abs=0.04)


def test_without_drift_the_filter_ends_at_least_squares():
    y, x, _ = sample(22, 2)
    fit = RandomWalkRegression(y, x).fit("zero")
    assert fit.forecast(np.eye(3)) == pytest.approx(np.linalg.lstsq(x, y)[0])


def test_units_do_not_matter_to_an_estimated_q():
    y, x, _ = sample(22, 3)
    units = np.array([1, 1e-4, 1e5])
    plain, scaled = (
        RandomWalkRegression(*s).fit("diagonal") for s in ((y, x), (1e3 * y, x * units))
    )
    assert scaled.forecast(x * units) == pytest.approx(1e3 * plain.forecast(x), rel=1e-4)


def test_newton_takes_the_best_of_several_minima():
    def cost(points):
        a, b = points[..., 0], points[..., 1]
        return (a**2 - 1) ** 2 + 0.1 * (a - 1) ** 2 + 30 * (b - a**2) ** 2

    point, value, converged = minimise(cost, np.array([[-2.0, 1], [0.3, 3]]))
    assert converged and value < 1e-9 and point == pytest.approx([1, 1], abs=1e-4)


def test_an_exact_fit_is_refused():
    _, x, _ = sample(22, 1)
    with pytest.raises(InputError, match="fit exactly"):
        RandomWalkRegression(x.sum(axis=1), x)


def test_a_diffuse_start_against_statsmodels():
    from statsmodels.tsa.statespace.mlemodel import MLEModel

    rng = np.random.default_rng(5)
    x, y = rng.standard_normal((30, 2)), rng.standard_normal(30)
    model, variances = RandomWalkRegression(y, x, diffuse=True), np.array([0.7, 0.1, 0.02])
    peer = MLEModel(y, k_states=2, initialization="diffuse")
    peer["design"], peer["transition"], peer["selection"] = x.T[None], np.eye(2), np.eye(2)
    peer["obs_cov", 0, 0], peer["state_cov"] = variances[0], np.diag(variances[1:])
    theirs, paths = peer.ssm.smooth(), VaryingFit(model, variances, 0).paths()
    assert model.log_likelihood(variances) == pytest.approx(theirs.llf)
    assert paths.smoothed == pytest.approx(theirs.smoothed_state.T)
    assert paths.standard_errors**2 == pytest.approx(theirs.smoothed_state_cov.diagonal())
    assert np.isnan(paths.filtered[0]).all()
    assert paths.filtered[1:] == pytest.approx(theirs.filtered_state.T[1:])
