"""Naming a file's series, and finding those that a user asks for."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from macroreplica.runtime.errors import InputError
from macroreplica.series.headings import JOIN
from macroreplica.series.layout import Layout
from macroreplica.series.numbers import is_missing
from macroreplica.series.options import Options, listing, remedy
from macroreplica.series.sheets import fold
from macroreplica.series.text import Row

WHERE = "set where: {HEADING: VALUE} beside the path in the config, or add --where HEADING=VALUE"


class Written(NamedTuple):
    """One series as the file has it. ``periods``, ``cells`` and ``lines`` run in parallel.

    ``aliases`` find it as its labels do, but are no part of its name.
    """

    labels: tuple[str, ...]
    periods: Sequence[str]
    cells: Sequence[str]
    lines: Sequence[int]
    aliases: tuple[str, ...] = ()


def spellings(label: str) -> set[str]:
    """A label and, where it joins a code to a name ("ES: Spain", "GDP [NY.GDP]"), each half."""
    text = fold(label)
    halves = re.fullmatch(r"(\w+): ?(.+)", text) or re.fullmatch(r"(.+) \[(\S+)\]", text)
    return {text, *(halves.groups() if halves else ())}


def filtered(layout: Layout, rows: list[Row], options: Options, notes: list[str]) -> list[Row]:
    """The rows that pass the ``where`` option."""
    place, headings, count = layout.sheet.place, layout.header.cells, len(rows)
    for name, value in options.where.items():
        at = next((i for i, cell in enumerate(headings) if fold(name) in spellings(cell)), None)
        if at is None:
            raise InputError(f"{place}: where: no column {name}; found {listing(headings)}")
        present = list(dict.fromkeys(row.cell(at) for row in rows))
        if not (passing := {cell for cell in present if fold(str(value)) in spellings(cell)}):
            raise InputError(f"{place}: where: no row has {name} {value}; found {listing(present)}")
        rows = [row for row in rows if row.cell(at) in passing]
    if len(rows) < count:
        notes.append(f"left out by where: {count - len(rows):,} rows")
    return rows


def _name(one: Written, used: list[int]) -> str:
    parts = [one.labels[i] for i in used if one.labels[i]] or [*filter(None, one.labels)][:1]
    return " ".join(JOIN.join(parts).split()) or "value"


def name_all(series: Sequence[Written]) -> list[str]:
    """Name each series by the fewest labels, from the left, that tell them all apart."""
    used: list[int] = []
    count = 1
    for at in range(len(series[0].labels)):
        distinct = len({tuple(one.labels[i] for i in (*used, at)) for one in series})
        if distinct > count:
            used, count = [*used, at], distinct
    return [_name(one, used) for one in series]


def _too_many(layout: Layout, asked: str, found: list[tuple[str, Written]]) -> InputError:
    sheet, (first, second) = layout.sheet, (one for _, one in found[:2])
    if fold(found[0][0]) != fold(found[1][0]):
        return InputError(
            f"{sheet.place}: {asked} fits {len(found)} series: "
            f"{listing([n for n, _ in found], 6)}; give one of these names, or {WHERE}"
        )
    if first.lines[0] == second.lines[0]:
        return sheet.error(layout.header.line, f"two columns are named {asked}; rename one")
    advice = remedy("skip", second.lines[0])
    return sheet.error(
        second.lines[0],
        f"the series {asked} is also on line {first.lines[0]}; to leave this one out, {advice}",
    )


def select(
    layout: Layout, series: list[Written], asked: Sequence[str] | None, notes: list[str]
) -> dict[str, Written]:
    """The series asked for, each by its name or by any of its labels that single it out.

    If none is asked for, all that have values.
    """
    named = list(zip(name_all(series), series, strict=True))
    if asked is None:
        if empty := [name for name, one in named if all(map(is_missing, one.cells))]:
            notes.append(f"left out for having no values: {listing(empty, 6)}")
        named = [(name, one) for name, one in named if not all(map(is_missing, one.cells))]
    by_name: dict[str, list[tuple[str, Written]]] = {}
    for name, one in named:
        by_name.setdefault(fold(name), []).append((name, one))
    chosen = {}
    for name in [name for name, _ in named] if asked is None else asked:
        parts = set(fold(name).split(JOIN))
        found = by_name.get(fold(name)) or [
            (full, one)
            for full, one in named
            if parts <= (known := set().union(*map(spellings, one.labels + one.aliases)))
            or fold(name) in known
        ]
        if len(found) > 1 and fold(found[0][0]) != fold(found[1][0]):
            found = [pair for pair in found if not all(map(is_missing, pair[1].cells))] or found
        if not found:
            tidy = not layout.across and len(series[0].labels) == 1 and layout.header.cells
            present = [c for c in layout.header.cells if c] if tidy else [n for n, _ in named]
            noun = "column" if tidy else "series"
            raise InputError(
                f"{layout.sheet.place}: no {noun} {name}; found {listing(present, 20)}"
            )
        if len(found) > 1:
            raise _too_many(layout, name, found)
        chosen[name] = found[0][1]
    taken = set(map(id, chosen.values()))
    if others := [name for name, one in named if id(one) not in taken]:
        notes.append(f"left out as not asked for: {listing(others, 6)}")
    return chosen
