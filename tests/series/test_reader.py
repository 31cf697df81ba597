import numpy as np
import pytest

from macroreplica.runtime.errors import InputError
from macroreplica.series.numbers import parse_number
from macroreplica.series.reader import read_annual

CLEAN = "year,gnp\n1990,1234.5\n1991,1300.25\n"


def read(tmp_path, content, **options):
    path = tmp_path / "mine.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_annual(path, ["gnp"], **options).gnp


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        "Año;GNP\n1990;1.234,5\n1991;1.300,25\n".encode("cp1252"),
        'year,gnp\n1991,"1,300.25"\n1990,"1,234.5"\n',
        "year;gnp\n1990;1\N{NO-BREAK SPACE}234,5\n1991;1,30025E+03\n",
        "National product\n\n,Year, GNP ,\n,,pesos,\n,1990, "
        "1234.5,\n,,,\n,1991,1300.25,\n,Source: a book,,\n",
        ",gnp,year\n0,1234.5,1990.0\n1,1300.25,1991.0\n",
    ],
)
def test_ordinary_files_read_like_a_clean_one(tmp_path, content):
    assert read(tmp_path, content).to_dict() == {1990: 1234.5, 1991: 1300.25}


def test_gaps_become_missing_values(tmp_path):
    series = read(tmp_path, "year,gnp\n1990,1\n1991,NA\n1992,\n1994,5\n")
    np.testing.assert_array_equal(series, [1, np.nan, np.nan, np.nan, 5])


def test_parts_add_up_only_if_none_is_missing(tmp_path):
    series = read(tmp_path, "year,gnp\n1990,1\n1990,2\n1991,3\n1991,\n", add_up=True)
    np.testing.assert_array_equal(series, [3, np.nan])


def test_an_ambiguous_mark_is_refused_until_it_is_named(tmp_path):
    content = "year;gnp\n1990;987\n1991;1.234\n"
    with pytest.raises(InputError, match=r"line 3, column gnp: '1\.234'.*set decimal"):
        read(tmp_path, content)
    assert read(tmp_path, content, decimal=",")[1991] == 1234
    assert read(tmp_path, content, decimal=".")[1991] == 1.234


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        ("year,gnp\n", "no rows of data"),
        ("year,gdp\n1990,1\n", "no column gnp; found year, gdp"),
        ("gnp\n1990\n", "no column of years"),
        ("year,gnp,GNP\n1990,1,2\n", "line 1: two columns are named gnp"),
        (CLEAN + "1990,7\n", "line 4: 1990 is also on line 2"),
        (CLEAN + "1992,about 7\n", "line 4, column gnp: 'about 7' is not a number"),
        (CLEAN + "1992,1e999\n", "line 4, column gnp"),
        (CLEAN + "1992Q1,7\n", "line 4: '1992Q1' is not a year"),
        (CLEAN + ",7\n", "line 4: '' is not a year"),
        (CLEAN + "1992,1400,5\n", "line 4: 3 cells under 2 headings"),
        ("year;gnp\n1990;1.5\n1991;1,5\n", "line 3, column gnp"),
        (b"PK\x03\x04\0\0", "save the sheet as CSV"),
    ],
)
def test_errors_name_the_file_the_place_and_the_cause(tmp_path, content, message):
    with pytest.raises(InputError, match=rf"mine\.csv.*{message}"):
        read(tmp_path, content)


def test_any_number_survives_either_convention():
    rng = np.random.default_rng(0)
    for value in (rng.standard_normal(300) * 10.0 ** rng.integers(-2, 12, 300)).round(4):
        english = f"{value:,.4f}"
        assert parse_number(english, ".") == pytest.approx(value)
        assert parse_number(english.translate(str.maketrans(",.", ".,")), ",") == pytest.approx(
            value
        )
