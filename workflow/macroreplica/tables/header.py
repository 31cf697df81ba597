"""Telling a printed table's titles, headings and notes from its data."""

import re

from macroreplica.runtime.errors import InputError
from macroreplica.series.sheets import NOTE
from macroreplica.series.text import Row
from macroreplica.tables.formats.grid import Covered
from macroreplica.tables.journal import figures

_LEGEND = re.compile(r"\* ?p ?<|in (parenthes|brackets)|^ *Signif\. codes", re.IGNORECASE)
_TITLE = re.compile(r"(table|tabla|cuadro|tabela|tableau) \w", re.IGNORECASE)


def numeric_cells(row: Row) -> list[int]:
    return [at for at, cell in enumerate(row.cells) if at and figures(cell)]


def is_note(row: Row) -> bool:
    """A row labelled "# of firms" starts like a note, but has numbers."""
    label = row.cells[0]
    if NOTE.match(label):
        return label[0].isalpha() or not numeric_cells(row)
    return not numeric_cells(row) and bool(_LEGEND.search(" ".join(row.cells)))


def is_title(row: Row) -> bool:
    """A title, even one that was cut at its commas."""
    return not any(row.cells[1:]) or bool(_TITLE.match(row.cells[0]))


def _is_data(row: Row, above: list[Row]) -> bool:
    """Has the row numbers that are not headings like (1), 1995 or 5%?"""
    if is_note(row) or not (numeric := numeric_cells(row)):
        return False
    cells = [row.cells[at] for at in numeric]
    if cells == [f"({n})" for n in range(1, len(cells) + 1)]:
        return False
    headed = any(
        2 * sum(bool(other.cell(at)) for at in numeric) > len(numeric) and not is_title(other)
        for other in above
    )
    measured = not all(re.fullmatch(r"\(?\d+\)?|[\d.,]+ ?%", cell) for cell in cells)
    return (headed or measured) if row.cells[0] else (headed and measured)


def body_start(path: str, rows: list[Row]) -> int:
    """The first row of data, or the labelled rows of text between it and a complete header."""
    start = next((i for i, row in enumerate(rows) if _is_data(row, rows[max(0, i - 9) : i])), None)
    if start is None:
        raise InputError(
            f"{path}: no row has both a label in the first column and a number under a heading"
        )
    numeric = numeric_cells(rows[start])
    complete = (
        i
        for i, row in enumerate(rows[:start])
        if all(map(row.cell, numeric)) and not is_title(row) and not is_note(row)
    )
    header = next(complete, start)
    if header + 1 < start and numeric_cells(rows[header]) and any(rows[header + 1].cells[1:]):
        header += 1  # the columns' names, under their numbers
    while start - 1 > header and rows[start - 1].cells[0] and not numeric_cells(rows[start - 1]):
        start -= 1
    return start


def headings(above: list[Row], width: int) -> dict[int, list[str]]:
    """Each column's headings. One in an upper row also covers the empty cells to its right."""
    rows = [
        Row(row.line, [c.by if isinstance(c, Covered) else c for c in row.cells])
        for row in above
        if any(row.cells[1:]) and not is_note(row)
    ]
    if not rows:
        return {at: [f"column {at + 1}"] for at in range(1, width)}
    rows = [row for row in rows if not is_title(row)] or rows
    fullest = max(sum(map(bool, row.cells[1:])) for row in rows)
    rows = [r for r in rows if not r.cells[0] or sum(map(bool, r.cells[1:])) == fullest]
    columns: dict[int, list[str]] = {
        at: [] for at in range(1, width) if any(row.cell(at) for row in rows)
    }
    for row in rows:
        text = ""
        for at, names in columns.items():
            text = " ".join(row.cell(at).split()) or ("" if row is rows[-1] else text)
            names += [text] if text else []
    return columns
