"""Why a refit's number does not compare with the paper's, or is lacking."""

from collections.abc import Iterator
from typing import Any

from macroreplica.ledger.printed import Cell
from macroreplica.methods.ecm import syntax, terms
from macroreplica.methods.ecm.stability import NAMES
from macroreplica.papers.extremadura import layout
from macroreplica.papers.extremadura.layout import EQUATION_OF, EQUATIONS, FORMS, SECTORS, VARIABLES
from macroreplica.papers.extremadura.tables import named, printed_terms
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import Dataset
from macroreplica.papers.wording import Wording

say = Wording(layout.NAME)


def _note(refit: Dataset, subject: str, *steps: str) -> str:
    """The note on the first of ``steps`` that has one."""
    notes = refit.rows("notes", subject=subject).set_index("step").note
    return next((notes[[step]].iloc[0] for step in steps if step in notes), "")


def _merged(refit: Dataset, sector: str) -> Iterator[str]:
    if refit.stem == layout.FULL.stem and sector in say["reasons.merged"]:
        yield say(f"reasons.merged.{sector}")


def _variable(
    paper: Paper, refit: Dataset, name: str, forms: tuple[str, ...] = FORMS
) -> Iterator[str]:
    first, last = refit.rows("unit_roots", variable=name)[["first", "last"]].iloc[0]
    if first > layout.LATEST_START or last != layout.LAST_YEAR + layout.HORIZON:
        yield say("reasons.obstacles.tested_on", first=first, last=last)
    given = paper.settings["trend_breaks"].get(name, {})
    if any(VARIABLES[name][FORMS.index(f)].trend == "rr" and f not in given for f in forms):
        yield say("reasons.obstacles.searched")


def _equation(paper: Paper, refit: Dataset, sector: str, equation: str) -> list[str]:
    sample = refit.rows("samples", sector=sector, equation=equation).iloc[0]
    start, end = SECTORS[sector].starts[equation == "short_run"], layout.LAST_YEAR
    declared, found = paper.settings["sectors"][sector], []
    if (sample["first"], sample["last"]) != (start, end):
        found.append(say("reasons.obstacles.fitted_on", ours=sample, start=start, end=end))
    found += _merged(refit, sector)
    if declared["dependent"] != SECTORS[sector].dependent:
        found.append(say("reasons.obstacles.dependent", variable=SECTORS[sector].dependent))
    theirs, whole = printed_terms(paper.published, EQUATIONS[equation], sector)
    ours = list(refit.rows("coefficients", sector=sector, equation=equation).term)
    if absent := [term for term in theirs if term not in ours]:
        found.append(say("reasons.obstacles.lacks", terms=", ".join(absent)))
    if whole and (added := [term for term in ours if term not in theirs]):
        found.append(say("reasons.obstacles.adds", terms=", ".join(added)))
    if equation == "short_run":
        if declared["assumed"]:
            found.append(say("reasons.obstacles.assumed"))
        if note := _note(refit, sector, "short_run terms"):
            found.append(say("reasons.obstacles.note", note=note))
        if not found and _equation(paper, refit, sector, "long_run"):
            found.append(say("reasons.obstacles.long_run"))
    return found


def _forecasts(paper: Paper, refit: Dataset, sector: str) -> Iterator[str]:
    years = refit.rows("forecasts", sector=sector).period
    if (years.min(), len(years)) == (layout.LAST_YEAR + 1, layout.HORIZON):
        yield from _equation(paper, refit, sector, "short_run")
    else:
        yield say("reasons.obstacles.forecasts", first=years.min(), last=years.max())
        yield from _merged(refit, sector)


def _count(paper: Paper, refit: Dataset, row: str) -> Iterator[str]:
    if row == "stationary":
        other = [name for name in VARIABLES if any(_variable(paper, refit, name))]
    elif row.endswith("_exceptions"):
        equation = row.removesuffix("_exceptions")
        other = [name for name in SECTORS if _equation(paper, refit, name, equation)]
    else:
        other = [name for name in SECTORS if any(_forecasts(paper, refit, name))]
    if row == "similar":
        yield say("reasons.obstacles.similar")
    if other:
        yield say("reasons.obstacles.counted", names=named(other))


def obstacles(paper: Paper, refit: Dataset, cell: Cell) -> Iterator[str]:
    """How what lies behind our number is not the paper's; nothing, if it is."""
    sector, _, name = cell.row.partition("/")
    if cell.table == "table1":
        forms = tuple(form for form in FORMS if cell.column in (f"{form}_t", "order"))
        yield from _variable(paper, refit, cell.row, forms)
    elif cell.table == "table4":
        yield from _forecasts(paper, refit, sector)
    elif cell.table == "text":
        yield from _count(paper, refit, cell.row)
    else:
        yield from _equation(paper, refit, sector, EQUATION_OF[cell.table])
        if name in NAMES and paper.settings["trim"] != layout.TRIM:
            yield say("reasons.obstacles.trim", trim=layout.TRIM)
        fitted = refit.rows("coefficients", sector=sector, equation="long_run").term
        intercept = name == terms.CONSTANT or fitted.str.startswith(f"{name}*").any()
        if cell.table == "table2" and intercept and not refit.is_original:
            yield say("reasons.obstacles.intercept")


def _series_needed(cell: Cell, sectors: dict[str, Any]) -> list[str]:
    if cell.table == "table1" or cell.row == "stationary":
        names = [cell.row] if cell.table == "table1" else list(VARIABLES)
    else:
        chosen = sectors.values() if cell.table == "text" else [sectors[cell.row.partition("/")[0]]]
        short = cell.table != "table2" and cell.row != "long_run_exceptions"
        listed = [[s["dependent"], *s["long_run"], *s["short_run"] * short] for s in chosen]
        names = [name for own in listed for term in own for name in syntax.variables(term)]
    return [name.removeprefix("L") for name in dict.fromkeys(names)]


def _why_not(refit: Dataset, cell: Cell) -> str:
    subject, _, name = cell.row.partition("/")
    if cell.table == "text":
        return say("reasons.why.count")
    if cell.table == "table1":
        absent = say("reasons.why.variable", variable=subject.removeprefix("L"))
        return _note(refit, subject, "unit_root") or absent
    equation = EQUATION_OF.get(cell.table, "short_run")
    steps = ["long_run", equation]
    if cell.table == "table4":
        steps.append("forecasts")
    elif name in NAMES:
        steps += [f"{equation} stability {dummies} dummies" for dummies in ("with", "without")]
    elif name == "adf":
        steps += ["with_dummies", "engle_granger"]
    if note := _note(refit, subject, *steps):
        return note
    sample = refit.rows("samples", sector=subject, equation=equation).iloc[0]
    if name in str(sample.dropped).split(", "):
        return say("reasons.why.dropped", ours=sample)
    if name.endswith("_p"):
        return say("reasons.why.freedom", ours=sample)
    note = _note(refit, subject, "short_run terms")
    return say("reasons.why.note", note=note) if note else say("reasons.why.undeclared")


def lacking(paper: Paper, cell: Cell) -> str:
    """The series that a cell needs, and why the primary refit, if there is one, has no value."""
    variables = ", ".join(_series_needed(cell, paper.settings["sectors"]))
    needs = say("reasons.needs", variables=variables, supply=say("phrases.supply"))
    if not paper.primary:
        return needs
    (refit,) = paper.primary
    return say("reasons.not_computed", name=say.name(refit), why=_why_not(refit, cell), needs=needs)
