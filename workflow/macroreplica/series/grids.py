"""Tables of years against months or quarters, whichever way they run."""

import itertools
from collections.abc import Sequence

from macroreplica.series.names import Written, spellings
from macroreplica.series.numbers import is_missing, is_number
from macroreplica.series.options import listing, remedy
from macroreplica.series.parts import counted, joined, part_of, year_of, year_parts
from macroreplica.series.sheets import fold


def _other_labels(series: list[Written], at: int) -> list[tuple[str, ...]]:
    """Without the part of the year and any repeat of it. A label holds until the next one."""
    parts, columns = [one.labels[at] for one in series], []
    for column in zip(*(one.labels for one in series), strict=True):
        same = len(set(zip(column, parts, strict=True))) == len(set(parts)) == len(set(column))
        counts = all(is_number(label) or part_of(label) for label in column)
        if not (counts and (same or len(set(column)) == len(column))):
            columns.append(list(itertools.accumulate(column, lambda last, new: new or last)))
    return list(zip(*columns, strict=True)) or [("value",)] * len(series)


def _merged(
    series: list[Written], at: int, parts: dict[str, str], notes: list[str]
) -> list[Written]:
    inside = [one for one in series if one.labels[at] in parts]
    outside = [one for one in series if one.labels[at] not in parts]
    groups: dict[tuple[str, ...], dict[str, Written]] = {}
    for labels, one in zip(_other_labels(inside, at), inside, strict=True):
        if groups.setdefault(labels, {}).setdefault(parts[one.labels[at]], one) is not one:
            outside.append(one)
    names = {
        one.labels[at] or f"line {one.lines[0]}": None
        for one in outside
        if not all(map(is_missing, one.cells))
    }
    if names:
        notes.append(
            f"left out as no month or quarter, or as a repeat of one: {listing(list(names), 24)}"
        )
    return [
        Written(
            labels,
            [joined(year, part) for part, one in group.items() for year in one.periods],
            [cell for one in group.values() for cell in one.cells],
            [line for one in group.values() for line in one.lines],
        )
        for labels, group in groups.items()
    ]


def unfolded(
    series: list[Written],
    numbered: Sequence[str | None],
    asked: Sequence[str],
    frequency: str | None,
    notes: list[str],
) -> list[Written] | None:
    """Annual series that are labelled as the parts of a year, joined; None if they are not.

    ``numbered`` has the frequency that the heading of each label implies, if it does.
    """
    if frequency == "annual" or not all(year_of(one.periods[0]) for one in series):
        return None
    for at, labels in enumerate(zip(*(one.labels for one in series), strict=True)):
        if set(map(fold, asked)) & set().union(*map(spellings, set(labels))):
            continue
        implied = numbered[at] if at < len(numbered) else None
        if parts := year_parts(labels, frequency or implied):
            if all(year_of(text) for one in series for text in one.periods):
                return _merged(series, at, parts, notes)
        elif unit := counted(labels):
            advice = remedy("frequency", f"{unit}ly")
            notes.append(f"the numbered series are read as annual; if they are {unit}s, {advice}")
    return None
