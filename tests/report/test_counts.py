import pandas as pd
import pytest

from macroreplica.report.answers import answers
from macroreplica.report.counts import standing, summary_table
from macroreplica.report.movement import movements
from macroreplica.report.summary import summary_figure


def headlines(text):
    """From "3 refit close, 1 none no-data"; a better row that is no headline is always there."""
    parts = [part.split() for part in text.split(", ")]
    rows = [(route, verdict, True) for n, route, verdict in parts for _ in range(int(n))]
    rows += [("refit", "reproduced", False)] * 50
    return pd.DataFrame(rows, columns=["route", "verdict", "headline"])


@pytest.mark.parametrize(
    ("text", "label"),
    [
        ("3 refit reproduced, 1 simulated reproduced, 9 none illegible", "Full"),
        ("3 refit reproduced, 1 refit close", "Full with minor issues"),
        ("3 refit reproduced, 1 implied contradicted", "Full with minor issues"),
        ("74 refit reproduced, 26 refit differs", "Partial: numbers differ"),
        ("99 refit reproduced, 1 none no-data", "Partial: data lacking"),
        ("99 refit reproduced, 1 implied reproduced", "Partial: data lacking"),
        ("1 refit close, 3 refit differs", "Partial: numbers differ"),
        ("24 refit close, 76 refit differs", "Not reproduced: numbers differ"),
        ("100 implied reproduced", "Not reproduced: data lacking"),
        ("1 implied contradicted, 3 implied close, 9 none no-data", "Not reproduced: data lacking"),
        ("2 refit differs, 3 refit not-comparable", "Not reproduced: numbers differ, data lacking"),
        ("3 none illegible", "Not reproduced: nothing legible"),
    ],
)
def test_the_class_follows_the_rule(text, label):
    assert standing(headlines(text)).label == label


def test_the_summary_counts_each_number_once_under_its_route(invent):
    table = summary_table({"toy": invent()[2]}).set_index("route")
    assert table.numbers.to_dict() == {"refit": 4, "simulated": 1, "implied": 2, "none": 2}
    assert table.reproduced.to_dict() == {"refit": 1, "simulated": 1, "implied": 1, "none": 0}
    assert table.loc[:, "reproduced":"illegible"].sum(axis=1).equals(table.numbers)
    assert set(table.aea_class) == {"partial"}


def test_the_picture_has_a_share_for_each_count():
    (axes,) = summary_figure(
        {"Toy": headlines("6 refit close, 3 refit differs, 1 none no-data")}
    ).axes
    bars = [value for bar in axes.patches for value in (bar.get_x(), bar.get_width())]
    assert bars == pytest.approx([0, 0.6, 0.6, 0.3, 0, 0.1])
    assert {"≈ 6", "≠ 3", "∅ 1", "Partial: numbers differ"} <= {t.get_text() for t in axes.texts}


def test_a_vintage_is_compared_with_the_primary_one(invent):
    new, old, *others = movements(invent()[2])
    assert (new.dataset, new.headlines, new.shared) == ("new", 4, 0)
    assert (old.against, old.shared, old.gained, old.lost) == (["new"], 3, 1, 1)
    assert (old.values, old.median_change) == (4, 0.25)  # of 0.32/0.18, 0, 1/2 and 0
    assert [(item.route, item.shared) for item in others] == [("simulated", 0), ("implied", 0)]


@pytest.mark.parametrize(
    ("relation", "cause"),
    [
        ("substitute", "data lacking"),
        ("same-source", "numbers differ"),
        ("original", "numbers differ"),
    ],
)
def test_a_substitute_cannot_convict(relation, cause):
    assert (
        standing(headlines("1 refit close, 3 refit differs").assign(relation=relation)).cause
        == cause
    )


def test_contradictions_convict_beside_a_substitute_and_a_set_counts_once():
    rows = headlines("3 implied contradicted, 3 refit close").assign(relation="substitute")
    assert standing(rows).cause == "numbers differ"
    together = standing(rows.assign(conflict="table1/a/x"))
    assert (together.disagree, together.cause) == (1, "data lacking")


def test_what_tests_no_estimate_earns_no_class():
    rows = headlines("8 refit reproduced, 2 refit differs")
    rows["estimate"] = rows.verdict == "differs"
    assert standing(rows).label == "Not reproduced: numbers differ"
    assert summary_table({"toy": rows}).no_estimate.item() == 8


def test_an_implied_check_under_a_refit_s_headline_still_answers_the_first_question(invent):
    ledger = invent()[2]
    itself, simulated = answers(ledger, "implied", "simulated")
    assert itself.counts == {"reproduced": 2, "contradicted": 1} and simulated.agree == 1
    new, old = answers(ledger, "refit")
    assert (new.main, new.agree, new.judged, old.main) == (True, 2, 3, False)
    assert new.chance == pytest.approx(1)  # -0.18 and 2.05 fit one cell each, and 2 fits 2.00
    assert summary_table({"toy": ledger}).set_index("route").by_chance["refit"] == 1
