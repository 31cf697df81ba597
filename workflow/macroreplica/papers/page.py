"""A paper's page: its declaration, filled in by its ``findings`` module."""

from collections.abc import Callable, Collection, Iterator
from fnmatch import fnmatchcase
from typing import Any

import pandas as pd

from macroreplica.papers.paper import Paper, declaration
from macroreplica.papers.results import Dataset, Results
from macroreplica.papers.wording import Wording
from macroreplica.report.page import Exhibit, Page

DECLARED_ORIGINAL = "A user's file is declared to be the original; nothing here can confirm that."

Values = dict[str, Any]


class _Pager:
    def __init__(self, paper: Paper, findings: Any) -> None:
        self.paper, self.say = paper, Wording(paper.name)
        self.borrowed = getattr(findings, "CAPTIONS", {})
        facts: Callable[..., Values] = getattr(findings, "facts", lambda *_: {})
        self.values = paper.settings | facts(paper, None)
        self.datasets = {
            dataset: self.values
            | vars(dataset)
            | {"name": self.say.name(dataset)}
            | facts(paper, dataset)
            for dataset in paper.datasets
        }

    def _places(self, block: Values) -> list[tuple[Results, Values]]:
        """The paper's folder or, with ``of``, each data set's that has those values."""
        if "of" not in block:
            return [(self.paper, self.values)]
        return [item for item in self.datasets.items() if block["of"].items() <= item[1].items()]

    def _exhibit(self, caption: Values, file: str, values: Values, label: str) -> Exhibit:
        title, note = self.borrowed[caption["like"]] if "like" in caption else ("", "")
        own = {key: self.say.fill(text, values | {"note": note}) for key, text in caption.items()}
        title, note, label = own.get("title", title), own.get("note", note), own.get("label", label)
        return Exhibit(title=f"{title} ({label})" if label else title, note=note.strip(), file=file)

    def figures(self, files: Collection[str]) -> dict[str, list[Exhibit]]:
        groups: dict[str, list[Exhibit]] = {}
        for block in self.say["figures"]:
            for place, values in self._places(block):
                for name, caption in block["show"].items():
                    if place.figure(name) in files:
                        group = groups.setdefault(self.say.fill(block["group"], values), [])
                        group.append(self._exhibit(caption, place.figure(name), values, ""))
        return groups

    def exhibits(self, files: Collection[str]) -> Iterator[Exhibit]:
        for block in self.say["exhibits"]:
            for place, values in self._places(block):
                label = values["name"] if "of" in block else ""
                for name, caption in block["show"].items():
                    if place.path(name) in files and len(place.table(name)):
                        yield self._exhibit(caption, place.path(name), values, label)

    def meanings(self, used: Collection[str]) -> dict[str, str]:
        texts, ours = self.say["datasets"], {d.name: values for d, values in self.datasets.items()}
        named = {name: self.values for name in texts if name in used and name not in ours} | ours
        return {
            name: self.say.fill(self.say.matching("datasets", name), its)
            for name, its in named.items()
        }


def build_page(
    paper: Paper, findings: Any, ledger: pd.DataFrame, claims: pd.DataFrame, files: Collection[str]
) -> Page:
    """Of the tables and figures in ``files``, the page shows those that have a caption."""
    pager, declared = _Pager(paper, findings), declaration(paper.name)
    is_original = [dataset.is_original for dataset in paper.primary if dataset.source]
    meanings = pager.meanings({*ledger.dataset, *claims.dataset})
    named = {name: Dataset(paper.home, name) for name in meanings}
    named |= {dataset.name: dataset for dataset in paper.datasets}
    optional = {
        key: getattr(findings, key)(paper, ledger, claims)
        for key in ("outcome", "merits")
        if hasattr(findings, key)
    }
    return Page(
        question=declared.get("question", ""),
        conclusion=declared.get("conclusion", ""),
        outcome=optional.get("outcome", ""),
        merits=list(optional.get("merits", [])),
        lead=next((f for f in files if fnmatchcase(f, paper.figure(declared.get("lead", "")))), ""),
        twin=declared.get("twin", {}).get("model", ""),
        names={name: pager.say.name(dataset) for name, dataset in named.items()},
        paper=paper.name,
        name=declared["title"],
        citation=declared["citation"],
        findings=list(findings.findings(paper, ledger, claims)),
        errors=list(findings.faults(paper, ledger, claims)),
        table_titles={name: table["title"] for name, table in declared["tables"].items()},
        column_labels={
            name: pager.say.fill(label, pager.values) for name, label in declared["columns"].items()
        },
        datasets=meanings,
        sources=paper.sources,
        lacking=DECLARED_ORIGINAL if is_original and all(is_original) else findings.lacking(paper),
        figures=pager.figures(files),
        exhibits=list(pager.exhibits(files)),
    )
