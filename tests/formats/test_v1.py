"""Files as format 1 stored them. Never edit the ones in v1/: every release must open them."""

from pathlib import Path

import pandas as pd
import pytest
from snakemake.utils import update_config

from macroreplica.ledger import claims, table
from macroreplica.ledger.printed import Cell
from macroreplica.ledger.record import read_record
from macroreplica.runtime.config import check_config
from macroreplica.runtime.files import read_yaml
from macroreplica.tables.published import read_published

V1 = Path(__file__).with_name("v1")


def leaves(tree, path=()):
    if not isinstance(tree, dict):
        return {path: tree}
    return {k: v for key, branch in tree.items() for k, v in leaves(branch, (*path, key)).items()}


@pytest.mark.parametrize("name", ["config.yaml", "user.yaml", "five_papers.yaml", "studies.yaml"])
def test_config_keeps_every_setting(root, config, monkeypatch, name):
    monkeypatch.chdir(V1)
    update_config(config, read_yaml(name))
    check_config(config, root / "workflow/schemas/config.schema.yaml")
    assert leaves(read_yaml(name)).items() <= leaves(config).items()


def test_a_record_and_a_study_s_published_numbers():
    record = read_record(V1 / "record")
    assert [len(rows) for rows in record.values()] == [3, 3, 3]
    short = read_published(V1 / "study_published.csv", any_table=True)
    assert [number.text for number in short.values()] == ["15098.6", "1469.15"]


def test_published_numbers():
    published = read_published(V1 / "published.csv")
    assert [number.text for number in published.values()] == [
        "-0.184621",
        "0.0403853",
        "-4.5715",
        "67",
        "94.37",
    ]
    number = published[Cell("text", "growth_1914_1929", "total")]
    assert (number.kind, number.place, number.note) == (
        "growth",
        "section 2",
        "Printed with a decimal comma.",
    )


@pytest.mark.parametrize(
    ("name", "read", "columns"),
    [
        ("ledger.csv", table.read_ledger, table.COLUMNS),
        ("claims.csv", claims.read_claims, claims.COLUMNS),
    ],
)
def test_results_open_whole_and_their_columns_are_still_written(name, read, columns):
    stored, opened = pd.read_csv(V1 / name), read(V1 / name)
    assert opened.shape == stored.shape
    assert list(opened.verdict) == list(stored.verdict)
    assert list(columns[: stored.shape[1]]) == list(stored.columns)
