"""From a series' cells to its numbers."""

import itertools
from collections.abc import Iterable, Iterator, Mapping
from typing import cast

from macroreplica.runtime.errors import InputError
from macroreplica.series.names import Written
from macroreplica.series.numbers import FLAG, is_ambiguous, is_number, parse_numbers, shown_marks
from macroreplica.series.options import remedy
from macroreplica.series.sheets import Sheet


def _cells(series: Iterable[Written]) -> Iterator[str]:
    return itertools.chain.from_iterable(one.cells for one in series)


def _error(sheet: Sheet, name: str, one: Written, i: int, message: str) -> InputError:
    wide = len(one.lines) > 1 and one.lines[0] == one.lines[-1]
    column = f"{one.periods[i]} of {name}" if wide else name
    return InputError(
        f"{sheet.place}, line {one.lines[i]}, column {column}: {one.cells[i][:60]!r} {message}"
    )


def decimal_mark(sheet: Sheet, chosen: Mapping[str, Written], every: list[Written]) -> str:
    """The mark that the chosen series show, or else the file's others. Never a guess that matters.

    Between commas, a bare 1.234 has a decimal point unless the file shows decimal commas.
    """
    if marks := shown_marks(_cells(chosen.values())):
        return max(".,", key=marks.__getitem__)
    if len(every) > len(chosen) and len(marks := shown_marks(_cells(every))) == 1:
        return next(iter(marks))
    for name, one in chosen.items():
        for i, cell in enumerate(one.cells):
            if ("," in cell or sheet.delimiter != ",") and is_ambiguous(cell):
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
        raise _error(sheet, name, one, i, f"is not a number {why}")
    joined = "".join(one.cells)
    if "%" in joined:
        for i, cell in enumerate(one.cells):
            if "%" not in cell and is_number(cell) and values[i]:
                raise _error(sheet, name, one, i, "has no % sign, unlike others of its series")
        notes.append("percentages read as fractions: 12% is 0.12")
    if (" " in joined or "(" in joined) and any(map(FLAG.search, one.cells)):
        notes.append("flag letters after values were dropped")
    return cast(list[float], values)
