"""A study's steps."""

from pathlib import Path
from typing import Any

from macroreplica.ledger.table import read_ledger
from macroreplica.papers.studies.evidence import study_ledger
from macroreplica.papers.studies.fit import analyses
from macroreplica.papers.studies.tables import write_study
from macroreplica.report.html import render, section
from macroreplica.report.provenance import provenance, record
from macroreplica.runtime.files import read_json, write_csv, write_json
from macroreplica.tables.published import read_published


def run(job: Any) -> None:
    """Run one study's method on its file."""
    name, study, output = job.wildcards.study, job.params.study, job.output
    results = analyses(name, study, job.params.seed)
    page = write_study(name, study, results, Path(output.tables), Path(output.figures))
    write_json(page, output.page)


def ledger(job: Any) -> None:
    """Judge a study's published numbers."""
    name, given = job.wildcards.study, job.input
    published = read_published(given.published, any_table=True)
    ledger = study_ledger(name, published, given.tables, job.params.tolerances)
    write_csv(ledger, job.output[0])


def report(job: Any) -> None:
    """Write one study's report page."""
    given = job.input
    published = read_published(given.published, any_table=True) if given.published else None
    ledger = read_ledger(given.ledger) if given.published else None
    page, params = read_json(given.page), job.params
    files = [given.data, *filter(None, [given.published])]
    origin = provenance(params.seed, [record(page, files, Path(job.log[0]).parent)])
    parts = [section(page, published, ledger)]
    text = render(parts, params.tolerances, title="Study", provenance=origin)
    Path(job.output[0]).write_text(text, encoding="utf-8")
