"""The steps that join the ledgers, check them against the record, and record them."""

import sys
from pathlib import Path
from typing import Any

from macroreplica.ledger.drift import Allowance, compare, describe
from macroreplica.ledger.record import of_run, read_record, write_record
from macroreplica.runtime.files import join_csv

SHOWN = 40  # rows of a failed check


def join(job: Any) -> None:
    """Join the papers' ledgers, and their claims."""
    join_csv(job.input.ledgers, job.output.ledger)
    join_csv(job.input.claims, job.output.claims)


def check(job: Any) -> None:
    """Compare this run with the record, and fail if they differ."""
    given, params = job.input, job.params
    current = of_run(given.ledger, given.claims, given.data)
    moves = compare(read_record(params.record), current, Allowance(**params.allowance))
    Path(params.listing).write_text("\n".join(describe(moves, current)) + "\n", encoding="utf-8")
    print(
        "", *describe(moves, current, SHOWN), f"The whole list is in {params.listing}.\n", sep="\n"
    )
    if any(move.drift for move in moves):
        sys.exit(1)


def record(job: Any) -> None:
    """Make this run the record that later runs are checked against."""
    given, folder = job.input, job.params.record
    write_record(of_run(given.ledger, given.claims, given.data), folder)
    print(f"\nRecorded in {folder}.\n")
