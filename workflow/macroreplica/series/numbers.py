"""Numbers as spreadsheets and statistical offices write them."""

import itertools
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from decimal import Decimal

MISSING = {
    *("", ".", "..", "...", ":", "-", "--", "---"),
    *("na", "n/a", "#n/a", "n.a.", "n.a", "<na>", "nan", "null", "none"),
    *("nd", "n/d", "#n/d", "n.d.", "s/d"),
}
# Not available, or withheld: BEA's (NA) and (D), the ONS's [x], a row of dots or slashes.
_WITHHELD = re.compile(r"\((?:n\.?a\.?|nm|[dlstx])\)|\[[cuwxz]\]|\.{4,}|-{4,}|///|n/e|n\.d", re.I)
# Eurostat's flags. "k", "m" and "bn" are left out, because they may be multipliers.
_LETTERS = r"(?!bn)[bcdefinprsuz]{1,3}"
FLAG = re.compile(rf"(?<=\d)(?: {_LETTERS}| ?\({_LETTERS}\))$|(?<=^:) ?\(?[a-z@]{{1,4}}\)?$", re.I)
DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-") | {"\u2019": "'"})
_CURRENCY = re.compile(r"^([+-]?)[$€£] ?| ?[$€£]$")
_NO_EVIDENCE = re.compile(r"[+-]?(?:\d*|[1-9]\d{0,2}[.,]\d{3})")


class Stored(str):
    """A number that a workbook holds as a number: its decimal mark is a point in any country."""

    __slots__ = ()


def _pattern(decimal: str, group: str) -> re.Pattern[str]:
    thousands = rf"[1-9]\d{{0,2}}([{group} '])\d{{3}}(?:\1\d{{3}})*"
    lakhs = rf"[1-9]\d?(?:[{group}]\d\d)+[{group}]\d{{3}}"
    mantissa = rf"(?:\d+|{thousands}|{lakhs})(?:[{decimal}]\d*)?|[{decimal}]\d+"
    return re.compile(rf"[+-]?(?:{mantissa})(?:[eE][+-]?\d{{1,3}})?", re.ASCII)


_FORMS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def normalise(cell: str) -> str:
    """A cell with plain spaces, dashes and digits, and with its minus sign in front."""
    if not cell.isascii():
        # A raised digit is a footnote or a power, and must not join the number before it.
        cell = re.sub("[\xb2\xb3\xb9\u2070-\u209f]+", r"^\g<0>", cell)
        cell = unicodedata.normalize("NFKC", cell).translate(DASHES)
    text = " ".join(cell.split())
    return "-" + text[:-1] if text.endswith("-") and re.fullmatch(r"\d[\d.,' ]*-", text) else text


def digits(text: str, decimal: str) -> str | None:
    """A bare number as Python spells it, with every digit kept; None if it is no number."""
    if not _FORMS[decimal].fullmatch(text):
        return None
    text = text.replace("," if decimal == "." else ".", "").replace(",", ".")
    text = text.replace(" ", "").replace("'", "")
    return text if math.isfinite(float(text)) else None


def parse_number(cell: str, decimal: str) -> float | None:
    """Read a cell with the given decimal mark: NaN if it is missing, None if it is no number."""
    if isinstance(cell, Stored):
        decimal = "."
    if cell in MISSING:
        return math.nan
    if bare := digits(cell, decimal):
        return float(bare)
    text = FLAG.sub("", normalise(cell).removeprefix("'"))
    if text.casefold() in MISSING or _WITHHELD.fullmatch(text):
        return math.nan
    if text.endswith("%"):
        bare = digits(text[:-1].rstrip(), decimal)
        return float(Decimal(bare).scaleb(-2)) if bare else None
    bare = digits(_CURRENCY.sub(r"\1", text), decimal)
    return float(bare) if bare else None


def is_missing(cell: str) -> bool:
    value = parse_number(cell, ".")
    return value is not None and math.isnan(value)


def is_number(cell: str) -> bool:
    """Is the cell a number under either decimal mark?"""
    values = (parse_number(cell, mark) for mark in ".,")
    return any(value is not None and not math.isnan(value) for value in values)


def parse_numbers(cells: Sequence[str], decimal: str) -> list[float | None]:
    """``parse_number`` for each cell, several times faster where most are plain."""
    joined = "\0".join(cells)
    # float() also takes 1_000, inf, 1e999 and the digits of other scripts.
    if "_" in joined or not joined.isascii():
        return [parse_number(cell, decimal) for cell in cells]
    texts = cells if decimal == "." else joined.replace(".", "?").replace(",", ".").split("\0")
    values: list[float | None] = []
    for cell, text in zip(cells, texts, strict=False):
        try:
            value = float(text) if text else math.nan
            values.append(None if math.isinf(value) else value)
        except ValueError:
            values.append(parse_number(cell, decimal))
    return values


def shown_marks(cells: Iterable[str]) -> Counter[str]:
    """Count, by decimal mark, the first cells that are numbers under that mark alone."""
    marks: Counter[str] = Counter()
    for cell in itertools.filterfalse(_NO_EVIDENCE.fullmatch, cells):
        if "." in cell or "," in cell:
            possible = [mark for mark in ".," if parse_number(cell, mark) is not None]
            if len(possible) == 1:
                marks[possible[0]] += 1
                if marks.total() == 200:
                    break
    return marks


def is_ambiguous(cell: str) -> bool:
    """Is the cell one number with a decimal point and another with a decimal comma?"""
    if "." not in cell and "," not in cell:
        return False
    point, comma = parse_number(cell, "."), parse_number(cell, ",")
    return point is not None and comma is not None and point != comma and not math.isnan(point)
