"""Months and quarters that are written apart from their year."""

import itertools
import re
from collections.abc import Iterable
from functools import lru_cache

from macroreplica.series.numbers import is_number
from macroreplica.series.periods import MONTHS, Stamp, parse_period
from macroreplica.series.sheets import plain

_WHOLE_YEAR = re.compile(
    r"m13|q05|a01|year|ano|total|(an+ual ?)?(average|avg\.?)?|promedio( anual)?"
)
_THREE_MONTHS = [(1, 3), (4, 6), (7, 9), (10, 12)]
_ORDINALS = {
    word: n
    for n, words in enumerate(
        (
            "first primer primeiro",
            "second segundo",
            "third tercer terceiro",
            "fourth cuarto quarto",
        ),
        1,
    )
    for word in words.split()
}
FISCAL = "a year runs past December, so it is no calendar year; write each period with its own year"
_COUNTED = {4: "quarter", 12: "month"}


@lru_cache(maxsize=1 << 12)
def part_of(label: str) -> Stamp | None:
    """The month or quarter that "Enero", "Qtr1" or "IV" names, in some year."""
    if not label or is_number(label):
        return None
    first, *rest = re.split(r" ?[-\u2013] ?| ", plain(label))
    if len(rest) == 1 and (ends := (MONTHS.get(first), MONTHS.get(rest[0]))) in _THREE_MONTHS:
        return Stamp("quarter", 2001, _THREE_MONTHS.index(ends) + 1)
    if rest and first in _ORDINALS:
        label = f"{_ORDINALS[first]} {' '.join(rest)}"
    stamps = filter(None, map(parse_period, (f"2001 {label}", f"{label} 2001")))
    return next((stamp for stamp in stamps if stamp.kind in ("month", "quarter")), None)


def year_of(cell: str) -> int | None:
    stamp = parse_period(cell)
    return stamp.year if stamp and stamp.kind == "year" else None


@lru_cache(maxsize=1 << 16)
def joined(year: str, part: str, unit: str = "-") -> str:
    """One text for a year and its part. ``unit``, M or Q, says what a bare number counts."""
    year = str(year_of(year) or year)
    if number := re.fullmatch(r"(\d\d?)([.,]0+)?", part):
        return year + unit + number[1]
    if stamp := part_of(part):
        return f"{year}{stamp.kind[0].upper()}{stamp.part}"
    return year if _WHOLE_YEAR.fullmatch(plain(part)) else f"{year} {part}".strip()


def counted(labels: Iterable[str]) -> str | None:
    """The unit, if the numbers among ``labels`` are just 1 to 4 or 1 to 12."""
    numbers = {label.lstrip("0") for label in labels if is_number(label)}
    whole = numbers == {str(n + 1) for n in range(len(numbers))}
    return _COUNTED.get(len(numbers)) if whole else None


def turns_year(earlier: str, later: str) -> bool:
    """Are these periods the two ends of one year? Side by side, they show a fiscal year."""
    a, b = parse_period(earlier), parse_period(later)
    if not a or not b or a[:2] != b[:2]:
        return False
    return {a.part, b.part} == {1, 4 if a.kind == "quarter" else 12}


def has_fifth(labels: Iterable[str]) -> bool:
    return not {"q5", "t5", "k5", "v"}.isdisjoint(map(plain, labels))


def year_parts(labels: Iterable[str], frequency: str | None) -> dict[str, str]:
    """Those labels that divide a year, each as M1 or Q1; none if they may be something else.

    M1 to M3 may be money, Q1 to Q5 quintiles and 1 to 4 anything. So it takes all the quarters,
    all the months, or three names of months at even steps.
    """
    labels = list(dict.fromkeys(labels))
    stamps = {label: stamp for label in labels if (stamp := part_of(label))}
    months = {label: s.part for label, s in stamps.items() if s.kind == "month"}
    quarters = {label: s.part for label, s in stamps.items() if s.kind == "quarter"}
    # In another language, the months that we know show where the others are.
    january = next((i for i, label in enumerate(labels) if months.get(label) == 1), 0)
    run = {label: part for part, label in enumerate(labels[january : january + 12], 1)}
    known = len(run.items() & months.items())
    if (
        len(run) == 12
        and known >= 9
        and known == len(set(months.values()))
        and list(run)[-1] in months
    ):
        months = run
    named = sorted({part for label, part in months.items() if label[:3].isalpha()})
    steps = {later - earlier for earlier, later in itertools.pairwise(named)}
    if len(set(months.values())) < 12 and not (len(named) > 2 and steps in ({1}, {3})):
        months = {}
    if len(set(quarters.values())) < 4 or has_fifth(labels):
        quarters = {}
    if not months and not quarters and (unit := counted(labels)):
        numbers = {label: int(label) for label in labels if label.isdecimal()}
        months = numbers if unit == "month" and frequency == "monthly" else {}
        quarters = numbers if unit == "quarter" and frequency == "quarterly" else {}
    if months and not (quarters and frequency == "quarterly"):
        return {label: f"M{part}" for label, part in months.items()}
    return {label: f"Q{part}" for label, part in quarters.items()}
