"""From a series' cells to its numbers."""

import itertools
import math
from collections.abc import Iterable, Iterator, Mapping
from typing import cast

from macroreplica.runtime.errors import InputError
from macroreplica.series.names import Written
from macroreplica.series.numbers import (
    FLAG,
    Stored,
    is_ambiguous,
    is_number,
    parse_number,
    parse_numbers,
    shown_marks,
)
from macroreplica.series.options import listing, remedy
from macroreplica.series.sheets import Sheet, fold

SUSPECT = "is read as a value; if it marks a missing one"
# What publishers write for a missing value: -99, -99.99, 999.9 and the like.
_CODES = {
    sign * float("9" * whole + "." + "9" * decimals)
    for sign, shortest in ((-1, 2), (1, 3))
    for whole in range(shortest, 8)
    for decimals in range(5)
}


def _cells(series: Iterable[Written]) -> Iterator[str]:
    return itertools.chain.from_iterable(one.cells for one in series)


def _typed(series: Iterable[Written]) -> Iterator[str]:
    """Only numbers that are held as text can show a decimal mark."""
    return (cell for cell in _cells(series) if type(cell) is not Stored)


def _error(sheet: Sheet, name: str, one: Written, i: int, message: str) -> InputError:
    wide = len(one.lines) > 1 and one.lines[0] == one.lines[-1]
    column = f"{one.periods[i]} of {name}" if wide else name
    return InputError(
        f"{sheet.place}, line {one.lines[i]}, column {column}: {one.cells[i][:60]!r} {message}"
    )


def _amount(text: str) -> float | None:
    return parse_number(text, "." if "." in text else ",")


def without_codes(
    series: list[Written], codes: list[str], mark: str | None, notes: list[str]
) -> list[Written]:
    """Empty the cells that are one of ``codes``, as text or as a number: -99 is also -99.00."""
    texts = set(map(fold, codes))
    values = set(map(_amount, codes)) - {None, math.nan}
    marks = shown_marks(_typed(series))
    mark = mark or max(".,", key=lambda shown: marks.get(shown, 0))

    def is_plain(cell: str) -> bool:
        """Beside decimal commas, 999.000 is not 999."""
        return type(cell) is Stored or mark in cell or not is_ambiguous(cell)

    found = {
        cell
        for cell in set(_cells(series)) - {""}
        if fold(cell) in texts or (_amount(cell) in values and is_plain(cell))
    }
    count = sum(cell in found for cell in _cells(series))
    notes.append(f"read as missing: {count:,} cells of {listing(codes)}")
    return [one._replace(cells=["" if c in found else c for c in one.cells]) for one in series]


def _warn_of_codes(values: list[float], notes: list[str]) -> None:
    """A usual code is suspect if no other value of its series lies beyond it."""
    for code in sorted(suspects := _CODES.intersection(values)):
        if not any(value / code > 1 for value in values if value not in suspects):
            text = repr(code).removesuffix(".0")
            notes.append(f"{text} {SUSPECT}, {remedy('missing', text)}")


def decimal_mark(sheet: Sheet, chosen: Mapping[str, Written], every: list[Written]) -> str:
    """The mark that the chosen series show, or else the file's others. Never a guess that matters.

    Between commas, a bare 1.234 has a decimal point unless the file shows decimal commas.
    """
    if marks := shown_marks(_typed(chosen.values())):
        return max(".,", key=marks.__getitem__)
    if len(every) > len(chosen) and len(marks := shown_marks(_typed(every))) == 1:
        return next(iter(marks))
    for name, one in chosen.items():
        for i, cell in enumerate(one.cells):
            doubtful = type(cell) is not Stored and ("," in cell or sheet.delimiter != ",")
            if doubtful and is_ambiguous(cell):
                advice = remedy("decimal", ".", ",")
                raise _error(
                    sheet,
                    name,
                    one,
                    i,
                    f"may hold a decimal mark or a thousands separator; {advice}",
                )
    return "."


def numbers(sheet: Sheet, name: str, one: Written, mark: str, notes: list[str]) -> list[float]:
    """The series' numbers in the file's order, adding to ``notes`` what was taken off them."""
    values = parse_numbers(one.cells, mark)
    if None in values:
        i = values.index(None)
        why = f"with the decimal mark {mark!r}" if is_number(one.cells[i]) else "or a missing value"
        if one.cells[i].startswith("(") and is_number(one.cells[i].strip("()")):
            why += "; if the brackets mean a negative number, save it with a minus sign"
        elif len(one.cells[i]) < 20 and not any(map(str.isdigit, one.cells[i])):
            why += f"; if it marks one, {remedy('missing', one.cells[i])}"
        raise _error(sheet, name, one, i, f"is not a number {why}")
    joined = "".join(one.cells)
    if "%" in joined:
        for i, cell in enumerate(one.cells):
            if "%" not in cell and is_number(cell) and values[i]:
                raise _error(sheet, name, one, i, "has no % sign, unlike others of its series")
        notes.append("percentages read as fractions: 12% is 0.12")
    if (" " in joined or "(" in joined) and any(map(FLAG.search, one.cells)):
        notes.append("flag letters after values were dropped")
    _warn_of_codes(cast(list[float], values), notes)
    return cast(list[float], values)
