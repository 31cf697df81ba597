import csv
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from macroreplica.ledger.claims import read_claims
from macroreplica.ledger.table import read_ledger
from macroreplica.report.export import write_tables
from macroreplica.report.html import section
from macroreplica.report.latex import latex, write_latex
from macroreplica.runtime.files import read_csv, write_csv

FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)", "\tx", "\rx", " =1", "-1+2", "-2.3 to 1"]
needs_tex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")),
    reason="needs pdflatex with booktabs, and pdftotext",
)


def raw(path):
    with Path(path).open(newline="", encoding="utf-8") as file:
        return list(csv.reader(file))


def typeset(*paths):
    """The text of the PDF; nothing may stick out of the page's margins."""
    inputs = "".join(rf"\input{{{path}}}" for path in paths)
    preamble = r"\documentclass{article}\usepackage{booktabs,longtable}\textwidth=16cm"
    Path("main.tex").write_text(rf"{preamble}\begin{{document}}{inputs}\end{{document}}")
    command = ["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "main.tex"]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0 and "Overfull" not in done.stdout, done.stdout
    return subprocess.check_output(["pdftotext", "-layout", "main.pdf", "-"], encoding="utf-8")


@pytest.mark.parametrize("text", FORMULAS)
def test_a_formula_is_text_in_a_heading_a_label_and_a_cell(tmp_path, text):
    index = pd.CategoricalIndex([text], name=text)
    write_csv(pd.DataFrame({f"{text}_se": [text]}, index=index), tmp_path / "t.csv")
    assert raw(tmp_path / "t.csv") == [[f"'{text}", f"'{text}_se"], [f"'{text}", f"'{text}"]]


def test_numbers_and_ordinary_text_are_written_as_pandas_does(tmp_path):
    table = pd.DataFrame(
        {"printed": ["-0.18", "+5.0E-3", "a = 'b', c"], "x": [-1 / 3, -np.inf, np.nan], -1: True},
        index=pd.period_range("1999", periods=3, freq="Q", name="period"),
    )
    write_csv(table, tmp_path / "t.csv")
    assert (tmp_path / "t.csv").read_text() == table.to_csv(float_format="%.12g")


def test_any_text_reads_back_whole(tmp_path):
    rng = np.random.default_rng(1)
    texts = ["".join(rng.choice(list("=+-@'\t\r\n \",1.aé"), rng.integers(5))) for _ in range(2000)]
    table = pd.DataFrame({"=a": texts, "b": "x"})
    write_csv(table, tmp_path / "t.csv")
    assert read_csv(tmp_path / "t.csv", dtype=str, keep_default_na=False).equals(table)
    assert len(raw(tmp_path / "t.csv")) == 2001


def test_a_ledger_and_its_claims_read_back_without_apostrophes(invent):
    _, _, ledger, claims = invent(text="=1+1")
    write_csv(ledger, "ledger.csv")
    write_csv(claims, "claims.csv")
    assert set(read_ledger("ledger.csv").place) == {"=1+1"}
    assert list(read_ledger("ledger.csv").printed) == list(ledger.printed)
    assert read_claims("claims.csv").equals(claims)


def test_a_table_is_written_in_the_papers_shape(invent):
    write_tables(section(*invent()), "out")
    header, farm, mill = raw("out/table1.csv")
    assert header[:4] == ["row", "label", "value_printed", "value_computed"]
    assert farm[:4] == ["farm/slope", "Farm: Slope plain", "-0.18", "-0.18"]
    assert mill[-6:] == ["3.0", "0", "-inf", "0", "implied", "contradicted"]
    assert (
        r"Slope plain & 1.00 & 2.00 \ensuremath{\neq} & 3.0" in Path("out/table1.tex").read_text()
    )


def test_latex_has_the_index_only_if_it_is_named():
    table = pd.DataFrame({"a_b": [1 / 3, np.nan]}, index=["p", "q"])
    assert "a\\_b \\\\\n\\midrule\n\\endhead\n0.33333 \\\\" in latex(table)
    assert "p & 0.33333 \\\\\nq &  \\\\" in latex(table.rename_axis("name"))


@needs_tex
def test_every_table_compiles_and_prints_its_text(invent):
    write_tables(section(*invent(text=r"\input{x} 5% & #$")), "out")
    text = typeset(*sorted(Path("out").rglob("*.tex")))
    assert r"Table 1. \input{x} 5% & #$" in text
    assert "0.40 to 0.80" in text and "column number 13" in text and "#$ 99" in text


@needs_tex
def test_any_character_compiles(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    codes = [*range(0x250), *range(0x370, 0x450), *range(0x2000, 0x2300), 0x4E2D, 0x1F600]
    cells = ["[1]", "*", "a\n\nb", "φ1 λ² Gómez", *(f"{chr(code)}x" for code in codes)]
    write_latex(pd.DataFrame({"text": cells}), "t.tex", "\\", "%")
    text = typeset("t.tex")
    assert "[1]" in text and "λ2" in text.replace(" ", "") and "[U+4E2D]" in text
