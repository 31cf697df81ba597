"""A small invented paper, with every verdict and route, judged by the real ledger code."""

import math

import pandas as pd
import pytest
from PIL import Image

from macroreplica.ledger.claims import Check, Claim, build_claims
from macroreplica.ledger.printed import Cell, Printed, Published
from macroreplica.ledger.table import build_ledger
from macroreplica.ledger.verdicts import Evidence
from macroreplica.runtime.files import write_csv

TOLERANCES = {"slope": {"absolute": 0.1, "reason": "A tenth."}}
# Each cell, its printed text, and its evidence as (route, dataset, computed, other fields).
CELLS = {
    ("table1", "farm/slope", "value"): (
        "-0.18",
        [("refit", "old", -0.5, {}), ("refit", "new", -0.18, {})],
    ),
    ("table1", "farm/slope", "t"): (
        "2.00",
        [("refit", "new", 2.05, {}), ("refit", "old", 2.05, {}), ("implied", "as-printed", 2, {})],
    ),
    ("table1", "mill/slope", "value"): (
        "1.00",
        [("refit", "new", 2, {"cause": "The mill burned down."}), ("refit", "old", 1, {})],
    ),
    ("table1", "mill/slope", "t"): (
        "3.0",
        [("implied", "as-printed", 0, {"bounds": (-math.inf, 0), "binding": True})],
    ),
    ("table2", "a", "state"): ("0.50", [("implied", "as-printed", 0.6, {"bounds": (0.4, 0.8)})]),
    ("table2", "b", "gdp"): ("7", [("none", "", math.nan, {"basis": "Needs the tax rolls."})]),
    ("table2", "c", "gdp"): (
        "8",
        [("refit", name, 9, {"incomparable": "On other years."}) for name in ("new", "old")],
    ),
    ("table2", "d", "gdp"): ("", []),
    ("text", "rate", "value"): ("0.05", [("simulated", "simulated", 0.05, {})]),
}


@pytest.fixture
def tolerances():
    return TOLERANCES


@pytest.fixture
def invent(tmp_path, monkeypatch):
    """Returns the arguments of ``html.section``; ``text`` goes wherever a user's text can."""
    monkeypatch.chdir(tmp_path)
    Image.new("RGB", (1080, 300), "grey").save("figure.png")

    def paper(name="toy", text="plain"):
        published, evidence = Published("toy.csv"), []
        for key, (printed, rows) in CELLS.items():
            cell = Cell(*key)
            label = f"{cell.row.title().replace('/', ': ')} {text}"
            published[cell] = Printed(printed, "slope", text, label, bool(printed), text)
            evidence += [
                Evidence(cell, route, dataset, float(value), rule="fit", output="fit.csv", **more)
                for route, dataset, value, more in rows
            ]
        ledger = build_ledger(
            name, published, evidence, TOLERANCES, ["new", "as-printed", "simulated"]
        )
        claim = Claim("rises", text, f"Output rises {text}.", text)
        outcomes = {"old": False, "new": True, text: False}
        claims = [claim.on(d, [Check(ok, f"Seen on {d}.")]) for d, ok in outcomes.items()]
        wide = {f"column_number_{i}": 1234.5678 for i in range(14)}
        write_csv(pd.DataFrame({text: [f"{text} {i}" for i in range(100)], **wide}), "long.csv")
        page = {
            "paper": name,
            "name": f"{name.title()}: {text}",
            "citation": text,
            "findings": [f"Finding {i}: {text}." for i in range(5)],
            "warnings": [text],
            "errors": [text],
            "table_titles": {"table1": f"Table 1. {text}"},
            "column_labels": {"value": text},
            "datasets": {"new": f"The new vintage, {text}."},
            "sources": {text: {"title": text, "files": {"raw.csv": {"sha256": "f" * 64}}}},
            "lacking": text,
            "figures": {text: [{"title": text, "note": text, "file": "figure.png"}]},
            "exhibits": [{"title": text, "note": text, "file": "long.csv"}],
        }
        return page, published, ledger, build_claims(name, claims)

    return paper
