"""Text whose columns are set apart by spaces."""

import bisect
import itertools
import re
from typing import TypeAlias

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.numbers import is_missing
from macroreplica.series.options import remedy
from macroreplica.series.text import Row, check_size

Span: TypeAlias = tuple[int, int]
_WORD = re.compile(r'"[^"]*"|\S+')
_PHRASE = re.compile(r'"[^"]*"|\S+(?: \S+)*')
# In a row of data, words that one space separates are one label.
_CELL = re.compile(r'"[^"]*"|(?!NA\b|NaN\b)[^\W\d]\S*(?: (?!NA\b|NaN\b)[^\W\d]\S*)*|\S+')
_FIGURE = re.compile(r'"?[-+\u2212$]?\.?\d(?:[\w.,:/%+-]*[\w.%*])?"?|[QM]\d\d?')


def is_spaced(line: str) -> bool:
    """Does the line look like a row of data, with only spaces between its cells?"""
    if re.search(r"[;|]|^\s*#", line) or ("," in line and "  " not in line.strip()):
        return False
    cells = _CELL.findall(line)
    figures = [bool(_FIGURE.fullmatch(cell)) or is_missing(cell) for cell in cells]
    return 2 * sum(figures) >= max(len(cells), 3) and any(map(str.isdigit, line))


def _columns(rows: list[list[re.Match[str]]]) -> list[Span]:
    """The stretches between gaps that run through every row; none if the rows are not aligned."""
    columns: list[Span] = []
    for start, end in sorted({cell.span() for row in rows for cell in row}):
        if columns and start < columns[-1][1]:
            start, end = columns[-1][0], max(end, columns.pop()[1])
        columns.append((start, end))
    starts = [start for start, _ in columns]
    apart = (len({bisect.bisect(starts, c.start()) for c in row}) == len(row) for row in rows)
    return columns if all(apart) else []


def _placed(found: list[re.Match[str]], columns: list[Span]) -> list[str]:
    """Each piece of text in the column that it overlaps most, or is nearest to."""
    cells = [""] * len(columns)
    for piece in found:
        overlaps = [min(end, piece.end()) - max(start, piece.start()) for start, end in columns]
        at = overlaps.index(max(overlaps))
        cells[at] = f"{cells[at]} {piece[0]}".strip()
    return cells


def _headings(line: str, width: int, columns: list[Span]) -> list[str]:
    line = re.sub(r"^(\s*)#", r"\1 ", line)
    phrases, words = _PHRASE.findall(line), _WORD.findall(line)
    for cells in (phrases, words):
        if len(cells) == width:
            return cells
    if len(words) == width - 1 and (not columns or len(phrases) == 1):  # R heads no row names
        return ["", *words]
    return _placed(list(_WORD.finditer(line)), columns) if columns else [line.strip()]


def split_spaced(path: PathLike, text: str) -> list[Row]:
    """Rows of data and the headings just above them are cut up; any other line is one cell."""
    check_size(path, text, len(text.split()))
    lines = {
        number: line.expandtabs()
        for number, line in enumerate(re.split(r"\r\n?|\n", text), 1)
        if line.strip(" \t\f-=_")
    }
    data = {n: list(_CELL.finditer(line)) for n, line in lines.items() if is_spaced(line)}
    # A title may hold figures too: the longest run of such lines shows the columns.
    runs = [list(run) for within, run in itertools.groupby(lines, data.__contains__) if within]
    run = max(reversed(runs), key=len, default=[])
    counts = {len(data[n]) for n in run}
    width, columns = max(counts, default=1), _columns([data[n] for n in run])
    first = min((r[0] for r in runs if r is run or {len(data[n]) for n in r} == {width}), default=0)
    last, above = max(data, default=0), [n for n in lines if n < first]
    if len(counts) == 1 and len(columns) > width:  # ragged rows, or a gap in each
        words = list(_WORD.finditer(lines[above[-1]])) if above else []
        columns = columns if all(_placed(words, columns)[1:]) else []
    width = len(columns) or width
    rows = []
    for n, line in lines.items():
        if n in above[-1:] or (n in above[-3:] and n + 1 in lines and "  " in line.strip()):
            cells = _headings(line, width, columns)
        elif n < first or (n not in data and not re.match(r"\s*\d|[^#].*  -?\d", line)):
            cells = [line.strip()]
        elif len(found := data.get(n) or list(_CELL.finditer(line))) >= width:
            cells = [cell[0] for cell in found]
        elif columns:
            cells = _placed(found, columns)
        elif n >= last:
            cells = [cell[0] for cell in found]
        else:
            raise InputError(
                f"{path}, line {n}: {len(found)} cells where other lines have {width}, and the "
                f"columns are not aligned; write NA for a missing value, or {remedy('skip', n)}"
            )
        rows.append(Row(n, [cell.strip('"') for cell in cells]))
    return [row for row in rows if any(row.cells)]
