"""The numbers that a paper prints, with their rounding."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike


class Cell(NamedTuple):
    table: str
    row: str
    column: str


@dataclass(frozen=True)
class Printed:
    """One printed number. It is kept as text because its digits give its rounding."""

    text: str
    kind: str
    place: str = ""
    label: str = ""
    legible: bool = True
    note: str = ""

    @property
    def value(self) -> float:
        if not self.legible:
            raise InputError(f"{self.label} in {self.place} is marked illegible, but is needed")
        return float(self.text)

    @property
    def unit(self) -> float:
        """One unit of the last printed digit."""
        return 10.0 ** int(Decimal(self.text).as_tuple().exponent)

    @property
    def bounds(self) -> tuple[float, float]:
        """The values that round to the printed one."""
        value = Decimal(self.text)
        half = Decimal(5).scaleb(int(value.as_tuple().exponent) - 1)
        return float(value - half), float(value + half)


class Published(dict[Cell, Printed]):
    """A paper's printed numbers, in its order."""

    def __init__(self, path: PathLike) -> None:
        super().__init__()
        self.path = path

    def __missing__(self, cell: Cell) -> Printed:
        raise InputError(f"{self.path}: no row for {', '.join(cell)}")
