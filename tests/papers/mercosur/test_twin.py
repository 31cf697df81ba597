"""Our checks on series simulated from the paper's model."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from macroreplica.ledger.printed import Cell
from macroreplica.ledger.table import judge_all
from macroreplica.papers.calibrate import honest_numbers, with_numbers
from macroreplica.papers.mercosur.evidence import fit_evidence
from macroreplica.papers.mercosur.layout import NAME, PARAMETERS
from macroreplica.papers.mercosur.twin import Twin, simulate_country
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import Dataset
from macroreplica.tables.published import read_published


@pytest.fixture
def paper(root, config, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Paper(NAME, config[NAME], {}, [], str(root / "data/published/mercosur.csv"))


def cells_with(verdict, evidence, printed, config):
    judged = judge_all(NAME, printed, evidence, config["tolerances"])
    return {c for c, pairs in judged.items() if any(row["verdict"] == verdict for _, row in pairs)}


@pytest.mark.parametrize("seed", [0, 1])
def test_an_honest_twin_is_not_contradicted_and_a_lost_sign_is(paper, config, seed):
    twin = Twin(paper, np.random.default_rng(seed))
    assert twin.claims()["volatility"] != "fails"
    honest = honest_numbers(paper.published, twin.truth())
    assert not cells_with("contradicted", twin.evidence(honest), honest, config)
    cell = Cell("table1", "delta1", "brazil")
    planted = with_numbers(honest, {cell: replace(honest[cell], text=honest[cell].text[1:])})
    assert cells_with("contradicted", twin.evidence(planted), planted, config) == {cell}


def test_a_twin_has_the_model_s_parameters():
    growth, low, outlier = simulate_country(2, 0, 50_000, np.random.default_rng(0))
    assert low[1:][low[:-1]].mean() == pytest.approx(0.85, abs=0.01)
    assert low[1:][~low[:-1]].mean() == pytest.approx(0.1, abs=0.01)
    assert outlier.mean() == pytest.approx(0.045, abs=0.005)
    assert np.diff(growth)[low[1:] & ~low[:-1]].mean() == pytest.approx(-4.4, abs=0.2)


def test_a_converged_fit_under_section_4_s_priors_is_judged(paper, config):
    """And Argentina's printed s.d. of 309 must not make its -59.851 close to anything."""
    row = {"mean": 0.1, "sd": 0.2, "mean_error": 0.001, "sd_error": 0.001, "converged": True}
    row |= {"country": "argentina", "rhat": 1.0, "ess_bulk": 1000, "ess_tail": 1000}
    printed, cell = read_published(paper.printed_file), Cell("table1", "phi1", "argentina")
    for reading, verdict in {"section4": "differs", "algorithm5": "not-comparable"}.items():
        dataset = Dataset(NAME, "made", reading)
        dataset.write({"posterior": pd.DataFrame([row | {"quantity": q} for q in PARAMETERS])})
        evidence = fit_evidence(printed, dataset, paper.settings)
        assert cell in cells_with(verdict, evidence, printed, config)
