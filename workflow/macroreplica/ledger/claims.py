"""A paper's conclusions, each with a test."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import pandas as pd

from macroreplica.runtime.files import PathLike, read_csv

COLUMNS = ("paper", "id", "place", "claim", "test", "dataset", "evidence", "verdict")


class Check(NamedTuple):
    """One part of a claim, such as one series. ``passed`` is None if it cannot be tested."""

    passed: bool | None
    evidence: str


@dataclass(frozen=True)
class Claim:
    """A conclusion in our words, and the rule that decides it."""

    id: str
    place: str
    claim: str
    test: str

    def on(self, dataset: str, checks: Sequence[Check]) -> dict[str, str]:
        """It fails if any part fails, and holds only if every part was tested and passed."""
        tested = [bool(check.passed) for check in checks if check.passed is not None]
        verdict = "holds" if tested and len(tested) == len(checks) else "untestable"
        evidence = " ".join(check.evidence for check in checks)
        outcome = {"evidence": evidence, "verdict": verdict if all(tested) else "fails"}
        return {**vars(self), "dataset": dataset, **outcome}


def build_claims(paper: str, rows: Iterable[dict[str, Any]]) -> pd.DataFrame:
    return pd.DataFrame([{"paper": paper, **row} for row in rows], columns=list(COLUMNS))


def read_claims(path: PathLike) -> pd.DataFrame:
    return read_csv(path, dtype=str, keep_default_na=False)
