"""Outliers and breaks, read from auxiliary residuals."""

import numpy as np
import pandas as pd
from numba import njit

from macroreplica.methods import smoother
from macroreplica.methods.arrays import Array
from macroreplica.methods.structural.parameters import Intervention
from macroreplica.methods.structural.results import StructuralResults


def peaks(t_values: pd.Series, threshold: float) -> pd.Series:
    """The largest t-value of each run of same-signed ones beyond the threshold.

    One break raises the auxiliary residuals of its neighbours too, so a run counts once.
    """
    side = np.sign(t_values).where(t_values.abs() > threshold, 0)
    runs = (side != side.shift()).cumsum()[side != 0]
    return t_values.loc[t_values.abs()[side != 0].groupby(runs).idxmax()]


@njit(cache=True)
def _errors(column: Array, z: Array, transition: Array, gains: Array) -> Array:
    """The one-step errors of one more column, from the filter's gains."""
    errors, state = np.empty(len(column)), np.zeros(len(z))
    for t in range(len(column)):
        errors[t] = column[t] - z @ state
        state = transition @ state + gains[t] * errors[t]
    return errors


@njit(cache=True)
def _scores(weighted: Array, z: Array, transition: Array, gains: Array) -> Array:
    """The smoother's scores of one more column, from its errors over their variances."""
    scores, r = np.empty((len(weighted), 1 + len(z))), np.zeros(len(z))
    for t in range(len(weighted) - 1, -1, -1):
        scores[t, 0] = weighted[t] - gains[t] @ r
        r = r @ transition + z * scores[t, 0]
        for i in range(len(z)):
            scores[t, 1 + i] = r[i]
    return scores


def stepwise(results: StructuralResults, threshold: float, most: int) -> dict[Intervention, float]:
    """Add the dummy with the largest t-value until none is beyond the threshold.

    One event raises auxiliary residuals of all three kinds around it, and they fall once its
    dummy is in. Returns at most ``most`` dummies, each with the t-value that it entered with.
    The hyperparameters stay, and so do the gains: a dummy is one more regressor to project off.
    """
    found: dict[Intervention, float] = {}
    model, smoothed, kinds = results.model, results.smoothed, results.kinds
    system = model.design[0], results.transition, smoothed.gains
    weights, basis = results.filtered.variances**-0.5, smoothed.basis
    scores, information, floor = (
        x[:, : len(kinds)] for x in (smoothed.scores, smoothed.information, smoothed.floor)
    )
    while len(found) < most:
        auxiliary = smoother.t_values(scores, information, floor)
        # In the last period the kinds cannot be told apart, and rounding must not choose.
        sizes = np.nan_to_num(np.abs(auxiliary.T))
        column, row = np.argwhere(sizes >= sizes.max() * (1 - 1e-6))[0]
        if sizes[column, row] <= threshold:
            break
        event = Intervention(kinds[column], model.y.index[row])
        found[event] = float(auxiliary[row, column])
        new = _errors(model.dummy(event, row)[1], *system) * weights
        for _ in range(2):  # the second pass removes the first one's rounding
            new -= basis @ (new @ basis)
        new /= np.linalg.norm(new)
        basis, its = np.column_stack([basis, new]), _scores(new * weights, *system)[:, : len(kinds)]
        scores = scores - its * (new @ results.filtered.errors[:, -1])
        information = information - its**2
    return found
