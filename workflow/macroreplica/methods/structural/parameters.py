"""The hyperparameters and interventions of a structural model."""

import math
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Literal

from macroreplica.runtime.errors import InputError

Kind = Literal["outlier", "level", "slope"]
VARIANCES = ("irregular", "level", "slope", "cycle", "seasonal")


@dataclass(frozen=True)
class Hyperparameters:
    """Disturbance variances, and the cycle's damping and frequency (radians per period)."""

    irregular: float = 0.0
    level: float = 0.0
    slope: float = 0.0
    cycle: float = 0.0
    seasonal: float = 0.0
    damping: float = 0.0
    frequency: float = 0.0

    def __post_init__(self) -> None:
        for name in VARIANCES:
            if not 0 <= getattr(self, name) < math.inf:
                raise InputError(f"the {name} variance is {getattr(self, name)}; it must be >= 0")
        if not any(getattr(self, name) for name in VARIANCES):
            raise InputError("at least one variance must be positive")
        if not 0 <= self.damping < 1:
            raise InputError(f"the damping is {self.damping}; a stationary cycle needs [0, 1)")
        if not 0 <= self.frequency <= math.pi:
            raise InputError(f"the frequency is {self.frequency}; it must lie in [0, pi]")

    @property
    def period(self) -> float:
        """Infinite at frequency 0, where the cycle is a first-order autoregression."""
        return 2 * math.pi / self.frequency if self.frequency else math.inf


@dataclass(frozen=True)
class Intervention:
    """A dummy at the index label ``at``.

    An ``outlier`` is 1 there and 0 elsewhere. A ``level`` break is 1 from there on. A ``slope``
    break is a pulse in the slope equation: the slope changes at ``at``, so the staircase in the
    series is 0 there and 1, 2, 3, ... afterwards.
    """

    kind: Kind
    at: Hashable

    def __post_init__(self) -> None:
        if self.kind not in ("outlier", "level", "slope"):
            raise InputError(f"unknown intervention '{self.kind}'; use outlier, level or slope")

    @property
    def name(self) -> str:
        return f"{self.kind} {self.at}"
