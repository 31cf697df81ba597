"""Our checks on series simulated from the paper's own models."""

from dataclasses import replace

import numpy as np
import pytest

from macroreplica.ledger.printed import Cell
from macroreplica.ledger.table import judge_all
from macroreplica.methods.aoki.hankel import autocovariances
from macroreplica.papers.calibrate import honest_numbers, with_numbers
from macroreplica.papers.caribbean.twin import Twin, printed_models, simulate
from macroreplica.papers.paper import Paper
from macroreplica.runtime.files import read_yaml


@pytest.fixture(scope="module")
def config(root):
    return read_yaml(root / "config.yaml")


@pytest.fixture(scope="module")
def paper(root, config):
    return Paper("caribbean", config["caribbean"], {}, [], root / "data/published/caribbean.csv")


def contradicted(twin, printed, config):
    judged = judge_all("twin", printed, twin.evidence(printed), config["tolerances"])
    return {
        c for c, pairs in judged.items() for _, row in pairs if row["verdict"] == "contradicted"
    }


def test_simulated_series_have_their_model_s_autocovariances(paper):
    model = printed_models(tuple(paper.published.items()))["tourism"]
    found = autocovariances(simulate(model, 20_000, np.random.default_rng(0)), 2).ravel()
    A, Omega, C, Delta0 = model
    assert found == pytest.approx(np.ravel([Delta0, C @ Omega, C @ A @ Omega]), abs=1.5)


@pytest.mark.parametrize("seed", [0, 1])
def test_only_a_misprinted_twin_is_contradicted(paper, config, seed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    twin = Twin(paper, np.random.default_rng(seed))
    assert set(twin.claims()) == {"order", "fit", "solvable", "var", "alternative"}
    honest = honest_numbers(paper.published, twin.truth())
    assert contradicted(twin, honest, config) == set()

    cell = Cell("table2", "Pi_state1", "state1")
    wrong = replace(honest[cell], text=f"{honest[cell].value - 0.1:.4f}")
    assert cell in contradicted(twin, with_numbers(honest, {cell: wrong}), config)
