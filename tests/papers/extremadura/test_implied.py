from dataclasses import replace

import numpy as np
import pytest

from macroreplica.ledger.printed import Cell, Printed
from macroreplica.methods.ecm.unit_roots import tabulated
from macroreplica.papers.extremadura import implied_forecasts, implied_roots, simulate
from macroreplica.papers.extremadura.implied import implied_tables
from macroreplica.papers.extremadura.layout import EQUATIONS, SECTORS
from macroreplica.papers.extremadura.tables import lost_sizes, printed_terms

FAULTS = {("agriculture/adjusted_r2", "estimate"), ("construction/diagonal", "mae")}


def contradicted(published, settings):
    found = set()
    for row in implied_tables(published, settings, 1)["numbers"].query("binding").itertuples():
        low, high = published[Cell(row.table, row.row, row.column)].bounds
        if row.low > high or row.high < low:
            found.add((row.row, row.column))
    return found


def test_two_numbers_cannot_hold(published, settings):
    assert contradicted(published, settings) == FAULTS


def test_each_kind_of_check_catches_a_misprint(published, settings):
    misprints = {
        Cell("table1", "LVEEX", "order"): "0",
        Cell("table2", "energy/ExpF", "estimate"): "3.767",
        Cell("table3", "energy/adjusted_r2", "estimate"): "0.932",
        Cell("table4", "agriculture/fixed", "u"): "0.687",
        Cell("table4", "sales/fixed", "rmse"): "0.018",
    }
    for cell, text in misprints.items():
        published[cell] = replace(published[cell], text=text)
    expected = {cell[1:] for cell in misprints} | FAULTS | {("stationary", "count")}
    assert contradicted(published, settings) >= expected


@pytest.mark.parametrize(
    ("column", "text", "blamed"),
    [("me", "0.050", {"me", "mae"}), ("rmse", "0.048", {"rmse"}), ("u", "3.615", {"u"})],
)
def test_a_cell_is_singled_out_only_by_a_second_check(published, column, text, blamed):
    cell = Cell("table4", "energy/fixed", column)
    published[cell] = replace(published[cell], text=text)
    failed = [n for n in implied_forecasts.numbers(published, 0.1) if n.binding]
    failed = [n for n in failed if n.cell.row.startswith("energy") and not n.fits(published)]
    found = {own for number in failed for own in (number.cell, *number.suspects)}
    assert found == {cell._replace(column=name) for name in blamed}


def test_the_lost_equations_sizes(published):
    assert lost_sizes(published) == {"manufacturing": [9], "transport": [8], "nonsales": [11, 12]}


def test_differences_are_tested_about_a_broken_mean(published):
    tests = implied_roots.critical_values(published, 199, 1)
    tests = tests.query("trend == 'rr' and form == 'difference'")
    assert tests.critical.between(-3.8, -3.3).all() and (tests.printed_t < tests.critical).all()


def test_honest_pairs_of_errors_are_never_contradicted():
    for errors in np.random.default_rng(1).normal(0, 0.01, (1000, 2)):
        me, mae = (Printed(f"{value:.3f}", "") for value in (errors.mean(), np.abs(errors).mean()))
        found = implied_forecasts.rmse_of_two(Cell("table4", "", ""), me, mae)
        assert found.low <= np.sqrt(np.mean(errors**2)) <= found.high


def test_the_surfaces_of_1991_are_near_those_of_2010():
    for trend, level in implied_roots.MACKINNON_1991:
        later = tabulated(0, 24, trend).critical_values[level]
        assert implied_roots.surface(trend, level, 24) == pytest.approx(later, abs=0.005)


def test_the_config_declares_the_printed_equations(published, settings):
    for name, sector in settings["sectors"].items():
        assert (sector["dependent"], tuple(sector["starts"])) == SECTORS[name][1:]
        for equation, table in EQUATIONS.items():
            printed, whole = printed_terms(published, table, name)
            own = set(printed) - {"constant", "correction"}
            assert own == set(sector[equation]) if whole else own <= set(sector[equation])
        assert sector["assumed"] != whole


def test_the_size_study_is_the_same_in_any_number_of_parts(settings, tmp_path):
    settings |= {"replications": 250, "designs": [["long_run", 22, 2, 0.5]]}
    rates = []
    for parts in (1, 4):
        paths = [tmp_path / f"{parts}_{part}.csv" for part in range(parts)]
        for part, path in enumerate(paths):
            simulate.simulate(settings, 1, part, parts).to_csv(path, index=False)
        rates.append(simulate.rejection_rates(paths, 0.15))
    assert rates[0].equals(rates[1]) and set(rates[0].replications) == {250}
    assert (rates[0][simulate.ALL] <= rates[0].MeanF).all() and simulate.short_samples(
        rates[0], 0.05
    ).SupF.min() > 0.3
