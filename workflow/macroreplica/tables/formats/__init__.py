"""Knowing a table's format by its content. Nothing in a file is executed or followed."""

import re
from collections.abc import Callable
from functools import partial

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.sheets import Sheet, read_sheets
from macroreplica.series.text import Row, decode, read_content
from macroreplica.tables.formats import aligned, latex, markup, word
from macroreplica.tables.formats.grid import MAX_DOCUMENT, MAX_TEXT, Unreadable

_TEXT_FORMATS: list[tuple[str, Callable[[str], object], Callable[[str], list[list[Row]]]]] = [
    ("RTF", re.compile(r"\s*\{\\rtf").match, word.read_rtf),
    ("XML workbook", re.compile(r"<(\w+:)?Workbook\b").search, markup.read_workbook),
    ("LaTeX", latex.recognise, latex.read),
    ("HTML", re.compile(r"<(table|html)[\s>]", re.IGNORECASE).search, markup.read_html),
    ("Markdown", aligned.MARKDOWN_RULE.search, aligned.read_markdown),
    ("fixed-width text", aligned.is_fixed_width, aligned.read_fixed_width),
]


def read_tables(path: PathLike, page: int | None, *, as_shown: bool) -> list[Sheet]:
    """Every table of a file, or of one page of a PDF."""
    content = read_content(path)
    read: Callable[[], list[list[Row]]]
    if content.startswith(b"%PDF"):
        form, limit, read = "PDF", MAX_DOCUMENT, partial(aligned.read_pdf, content, page)
    elif page is not None:
        raise InputError(f"{path}: not a PDF, so it has no page {page}")
    elif content.startswith(b"PK\x03\x04") and b"word/document.xml" in content:
        form, limit, read = "docx", MAX_DOCUMENT, partial(word.read_docx, content)
    elif content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return read_sheets(path, as_shown=as_shown)
    else:
        text = re.sub(r"\r\n?", "\n", decode(path, content)[0])
        known = next((entry for entry in _TEXT_FORMATS if entry[1](text[:MAX_TEXT])), None)
        if not known:
            return read_sheets(path, as_shown=as_shown)
        form, limit, read = known[0], MAX_TEXT, partial(known[2], text)
    try:
        if len(content) > limit:
            raise Unreadable(f"over the limit of {limit:,} bytes; save the table on its own")
        if not (tables := [rows for rows in read() if any(len(r.cells) > 1 for r in rows)]):
            raise Unreadable("no table was found")
    except Unreadable as error:
        raise InputError(f"{path}, read as {form}: {error}") from None
    return [Sheet(f"{path}, read as {form}", form, rows) for rows in tables]
