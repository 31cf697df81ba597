import pytest

from macroreplica.tables.journal import figures, is_blank


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("0.120***", ["0.120"]),
        ("(0.045)", ["0.045"]),
        ("[1.2]", ["1.2"]),
        ("(2.10)**", ["2.10"]),
        ("\N{MINUS SIGN}0.5", ["-0.5"]),
        ("\N{EN DASH} .50†", ["-0.50"]),
        ("1,053.63", ["1053.63"]),
        ("1.053,63", ["1053.63"]),
        ("1\N{THIN SPACE}053", ["1053"]),
        ("0,45", ["0.45"]),
        ("5.02E-3", ["0.00502"]),
        ("5.02 \N{MULTIPLICATION SIGN} 10⁻³", ["0.00502"]),
        ("12 %", ["12"]),
        ("0.12ᵃ", ["0.12"]),
        ("0.12 b", ["0.12"]),
        ("0.12²", ["0.12"]),
        ("$-0.12^{**}$", ["-0.12"]),
        ("0.12** (0.04) [3.0]", ["0.12", "0.04", "3.0"]),
        ("0.12\n(0.04)", ["0.12", "0.04"]),
        ("1.5 ± 0.2", ["1.5", "0.2"]),
        ("[-0.1, 0.3]", ["-0.1", "0.3"]),
        ("(0.1,0.3)", ["0.1", "0.3"]),
        ("(0,1; 0,3)", ["0.1", "0.3"]),
        *[
            (text, [])
            for text in ("Yes", "0.1O3", "1875-1999", "ARMA(1,1)", "(0.04", "1e999", "10²", "1.2.3")
        ],
    ],
)
def test_cells_keep_every_printed_digit(cell, expected):
    assert [str(figure.value) for figure in figures(cell)] == expected


def test_dashes_are_blanks():
    assert all(map(is_blank, ["", "-", "\N{EM DASH}", "(.)", "…", "n.a."]))
    assert not is_blank("0")
