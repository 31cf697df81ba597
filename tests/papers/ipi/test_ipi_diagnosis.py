"""The search for the cause would find one if it were on the list; and the Monte Carlo's parts."""

import numpy as np
import pandas as pd
import pytest

from macroreplica.methods.robinson.point import statistic
from macroreplica.methods.robinson.score import quadratic_form
from macroreplica.papers.ipi import tables_diagnosis as diagnosis
from macroreplica.papers.ipi.data_printed import printed_table
from macroreplica.papers.ipi.fit import PLAIN, READINGS, score_parts
from macroreplica.papers.ipi.simulate import pool, simulate
from macroreplica.tables.published import read_published


@pytest.fixture(scope="module")
def y(root):
    raw = pd.read_csv(root / "data/raw/ipi_colombia_manufacturing.csv", index_col=0)
    return np.log(raw.value["1986-01":"2001-11"].to_numpy())


@pytest.fixture(scope="module")
def printed(root):
    return printed_table(read_published(root / "data/published/ipi.csv"))


def planted(printed, function):
    return printed.assign(colombia=[float(function(*point)) for point in printed.index])


@pytest.mark.parametrize("name", READINGS)
def test_a_table_made_under_one_reading_is_traced_to_it_alone(y, printed, name):
    table = planted(printed, lambda d1, d2: READINGS[name].statistic(y, d1, d2))
    found = diagnosis.reading_distances(diagnosis.reading_values({"colombia-x": y}, table))
    assert list(found.reading[found.distance < 1.001]) == [name]


@pytest.mark.parametrize("name", READINGS)
def test_a_reading_treats_each_row_of_a_stack_alone(y, name):
    rows, test = np.array([y, 2 * y[::-1]]), READINGS[name].statistic
    assert test(rows, 0, 1) == pytest.approx([test(row, 0, 1) for row in rows])


def test_another_base_or_matrix_would_be_found(y, printed):
    def nearest(function):
        return diagnosis.nearest({"colombia-x": y}, planted(printed, function)).iloc[0]

    rebased = nearest(lambda d1, d2: statistic(y - 4, d1, d2, PLAIN))
    matrix = np.array([[40, 1], [1, 0.5]])
    misweighted = nearest(lambda d1, d2: quadratic_form(score_parts(y, d1, d2)[0], matrix))
    assert rebased.any_base < 1.02 and misweighted.any_matrix < 1.05 < misweighted.any_base


def test_the_distance_is_a_symmetric_factor():
    assert diagnosis.distance(np.array([2, 0.5]), np.ones(2)) == pytest.approx(2)


def test_wide_poles_leave_out_both_neighbours_of_each_pole():
    from macroreplica.methods.robinson.score import Score

    assert [Score(191, PLAIN, wide).starred.sum() for wide in (False, True)] == [190, 190 - 22]


def test_the_monte_carlo_is_the_same_for_any_number_of_parts():
    whole = pool([simulate(1, 260, 0, 1)])
    pd.testing.assert_frame_equal(pool([simulate(1, 260, part, 3) for part in range(3)]), whole)
    power = whole.experiment == "seasonal-null"
    others = power & (whole.test != "equation7")
    assert set(whole.test[power]) == set(READINGS) and set(whole.replications[others]) == {250}
    assert set(whole.replications[~others]) == {260} and set(whole.months) == {191, 203, 263}
    assert (whole.monte_carlo_error > 0).all()
