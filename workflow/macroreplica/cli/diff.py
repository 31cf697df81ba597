"""``macroreplica diff PUBLISHED COMPUTED``: our comparison, for any paper's table."""

import argparse
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from macroreplica.cli.output import say, tell

_SHOWN_AS = {"no-data": "missing"}
_SLACK = 1 + 1e-9  # in binary, 1.1 - 1.0 is just over 0.1


def _size(text: str) -> float:
    try:
        value = float(text[:-1]) / 100 if text.endswith("%") else float(text)
    except ValueError:
        value = math.nan
    if not 0 <= value < math.inf:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of at least 0, like 0.05")
    return value


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "diff",
        help="compare a published table with a computed one",
        description="Match two tables by their row and column labels, and judge each published "
        "number by its printed precision. Exit with 0 if all agree, 1 if not, and 2 on unusable "
        "input.",
    )
    add = parser.add_argument
    add("published", metavar="PUBLISHED", help="the table as printed: CSV, TSV or xlsx")
    add("computed", metavar="COMPUTED", help="your results, with all their digits")
    add("--absolute", type=_size, default=0.0, metavar="GAP", help="also accept a gap of this much")
    add(
        "--relative",
        type=_size,
        default=0.0,
        metavar="SHARE",
        help="or of this share of the printed value, as 0.05 or 5%%",
    )
    add(
        "--standard-errors",
        type=_size,
        default=0.0,
        metavar="N",
        help="or of this many printed standard errors",
    )
    add(
        "--decimal",
        choices=[".", ","],
        metavar="MARK",
        help="the published table's decimal mark, . or ,",
    )
    add("--computed-decimal", choices=[".", ","], metavar="MARK", help="the computed table's")
    add(
        "--percent",
        choices=["points", "fraction"],
        help="whether a bare 12 or a bare 0.12 stands for 12%%",
    )
    add("--all", action="store_true", help="list the cells that agree too")
    parser.set_defaults(handler=run)


def _columns(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [min(40, max(map(len, column))) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(map(str.ljust, row, widths)).rstrip()


def run(arguments: argparse.Namespace) -> int:
    from macroreplica.ledger.verdicts import VERDICTS, Tolerance
    from macroreplica.tables.diff import AGREEING, Finding, compare
    from macroreplica.tables.labelled import read_labelled

    bands = ("absolute", "relative", "standard_errors")
    comparison = compare(
        read_labelled(arguments.published, arguments.decimal, published=True),
        read_labelled(arguments.computed, arguments.computed_decimal, published=False),
        Tolerance("as given", **{band: getattr(arguments, band) * _SLACK for band in bands}),
        arguments.percent,
    )
    findings = comparison.findings
    listed = [
        finding._replace(verdict=_SHOWN_AS.get(finding.verdict, finding.verdict))
        for finding in findings
        if arguments.all or finding.verdict not in AGREEING
    ]
    if listed:
        say([*_columns([Finding._fields, *listed]), ""])
    counts = Counter(finding.verdict for finding in findings)
    tally = ", ".join(f"{counts[v]} {_SHOWN_AS.get(v, v)}" for v in VERDICTS if counts[v])
    say([f"{sum(counts[v] for v in AGREEING)} of {len(findings)} cells agree: {tally}"])
    tell(f"note: {note}" for note in comparison.notes)
    return 0 if comparison.agrees else 1
