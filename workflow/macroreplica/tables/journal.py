"""Cells as journals print them: 0.123***, (0.045), [1.2], 1,053.63, 12%, <0.001."""

import re
from decimal import Decimal
from typing import NamedTuple

from macroreplica.series.numbers import MISSING, Stored, digits, normalise

# Stars, daggers, raised letters and TeX's wrapping say nothing about the value.
_RAISED = re.compile("[\u02b0-\u02b8\u02e1-\u02e3\u1d2c-\u1d6a\u1d9c-\u1dbf\u2071\u207f\xaa\xba]")
_MARKS = re.compile(r"\^\{?[a-z*,]+\}?|\\sym|[*\u2217\u204e\u22c6†‡§$€£\\{}]|^'")
_POWER = re.compile(r" ?[x\xd7\xb7] ?10\^([+-]?\d+)")
_NUMBER = re.compile(
    r"(?P<bound>[<>]=?|[≤≥])? ?(?P<sign>[+-]?) ?(?P<body>[.,]?\d[\d.,' ]*?(?:[eE][+-]?\d+)?)"
    r" ?(?P<percent>%)?(?: ?[a-c]|\+{1,3})?"
)
_NAMED = re.compile(r"(?<![a-zA-Z])([ptz]) ?(?:= ?|(?=[<>]))")
DEGREES = re.compile(r"\(df ?= ?(\d+(?:[;,] ?\d+)?)\)")
_GROUP = re.compile(r"\(([^()\[\]]*)\)|\[([^()\[\]]*)\]|±([^()\[\]±]+)|([^()\[\]±]+)")


class Figure(NamedTuple):
    """One number of a cell. ``decimal`` is its table's mark, and decides only a doubt."""

    text: str
    bracket: str = ""  # "(", "[" or "±"
    percent: bool = False
    bound: str = ""  # "<" or ">"
    decimal: str = "."

    @property
    def value(self) -> Decimal:
        """With every printed digit."""
        marks = "." if isinstance(self.text, Stored) else (self.decimal, ".", ",")
        return Decimal(next(filter(None, (digits(self.text, mark) for mark in marks))))

    def __str__(self) -> str:
        closing = {"(": ")", "[": "]"}.get(self.bracket, "")
        return f"{self.bracket}{self.bound}{self.text}{'%' * self.percent}{closing}"


def is_blank(cell: str) -> bool:
    return normalise(cell).strip("()[]").casefold() in MISSING


def _figure(text: str, bracket: str, stored: bool) -> Figure | None:
    if not (match := _NUMBER.fullmatch(text.strip())):
        return None
    number = match["sign"] + match["body"]
    bound = {"≤": "<", "≥": ">"}.get(match["bound"], match["bound"] or "")[:1]
    figure = Figure(Stored(number) if stored else number, bracket, bool(match["percent"]), bound)
    return figure if digits(number, ".") or digits(number, ",") else None


def stars(cell: str) -> str:
    """A cell's marks of significance, as in "**" or "†"."""
    marks = re.findall("[*\u2217\u204e\u22c6†‡]|(?<=\\d)\\+", cell)
    return re.sub("[\u2217\u204e\u22c6]", "*", "".join(marks))


def named_role(cell: str) -> str:
    """The "p" of "p = 0.03", or the "t" of "t = 2.1"."""
    named = _NAMED.match(cell.lstrip("(["))
    return named[1].replace("z", "t") if named else ""


def figures(cell: str) -> list[Figure]:
    """The numbers in a cell, in order; none if it is blank or has anything else in it."""
    if len(cell) > 200:
        return []
    text = _MARKS.sub("", normalise(_RAISED.sub("", cell))).replace("+/-", "±")
    text = _NAMED.sub("", DEGREES.sub("", text)).strip()
    text = _POWER.sub(r"e\1", text).replace("\xb7", ".")
    text = re.sub(r"(?<!10)\^\d$", "", text)  # a numbered footnote
    groups = list(_GROUP.finditer(text))
    if "".join(group[0] for group in groups) != text:
        return []
    found: list[Figure | None] = []
    for group in groups:
        inside = group[group.lastindex or 0].strip()
        bracket = group[0][0] if group[0][0] in "([±" else ""
        if not inside or (found and re.fullmatch(r"[a-c]|-+", inside)):
            continue
        if whole := _figure(inside, bracket, isinstance(cell, Stored)):
            found.append(whole)
        elif bracket and len(ends := re.split(";|, | to ", inside)) == 2:
            found += [_figure(end, bracket, False) for end in ends]
        elif bracket and inside.count(",") == 1:
            found += [_figure(end, bracket, False) for end in inside.split(",")]
        else:
            return []
    return [] if None in found else [figure for figure in found if figure]
