"""Pairing the rows and columns of two tables by their labels, never by their values."""

import difflib
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from macroreplica.series.options import listing
from macroreplica.tables.conventions import open_roles
from macroreplica.tables.journal import Figure
from macroreplica.tables.labelled import Content, Entry, Table
from macroreplica.tables.labels import key, meaning, role
from macroreplica.tables.layouts import is_long, widen


class Pair(NamedTuple):
    """One published number or text, and what stands in its place in the computed table."""

    row: str
    column: str
    printed: Content
    computed: Content | None
    lacking: str  # "row", "column" or "number", if nothing is computed
    error: Figure | None  # the standard error that goes with an estimate
    stars: tuple[str, str] = ("", "")  # of the published and computed cells, with their first pair


class Matching(NamedTuple):
    """``extra`` has the computed numbers that stand where the published table has a blank."""

    pairs: list[Pair]
    notes: list[str]
    extra: list[Pair]


def _row_keys(table: Table) -> list[Sequence[Hashable]]:
    """For each row, what may identify it, from the most telling to the least."""
    counts = Counter(key(entry.label) for entry in table.entries)
    keys: list[Sequence[Hashable]] = []
    above = ""
    for entry in table.entries:
        label, section = key(entry.label), key(entry.section)
        under = (above, label) if above and counts[label] > 1 else None
        keys.append([(section, entry.label), (section, label), under, entry.label, label])
        above = label if counts[label] == 1 else ""
    return keys


def _names(entry: Entry) -> set[str]:
    return {meaning(name) for name in (entry.label, entry.alias) if name}


def _number(heading: str) -> str:
    """A model's number, as in "(2)", or nothing."""
    return name if re.fullmatch(r"\(\d+\)", name := meaning(heading)) else ""


def _match_rows(published: Table, computed: Table) -> dict[int, int]:
    """A repeated label is told apart by its panel, then by the row above, and last by order."""
    sides = _row_keys(published), _row_keys(computed)
    pairs: dict[int, int] = {}
    for level in range(5):
        groups: dict[Hashable, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for side, taken in enumerate((set(pairs), set(pairs.values()))):
            for i, keys in enumerate(sides[side]):
                if i not in taken and keys[level] is not None:
                    groups[keys[level]][side].append(i)
        for left, right in groups.values():
            if level == 4 or len(left) == len(right) == 1:
                pairs.update(zip(left, right, strict=False))
    used = set(pairs.values())
    free = {i: _names(entry) for i, entry in enumerate(computed.entries) if i not in used}
    for i, entry in enumerate(published.entries):
        if i not in pairs:
            ours = _names(entry)
            if (other := next((j for j in free if free[j] & ours), None)) is not None:
                pairs[i] = other
                del free[other]
    return pairs


def _match_columns(published: Table, computed: Table) -> dict[int, int]:
    """Columns match if one has all the other's headings; repeated ones go in order."""
    if len(published.columns) == len(computed.columns) == 1:
        (mine,), (yours,) = published.columns.values(), computed.columns.values()
        # Two bare numbers may be the first row of tables without headings.
        if not all(re.fullmatch(r"-?[\d.,]+%?", names[-1]) for names in (mine, yours)):
            return dict(zip(published.columns, computed.columns, strict=True))
    pairs: dict[int, int] = {}
    spellings: list[tuple[Callable[[str], str], bool]]
    spellings = [(str, True), (key, True), (key, False), (meaning, False), (_number, True)]
    if is_long(published) and is_long(computed):  # elsewhere T and Z may be two variables
        spellings.append((role, True))
    for spell, exact in spellings:
        taken = set(pairs.values())
        free = {
            at: set(map(spell, names)) - {""}
            for at, names in computed.columns.items()
            if at not in taken
        }
        for at, names in published.columns.items():
            ours = set(map(spell, names)) - {""}
            fitting = (
                other
                for other, theirs in free.items()
                if ours and (ours == theirs or (not exact and (ours < theirs or theirs < ours)))
            )
            if at not in pairs and (other := next(fitting, None)) is not None:
                pairs[at] = other
                del free[other]
    return pairs


def _bracket(slot: Content | None) -> str:
    return slot.figure.bracket if slot and slot.figure else ""


def _aligned(
    ours: list[Content | None], theirs: list[Content | None], notes: str
) -> list[Content | None]:
    """``theirs`` in the order of ``ours``: by role, by bracket, or else by position."""
    named = {slot.role: slot for slot in theirs[1:] if slot and slot.role}
    if len(named) > 1 and all(roles := [r[0] * (len(r) == 1) for r in open_roles(ours, notes)]):
        return [theirs[0], *map(named.get, roles)]
    kinds = set(map(_bracket, ours[1:])), set(map(_bracket, theirs[1:]))
    if "" in kinds[0] | kinds[1] or not kinds[0] & kinds[1]:
        return (theirs + [None] * len(ours))[: len(ours)]
    queues = {kind: iter([s for s in theirs[1:] if _bracket(s) == kind]) for kind in kinds[0]}
    return [theirs[0], *(next(queues[_bracket(slot)], None) for slot in ours[1:])]


def _standard_error(slots: list[Content | None]) -> Figure | None:
    """The number after the estimate, unless it is in square brackets or is one end of a range."""
    brackets = list(map(_bracket, slots[1:]))
    if brackets and brackets[0] != "[" and brackets.count(brackets[0]) == 1 and slots[1]:
        return slots[1].figure
    return None


def _remarks(
    published: Table, computed: Table, rows: dict[int, int], columns: dict[int, int]
) -> Iterator[str]:
    used = set(rows.values())
    extra = [e.label for i, e in enumerate(computed.entries) if i not in used and e.cells]
    extra += [" / ".join(n) for at, n in computed.columns.items() if at not in columns.values()]
    if extra:
        yield f"only in the computed table: {listing(extra)}"
        unmatched = [e.label for i, e in enumerate(published.entries) if i not in rows]
        unmatched += [n[-1] for at, n in published.columns.items() if at not in columns]
        for label in unmatched[:20]:
            if near := difflib.get_close_matches(label, extra[:500], 1, 0.5):
                yield f"is {label} the computed {near[0]}? If so, say it with --labels"
        for table in (published, computed):
            if table.form.endswith("windows-1252"):
                yield f"{table.place} is not UTF-8, so its labels were read as Windows-1252"
    for at, other in columns.items() if len(published.columns) > 1 else ():
        headings = published.columns[at], computed.columns[other]
        left, right = (set(map(meaning, names)) for names in headings)
        if left - right and right - left:
            yield "the column {} was compared with the column {}".format(*map(" / ".join, headings))
    if columns and len(published.columns) == len(computed.columns) == 1:
        (ours,), (theirs,) = published.columns.values(), computed.columns.values()
        if key(ours[-1]) != key(theirs[-1]):
            yield f"the column {ours[-1]} was compared with the column {theirs[-1]}"


def _renamed(table: Table, labels: Mapping[str, str]) -> Table:
    names = {key(ours): theirs for ours, theirs in labels.items()}
    entries = [replace(e, label=names.get(key(e.label), e.label)) for e in table.entries]
    columns = {}
    for at, headings in table.columns.items():
        mapped = [names[key(h)] for h in (" / ".join(headings), *headings) if key(h) in names]
        columns[at] = mapped[0].split(" / ") if mapped else headings
    return table._replace(columns=columns, entries=entries)


def _folded(table: Table, other: Table) -> Table:
    """Put a row called "se" under the one above, if the other table has its own there."""
    slots = (slot for e in other.entries for cell in e.cells.values() for slot in cell)
    if not any(slot and slot.role == "se" for slot in slots):
        return table
    entries: list[Entry] = []
    for entry in table.entries:
        if entries and entry.names_errors and not any(e.names_errors for e in other.entries):
            for at, cell in entry.cells.items():
                entries[-1].cells[at] = entries[-1].cells.get(at, [None]) + cell
        else:
            entries.append(replace(entry, cells=dict(entry.cells)))
    return table._replace(entries=entries)


def _stars(slots: list[Content | None]) -> str:
    return max((slot.stars for slot in slots if slot), key=len, default="")


def match(published: Table, computed: Table, labels: Mapping[str, str] | None = None) -> Matching:
    """A pair for everything that is published. ``labels`` maps published labels to computed."""
    if is_long(published) != is_long(computed):
        published, computed = widen(published), widen(computed)
    published, computed = _folded(published, computed), _folded(computed, published)
    renamed = _renamed(published, labels or {})
    rows, columns = _match_rows(renamed, computed), _match_columns(renamed, computed)
    counts, pairs, extra = Counter(entry.label for entry in published.entries), [], []
    for i, entry in enumerate(published.entries):
        for at, headings in published.columns.items():
            slots = entry.cells.get(at, [None])
            lacking = "row" if i not in rows else "column" if at not in columns else "number"
            theirs = (
                computed.entries[rows[i]].cells.get(columns[at], []) if lacking == "number" else []
            )
            column, error = " / ".join(headings), _standard_error(slots)
            stars = _stars(slots), _stars(theirs)
            for slot, other in zip(slots, _aligned(slots, theirs, published.notes), strict=True):
                if slot:
                    row = entry.label + (f" (line {slot.line})" if counts[entry.label] > 1 else "")
                    pairs.append(Pair(row, column, slot, other, lacking, error, stars))
                    stars = ("", "")
                elif other and other.figure:
                    extra.append(Pair(entry.label, column, Content(0, "", None), other, "", None))
                error = None
    return Matching(pairs, list(_remarks(renamed, computed, rows, columns)), extra)
