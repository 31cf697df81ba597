import numpy as np
import pytest
from scipy import linalg, stats
from statsmodels.datasets import macrodata

from macroreplica.methods.ecm import limits, size
from macroreplica.methods.ecm import stability as module
from macroreplica.methods.ecm.stability import break_dates, stability, wald_sequences
from macroreplica.runtime.errors import InputError


def run(y, tested, draws=1):
    return stability(y, tested, np.empty((len(y), 0)), 0.15, draws, np.random.default_rng(0))


def test_nile_against_strucchange(nile):
    found = run(nile.to_numpy(), np.ones((100, 1)), 199)
    assert found.statistics == pytest.approx([75.929769, 21.214667, 33.758975], abs=1e-6)
    assert found.dates[found.sequence.argmax()] == 28
    assert found.bootstrap_pvalues == pytest.approx([1 / 200] * 3)


# strucchange 1.5-3 on the first 100 growth rates of macrodata's realcons, realdpi and realgdp.
@pytest.mark.parametrize(
    ("q", "statistics", "pvalues"),
    [
        (1, [7.68716077, 2.401030686, 1.592525445], [0.07597, 0.07630, 0.08754]),
        (2, [4.049061511, 1.762147162, 1.034848901], [0.71839, 0.46149, 0.50766]),
        (3, [3.964328366, 1.222773054, 0.7595860316], [0.91923, 0.93904, 0.92108]),
    ],
)
def test_statistics_and_pvalues_against_strucchange(q, statistics, pvalues):
    levels = macrodata.load_pandas().data[["realcons", "realdpi", "realgdp"]].to_numpy()
    growth = np.diff(np.log(levels), axis=0)[:100]
    found = run(growth[:, 0], np.column_stack([np.ones(100), growth[:, 1:q]]))
    assert found.statistics == pytest.approx(statistics, rel=1e-8)
    # Its SupF is the maximum over a finite grid, and so has a smaller p-value than the limit's.
    gaps = limits.asymptotic_pvalues(statistics, q) - pvalues
    assert 0 < gaps[0] < 0.04 and np.abs(gaps[1:]).max() < 0.015


def test_the_five_per_cent_tail_against_strucchange():
    assert limits.asymptotic_pvalues([18, 9, 6], 5) == pytest.approx(
        [0.0523, 0.0483, 0.0521], abs=0.009
    )
    assert limits.asymptotic_pvalues([8.5, 2.9, 2], 1) == pytest.approx(
        [0.0525, 0.0486, 0.0527], abs=0.009
    )


@pytest.mark.parametrize("q", [1, 2, 5])
def test_supf_against_the_diffusion_equation(q):
    """The chance that the process's length stays below a barrier, by finite volumes."""
    barrier, cells = np.sqrt(limits.critical_values(0.05, q)[0]), 300
    edges, width = np.linspace(0, barrier, cells + 1, retstep=True)
    mass, flow = np.diff(stats.chi.cdf(edges, q)), stats.chi.pdf(edges, q) / (2 * width)
    flow[0], flow[-1] = 0, 2 * flow[-1]  # reflected at zero, absorbed half a cell beyond the last
    rates, modes = linalg.eigh_tridiagonal(
        (flow[:-1] + flow[1:]) / mass, -flow[1:-1] / np.sqrt(mass[:-1] * mass[1:])
    )
    survival = (np.sqrt(mass) @ modes) ** 2 @ np.exp(-rates * 2 * np.log(0.85 / 0.15))
    assert 1 - survival == pytest.approx(0.05, abs=0.003)


@pytest.mark.parametrize("seed", range(4))
def test_dummies_and_short_regimes_against_one_regression_per_date(seed):
    rng, n = np.random.default_rng(seed), 22
    tested = np.column_stack(
        [np.ones(n), 15 + rng.normal(0.03, 0.02, (n, 1 + seed)).cumsum(axis=0)]
    )
    regime = np.arange(n) >= 12
    fixed = np.column_stack([regime, regime * tested[:, 1], np.arange(n) == 1])
    y = rng.standard_normal(n)

    def fit(x):
        coefficients, _, rank, _ = np.linalg.lstsq(x, y, rcond=1e-11)
        return np.sum((y - x @ coefficients) ** 2), n - rank

    stable, expected = np.hstack([tested, fixed]), []
    for date in break_dates(n, 0.15):
        squares, freedom = fit(np.hstack([stable, tested * (np.arange(n) >= date)[:, None]]))
        expected.append((fit(stable)[0] - squares) / squares * freedom)
    found = wald_sequences(y[:, None], tested, fixed, 0.15)[:, 0]
    assert found == pytest.approx(expected, rel=1e-6, abs=1e-8)
    rescaled = wald_sequences(1e6 * y[:, None] + tested[:, 1:2], tested * 1e-4, fixed, 0.15)
    assert rescaled[:, 0] == pytest.approx(found, rel=1e-6, abs=1e-8)


def test_the_bootstrap_does_not_depend_on_its_block_size(nile, monkeypatch):
    whole = run(nile.to_numpy(), np.ones((100, 1)), 20).draws
    monkeypatch.setattr(module, "BLOCK", 700)
    assert run(nile.to_numpy(), np.ones((100, 1)), 20).draws == pytest.approx(whole)


def test_too_short_a_sample_is_refused():
    with pytest.raises(InputError, match="too few degrees of freedom"):
        run(np.arange(4.0) ** 2, np.vander(np.arange(4.0), 2))


def test_the_bootstrap_has_its_size_unless_errors_are_autocorrelated():
    rates = []
    for rho in (0, 0.5):
        design = size.Design("long_run", 22, 2, rho)
        rates.append(
            (size.replicate(design, 1500, 0.15, np.random.default_rng(1))[1] <= 0.05).mean(0)
        )
    assert rates[0] == pytest.approx([0.05] * 3, abs=0.017)  # three standard errors
    assert rates[1].min() > 0.25


def test_the_simulated_error_correction_model_has_its_coefficients():
    y, x = size._samples(size.Design("short_run", 5000, 4, 0.25), 1, np.random.default_rng(1))
    assert np.linalg.lstsq(x[0], y[0, :, 0])[0] == pytest.approx([0, -0.75, 1, 0], abs=0.06)
