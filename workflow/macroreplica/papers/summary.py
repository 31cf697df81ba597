"""The step that sums up all the papers."""

from typing import Any

from macroreplica.ledger.table import read_ledger
from macroreplica.report.counts import summary_table
from macroreplica.report.page import short_name
from macroreplica.report.style import save
from macroreplica.report.summary import summary_figure
from macroreplica.runtime.files import read_json, write_csv


def run(job: Any) -> None:
    """Count all the papers' headline verdicts, and draw them."""
    given, output = job.input, job.output
    papers = list(zip(map(read_json, given.pages), map(read_ledger, given.ledgers), strict=True))
    write_csv(summary_table({page["paper"]: ledger for page, ledger in papers}), output.table)
    save(summary_figure({short_name(page): ledger for page, ledger in papers}), output.figure)
