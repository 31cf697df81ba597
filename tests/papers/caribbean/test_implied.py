"""The checks that need no data."""

from dataclasses import replace

import numpy as np
import pytest

from innovations import VARMA, simulate
from macroreplica.ledger.intervals import propagate
from macroreplica.ledger.printed import Cell, Printed
from macroreplica.ledger.verdicts import Tolerance, judge
from macroreplica.methods.aoki.estimate import Options, fit_aoki
from macroreplica.papers.caribbean.evidence import implied_evidence
from macroreplica.papers.caribbean.implied import implied_values
from macroreplica.papers.caribbean.implied_consequences import consequences, fifth_series
from macroreplica.papers.caribbean.implied_reconstruction import Reconstruction
from macroreplica.papers.caribbean.implied_systems import Systems
from macroreplica.papers.caribbean.tables import as_cells, cells
from macroreplica.tables.published import read_published

PATH = "data/published/caribbean.csv"


@pytest.fixture(scope="module")
def systems(root):
    return Systems(read_published(root / PATH))


def outcomes(systems):
    """Each check's value and verdict, with no tolerance, by reading and cell."""
    return {
        (e.dataset, e.cell): (e.computed, judge(systems.published[e.cell], e, Tolerance(""))[0])
        for e in implied_evidence(implied_values(systems))
    }


@pytest.fixture(scope="module")
def checks(systems):
    return outcomes(systems)


def verdicts(checks, reading, listed):
    return [checks[reading, cell][1] for cell in listed if (reading, cell) in checks]


def test_table_1_holds_together_but_for_its_gain_and_innovation_variance(checks):
    sound = cells("tourism", "A", "C", "Pi", "Delta_0")
    assert verdicts(checks, "as-printed", sound) == ["reproduced"] * 19
    faulty = cells("tourism", "G", "Delta_e")
    values = [checks["as-printed", cell][0] for cell in faulty]
    assert values == pytest.approx([-0.103, -0.013, -0.074, 23.676], abs=6e-4)
    assert verdicts(checks, "as-printed", faulty).count("contradicted") == 3
    assert verdicts(checks, "as-run", faulty) == ["reproduced"] * 4


def test_the_work_array_explains_tables_2_and_3_but_for_one_digit(checks):
    odd = {c: v for (reading, c), v in checks.items() if reading == "as-run" and v[1] == "differs"}
    assert odd == {
        Cell("table3", "Delta_0_gcf", "fce"): (pytest.approx(3.2672, abs=1e-4), "differs")
    }
    for example, count in (("money", 3), ("trinidad", 9)):
        found = verdicts(checks, "as-printed", cells(example, "Delta_e"))
        assert found.count("contradicted") == count and "reproduced" not in found
    assert verdicts(checks, "as-run", cells("money", "G", "Pi")) == ["reproduced"] * 7


def test_the_slip_does_not_fit_a_table_that_was_computed_correctly(root):
    fit = fit_aoki(simulate(VARMA, 4000, 1), Options(2, states=2, remedy=False))
    published = read_published(root / PATH)
    correct = as_cells("money", **vars(fit.model), Pi=fit.Pi, Delta_0=fit.covariances.Delta0)
    published.update({c: replace(published[c], text=f"{v:.4f}") for c, v in correct.items()})
    checks = outcomes(Systems(published))
    assert verdicts(checks, "as-printed", cells("money", "Delta_e")) == ["reproduced"] * 3
    assert "differs" in verdicts(checks, "as-run", list(correct))
    assert verdicts(checks, "as-printed", cells("money", "G")) == []  # they would assume the slip


def test_the_error_statistics(checks):
    rows = [Cell("table2", row, "money") for row in ("MAD", "FPE", "RMSE")]
    assert verdicts(checks, "as-printed", rows) == ["contradicted"] * 2
    assert ("as-printed", rows[1]) not in checks  # its input, the RMSE, is impossible
    assert verdicts(checks, "as-run", rows) == ["reproduced"] * 2
    roots = [Cell("table3", "RMSE", name) for name in ("gdp", "fce", "gcf", "imports", "exports")]
    assert verdicts(checks, "as-printed", roots) == ["differs"] + ["reproduced"] * 4
    assert checks["as-printed", Cell("table2", "Delta_0_ipi", "ipi")] == (87 / 88, "reproduced")


def test_a_changed_cell_fails_its_own_check_without_moving_it(root, checks):
    published = read_published(root / PATH)
    changed = {
        ("as-printed", Cell("table1", "Pi_state2", "state2")): "0.5928",
        ("as-printed", Cell("text", "sigma1", "tourism")): "23.7810",
        ("as-run", Cell("table2", "G_state1", "money")): "-0.7675",
    }
    published.update({c: replace(published[c], text=text) for (_, c), text in changed.items()})
    after = outcomes(Systems(published))
    for key in changed:
        assert checks[key][1] == "reproduced" != after[key][1]
        assert after[key][0] == pytest.approx(checks[key][0], abs=2e-5)


def test_table_3_s_fifth_series_is_imports_and_has_no_admissible_model(systems):
    rows = fifth_series(systems)
    assert list(rows.fifth_series[:4]) == pytest.approx(list(rows.imports[:4]), abs=2e-4)
    values = consequences(systems).value
    assert values["table3_offset_of_fifth_series"] == pytest.approx(5.67, abs=0.005)
    assert values["table3_least_spectral_density"] < 0 > values["table3_least_innovation_variance"]


def test_table_3_s_spectrum_is_negative_whatever_the_rounding(systems):
    system = systems.vectors["trinidad"]

    def formulas(x):
        return system._formulas(x) | {"least": system._unpack(x).lowest_spectrum(129)}

    assert (
        Reconstruction(formulas, system.fit.unknowns, system.fit.printed).predict("least").high < 0
    )


def test_only_the_swapped_labels_share_their_blame(systems):
    found = [e for e in implied_evidence(implied_values(systems)) if e.suspects]
    assert {(e.cell.row, *(cell.row for cell in e.suspects)) for e in found} == {
        ("MAD", "RMSE"),
        ("RMSE", "MAD"),
    }


def test_table_2_s_singular_values_follow_from_a_and_c(checks):
    found = [checks["as-printed", Cell("text", f"sigma{i}", "money")][0] for i in (1, 2)]
    assert found == pytest.approx([4.51, 1.22], abs=0.005)


def test_a_reconstruction_s_range_is_that_of_the_corners_and_it_knows_its_limits():
    printed = {"sum": Printed("3.512", ""), "product": Printed("2.704", "")}

    def formulas(x):
        return {"sum": x[0] + x[1], "product": x[0] * x[1], "gap": x[0] - x[1]}

    fit = Reconstruction(formulas, np.array([2.0, 1.0]), printed)
    exact = propagate(lambda s, p: np.sqrt(s**2 - 4 * p), list(printed.values()))
    assert np.array(fit.predict("gap")) == pytest.approx(np.array(exact), abs=1e-5)
    assert fit.predict("sum") is None
