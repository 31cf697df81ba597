"""A table with row labels in its first column, as ``macroreplica diff`` reads it."""

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.numbers import DASHES, is_ambiguous, shown_marks
from macroreplica.series.options import listing
from macroreplica.series.sheets import Sheet, fold, read_sheets
from macroreplica.series.text import Row, check_width
from macroreplica.tables.header import body_start, headings, is_note, numeric_cells
from macroreplica.tables.journal import Figure, figures, is_blank

_ERROR_ROW = re.compile(r"\(?(s\.?e\.?|std?\.?err(or)?\.?|standarderrors?)\)?")


def key(label: str) -> str:
    """A label without regard to case, spacing, underscores, kind of dash or a final colon."""
    return re.sub(r"[\s_]|:$", "", fold(label).translate(DASHES))


@dataclass
class Content:
    """One number, or a cell that is text."""

    line: int
    text: str
    figure: Figure | None


@dataclass
class Entry:
    """A labelled row with the unlabelled rows beneath it.

    ``cells`` lists each column's numbers: the estimate, or None, and then those that go with it.
    """

    label: str
    section: str
    cells: dict[int, list[Content | None]] = field(default_factory=dict)


class Table(NamedTuple):
    """``columns`` gives each column's headings, from the top."""

    place: str
    form: str
    columns: dict[int, list[str]]
    entries: list[Entry]


def _add(entry: Entry, row: Row, columns: dict[int, list[str]], beneath: bool) -> None:
    """A column without a heading, like a row without a label, continues the one before it."""
    owner = 0
    for at, cell in enumerate(row.cells):
        owner = at if at in columns else owner
        if not at or is_blank(cell) or not cell.strip("*"):
            continue
        text = " ".join(cell.split())
        slots = entry.cells.setdefault(owner, [None] if beneath or owner != at else [])
        slots += [Content(row.line, text, f) for f in figures(cell)] or [
            Content(row.line, text, None)
        ]


def _entries(sheet: Sheet, body: list[Row], columns: dict[int, list[str]]) -> list[Entry]:
    entries: list[Entry] = []
    counts, section = Counter(key(row.cells[0]) for row in body), ""
    for i, row in enumerate(body):
        label = " ".join(row.cells[0].split())
        if label and not any(row.cells[1:]) and (i + 1 == len(body) or body[i + 1].cells[0]):
            section = label
            continue
        errors = _ERROR_ROW.fullmatch(key(label)) and (
            counts[key(label)] > 1 or any(cell.startswith("(") for cell in row.cells)
        )
        beneath = bool(entries) and (not label or bool(errors))
        if not label and not numeric_cells(row) and sum(map(bool, row.cells)) == 1 < len(columns):
            section = next(filter(None, row.cells))  # a panel's title, set over the numbers
            continue
        if not beneath:
            entries.append(Entry(label, section))
        _add(entries[-1], row, columns, beneath)
        if 0 in entries[-1].cells:
            raise sheet.error(row.line, "a second column of labels, or a column without a heading")
    return entries


def _contents(entries: list[Entry]) -> list[Content]:
    return [slot for entry in entries for slots in entry.cells.values() for slot in slots if slot]


def _decimal(sheet: Sheet, entries: list[Entry], flag: str) -> str:
    """The mark for numbers like 1,053: the one that all the table's other numbers show."""
    numbers = [(c.line, c.figure.text) for c in _contents(entries) if c.figure]
    if len(marks := shown_marks(text for _, text in numbers)) == 1:
        return next(iter(marks))
    for line, text in numbers:
        if ("," in text or sheet.delimiter != ",") and is_ambiguous(text):
            doubt = "may hold a decimal mark or a thousands separator"
            raise sheet.error(line, f"{text!r} {doubt}; add {flag} . or {flag} ,")
    return "."


def read_labelled(path: PathLike, decimal: str | None, *, published: bool) -> Table:
    """Read one table. A published workbook's numbers are taken with the digits that it shows."""
    sheet, *others = read_sheets(path, as_shown=published)
    if others:
        names = listing([sheet.name, *(other.name for other in others)])
        raise InputError(f"{path}: has the sheets {names}; save the one to compare on its own")
    margin = min(next(at for at, cell in enumerate(row.cells) if cell) for row in sheet.rows)
    rows = [Row(row.line, row.cells[margin:]) for row in sheet.rows]
    start = body_start(path, rows)
    body = [row for row in rows[start:] if not is_note(row)]
    width = max((len(row.cells) for row in rows[:start] if any(row.cells[1:])), default=0)
    for row in body:
        if width and numeric_cells(row):
            check_width(path, row, width, sheet.delimiter)
    columns = headings(rows[:start], width or max(len(row.cells) for row in body))
    entries = _entries(sheet, body, columns)
    mark = decimal or _decimal(sheet, entries, "--decimal" if published else "--computed-decimal")
    for content in _contents(entries):
        content.figure = content.figure and content.figure._replace(decimal=mark)
    return Table(sheet.place, sheet.form, columns, entries)
