"""A contradiction belongs to a set of cells. One alone is blamed only if the others are cleared."""

from collections.abc import Iterable
from typing import Any

from macroreplica.ledger.printed import Cell, Published
from macroreplica.ledger.verdicts import Evidence

Row = dict[str, Any]
Judged = tuple[Evidence, Row]


def _merged(sets: Iterable[set[Cell]]) -> list[set[Cell]]:
    """Sets that overlap become one, since a single misprint may account for both."""
    found: list[set[Cell]] = []
    for cells in sets:
        touching = [other for other in found if other & cells]
        found = [other for other in found if not other & cells] + [cells.union(*touching)]
    return found


def _named(cell: Cell, published: Published) -> str:
    return f"{published[cell].text} ({published[cell].label}, {cell.column})"


def _accuse(row: Row, found: Evidence, published: Published) -> None:
    """Contradict a suspect's row, whatever another check made of it."""
    row |= {"verdict": "contradicted", "rule": found.rule, "output": found.output}
    row["reason"] = f"It is an input of the check that rules out {_named(found.cell, published)}."


def mark_conflicts(judged: dict[Cell, list[Judged]], published: Published) -> None:
    """Contradict every suspect of each failed check, and give all its cells one ``conflict``.

    Each suspect must have a row on the route and data set of the check.
    """
    failed: dict[str, list[Evidence]] = {}
    for item, row in (pair for pairs in judged.values() for pair in pairs):
        if row["verdict"] == "contradicted":
            failed.setdefault(item.dataset, []).append(item)
    for dataset, items in failed.items():
        rows = {
            cell: row
            for cell, pairs in judged.items()
            for item, row in pairs
            if (item.route, item.dataset) == (items[0].route, dataset)
        }
        for cells in _merged({item.cell, *item.suspects} for item in items):
            ordered = [cell for cell in published if cell in cells]
            checks = [item for item in items if item.cell in cells]
            for item in checks:
                for cell in item.suspects:
                    if rows[cell]["verdict"] != "contradicted":
                        _accuse(rows[cell], item, published)
            for cell in ordered:
                rows[cell]["conflict"] = "/".join(ordered[0])
                if others := [_named(other, published) for other in ordered if other != cell]:
                    rows[cell]["reason"] += (
                        " No check singles this number out: the fault may as well be in "
                        f"{' or '.join(others)}."
                    )
            for cell in (cell for item in checks for cell in item.cleared if cell in rows):
                rows[cell]["conflict"] = rows[cell]["conflict"] or "/".join(ordered[0])
