"""The ledger in the shape of the paper's tables."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple

import pandas as pd

from macroreplica.ledger.printed import Cell, Printed, Published
from macroreplica.ledger.verdicts import VERDICTS
from macroreplica.report.numbers import ours
from macroreplica.runtime.errors import InputError


@dataclass(frozen=True)
class Number:
    """One printed number with its rows of the ledger, the headline first."""

    position: int  # in the paper
    printed: Printed
    evidence: list[Any]

    @property
    def head(self) -> Any:
        return self.evidence[0]

    @property
    def ours(self) -> str:
        return ours(self.head.computed, self.head.low, self.head.high, self.printed)

    @property
    def shown(self) -> list[Any]:
        """The headline and, under one of another route, the first implied check."""
        if self.head.route == "implied" or not self.printed.legible:
            return [self.head]
        return [self.head, *[row for row in self.evidence if row.route == "implied"][:1]]


class Row(NamedTuple):
    key: str
    label: str
    cells: dict[str, Number]


class Block(NamedTuple):
    """Rows that belong together, such as one equation or one matrix."""

    title: str
    columns: dict[str, str]  # each key, and its heading
    rows: list[Row]


class Table(NamedTuple):
    name: str
    title: str
    blocks: list[Block]

    @property
    def numbers(self) -> list[Number]:
        return [n for block in self.blocks for row in block.rows for n in row.cells.values()]

    @property
    def counts(self) -> dict[str, int]:
        found = Counter(number.head.verdict for number in self.numbers)
        return {verdict: found[verdict] for verdict in VERDICTS if verdict in found}

    @property
    def notes(self) -> dict[str, int]:
        """Each distinct reason behind what the cells show, numbered, to be printed under them."""
        reasons = dict.fromkeys(row.reason for number in self.numbers for row in number.shown)
        return {reason: note for note, reason in enumerate(reasons, 1)}


def _families(rows: list[Row]) -> dict[str, frozenset[str]]:
    """For each column, all those that rows link it to, directly or through others."""
    families: dict[str, frozenset[str]] = {}
    for row in rows:
        family = frozenset(row.cells).union(*(families.get(column, ()) for column in row.cells))
        families |= dict.fromkeys(family, family)
    return families


def _group(row: Row) -> str:
    """A row keyed ``sector/term`` and labelled ``Sector: term`` is in the group ``Sector``."""
    group, colon, _ = row.label.partition(": ")
    return group if colon and "/" in row.key else ""


def _blocks(rows: list[Row], headings: Mapping[str, str]) -> list[Block]:
    """A block ends where the group changes, or the columns have nothing to do with the last."""
    families, blocks = _families(rows), []
    for (title, _), run in groupby(rows, lambda r: (_group(r), families[next(iter(r.cells))])):
        own = [r._replace(label=r.label.partition(": ")[2]) if title else r for r in run]
        fullest_first = sorted(own, key=lambda row: -len(row.cells))
        columns = {key: headings.get(key, key) for row in fullest_first for key in row.cells}
        blocks.append(Block(title, columns, own))
    return blocks


def arrange(
    ledger: pd.DataFrame,
    published: Published,
    titles: Mapping[str, str],
    headings: Mapping[str, str],
) -> list[Table]:
    """Every printed number once, in the paper's order."""
    evidence = defaultdict(list)
    for row in ledger.sort_values("headline", ascending=False, kind="stable").itertuples():
        evidence[Cell(row.table, row.row, row.column)].append(row)
    if odd := sorted(evidence.keys() ^ published.keys()):
        raise InputError(f"{published.path}: {', '.join(odd[0])} is not in both it and the ledger")
    tables: dict[str, dict[str, Row]] = defaultdict(dict)
    for position, (cell, printed) in enumerate(published.items(), 1):
        row = tables[cell.table].setdefault(cell.row, Row(cell.row, printed.label, {}))
        row.cells[cell.column] = Number(position, printed, evidence[cell])
    return [
        Table(name, titles.get(name, name), _blocks(list(rows.values()), headings))
        for name, rows in tables.items()
    ]
