"""A twin as ``papers.calibrate`` tries it: its claims, its true numbers and the checks on them."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from macroreplica.ledger.printed import Cell, Published
from macroreplica.ledger.verdicts import Evidence
from macroreplica.papers.extremadura import claims, evidence, implied_equations, implied_roots
from macroreplica.papers.extremadura.implied import number_rows
from macroreplica.papers.extremadura.layout import PRINTED_TABLES, SIMULATED_TWIN
from macroreplica.papers.extremadura.simulate_twin import DRAWS, write_twin
from macroreplica.papers.paper import Paper

# A twin's series are the very ones behind its printed numbers.
OWN = replace(SIMULATED_TWIN, source={"relation": "original"})


class Twin:
    def __init__(self, paper: Paper, rng: np.random.Generator) -> None:
        write_twin(paper.published, paper.settings, rng)
        self.paper = paper.on([OWN])
        self._refits: dict[Any, list[Evidence]] = {}

    def claims(self) -> dict[str, str]:
        worded = claims.say.claims(**self.paper.settings)
        found = claims.refitted(self.paper, OWN)
        return {name: worded[name].on(OWN.name, own)["verdict"] for name, own in found.items()}

    def truth(self) -> dict[Cell, float]:
        tables = {name: OWN.table(name, "row") for name in PRINTED_TABLES}
        values = {
            cell: float(tables[cell.table].at[cell.row, cell.column])
            for cell in self.paper.published
            if cell.row in tables[cell.table].index
        }
        return {cell: value for cell, value in values.items() if not math.isnan(value)}

    def evidence(self, printed: Published) -> Iterator[Evidence]:
        roots = implied_roots.critical_values(printed, DRAWS, 0)
        tests = implied_equations.stability(printed)
        numbers = number_rows(printed, roots, tests, self.paper.settings["similar"])
        yield from evidence.implied_evidence(numbers, printed)
        paper = self.paper.on([OWN], printed)
        for cell, number in printed.items():
            # A refit's evidence reads only the number and its t-value, and is slow to word.
            key = cell, number, printed.get(cell._replace(column="t"))
            if key not in self._refits:
                self._refits[key] = list(evidence.refit_evidence(paper, OWN, [cell]))
            yield from self._refits[key]
