"""The paper's steps on other data, without Snakemake."""

from dataclasses import replace
from pathlib import Path

import pandas as pd
import pytest

from macroreplica.ledger.table import build_ledger
from macroreplica.papers.extremadura import claims, evidence
from macroreplica.papers.extremadura.data import from_user, read_logs
from macroreplica.papers.extremadura.figures import refit_figures
from macroreplica.papers.extremadura.fit import check_equations, fit_paper
from macroreplica.papers.extremadura.implied import implied_tables
from macroreplica.papers.extremadura.layout import IMPLIED, NAME, check_variables, plan
from macroreplica.papers.paper import Paper
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import read_table


@pytest.fixture
def refit(simulated, root, settings, tmp_path, monkeypatch):
    """Fit a file that has these variables, and return the paper and its one data set."""

    def run(*names, **changes):
        columns = {name: f"simulated {name}" for name in names}
        block = simulated[0] | {"columns": columns, "original": True}
        own = settings | changes | {"user_data": block}
        paper = Paper(NAME, own, *plan(own, {}), root / "data/published/extremadura.csv")
        (found,) = paper.datasets
        Path(found.path("series")).parent.mkdir(parents=True)
        found.write({"series": from_user(block)})
        found.write(fit_paper(read_logs(found.path("series")), found.name, own, 1))
        return paper, found

    monkeypatch.chdir(tmp_path)
    yield run
    read_table.cache_clear()


def test_a_paper_that_printed_our_numbers_would_be_reproduced(refit, published, config):
    found = list(evidence.refit_evidence(*refit("VLEX", "VLES", "VNOAEEX")))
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
    found = list(evidence.refit_evidence(*refit("VLEX", "VLES", "VNOAEEX", last_year=1992)))
    assert found and all(item.incomparable for item in found)


def test_given_break_years_make_a_segmented_test_comparable(refit):
    paper, found = refit("VGES", trend_breaks={"LVGES": {"difference": [1979]}})
    assert list(found.table("unit_roots").breaks.dropna()) == [1979]
    assert not any(item.incomparable for item in evidence.refit_evidence(paper, found))


def test_a_file_that_fits_no_sector_still_gives_reasons_claims_and_figures(refit):
    paper, found = refit("PRECIP")
    Path(IMPLIED.path("numbers")).parent.mkdir()
    IMPLIED.write(implied_tables(paper.published, paper.settings, 1))
    reasons = {i.cell.row: i.basis for i in evidence.evidence(paper) if i.route == "none"}
    assert "the data have no VAEX or VAES" in reasons["agriculture/r2"]
    parts = claims.refitted(paper, found)
    del parts["integration"]
    assert all(any(check.passed is None for check in own) for own in parts.values())
    for _, figure in refit_figures(found.name, 0.05):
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
