"""The implied checks, the settings and the data, without Snakemake."""

import itertools
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from macroreplica.ledger.printed import Cell
from macroreplica.methods.switching.priors import Priors
from macroreplica.papers.mercosur.data import prepare
from macroreplica.papers.mercosur.implied import bounds_table, depth_table, stay_limits
from macroreplica.papers.mercosur.layout import CODES, priors
from macroreplica.runtime.errors import InputError
from macroreplica.tables.published import read_published


@pytest.fixture
def printed(root):
    return read_published(root / "data/published/mercosur.csv")


def test_table_1_breaks_the_model_s_bounds(printed):
    broken = bounds_table(printed).query("not within")
    assert broken.row.value_counts().to_dict() == {
        **{"delta1": 5, "delta2": 4, "p_sd": 5},
        **{"p00": 2, "p00_sd": 3, "p11": 3, "p11_sd": 5},
    }


def test_a_possible_number_breaks_no_bound(printed):
    for row, text in (
        ("p_sd", "0.500"),
        ("delta1", "-0.001"),
        ("p11", "0.018"),
        ("p11_sd", "0.019"),
    ):
        cell = Cell("table1", row, "argentina")
        printed[cell] = replace(printed[cell], text=text)
    assert bounds_table(printed).query("country == 'argentina'").within.all()


@pytest.mark.parametrize("mean", ["0.000", "1.000", "4.000"])
def test_a_whole_lag_order_may_have_no_spread(printed, mean):
    cell = Cell("table1", "p", "brazil")
    printed[cell] = replace(printed[cell], text=mean)
    assert bounds_table(printed).query("country == 'brazil' and row == 'p_sd'").within.all()


def test_no_regime_path_takes_a_staying_probability_under_its_limits():
    """By quadrature over both probabilities, with the first year's stationary probability."""
    years, grid = 7, (np.arange(600) + 0.5) / 600
    p00, p11 = grid[:, None] ** 2, grid**2  # squares crowd the points where the density is steep
    prior = p00**0.4 * (1 - p00) ** 24 * p11**0.35 * (1 - p11) ** 24
    moves, moments = [[p00, 1 - p00], [1 - p11, p11]], []
    for path in itertools.product((0, 1), repeat=years):
        weights = prior * moves[1 - path[0]][path[0]] / (2 - p00 - p11)
        for before, after in itertools.pairwise(path):
            weights = weights * moves[before][after]
        mean = (weights * p00).sum() / weights.sum()
        moments.append((mean, np.sqrt((weights * (p00 - mean) ** 2).sum() / weights.sum())))
    ratio = np.min(moments, axis=0) / stay_limits(0.9, 25, years)
    assert ((ratio >= 1) & (ratio < 1.2)).all()


def test_the_test_of_the_deltas_tells_priors_apart(printed):
    assert list(depth_table(printed, 0.05).best_pvalue > 0.05) == [True, False, False]
    rng = np.random.default_rng(0)
    for row, country in itertools.product(("delta1", "delta2"), CODES):
        draws = -np.abs(rng.standard_normal(500))
        for name, value in ((row, draws.mean()), (f"{row}_sd", draws.std(ddof=1))):
            cell = Cell("table1", name, country)
            printed[cell] = replace(printed[cell], text=f"{value:.3f}")
    assert list(depth_table(printed, 0.05).best_pvalue > 0.05) == [False, True, False]


def test_the_method_s_default_priors_are_the_paper_s(config):
    ours = vars(priors(config["mercosur"], "", "brazil"))
    assert all(np.array_equal(ours[name], value) for name, value in vars(Priors()).items())


def test_a_reading_changes_its_priors_and_a_country_s_own_come_last(config):
    settings = config["mercosur"]
    settings["readings"]["mine"] = {"priors": {"trim": 0.2}, "countries": {"brazil": {"trim": 0.3}}}
    assert [priors(settings, "mine", country).trim for country in ("uruguay", "brazil")] == [
        0.2,
        0.3,
    ]
    settings["readings"]["mine"]["priors"] = {"triplet_counts": [1]}
    with pytest.raises(InputError, match=r"mercosur\.readings\.mine\.priors: triplet_counts"):
        priors(settings, "mine", "uruguay")


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda y: y.drop(2001), "column ARG: no value for 2001"),
        (lambda y: y.loc[1995:], "column ARG: no value for 1992"),
        (lambda y: y * 0 + 2, "column ARG, 1992 to 2012: the series is constant"),
        (
            lambda y: y.set_axis(pd.period_range("1990", periods=len(y), freq="Q", name="year")),
            "annual",
        ),
    ],
)
def test_an_unusable_file_is_named_with_its_fault(root, config, tmp_path, spoil, message):
    path = tmp_path / "mine.csv"
    spoil(pd.read_csv(root / "data/raw/mercosur_wdi2017.csv", index_col="year").ARG).to_csv(path)
    settings = config["mercosur"] | {"user_data": {"path": path, "columns": {"argentina": "ARG"}}}
    with pytest.raises(InputError, match=rf"mine\.csv.*{message}"):
        prepare({}, path, settings)
