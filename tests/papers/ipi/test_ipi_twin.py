"""A right paper is not accused, and a wrong one is."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from macroreplica.ledger.printed import Cell
from macroreplica.ledger.table import judge_all
from macroreplica.papers.calibrate import honest_numbers, with_numbers
from macroreplica.papers.ipi.claims import View, _on_regions
from macroreplica.papers.ipi.implied import implied_evidence
from macroreplica.papers.ipi.layout import COUNTRIES
from macroreplica.papers.ipi.twin import Twin
from macroreplica.papers.paper import Paper
from macroreplica.runtime.files import read_yaml


@pytest.fixture
def paper(root, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Paper("ipi", {"step": 0.05}, {}, [], str(root / "data/published/ipi.csv"))


@pytest.fixture
def adverse(root):
    tolerances = read_yaml(root / "config.yaml")["tolerances"]

    def found(printed, evidence, verdict="contradicted"):
        judged = judge_all("ipi", printed, evidence(printed), tolerances)
        return {c for c, pairs in judged.items() for _, row in pairs if row["verdict"] == verdict}

    return found


def misprint(printed, cell, text):
    return with_numbers(printed, {cell: replace(printed[cell], text=text)})


@pytest.mark.parametrize("seed", [0, 1])
def test_an_honest_twin_is_cleared_and_its_misprint_is_caught(paper, adverse, seed):
    twin = Twin(paper, np.random.default_rng(seed))
    honest = honest_numbers(paper.published, twin.truth())
    assert adverse(honest, twin.evidence) == adverse(honest, twin.evidence, "differs") == set()
    assert twin.claims()["long-run-leads"] == "holds"
    cell = Cell("table1", "1.75_0.50", "mexico")
    planted = misprint(honest, cell, "4.000")
    assert cell in adverse(planted, twin.evidence)
    assert {c for c in adverse(planted, twin.evidence, "differs") if c.table == "table1"} == {cell}


def test_a_statistic_shares_the_blame_unless_the_conclusion_confirms_it(paper, adverse):
    text = {Cell("text", "table_d1", "low"), Cell("text", "table_d2", "high")}
    assert adverse(paper.published, implied_evidence) == text
    unconfirmed = misprint(paper.published, Cell("text", "conclusion_d2", "high"), "0.25")
    argentina = Cell("table1", "1.75_0.50", "argentina")
    assert adverse(unconfirmed, implied_evidence) == {*text, argentina}


@pytest.mark.parametrize(
    ("claim", "first_two", "others", "passed"),
    [
        ("seasons-stationary", [0.3, 0.4], [0.1], True),
        ("seasons-stationary", [0.4, 0.6], [0.1], None),
        ("seasons-stationary", [0.5, 0.6], [0.1], False),
        ("seasons-stationary", [], [0.1], None),
        ("longer-seasonal-memory", [0.2, 0.4], [0.1, 0.3], True),
        ("longer-seasonal-memory", [0.1, 0.3], [0.2, 0.4], None),
        ("longer-seasonal-memory", [0.1, 0.2], [0.3, 0.4], False),
    ],
)
def test_a_region_refutes_a_claim_only_if_it_lies_wholly_outside(claim, first_two, others, passed):
    views = [
        View(country, pd.Series(), pd.DataFrame({"d2": d2, "d1_low": 0.9, "d1_high": 1.1}))
        for country, d2 in zip(COUNTRIES, [first_two] * 2 + [others] * 2, strict=True)
    ]
    assert _on_regions(views)[claim][0].passed is passed
