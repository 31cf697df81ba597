"""From a study's file to its analyses."""

import pickle
from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.analyses.result import Analysis
from macroreplica.methods.ecm.syntax import variables
from macroreplica.methods.seeds import share
from macroreplica.papers.studies.layout import Study, is_separate, regressors, unusable
from macroreplica.papers.studies.tables import FIGURES, write_study
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import read_bytes, write_json
from macroreplica.runtime.job import progress
from macroreplica.series.user import inspect, renamed

SEEDED = ("ecm", "switching", "robinson")
ALL = "all"  # names the one analysis of a joint study

Result = Analysis | InputError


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
        return {name: ([name], {}) for name in names if name not in regressors(study)}
    terms = [*study["options"]["long_run"], *(study["options"].get("short_run") or [])]
    shared = [name for name in names if any(name in variables(term) for term in terms)]
    return {name: ([name, *shared], {"dependent": name}) for name in names if name not in shared}


class Analyses:
    """A study's file, read once, and the analysis of each of its series."""

    def __init__(self, name: str, study: Study, seed: int) -> None:
        self.name, self.study = name, study
        data = inspect(study)
        faults, columns = dict(unusable(study, data)), study.get("columns")
        self.theirs = columns if isinstance(columns, Mapping) else {n: n for n in data.names}
        self.skipped = {n: faults[column] for n, column in self.theirs.items() if column in faults}
        self.table = renamed(study, data).drop(columns=list(self.skipped))
        self.regressors = self.table[regressors(study)]  # forecasts need the rows after the sample
        if "sample" in study:
            self.table = self.table.iloc[data.positions(study["sample"])]
        self.inputs = _inputs(study, list(self.table))
        self.options = dict(study.get("options", {}))
        if study["method"] in SEEDED:
            self.options["seed"] = seed

    def of(self, label: str) -> Result:
        """One analysis or, if the study skips unusable series, why there is none."""
        study, (series, own) = self.study, self.inputs[label]
        try:
            data = _transformed(self.table[series], study.get("transform"))
            if regressors(study):
                own = own | {"regressors": self.regressors}
            if isinstance(lags := self.options.get("lags"), Mapping):  # not the other dependents'
                others = self.inputs.keys() - {label}
                own = own | {"lags": {key: n for key, n in lags.items() if key not in others}}
            return _method(study["method"])(data, **self.options | own)
        except InputError as error:
            where = study["path"] + (f", column {self.theirs[label]}" if is_separate(study) else "")
            if not study.get("skip_unusable"):
                raise InputError(f"studies.{self.name}: {where}: {error}") from None
            return InputError(f"{where}: {error}")

    def all(self, done: Mapping[str, Result]) -> Iterator[tuple[str, Result]]:
        """Each in turn. Those ``done`` by a part have no figures, so the first few are redone."""
        yield from self.skipped.items()
        to_draw = self.study.get("figures", FIGURES)
        for label in progress(list(self.inputs), self.name):
            result = done[label] if label in done and to_draw <= 0 else self.of(label)
            to_draw -= isinstance(result, Analysis)
            yield label, result


def run_part(job: Any) -> None:
    """One part's share of the series, kept only until the study's own job has read it."""
    params = job.params
    study = Analyses(job.wildcards.study, params.study, params.seed)
    labels, done = list(study.inputs), {}
    for i in progress(share(len(labels), int(job.wildcards.part), params.parts), study.name):
        result = study.of(labels[i])
        done[labels[i]] = replace(result, figures={}) if isinstance(result, Analysis) else result
    Path(job.output[0]).write_bytes(pickle.dumps(done))


def run(job: Any) -> None:
    name, study, output = job.wildcards.study, job.params.study, job.output
    parts = [pickle.loads(read_bytes(path)) for path in job.input.parts]
    analyses = Analyses(name, study, job.params.seed)
    results, folders = analyses.all(ChainMap(*parts)), (Path(output.tables), Path(output.figures))
    page = write_study(name, study, analyses.theirs, results, *folders)
    write_json(page, output.page)
