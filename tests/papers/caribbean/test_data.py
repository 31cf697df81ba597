"""Preparing and refitting series, without the workflow."""

import numpy as np
import pandas as pd
import pytest

from innovations import VARMA, simulate
from macroreplica.papers.caribbean.data import prepare
from macroreplica.papers.caribbean.fit import refit_tables
from macroreplica.papers.caribbean.layout import EXAMPLES, NAME, plan
from macroreplica.papers.caribbean.tables import printed_matrix
from macroreplica.papers.paper import declaration
from macroreplica.papers.results import AS_RUN, Dataset
from macroreplica.runtime.config import check_config
from macroreplica.runtime.errors import InputError
from macroreplica.tables.published import read_published


@pytest.fixture
def settings(config):
    return config["caribbean"]


@pytest.fixture(scope="module")
def sources():
    return declaration(NAME)["sources"]


@pytest.fixture(scope="module")
def printed(root):
    return read_published(root / "data/published/caribbean.csv")


def load(name, folder, sources, settings):
    example = next(key for key, shape in EXAMPLES.items() if name in shape.sources)
    dataset = Dataset(NAME, name, part=example, source=sources[name])
    paths = [str(folder / file) for file in dataset.source["files"]]
    return dataset, prepare(dataset, paths, settings)


def users(example, table, tmp_path, settings):
    path = str(tmp_path / "mine.csv")
    table.to_csv(path)
    settings["user_data"][example] = {"path": path, "columns": {name: name for name in table}}
    dataset = Dataset(NAME, f"user-{example}", part=example)
    return dataset, prepare(dataset, [path], settings)


@pytest.mark.parametrize(
    "name, extract, columns",
    [
        ("cbbarrivals", "barbados_arrivals", {"stayover_arrivals": "tourists"}),
        ("cbbmoney", "barbados_money_output", {"m1": "money", "ipi_1994base": "ipi"}),
        ("wdi2013", "trinidad_wdi2013", {"fce": "fce_residual", "fce_reported": "fce"}),
    ],
)
def test_retrieved_series_equal_a_separate_extraction(
    mirror, sources, settings, name, extract, columns
):
    path = mirror.with_name("extracts") / f"{extract}.csv"
    if not path.is_file():
        pytest.skip("needs the folder extracts beside the mirror")
    theirs = pd.read_csv(path, index_col=0).rename(columns=columns)
    _, ours = load(name, mirror, sources, settings)
    ours *= 1000 if name == "cbbarrivals" else 1
    assert [pd.Period(str(label)) for label in theirs.index] == list(ours.index)
    np.testing.assert_allclose(ours[list(theirs)], theirs, atol=6e-4)


def test_only_the_slip_brings_the_2013_vintage_near_table_3(mirror, sources, settings, printed):
    dataset, series = load("wdi2013", mirror, sources, settings)
    paper = np.vstack([printed_matrix(printed, "trinidad", name) for name in "AC"])
    tables = [refit_tables(series, d, printed, settings) for d in (dataset, dataset.under(AS_RUN))]
    plain, slipped = (
        found["table3"].filter(regex="^[AC]_", axis=0).filter(like="state") for found in tables
    )
    assert np.abs(slipped - paper).max().max() < 0.15
    assert np.abs(plain - paper).max().max() > 5


def test_trinidad_needs_the_remedy_and_its_table_says_where(root, sources, settings, printed):
    dataset, series = load("wdi2016", root / "data/raw", sources, settings)
    assert series.gdp["1987"] == pytest.approx(17.272)  # its value at current prices
    table = refit_tables(series, dataset, printed, settings)["table3"]
    assert list(table.note[["A_state1", "G_state1", "Delta_e_gdp", "RMSE"]]) == [
        "",
        *["remedy"] * 3,
    ]
    names = list(EXAMPLES["trinidad"].series)
    assert np.linalg.eigvalsh(table.filter(like="Delta_e", axis=0)[names]).min() > 0


def test_the_residual_consumption_is_refused_as_collinear(root, sources, settings, tmp_path):
    _, series = load("wdi2016", root / "data/raw", sources, settings)
    table = series.drop(columns="fce").rename(columns={"fce_residual": "fce"})
    with pytest.raises(InputError, match=r"mine\.csv: gdp, fce, gcf, imports, exports are exactly"):
        users("trinidad", table, tmp_path, settings)
    series.iloc[3, -1] = np.nan
    with pytest.raises(InputError, match="fce_residual has no value for 1973"):
        users("trinidad", series, tmp_path, settings)


def simulated_money():
    quarters = pd.period_range("1970Q1", "1999Q4", freq="Q", name="period")
    return pd.DataFrame(simulate(VARMA, len(quarters), 5), quarters, ["money", "ipi"])


def test_the_signs_of_the_states_change_no_response(settings, printed, tmp_path):
    dataset, series = users("money", simulated_money(), tmp_path, settings)
    assert len(series) == 88
    responses = []
    for sign in (1, -1):  # reversing one series changes no series' response to its own shock
        table = refit_tables(series * [1, sign], dataset, printed, settings)["table2"]
        A, C, Pi = (
            table.filter(regex=f"^{m}_", axis=0).iloc[:, :2].to_numpy() for m in ("A", "C", "Pi")
        )
        G, Delta_e = (
            table.filter(regex=f"^{m}_", axis=0)[["money", "ipi"]].to_numpy()
            for m in ("G", "Delta_e")
        )
        assert (np.sum(C * printed_matrix(printed, "money", "C"), axis=0) > 0).all()
        np.testing.assert_allclose(A @ Pi @ A.T + G @ Delta_e @ G.T, Pi, atol=1e-9)
        responses.append(np.diag(C @ A @ G))
    np.testing.assert_allclose(*responses)


def test_a_gap_and_a_sample_outside_the_data_are_refused(settings, tmp_path):
    table = simulated_money()
    with pytest.raises(InputError, match=r"mine\.csv: money has no value for 1980Q1"):
        users("money", table.drop(table.index[40]), tmp_path, settings)
    settings["models"]["money"]["sample"] = ["1960Q1", "1994Q4"]
    with pytest.raises(InputError, match=r"models\.money\.sample is 1960Q1 .* from 1970Q1"):
        users("money", table, tmp_path, settings)


def test_a_retrieved_primary_needs_retrieval(settings, sources):
    settings["primary"]["trinidad"] = "wdi2013"
    with pytest.raises(InputError, match="wdi2013 needs retrieve=true"):
        plan(settings, {name: s for name, s in sources.items() if name != "wdi2013"})


def test_the_schema_wants_all_of_an_example_s_series(root, config):
    block = {"path": str(root / "config.yaml"), "columns": {"money": "M1"}}
    config["caribbean"]["user_data"]["money"] = block
    with pytest.raises(InputError, match=r"user_data\.money\.columns: 'ipi' is a required"):
        check_config(config, root / "workflow/schemas/config.schema.yaml")
