"""The paper's steps on other data, without Snakemake."""

from dataclasses import replace
from pathlib import Path

import pandas as pd
import pytest

from macroreplica.ledger.table import build_ledger
from macroreplica.papers.extremadura import checks, evidence
from macroreplica.papers.extremadura.data import from_user, read_logs
from macroreplica.papers.extremadura.figures import refit_figures
from macroreplica.papers.extremadura.fits import check_equations, fit_paper
from macroreplica.papers.extremadura.layout import check_variables
from macroreplica.papers.extremadura.results import Refit
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import read_table, write_csv


@pytest.fixture
def refit(simulated, published, settings, tmp_path, monkeypatch):
    def run(*names, **changes):
        block = simulated[0] | {"columns": {name: f"simulated {name}" for name in names}}
        found = Refit("user", True, published, settings | changes)
        Path(found.path("series")).parent.mkdir(parents=True)
        write_csv(from_user(block), found.path("series"))
        tables = fit_paper(read_logs(found.path("series")), "user", found.settings, 1)
        for name, table in tables.items():
            write_csv(table, found.path(name))
        return found

    monkeypatch.chdir(tmp_path)
    yield run
    read_table.cache_clear()


def test_a_paper_that_printed_our_numbers_would_be_reproduced(refit, published, config):
    found = list(evidence.refit_evidence(refit("VLEX", "VLES", "VNOAEEX")))
    comparable = [item for item in found if not item.incomparable]
    assert {item.cell.table for item in comparable} == {"table1", "table2", "table3", "table4"}
    ours = {i.cell: replace(published[i.cell], text=f"{i.computed:.6e}") for i in comparable}
    ledger = build_ledger("extremadura", ours, comparable, config["tolerances"], ["user"])
    assert set(ledger.verdict) == {"reproduced"}
    searched = {item.cell[1:] for item in found if item.incomparable}
    assert searched == {
        ("LVLEX", "level_t"),
        ("LVLES", "difference_t"),
        ("LVLEX", "order"),
        ("LVLES", "order"),
    }


def test_other_years_are_not_compared(refit):
    found = list(evidence.refit_evidence(refit("VLEX", "VLES", "VNOAEEX", last_year=1992)))
    assert found and all(item.incomparable for item in found)


def test_given_break_years_make_a_segmented_test_comparable(refit):
    found = refit("VGES", trend_breaks={"LVGES": {"difference": [1979]}})
    assert list(found.table("unit_roots").breaks.dropna()) == [1979]
    assert not any(item.incomparable for item in evidence.refit_evidence(found))


def test_a_file_that_fits_no_sector_still_gives_reasons_claims_and_figures(refit, published):
    found = refit("PRECIP")
    done = {item.cell for item in evidence.refit_evidence(found)}
    lacking = evidence.lacking_evidence(published, found.settings["sectors"], found, done)
    reasons = {item.cell.row: item.basis for item in lacking}
    assert "the data have no VAEX or VAES" in reasons["agriculture/r2"]
    parts = checks.refitted(found, 0.05) | checks.forecasts(found.table("table4"), 0.1)
    del parts["integration"]
    assert all(any(check.passed is None for check in own) for own in parts.values())
    tables = {name: found.table(name) for name in ("fitted", "sequences", "paths", "forecasts")}
    for _, figure in refit_figures(tables, "user", 0.05):
        assert figure.axes[0].texts[0].get_text() == "not computed"


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ([1, None, 3], "no value for 1971"),
        ([1, 0, 3], "0 in 1971 has no log"),
        ([2, 2, 2], "the series is constant"),
    ],
)
def test_a_bad_series_is_named_with_its_file(tmp_path, values, message):
    path = tmp_path / "mine.csv"
    pd.DataFrame({"year": [1970, 1971, 1972], "farms": values}).to_csv(path, index=False)
    with pytest.raises(InputError, match=f"mine.csv, column farms: {message}"):
        from_user({"path": str(path), "columns": {"VAEX": "farms"}})


def test_a_misspelt_term_is_a_config_error_and_not_a_lack_of_data(settings):
    settings["sectors"]["energy"]["short_run"][0] = "d(LVEEZ)"
    for check in (check_variables, check_equations):
        with pytest.raises(InputError, match=r"energy\.short_run: 'LVEEZ' is not a column"):
            check(settings["sectors"])
