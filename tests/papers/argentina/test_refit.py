from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from dense import Dense, dummy
from macroreplica.methods.seeds import share
from macroreplica.papers.argentina import fit, simulate, tables_bootstrap, tables_checks
from macroreplica.papers.argentina.data import prepare
from macroreplica.papers.argentina.fit_model import interventions, read_logs
from macroreplica.papers.argentina.layout import FIXED, PLAIN, PLAIN_FREE_LEVEL, best, optima
from macroreplica.papers.argentina.tables import refit_tables
from macroreplica.papers.paper import declaration
from macroreplica.papers.results import AS_RUN
from macroreplica.runtime.errors import InputError


@pytest.fixture
def fitted(logs, published):
    return fit.fit_all(logs[["percapita"]], published, 6, 10)


def test_table_3_at_the_printed_hyperparameters(logs, fitted, config):
    tables = refit_tables(logs[["percapita"]], fitted, FIXED, config["argentina"])
    columns = [dummy(event.kind, 125, event.at - 1875) for event in interventions("percapita")]
    dense = Dense(
        logs.percapita.to_numpy(), fit.parameters(fitted, "percapita", "printed"), columns
    )
    assert_allclose(tables["table3"].estimate, dense.b[2:], atol=1e-8)
    # The 1990 break leaves the diagnostics their whole sample.
    names = tables["tests"].set_index(["row", "residuals"]).test
    assert names["chow"].to_dict() == {"gls": "Chow F(10, 113)", "recursive": "Chow F(9, 107)"}
    assert names["H"].to_dict() == {"gls": "H(41)", "recursive": "H(39)"}


def test_the_free_refit_has_a_long_cycle_and_a_lower_peak_near_the_paper_s(fitted):
    first, second = optima(fitted, "percapita", AS_RUN).iloc[:2].itertuples()
    assert 15 < first.period < 18 and first.boundary == "irregular"
    assert 5.6 < second.period < 5.9
    gain = first.loglikelihood - best(fitted, "percapita", "printed").loglikelihood
    assert gain == pytest.approx(2.2, abs=0.05)


def test_the_search_knows_nothing_of_the_printed_values(logs, published, fitted):
    for cell, number in published.items():
        if cell.row in ("frequency", "damping", "slope_variance"):
            published[cell] = replace(number, text="0.3")
    again = fit.fit_all(logs[["percapita"]], published, 6, 10)
    pd.testing.assert_frame_equal(again[again.fit != "printed"], fitted[fitted.fit != "printed"])


def test_the_true_forecast_ignores_the_predicted_years(logs, published, fitted):
    shocked = logs[["percapita"]].add(0.2 * (logs.index >= 1990), axis=0)
    before = tables_checks.ex_ante(logs[["percapita"]], fitted, 10).extrapolated_prediction.dropna()
    after = tables_checks.ex_ante(shocked, fit.fit_all(shocked, published, 6, 10), 10)
    assert list(before.index) == list(range(1990, 2000))
    assert_allclose(after.extrapolated_prediction.dropna(), before)


def test_growth_is_the_change_between_the_years_named(published):
    levels = pd.DataFrame({"total": 1.02 ** np.arange(125)}, index=range(1875, 2000))
    growth = tables_checks.growth(levels.drop(1963), published, [1990, 1999]).total
    assert growth[["growth_1958_1959", "growth_menem"]].tolist() == pytest.approx(
        [2, 100 * (1.02**9 - 1)]
    )
    assert np.isnan(growth["growth_1963_1974"])


def test_the_level_s_p_value_is_its_rank_among_simulated_ratios():
    names = [PLAIN, PLAIN_FREE_LEVEL]
    table = pd.DataFrame({"series": "s", "fit": names, "level": [0, 1], "loglikelihood": [0, 2]})
    draws = pd.DataFrame({"series": "s", "LR": [0, 2.70, 2.71, 5]})  # the usual cut-off is 2.7055
    test = tables_bootstrap.level_choice(table, draws, 0.05).iloc[0]
    assert (test.LR, test.pvalue, test.size_of_usual_test) == (4, 2 / 5, 0.5)


@pytest.mark.parametrize("parts", [2, 7])  # seven leave some parts empty
def test_any_split_of_the_bootstraps_gives_the_same_text(logs, published, parts):
    fitted = fit.fit_all(logs, published, 3, 10)

    def text(count, parts, draws):
        shares = (share(count, part, parts) for part in range(parts))
        return "".join(draws(rows).to_csv(header=False) for rows in shares)

    for count, draws in (
        (5, lambda rows: simulate.period_draws(logs.total, fitted, AS_RUN, 1, rows, 3)),
        (6, lambda rows: simulate.level_draws(logs, fitted, 1, 3, rows, 3)),
    ):
        assert text(count, parts, draws) == text(count, 1, draws)
        assert len(set(text(count, 1, draws).splitlines())) == count


def test_bootstrap_summary(fitted):
    profile = pd.DataFrame(
        {"series": "percapita", "period": [3, 5.65, 8, 30], "fall": [2, 1.9, 0.1, 1.95]}
    )
    draws = pd.DataFrame(
        {
            "series": "percapita",
            "simulated_from": ["printed"] * 4 + [AS_RUN] * 4,
            "period": [5, 6, 7, 8, 2, 6, 9, np.inf],
            "gain": [0, 1, 2, 3, 9, 9, 9, 9],
            "converged": [True] * 7 + [False],
        }
    )
    summary = tables_bootstrap.summarise(fitted, profile, draws, 0.05, [5, 7]).percapita
    assert summary.pvalue_of_printed == (1 + 1) / (1 + 4)  # only the gain of 3 exceeds 2.2
    assert (summary.simulated_printed_share_in_window, summary.simulated_refit_share_in_window) == (
        0.75,
        0.25,
    )
    assert (summary.simulated_refit_low, summary.simulated_refit_high) == (2, np.inf)
    assert (summary.profile_shortest_allowed, summary.profile_longest_allowed) == (
        5.65,
        summary.refit_period,
    )
    assert summary.refits_not_converged == 1


@pytest.fixture
def sources():
    return declaration("argentina")["sources"]


def test_a_longer_sample_with_recursive_residuals(root, sources, published, config, tmp_path):
    raw, sample = [str(root / "data/raw/argentina_maddison2020.csv")], [1875, 2018]
    prepare("maddison", sources["maddison"], raw, None, sample).to_csv(tmp_path / "series.csv")
    logs = read_logs(tmp_path / "series.csv", sample)
    fitted, settings = fit.fit_all(logs, published, 6, 10), config["argentina"]
    tables = refit_tables(logs, fitted, FIXED, settings | {"residuals": "recursive"})
    assert tables["components"].query("series == 'total'").residual.count() == 144 - 2 - 5
    tests = tables["tests"].set_index(["series", "residuals", "row"]).statistic
    assert tables["statistics"].total["H"] == tests["total", "recursive", "H"]
    forecasts = tables_checks.ex_ante(logs, fitted, 10).extrapolated_prediction.dropna()
    assert set(forecasts.index) == set(range(2009, 2019))


def test_an_edited_raw_file_is_refused(root, sources, tmp_path):
    path = tmp_path / "argentina_maddison2020.csv"
    path.write_bytes((root / "data/raw" / path.name).read_bytes().replace(b"2606", b"2607"))
    with pytest.raises(InputError, match=r"maddison2020\.csv: not the file"):
        prepare("maddison", sources["maddison"], [str(path)], None, [1875, 1999])


def test_ferreres_sums_the_provinces(sources, mirror):
    paths = [str(mirror / name) for name in sources["ferreres"]["files"]]
    table = prepare("ferreres", sources["ferreres"], paths, None, [1875, 1999])
    product, people = (
        pd.read_csv(paths[0], index_col="anio").pib_pm,
        pd.read_csv(paths[1]).groupby("anio").poblacion.sum(),
    )
    assert table.index[0] == 1875
    assert_allclose(table.percapita, (product / people)[table.index])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("1875,1\n1900,0\n1999,2\n", "column gnp: 0 in 1900 has no logarithm"),
        ("1900,1\n1999,2\n", "column gnp: no value for 1875.*run from 1900 to 1999"),
        ("1875,3\n1999,3\n", "column gnp: the series is constant"),
        ("1875Q1,1\n1875Q2,2\n", "1875Q1 to 1875Q2, but argentina.user_data needs annual data"),
        ("1875,\n", "column gnp: no value for 1875.*empty"),
    ],
)
def test_a_user_s_file_that_cannot_be_fitted(tmp_path, rows, message):
    path = tmp_path / "mine.csv"
    path.write_text("period,gnp\n" + rows)
    user = {"path": str(path), "columns": {"total": "gnp"}}
    with pytest.raises(InputError, match=rf"mine\.csv.*{message}"):
        prepare("user", {}, [str(path)], user, [1875, 1999])
