"""Reading back what the jobs wrote."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from macroreplica.papers.caribbean.layout import RESULTS, Dataset
from macroreplica.papers.wording import listed
from macroreplica.runtime.files import read_table


def consequence(quantity: str) -> float:
    return read_table(f"{RESULTS}/implied/consequences.csv").set_index("quantity").value[quantity]


@dataclass(frozen=True)
class Refit:
    """One data set's results."""

    dataset: Dataset
    settings: dict[str, Any]

    def table(self, name: str, as_run: bool = False) -> pd.DataFrame:
        table = read_table(self.dataset.path(name, as_run))
        return table.set_index(table.columns[0])

    @property
    def span(self) -> str:
        periods = self.table("series").index
        return f"{periods[0]} to {periods[-1]}"

    @property
    def failure(self) -> str:
        """How the Riccati equation's lack of a solution shows; empty if it has one."""
        outcomes = self.table("riccati").outcome
        if outcomes[self.settings["solver"]] == "solved":
            return ""
        return outcomes["schur" if outcomes["iteration"] == "solved" else "iteration"]

    @property
    def incomparable(self) -> str:
        """Why it is not the paper's example; empty if it is."""
        shape, model = self.dataset.shape, self.settings["models"][self.dataset.example]
        if self.span not in shape.samples:
            return f"The series run from {self.span}; the paper has {shape.wanted}."
        changed = [
            key for key in ("lags", "states", "standardize") if model[key] != getattr(shape, key)
        ]
        return f"The settings differ from the paper's in {listed(changed)}." if changed else ""
