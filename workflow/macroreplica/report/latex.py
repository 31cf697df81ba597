"""Tables for LaTeX. They need the packages booktabs and longtable."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from macroreplica.report.numbers import plain
from macroreplica.report.tex import escape
from macroreplica.runtime.files import PathLike

HEADER = r"% Needs \usepackage{booktabs,longtable}; made for a text width of 16 cm."
LINE = 106  # characters of small type in a line of 16 cm
GAP = 2  # the space between two columns, in characters
WRAP = 32  # a column of longer text is set as paragraphs of this width


def _row(cells: list[str]) -> str:
    signed = (re.sub(r"(?<!\S)-(?=[\d.∞])", "\N{MINUS SIGN}", cell) for cell in cells)
    return " & ".join(map(escape, signed)) + r" \\"


class _Column:
    """A column's headings, one for each level, and its cells as text."""

    def __init__(self, name: Any, values: pd.Series, levels: int) -> None:
        names = [plain(part) for part in (name if isinstance(name, tuple) else [name])]
        self.headings = [""] * (levels - len(names)) + names[-levels:]
        self.cells = [plain(value) for value in values]
        longest = max(map(len, [self.headings[-1], *self.cells]))
        self.width = min(longest, WRAP) + GAP
        numeric = all(re.match(r"[-\d∞]|$", cell) for cell in self.cells)
        self.format = rf"p{{{WRAP / 2:g}em}}" if longest > WRAP else "r" if numeric else "l"


def _groups(columns: list[_Column]) -> list[list[_Column]]:
    """Neighbours under one upper heading."""
    groups: list[list[_Column]] = []
    for column in columns:
        if groups and column.headings[:-1] == groups[-1][0].headings[:-1] != []:
            groups[-1].append(column)
        else:
            groups.append([column])
    return groups


def _width(columns: list[_Column]) -> int:
    return sum(
        max(sum(column.width for column in group), len(group[0].headings[0][:WRAP]) + GAP)
        for group in _groups(columns)
    )


def _panels(labels: list[_Column], columns: list[_Column]) -> Iterator[list[_Column]]:
    """Cut a table that is wider than the page into panels, each with the row labels."""
    panel: list[_Column] = []
    for group in _groups(columns):
        if panel and _width(labels + panel + group) > LINE:
            yield labels + panel
            panel = []
        panel += group
    yield labels + panel


def _head(columns: list[_Column]) -> list[str]:
    lines = [r"\toprule"]
    if len(columns[0].headings) > 1:
        spans, rules, first = [], "", 1
        for group in _groups(columns):
            heading = escape(" ".join(group[0].headings[:-1]).strip())
            spans.append(rf"\multicolumn{{{len(group)}}}{{c}}{{{heading}}}")
            rules += rf"\cmidrule(lr){{{first}-{first + len(group) - 1}}}" * bool(heading)
            first += len(group)
        lines += [" & ".join(spans) + r" \\", rules]
    return [*lines, _row([column.headings[-1] for column in columns]), r"\midrule"]


def _panel(columns: list[_Column], caption: str) -> list[str]:
    rows = zip(*(column.cells for column in columns), strict=True)
    title = rf"\multicolumn{{{len(columns)}}}{{c}}{{\makebox[0pt]{{\parbox{{\linewidth}}"
    return [
        rf"\begin{{longtable}}{{{''.join(column.format for column in columns)}}}",
        *([rf"{title}{{\centering\bfseries {escape(caption)}}}}}}} \\[1ex]"] if caption else []),
        *_head(columns),
        r"\endhead",
        *(_row(list(row)) for row in rows),
        r"\bottomrule",
        r"\end{longtable}",
    ]


def latex(table: pd.DataFrame, caption: str = "", note: str = "") -> str:
    """The table, with its index only if that has a name, as in ``write_csv``.

    Floats get five significant digits and everything else is text. Columns may have two levels of
    headings. The caption is not numbered, since a paper's tables have their own numbers.
    """
    levels, index = table.columns.nlevels, table.index
    labels = [
        _Column(name, index.get_level_values(level), levels)
        for level, name in enumerate(index.names)
        if name is not None
    ]
    columns = [_Column(name, values, levels) for name, values in table.items()]
    lines = [HEADER, r"\begingroup\footnotesize\setlength{\tabcolsep}{4pt}"]
    for number, panel in enumerate(_panels(labels, columns)):
        if panel:
            lines += _panel(panel, caption and caption + " (continued)" * bool(number))
            lines.append(r"\addtocounter{table}{-1}")
    lines += [rf"\noindent {escape(note)}\par"] * bool(note) + [r"\endgroup"]
    return "\n".join(filter(None, lines)) + "\n"


def write_latex(table: pd.DataFrame, path: PathLike, caption: str = "", note: str = "") -> None:
    r"""Write ``latex`` to a file for ``\input``."""
    Path(path).write_text(latex(table, caption, note), encoding="utf-8")
