"""./run check, on the quickest paper."""

import hashlib

import pytest

from checkout import Checkout, edited
from macroreplica.ledger.record import read_record
from macroreplica.tables.published import read_published


@pytest.fixture(scope="module")
def recorded(root, tmp_path_factory):
    checkout = Checkout(root, tmp_path_factory.mktemp("check"), "caribbean")
    checkout.keep_papers("caribbean")
    checkout.run("record")
    return checkout


def test_a_recorded_run_passes_and_a_missing_row_fails(recorded):
    assert "Check passed" in recorded.run("check")
    extra = "headline\ncaribbean,text,gone,c,refit,d,1,1,1,1,,close,False\n"
    with edited(recorded.path / "data/recorded/default/ledger.csv", "headline\n", extra):
        assert "gone c refit d: in the recorded ledger, and missing" in recorded.run(
            "check", fails=True
        )


def test_a_changed_printed_number_fails(recorded):
    with edited(recorded.path / "data/published/caribbean.csv", "75.0302", "75.0303"):
        output = recorded.run("check", fails=True)
    assert "the printed number was 75.0302, and is 75.0303" in output
    assert "published/caribbean.csv: sha256 was" in output and "Traceback" not in output


def test_a_changed_datum_fails_even_if_the_manifest_is_changed_to_match(recorded):
    raw = recorded.path / "data/raw/barbados_arrivals_wdi.csv"
    old = hashlib.sha256(raw.read_bytes()).hexdigest()
    declared = recorded.path / "workflow/macroreplica/papers/caribbean/paper.yaml"
    with edited(raw, "442000", "443000"):
        assert "not the file that its paper.yaml lists" in recorded.run("check", fails=True)
        with edited(declared, old, hashlib.sha256(raw.read_bytes()).hexdigest()):
            output = recorded.run("check", fails=True)
    assert (
        "raw/barbados_arrivals_wdi.csv: sha256 was" in output
        and "wdiarrivals: computed was" in output
    )


def test_a_changed_estimator_fails(recorded):
    with edited(
        recorded.path / "workflow/macroreplica/methods/aoki/hankel.py",
        "(n if divisor",
        "(n - 1 if divisor",
    ):
        output = recorded.run("check", fails=True)
    assert "wdi2016: computed was" in output and "sha256 was" not in output
    assert "Check failed" in (recorded.path / "results/check.txt").read_text()


def test_the_shipped_records_cover_every_printed_number_and_file(root):
    for folder in (root / "data/recorded/default", root / "data/recorded/with-retrieval"):
        record = read_record(folder)
        for (name,), row in record["inputs"].items():
            if not name.startswith("retrieved/"):
                assert (
                    hashlib.sha256((root / "data" / name).read_bytes()).hexdigest() == row["sha256"]
                )
        headlines = [key[:4] for key, row in record["ledger"].items() if row["headline"] == "True"]
        printed = [
            (path.stem, *cell)
            for path in root.glob("data/published/*.csv")
            for cell in read_published(path)
        ]
        assert sorted(headlines) == sorted(printed)
