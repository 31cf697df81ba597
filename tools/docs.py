"""Keep the docs' figures true: ``python -m tools.docs [--check]``, after a default run.

It rewrites the generated blocks and the README's picture, and checks the figures quoted in prose.
With ``--check`` it writes nothing, and fails if a block is stale too.
"""

import argparse
import shutil
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from macroreplica.ledger.verdicts import VERDICTS
from macroreplica.papers.paper import declaration, find_papers
from macroreplica.runtime.files import read_json
from macroreplica.series.manifest import is_retrieved
from tools.blocks import filled, table
from tools.quoted import QUOTED


def _counts(rows: pd.DataFrame) -> list[list[str]]:
    return [[row.route, *(str(row[v] or "") for v in VERDICTS)] for _, row in rows.iterrows()]


def _class(rows: pd.DataFrame) -> str:
    return ": ".join(rows[["aea_class", "aea_cause"]].iloc[0].dropna())


def _sources() -> str:
    rows = [
        [
            paper,
            f"`{name}`",
            source["title"],
            source["publisher"],
            source["relation"],
            source["terms"],
            "retrieved" if is_retrieved(source) else "included",
        ]
        for paper in find_papers()
        for name, source in declaration(paper)["sources"].items()
    ]
    return table(["Paper", "Source", "Content", "Publisher", "Relation", "Terms", "Files"], rows, 7)


def _blocks() -> Iterator[tuple[str, str, str]]:
    """Each block's page, name and content."""
    overview = []
    for paper, rows in pd.read_csv("results/summary.csv").groupby("paper", sort=False):
        page = read_json(f"results/{paper}/page.json")
        link = f"[{page['name'].partition(':')[0]}](docs/{paper}.md)"
        overview += [["" if i else link, *row] for i, row in enumerate(_counts(rows))]
        findings = (
            textwrap.fill(f"- {text}", 100, subsequent_indent="  ") for text in page["findings"]
        )
        parts = [
            "Headline verdicts of the default run. The [class](report.md#classes) is "
            f"*{_class(rows)}*.",
            table(["Route", *VERDICTS], _counts(rows), 1),
            "\n".join(findings),
        ]
        yield f"docs/{paper}.md", "results", "\n\n".join(parts)
    yield "README.md", "counts", table(["Paper", "Route", *VERDICTS], overview, 2)
    yield "docs/data.md", "sources", _sources()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    check, faults = parser.parse_args().check, []
    for name, block, content in _blocks():
        page = Path(name).read_text(encoding="utf-8")
        if (fresh := filled(page, block, content)) != page:
            if check:
                faults.append(f"{name}: the block {block} is stale; run python -m tools.docs")
            else:
                Path(name).write_text(fresh, encoding="utf-8")
    if not check:
        shutil.copyfile("figures/summary.png", "docs/summary.png")
    for name, phrases in QUOTED.items():
        page = " ".join(Path(name).read_text(encoding="utf-8").split())
        faults += [f"{name}: should say {phrase!r}" for phrase in phrases() if phrase not in page]
    print(*faults or ["The docs agree with the results."], sep="\n")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
