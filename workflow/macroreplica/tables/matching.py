"""Pairing the rows and columns of two tables by their labels, never by their values."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from macroreplica.series.options import listing
from macroreplica.tables.journal import Figure
from macroreplica.tables.labelled import Content, Table, key


class Pair(NamedTuple):
    """One published number or text, and what stands in its place in the computed table."""

    row: str
    column: str
    printed: Content
    computed: Content | None
    lacking: str  # "row", "column" or "number", if nothing is computed
    error: Figure | None  # the standard error that goes with an estimate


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
    return pairs


def _match_columns(published: Table, computed: Table) -> dict[int, int]:
    """Columns match if one has all the other's headings; repeated ones go in order."""
    if len(published.columns) == len(computed.columns) == 1:
        return dict(zip(published.columns, computed.columns, strict=True))
    pairs: dict[int, int] = {}
    for spell, exact in ((str, True), (key, True), (key, False)):
        taken = set(pairs.values())
        free = {
            at: set(map(spell, names)) for at, names in computed.columns.items() if at not in taken
        }
        for at, names in published.columns.items():
            ours = set(map(spell, names))
            fitting = (
                other
                for other, theirs in free.items()
                if ours == theirs or (not exact and (ours < theirs or theirs < ours))
            )
            if at not in pairs and (other := next(fitting, None)) is not None:
                pairs[at] = other
                del free[other]
    return pairs


def _bracket(slot: Content | None) -> str:
    return slot.figure.bracket if slot and slot.figure else ""


def _aligned(ours: list[Content | None], theirs: list[Content | None]) -> list[Content | None]:
    """``theirs`` in the order of ``ours``: by bracket if both use the same, else by position."""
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
        for table in (published, computed):
            if table.form.endswith("windows-1252"):
                yield f"{table.place} is not UTF-8, so its labels were read as Windows-1252"
    if len(published.columns) == len(computed.columns) == 1:
        (ours,), (theirs,) = published.columns.values(), computed.columns.values()
        if key(ours[-1]) != key(theirs[-1]):
            yield f"the column {ours[-1]} was compared with the column {theirs[-1]}"


def match(published: Table, computed: Table) -> tuple[list[Pair], list[str]]:
    """A pair for everything that is published, and remarks on the matching."""
    rows, columns = _match_rows(published, computed), _match_columns(published, computed)
    counts, pairs = Counter(entry.label for entry in published.entries), []
    for i, entry in enumerate(published.entries):
        for at, slots in entry.cells.items():
            lacking = "row" if i not in rows else "column" if at not in columns else "number"
            theirs = (
                computed.entries[rows[i]].cells.get(columns[at], []) if lacking == "number" else []
            )
            column, error = " / ".join(published.columns[at]), _standard_error(slots)
            for slot, other in zip(slots, _aligned(slots, theirs), strict=True):
                if slot:
                    row = entry.label + (f" (line {slot.line})" if counts[entry.label] > 1 else "")
                    pairs.append(Pair(row, column, slot, other, lacking, error))
                error = None
    return pairs, list(_remarks(published, computed, rows, columns))
