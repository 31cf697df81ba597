"""Delimited text as editors and spreadsheets save it."""

import codecs
import csv
import io
import itertools
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.options import MAX_BYTES, MAX_CELLS, MAX_LINES

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark it starts with
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
EVIEWS = "an EViews workfile; in EViews, save its series as CSV or xlsx"
_OTHER_FORMATS = {
    b"\x1f\x8b": "a gzip archive; unpack it first",
    b"\xd0\xcf\x11\xe0": "an old or encrypted workbook; save the sheet as CSV or xlsx",
    b"New MicroTSP Workfile": EVIEWS,
    b"EViews File": EVIEWS,
    b"%PDF": "a PDF document; copy the table into a CSV file",
}
_INVISIBLE = re.compile("[\x01-\x08\x0e-\x1f\x7f\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_END = "\x01"
_FIGURE = re.compile(r'[ "]*[-+]?[\d.,]*\d[ "]*')


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, position: int) -> str:
        return self.cells[position] if position < len(self.cells) else ""


class Grid(NamedTuple):
    """What is above the header, the header in lower case, and the rows that are not empty."""

    preamble: list[Row]
    header: Row
    rows: list[Row]
    delimiter: str


def read_content(path: PathLike) -> bytes:
    """A file's bytes, without reading past the limit."""
    try:
        with Path(path).open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None
    if len(content) > MAX_BYTES:
        raise InputError(f"{path}: over the limit of {MAX_BYTES:,} bytes; save the part you need")
    return content


def _marked_encoding(content: bytes) -> str | None:
    """What a byte-order mark says or, for UTF-16 without one, the zero in every other byte."""
    for mark, name in _MARKS.items():
        if content.startswith(mark):
            return name
    even, odd = content[:2000:2], content[1:2000:2]
    for zeros, others, name in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > 0.7 * len(zeros) and others.count(0) < 0.1 * len(others):
            return name
    return None


def decode(path: PathLike, content: bytes, encoding: str | None = None) -> tuple[str, str]:
    """Return the text and its encoding: as given or marked, or else UTF-8, or Windows-1252."""
    for start, advice in _OTHER_FORMATS.items():
        if content.startswith(start):
            raise InputError(f"{path}: {advice}")
    known = encoding or _marked_encoding(content)
    try:
        text, name = content.decode(known or "utf-8"), known or "utf-8"
    except LookupError:
        raise InputError(f"{path}: no encoding is named {encoding!r}") from None
    except UnicodeError:
        if known:
            raise InputError(f"{path}: not valid {known} text") from None
        text, name = content.decode("cp1252", errors="replace"), "windows-1252"
    if "\0" in text:
        raise InputError(f"{path}: not a text file; if it is a workbook, save the sheet as CSV")
    return _INVISIBLE.sub("", text), name


def check_size(path: PathLike, text: str, cells: int) -> None:
    if max(text.count("\n"), text.count("\r")) > MAX_LINES or cells > MAX_CELLS:
        raise InputError(f"{path}: over the limit of {MAX_LINES:,} lines or {MAX_CELLS:,} cells")


def _holds_rows(lines: list[str], delimiter: str, width: int) -> bool:
    """Does text within quotes look like rows of data, at least ``width`` cells wide?"""
    rows = (line.split(delimiter) for line in lines)
    return any(len(row) >= width and any(map(_FIGURE.fullmatch, row)) for row in rows)


def split(path: PathLike, text: str, delimiter: str) -> list[Row]:
    """The rows that are not empty, each with the line on which it starts."""
    check_size(path, text, text.count(delimiter))
    # The reader takes an open quote to the end of the text, and so swallows this last line.
    lines = itertools.chain(io.StringIO(text, newline=""), [_END])
    rows, line = [], 1
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            if any(cells := list(map(str.strip, cells))):
                rows.append(Row(line, cells))
            if reader.line_num > line and any(cells[1:]) and not cells[-1].endswith(_END):
                quoted = [later for cell in cells for later in cell.splitlines()[1:]]
                if _holds_rows(quoted, delimiter, len(cells)):
                    raise InputError(f"{path}, line {line}: a quote runs on over rows of data")
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(f"{path}, line {line}: a cell is too long; is a quote open?") from None
    *rows, last = rows
    # In a footer, an open quote does no harm.
    rest = delimiter.join(last.cells).removesuffix(_END).splitlines()
    if last.cells != [_END] and (not rows or _holds_rows(rest, delimiter, 2)):
        raise InputError(f"{path}, line {last.line}: a quote is never closed")
    return rows


def read_grid(path: PathLike, columns: Sequence[str]) -> Grid:
    """Split a file at its header: the first line that names all ``columns``, in any case."""
    text, _ = decode(path, read_content(path))
    wanted = {name.strip().casefold() for name in columns}
    nearest: list[str] = []
    for delimiter in ",;\t":
        rows = split(path, text, delimiter)
        for i, row in enumerate(rows):
            names = [cell.casefold() for cell in row.cells]
            if wanted <= set(names):
                grid = Grid(rows[:i], Row(row.line, names), rows[i + 1 :], delimiter)
                _check_shape(path, grid, wanted)
                return grid
            if _closeness(row.cells, wanted) > _closeness(nearest, wanted):
                nearest = row.cells
    if not nearest:
        raise InputError(f"{path}: the file is empty")
    absent = [name for name in columns if name.casefold() not in map(str.casefold, nearest)]
    raise InputError(f"{path}: no column {', '.join(absent)}; found {', '.join(nearest[:20])}")


def _closeness(cells: list[str], wanted: set[str]) -> tuple[int, int, bool]:
    """How much a row looks like the header, for the error message."""
    words = sum(cell[:1].isalpha() for cell in cells)
    return len(wanted.intersection(map(str.casefold, cells))), words, bool(cells)


def _check_shape(path: PathLike, grid: Grid, wanted: set[str]) -> None:
    names = grid.header.cells
    for name in sorted(wanted):
        if names.count(name) > 1:
            raise InputError(f"{path}, line {grid.header.line}: two columns are named {name}")
    for row in grid.rows:
        check_width(path, row, len(names), grid.delimiter)


def check_width(path: PathLike, row: Row, width: int, delimiter: str) -> None:
    """In delimited text, a cell beyond the header means that the others may have shifted."""
    if delimiter and any(row.cells[width:]):
        raise InputError(
            f"{path}, line {row.line}: {len(row.cells)} cells under {width} headings; "
            f"a cell that holds {delimiter!r} must be in quotes"
        )
