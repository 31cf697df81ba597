"""The step that writes a report, on one paper or study or on several."""

from pathlib import Path
from typing import Any

from macroreplica.ledger.claims import read_claims
from macroreplica.ledger.table import read_ledger
from macroreplica.report.captions import write_captions
from macroreplica.report.export import write_tables
from macroreplica.report.html import render, section
from macroreplica.report.page import Page
from macroreplica.report.provenance import provenance, record
from macroreplica.runtime.files import read_json, write_json
from macroreplica.tables.published import read_published


def _section(page: Page, given: Any) -> dict[str, Any]:
    published, ledger, claims = (
        given.get(f"{kind}_{page['paper']}") for kind in ("published", "ledger", "claims")
    )
    return section(
        page,
        read_published(published, any_table=True) if published else None,
        read_ledger(ledger) if ledger else None,
        read_claims(claims) if claims else None,
    )


def run(job: Any) -> None:
    """Write the page and, where the rule asks for them, its tables, provenance and captions.

    Beside ``pages``, a paper's inputs end in its name: ``hashed_``, the files for the provenance,
    and whichever it has of ``published_``, ``ledger_`` and ``claims_``.
    """
    given, output, params = job.input, job.output, job.params
    pages = list(map(read_json, given.pages))
    sections = [_section(page, given) for page in pages]
    records = []
    for page, file in zip(pages, given.pages, strict=True):
        logs = Path("logs", Path(file).parent.relative_to("results"))
        records.append(record(page, given.get(f"hashed_{page['paper']}"), logs))
    origin = provenance(params.seed, records)
    if output.get("provenance"):
        write_json(origin, output.provenance)
    if output.get("captions"):
        write_captions(pages, given.figures, output.captions)
    tables = output.get("tables", "")
    if tables:
        tables += "/{paper}" if params.folder_each else ""
        for part in sections:
            write_tables(part, tables.format(paper=part["paper"]))
    text = render(sections, params.tolerances, title=params.title, provenance=origin, tables=tables)
    Path(output.html).write_text(text, encoding="utf-8")
