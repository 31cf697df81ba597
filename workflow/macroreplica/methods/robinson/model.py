"""The model under test: y = z'b + x, with (1 - L)^d1 (1 - L^s)^d2 x = u and x zero before t = 1."""

from dataclasses import dataclass

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.runtime.errors import InputError

DISTURBANCES = {"white": "white-noise", "ar1": "AR(1)", "seasonal-ar1": "seasonal AR(1)"}
FEWEST_CYCLES, FEWEST_VALUES = 4, 24


@dataclass(frozen=True)
class Model:
    """Everything but the two orders: the period s, the process of u and the regressors z.

    A period of 1 means no season: d2 is 0, and only d1 is tested.
    """

    period: int
    disturbances: str = "white"
    intercept: bool = False
    trend: bool = False
    seasonal_dummies: bool = False  # one for every season, so they contain an intercept

    def __post_init__(self) -> None:
        if not isinstance(self.period, int | np.integer) or self.period < 1:
            raise InputError(f"period is {self.period!r}; it must be a whole number of at least 1")
        if self.period == 1 and (self.seasonal_dummies or self.disturbances == "seasonal-ar1"):
            raise InputError("seasonal terms need a season; give period, the length of its cycle")
        if self.disturbances not in DISTURBANCES:
            raise InputError(
                f"disturbances is {self.disturbances!r}; use one of {', '.join(DISTURBANCES)}"
            )

    @property
    def orders(self) -> int:
        """How many are tested: the statistic's degrees of freedom."""
        return min(self.period, 2)

    @property
    def lag(self) -> int:
        """The lag of the disturbances' autoregression; 0 if there is none."""
        return {"white": 0, "ar1": 1, "seasonal-ar1": self.period}[self.disturbances]

    @property
    def description(self) -> str:
        level = "seasonal dummies" if self.seasonal_dummies else "an intercept"
        level = level if self.seasonal_dummies or self.intercept else "no intercept"
        trend = ", a trend" if self.trend else ""
        return f"{level}{trend} and {DISTURBANCES[self.disturbances]} disturbances"

    def regressors(self, n: int) -> Array:
        """One row per regressor, and possibly none."""
        t = np.arange(n)
        rows = [t % self.period == season for season in range(self.period * self.seasonal_dummies)]
        if self.intercept and not self.seasonal_dummies:
            rows.append(np.ones(n))
        if self.trend:
            rows.append((t + 1) / n)
        return np.array(rows, dtype=float).reshape(-1, n)

    def check_length(self, n: int) -> None:
        needed = max(FEWEST_CYCLES * self.period, FEWEST_VALUES)
        if n < needed and self.period == 1:
            raise InputError(f"there are {n} values, and the test needs {needed}")
        if n < needed:
            raise InputError(
                f"too few seasons: there are {n} values, and the test needs {needed} (at least "
                f"{FEWEST_CYCLES} cycles of {self.period}, and {FEWEST_VALUES} values)"
            )


def residuals(values: Array, regressors: Array) -> Array:
    """Least squares for a stack of problems: values (..., n) on regressors (..., k, n)."""
    if not regressors.shape[-2]:
        return values
    if regressors.shape[-2] == 1:  # the usual case, and several times faster so
        x = regressors[..., 0, :]
        return values - (np.vecdot(x, values) / np.vecdot(x, x))[..., None] * x
    transposed = regressors.swapaxes(-1, -2)
    coefficients = np.linalg.solve(regressors @ transposed, regressors @ values[..., None])
    return values - (transposed @ coefficients)[..., 0]
