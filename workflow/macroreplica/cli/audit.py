"""``macroreplica audit TABLE``: a regression table against itself."""

import argparse
from typing import Any

from macroreplica.cli.output import columns, say
from macroreplica.runtime.errors import InputError


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "audit",
        help="check a regression table against itself",
        description="Check t-ratios, p-values, stars, intervals, adjusted R2 and F, with rounding "
        "carried through. Exit with 0 if all hold, 1 if not, and 2 if nothing can be checked.",
    )
    add = parser.add_argument
    add("path", metavar="TABLE", help="the table as printed, in any format that diff reads")
    add("--table", metavar="N", help="which of several tables or sheets")
    add("--page", type=int, metavar="N", help="the page of a PDF")
    add("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, . or ,")
    add("--all", action="store_true", help="list the checks that hold too")
    parser.set_defaults(handler=run)


def run(arguments: argparse.Namespace) -> int:
    from macroreplica.tables.audit import audit
    from macroreplica.tables.labelled import read_labelled

    table = read_labelled(
        arguments.path, arguments.decimal, table=arguments.table, page=arguments.page
    )
    if not (checks := audit(table)):
        raise InputError(
            f"{table.place}: nothing can be checked; that needs stars with a legend, two of "
            "standard error, t and p, an interval, or R2 with N and adjusted R2"
        )
    listed = [
        (
            check.name,
            check.cells[0].column,
            "fails" if check.fails else "holds",
            f"{check.subject} from {check.low:.4g} to {check.high:.4g}",
            "; ".join(dict.fromkeys(f"{cell.row} {cell.content.text}" for cell in check.cells)),
        )
        for check in checks
        if check.fails or arguments.all
    ]
    if listed:
        say([*columns([("check", "column", "result", "implied", "cells"), *listed]), ""])
    failed = sum(check.fails for check in checks)
    say([f"{len(checks) - failed} of {len(checks)} checks hold"])
    if failed:
        say(["The cells of a failed check cannot all be right; any one of them may be at fault."])
    return int(bool(failed))
