"""Comparing any published table with a computed one, by the ledger's own rules."""

import re
import statistics
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from macroreplica.ledger.printed import Cell, Printed
from macroreplica.ledger.verdicts import Evidence, Tolerance, judge
from macroreplica.runtime.errors import InputError
from macroreplica.series.options import listing
from macroreplica.tables.labelled import Content, Table, key
from macroreplica.tables.matching import Pair, match

AGREEING = ("reproduced", "close")


class Finding(NamedTuple):
    row: str
    column: str
    published: str
    computed: str
    verdict: str
    reason: str


class Comparison(NamedTuple):
    findings: list[Finding]
    notes: list[str]

    @property
    def agrees(self) -> bool:
        return all(finding.verdict in AGREEING for finding in self.findings)


def _shown(content: Content | None) -> str:
    return str(content.figure or content.text) if content else ""


def _percent_unit(pairs: list[Pair]) -> str | None:
    """One unit for all the bare numbers that face a percentage: the nearer in order of size."""
    orders = []
    for pair in pairs:
        ours, theirs = pair.printed.figure, pair.computed and pair.computed.figure
        if ours and theirs and ours.percent != theirs.percent and ours.value and theirs.value:
            order = abs(ours.value / theirs.value).log10()
            orders.append(order if ours.percent else -order)
    if not orders:
        return None
    return "fraction" if statistics.median(orders) > 1 else "points"


def _judge_number(pair: Pair, tolerance: Tolerance, percent: str | None) -> tuple[str, str]:
    ours, theirs = pair.printed.figure, pair.computed and pair.computed.figure
    evidence = Evidence(Cell("", pair.row, pair.column), "refit", "computed")
    if not ours:
        return judge(Printed(pair.printed.text, "number", legible=False), evidence, tolerance)
    printed = Printed(str(ours.value), "number")
    if not theirs:
        why = f"The computed table has no such {pair.lacking}."
        return judge(printed, replace(evidence, route="none", basis=why), tolerance)
    if theirs.bound not in ("", ours.bound):
        why = "The computed cell is only a bound."
        return judge(printed, replace(evidence, incomparable=why), tolerance)
    value: Decimal = theirs.value
    if percent == "fraction":
        value = value.scaleb(2 * (ours.percent - theirs.percent))
    if ours.bound:  # a bound is not rounded, and anything within it meets it
        printed = Printed(f"{ours.value:.15e}", "number")
        value = (max if ours.bound == "<" else min)(value, ours.value)
    error = abs(float(pair.error.value)) if pair.error else None
    return judge(printed, replace(evidence, computed=float(value), standard_error=error), tolerance)


def _finding(pair: Pair, tolerance: Tolerance, percent: str | None) -> Finding:
    if pair.printed.figure or not pair.computed or pair.computed.figure:
        verdict, reason = _judge_number(pair, tolerance, percent)
    elif key(pair.printed.text) == key(pair.computed.text):
        verdict, reason = "reproduced", "The same text."
    else:
        verdict, reason = "differs", "Another text."
    return Finding(
        pair.row, pair.column, _shown(pair.printed), _shown(pair.computed), verdict, reason
    )


def _is_remark(pair: Pair) -> bool:
    """Words with nothing opposite. What starts like a number may be a garbled one, and stays."""
    return not (pair.printed.figure or pair.computed or re.match(r"\W*\d", pair.printed.text))


def _labels(table: Table) -> str:
    rows = listing([entry.label for entry in table.entries], 6)
    columns = listing([" / ".join(names) for names in table.columns.values()], 6)
    return f"  {table.place}: rows {rows}; columns {columns}"


def compare(
    published: Table, computed: Table, tolerance: Tolerance, percent: str | None = None
) -> Comparison:
    """Judge every published cell. ``percent`` is "points" if a bare 12 is 12%, or "fraction"."""
    pairs, notes = match(published, computed)
    if not any(p.printed.figure and p.computed and p.computed.figure for p in pairs):
        raise InputError(
            "nothing was compared: no number is under the same labels in both tables\n"
            f"{_labels(published)}\n{_labels(computed)}"
        )
    if remarks := list(dict.fromkeys(p.printed.text for p in pairs if _is_remark(p))):
        notes.append(f"published text with nothing to compare: {listing(remarks, 6)}")
    if not percent and (percent := _percent_unit(pairs)):
        bare = "0.12" if percent == "fraction" else "12"
        notes.append(f"where one side has no % sign, {bare} stands for 12%; --percent changes it")
    return Comparison([_finding(p, tolerance, percent) for p in pairs if not _is_remark(p)], notes)
