"""A table with row labels in its first column, as ``macroreplica diff`` reads it."""

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.numbers import is_ambiguous, shown_marks
from macroreplica.series.options import listing
from macroreplica.series.sheets import Sheet
from macroreplica.series.text import Row, check_width
from macroreplica.tables.formats import read_tables
from macroreplica.tables.header import body_start, headings, is_note, is_title, numeric_cells
from macroreplica.tables.journal import Figure, figures, is_blank, named_role, stars
from macroreplica.tables.labels import key, role

_ERROR_ROW = re.compile(r"\(?(s\.?e\.?|std?\.?err(or)?\.?|standarderrors?)\)?")
_NUMBER = re.compile(r"(?<!\w)\d")
_PANEL = re.compile(r"panel \w+\b", re.IGNORECASE)
_STAR_LEVEL = re.compile(r"[*†+] ?(p ?[<≤] ?0?[.,]\d+|\d+ ?%)", re.IGNORECASE)


@dataclass
class Content:
    """One number, or a cell that is text."""

    line: int
    text: str
    figure: Figure | None
    role: str = ""  # "se", "t", "p", "low" or "high", where a label says so

    @property
    def stars(self) -> str:
        return stars(self.text)


@dataclass
class Entry:
    """A labelled row with the unlabelled rows beneath it.

    ``cells`` lists each column's numbers: the estimate, or None, and then those that go with it.
    """

    label: str
    section: str
    cells: dict[int, list[Content | None]] = field(default_factory=dict)
    alias: str = ""  # the variable's name, beside its label

    @property
    def names_errors(self) -> bool:
        return bool(_ERROR_ROW.fullmatch(key(self.label)))


class Table(NamedTuple):
    """``columns`` gives each column's headings, from the top."""

    place: str
    form: str
    columns: dict[int, list[str]]
    entries: list[Entry]
    notes: str = ""
    left_out: tuple[Content, ...] = ()  # text with numbers that belong to no row and column
    skipped: tuple[Content, ...] = ()  # titles and notes with numbers


def _add(entry: Entry, row: Row, columns: dict[int, list[str]], beneath: bool) -> None:
    """A column without a heading, like a row without a label, continues the one before it."""
    owner = 0
    for at, cell in enumerate(row.cells):
        owner = at if at in columns else owner
        if not at or is_blank(cell) or not cell.strip("*"):
            continue
        text = " ".join(cell.split())
        slots = entry.cells.setdefault(owner, [None] if beneath or owner != at else [])
        kind = named_role(text) or (role(row.cells[0]) if beneath else "")
        numbers = [Content(row.line, text, f, kind) for f in figures(cell)]
        slots += numbers or [Content(row.line, text, None)]


def _is_panel(row: Row, width: int) -> bool:
    text = [cell for cell in row.cells if cell]
    return len(text) == 1 < width and not re.match(r"\W*\d", text[0])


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
        if not label and not numeric_cells(row) and _is_panel(row, len(columns)):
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


def _pick(path: PathLike, sheets: list[Sheet], table: int | str | None) -> Sheet:
    names = [sheet.name or str(n) for n, sheet in enumerate(sheets, 1)]
    if table is None and len(sheets) == 1:
        return sheets[0]
    for choices in (names, [str(n + 1) for n in range(len(sheets))]):
        if str(table) in choices:
            return sheets[choices.index(str(table))]
    kind = "sheets" if sheets[0].name else f"{sheets[0].form} tables"
    raise InputError(
        f"{path}: has the {kind} {listing(names)}; choose one with --table or --computed-table"
    )


class _Model(str):
    """A model's name from broom's long form, as the title of a panel."""


def _labels_first(rows: list[Row]) -> tuple[list[Row], dict[int, str]]:
    """Put one column of labels in front. The names beside outreg2's labels are given by line."""
    header = [key(cell) for cell in rows[0].cells]
    if {"term", "estimate"} <= set(header) and ("model" in header or header[0] != "term"):
        term, model = header.index("term"), header.index("model") if "model" in header else None
        kept = [at for at, name in enumerate(header) if name and at not in (term, model)]
        moved: list[Row] = []
        for row in rows:
            if moved and model is not None:
                moved.append(Row(row.line, [_Model(row.cell(model))]))
            moved.append(Row(row.line, [row.cell(term), *map(row.cell, kept)]))
        return moved, {}
    if any([key(cell) for cell in row.cells[:2]] == ["variables", "labels"] for row in rows[:9]):
        names = {row.line: row.cells[0] for row in rows if row.cell(1)}
        return [Row(r.line, [r.cell(1) or r.cells[0], *r.cells[2:]]) for r in rows], names
    return rows, {}


def _looks_like_data(row: Row, text: str, below_header: bool, cut: bool) -> bool:
    """Is it a note with cells of numbers, or a line ending in one?"""
    if is_note(row):
        # Cut at its commas, a note may have a year or a page in a cell of its own.
        numbers = [row.cells[at] for at in numeric_cells(row)]
        return any("." in number or not cut for number in numbers) and "<" not in text
    last = text.split()[-1]
    measured = bool(re.search(r"\d[.,]\d", last)) and bool(figures(last))
    counted = below_header and bool(re.fullmatch(r"(?i)(n|obs\S*) \d+", text))
    alone = sum(map(bool, row.cells)) == 1
    return alone and (measured or counted) and not re.match(r"(?i)table|panel", text)


def _unread(
    rows: list[Row], entries: list[Entry], start: int, cut: bool
) -> tuple[tuple[Content, ...], tuple[Content, ...]]:
    """Every line with numbers that are not compared: those left out, and those only skipped."""
    # Rows may share a line, as in HTML without line breaks.
    used = {(content.line, content.text) for content in _contents(entries)}
    labels = {entry.label for entry in entries if entry.cells}
    read = {
        i
        for i, row in enumerate(rows)
        if not is_note(row) and any((row.line, " ".join(c.split())) in used for c in row.cells[1:])
    }
    end = max(read, default=start)
    left_out: list[Content] = []
    skipped: list[Content] = []
    for i, row in enumerate(rows):
        text = " ".join(" ".join(row.cells).split())
        if i in read or isinstance(row.cells[0], _Model) or not _NUMBER.search(text):
            continue
        inside = start <= i < end
        if any(row.cells[1:]) and not is_note(row):
            heading = i < start and not is_title(row)
            if heading or (i >= start and all(map(is_blank, row.cells[1:]))):
                continue
        elif inside and text in labels and not rows[i + 1].cells[0]:
            continue  # the label of the numbers beneath it
        stray = inside and not _PANEL.match(text) and _NUMBER.search(_STAR_LEVEL.sub("", text))
        lost = stray or _looks_like_data(row, text, i >= start, cut)
        (left_out if lost else skipped).append(Content(row.line, text, None))
    return tuple(left_out), tuple(skipped)


def read_labelled(
    path: PathLike,
    decimal: str | None = None,
    *,
    published: bool = True,
    table: int | str | None = None,
    page: int | None = None,
) -> Table:
    """Read one table: the only one, or the ``table`` of that name or number, counted from 1.

    A published workbook's numbers are taken with the digits that it shows.
    """
    sheet = _pick(path, read_tables(path, page, as_shown=published), table)
    notes = " ".join(
        " ".join(row.cells) for row in sheet.rows if is_note(row) or not any(row.cells[1:])
    )
    filled = [row for row in sheet.rows if not is_note(row)] or sheet.rows
    margin = min(next(at for at, cell in enumerate(row.cells) if cell) for row in filled)
    rows = [r if any(r.cells[:margin]) else Row(r.line, r.cells[margin:]) for r in sheet.rows]
    rows, aliases = _labels_first(rows)
    start = body_start(sheet.place + (f", {sheet.form}" if sheet.delimiter else ""), rows)
    body = [row for row in rows[start:] if not is_note(row)]
    width = max((len(row.cells) for row in rows[:start] if any(row.cells[1:])), default=0)
    for row in body:
        if width and numeric_cells(row):
            check_width(path, row, width, sheet.delimiter)
    columns = headings(rows[:start], width or max(len(row.cells) for row in body))
    entries = _entries(sheet, body, columns)
    mark = decimal or _decimal(sheet, entries, "--decimal" if published else "--computed-decimal")
    for entry in entries:
        for content in _contents([entry]):
            content.figure = content.figure and content.figure._replace(decimal=mark)
            entry.alias = entry.alias or aliases.get(content.line, "")
    left_out, skipped = _unread(rows, entries, start, cut=sheet.delimiter == ",")
    return Table(sheet.place, sheet.form, columns, entries, notes, left_out, skipped)
