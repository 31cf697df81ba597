"""The sampler against dense linear algebra and against the joint distribution of the model."""

import itertools

import numpy as np
import pytest
from numba import njit
from scipy import stats

from macroreplica.methods.switching.chain import run_chain
from macroreplica.methods.switching.draws import Schedule, stack
from macroreplica.methods.switching.indicators import draw_indicators
from macroreplica.methods.switching.kernel import workspace
from macroreplica.methods.switching.model import State, build_model, starting_state
from macroreplica.methods.switching.prior_draws import draw_prior
from macroreplica.methods.switching.priors import Priors
from macroreplica.runtime.errors import InputError

NOISE = np.random.default_rng(0).standard_normal(30)
# Rare shocks made common, and one triplet with all three, so that every branch carries weight.
BUSY = Priors(
    stay_high=(0.7, 4),
    stay_low=(0.5, 3),
    depth=(-1, 1.5),
    variance=(8, 8),
    phi_precision=10,
    lag_weights=(1, 1, 1, 1, 1),
    triplets=((0, 1, 0), (0, 3, 0), (3, 1, 0), (0, 1, 1.5), (1, 2, 1)),
    triplet_counts=(4, 1, 1, 1, 1),
    initial_spread=1.5,
)


def short_model(y, first, last):
    return build_model(NOISE, BUSY)._replace(y=y, scale=1.0, first_break=first, last_break=last)


def exact_indicators(model, state):
    """P(triplet, regime) by period, summing the dense Gaussian density over every combination."""
    n, k = len(model.y), len(model.squares)
    sigma = state.sigma[(np.arange(n) >= state.tau[0]) * 1]
    drop = sigma * state.delta[(np.arange(n) >= state.tau[0]) * 1]
    response = np.eye(n + 4)  # of z to its four earlier values and its n innovations
    for t in range(4, n + 4):
        response[t] += state.phi @ response[t - 4 : t][::-1]
    steps, stay = np.tril(np.ones((n, n))), state.stay
    moves = np.array([[stay[0], 1 - stay[0]], [1 - stay[1], stay[1]]])
    paths = np.array(list(itertools.product((0, 1), repeat=n)))
    prior = np.linalg.matrix_power(moves, 500)[0][paths[:, 0]]
    prior *= moves[paths[:, :-1], paths[:, 1:]].prod(axis=1)
    table = np.zeros((n, k, 2))
    for triplets in itertools.product(range(k), repeat=n):
        additive, innovation, shift = model.squares[list(triplets)].T * sigma**2
        shocks = np.r_[[model.lag_variance] * 4, innovation]
        covariance = (response[4:] * shocks) @ response[4:].T + (steps * shift) @ steps.T
        covariance += model.level_variance + np.diag(additive)
        weights = stats.multivariate_normal(cov=covariance).pdf(model.y - paths * drop) * prior
        for t, triplet in enumerate(triplets):
            by_regime = np.bincount(paths[:, t], weights)
            table[t, triplet] += by_regime * state.weights[list(triplets)].prod()
    return table / table[0].sum()


@njit
def sampled_indicators(model, state, work, rng, counts, sweeps):
    for _ in range(sweeps):
        draw_indicators(model, state, work, rng)
        for t in range(len(model.y)):
            counts[t, state.triplet[t], state.regime[t]] += 1 / sweeps


@pytest.mark.parametrize("phi", [[], [0.7], [0.9, -0.5], [0.5, 0.3, -0.4, 0.3]])
def test_indicator_probabilities_match_exact_enumeration(phi):
    rng = np.random.default_rng(len(phi))
    model = short_model(np.array([0.5, -2.5, 0.3, 3.0, -1.0]), 2, 2)
    state = starting_state(model, rng)._replace(
        sigma=np.array([0.6, 1.1]),
        delta=np.array([-3.0, -1.2]),
        order=np.array([len(phi)]),
        phi=np.r_[phi, np.zeros(4 - len(phi))],
        stay=np.array([0.8, 0.55]),
    )
    counts = np.zeros((5, 5, 2))
    sampled_indicators(model, state, workspace(5, 5), rng, counts, 300_000)
    np.testing.assert_allclose(counts, exact_indicators(model, state), atol=0.006)


def draw_joint(model, count, rng):
    """Parameters, states and data from the model, written here from its definition."""
    n, rows = len(model.y), np.arange(count)[:, None]
    variance = stats.invgamma(model.variance_shape, scale=model.variance_scale)
    sigma = np.sqrt(variance.rvs((count, 2), rng))
    edge = -model.depth_mean / model.depth_sd
    delta = stats.truncnorm(-np.inf, edge, model.depth_mean, model.depth_sd).rvs((count, 2), rng)
    tau = rng.integers(model.first_break, model.last_break + 1, (count, 1))
    order, phi = rng.choice(5, (count, 1), p=model.lag_probabilities), np.zeros((count, 4))
    for p in range(1, 5):
        inverse = np.linalg.inv((model.phi_root @ model.phi_root.T)[:p, :p])
        chosen = order[:, 0] == p
        phi[chosen, :p] = rng.multivariate_normal(np.zeros(p), inverse, chosen.sum())
    phi *= np.sqrt((sigma**2).mean(axis=1, keepdims=True))
    stay = rng.beta(*model.beta_shapes.T, (count, 2))
    weights = rng.dirichlet(model.triplet_counts, count)
    triplet = (rng.random((count, n, 1)) > weights.cumsum(axis=1)[:, None]).sum(-1).astype(np.int8)
    side = (np.arange(n) >= tau) * 1
    sizes = np.moveaxis(np.sqrt(model.squares)[triplet], -1, 0) * sigma[rows, side]
    outlier, innovation, shift = sizes * rng.standard_normal(sizes.shape)
    level = np.c_[rng.normal(0, np.sqrt(model.level_variance), count), shift].cumsum(axis=1)
    z = np.c_[rng.normal(0, np.sqrt(model.lag_variance), (count, 4)), innovation]
    regime, low = np.zeros((count, n), np.int8), (1 - stay[:, 0]) / (2 - stay.sum(axis=1))
    for t in range(n):
        z[:, t + 4] += (phi * z[:, t : t + 4][:, ::-1]).sum(axis=1)
        regime[:, t] = rng.random(count) < low
        low = np.where(regime[:, t], stay[:, 1], 1 - stay[:, 0])
    y = level[:, 1:] + z[:, 4:] + outlier + (sigma * delta)[rows, side] * regime
    outlier = np.ascontiguousarray(outlier)
    return y, State(
        sigma, delta, tau, order, phi, stay, weights, regime, triplet, level, outlier, z
    )


def functions(model, y, s):
    """Bounded functions of parameters, states and data together, one column each."""
    n, rows = y.shape[1], np.arange(len(y))[:, None]
    side = (np.arange(n) >= s.tau) * 1
    sigma, sizes = s.sigma[rows, side], np.sqrt(model.squares)[s.triplet]
    z = y - s.level[:, 1:] - s.outlier - sigma * s.delta[rows, side] * s.regime
    z = np.c_[s.z[:, :4], z]
    e = z[:, 4:] - sum(s.phi[:, [j]] * z[:, 3 - j : n + 3 - j] for j in range(4))
    shocks = [e / sizes[..., 1], s.outlier, np.diff(s.level)]
    stayed = np.diff(s.regime) == 0
    columns = [
        *(np.log(s.sigma), s.delta, s.delta**2 / 9, s.tau / n, s.order / 4, s.phi, s.phi**2),
        *(s.stay, s.weights, s.regime, s.triplet == 0, s.triplet == 4, s.level**2, s.z[:, :4] ** 2),
        *((shock / sigma) ** 2 / 2 for shock in shocks),
        s.stay[rows, s.regime[:, :-1]] * stayed,
        s.stay * s.regime[:, :1],
        s.weights[rows, s.triplet].mean(axis=1),
        np.diff(np.log(s.sigma)) * (s.tau - n / 2),
        np.log(s.sigma) * s.delta,
        np.log(s.sigma) * (s.phi**2).sum(axis=1, keepdims=True),
    ]
    return np.tanh(np.column_stack(columns))


def largest_drift(count, sweeps, fault=None, **sampler_s_priors):
    """Geweke's (2004) joint-distribution test, in a paired form that has no autocorrelation.

    Parameters drawn with their data are a draw from the posterior given those data. A sampler
    that leaves the posterior invariant therefore moves no function's mean. Returns the largest
    absolute z-value among about ninety functions.
    """
    rng, model = np.random.default_rng(1), short_model(np.zeros(7), 2, 5)
    y, states = draw_joint(model, count, rng)
    before, used = functions(model, y, states), model._replace(**sampler_s_priors)
    for i in range(count):
        state = State(*(part[i] for part in states))
        run_chain(used._replace(y=y[i]), Schedule(1, sweeps, 0, 1), rng, state)
    if fault:
        fault(model, states, rng)
    change = functions(model, y, states) - before
    assert (change != 0).mean() > 0.3, "the chain does not move"
    return np.abs(change.mean(axis=0) / stats.sem(change)).max()


def test_the_sweep_leaves_the_joint_distribution_invariant():
    assert largest_drift(30_000, 10) < 4  # which ninety normal values pass 99.4% of the time


def depth_from_its_prior(model, states, rng):
    """The paper's equation 43. It keeps delta's own distribution, and loses its tie to the data."""
    states.delta[:] = rng.permutation(states.delta)


def stays_without_the_first_period(model, states, rng):
    for regime in (0, 1):
        at, after = states.regime[:, :-1] == regime, states.regime[:, 1:] == regime
        counts = np.array([(at & after).sum(axis=1), (at & ~after).sum(axis=1)])
        states.stay[:, regime] = rng.beta(*(model.beta_shapes[regime, :, None] + counts))


@pytest.mark.parametrize(
    "broken",
    [
        {"fault": depth_from_its_prior},
        {"fault": stays_without_the_first_period},
        {"variance_shape": 4.5},  # one degree of freedom too many
    ],
)
def test_the_joint_test_catches_a_broken_conditional(broken):
    assert largest_drift(20_000, 1, **broken) > 5


def test_prior_draws_match_the_definition():
    rng, model = np.random.default_rng(2), short_model(np.zeros(7), 2, 5)
    ours, (_, joint) = draw_prior(model, 5000, rng), draw_joint(model, 5000, rng)
    theirs = np.column_stack(
        [joint.sigma, joint.delta, joint.order, joint.phi, joint.stay, joint.tau]
    )
    for (name, draws), column in zip(ours.items(), theirs.T, strict=True):
        assert stats.ks_2samp(draws, column).pvalue > 0.001, name


def test_planted_regimes_outliers_and_break_are_recovered():
    rng, t = np.random.default_rng(3), np.arange(200)
    regime = (t % 40 >= 28) * 1
    sigma, delta = np.where(t < 120, 2.0, 0.8), np.where(t < 120, -4.0, -3.0)
    shocks, z = rng.standard_normal(200), np.zeros(201)
    shocks[175] = 7
    for i in t:
        z[i + 1] = 0.6 * z[i] + sigma[i] * shocks[i]
    y = 3 + z[1:] + sigma * delta * regime
    y[[50, 135]] += 9 * sigma[[50, 135]]
    # The default prior centres each variance on an AR(4) that counts the regimes as noise.
    model = build_model(y, Priors(variance=(0.1, 1)))
    draws = stack(run_chain(model, Schedule(warmup=300, draws=400, thin=1), rng) for _ in range(4))

    truth = {"sigma1": 2, "sigma2": 0.8, "delta1": -4, "delta2": -3, "phi1": 0.6, "tau": 120}
    for name, value in truth.items():
        mean, sd = draws.scalar(name).mean(), draws.scalar(name).std()
        assert abs(mean - value) < 3 * sd < 0.75 * abs(value), name
    assert (draws.scalar("p") == 1).mean() > 0.5
    assert ((draws.regime.mean(axis=(0, 1)) > 0.5) == regime).mean() > 0.95
    additive = np.isin(draws.triplet, (2, 3)).mean(axis=(0, 1))
    assert set(np.flatnonzero(additive > 0.5)) == {50, 135}
    assert set(np.flatnonzero((draws.triplet == 1).mean(axis=(0, 1)) > 0.5)) == {175}


def chain(y, seed=0):
    return run_chain(build_model(y, Priors()), Schedule(1, 50, 200, 1), np.random.default_rng(seed))


@pytest.mark.parametrize("scale", [2.0**-900, 2.0**900])
def test_units_change_nothing(scale):
    plain, scaled = chain(NOISE), chain(NOISE * scale)
    np.testing.assert_array_equal(scaled.regime, plain.regime)
    np.testing.assert_allclose(scaled.scalar("sigma1") / scale, plain.scalar("sigma1"))


@pytest.mark.parametrize(("place", "size"), [(0, 1e5), (2, -1e3), (15, 1e12), (29, 1e150)])
def test_an_extreme_value_underflows_nothing(place, size):
    y = NOISE.copy()
    y[place] = size
    draws = chain(y)
    assert np.isfinite(draws.scalars).all() and np.isfinite(draws.level).all()
    assert (draws.triplet[:, place] > 0).mean() > 0.5


@pytest.mark.parametrize(
    ("y", "message"),
    [
        (NOISE[:11], "needs 12 observations; there are 11"),
        (np.ones(20), "constant"),
        (np.r_[NOISE, np.nan, 1], "observation 31 has no value"),
        (np.arange(20.0), r"AR\(4\) fits the series exactly"),
    ],
)
def test_unusable_series_are_refused(y, message):
    with pytest.raises(InputError, match=message):
        build_model(y, Priors())


@pytest.mark.parametrize(
    "change", [{"stay_low": (22, 3)}, {"triplets": ((0, 1, 0),)}, {"lag_weights": (0,) * 5}]
)
def test_impossible_priors_are_refused(change):
    with pytest.raises(InputError, match=next(iter(change)).rstrip("s")):
        Priors(**change)
