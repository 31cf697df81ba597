"""From a study's file to its analyses."""

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.analyses.result import Analysis
from macroreplica.methods.ecm.syntax import variables
from macroreplica.papers.studies.layout import Study, is_separate, unusable
from macroreplica.papers.studies.tables import write_study
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import write_json
from macroreplica.runtime.job import progress
from macroreplica.series.user import inspect, renamed

SEEDED = ("ecm", "switching", "robinson")
ALL = "all"  # names the one analysis of a joint study


def _method(name: str) -> Callable[..., Analysis]:
    """Only the one needed is imported. These statements also make its code an input of the rule."""
    method: Callable[..., Analysis]
    if name == "structural":
        from macroreplica.analyses.structural.call import structural as method
    elif name == "ecm":
        from macroreplica.analyses.ecm.call import ecm as method
    elif name == "switching":
        from macroreplica.analyses.switching.call import switching as method
    elif name == "aoki":
        from macroreplica.analyses.aoki.call import aoki as method
    else:
        from macroreplica.analyses.robinson.call import robinson as method
    return method


def _transformed(table: pd.DataFrame, transform: str | None) -> pd.DataFrame:
    if transform in ("log", "growth"):
        for name, values in table.items():
            if (values <= 0).any():
                period = (values <= 0).idxmax()
                raise InputError(
                    f"{name} is {values[period]:g} in {period}, which has no logarithm"
                )
        table = np.log(table)
    if transform in ("difference", "growth"):
        table = table.diff().iloc[1:] * (100 if transform == "growth" else 1)
    return table


def _inputs(study: Study, names: list[str]) -> dict[str, tuple[list[str], dict[str, Any]]]:
    """Each analysis by name, with its series and the options that are its own."""
    if not is_separate(study):
        return {ALL: (names, {})}
    if study["method"] != "ecm":
        return {name: ([name], {}) for name in names}
    terms = [*study["options"]["long_run"], *(study["options"].get("short_run") or [])]
    shared = [name for name in names if any(name in variables(term) for term in terms)]
    return {name: ([name, *shared], {"dependent": name}) for name in names if name not in shared}


def analyses(name: str, study: Study, seed: int) -> Iterator[tuple[str, Analysis | InputError]]:
    """Each series' analysis in turn or, if the study skips unusable series, why it has none."""
    data = inspect(study)
    faults, columns = dict(unusable(study, data)), study.get("columns")
    theirs = columns if isinstance(columns, Mapping) else {name: name for name in data.names}
    skipped = {ours: faults[column] for ours, column in theirs.items() if column in faults}
    yield from skipped.items()
    table = renamed(study, data).drop(columns=list(skipped))
    if "sample" in study:
        table = table.iloc[data.positions(study["sample"])]
    method, options = _method(study["method"]), dict(study.get("options", {}))
    if study["method"] in SEEDED:
        options["seed"] = seed
    for label, (series, own) in progress(list(_inputs(study, list(table)).items()), name):
        try:
            yield (
                label,
                method(_transformed(table[series], study.get("transform")), **options, **own),
            )
        except InputError as error:
            where = study["path"] + (f", column {theirs[label]}" if is_separate(study) else "")
            if not study.get("skip_unusable"):
                raise InputError(f"studies.{name}: {where}: {error}") from None
            yield label, InputError(f"{where}: {error}")


def run(job: Any) -> None:
    name, study, output = job.wildcards.study, job.params.study, job.output
    results = analyses(name, study, job.params.seed)
    page = write_study(name, study, results, Path(output.tables), Path(output.figures))
    write_json(page, output.page)
