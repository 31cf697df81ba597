"""What one cell says about a period. calendars.py reads a file's periods together."""

import itertools
import re
import statistics
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from macroreplica.series.numbers import normalise
from macroreplica.series.sheets import plain

# A "numbered" 1995-02 may be a month or a quarter. An "unordered" 01/02/1995 has its first
# number in ``part`` and its second in ``day``.
Kind: TypeAlias = Literal["year", "quarter", "month", "numbered", "date", "unordered"]


class Stamp(NamedTuple):
    """A period as written. The year may have two digits; ``part`` is a quarter or a month."""

    kind: Kind
    year: int
    part: int = 1
    day: int = 1


_MONTH_NAMES = (  # English, Spanish, Portuguese, French, German, Italian
    "january enero janeiro janvier januar gennaio",
    "february febrero fevereiro fevrier februar febbraio",
    "march marzo marco mars marz mrz",
    "april abril avril aprile",
    "may mayo maio mai maggio",
    "june junio junho juin juni giugno",
    "july julio julho juillet juli luglio",
    "august agosto aout",
    "september septiembre setiembre setembro septembre settembre",
    "october octubre outubro octobre oktober ottobre",
    "november noviembre novembro novembre",
    "december diciembre dezembro decembre dezember dicembre",
)
MONTHS = {
    name[:length]: month
    for month, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in (3, 4, 5, None)
    if name[:length] != "jui"  # juin or juillet
}
_ROMAN = {"i": 1, "ii": 2, "iii": 3, "iv": 4}

_YEAR, _ANY_YEAR = r"(?P<year>[12]\d{3})", r"(?P<year>[12]\d{3}|\d\d)"
_PART, _DAY = r"(?P<part>\d\d?)", r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_NAME, _GAP = r"(?P<name>[a-z]{3,10})", r"(?:[-/.,:_' ]{0,2}| de )"
_Q = r"(?:q|t|k|kw|qtr|quarter|trim|trimestre|quartal)"
_PATTERNS: list[tuple[Kind, str]] = [
    ("year", rf"(?:yr|year |ano )?{_YEAR}(?:[.,]0+|-?a1?)?"),  # 1995, 1995.0, YR1995
    ("year", r"(?P<year>[12][., ]\d{3})(?:[.,]0+)?"),  # 1,995: formatted as an amount
    ("quarter", rf"{_ANY_YEAR}{_GAP}{_Q}{_GAP}0?(?P<part>[1-4])"),  # 1995Q1, 1995-T1
    ("quarter", rf"{_Q}{_GAP}(?P<part>[1-4]){_GAP}{_ANY_YEAR}"),  # Q1 1995
    (
        "quarter",
        rf"(?P<part>[1-4])\.?(?:st|nd|rd|th|er?|[drt]?o|°)? ?{_Q}{_GAP}{_ANY_YEAR}",
    ),  # 1Q95
    ("quarter", rf"{_YEAR}{_GAP}(?P<part>[1-4]) ?{_Q}"),  # 1995 1T
    ("quarter", rf"{_YEAR}{_GAP}(?:{_Q}{_GAP})?(?P<roman>i{{1,3}}|iv)"),  # 1995:IV
    ("quarter", rf"(?P<roman>i{{1,3}}|iv){_GAP}(?:{_Q}{_GAP})?{_YEAR}"),  # IV-1995
    ("quarter", rf"{_YEAR}\.(?P<part>[1-4])"),  # 1995.4
    ("month", rf"{_YEAR}{_GAP}m{_PART}"),  # 1995M01
    ("month", rf"{_NAME}{_GAP}{_ANY_YEAR}"),  # Jan-95
    ("month", rf"{_YEAR}{_GAP}{_NAME}\.?"),  # 1995 Jan
    ("numbered", rf"{_YEAR}[-/: ]{_PART}"),  # 1995-01
    ("numbered", rf"{_YEAR}\.?(?P<part>0[1-9]|1[0-2])"),  # 199501, 1995.01
    ("numbered", rf"{_PART}[-/.]{_YEAR}"),  # 01/1995
    ("date", rf"{_YEAR}[-/.]{_PART}[-/.]{_DAY}"),  # 1995-01-31
    ("date", rf"{_YEAR}(?P<part>\d\d)(?P<day>\d\d)"),  # 19950131
    ("date", rf"{_DAY}{_GAP}{_NAME}{_GAP}{_ANY_YEAR}"),  # 31-Jan-95
    ("date", rf"{_NAME}{_GAP}{_DAY}[-/, ]+{_ANY_YEAR}"),  # January 31, 1995
    ("unordered", rf"{_PART}[-/.]{_DAY}[-/.]{_YEAR}"),  # 01/02/1995
    ("unordered", rf"{_PART}[/.]{_DAY}[/.](?P<year>\d\d)"),  # 01/02/95
]
_FORMS = [(kind, re.compile(pattern, re.ASCII)) for kind, pattern in _PATTERNS]

# A time in a zone is dropped only at midnight: at another hour the local day may be the next.
_MIDNIGHT = r"00:00(?::00)?(?:\.0+)? ?(?:z|utc|[+-]\d\d:?\d\d)"
_TIME = rf"[t ](?:{_MIDNIGHT}|\d\d?:\d\d(?::[\d.]+)?(?: ?[ap]m)?)"
_STATUS = r"rev|prel|prov|est|revised|preliminary|provisional|estimated?|forecast"
_FOOTNOTE = (
    rf" ?\[(?:yr\w+|note \d+|[a-z])\]| ?[*†]+| ?\((?:[a-z]{{1,2}}|\*+|{_STATUS})\.?\)"
    rf"|(?<=\d) ?(?:[befpr]|{_STATUS})\.?| \(\d\)| ?\^\d+\)?| \d[/)]| ?[a-z]/"
)
_EXTRAS = re.compile(rf"^'|^[a-z]+day, |(?:{_TIME}|(?:{_FOOTNOTE}){{1,2}})$")


def _is_possible(stamp: Stamp) -> bool:
    kind, year, part, day = stamp
    if kind == "unordered":
        part, day = sorted((part, day))
    fiscal = kind == "numbered" and part == (year + 1) % 100
    return fiscal or (1 <= part <= 12 and 1 <= day <= 31)


@lru_cache(maxsize=1 << 16)
def parse_period(cell: str) -> Stamp | None:
    """Read 1995, 1995Q1, Jan-95 and the like; None if the cell is no period."""
    if not 4 <= len(cell) <= 40:
        return None
    text = _EXTRAS.sub("", plain(normalise(cell)))
    for kind, form in _FORMS:
        if not (match := form.fullmatch(text)):
            continue
        found = match.groupdict()
        if "name" in found:
            part = MONTHS.get(found["name"], 0)
        else:
            part = _ROMAN[found["roman"]] if "roman" in found else int(found.get("part", 1))
        stamp = Stamp(kind, int(re.sub(r"\D", "", found["year"])), part, int(found.get("day", 1)))
        if _is_possible(stamp):
            return stamp
    return None


def _months_by_fraction(fractions: set[str]) -> dict[str, int] | None:
    """The month, from 0, that each fraction of a year starts or, failing that, is the middle of."""
    for offset in (0, 0.5):
        exact = {digits: 12 * float(f"0.{digits}") - offset for digits in fractions}
        slack = {digits: max(6.1 * 10.0 ** -max(len(digits), 2), 0.05) for digits in fractions}
        if all(abs(x - round(x)) < slack[digits] for digits, x in exact.items()):
            return {digits: round(x) for digits, x in exact.items()}
    return None


def respelled(cells: Iterable[str]) -> dict[str, str]:
    """Plain spellings for years with decimals, whose meaning only their whole column shows.

    Among 1871.09 and 1871.11, 1871.1 is October. Among 1949.0833 and 1949.25, 1949 is January.
    """
    matches = (re.fullmatch(r"([12]\d{3})(?:[.,](\d+))?", cell) for cell in set(cells))
    found = {match[0]: (int(match[1]), match[2] or "") for match in matches if match}
    fractions = {digits for _, digits in found.values() if digits.strip("0")}
    padded, unpadded = ({f"{month:0{n}}" for month in range(1, 13)} for n in (2, 1))
    if fractions <= {"1", "2", "3", "4"} or fractions == {"5"}:
        return {}
    if fractions <= padded | {"1"}:
        return {text: f"{year}.10" for text, (year, digits) in found.items() if digits == "1"}
    if fractions <= unpadded:
        return {text: f"{year}M{n}" for text, (year, n) in found.items() if n in fractions}
    if not (months := _months_by_fraction({digits for _, digits in found.values()})):
        return {}
    counts = {text: 12 * year + months[digits] for text, (year, digits) in found.items()}
    steps = [b - a for a, b in itertools.pairwise(sorted(set(counts.values())))]
    if not steps or statistics.median_low(steps) not in (1, 3):
        return {}
    if all(count % 3 == 0 for count in counts.values()):
        return {text: f"{count // 12}Q{count % 12 // 3 + 1}" for text, count in counts.items()}
    return {text: f"{count // 12}M{count % 12 + 1}" for text, count in counts.items()}
