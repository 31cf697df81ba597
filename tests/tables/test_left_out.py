"""No line with numbers is dropped in silence."""

import pytest

from macroreplica.cli.main import main

CSV = ",A,B\nx,0.5,0.6\n%s\nz,0.7,0.8\n%s\n"
LATEX = r"\begin{tabular}{lcc} & A & B\\ x & 0.5 & 0.6\\ %s\\ z & 0.7 & 0.8\\ %s\end{tabular}"
FIXED = "           A     B\nx          0.5   0.6\n%s\nz          0.7   0.8\n%s\n"


@pytest.fixture
def diff(tmp_path, capsys):
    def run(published):
        (tmp_path / "p.txt").write_text(published)
        (tmp_path / "c.csv").write_text(CSV % ("", ""))
        code = main(["diff", str(tmp_path / "p.txt"), str(tmp_path / "c.csv")])
        return code, "".join(capsys.readouterr())

    return run


@pytest.mark.parametrize(
    ("form", "line"),
    [
        (LATEX, r"\multicolumn{3}{l}{Mean of y 3.21 in the sample}"),
        (LATEX, r"& \multicolumn{2}{l}{Mean of y 3.21 in the sample}"),
        (CSV, "Note: p,<0.01,0.32"),
        (CSV, "Source: survey,12,13"),
    ],
)
def test_numbers_within_the_body_are_left_out(diff, form, line):
    code, out = diff(form % (line, ""))
    assert code == 1
    assert "left-out" in out


def test_a_row_may_start_with_table(diff):
    code, out = diff(FIXED % ("", "Table x    3.2   3.3"))
    assert code == 1
    assert "Table x" in out


@pytest.mark.parametrize(
    ("published", "shown"),
    [
        (CSV % ("", "Source: survey,12,13"), "survey 12 13"),
        (CSV % ("* p<0.05", ""), "p<0.05"),
        (CSV % ("Panel B: after 1990", ""), "after 1990"),
        ("Table 2, 1999\n" + CSV % ("", ""), "Table 2 1999"),
        ("Table 2: 1999\n" + FIXED % ("", ""), "Table 2: 1999"),
        (FIXED % ("", "Table x has mean 3.21"), "mean 3.21"),
    ],
)
def test_titles_and_notes_are_skipped_with_a_notice(diff, published, shown):
    code, out = diff(published)
    assert code == 0
    assert shown in out
