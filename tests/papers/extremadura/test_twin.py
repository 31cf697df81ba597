"""Twins, and the unit root test about a broken mean."""

from dataclasses import replace

import numpy as np
import pytest
from statsmodels.api import OLS

from macroreplica.ledger.printed import Cell
from macroreplica.ledger.table import judge_all
from macroreplica.papers.calibrate import honest_numbers
from macroreplica.papers.extremadura.fit_roots import broken_mean_adf
from macroreplica.papers.extremadura.layout import NAME
from macroreplica.papers.extremadura.twin import Twin
from macroreplica.papers.paper import Paper


@pytest.mark.parametrize("seed", [1, 2])
def test_a_twin_is_contradicted_only_once_misprinted(
    seed, published, config, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    twin = Twin(Paper(NAME, config[NAME], {}, [], published.path), np.random.default_rng(seed))
    printed = honest_numbers(published, twin.truth())

    def contradicted():
        judged = judge_all(NAME, printed, twin.evidence(printed), config["tolerances"])
        return {c for c, own in judged.items() for _, r in own if r["verdict"] == "contradicted"}

    assert contradicted() == set()
    cell = Cell("table3", "energy/r2", "estimate")
    printed[cell] = replace(printed[cell], text=f"{printed[cell].value - 0.1:.3f}")
    assert contradicted() == {cell, cell._replace(row="energy/adjusted_r2")}


def test_a_broken_mean_is_found_and_gives_least_squares_t_ratio():
    rng, time = np.random.default_rng(1), np.arange(25)
    x = rng.standard_normal(25) + 10 * (time >= 9)
    found = broken_mean_adf(x, 2, 99, rng)
    design = np.column_stack([x[:-1], np.ones(24), time[1:] >= 9, time[1:] == 9])
    assert found.breaks == (9,)
    assert found.statistic == pytest.approx(OLS(np.diff(x), design).fit().tvalues[0])
