"""Checking the series to be modelled."""

import numpy as np
import pandas as pd

from macroreplica.methods.calendar import Data, regular
from macroreplica.runtime.errors import InputError

COLLINEAR = 1e-6  # the least singular value of the standardised series, over the greatest


def require_full_rank(frame: pd.DataFrame) -> None:
    """Refuse constant series, and name those of which one is a combination of the others."""
    data = frame.to_numpy()
    for name, values in zip(frame, data.T, strict=True):
        if not np.ptp(values):
            raise InputError(f"{name} is constant")
    if len(frame) <= frame.shape[1]:
        raise InputError(f"{len(frame)} periods are too few for {frame.shape[1]} series")
    standardised = (data - data.mean(axis=0)) / data.std(axis=0)
    _, values, directions = np.linalg.svd(standardised, full_matrices=False)
    null = directions[values < COLLINEAR * values[0]]
    if len(null):
        names = frame.columns[np.abs(null).max(axis=0) > 1e-4]
        raise InputError(
            f"{', '.join(names)} are exactly collinear, so their innovation covariance has no "
            "inverse; leave one out, or replace the one that was computed from the others"
        )


def checked(data: Data) -> pd.DataFrame:
    """Return floats on consecutive periods, over the span that all the series cover."""
    frame = regular(data)
    whole = frame.dropna()
    if whole.empty:
        raise InputError("no period has a value for every series")
    frame = frame.loc[whole.index[0] : whole.index[-1]]
    for name, values in frame.items():
        if values.hasnans:
            raise InputError(
                f"{name} has no value for {values.isna().idxmax()}; no gaps are allowed"
            )
    require_full_rank(frame)
    for name, values in frame.items():
        if len(values) > 2 and np.ptp(np.diff(values)) <= 1e-12 * values.abs().max():
            raise InputError(f"{name} is a straight line, which leaves nothing random to model")
    return frame
