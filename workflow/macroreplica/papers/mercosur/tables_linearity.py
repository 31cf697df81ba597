"""Is a series asymmetric or non-linear? Monte Carlo tests against a Gaussian AR(1)."""

import numpy as np
import pandas as pd

from macroreplica.methods.arrays import Array
from macroreplica.methods.hypothesis import monte_carlo_pvalue

STEADIEST = 0.99  # the null's coefficient stays within this, so that it has a stationary start


def _standard(x: Array) -> Array:
    return (x - x.mean(axis=-1, keepdims=True)) / x.std(axis=-1, keepdims=True)


def statistics(y: Array) -> dict[str, Array]:
    """Of each series along the last axis.

    Deepness and steepness are the skewness of its values and of its changes. Curvature is the
    share of an AR(1)'s residual sum of squares that the lag's square and cube explain.
    """
    lag, now = _standard(y[..., :-1]), _standard(y[..., 1:])
    basis = np.linalg.qr(np.stack([np.ones_like(lag), lag, lag * lag, lag * lag * lag], -1)).Q
    explained = np.einsum("...tk,...t->...k", basis, now) ** 2 / now.shape[-1]
    return {
        "deepness": (_standard(y) ** 3).mean(axis=-1),
        "steepness": (_standard(np.diff(y)) ** 3).mean(axis=-1),
        "curvature": explained[..., 2:].sum(axis=-1) / (1 - explained[..., 1]),
    }


def linearity_tests(y: Array, samples: int, rng: np.random.Generator) -> dict[str, float]:
    """The statistics, and a p-value for each property; asymmetry's has Bonferroni's correction."""
    slope = np.clip(np.polyfit(y[:-1], y[1:], 1)[0], -STEADIEST, STEADIEST)
    paths = rng.standard_normal((samples, len(y)))
    paths[:, 0] /= np.sqrt(1 - slope**2)
    for t in range(1, len(y)):
        paths[:, t] += slope * paths[:, t - 1]
    found, null = {name: float(x) for name, x in statistics(y).items()}, statistics(paths)
    pvalues = {name: monte_carlo_pvalue(abs(found[name]), abs(null[name])) for name in found}
    return found | {
        "asymmetry_pvalue": min(1, 2 * min(pvalues["deepness"], pvalues["steepness"])),
        "nonlinearity_pvalue": pvalues["curvature"],
    }


def linearity_table(series: pd.DataFrame, samples: int, rng: np.random.Generator) -> pd.DataFrame:
    rows = {c: linearity_tests(series[c].to_numpy(), samples, rng) for c in series}
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("country")
