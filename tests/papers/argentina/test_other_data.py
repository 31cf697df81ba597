"""The workflow on a user's file, on a download, and on bad input."""

import hashlib

import numpy as np
import pytest
import yaml

from checkout import Checkout
from loopback import CONTENT, serve


@pytest.fixture
def checkout(root, tmp_path):
    return Checkout(root, tmp_path)


def test_a_user_s_file_takes_the_place_of_the_shipped_data(checkout, logs):
    """The shipped per capita series with two gaps, in thousands, saved by a Spanish spreadsheet."""
    values = (np.exp(logs.percapita) / 1000).drop([1952, 1960]).rename("PNB").rename_axis("Año")
    values.to_csv(checkout.path / "R&D data.csv", sep=";", decimal=",", encoding="cp1252")
    user = {"path": "R&D data.csv", "columns": {"percapita": "pnb"}, "scale": {"percapita": 1000}}
    checkout.run("argentina", user_data=user | {"original": True})

    ledger = checkout.ledger()
    assert set(ledger.dataset[ledger.route == "refit"]) == {
        "user",
        "user-fixed",
        "user-as-printed",
        "user-local",
    }
    head = ledger[ledger.headline].set_index(["table", "row", "column"])
    level = head.loc["table4", "level", "estimate"]
    assert (level.verdict, level.computed) == (
        "differs",
        pytest.approx(logs.percapita[1999], abs=0.1),
    )
    for cell in (("table1", "z1", "estimate"), ("text", "growth_1947_1952", "percapita")):
        assert head.verdict[cell] == "no-data" and "argentina.user_data" in head.reason[cell]
    assert head.route["table1", "z1", "t"] == "implied"
    claims = checkout.claims().set_index(["id", "dataset"])
    assert claims.verdict["total-breaks", "user"] == "untestable"
    report = (checkout.path / "results/argentina/report.html").read_text(encoding="utf-8")
    assert "R&amp;D data.csv" in report and "R&D" not in report


def test_the_retrieve_rule_downloads_only_when_asked(checkout):
    path = checkout.path / "workflow/macroreplica/papers/argentina/paper.yaml"
    target = "data/retrieved/a.csv"
    declared = yaml.safe_load(path.read_bytes())
    with serve() as server:
        entry = {"bytes": len(CONTENT), "sha256": hashlib.sha256(CONTENT).hexdigest()}
        declared["sources"]["ferreres"]["files"] = {"a.csv": entry | {"url": f"{server.url}/good"}}
        path.write_text(yaml.safe_dump(declared, sort_keys=False))
        assert "retrieve" not in checkout.planned()
        checkout.run(target, fails=True)
        assert server.requests == []
        checkout.run(target, "--config", "retrieve=true")
    assert (checkout.path / target).read_bytes() == CONTENT


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"strats": 3}, "argentina.strats: unknown key; did you mean starts?"),
        ({"sample": [1875, 2030]}, "argentina.sample: data/raw/argentina_maddison2020.csv"),
        ({"primary": "ferreres"}, "argentina.primary: ferreres needs retrieve=true"),
    ],
)
def test_a_config_mistake_stops_before_any_job(checkout, settings, message):
    output = checkout.run(fails=True, **settings)
    assert message in output and "Traceback" not in output
    assert not (checkout.path / "results").exists()


def test_a_bad_cell_is_reported_on_screen_and_in_the_log(checkout):
    user = {"path": "mine.csv", "columns": {"total": "gnp"}}
    (checkout.path / "mine.csv").write_text("year,gnp\n1875,1\n1876,oops\n")
    output = checkout.run("argentina", fails=True, user_data=user)
    assert "argentina.user_data: mine.csv, line 3, column gnp: 'oops' is not a number" in output
    assert "Traceback" not in output and not (checkout.path / "results").exists()

    (checkout.path / "mine.csv").write_text("year,gnp\n1875,1\n1876,-2\n1999,3\n")
    output = checkout.run("results/argentina/user/series.csv", fails=True, user_data=user)
    message = "mine.csv, column gnp: -2 in 1876 has no logarithm"
    assert message in output and "Traceback" not in output
    assert message in (checkout.path / "logs/argentina/user/series.log").read_text()
