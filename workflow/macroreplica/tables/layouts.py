"""Rearranging broom's long form into rows of terms and columns of models."""

from dataclasses import replace

from macroreplica.tables.labelled import Content, Entry, Table
from macroreplica.tables.labels import key, role


def is_long(table: Table) -> bool:
    """Is there a column of estimates, and one of what goes with them?"""
    names = [names[-1] for names in table.columns.values()]
    return "estimate" in map(key, names) and "se" in map(role, names)


def widen(table: Table) -> Table:
    """One column for each model, in which every number keeps its role."""
    if not is_long(table):
        return table
    names = {at: names[-1] for at, names in table.columns.items()}
    estimate = next(at for at in names if key(names[at]) == "estimate")
    if any(at != estimate and not role(names[at]) for at in names):
        return table
    models: dict[str, int] = {}
    entries: list[Entry] = []
    for entry in table.entries:
        at = models.setdefault(entry.section or "estimate", len(models) + 1)
        wide = next((e for e in entries if e.label == entry.label and at not in e.cells), None)
        if not wide:
            entries.append(wide := Entry(entry.label, ""))
        slots: list[Content | None] = [*(entry.cells.get(estimate) or [None])]
        for other, cells in entry.cells.items():
            if other != estimate:
                slots += [replace(cell, role=role(names[other])) for cell in cells if cell]
        wide.cells[at] = slots
    return table._replace(columns={at: [name] for name, at in models.items()}, entries=entries)
