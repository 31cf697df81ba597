"""The Caribbean paper's part of the report."""

import pandas as pd

from macroreplica.analyses.aoki.call import CAPTIONS
from macroreplica.ledger.printed import Published
from macroreplica.papers.caribbean.findings import errors, findings
from macroreplica.papers.caribbean.layout import AS_PRINTED, AS_RUN, EXAMPLES, FIGURES, RESULTS
from macroreplica.papers.caribbean.results import Refit
from macroreplica.papers.wording import exhibit
from macroreplica.report.page import Exhibit, Page

IMPLIED = {
    "fifth_series": (
        "Table 3's fifth series",
        "The last two rows of the covariance matrix, recovered from the printed table as run. "
        "Nothing in the recovery makes them alike.",
    ),
    "consequences": (
        "What else follows from the printed numbers",
        "Those of Table 3 rest on the as-run reading.",
    ),
}
PER_DATASET = {
    **{name: CAPTIONS[name] for name in ("singular_values", "riccati", "forecasts", "comparison")},
    "mittnik": ("Mittnik's procedure", "With the same lags and states; its states are not Aoki's."),
}


def _paper_figures(refit: Refit) -> list[Exhibit]:
    dataset = refit.dataset
    note = f"{dataset.source['title']}: one-step forecasts, and forecasts beyond the sample. "
    if refit.failure:
        note += "The Riccati equation has no admissible solution, so the gain is the remedy's. "
    return [
        Exhibit(
            title=f"Figure {number}. {title}",
            note=(note + refit.incomparable).strip(),
            file=dataset.figures()[name],
        )
        for number, (name, title) in enumerate(
            dataset.shape.series.items(), dataset.shape.first_figure
        )
    ]


def _own_figures(refit: Refit) -> list[Exhibit]:
    files, (title, note) = refit.dataset.figures(), CAPTIONS["accuracy"]
    found = [exhibit((title, note), files["accuracy"], refit.dataset.name)]
    if AS_RUN in files:
        note = "The series that Table 3's fifth column describes, with the program's gain."
        found.append(Exhibit(title="Figure 8 as run", note=note, file=files[AS_RUN]))
    return found


def _figures(refits: list[Refit]) -> dict[str, list[Exhibit]]:
    primary = [refit for refit in refits if refit.dataset.primary]
    title, note = CAPTIONS["singular_values"]
    order = Exhibit(title=title, note=note, file=f"{FIGURES}/singular_values.png")
    return {
        "The paper's figures": [f for refit in primary for f in _paper_figures(refit)],
        "Ours: singular values, and forecasts out of sample": [
            order,
            *(figure for refit in primary for figure in _own_figures(refit)),
        ],
        **{
            f"On {refit.dataset.source['title']}": _paper_figures(refit) + _own_figures(refit)
            for refit in refits
            if not refit.dataset.primary
        },
    }


def _exhibits(refits: list[Refit]) -> list[Exhibit]:
    implied = [
        exhibit(caption, f"{RESULTS}/implied/{name}.csv") for name, caption in IMPLIED.items()
    ]
    return implied + [
        exhibit(
            caption,
            refit.dataset.path(name),
            refit.dataset.name + (", remedy" if refit.failure and name == "forecasts" else ""),
        )
        for refit in refits
        for name, caption in PER_DATASET.items()
    ]


def _datasets(refits: list[Refit]) -> dict[str, str]:
    names = {
        AS_PRINTED: "The paper's own numbers, with its equations as printed.",
        AS_RUN: "The paper's own numbers, with the slips inferred from them: a work array in "
        "place of Pi, Table 3's Pi as the second iterate, and Table 2's labels swapped.",
    }
    for dataset in (refit.dataset for refit in refits):
        names[dataset.name] = f"The paper's method on {dataset.source['title']}."
        if dataset.as_run:
            names[dataset.as_run] = "The same data with the program's slips." + (
                " The fifth series is centred imports less the mean of exports, and consumption "
                "is the residual of the GDP identity where the data have one."
            ) * (dataset.example == "trinidad")
    return names


def _lacking(refits: list[Refit]) -> str:
    held = {
        refit.dataset.example for refit in refits if refit.dataset.source["relation"] == "original"
    }
    wanted = [f"{e.title}, {e.wanted}" for name, e in EXAMPLES.items() if name not in held]
    if not wanted:
        return "The user's files are declared to be the originals; nothing here can confirm that."
    return (
        f"The author's series were not found: {'; '.join(wanted)}. If you have any of them, name "
        "the file in caribbean.user_data (docs/caribbean.md). With retrieve=true, a run also uses "
        "the Central Bank of Barbados's recent series and an older vintage for Trinidad."
    )


def build_page(ledger: pd.DataFrame, published: Published, refits: list[Refit]) -> Page:
    return Page(
        paper="caribbean",
        name="Caribbean series: Aoki's balanced state space models",
        citation="A. Maurin (1996), An alternative approach for the analysis and forecasting of "
        "economic series: the state space modelling.",
        findings=findings(ledger, [refit for refit in refits if refit.dataset.primary]),
        errors=errors(ledger, published),
        table_titles={e.table: f"Table {e.table[-1]}. {e.title}" for e in EXAMPLES.values()}
        | {"text": "Singular values and the initial state, in the text"},
        column_labels={f"state{i}": f"State {i}" for i in (1, 2, 3)}
        | {"tourism": "Tourists", "trinidad": "Trinidad", "tourists": "Tourists", "money": "Money"}
        | {"ipi": "IPI", "gdp": "GDP", "fce": "FCE", "gcf": "GCF", "imports": "M", "exports": "X"},
        datasets=_datasets(refits),
        sources={refit.dataset.name: refit.dataset.source for refit in refits},
        lacking=_lacking(refits),
        figures=_figures(refits),
        exhibits=_exhibits(refits),
    )
