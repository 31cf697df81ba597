"""What the paper's program did, as its printed numbers show. Used only under the name as-run."""

import numpy as np
import pandas as pd

from macroreplica.methods.aoki.riccati import CovarianceModel, Inadmissible, by_schur
from macroreplica.methods.arrays import Array


def second_iterate(model: CovarianceModel) -> Array:
    return model.step(model.step(np.zeros_like(model.A)))


def state_covariance(model: CovarianceModel) -> Array:
    """The Riccati equation's solution or, if it has none, the second iterate, as in Table 3."""
    try:
        return by_schur(model)
    except Inadmissible:
        return second_iterate(model)


def work_array(model: CovarianceModel, Pi: Array) -> Array:
    """The matrix that took the place of Pi when G and the innovation covariance were computed.

    It is what one n-by-n array holds after storing Pi A' and then Omega - A Pi C', two terms of
    the Riccati equation. The second has one column per series, so with fewer series than states
    the last columns of the first survive.
    """
    W, kept = Pi @ model.A.T, min(model.Omega.shape)
    W[:, :kept] = model.cross_covariance(Pi)[:, :kept]
    return W


def trinidad_vector(series: pd.DataFrame) -> pd.DataFrame:
    """The five series behind Table 3: the last is centred imports less the mean of exports.

    Consumption is the residual of the GDP identity where the data have one.
    """
    fce = series.get("fce_residual", series.fce)
    vector = series[["gdp", "fce", "gcf", "imports"]].assign(fce=fce)
    vector -= vector.mean()
    return vector.assign(exports=vector.imports - series.exports.mean())
