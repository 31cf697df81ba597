import inspect

import numpy as np
import pandas as pd
import pytest
from statsmodels.datasets import macrodata

from macroreplica.analyses.ecm.call import ecm
from macroreplica.runtime import schema
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import read_yaml

QUARTERS = pd.period_range("1959Q1", periods=203, freq="Q")
MACRO = macrodata.load_pandas().data[["realcons", "realdpi"]].set_axis(QUARTERS)
YEARS = np.log(MACRO.groupby(QUARTERS.year).mean())[:30]
EXAMPLE = {
    "dependent": "log(realcons)",
    "long_run": ["log(realdpi)", "in(1993Q1..)"],
    "trend_breaks": ["1973Q4"],
    "holdout": 8,
    "rolling": True,
    "draws": 99,
}


def test_the_example_gives_every_table_and_figure():
    found = ecm(MACRO, **EXAMPLE)
    assert found.title.endswith("1959Q1 to 2007Q3")
    assert ["autocorrelation" in warning for warning in found.warnings] == [True]
    assert set(found.captions) == {*found.tables, *found.figures} and len(found.figures) == 4
    assert all(table.index.name and len(table) for table in found.tables.values())
    slope = found.tables["coefficients"].set_index("term").estimate["log(realdpi)"]
    assert slope == pytest.approx(1, abs=0.05) and f"{slope:.3g} on log(realdpi)" in found.summary()
    assert list(found.tables["forecasts"].index) == list(QUARTERS[-8:])
    assert found.tables["accuracy"].dm_p["identity"] > 0
    assert set(found.tables["unit_roots"].query("trend == 'segmented'").breaks) == {"1973Q4"}
    for draw in found.figures.values():
        assert draw().axes[0].lines[-1].get_xydata().size


def test_the_schema_has_the_function_s_options(root):
    rules = read_yaml(root / "workflow/schemas/methods/ecm.yaml")
    assert {*rules["properties"], "data", "seed"} == set(inspect.signature(ecm).parameters)
    schema.check(EXAMPLE, rules, "options")


def test_every_kind_of_index_gives_the_same_results():
    dates = pd.to_datetime(YEARS.index.astype(str))
    variants = YEARS, YEARS[::-1], YEARS.set_axis(dates), YEARS.set_axis(dates.to_period("Y"))
    assert len({ecm(data, draws=99).summary() for data in variants}) == 1


def test_the_seed_moves_only_what_is_drawn():
    first, second = (ecm(YEARS, draws=99, seed=seed, holdout=0) for seed in (1, 2))
    assert "accuracy" not in first.tables and "ex_post" not in first.figures
    same = (first.tables["stability"] == second.tables["stability"]).all()
    assert list(same.index[~same]) == ["bootstrap_p"]


def test_a_short_sample_gives_warnings_for_what_it_cannot_do():
    found = ecm(YEARS[:9], long_run=["realdpi", "in(2000)"], draws=99)
    assert "in(2000) is zero" in found.warnings[0]
    assert any("too few degrees of freedom for a break" in text for text in found.warnings)


@pytest.mark.parametrize(
    ("data", "options", "message"),
    [
        (YEARS.realcons, {}, "at least two series"),
        (YEARS.reset_index(drop=True), {}, "needs years, quarters or months"),
        (YEARS.drop(1970), {}, "realcons has no value in 1970"),
        (pd.concat([YEARS, YEARS[:1]]), {}, "1959 is in the index twice"),
        (YEARS.assign(realdpi="n/a"), {}, "realdpi: the value in 1959 is 'n/a'"),
        (YEARS.assign(realdpi=1.0), {}, "realdpi is constant"),
        (YEARS.assign(realdpi=2 * YEARS.realcons), {}, "fit realcons exactly"),
        (YEARS[:5], {}, "too few degrees of freedom"),
        (YEARS, {"dependent": "gdp"}, "the columns are realcons, realdpi"),
        (YEARS, {"holdout": 40}, "holdout is 40"),
        (YEARS, {"lags": 1.5}, "lags must be a whole number"),
        (YEARS, {"trim": 0.5}, "trim must be"),
        (YEARS, {"trend_breaks": [2020]}, "inside the sample"),
    ],
)
def test_bad_input_is_named(data, options, message):
    with pytest.raises(InputError, match=message):
        ecm(data, draws=99, **options)
