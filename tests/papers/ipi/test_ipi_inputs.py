"""Choosing and reading each country's series."""

import pandas as pd
import pytest

from macroreplica.papers.ipi.data import coverage, prepare, read_world_bank
from macroreplica.papers.ipi.layout import COUNTRIES, plan
from macroreplica.papers.paper import declaration
from macroreplica.papers.results import Dataset
from macroreplica.runtime.config import check_config
from macroreplica.runtime.errors import InputError

SHIPPED = {name: declaration("ipi")["sources"][name] for name in ("ibge", "indec", "inegi", "dane")}


@pytest.fixture
def colombia(root):
    return pd.read_csv(root / "data/raw/ipi_colombia_manufacturing.csv", index_col=0).value


def from_user(values, config, folder):
    values.to_csv(folder / "mine.csv")
    block = {"path": str(folder / "mine.csv"), "columns": {"colombia": "value"}}
    mine = Dataset("ipi", "colombia-user", part="colombia")
    return prepare([mine], {}, config["ipi"] | {"user_data": block})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda y: y.drop("1990-03"), "no value for 1990-03"),
        (lambda y: y.mask(y.index == "1990-03", -1), "-1 in 1990-03 has no logarithm"),
        (lambda y: y["1999-01":], "too few seasons: there are 35 values"),
        (lambda y: y["2005-01":], r"\(1986-01 to 2001-11\): there are no values"),
        (lambda y: y[:60].set_axis(pd.Index(range(1950, 2010), name="year")), "monthly"),
    ],
)
def test_a_bad_file_is_named_with_its_fault(colombia, config, tmp_path, change, message):
    with pytest.raises(InputError, match=f"mine.csv, column value.*{message}"):
        from_user(change(colombia), config, tmp_path)


def test_faults_outside_the_sample_do_not_matter(colombia, config, tmp_path):
    row = coverage(from_user(colombia.drop("1982-03"), config, tmp_path)).iloc[0]
    assert row.comparable and row.months == 191 and not row.warning


def test_a_longer_sample_is_not_comparable(colombia, config, tmp_path):
    config["ipi"]["sample"]["colombia"] = ["1980-01", "2013-12"]
    row = coverage(from_user(colombia, config, tmp_path)).iloc[0]
    assert (row.comparable, row.months, row.shared_months) == (False, 408, 191)


def test_the_sample_sizes_are_those_of_the_paper_s_dates(config):
    for name, country in COUNTRIES.items():
        assert len(pd.period_range(country.first, country.last, freq="M")) == country.months
        assert config["ipi"]["sample"][name] == [country.first, country.last]


def test_a_source_that_cannot_be_had_and_a_country_given_twice_are_refused(config):
    settings = config["ipi"]
    with pytest.raises(InputError, match="mexico is given twice"):
        plan(settings | {"user_data": [{"columns": {"mexico": "a"}}] * 2}, SHIPPED)
    settings["primary"]["brazil"] = "gem2023"
    with pytest.raises(InputError, match=r"ipi\.primary\.brazil: gem2023 needs retrieve=true"):
        plan(settings, SHIPPED)


@pytest.mark.parametrize(
    ("settings", "key"),
    [
        ({"user_data": {"path": __file__, "columns": {"peru": "a"}}}, "user_data.columns"),
        ({"user_data": [{"path": "absent.csv", "columns": {"mexico": "a"}}]}, "user_data.0.path"),
        ({"sample": {"brazil": ["2001-11", "1980-01"]}}, "sample.brazil"),
        ({"sample": {"brazil": [1980, 2001]}}, "sample.brazil.0"),
        ({"primary": {"brazil": "gem2018"}}, "primary.brazil"),
    ],
)
def test_a_config_mistake_names_its_key(config, root, settings, key):
    config["ipi"] |= settings
    with pytest.raises(InputError, match=f"ipi.{key}: "):
        check_config(config, root / "workflow/schemas/config.schema.yaml")


@pytest.mark.parametrize(
    ("year", "country", "first", "value"),
    [
        (2023, "brazil", "1993-05", 30.8e9),
        (2018, "argentina", "1994-01", 6.33e9),
        (2018, "mexico", "1991-01", 21.1e9),
        (2018, "colombia", "1991-01", 5.31e9),
    ],
)
def test_the_workbooks_are_read_by_month(mirror, year, country, first, value):
    values = read_world_bank(mirror / f"gem{year}_industrial_production.xlsx", country).dropna()
    assert (str(values.index[0]), values.iloc[0]) == (first, value)
