"""The model, and the state of one chain.

    y[t] = level[t] + z[t] + sigma[t] delta[t] S[t] + sigma[t] Ka[t] a[t]
    z[t] = phi[1] z[t-1] + ... + phi[p] z[t-p] + sigma[t] Ke[t] e[t]
    level[t] = level[t-1] + sigma[t] Ko[t] o[t]

a, e and o are standard normal. S is a Markov chain, 1 in the low regime, and delta < 0. Each
period draws its triplet (Ka, Ke, Ko) from a short list. sigma and delta change once, after
period tau.
"""

import math
from typing import NamedTuple

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.methods.switching.priors import MAX_LAG, Priors
from macroreplica.runtime.errors import InputError

SHORTEST = 12  # leaves three degrees of freedom to the AR(4) that scales the priors


class Model(NamedTuple):
    """A series divided by ``scale``, and the priors in those units, as compiled code takes them."""

    y: Array
    scale: float
    beta_shapes: Array
    depth_mean: float
    depth_sd: float
    variance_shape: float  # each sigma^2 is inverse gamma
    variance_scale: float
    lag_probabilities: Array
    phi_root: Array  # R R' / mean(sigma^2) is the prior precision of phi; R is lower triangular
    squares: Array  # of (Ka, Ke, Ko), one row per triplet
    triplet_counts: Array
    first_break: int  # the range of tau, the number of periods before the break
    last_break: int
    level_variance: float  # of the level before the first period
    lag_variance: float  # of each z before the first period


class State(NamedTuple):
    """Where a chain is. Each step of the sampler overwrites its part."""

    sigma: Array  # before and after the break
    delta: Array
    tau: Array  # one integer
    order: Array  # one integer
    phi: Array  # zero beyond the order
    stay: Array  # in the high and in the low regime
    weights: Array  # of the triplets
    regime: Array
    triplet: Array
    level: Array  # from the period before the first
    outlier: Array  # sigma Ka a
    z: Array  # from MAX_LAG periods before the first


def _checked(values: Array) -> Array:
    y = np.asarray(values, dtype=float)
    if len(y) < SHORTEST:
        raise InputError(f"the switching model needs {SHORTEST} observations; there are {len(y)}")
    if not np.isfinite(y).all():
        position = int(np.argmin(np.isfinite(y))) + 1
        raise InputError(f"the switching model takes no gaps; observation {position} has no value")
    if y.min() == y.max():
        raise InputError("the series is constant")
    return y


def _residual_variance(y: Array) -> float:
    """Of an AR(4) with a constant, fitted by least squares, over its degrees of freedom."""
    windows = np.lib.stride_tricks.sliding_window_view(y - y.mean(), MAX_LAG + 1)
    design = np.column_stack([np.ones(len(windows)), windows[:, :-1]])
    residuals = windows[:, -1] - design @ np.linalg.lstsq(design, windows[:, -1])[0]
    variance = float(residuals @ residuals) / (len(design) - MAX_LAG - 1)
    if variance < 1e-12:
        raise InputError("an AR(4) fits the series exactly, which leaves its variance no prior")
    return variance


def build_model(values: Array, priors: Priors) -> Model:
    """Scale a series to unit variance, and work out the priors that depend on it."""
    y = _checked(values)
    largest = np.abs(y).max()  # dividing by it first keeps the squares in range
    scale = float(np.std(y / largest) * largest)
    y, n = y / scale, len(y)
    centred, lags = y - y.mean(), np.arange(MAX_LAG)
    autocovariances = np.array([centred[k:] @ centred[: n - k] for k in lags]) / n
    covariance = autocovariances[np.abs(lags[:, None] - lags)]
    first, second = priors.variance[0] * _residual_variance(y), priors.variance[1]
    degrees = priors.variance_form == "degrees"
    margin = math.ceil(priors.trim * n - 1e-9)
    return Model(
        y=y,
        scale=scale,
        beta_shapes=np.array(priors.beta_shapes, dtype=float),
        depth_mean=float(priors.depth[0]),
        depth_sd=float(priors.depth[1]),
        variance_shape=second / 2 if degrees else first * scale**2,
        variance_scale=first / 2 if degrees else second / scale**2,
        lag_probabilities=np.array(priors.lag_weights) / sum(priors.lag_weights),
        phi_root=np.linalg.cholesky(priors.phi_precision * covariance),
        squares=np.square(np.array(priors.triplets, dtype=float)),
        triplet_counts=np.array(priors.triplet_counts, dtype=float),
        first_break=margin,
        last_break=n - margin,
        level_variance=priors.initial_spread**2 * float(np.mean(y**2)),
        lag_variance=float(priors.initial_spread**2),
    )


def starting_state(model: Model, rng: np.random.Generator) -> State:
    """A random start, spread more widely than a posterior, so that R-hat means something."""
    n = len(model.y)
    return State(
        sigma=np.exp(rng.uniform(-1.5, 1, 2)),
        delta=-rng.uniform(0.1, 4, 2),
        tau=rng.integers(model.first_break, model.last_break + 1, 1),
        order=rng.choice(MAX_LAG + 1, 1, p=model.lag_probabilities),
        phi=np.zeros(MAX_LAG),
        stay=rng.uniform(0.05, 0.95, 2),
        weights=model.triplet_counts / model.triplet_counts.sum(),
        regime=(rng.random(n) < rng.random()).astype(np.int8),
        triplet=np.full(n, model.triplet_counts.argmax(), dtype=np.int8),
        level=np.zeros(n + 1),
        outlier=np.zeros(n),
        z=np.zeros(n + MAX_LAG),
    )
