"""A right paper is not accused, and a misprint is."""

from dataclasses import replace

import numpy as np
import pytest

from macroreplica.ledger.printed import Cell
from macroreplica.ledger.table import judge_all
from macroreplica.papers.argentina.twin import Twin
from macroreplica.papers.calibrate import honest_numbers, with_numbers
from macroreplica.papers.paper import Paper


@pytest.mark.parametrize("seed", [1, 2])
def test_only_a_misprinted_twin_is_contradicted(seed, published, config, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    settings = config["argentina"] | {"level_replications": 2}
    twin = Twin(Paper("argentina", settings, {}, [], published.path), np.random.default_rng(seed))

    def contradicted(printed):
        judged = judge_all("twin", printed, twin.evidence(printed), config["tolerances"])
        return {
            c for c, pairs in judged.items() for _, r in pairs if r["verdict"] == "contradicted"
        }

    honest = honest_numbers(published, twin.truth())
    assert contradicted(honest) == set()
    cell = Cell("table1", "z1", "estimate")
    wrong = replace(honest[cell], text=f"{honest[cell].value + 0.01:.6f}")
    row = {cell._replace(column=column) for column in ("estimate", "rmse", "t")}
    assert contradicted(with_numbers(honest, {cell: wrong})) == row
    assert set(twin.claims()) >= {"cycle", "term", "diagnostics", "dates", "level"}
