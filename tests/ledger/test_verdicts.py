import math

import pytest

from macroreplica.ledger.claims import Check, Claim
from macroreplica.ledger.printed import Cell, Printed, Published
from macroreplica.ledger.table import build_ledger, read_ledger
from macroreplica.ledger.verdicts import Evidence, Tolerance, judge
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import write_csv

CELL = Cell("table1", "NA", "b")
TEST = {"relative": 0.25, "same_decision": 0.05}


@pytest.mark.parametrize(
    ("printed", "evidence", "tolerance", "verdict"),
    [
        ("2.00", {"computed": 2.0049}, {}, "reproduced"),
        ("2.00", {"computed": 2.0051}, {}, "differs"),
        ("2.0", {"computed": 2.04}, {}, "reproduced"),
        ("2.00", {"computed": 2.19}, {"relative": 0.1}, "close"),
        ("-2.00", {"computed": -2.21}, {"relative": 0.1}, "differs"),
        ("2.00", {"computed": 1.5}, {"absolute": 0.6, "relative": 0.1}, "close"),
        ("2.00", {"computed": 2.29, "standard_error": 0.3}, {"standard_errors": 1}, "close"),
        ("2.00", {"computed": 2.31, "standard_error": 0.3}, {"standard_errors": 1}, "differs"),
        ("0.9900", {"computed": 0.9892}, {"unexplained": 0.1}, "close"),
        ("0.9900", {"computed": 0.9880}, {"unexplained": 0.1}, "differs"),
        ("2.10", {"computed": 2.3, "pvalues": (0.036, 0.021)}, TEST, "close"),
        ("2.10", {"computed": 1.9, "pvalues": (0.036, 0.057)}, TEST, "differs"),
        ("2.10", {"computed": -2.1, "pvalues": (0.036, 0.036)}, TEST, "differs"),
        ("2.00", {"computed": 2.1, "bounds": (2.004, 2.2), "binding": True}, {}, "reproduced"),
        (
            "2.00",
            {"computed": 2.1, "bounds": (2.006, 2.2), "binding": True},
            {"relative": 9},
            "contradicted",
        ),
        ("2.00", {"computed": 2.0, "incomparable": "Other units."}, {}, "not-comparable"),
        ("2.00", {"computed": math.nan}, {"relative": 9}, "differs"),
        ("2.00", {"computed": math.inf}, {"relative": 9}, "differs"),
    ],
)
def test_verdicts(printed, evidence, tolerance, verdict):
    item = Evidence(CELL, "refit", "d", **evidence)
    assert judge(Printed(printed, "k"), item, Tolerance("why", **tolerance))[0] == verdict


def test_a_contradiction_allows_for_the_scan_and_gives_its_cause():
    item = Evidence(CELL, "implied", "d", 3, binding=True, cause="A likely slip.")
    reason = judge(Printed("2", "k"), item, Tolerance("why"))[1]
    assert "scanned text" in reason and reason.endswith("A likely slip.")


def ledger(evidence, printed=None):
    published = Published("paper.csv")
    published[CELL] = printed or Printed("2.00", "k")
    return build_ledger("p", published, evidence, {"k": {"reason": "why"}}, ("own", "main"))


IMPLIED, CONTRADICTED = (Evidence(CELL, "implied", "own", v, binding=True) for v in (2.0, 3.0))
NO_DATA = Evidence(CELL, "none", "main", basis="Needs a series.")


@pytest.mark.parametrize(
    ("evidence", "headline"),
    [
        ([Evidence(CELL, "refit", "other", 2.0), Evidence(CELL, "refit", "main", 9.0)], "differs"),
        ([IMPLIED, Evidence(CELL, "refit", "main", 9.0)], "differs"),
        ([Evidence(CELL, "refit", "main", 2.0), CONTRADICTED], "contradicted"),
        ([Evidence(CELL, "refit", "main", 9.0, incomparable="Units."), IMPLIED], "reproduced"),
        ([NO_DATA, IMPLIED], "reproduced"),
        ([NO_DATA, Evidence(CELL, "refit", "other", 2.0)], "no-data"),
    ],
)
def test_the_headline_is_never_the_best_of_several_tries(evidence, headline):
    for order in (evidence, evidence[::-1]):
        table = ledger(order)
        assert list(table.verdict[table.headline]) == [headline]


def test_an_illegible_number_is_listed_without_evidence():
    table = ledger([], Printed("2.?", "k", legible=False))
    assert table[["route", "verdict", "headline"]].to_numpy().tolist() == [
        ["none", "illegible", True]
    ]


def test_no_number_can_be_dropped_doubled_or_left_without_a_tolerance():
    with pytest.raises(InputError, match="nothing computes the published number table1, NA, b"):
        ledger([Evidence(CELL, "refit", "other", 2.0)])
    with pytest.raises(ValueError, match="two implied rows"):
        ledger([IMPLIED, CONTRADICTED])
    with pytest.raises(InputError, match="tolerances has no odd"):
        ledger([IMPLIED], Printed("2", "odd"))


def test_a_ledger_file_keeps_the_printed_digits(tmp_path):
    write_csv(ledger([IMPLIED, NO_DATA]), tmp_path / "ledger.csv")
    table = read_ledger(tmp_path / "ledger.csv")
    assert (list(table.printed), list(table.row), list(table.headline)) == (
        ["2.00"] * 2,
        ["NA"] * 2,
        [True, False],
    )


@pytest.mark.parametrize(
    ("passed", "verdict"),
    [
        ([True, True], "holds"),
        ([True, False], "fails"),
        ([None, False], "fails"),
        ([True, None], "untestable"),
        ([], "untestable"),
    ],
)
def test_a_claim_holds_only_if_every_part_does(passed, verdict):
    checks = [Check(value, "text") for value in passed]
    assert Claim("id", "place", "claim", "test").on("d", checks)["verdict"] == verdict
