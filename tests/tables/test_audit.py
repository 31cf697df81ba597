import numpy as np
import pytest
from scipy import stats

from macroreplica.cli.main import main
from macroreplica.tables.audit import audit
from macroreplica.tables.labelled import read_labelled

LEGEND = "* p<0.1; ** p<0.05; *** p<0.01"
ERRORS = f"Standard errors in parentheses. {LEGEND}"


def simulated(rng):
    """The cells and note of a simulated regression, under conventions drawn at random."""
    import statsmodels.api as sm

    n, k, groups = rng.integers(40, 300), rng.integers(2, 5), rng.integers(3, 15)
    group = np.arange(n) % groups
    x = rng.standard_normal((n, k))
    y = x @ rng.normal(0, 0.3, k) + rng.standard_normal(n)
    effects = np.eye(groups)[group] if rng.random() < 0.4 else np.ones((n, 1))
    kind = rng.choice(["nonrobust", "HC1", "cluster"])
    fit = sm.OLS(y, np.c_[x, effects]).fit(
        cov_type=kind,
        cov_kwds={"groups": group} if kind == "cluster" else None,
        use_t=rng.random() < 0.5,
    )
    digits, shown, rows = rng.integers(2, 5), rng.integers(5), []
    for i in range(k):
        se, t, p = (f"{v[i]:.{digits}f}" for v in (fit.bse, fit.tvalues, fit.pvalues))
        interval = "[{:.3f}, {:.3f}]".format(*fit.conf_int()[i])
        beneath = [f"({se})", f"({t})", f"({p})", f"({se}) [{t}]", f"({se}) {interval}"][shown]
        stars = "*" * sum(fit.pvalues[i] < level for level in (0.1, 0.05, 0.01))
        rows += [[f"x{i}", f"{fit.params[i]:.{digits}f}{stars}"], ["", beneath]]
    rows += [["N", str(n)], ["R2", f"{fit.rsquared:.3f}"], ["Adj. R2", f"{fit.rsquared_adj:.3f}"]]
    if kind == "nonrobust":
        rows.append(["F", f"{fit.fvalue:.2f} (df = {fit.df_model:.0f}; {fit.df_resid:.0f})"])
    named = ["Standard errors", "t statistics", "p-values", "Standard errors", "Standard errors"]
    return rows, f"{named[shown]} in parentheses. " * (rng.random() < 0.5) + LEGEND


def write(path, rows, note):
    path.write_text("\n".join(["\t(1)", *map("\t".join, rows), note]))
    return path


def test_simulated_honest_tables_raise_no_alarm(tmp_path):
    rng = np.random.default_rng(0)
    for _ in range(30):
        checks = audit(read_labelled(write(tmp_path / "t", *simulated(rng)), "."))
        assert checks
        assert not [check for check in checks if check.fails]


@pytest.mark.parametrize(
    ("cells", "note", "code"),
    [
        ("a=0.10*** (0.20)", ERRORS, 1),
        ("a=0.10*** (3.20)", LEGEND, 0),  # perhaps a t-ratio
        ("a=0.10*** (3.20)", ERRORS, 1),
        ("a=0.30* (0.10)", ERRORS, 0),  # perhaps few clusters
        ("a=0.30* (0.10)|Clusters=500", ERRORS, 1),
        ("a=0.3 (0.1) [2.0]", LEGEND, 0),  # rounding
        ("a=0.300 (0.100) [2.00]", f"{ERRORS}. t-ratios in square brackets", 1),
        ("a=0.50 [0.10, 0.30]", "", 1),
        ("N=100|R2=0.50|Adj. R2=0.20", "", 0),  # perhaps absorbed effects
        ("N=100|R2=0.50|Adj. R2=0.52", "", 1),
        ("N=103|R2=0.500|F=50.0 (df = 2; 100)", "", 0),
        ("N=103|R2=0.500|F=60.0 (df = 2; 100)", "", 1),
        ("a=0.5 (0.1)|b=0.5 (0.1)|N=102|R2=0.50|F=150", "Classical errors", 1),
        ("a=0.5 (0.1)|b=0.5 (0.1)|N=102|R2=0.50|F=150", "", 2),  # perhaps a robust F
        ("a=1.10*** (0.90)", f"Odds ratios. {ERRORS}", 2),
    ],
)
def test_only_what_fails_under_every_convention_is_flagged(tmp_path, cells, note, code):
    rows = [cell.split("=", 1) for cell in cells.split("|")]
    assert main(["audit", str(write(tmp_path / "t", rows, note)), "--decimal", "."]) == code


def test_a_check_gives_its_cells_and_range(tmp_path):
    (check,) = audit(read_labelled(write(tmp_path / "t", [["a", "0.20** (0.10)"]], ERRORS)))
    assert [cell.content.figure.text for cell in check.cells] == ["0.20", "0.10"]
    assert check.low == pytest.approx(2 * stats.norm.sf(0.205 / 0.095))
    assert check.high == pytest.approx(2 * stats.t.sf(0.195 / 0.105, 2))
