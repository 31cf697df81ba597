"""The step that writes a report."""

from pathlib import Path
from typing import Any

from macroreplica.ledger.claims import read_claims
from macroreplica.ledger.table import read_ledger
from macroreplica.report.captions import write_captions
from macroreplica.report.export import write_tables
from macroreplica.report.html import render, section
from macroreplica.report.provenance import provenance, record
from macroreplica.runtime.files import read_json, write_json
from macroreplica.tables.published import read_published


def run(job: Any) -> None:
    """Write the report for one paper or for all, with its tables and its provenance."""
    given, output, params = job.input, job.output, job.params
    alone = bool(job.wildcards.get("paper"))
    tables = output.tables if alone else f"{output.tables}/{{paper}}"
    pages, papers, records = list(map(read_json, given.pages)), [], []
    for page, published, ledger, claims in zip(
        pages, given.published, given.ledgers, given.claims, strict=True
    ):
        name = page["paper"]
        papers.append(
            section(page, read_published(published), read_ledger(ledger), read_claims(claims))
        )
        write_tables(papers[-1], tables.format(paper=name))
        records.append(record(page, [published, *given.get(f"user_{name}", [])], f"logs/{name}"))
    origin = provenance(params.seed, records)
    write_json(origin, output.provenance)
    if not alone:
        write_captions(pages, given.figures, output.captions)
    text = render(papers, params.tolerances, provenance=origin, tables=tables)
    Path(output.html).write_text(text, encoding="utf-8")
