"""The batched grid, and the regions read from it."""

import tracemalloc

import numpy as np
import pytest

from macroreplica.methods.robinson.filters import difference, weights
from macroreplica.methods.robinson.grid import grid, orders
from macroreplica.methods.robinson.model import Model
from macroreplica.methods.robinson.point import statistic
from macroreplica.methods.robinson.region import Region, describe
from macroreplica.runtime.errors import InputError


def series(n, seed=0):
    return 5 + difference(np.random.default_rng(seed).normal(0, 0.05, n), -0.9, -0.3, 12)


@pytest.mark.parametrize(
    ("n", "model"),
    [
        (263, Model(12)),
        (240, Model(12, "ar1", intercept=True, trend=True)),
        (100, Model(4, "seasonal-ar1", seasonal_dummies=True)),
        (2000, Model(12, intercept=True)),
    ],
)
def test_the_grid_agrees_with_single_points_over_the_widest_range(n, model):
    y, d1, d2 = series(n), orders(-1, 3, 0.01), orders(-1, 3, 0.5)
    found, rng = grid(y, d1, d2, model), np.random.default_rng(1)
    edges = [(i, j) for i in (0, 255, 256, 400) for j in (0, 8)]
    for i, j in [*edges, *rng.integers(0, found.shape, (25, 2))]:
        assert found[i, j] == pytest.approx(statistic(y, d1[i], d2[j], model), rel=1e-6)


def test_working_memory_does_not_grow_with_the_grid():
    def peak(step):
        d = orders(0, 2, step)
        tracemalloc.start()
        found = grid(series(263), d, d, Model(12))
        used = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return used - found.nbytes

    assert peak(0.004) < 2 * peak(0.01) < 10e6


def test_whole_orders_are_ordinary_differences_and_negative_ones_undo_them():
    assert weights(0.5, 4) == pytest.approx([1, -0.5, -0.125, -0.0625])
    y = series(60)
    changes = np.diff(y)
    assert difference(y, 1, 1, 12)[13:] == pytest.approx(changes[12:] - changes[:-12])
    assert difference(difference(y, 0.7, 0.4, 5), -0.7, -0.4, 5) == pytest.approx(y)


@pytest.mark.parametrize("seed", range(5))
def test_the_statistic_ignores_scale_and_the_terms_of_its_regression(seed):
    rng, y = np.random.default_rng(seed), series(120, seed)
    d1, d2 = rng.uniform(0, 2, 2)
    moved = -3 * y + 0.02 * np.arange(120) + np.tile(rng.normal(size=12), 10)
    full, plain = Model(12, "ar1", trend=True, seasonal_dummies=True), Model(12)
    assert statistic(moved, d1, d2, full) == pytest.approx(statistic(y, d1, d2, full))
    assert statistic(-3 * y, d1, d2, plain) == pytest.approx(statistic(y, d1, d2, plain))
    assert statistic(y - 5, d1, d2, plain) != pytest.approx(statistic(y, d1, d2, plain), rel=0.01)


@pytest.mark.parametrize("seed", range(5))
def test_an_outline_holds_exactly_the_points_under_the_critical_value(seed):
    d1, d2 = orders(0, 1, 0.1), orders(0, 0.5, 0.1)
    values = np.random.default_rng(seed).uniform(0, 12, (len(d1), len(d2)))
    region, rebuilt = Region(d1, d2, values, 6), np.zeros(values.shape, dtype=int)
    for run in region.outline().itertuples():
        rebuilt[(d1 >= run.d1_low) & (d1 <= run.d1_high), d2 == run.d2] += 1
    assert (rebuilt == (values <= 6)).all()
    best = region.summary()
    assert values[d1 == best["best_d1"], d2 == best["best_d2"]] == values.min()


def test_an_empty_region_has_a_best_point_and_no_extent():
    region = Region(orders(0, 1, 1), orders(0, 1, 1), np.array([[9.0, 8], [7, 10]]), 6)
    assert (region.summary()["best_d1"], region.summary()["points"]) == (1, 0)
    assert np.isnan(region.summary()["d1_low"]) and describe(region.outline()) == "no orders"


def test_orders_reach_their_end_exactly_and_refuse_nonsense():
    assert len(orders(0, 2, 0.01)) == 201 and orders(0, 0.3, 0.1)[-1] == 0.3
    for arguments in ((0, 2, 0), (2, 0, 0.1), (0, 2, 1e-6), (0, np.inf, 1)):
        with pytest.raises(InputError):
            orders(*arguments)
