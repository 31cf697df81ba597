"""Recovering what lies behind some printed numbers, so as to predict another.

``ledger.intervals.propagate`` visits every corner of its inputs' rounding, which is out of reach
for fifty inputs. Over a span of 1e-4 these formulas are linear, so derivatives give the range.
"""

from collections.abc import Callable, Hashable, Mapping
from typing import Any

import numpy as np
from scipy.optimize import least_squares

from macroreplica.ledger.intervals import Interval
from macroreplica.ledger.printed import Cell, Printed
from macroreplica.methods.arrays import Array

STEP = 1e-6  # of the numerical derivatives
MOST_STEPS = 20  # of the search; cells that hold together need fewer than ten


class Reconstruction:
    """Unknowns fitted by least squares to printed cells, each weighted by its last digit.

    ``formulas`` maps the unknowns to every quantity of interest; those in ``printed`` are fitted.
    """

    def __init__(
        self,
        formulas: Callable[[Array], Mapping[Any, float]],
        start: Array,
        printed: Mapping[Cell, Printed],
    ) -> None:
        self.formulas = formulas
        self.printed = {cell: number for cell, number in printed.items() if number.legible}
        used = list(self.printed)
        self.unknowns = least_squares(self._gaps, start, args=(used,), max_nfev=MOST_STEPS).x
        self.slopes = self._differentiate()

    def _differentiate(self) -> dict[Hashable, Array]:
        steps = STEP * np.eye(len(self.unknowns))
        pairs = [
            (self.formulas(self.unknowns + s), self.formulas(self.unknowns - s)) for s in steps
        ]
        return {
            key: np.array([up[key] - down[key] for up, down in pairs]) / (2 * STEP)
            for key in pairs[0][0]
        }

    def _design(self, used: list[Cell]) -> Array:
        return np.array([self.slopes[cell] / self.printed[cell].unit for cell in used])

    def _gaps(self, unknowns: Array, used: list[Cell]) -> Array:
        values = self.formulas(unknowns)
        return np.array([(self.printed[c].value - values[c]) / self.printed[c].unit for c in used])

    def _fit(self, used: list[Cell]) -> tuple[Array, float]:
        """Fit again to some of the cells, by Gauss-Newton steps from the fit to all.

        Also returns the largest gap that is left, which is infinite if the steps run away.
        """
        unknowns, solve = self.unknowns, np.linalg.pinv(self._design(used))
        try:
            with np.errstate(over="raise", invalid="raise"):
                for _ in range(3):
                    unknowns = unknowns + solve @ self._gaps(unknowns, used)
                return unknowns, float(np.abs(self._gaps(unknowns, used)).max())
        except (np.linalg.LinAlgError, FloatingPointError):
            return self.unknowns, np.inf

    def _others(self, without: Hashable) -> list[Cell]:
        return [cell for cell in self.printed if cell != without]

    def misfit(self, without: Cell | None = None) -> float:
        """The largest gap that the fit leaves, in units of a last printed digit."""
        return self._fit(self._others(without))[1]

    def predict(self, key: Hashable, without: Cell | None = None) -> Interval | None:
        """A quantity from the other cells, with its range as they move within their rounding.

        The cell ``without``, by default the quantity's own, is left out. None if the rest do not
        determine it.
        """
        used = self._others(without or key)
        design = self._design(used)
        weights = self.slopes[key] @ np.linalg.pinv(design)
        if not np.allclose(weights @ design, self.slopes[key], atol=1e-5):
            return None
        unknowns, misfit = self._fit(used)
        if np.isinf(misfit):
            return None
        value, reach = np.array(self.formulas(unknowns)[key]), np.abs(weights).sum() / 2
        return Interval(value, value - reach, value + reach)
