import numpy as np
import pandas as pd
import pytest

from macroreplica.runtime.errors import InputError
from macroreplica.series.periods import parse_period
from macroreplica.series.reader import read_series

SPANISH = ["ene", "feb", "mar", "abr", "may", "jun", "jul", "ago", "sept", "oct", "nov", "dic"]
ROMAN = ["I", "II", "III", "IV"]


def read(tmp_path, periods, heading="date", **options):
    path = tmp_path / "mine.csv"
    rows = "".join(f'"{period}",{i}\n' for i, period in enumerate(periods))
    path.write_text(f"{heading},x\n{rows}", encoding="utf-8")
    return read_series(path, **options).x


def labels(series):
    return list(series.dropna().index.astype(str))


def ending(form):
    return lambda period: period.end_time.strftime(form)


def starting(form):
    return lambda period: period.start_time.strftime(form)


DATES = [
    *map(starting, ["%Y-%m-%d", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%y", "%Y%m%d", "%B %d, %Y"]),
    *map(starting, ["%Y-%m-%d 00:00:00", "%Y-%m-%dT00:00:00Z", "%d%b%Y", "%m/%d/%Y 12:00 AM"]),
    *map(ending, ["%Y/%m/%d", "%d/%m/%Y", "%m-%d-%Y", "%d-%b-%y", "%b-%y"]),
]
FORMS = {
    "Y": ["%Y", "%Y.0", "%Y [YR%Y]", "%Y*", "%Y (P)", *DATES],
    "Q": [
        *["%YQ%q", "%Y-Q%q", "%YT%q", "%Y q%q", "Q%q %Y", "%qQ%y", "%Y.%q", "%Y:Q%q"],
        lambda period: f"{period.year}:{ROMAN[period.quarter - 1]}",
        *DATES,
    ],
    "M": [
        *["%YM%m", "%Y-M%m", "%Y-%m", "%Y/%m", "%m/%Y", "%Y%m", "%Y.%m", "%B %Y", "%Y %b"],
        lambda period: f"{period.year}m{period.month}",
        lambda period: f"{SPANISH[period.month - 1]}-{period.year}",
        lambda period: f"{SPANISH[period.month - 1].upper()}.-{period.year % 100:02}",
        *DATES,
    ],
}


@pytest.mark.parametrize("heading", ["Fecha", "when"])
@pytest.mark.parametrize("unit", FORMS)
def test_every_form_gives_the_periods_that_pandas_wrote(tmp_path, unit, heading):
    rng = np.random.default_rng(1)
    for form in FORMS[unit]:
        first = pd.Period("1975-01", unit) + int(
            rng.integers(0, {"Y": 20, "Q": 100, "M": 300}[unit])
        )
        periods = pd.period_range(first, periods=26, name="period")[:: rng.choice([1, -1])]
        texts = [form(period) if callable(form) else period.strftime(form) for period in periods]
        expected = pd.Series(np.arange(26.0), periods, name="x").sort_index()
        pd.testing.assert_series_equal(read(tmp_path, texts, heading), expected, obj=texts[0])


@pytest.mark.parametrize(
    "text",
    ["95", "1995Q5", "1995M13", "1995-W01", "1995-S1", "1995.5", "Foo-95", "1995-01-31T23:00Z"],
)
def test_other_texts_are_no_periods(text):
    assert parse_period(text) is None


@pytest.mark.parametrize(
    ("texts", "message", "option", "expected"),
    [
        (
            ["01/01/1995", "01/02/1995"],
            "line 3.*February or January.*date_order.*--date-order dmy",
            {"date_order": "dmy"},
            ["1995-01", "1995-02"],
        ),
        (
            ["1995:3", "1995:4", "1996:1"],
            "quarter or a month.*--frequency quarterly",
            {"frequency": "quarterly"},
            ["1995Q3", "1995Q4", "1996Q1"],
        ),
        (
            ["2000/01", "2001/02"],
            "split year.*--frequency annual",
            {"frequency": "annual"},
            ["2000", "2001"],
        ),
        (["1998-99", "1999-00"], "split year", {"frequency": "annual"}, ["1998", "1999"]),
        (
            ["Dec-45", "Jan-46"],
            "no century.*--century 1900",
            {"century": 1900},
            ["1945-12", "1946-01"],
        ),
        (["1995-04-01"], "only date", {"frequency": "quarterly"}, ["1995Q2"]),
        (
            ["1995", "1995Q1", "1995M01"],
            "line 3.*not a year like '1995'.*mixed",
            {"frequency": "quarterly"},
            ["1995Q1"],
        ),
    ],
)
def test_a_doubt_names_the_option_that_settles_it(tmp_path, texts, message, option, expected):
    with pytest.raises(InputError, match=message):
        read(tmp_path, texts)
    assert labels(read(tmp_path, texts, **option)) == expected


@pytest.mark.parametrize(
    ("texts", "message"),
    [
        (["1995-01-02", "1995-01-03"], "line 3.*both in 1995-01"),
        (["1995-01-31", "1995-02-30"], "line 3.*not a date"),
        (["13/01/1995", "14/02/1995", "03/15/1995"], "line 4.*not a date as dmy"),
        (["34700", "34731"], "line 2.*count of days"),
        (["199O", "1991", "1992"], "line 2.*'199O' is not a year"),
        (["1990", "#N/A", "1992"], "line 3.*is not a year"),
        (["1990", "1991", "*1992"], "line 4.*is not a year"),
        ([f"{year}-01-01" for year in range(1990, 1996)] + ["1995-02-01"], "line 2.*run of annual"),
    ],
)
def test_faulty_periods_are_refused(tmp_path, texts, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, texts)


def test_two_digit_years_do_not_break_at_a_pivot(tmp_path):
    periods = pd.period_range("1947-01", "2024-12", freq="M")
    assert labels(read(tmp_path, periods.strftime("%b-%y"))) == list(periods.astype(str))


def test_years_before_the_range_of_timestamps(tmp_path):
    assert labels(read(tmp_path, ["1270", "1271"])) == ["1270", "1271"]
