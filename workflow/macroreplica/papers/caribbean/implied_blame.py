"""Which inputs of a binding check could as well be the misprint."""

from collections.abc import Iterable, Iterator
from typing import Any

from macroreplica.ledger.printed import Cell, Published
from macroreplica.papers.results import AS_PRINTED

Row = dict[str, Any]


def _cell(row: Row) -> Cell:
    return Cell(*(row[field] for field in Cell._fields))


def _joined(listed: Iterable[Cell]) -> str:
    return " ".join("/".join(cell) for cell in listed)


def parsed(text: str) -> tuple[Cell, ...]:
    return tuple(Cell(*name.split("/")) for name in text.split())


def with_blame(rows: list[Row], published: Published) -> Iterator[Row]:
    """Split each failed check's inputs into ``suspects`` and ``cleared``.

    An input is cleared if another check gives it within rounding, and none as printed misses it.
    """

    def agrees(row: Row) -> bool:
        floor, ceiling = published[_cell(row)].bounds
        return row["low"] <= ceiling and floor <= row["high"]

    legible = [row for row in rows if published[_cell(row)].legible]
    missed = {_cell(row) for row in legible if row["reading"] == AS_PRINTED and not agrees(row)}
    confirmed = {_cell(row) for row in legible if agrees(row)} - missed
    for row in rows:
        inputs = list(dict.fromkeys(row["inputs"])) if _cell(row) in missed else []
        yield {key: value for key, value in row.items() if key != "inputs"} | {
            "suspects": _joined(cell for cell in inputs if cell not in confirmed),
            "cleared": _joined(cell for cell in inputs if cell in confirmed),
        }
