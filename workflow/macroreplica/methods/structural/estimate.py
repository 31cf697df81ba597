"""Maximum likelihood from several starts, which starts.py chooses."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.methods.structural.climb import ARRIVED, climb
from macroreplica.methods.structural.model import StructuralModel
from macroreplica.methods.structural.parameters import VARIANCES, Hyperparameters
from macroreplica.methods.structural.starts import choose_starts
from macroreplica.methods.structural.surface import MAX_DAMPING, Surface
from macroreplica.methods.structural.systems import DAMPING, FREQUENCY
from macroreplica.runtime.errors import InputError

FLAT = 1e-5  # log points: a parameter goes to its boundary if that costs less than this
SAME = 1e-3  # log points: ends closer than this count as one optimum


@dataclass(frozen=True)
class Optimum:
    """A local maximum, the number of starts that ended there, and what is on a boundary."""

    parameters: Hyperparameters
    loglikelihood: float
    starts: int
    boundary: tuple[str, ...]
    converged: bool


def _ends(surface: Surface, starts: Array, which: Array) -> list[Optimum]:
    searches = climb(surface.heights, starts, which)
    # A search can stall on rounding at the top, so the gradient has the last word.
    level = (np.abs(searches.gradients) < 1e-4 * surface.model.n).all(axis=1)
    converged = (searches.status == ARRIVED) | level
    points = surface.points(searches.points)
    boundaries = _settle(surface, points, which)
    ends = zip(
        surface.scaled(points, which),
        surface.values(points, which).tolist(),
        boundaries,
        converged.tolist(),
        strict=True,
    )
    return [Optimum(end, value, 1, boundary, done) for end, value, boundary, done in ends]


def _settle(surface: Surface, points: Array, which: Array) -> list[tuple[str, ...]]:
    """Move each parameter onto its boundary where the likelihood does not mind; name them."""
    edges = [(VARIANCES[i], i, 0.0) for i in surface.free]
    if surface.model.has_cycle:
        edges += [("damping", DAMPING, 0.0), ("damping", DAMPING, MAX_DAMPING)]
        if surface.frequency is None:
            edges += [("frequency", FREQUENCY, end) for end in surface.model.band or (0.0, np.pi)]
    floor = surface.values(points, which) - FLAT
    boundaries: list[tuple[str, ...]] = [()] * len(points)
    for name, i, edge in edges:
        trials = points.copy()
        trials[:, i] = edge
        with np.errstate(all="ignore"):  # with no variance left the value is NaN, and fails
            trials[:, :DAMPING] /= trials[:, :DAMPING].sum(axis=1, keepdims=True)
            harmless = surface.values(trials, which) >= floor
        for k in np.flatnonzero(harmless):
            if name not in boundaries[k]:
                points[k], boundaries[k] = trials[k], (*boundaries[k], name)
    return boundaries


def starting_values(model: StructuralModel, starts: int) -> list[Hyperparameters]:
    """Where ``maximise`` starts, for comparing it with another optimiser."""
    surface = Surface(model, [None], None)
    points = surface.points(choose_starts(surface, starts)[0])
    return surface.scaled(points, np.zeros(len(points), dtype=int))


def _distinct(ends: list[Optimum]) -> list[Optimum]:
    best, *others = sorted(ends, key=lambda end: -end.loglikelihood)
    optima = [best]
    for end in others:
        if optima[-1].loglikelihood - end.loglikelihood < SAME:
            optima[-1] = replace(optima[-1], starts=optima[-1].starts + 1)
        else:
            optima.append(end)
    return optima


def maximise(
    model: StructuralModel,
    starts: int = 6,
    *,
    frequency: float | None = None,
    y: Array | None = None,
) -> list[Optimum]:
    """Return the distinct optima, best first.

    ``frequency`` holds the cycle's frequency fixed. ``y`` replaces the model's series by
    another with the same gaps. Where the cycle's variance or damping is zero its frequency is
    not identified; it is reported as 0, on the boundary.
    """
    return maximise_each(model, [y], starts, frequency)[0]


def maximise_each(
    model: StructuralModel,
    series: Sequence[Array | None],
    starts: int,
    frequency: float | None = None,
) -> list[list[Optimum]]:
    """``maximise`` for each series. Their searches advance in step, which shares out the cost of
    Python between two likelihoods; each result is what it would be alone."""
    if starts < 1:
        raise InputError(f"starts is {starts}; at least one is needed")
    if frequency is not None and not (model.has_cycle and 0 <= frequency <= np.pi):
        raise InputError(f"a fixed frequency needs a cycle and must lie in [0, pi]: {frequency}")
    surface = Surface(model, series, frequency)
    chosen = choose_starts(surface, starts)
    which = np.repeat(np.arange(len(series)), [len(rows) for rows in chosen])
    ends = iter(_ends(surface, np.vstack(chosen), which))
    return [_distinct([next(ends) for _ in rows]) for rows in chosen]
