"""What the paper's numbers say about one another, confirmed by brute force."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from dense import Dense, dummy
from macroreplica.ledger.printed import Cell
from macroreplica.ledger.verdicts import Tolerance, judge
from macroreplica.papers.argentina import implied
from macroreplica.papers.argentina.evidence import implied_evidence
from macroreplica.papers.argentina.fit_model import hyperparameters, printed_inputs
from macroreplica.papers.argentina.layout import SERIES
from macroreplica.papers.results import AS_PRINTED, AS_RUN
from macroreplica.tables.published import read_published


@pytest.fixture(scope="module")
def values(root):
    return implied.implied_values(read_published(root / "data/published/argentina.csv"))


def verdicts(published, values):
    return {
        (item.dataset, *item.cell): judge(published[item.cell], item, Tolerance("none"))[0]
        for item in implied_evidence(values)
    }


@pytest.mark.parametrize("series", SERIES)
@pytest.mark.parametrize(("reading", "first_step"), [(AS_PRINTED, 1), (AS_RUN, 0)])
def test_rmse_match_dense_gls(published, values, series, reading, first_step):
    years, spec = np.arange(1875, 2000), SERIES[series]
    columns = [dummy("outlier", 125, year - 1875) for year in spec.outliers]
    columns += [np.where(years < year, 0, years - year + first_step) for year in spec.breaks]
    h = hyperparameters(*(number.value for number in printed_inputs(published, series)))
    dense, breaks = Dense(np.zeros(125), h, columns), [0, 0] + [1] * len(spec.breaks)
    expected = [*np.sqrt(np.diag(dense.covariance))[2:], *dense.final_state(breaks, breaks)[:, 1]]
    rows = values[values.reading == reading].set_index(["table", "row", "column"])
    assert_allclose(rows.computed[implied.rmse_cells(series)], expected, atol=1e-8)


def test_only_the_later_timing_gives_all_twenty_rmse(published, values):
    gaps = implied.timing(published)
    assert len(gaps) == 20
    assert gaps["gap_as-run"].abs().max() < 0.5
    assert (gaps["gap_as-printed"][gaps.term == "z3: slope 1881"] < -300).all()
    rmse = values[(values.column == "rmse") & (values.reading == AS_PRINTED)]
    cells = {Cell(row.table, row.row, row.column): row for row in rmse.itertuples()}
    outside = {c[:2] for c, row in cells.items() if not row.low <= published[c].value <= row.high}
    assert outside == {("table1", "z3"), ("table3", "z3"), ("table4", "psi")}
    found = verdicts(published, values)  # section 4 allows the later timing, so the cells are right
    assert {found[AS_PRINTED, *cell] for cell in cells} == {"reproduced"}


@pytest.mark.parametrize(("series", "factor"), [("total", 118 / 125), ("percapita", 116 / 125)])
def test_prediction_variance_needs_an_unstated_factor(published, values, series, factor):
    h = hyperparameters(*(number.value for number in printed_inputs(published, series)))
    past = Dense(np.r_[np.zeros(124), np.nan], h, [])
    variance = past.predict(past.full[-1], past.full[-1, -1], past.design[-1])[1] ** 2
    rows = values[(values.row == "prediction_variance") & (values.column == series)]
    assert_allclose(rows.computed, [variance, variance * factor], rtol=1e-7)
    found = verdicts(published, values)
    assert [found[r, "text", "prediction_variance", series] for r in (AS_PRINTED, AS_RUN)] == [
        "differs",
        "reproduced",
    ]


def test_equation_17_cannot_be_meant_literally(published):
    table = implied.equation17(published)
    gaps = (
        table.drop(columns="printed_rmse").sub(table.printed_rmse.astype(float), axis=0).abs().max()
    )
    assert gaps.like_the_other_terms < 1e-5
    assert gaps.literal_gap_year_zero > 0.009 and gaps.literal_gap_year_by_formula > 0.009


def test_no_cell_feeds_its_own_check_and_every_check_can_fail(published, values):
    """The checked cells are spoiled in two groups, since an r.m.s.e. is an input to a t-value."""
    for spoil_rmse in (True, False):
        chosen = (values.column == "rmse") == spoil_rmse
        spoiled = type(published)(published.path)
        spoiled.update(published)
        for cell in {Cell(row.table, row.row, row.column) for row in values[chosen].itertuples()}:
            spoiled[cell] = replace(published[cell], text=f"{published[cell].value * 1.5:.7f}")
        again = implied.implied_values(spoiled)[chosen]
        assert_allclose(again.computed, values.computed[chosen])
        assert "reproduced" not in verdicts(spoiled, again).values()
