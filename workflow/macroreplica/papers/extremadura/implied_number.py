"""One printed number, as the paper's other numbers imply it."""

import math
from typing import NamedTuple

from macroreplica.ledger.printed import Cell, Published

BOUND = "A bound only"  # opens the basis of a check that gives no point value


class Number(NamedTuple):
    """The fields mean what those of ``ledger.verdicts.Evidence`` do."""

    cell: Cell
    computed: float
    low: float
    high: float
    basis: str
    binding: bool = False
    cause: str = ""
    route: str = "implied"
    incomparable: str = ""
    monte_carlo_error: float = math.nan
    suspects: tuple[Cell, ...] = ()
    cleared: tuple[Cell, ...] = ()

    def fits(self, published: Published) -> bool:
        floor, ceiling = published[self.cell].bounds
        return self.low <= ceiling and floor <= self.high


def cells_as_text(cells: tuple[Cell, ...]) -> str:
    return ";".join("|".join(cell) for cell in cells)


def cells_from_text(text: str) -> tuple[Cell, ...]:
    return tuple(Cell(*cell.split("|")) for cell in text.split(";") if cell)


def exact(cell: Cell, value: float, basis: str, binding: bool = False, cause: str = "") -> Number:
    return Number(cell, value, value, value, basis, binding, cause)
