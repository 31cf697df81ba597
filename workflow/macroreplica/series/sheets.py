"""Any file, whatever its format, as rows of text."""

import csv
import io
import re
import unicodedata
from dataclasses import replace
from typing import NamedTuple

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.archives import GZIP, ZIP, gunzip, members
from macroreplica.series.options import Options, listing
from macroreplica.series.programs import GRETL, STATA, read_gretl, read_stata
from macroreplica.series.spaced import is_spaced, split_spaced
from macroreplica.series.text import EVIEWS, Row, decode, read_content, split
from macroreplica.series.workbook import XLS, read_workbook

# In order of preference: a comma is often part of a number, and the others never are.
DELIMITERS = {"\t": "tab", ";": "semicolon", "|": "bar", ",": "comma"}
# How a note starts. "#N/A" and "*1995" are no notes.
NOTE = re.compile(
    r"#(?![A-Z/0]+[!?]?$)|[*†]+(?![*†\d])"
    r"|(?i:(sources?|notes?|fuentes?|notas?|fontes?|quelle)\s*([:.]|$)|last updated)"
)
_NUMERIC = re.compile(r"[^\w;\t|]{0,4}\d(?!.*,\s*[a-zA-Z])[^;\t|]*")


class Sheet(NamedTuple):
    """``place`` starts a message about it; ``form`` says how it was saved.

    A file in an archive that cannot be read has a ``fault`` and no rows.
    """

    place: str
    form: str
    rows: list[Row]
    delimiter: str = ""
    name: str = ""
    fault: str = ""

    def error(self, line: int, message: str) -> InputError:
        return InputError(f"{self.place}, line {line}: {message}")


def fold(label: str) -> str:
    """A label without regard to letter case, spacing or the way that its accents are encoded."""
    return " ".join(unicodedata.normalize("NFKC", label).casefold().split())


def plain(label: str) -> str:
    """The same, and without accents."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", fold(label)))


def _delimiter(text: str, spaces: bool) -> str:
    """The preferred delimiter among those that set a number apart on many of the first lines."""
    lines = [line[:2000] for line in text[:500_000].splitlines()[:300]]

    def score(delimiter: str, lines: list[str]) -> int:
        rows = (next(csv.reader([line], delimiter=delimiter)) for line in lines)
        return sum(len(row) > 1 and any(_NUMERIC.fullmatch(c.strip()) for c in row) for row in rows)

    # Tabs between numbers are the delimiter, unless runs of spaces part numbers too.
    spaced = {
        line
        for line in lines
        if spaces and ("\t" not in line or re.search(r"\d  +-?\d", line)) and is_spaced(line)
    }
    rest = [line for line in lines if line not in spaced]
    if spaced and len(lines) - len(rest) > 2 * max(score(d, rest) for d in DELIMITERS):
        return " "
    scores = {delimiter: score(delimiter, lines) for delimiter in DELIMITERS}
    if not any(scores.values()):
        return max(reversed(DELIMITERS), key="".join(lines).count)
    return next(d for d in DELIMITERS if 2 * scores[d] > max(scores.values()))


def _delimited(path: PathLike, content: bytes, options: Options, spaces: bool) -> Sheet:
    text, encoding = decode(path, content, options.encoding)
    if options.skipped:  # before anything in those lines can mislead
        lines = enumerate(io.StringIO(text, newline=None), 1)
        text = "".join("\n" if options.skips(number) else line for number, line in lines)
    if re.match(r"\s*(<[?!a-zA-Z]|\{\s*\"|\[\s*[{\[])", text):
        raise InputError(f"{path}: HTML, XML or JSON, not a table; save it as CSV or xlsx")
    if '="' in text:  # ="0.10" stops a spreadsheet from converting the cell
        text = re.sub(r'(?<![^,;\t\r\n])="', '"', text)
    if declared := re.match(r'"?sep=([,;\t|])"?', text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _delimiter(text, spaces)
    if delimiter == " ":
        return Sheet(str(path), f"space-separated, {encoding}", split_spaced(path, text), " ")
    form = f"{DELIMITERS[delimiter]}-separated, {encoding}"
    return Sheet(str(path), form, split(path, text, delimiter), delimiter)


def _file(
    path: PathLike, content: bytes, options: Options, as_shown: bool, spaces: bool
) -> list[Sheet]:
    if content.startswith(GZIP):
        content = gunzip(path, content)
    if content.startswith((ZIP, XLS)):
        return [
            Sheet(f"{path}, sheet {name}", f"workbook, sheet {name}", rows, name=name)
            for name, rows in read_workbook(path, content, options.sheet, as_shown).items()
        ]
    if options.sheet is not None:
        raise InputError(f"{path}: not a workbook, so it has no sheet {options.sheet}")
    if STATA.match(content):
        return [Sheet(str(path), "Stata file", read_stata(path, content))]
    if GRETL.match(content):
        return [Sheet(str(path), "gretl file", read_gretl(path, content))]
    if str(path).lower().endswith(".wf2"):  # JSON, with no mark of its own
        raise InputError(f"{path}: {EVIEWS}")
    return [_delimited(path, content, options, spaces)]


def _archived(
    path: PathLike, files: dict[str, bytes], options: Options, as_shown: bool, spaces: bool
) -> list[Sheet]:
    """A file in an archive is a sheet of its name, and a workbook's sheet is ``FILE/SHEET``."""
    sheets = []
    for name, content in files.items():
        inner = options.sheet
        if f"{inner}/".lower().startswith(f"{name}/".lower()):
            inner = str(inner)[len(name) + 1 :] or None
        elif inner is not None and len(files) > 1:
            raise InputError(f"{path}: no file {inner}; found {listing(list(files))}")
        place = f"{path}, file {name}"
        try:
            found = _file(place, content, replace(options, sheet=inner), as_shown, spaces)
        except InputError as error:
            if len(files) == 1:
                raise
            found = [Sheet(place, "", [], fault=str(error))]
        for sheet in found:
            full = f"{name}/{sheet.name}" if sheet.name else name
            sheets.append(sheet._replace(name=full, form=f"{name} in a zip file; {sheet.form}"))
    return sheets


def sheets_of(
    path: PathLike, options: Options, *, as_shown: bool = False, spaces: bool = True
) -> list[Sheet]:
    """The file's one table, or a workbook's or an archive's that are visible and not empty.

    The content decides which it is, not the file's name.
    """
    content = read_content(path)
    files = members(path, content, str(options.sheet)) if content.startswith(ZIP) else None
    if files is None:
        sheets = _file(path, content, options, as_shown, spaces)
    else:
        sheets = _archived(path, files, options, as_shown, spaces)
    if options.skipped:
        sheets = [s._replace(rows=[r for r in s.rows if not options.skips(r.line)]) for s in sheets]
    if not any(sheet.rows for sheet in sheets):
        empty = f"{path}: the {'file' if options.sheet is None else 'sheet'} is empty"
        raise InputError(next((sheet.fault for sheet in sheets if sheet.fault), empty))
    return [sheet for sheet in sheets if sheet.rows or sheet.fault]


def read_sheets(
    path: PathLike,
    sheet: str | int | None = None,
    encoding: str | None = None,
    *,
    as_shown: bool = False,
) -> list[Sheet]:
    """The same for printed tables, in which spaces do not separate cells."""
    options = Options(sheet=sheet, encoding=encoding)
    return [one for one in sheets_of(path, options, as_shown=as_shown, spaces=False) if one.rows]
