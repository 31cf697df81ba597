"""Layouts as publishers and people make them. The values are made up."""

import numpy as np
import pandas as pd
import pytest

from macroreplica.runtime.errors import InputError
from macroreplica.series.reader import read_series

BOTH = {"Spain": {"1995": 1.5, "1996": 2.5}, "Peru": {"1996": 4.0}}

WORLD_BANK = """\ufeff"Data Source","World Development Indicators",

"Last Updated Date","2017-06-01",

"Country Name","Country Code","Indicator Name","Indicator Code","1995","1996",
"Spain","ESP","GDP, real","NY.GDP","1.5","2.5",
"Aruba","ABW","GDP, real","NY.GDP","","",
"Peru","PER","GDP, real","NY.GDP","","4",
"""
DATABANK = """Series Name,Series Code,Country Name,Country Code,1995 [YR1995],1996 [YR1996]
GDP,NY.GDP,Spain,ESP,1.5,2.5
GDP,NY.GDP,Peru,PER,..,4
,,,,,
Data from database: World Development Indicators,,,,,
Last Updated: 10/07/2025,,,,,
"""
DATABANK_LONG = """Country Name,Country Code,Time,Time Code,GDP [NY.GDP]
Spain,ESP,1995,YR1995,1.5
Spain,ESP,1996,YR1996,2.5
Peru,PER,1995,YR1995,..
Peru,PER,1996,YR1996,4
Data from database: World Development Indicators,,,,
"""
EUROSTAT = (
    "freq,unit,geo\\TIME_PERIOD\t1995 \t1996 \nA,PC,Spain\t1.5 \t2.5 bp\nA,PC,Peru\t: c\t4 e\n"
)
SDMX = """DATAFLOW,LAST UPDATE,freq,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG,UNIT_MULT
ESTAT:X(1.0),06/02/26 23:00:00,A,Spain,1995,1.5,,0
ESTAT:X(1.0),06/02/26 23:00:00,A,Spain,1996,2.5,p,0
ESTAT:X(1.0),06/02/26 23:00:00,A,Peru,1996,4,,0
"""
IMF = """\
"Country Name","Country Code","Indicator Name","Indicator Code","Time Period","Value","Status",
"Spain","184","GDP","NGDP","1996","2.5","P",
"Peru","293","GDP","NGDP","1996","4","",
"Spain","184","GDP","NGDP","1995","1.5","",
"""
WEO = """Country\tISO\tUnits\t1995\t1996\tEstimates Start After
Spain\tESP\tIndex\t1.500\t2.50\t1995
Peru\tPER\tIndex\tn/a\t4.000\t1996

International Monetary Fund, World Economic Outlook Database, April 2024
"""
INE = """País;Tipo de dato;Periodo;Total
Spain;Índice;1996;2,5
Spain;Índice;1995;1,5
Peru;Índice;1996;4,0
Peru;Índice;1995;..
"""


def read(tmp_path, content, *columns, **options):
    path = tmp_path / "mine.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    table = read_series(path, columns or None, **options)
    return {name: values.dropna().rename(str).to_dict() for name, values in table.items()}


@pytest.mark.parametrize(
    "content",
    [
        WORLD_BANK,
        DATABANK,
        DATABANK_LONG,
        EUROSTAT,
        SDMX,
        SDMX.replace("TIME_PERIOD,OBS_VALUE", "TIME_PERIOD: Time,OBS_VALUE: Observation value"),
        IMF,
        WEO.encode("utf-16-le"),
        INE.encode("cp1252"),
        "DATE,Spain,Peru\n1995-01-01,1.5,.\n1996-01-01,2.5,4\n",
        "observation_date,Spain,Peru\n1995-01-01,1.5,\n1996-01-01,2.5,4\n",
        "Time frequency,,Annual\n\nTIME,1995,,1996,\nGEO "
        "(Labels),,,,\nSpain,1.5,,2.5,p\nPeru,:,,4,\n\nSpecial value\n:,not available\n",
        ",1996,1995\nSpain,2.5,1.5\nPeru,4,\n",
        "year,1995,1996\nSpain,1.5,2.5\nPeru,,4\n",
        "country,year,gdp\nSpain,1995,1.5\nSpain,1996,2.5\nPeru,1996,4\n",
        "year,country,gdp,source\n1995,Spain,1.5,a\n1996,Spain,2.5,b\n1996,Peru,4,a\n",
        "GDP, real, by country, in "
        "pesos\n,Spain,Peru\n,pesos,soles\n1995,1.5,\n1996,2.5,4\nTotal,4,4\nSource: a book, "
        "1999\n",
        "Updated,2020-01-01\n\nt,Spain,Peru\n1995,1.5,\n1996,2.5,4\n",
        "# year,Spain,Peru\n1995,1.5,\n# a comment, 12\n1996,2.5,4\n",
        ",year,Spain,Peru,remark\n0,1995,1.5,,low\n1,1996,2.5,4,\n",
        'sep=;\ryear;Spain;Peru\r1995;="1,5";\r1996;2,5;4\r\x1a',
        "year|Spain|Peru\n1995|$1.5|\u2013\n1996|2.5 (p)|4\n".encode("utf-32"),
    ],
)
def test_every_layout_gives_the_same_series(tmp_path, content):
    assert read(tmp_path, content) == BOTH
    assert read(tmp_path, content, "PERU") == {"PERU": BOTH["Peru"]}


@pytest.mark.parametrize(
    "content",
    [
        "year,month,x\n1995,12,1\n1996,1,2\n",
        "Mes;Año;x\nEnero;1996;2\nDiciembre;1995;1\n",
        "Year,Period,x\n1995,M11,\n1995,M12,1\n1996,M01,2\n",
        "year,quarter,month,x\n1995,4,Nov,\n,4,Dec,1\n1996,1,Jan,2\n",
        "year,month,date,x\n1995,12,1995-12-31,1\n1996,1,1996-01-31,2\n",
    ],
)
def test_separate_columns_of_years_and_months(tmp_path, content):
    assert read(tmp_path, content) == {"x": {"1995-12": 1, "1996-01": 2}}


def test_a_column_of_quarters_and_a_column_for_each_month(tmp_path):
    assert read(tmp_path, "year,qtr,x\n1995,4,1\n1996,1,2\n") == {"x": {"1995Q4": 1, "1996Q1": 2}}
    months = "Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Annual\n"
    found = read(tmp_path, months + "1995,,,,,,,,,,,,1,7\n1996,2\n")
    assert found == {"value": {"1995-12": 1, "1996-01": 2}}


def test_values_that_look_like_years_stay_values(tmp_path):
    content = "a,b,t\n1990,1991,1950\n2606,2611,1951\n2100,2240,1952\n"
    assert read(tmp_path, content)["a"] == {"1950": 1990, "1951": 2606, "1952": 2100}
    released = "year,date,data\n1995,1996-03-01,1900\n1996,1997-03-01,1950\n"
    assert read(tmp_path, released) == {"data": {"1995": 1900, "1996": 1950}}
    assert list(read(tmp_path, "year,time,x\n1995,1,5\n1996,2,6\n")) == ["time", "x"]


def test_an_unusual_column_of_periods_can_be_named(tmp_path):
    content = "census,x\n1990,1\n2000,2\n"
    with pytest.raises(InputError, match="--period HEADING"):
        read(tmp_path, content)
    assert read(tmp_path, content, period="Census") == {"x": {"1990": 1, "2000": 2}}


def test_a_series_is_found_by_any_label_that_singles_it_out(tmp_path):
    content = WORLD_BANK + '"Spain","ESP","People","SP.POP","39","40",\n'
    people = {"1995": 39, "1996": 40}
    assert list(read(tmp_path, content)) == [
        "Spain / GDP, real",
        "Peru / GDP, real",
        "Spain / People",
    ]
    assert read(tmp_path, content, "SP.POP / esp") == {"SP.POP / esp": people}
    assert read(tmp_path, content, "ESP", where={"indicator code": "SP.POP"}) == {"ESP": people}
    assert read(tmp_path, EUROSTAT, "PC", where={"geo": "Peru"}) == {"PC": BOTH["Peru"]}
    assert read(tmp_path, IMF, "Value", where={"Country Code": 293}) == {"Value": BOTH["Peru"]}
    with pytest.raises(InputError, match=r"ESP fits 2 series: Spain / GDP.*--where"):
        read(tmp_path, content, "ESP")


def test_series_that_follow_each_other_are_not_spliced(tmp_path):
    panel = "region,year,x\n1,1995,1\n1,1996,2\n2,1997,3\n"
    assert read(tmp_path, panel) == {"1": {"1995": 1, "1996": 2}, "2": {"1997": 3}}
    content = "geo,TIME_PERIOD,OBS_VALUE\nDD,1989,1\nDE,1990,2\n"
    assert read(tmp_path, content) == {"DD": {"1989": 1}, "DE": {"1990": 2}}


def test_only_the_chosen_series_decide_the_frequency(tmp_path):
    content = "FREQ,TIME_PERIOD,OBS_VALUE\nA,1995,1\nQ,1995-Q1,2\n"
    assert read(tmp_path, content, "Q") == {"Q": {"1995Q1": 2}}
    assert read(tmp_path, content, frequency="annual") == {"A": {"1995": 1}}
    merged = "DATE,m,q\n1995-01-01,1,7\n1995-02-01,2,.\n1995-03-01,3,.\n1995-04-01,4,8\n"
    assert read(tmp_path, merged, "q", frequency="quarterly") == {"q": {"1995Q1": 7, "1995Q2": 8}}


def test_other_columns_settle_a_decimal_mark(tmp_path):
    assert read(tmp_path, "year;a;b\n1995;1.234;2,5\n", "a") == {"a": {"1995": 1234}}
    assert read(tmp_path, "year;a\n1995;1 000,125\n") == {"a": {"1995": 1000.125}}
    with pytest.raises(InputError, match=r'set decimal: "\." or ",".*--decimal \. or --decimal ,'):
        read(tmp_path, "Lugar;Periodo;Total\nAbrera;2023;16.682\n")


def test_percentages_are_fractions_and_a_minus_may_trail(tmp_path):
    assert read(tmp_path, "year,a,b\n1995,1.1%,2.5-\n") == {
        "a": {"1995": 0.011},
        "b": {"1995": -2.5},
    }


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("year,x\n1995,1\n1996,five\n1997,six\n", "line 3, column x: 'five' is not a number"),
        ("year,x\n1995,1\n1996,1_000\n", "line 3, column x"),
        ("year,x\n1995,1\n1996,inf\n", "line 3, column x"),
        ("year,x\n1995,1\n1996,12\N{SUPERSCRIPT ONE}\n", "line 3, column x"),
        ("year,x\n1995,1\n1996,1.2 m\n", "line 3, column x"),
        ("year,x\n1995,1\n1996,(2)\n", "line 3, column x.*minus sign"),
        ("year,x\n1995,1%\n1996,2\n", "line 3, column x.*no % sign"),
        ("year,x,\n1995,1,\n1996,1400,5\n", "line 3: 3 cells under 2 headings"),
        ('year,x,note\n1995,1,"open\n1996,2,\n', "line 2: a quote is never closed"),
        ("year,x\n1995,1\nyear,y\n1996,2\n", "line 3.*second table"),
        ("year,x,kind\n1994,1,a\n1995,1,a\n1996,2,a\n1996,3,b\n", "line 5: 1996 is also on line 4"),
        (SDMX + SDMX.splitlines()[-1], "line 5: 1996 is also on line 4"),
        ("name,1995,1996\nx,1,2\nx,3,4\n", "line 3: the series x is also on line 2"),
        ("name,1995,1996,1996\nx,1,2,3\n", "two columns hold 1996"),
        ("name,1995,1996,199y,1998\nx,1,2,3,4\n", "line 1: '199y' is not a year"),
        ("name,1995,1996\nx,1,oops\n", "line 2, column 1996 of x: 'oops'"),
        ("name,1995,1996\nx,1,2\ny,1 kg,2 kg\n", "line 3, column 1995 of y"),
        ("name,1995,1996\nx,1,2\nname,1997,1998\ny,3,4\n", "line 3: a second table"),
        ("year,x\n1995,1\n1996 up to June only,2\n", "line 3.*is not a year"),
        ("year,x\n1995,yes\n", "no series of numbers"),
        ("<html><table>", "HTML"),
        (b"\x1f\x8b\x08", "unpack"),
        (b"\xd0\xcf\x11\xe0", "old or encrypted workbook"),
    ],
)
def test_nothing_doubtful_is_read(tmp_path, content, message):
    with pytest.raises(InputError, match=rf"mine\.csv.*{message}"):
        read(tmp_path, content)


def test_another_code_page_can_be_named(tmp_path):
    content = "year,ВВП\n1995,1\n".encode("cp1251")
    assert list(read(tmp_path, content, encoding="cp1251")) == ["ВВП"]
    with pytest.raises(InputError, match="no encoding is named"):
        read(tmp_path, content, encoding="russian")


@pytest.mark.parametrize("seed", range(12))
def test_a_random_table_survives_each_layout_and_convention(tmp_path, seed):
    rng = np.random.default_rng(seed)
    index = pd.period_range(
        "1990-01", periods=rng.integers(5, 40), freq="YQM"[seed % 3], name="period"
    )
    values = (rng.standard_normal((len(index), 3)) * 10.0 ** rng.integers(0, 7, 3)).round(2)
    values[1:-1][rng.random((len(index) - 2, 3)) < 0.2] = np.nan
    table = pd.DataFrame(values, index, ["a", "b c", "d, e"])
    long = table.rename_axis(columns="name").stack().dropna().rename("value")
    for shape in (table, table[::-1], table.T, long):
        for separator, decimal in (",.", ";,", "\t.", ",,"):
            shape.to_csv(tmp_path / "t.csv", sep=separator, decimal=decimal)
            pd.testing.assert_frame_equal(read_series(tmp_path / "t.csv"), table)


def test_damaged_files_give_series_or_a_message(tmp_path):
    rng, outcomes = np.random.default_rng(0), set()
    for sample in [
        WORLD_BANK,
        DATABANK_LONG,
        EUROSTAT,
        SDMX,
        INE,
        "year,month,x\n1995,1,2\n,2,3\n",
    ] * 100:
        text = list(sample)
        for at in rng.integers(0, len(text), 4):
            text[at] = rng.choice(list(',;\t\n"-/.Q019 '))
        try:
            outcomes.add(bool(read(tmp_path, "".join(text[: rng.integers(10, 2 * len(text))]))))
        except InputError:
            outcomes.add("message")
    assert outcomes == {True, "message"}


def test_real_world_bank_files_agree_with_pandas(mirror):
    path = mirror / "wdi2013_NY.GDP.MKTP.KN.csv"
    expected = pd.read_csv(path, index_col=0).iloc[:, 3:].dropna(how="all").T
    found = read_series(path)
    assert list(found) == list(expected)
    np.testing.assert_allclose(found, expected, rtol=1e-15)
    path = mirror / "gem2018_industrial_production.xlsx"
    expected = pd.read_excel(path, "monthly", index_col=0).iloc[1:].dropna(axis=1, how="all")
    found = read_series(path, sheet="monthly")
    assert str(found.index[0]) == "1991-01"
    np.testing.assert_array_equal(found, expected)
