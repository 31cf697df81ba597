"""A word processor's tables: RTF and docx. Their lines are the rows' numbers."""

import io
import re
import zipfile
from typing import Any

from macroreplica.series.text import Row
from macroreplica.tables.formats.grid import MAX_DOCUMENT, Unreadable, check_nesting, grid, note

_RTF = re.compile(r"\\([a-z]+)(-?\d{1,9})? ?|\\'([0-9a-fA-F]{2})|\\(.)|([{}])|([^\\{}\n])", re.S)
_HIDDEN = {"fonttbl", "colortbl", "stylesheet", "info", "pict", "object", "header", "footer"}
_WORDS = {"par": " ", "line": " ", "tab": " ", "endash": "-", "emdash": "-", "super": "^"}


def _spanned(rows: list[tuple[list[str], list[int]]]) -> list[Row]:
    """A cell spans the columns of the fullest row whose right edges it reaches."""
    edges = max((rights for _, rights in rows), key=len, default=[])
    laid = []
    for cells, rights in rows:
        spans = [1] * len(cells)
        if len(cells) == len(rights) < len(edges) and set(rights) <= set(edges):
            ends = [edges.index(right) + 1 for right in rights]
            spans = [end - start for start, end in zip([0, *ends], ends, strict=False)]
        texts = (re.sub(r"\^(?![-\d])", "", cell) for cell in cells)
        laid.append(list(zip(texts, spans, strict=True)))
    return grid(enumerate(laid, 1))


def read_rtf(source: str) -> list[list[Row]]:
    tables: list[list[Row]] = []
    rows: list[tuple[list[str], list[int]]] = []
    cells: list[str] = []
    rights: list[int] = []
    text, hidden, skip, width, inside = "", [False], 0, 1, False
    for token in _RTF.finditer(source):
        word, number, code, symbol, brace, character = token.groups()
        if brace:
            hidden = [*hidden, hidden[-1]] if brace == "{" else hidden[:-1] or [False]
            check_nesting(len(hidden))
        elif hidden[-1] or word in _HIDDEN or symbol == "*":
            hidden[-1] = True
        elif skip and (code or character):  # what stands in for a Unicode character
            skip -= 1
        elif word in ("trowd", "intbl"):
            if not inside and rows and text.strip():
                tables.append(_spanned(rows) + note(len(rows) + 1, text.replace("^", "")))
                rows = []
            text, inside = text if inside else "", True
            rights = [] if word == "trowd" else rights
        elif word == "cellx":
            rights.append(int(number or 0))
        elif word == "cell":
            cells.append(text)
            text = ""
        elif word == "row":
            rows.append((cells, rights))
            cells, inside = [], False
        elif word == "uc":
            width = max(0, int(number or 0))
        elif word == "u":
            text, skip = text + chr(int(number or 0) % 65536), width
        elif code:
            text += bytes.fromhex(code).decode("cp1252", errors="replace")
        elif symbol:
            text += {"~": " ", "_": "-", "-": "", "\n": " "}.get(symbol, symbol)
        else:
            text += character or _WORDS.get(word, "")
    if cells or inside:
        raise Unreadable("a row has no end")
    return [*tables, _spanned(rows) + note(len(rows) + 1, text.replace("^", ""))]


def _docx_text(element: Any) -> str:
    text = ""
    for part in element.iter("{*}p", "{*}t", "{*}br", "{*}noBreakHyphen", "{*}sym"):
        kind = part.tag.rpartition("}")[2]
        raised = part.getparent().find("{*}rPr/{*}vertAlign") is not None
        if kind == "t":
            text += "^" * (raised and (part.text or "").isdecimal()) + (part.text or "")
        else:
            text += {"noBreakHyphen": "-", "sym": "?"}.get(kind, " ")
    return text


def read_docx(content: bytes) -> list[list[Row]]:
    import docx

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(item.file_size for item in archive.infolist()) > MAX_DOCUMENT:
                raise Unreadable(f"over the limit of {MAX_DOCUMENT:,} bytes once unpacked")
        tables = []
        for table in docx.Document(io.BytesIO(content)).element.body.tbl_lst:
            rows = [
                [("", 1)] * min(row.grid_before, 1000)
                + [(_docx_text(cell), cell.grid_span) for cell in row.iter("{*}tc")]
                for row in table.tr_lst
            ]
            after = table.getnext()
            text = _docx_text(after) if after is not None and after.tag.endswith("}p") else ""
            tables.append(grid(enumerate(rows, 1)) + note(len(rows) + 1, text))
    except Unreadable:
        raise
    except Exception as error:  # zipfile, zlib, lxml and docx each have their own
        raise Unreadable(f"damaged: {error}") from None
    return tables
