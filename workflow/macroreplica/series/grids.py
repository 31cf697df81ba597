"""Tables of years against months or quarters, whichever way they run."""

from collections.abc import Sequence

from macroreplica.series.headings import JOIN, implied_frequency, spread
from macroreplica.series.layout import Layout
from macroreplica.series.names import Written, spellings
from macroreplica.series.numbers import is_missing, is_number
from macroreplica.series.options import listing, remedy
from macroreplica.series.parts import (
    FISCAL,
    counted,
    joined,
    part_of,
    turns_year,
    year_of,
    year_parts,
)
from macroreplica.series.sheets import fold


def _other_labels(series: list[Written], at: int) -> list[tuple[str, ...]]:
    """Without the part of the year and any repeat of it. A label holds until the next one."""
    parts, columns = [one.labels[at] for one in series], []
    for column in zip(*(one.labels[:at] + one.labels[at + 1 :] for one in series), strict=True):
        same = len(set(zip(column, parts, strict=True))) == len(set(parts)) == len(set(column))
        counts = all(is_number(label) or part_of(label) for label in column)
        if not (counts and (same or len(set(column)) == len(column))):
            columns.append(spread(column))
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


def _implied(layout: Layout, labels: int, at: int) -> str | None:
    """What bare numbers count: by their heading or, with nothing else to go by, months."""
    if layout.across and layout.header.cell(at):
        return implied_frequency(layout.header.cell(at))
    return "monthly" if labels == 1 else None


def unfolded(
    layout: Layout,
    series: list[Written],
    asked: Sequence[str],
    frequency: str | None,
    notes: list[str],
) -> list[Written] | None:
    """Annual series that are labelled as the parts of a year, joined; None if they are not."""
    if frequency == "annual" or not all(year_of(one.periods[0]) for one in series):
        return None
    wanted = {part for name in map(fold, asked) for part in (name, *name.split(JOIN))}
    for at, labels in enumerate(zip(*(one.labels for one in series), strict=True)):
        if wanted and any(wanted & spellings(label) for label in set(labels)):
            continue
        width = len(series[0].labels)
        if parts := year_parts(labels, frequency or _implied(layout, width, at)):
            if not all(year_of(text) for one in series for text in one.periods):
                return None
            order = [joined("2001", part) for part in dict.fromkeys(parts.values())]
            if any(map(turns_year, order, order[1:])):
                raise layout.sheet.error(layout.header.line, FISCAL)
            if not frequency and all(map(is_number, parts)):
                advice = remedy("frequency", "annual")
                notes.append(f"1 to {len(parts)} are read as parts of a year; if not, {advice}")
            return _merged(series, at, parts, notes)
        if width == 1 and (unit := counted(labels)):
            advice = remedy("frequency", f"{unit}ly")
            notes.append(f"the numbered series are read as annual; if they are {unit}s, {advice}")
    return None
