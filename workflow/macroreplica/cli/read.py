"""``macroreplica read FILE``: show how a data file is understood."""

import argparse
import csv
import io
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from macroreplica.cli.output import say, tell
from macroreplica.series.options import PER_YEAR, listing

if TYPE_CHECKING:
    from macroreplica.series.dataset import Dataset

_MOST = 20  # series described one by one


def _condition(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name and equals):
        raise argparse.ArgumentTypeError(f"{text!r} is not like HEADING=VALUE")
    return name, value


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "read",
        help="show how a data file is understood",
        description="Print a data file's series as tidy CSV, and on standard error "
        "its layout, frequency, span and gaps. Each option is also a key of a config's user_data.",
    )
    add = parser.add_argument
    add("path", metavar="FILE")
    add(
        "--column",
        dest="columns",
        action="append",
        metavar="NAME",
        help="only this series; may be repeated",
    )
    add(
        "--where",
        action="append",
        default=[],
        type=_condition,
        metavar="HEADING=VALUE",
        help="only these rows; may be repeated",
    )
    add("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, . or ,")
    add("--sheet", metavar="NAME", help="the sheet of a workbook, or the file in a zip")
    add("--period", metavar="HEADING", help="the column of periods")
    add(
        "--frequency", choices=list(PER_YEAR), help="the frequency to keep, or that dates stand for"
    )
    add(
        "--date-order",
        choices=["dmy", "mdy"],
        help="whether 01/02/1995 has the day or the month first",
    )
    add("--century", type=int, metavar="1900", help="of the first year, if years have two digits")
    add("--encoding", metavar="NAME", help="such as cp1250; Unicode and Windows-1252 need none")
    add(
        "--missing",
        action="append",
        metavar="CODE",
        help="what marks a missing value, such as -99.99; may be repeated",
    )
    add("--header", type=int, metavar="LINE", help="the line of the headings; 0 if there is none")
    add(
        "--skip",
        action="append",
        metavar="LINES",
        help="lines to leave out, such as 2, 5-7, or 40- for the rest; may be repeated",
    )
    add("--start", metavar="PERIOD", help="the first period of a file without dates, as 1995Q1")
    parser.set_defaults(handler=run)


def _tidy(data: "Dataset") -> Iterator[str]:
    header = io.StringIO()
    # A spreadsheet would run a name that starts like a formula.
    names = ["'" + name if name.startswith(tuple("=+-@")) else name for name in data.names]
    csv.writer(header, lineterminator="").writerow(["period", *names])
    yield header.getvalue()
    for period, *values in zip(data.periods, *data.values.values(), strict=True):
        line = ",".join(map(repr, values)) + ","
        yield f"{period},{line.replace('nan', '').replace('.0,', ',')[:-1]}"


def _description(data: "Dataset") -> Iterator[str]:
    periods = data.periods
    yield f"layout: {data.layout}"
    yield f"frequency: {data.frequency}"
    yield f"span: {periods[0]} to {periods[-1]} ({len(periods)} periods, {len(data.names)} series)"
    gaps = {name: found for name in data.names if (found := data.gaps(name))}
    yield f"gaps: in {len(gaps)} series" if gaps else "gaps: none"
    remarks = []
    for name in sorted(data.names, key=lambda name: name not in gaps):
        span = data.span(name)
        runs = [
            first if first == last else f"{first} to {last}" for first, last in gaps.get(name, [])
        ]
        if runs or span != (periods[0], periods[-1]):
            extent = " to ".join(span) if span else "no values"
            remarks.append(
                f"  {name}: {extent}" + (f", without {listing(runs, 6)}" if runs else "")
            )
    yield from remarks[:_MOST]
    if len(remarks) > _MOST:
        yield f"  and {len(remarks) - _MOST} more that are shorter or have gaps"
    yield from (f"note: {note}" for note in data.notes)


def run(arguments: argparse.Namespace) -> int:
    from macroreplica.series.user import inspect

    data = inspect(vars(arguments) | {"where": dict(arguments.where)})
    say(_tidy(data), encoding="utf-8")
    tell(_description(data))
    return 0
