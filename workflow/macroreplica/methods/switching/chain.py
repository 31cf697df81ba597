"""One Markov chain: the sweep, and the draws that it keeps."""

import hashlib
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numba import njit

from macroreplica.methods.switching import filtering, indicators, parameters, regimes
from macroreplica.methods.switching.draws import SCALARS, Draws, Schedule
from macroreplica.methods.switching.kernel import Work, step, workspace
from macroreplica.methods.switching.model import Model, State, starting_state
from macroreplica.methods.switching.priors import MAX_LAG


@step
def _record(model: Model, state: State, kept: Draws, i: int) -> None:
    """Write draw i in the units of the series, its scalars in the order of SCALARS."""
    n, row = len(model.y), kept.scalars[i]
    low = indicators.entering(state, n, state.regime[n - 1], 1)
    forecast = state.level[n] + filtering.drop(state, n - 1) * low
    for j in range(2):
        row[j], row[2 + j] = state.sigma[j] * model.scale, state.delta[j]
        row[9 + j] = state.stay[j]
    for j in range(MAX_LAG):
        row[5 + j] = state.phi[j]
        forecast += state.phi[j] * state.z[MAX_LAG + n - 1 - j]
    row[4], row[11], row[12] = state.order[0], state.tau[0], forecast * model.scale
    for t in range(n):
        kept.regime[i, t], kept.triplet[i, t] = state.regime[t], state.triplet[t]
        kept.level[i, t] = state.level[t + 1] * model.scale


def _compile(source: str) -> Callable[..., str]:
    """Numba's cache misses edits to the files that a function calls into. It does notice the
    values in a closure, so the function carries a digest of those files."""

    @njit(cache=True)
    def run(
        model: Model,
        state: State,
        work: Work,
        rng: np.random.Generator,
        warmup: int,
        thin: int,
        kept: Draws,
    ) -> str:
        for sweep in range(1 - warmup, len(kept.scalars) * thin + 1):
            # The first three steps integrate the states out, so these are drawn anew before use.
            indicators.draw_indicators(model, state, work, rng)
            regimes.flip_stretches(model, state, work, rng)
            regimes.draw_depths(model, state, work, rng)
            filtering.draw_states(model, state, work, rng)
            parameters.draw_sigmas(model, state, rng)
            parameters.draw_break(model, state, work, rng)
            parameters.draw_autoregression(model, state, work, rng)
            parameters.draw_probabilities(model, state, work, rng)
            if sweep > 0 and sweep % thin == 0:
                _record(model, state, kept, sweep // thin - 1)
        return source

    return run


_CALLED = ("priors", "model", "draws", "kernel", "filtering", "indicators", "regimes", "parameters")
_FILES = [Path(__file__).with_name(f"{name}.py") for name in _CALLED]
_run = _compile(hashlib.sha256(b"".join(file.read_bytes() for file in _FILES)).hexdigest())


def run_chain(
    model: Model, schedule: Schedule, rng: np.random.Generator, state: State | None = None
) -> Draws:
    """Run from a random start, or from ``state``, which is left where the chain ends."""
    n = len(model.y)
    kept = Draws(
        scalars=np.empty((schedule.draws, len(SCALARS))),
        regime=np.empty((schedule.draws, n), dtype=np.int8),
        triplet=np.empty((schedule.draws, n), dtype=np.int8),
        level=np.empty((schedule.draws, n)),
    )
    work = workspace(n, len(model.squares))
    _run(
        model, state or starting_state(model, rng), work, rng, schedule.warmup, schedule.thin, kept
    )
    return kept
