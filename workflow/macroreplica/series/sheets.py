"""Any file, delimited or workbook, as rows of text."""

import csv
import re
import unicodedata
from typing import NamedTuple

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.text import Row, decode, read_content, split
from macroreplica.series.workbook import read_workbook

# In order of preference: a comma is often part of a number, and the others never are.
DELIMITERS = {"\t": "tab", ";": "semicolon", "|": "bar", ",": "comma"}
# How a note starts. "#N/A" and "*1995" are no notes.
NOTE = re.compile(
    r"#(?![A-Z/0]+[!?]?$)|[*†]+(?![*†\d])"
    r"|(?i:(sources?|notes?|fuentes?|notas?|fontes?|quelle)\s*([:.]|$)|last updated)"
)
_NUMERIC = re.compile(r"[^\w;\t|]{0,4}\d(?!.*,\s*[a-zA-Z])[^;\t|]*")


class Sheet(NamedTuple):
    """``place`` starts a message about it; ``form`` says how it was saved."""

    place: str
    form: str
    rows: list[Row]
    delimiter: str = ""
    name: str = ""

    def error(self, line: int, message: str) -> InputError:
        return InputError(f"{self.place}, line {line}: {message}")


def fold(label: str) -> str:
    """A label without regard to letter case, spacing or the way that its accents are encoded."""
    return " ".join(unicodedata.normalize("NFKC", label).casefold().split())


def plain(label: str) -> str:
    """The same, and without accents."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", fold(label)))


def _delimiter(text: str) -> str:
    """The preferred delimiter among those that set a number apart on many of the first lines."""
    lines = [line[:2000] for line in text[:500_000].splitlines()[:300]]

    def score(delimiter: str) -> int:
        rows = (next(csv.reader([line], delimiter=delimiter)) for line in lines)
        return sum(len(row) > 1 and any(_NUMERIC.fullmatch(c.strip()) for c in row) for row in rows)

    scores = {delimiter: score(delimiter) for delimiter in DELIMITERS}
    if not any(scores.values()):
        return max(reversed(DELIMITERS), key="".join(lines).count)
    return next(d for d in DELIMITERS if 2 * scores[d] > max(scores.values()))


def _delimited(path: PathLike, content: bytes, encoding: str | None) -> Sheet:
    text, encoding = decode(path, content, encoding)
    if re.match(r"\s*(<[?!a-zA-Z]|\{\s*\"|\[\s*[{\[])", text):
        raise InputError(f"{path}: HTML, XML or JSON, not a table; save it as CSV or xlsx")
    if '="' in text:  # ="0.10" stops a spreadsheet from converting the cell
        text = re.sub(r'(?<![^,;\t\r\n])="', '"', text)
    if declared := re.match(r'"?sep=([,;\t|])"?', text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _delimiter(text)
    form = f"{DELIMITERS[delimiter]}-separated, {encoding}"
    return Sheet(str(path), form, split(path, text, delimiter), delimiter)


def read_sheets(
    path: PathLike,
    sheet: str | int | None = None,
    encoding: str | None = None,
    *,
    as_shown: bool = False,
) -> list[Sheet]:
    """The file's one table, or the sheets of a workbook that are visible and not empty.

    The content decides which it is, not the file's name.
    """
    content = read_content(path)
    if content.startswith(b"PK\x03\x04"):
        sheets = [
            Sheet(f"{path}, sheet {name}", f"workbook, sheet {name}", rows, name=name)
            for name, rows in read_workbook(path, content, sheet, as_shown).items()
        ]
    elif sheet is not None:
        raise InputError(f"{path}: not a workbook, so it has no sheet {sheet}")
    else:
        sheets = [_delimited(path, content, encoding)]
    if not (sheets := [found for found in sheets if found.rows]):
        raise InputError(f"{path}: the {'file' if sheet is None else 'sheet'} is empty")
    return sheets
