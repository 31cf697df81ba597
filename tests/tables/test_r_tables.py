"""Model-written tables in the styles of fixest, texreg and xtable."""

import pytest

from macroreplica.cli.main import main
from macroreplica.tables.labelled import read_labelled

XTABLE = r""" & Estimate & Std. Error & t value & Pr($>$$|$t$|$) \\
x & -0.3710 & 0.3114 & -1.19 & 0.2490 \\"""
BROOM = "term,estimate,std.error,statistic,p.value\nx,-0.371,0.3114,-1.191,0.249\n"


def written(path, rows):
    path.write_text(f"\\begin{{tabular}}{{lc}}\n{rows}\n\\end{{tabular}}\n")
    return str(path)


@pytest.mark.parametrize(
    ("rows", "computed"),
    [
        (r"Model: & (1)\\ x & 0.50\\ Within R$^2$ & 0.249\\", ",(1)\nx,0.5\nWithin R2,0.249\n"),
        (r" & Model 1\\ x & $0.249^{\cdot}$\\ & $(0.14)$\\", ",(1)\nx,0.249\n,0.14\n"),
        (XTABLE, BROOM),
    ],
    ids=["fixest", "texreg", "xtable"],
)
def test_agrees_only_with_the_same_numbers(tmp_path, rows, computed):
    published, ours = written(tmp_path / "t.tex", rows), tmp_path / "c.csv"
    for number, code in (("0.249", 0), ("0.349", 1)):
        ours.write_text(computed.replace("0.249", number))
        assert main(["diff", published, str(ours)]) == code


def test_a_coefficient_matrix_is_audited(tmp_path):
    assert main(["audit", written(tmp_path / "t.tex", XTABLE)]) == 0
    assert main(["audit", written(tmp_path / "t.tex", XTABLE.replace("0.2490", "0.0249"))]) == 1


def test_counts_in_a_row_that_starts_like_a_note_are_not_lost(tmp_path, capsys):
    published = written(tmp_path / "t.tex", r" & (1)\\ x & 0.50\\ Source: survey & 12\\")
    (ours := tmp_path / "c.csv").write_text(",(1)\nx,0.5\n")
    assert main(["diff", published, str(ours)]) == 1
    assert "left-out" in capsys.readouterr().out


def test_a_stray_number_is_left_out_when_rows_share_a_line(tmp_path):
    published = written(tmp_path / "t.tex", r" & (1)\\ x & 0.50\\ Mean 3.21\\")
    (ours := tmp_path / "c.csv").write_text(",(1)\nx,0.5\n")
    assert main(["diff", published, str(ours)]) == 1


def test_a_model_named_by_a_number_is_not_left_out(tmp_path):
    (published := tmp_path / "p.csv").write_text("model,term,estimate\ntau 0.25,x,0.50\n")
    (ours := tmp_path / "c.csv").write_text("model,term,estimate\ntau 0.25,x,0.501\n")
    assert main(["diff", str(published), str(ours)]) == 0
    assert not read_labelled(published).left_out
