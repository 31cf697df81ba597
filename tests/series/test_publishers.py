"""Publishers' layouts with made-up values, and real downloads where they are at hand."""

import csv
import os
import re
import shlex
from pathlib import Path

import pytest

from macroreplica.cli.main import main
from macroreplica.runtime.errors import InputError
from macroreplica.series.reader import read_series
from macroreplica.series.user import inspect

MONTHS = {"1999-11": 1.5, "1999-12": 2.5, "2000-01": 3.5}
QUARTERS = {"1999Q3": 1.5, "1999Q4": 2.5, "2000Q1": 3.5}
YEARS = {"1999": 1.5, "2000": 2.5, "2001": 3.5}


@pytest.fixture
def look(tmp_path):
    def look(content, *columns, **options):
        (tmp_path / "mine.csv").write_text(content, encoding="utf-8")
        return inspect({"path": tmp_path / "mine.csv", "columns": columns, **options})

    return look


def values(data):
    return {
        name: {period: x for period, x in zip(data.periods, column, strict=True) if x == x}
        for name, column in data.values.items()
    }


@pytest.mark.parametrize(
    "content",
    [
        # Rows about the series
        "sasdate,x\nfactors,1\nTransform:,5\n11/1/1999,1.5\n12/1/1999,2.5\n1/1/2000,3.5\n,\n",
        "Libellé;x;Codes\nidBank;0123;\nMise à jour;03/03/2025 08:45;\nPériode;;\n"
        "2000-01;3.5;A\n1999-12;2.5;A\n1999-11;1.5;A\n",
        ",Sales\nUnit,$\nCollection Month,1\nSeries Start,Nov-1999\nNo. Obs,1200\nSeries ID,x\n"
        "Nov-1999,1.5\nDec-1999,2.5\nJan-2000,3.5\n",
        "January 2024\nBy month\nt,x\n1999-11,1.5\n1999-12,2.5\n2000-01,3.5\n",
        # Headings on several rows, or missing
        ",Index,Date\nDate,x,\n1999.11,1.5,\n1999.12,2.5,\n2000.01,3.5,\n",
        "Tabela 1;;;\n;Mês;;\n;novembro 1999;dezembro 1999;janeiro 2000\nx;1,5;2,5;3,5\n",
        ";Mês;Mês;Mês\n;nov 1999;dez 1999;jan 2000\nx;1,5;2,5;3,5\n",
        "Line,,1999,1999,2000\nLine,,NOV,DEC,JAN\n1,x,1.5,2.5,3.5\n",
        ",1999,,2000\n,11,12,1\nx,1.5,2.5,3.5\n",
        ",Nov,Dec,Jan\n,1999,1999,2000\nx,1.5,2.5,3.5\n",
        "Período,,x\n1999,Noviembre,1.5\n,Diciembre,2.5\n2000*,Enero,3.5\n",
        "Tabelle: 1\n;;x\n;;2020=100\n1999;November;1,5\n1999;Dezember;2,5\n2000;Januar;3,5\n___\n",
        ",,x\n1999,Nov.,1.5\n,Dec.,2.5\n2000,Jan.,3.5\n",
        "Period,x\n1999\nNovember,1.5\nDecember,2.5\n2000\nJanuary,3.5\n",
        ",x\n1999 Nov,1.5\nDec,2.5\n2000 Jan,3.5\n",
        "year,m,x\n1999,11,1.5\n1999,12,2.5\n2000,1,3.5\n",
        # Years with decimals
        '"","time","x"\n"1",1999.83333333333,1.5\n"2",1999.91666666667,2.5\n"3",2000,3.5\n',
        "t;x\n1999,833;1,5\n1999,917;2,5\n2000,000;3,5\n",
        "Date,x\n1999.88,1.5\n1999.96,2.5\n2000.04,3.5\n",
        # Spaces and quotes
        "date x\n1999-11 1.5\n1999-12 2.5\n2000-01 3.5\n",
        "# Of 1999, 2000\n#\n# year month     x\n  1999    11   1.5\n  1999    12   2.5\n"
        "  2000     1   3.5\n",
        "Title:  Sales\nDate Range:  1999-11-01 to 2000-01-01\n\nDATE          x\n"
        "1999-11-01  1.5\n1999-12-01  2.5\n2000-01-01  3.5\n",
        "Month        x\n--------  ----\nNov 1999   1,5\nDec 1999   2,5\nJan 2000   3,5\n",
        '"time" "x"\n"1" 1999.833 1.5\n"2" 1999.917 2.5\n"3" 2000 3.5\n',
        'Periodo,x\n1999/11,1.5\n1999/12,2.5\n2000/01,3.5\n"Fuente: a. ""\n\nHoy: 01/02/2020\n',
    ],
)
def test_months(look, content):
    assert values(look(content)) == {"x": MONTHS}


@pytest.mark.parametrize(
    "content",
    [
        "Line,,1999,1999,2000\nLine,,Q3,Q4,Q1\n1,  x,1.5,2.5,3.5\n",
        "Table 1\n,,1999,,2000\n,,III,IV (r),I*\n,x,1.5,2.5,3.5\n",
        ";1999;;2000\n;3º trimestre;4º trimestre;1º trimestre\nx;1,5;2,5;3,5\n",
        "time,x\n1999.5,1.5\n1999.75,2.5\n2000,3.5\n",
        ",1999.5,1999.75,2000\nx,1.5,2.5,3.5\n",
        "year,Q,x\n1999,3,1.5\n1999,4,2.5\n2000,1,3.5\n",
        "År;Kvartal;x\n1999;K3;1,5\n1999;K4;2,5\n2000;K1;3,5\n",
        "year,season,x\n1999,III,1.5\n,IV,2.5\n2000,I,3.5\n",
        "year,season,x\n1999,Q3,1.5\n1999,Q4,2.5\n2000,Q1,3.5\n2000,Q2,\n",
        ",1999Q3r,1999Q4 (rev),2000Q1 [note 1]\nx,1.5,2.5,3.5\n",
    ],
)
def test_quarters(look, content):
    assert values(look(content)) == {"x": QUARTERS}


@pytest.mark.parametrize(
    "content",
    [
        ",Qtr1,Qtr2,Qtr3,Qtr4\n1999,,,1.5,2.5\n2000,3.5,,,\n",
        "     Qtr1 Qtr2 Qtr3 Qtr4\n1999            1.5  2.5\n2000  3.5\n2001   NA   NA   NA   NA\n",
        "     Qtr1 Qtr2 Qtr3 Qtr4\n1999            1.5  2.5\n2000  3.5   NA\n",
        "Año;I;II;III;IV;Total\n1999;;;1,5;2,5;4\n2000;3,5;;;;3,5\n",
        "Year,Mar,Jun,Sep,Dec\n1999,,,1.5,2.5\n2000,3.5,,,\n",
        ",1999,2000\n1st quarter,,3.5\n2nd quarter,,\n3rd quarter,1.5,\n4th quarter,2.5,\n",
        "Trimestre,1999,2000\n1,,3.5\n2,..,\n3,1.5,\n4,2.5,\n",
        "No,Part,1999,2000\n1,T1,,3.5\n2,T2,,\n3,T3,1.5,\n4,T4,2.5,\n5,Year,4,3.5\n",
    ],
)
def test_years_against_quarters(look, content):
    assert list(values(look(content)).values()) == [QUARTERS]


@pytest.mark.parametrize(
    "names",
    [
        "1,2,3,4,5,6,7,8,9,10,11,12",
        "jan,feb,mrt,apr,mei,jun,jul,aug,sep,okt,nov,dec",
        "Jan-Mar,Apr-Jun,Jul-Sep,Oct-Dec",
        "Primer trimestre,Segundo trimestre,Tercer trimestre,Cuarto trimestre",
    ],
)
def test_other_headings_for_the_parts_of_a_year(look, names):
    numbers = list(range(len(names.split(","))))
    cells = ",".join(map(str, numbers))
    content = f"year,{names}\n1999,{cells}\n2000,{cells}\n"
    assert look(content).values == {"value": numbers * 2}
    assert look(content, frequency="annual").names == names.split(",")


def test_a_grid_without_headings_needs_its_frequency(look):
    found = look("1999 NA NA 1.5 2.5\n2000 3.5 NA NA NA\n", frequency="quarterly")
    assert values(found) == {"value": QUARTERS}


@pytest.mark.parametrize(
    "content",
    [
        "Year,Q3,Q4,Q1,Q2\n1999,1,2,3,4\n2000,5,6,7,8\n",
        "Year,Month,x\n1999,Nov,1\n,Dec,2\n,Jan,3\n",
        ",1999,,,,2000\n,Q3,Q4,Q1,Q2,Q3\nx,1,2,3,4,5\n",
    ],
)
def test_a_fiscal_year_is_not_dated_as_a_calendar_year(look, content):
    with pytest.raises(InputError, match="no calendar year"):
        look(content)


def test_a_grid_of_several_series_and_one_of_its_columns(look):
    rows = "".join(f"{n},{y},{y % 10}.{n},2,3,4,9\n" for n in (1, 2) for y in (2001, 2002))
    content = "region,year,Q1,Q2,Q3,Q4,Annual\n" + rows
    data = look(content)
    assert data.values == {"1": [1.1, 2, 3, 4, 2.1, 2, 3, 4], "2": [1.2, 2, 3, 4, 2.2, 2, 3, 4]}
    assert "Annual" in data.notes[-1]
    assert look(content, "2 / Annual").values == {"2 / Annual": [9, 9]}


@pytest.mark.parametrize(
    "names", ["M1,M2,M3", "Q1,Q2,Q3,Q4,Q5", "I,II,III,IV,V", "Mar,May", "1,2,3,4"]
)
def test_series_that_only_look_like_parts_of_a_year_stay_annual(look, names):
    cells = ",1.5" * len(names.split(","))
    data = look(f"year,{names}\n1999{cells}\n2000{cells}\n")
    assert (data.names, data.frequency) == (names.split(","), "annual")


@pytest.mark.parametrize(
    "content",
    [
        ",1999r,2000 1/,2001\N{SUPERSCRIPT ONE}\nx,1.5,2.5,3.5\n",
        "GeoName,1998,1999,2000,2001,2002,2003\nx,(NA),1.5,2.5,3.5,(D),.....\n",
        "name,1999,2000,2001,1999-2001,% change\nx,1.5,2.5,3.5,7,8\n",
        "name,1999,2000,2001\n,2002=100\nx,1.5,2.5,3.5\n",
        "Table 1 1999 2001\n\t1999\t2000\t2001\nx\t1.5\t2.5\t3.5\n",
        "name            1999  2000  2001\nx                1.5   2.5   3.5\n",
    ],
)
def test_years(look, content):
    assert values(look(content)) == {"x": YEARS}


def test_one_cell_under_each_year_is_no_part_of_it(look):
    assert look("name,1999,2000\nx,12,1\ny,2,3\n").values == {"x": [12, 1], "y": [2, 3]}
    assert look("name,1999,2000\nsurvey,May,June\nx,2,3\n").frequency == "annual"


def test_october_is_not_a_quarter(look):
    data = look("Date;x\n1901.09;1.5\n1901.1;2.5\n1901.11;3.5\n")
    assert values(data) == {"x": {"1901-09": 1.5, "1901-10": 2.5, "1901-11": 3.5}}


def test_release_dates_are_not_the_periods(look):
    data = look(
        "Title,A,B,C,D\nPublication date,05-Sep-2024,30-Oct-2024,14-Nov-2024,04-Dec-2024\n"
        "Series ID,ZA,ZB,ZC,ZD\n31/03/2023,1,2,3,4\n30/06/2023,5,6,7,8\n",
        "zb",
        "C",
    )
    assert values(data) == {"zb": {"2023Q1": 2, "2023Q2": 6}, "C": {"2023Q1": 3, "2023Q2": 7}}


@pytest.mark.parametrize(
    "content",
    [
        ",A,A,B,B\n,x,y,x,y\n1999,1,2,3,4\n2000,5,6,7,8\n",
        ",A,,B,\nyear,x,y,x,y\n1999,1,2,3,4\n2000,5,6,7,8\n",
        ",1999,,2000,\n,x,y,x,y\nA,1,2,5,6\nB,3,4,7,8\n",
        ",x,,y,\n,1999,2000,1999,2000\nA,1,5,2,6\nB,3,7,4,8\n",
    ],
)
def test_two_rows_of_headings_name_a_series_together(look, content):
    assert look(content).values == {
        "A / x": [1, 5],
        "A / y": [2, 6],
        "B / x": [3, 7],
        "B / y": [4, 8],
    }


def test_a_repeated_heading_belongs_to_the_column_on_its_left(look):
    assert look("year,a,change,b,change\n1999,1,2,3,4\n").names[1::2] == [
        "a / change",
        "b / change",
    ]


def test_a_series_may_be_named_notes(look):
    data = look("country,year,Treasury notes,note\nA,1999,2,1\nA,2000,3,\nB,1999,4,\nB,2000,5,\n")
    assert data.values == {"A": [2, 3], "B": [4, 5]}
    assert data.notes == ["columns not read as series: note"]


def test_an_empty_column_does_not_compete_for_a_name(look):
    content = "LOCATION,TIME,Value,Flag Codes\nA,1999,1,\nA,2000,2,\nB,1999,3,\nB,2000,4,\n"
    assert look(content, "B").values == {"B": [3, 4]}


def test_the_annual_average_is_another_frequency(look):
    content = "series_id\tyear\tperiod\tvalue\nX\t1999\tM12\t1\nX\t1999\tM13\t2\nX\t2000\tM01\t3\n"
    assert values(look(content, frequency="monthly")) == {"value": {"1999-12": 1, "2000-01": 3}}
    assert values(look(content, frequency="annual")) == {"value": {"1999": 2}}


def test_rows_that_where_excludes_cannot_stop_the_file(look):
    content = "code,year,x\nA,2000,1\nB,1,2\nB,2000,3,4\nA,2001,5\n"
    assert look(content, where={"code": "A"}).values == {"x": [1, 5]}


def test_a_short_row_is_placed_by_its_column_or_refused(look):
    data = look("year   real gdp   cpi\n1999              2.5\n2000       10.5   3.5\n")
    assert values(data) == {"real gdp": {"2000": 10.5}, "cpi": {"1999": 2.5, "2000": 3.5}}
    with pytest.raises(InputError, match=r"line 3.*not aligned"):
        look("year a b\n1998 1 2\n1999 3\n2000 1000.25 4\n")


def test_a_quote_cannot_swallow_rows(look):
    with pytest.raises(InputError, match="line 2: a quote runs on"):
        look('year,x,note\n1999,1,"a\n2000,2,\n2001,3,b"\n2002,4,\n')


def test_codes_for_missing_values(look):
    content = "year,x,y\n1999,-99.990,-999\n2000,1.5,-1200\n2001,2.5,x\n"
    data = look(content, missing="x")
    assert [note.split()[0] for note in data.notes if "--missing" in note] == ["-99.99"]
    data = look(content, missing=[-99.99, "X"])
    assert values(data) == {"x": {"2000": 1.5, "2001": 2.5}, "y": {"1999": -999, "2000": -1200}}
    assert values(look("year;x\n1999;-99,9\n2000;1,5\n", missing=-99.9)) == {"x": {"2000": 1.5}}


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("year,y\n1950,9\nt,x\n1999,1.5\n2000,2.5\n2001,3.5\n", {"header": 3}),
        ("a,1950,1951,1952\nb,9,9,9\nc,1999,2000,2001\nx,1.5,2.5,3.5\n", {"header": 3}),
        (
            '"open\nyear,x\n1999,1.5\n?,9\n2000,2.5\n2001,3.5\nyear,y\n1999,9\n',
            {"skip": [1, "4,7-"]},
        ),
        ("x\n1.5\n2.5\n3.5\n", {"start": 1999}),
        ("Of 3 years\n\nx\n1.5\n\n2.5\n3.5\nSource: a book\n", {"start": "1999", "skip": 5}),
        ("x,remark\n7,8\n1.5,a\n2.5,\n3.5,\n", {"start": 1999, "header": 1, "skip": 2}),
    ],
)
def test_the_ways_out(look, content, options):
    assert values(look(content, **options)) == {"x": YEARS}


def test_a_file_without_dates_or_headings(look):
    for start, expected in (("1999Q3", QUARTERS), ("1999-11", MONTHS)):
        found = values(look("1.5 1999\n2.5 2000\n3.5 2001\n", start=start))
        assert (found["column1"], len(found)) == (expected, 2)
    assert values(look("a,b\n1999,1.5\n", header=0)) == {"column2": {"1999": 1.5}}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"start": "soon"}, "start is 'soon'"),
        ({"start": 1999}, "line 3: is empty; write NA"),
        ({"skip": "7-5"}, "skip is '7-5'"),
        ({"header": -1}, "header is -1"),
        ({"header": 3}, "line 3: is to be the header"),
    ],
)
def test_a_faulty_way_out_is_named(look, options, message):
    with pytest.raises(InputError, match=message):
        look("x\n1\n\n2\n", **options)


@pytest.mark.parametrize(
    "content",
    [
        "year,x\n1999,1\n2000,***\n",
        "year,x\n1999,1\n2000,-x\n",
        "year,x\n1,1\n1999,2\n2000,3\n",
        "year,x\n1999,1\nyear,y\n2000,2\n",
        "name,1999,2000\nx,1,2\nname,2001,2002\ny,3,4\n",
        "name,1999,2000\nx,1,2\nx,3,4\n",
        "year,part,x\n1999,1,5\n1999,2,6\n1999,3,7\n1999,4,8\n",
        "Year,Period,x\n1999,M12,1\n1999,M13,2\n",
    ],
)
def test_the_option_that_a_message_names_works(tmp_path, capsys, content):
    (path := tmp_path / "mine.csv").write_text(content)
    assert main(["read", str(path)]) == 2
    advice = re.search(r"or add (--\S+=\S+|--\S+ [^\s;]+)", capsys.readouterr().err)[1]
    assert main(["read", str(path), *shlex.split(advice)]) == 0


def test_real_downloads(root, capsys):
    folder = Path(os.environ.get("MACROREPLICA_DOWNLOADS", root / "../shared/cases/publishers"))
    if not folder.is_dir():
        pytest.skip("needs publishers' files: set MACROREPLICA_DOWNLOADS to their folder")
    for case in csv.DictReader((folder / "index.csv").read_text(encoding="utf-8").splitlines()):
        name = case["series"].replace("first series", "")
        for columns in ([], ["--column", name]) if name else ([],):
            arguments = ["read", str(folder / case["file"]), *shlex.split(case["flags"]), *columns]
            assert main(arguments) == 0, case["file"]
        rows = {row[0]: row[1] for row in csv.reader(capsys.readouterr().out.splitlines())}
        if case["period"]:
            assert float(rows[case["period"]]) == float(case["value"]), case["file"]


@pytest.mark.parametrize("last, decimal", [("1.200,5", None), ("1200", ",")])
def test_a_missing_code_does_not_take_its_thousands(tmp_path, last, decimal):
    path = tmp_path / "data.csv"
    path.write_text(f"year;x\n2000;999.000\n2001;999\n2002;999,000\n2003;{last}\n")
    values = read_series(path, missing=999, decimal=decimal).x
    assert values.iloc[0] == 999_000
    assert list(values.isna()) == [False, True, True, False]
