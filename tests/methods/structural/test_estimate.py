import numpy as np
import pandas as pd
import pytest
from scipy.optimize import minimize

from macroreplica.methods.seeds import generator
from macroreplica.methods.structural.detection import peaks
from macroreplica.methods.structural.estimate import maximise, maximise_each, starting_values
from macroreplica.methods.structural.model import StructuralModel
from macroreplica.methods.structural.parameters import Hyperparameters, Intervention
from macroreplica.methods.structural.results import StructuralResults
from macroreplica.methods.structural.surface import MAX_DAMPING
from macroreplica.methods.structural.uncertainty import bootstrap, likelihood_ratios, profile
from macroreplica.runtime.errors import InputError

TRUTH = Hyperparameters(irregular=1.0, slope=0.01, cycle=1.0, damping=0.9, frequency=0.8)


def smooth_trend(y, **more):
    return StructuralModel(pd.Series(y), level="fixed", cycle=True, **more)


def simulate(n, seed, h=TRUTH):
    """Equations 1 to 3 written out, so that recovery does not rest on the package's simulator."""
    rng = np.random.default_rng(seed)
    trend = np.cumsum(np.cumsum(np.sqrt(h.slope) * rng.standard_normal(n)))
    psi, cycle = 0j, []
    for _ in range(n + 200):
        psi = h.damping * np.exp(-1j * h.frequency) * psi + np.sqrt(h.cycle) * complex(
            *rng.standard_normal(2)
        )
        cycle.append(psi.real)
    return trend + cycle[200:] + np.sqrt(h.irregular) * rng.standard_normal(n)


def test_recovers_known_parameters_and_interventions():
    n = 3000
    t = np.arange(n)
    y = simulate(n, 0) + 12 * (t == 500) - 15 * (t >= 1200) + 3 * np.maximum(t - 2900, 0)
    y[700:720] = np.nan
    events = [
        Intervention("outlier", 500),
        Intervention("level", 1200),
        Intervention("slope", 2900),
    ]
    model = smooth_trend(y, interventions=events)
    h = maximise(model)[0].parameters
    assert (h.damping, h.frequency) == pytest.approx((0.9, 0.8), abs=0.025)
    assert (h.irregular, h.cycle, h.slope) == pytest.approx((1, 1, 0.01), rel=0.3)
    table = StructuralResults(model, h).coefficients()
    assert (abs(table.estimate - [12, -15, 3]) < 3 * table.rmse).all()
    assert (table.t.abs() > 5).all()


def test_detects_a_planted_outlier_and_slope_break():
    t = np.arange(200)
    y = simulate(200, 1) + 12 * (t == 40) + 4 * np.maximum(t - 150, 0)
    auxiliary = StructuralResults(smooth_trend(y), TRUTH).auxiliary_residuals()
    assert auxiliary.outlier.abs().idxmax() == 40
    assert abs(peaks(auxiliary.slope, 4).idxmax() - 150) <= 1


def test_peaks_count_a_run_once():
    t = pd.Series([0, 2.5, 3, 2.1, -2.2, np.nan, -4, 1])
    assert peaks(t, 2).to_dict() == {2: 3, 4: -2.2, 6: -4}
    assert peaks(t, 5).empty


@pytest.mark.parametrize("seed", range(4))
def test_no_random_start_of_another_optimiser_does_better(seed):
    model, rng = smooth_trend(simulate(80, seed)), np.random.default_rng(seed)

    def loss(x):
        return -model.loglikelihood(Hyperparameters(x[0], 0, x[1], x[2], 0, x[3], x[4]))

    bounds = np.array([(1e-9, 5), (1e-9, 1), (1e-9, 5), (0, MAX_DAMPING), (0, np.pi)])
    rival = min(
        minimize(loss, rng.uniform(*bounds.T), method="SLSQP", bounds=bounds).fun for _ in range(6)
    )
    best = maximise(model)[0]
    assert best.loglikelihood >= -rival - 1e-4
    assert best.loglikelihood == pytest.approx(model.loglikelihood(best.parameters))


def test_the_same_starts_take_scipy_no_higher():
    model = smooth_trend(simulate(80, 7))

    def loss(x):
        return -model.loglikelihood(Hyperparameters(x[0], 0, x[1], x[2], 0, x[3], x[4]))

    bounds = [(1e-9, None)] * 3 + [(0, MAX_DAMPING), (0, np.pi)]
    starts = [
        (h.irregular, h.slope, h.cycle, h.damping, h.frequency) for h in starting_values(model, 6)
    ]
    rival = min(minimize(loss, start, method="L-BFGS-B", bounds=bounds).fun for start in starts)
    assert len(set(starts)) == 6
    assert maximise(model)[0].loglikelihood >= -rival - 1e-6


def test_optima_are_distinct_ordered_and_account_for_every_start():
    t = np.arange(150)
    y = np.sin(0.7 * t) + 0.8 * np.sin(2.2 * t) + np.random.default_rng(0).standard_normal(150)
    optima = maximise(smooth_trend(y), starts=9)
    assert sum(optimum.starts for optimum in optima) == 9
    assert np.all(np.diff([optimum.loglikelihood for optimum in optima]) < -1e-3)
    assert [o.parameters.frequency for o in optima[:2]] == pytest.approx([0.7, 2.2], abs=0.03)
    assert "damping" in optima[0].boundary


def test_a_variance_on_its_boundary_is_exactly_zero_and_named():
    # Positively correlated differences would need a negative irregular variance.
    shocks = np.random.default_rng(0).standard_normal(201)
    y = pd.Series(np.cumsum(shocks[1:] + 0.6 * shocks[:-1]))
    best = maximise(StructuralModel(y, slope=None))[0]
    assert (best.parameters.irregular, best.boundary) == (0, ("irregular",))


@pytest.mark.parametrize("factor", [1e-8, 1e9])
def test_units_do_not_matter(factor):
    y = simulate(100, 2)
    plain, scaled = (maximise(smooth_trend(y * f))[0].parameters for f in (1, factor))
    assert scaled.frequency == pytest.approx(plain.frequency, rel=1e-3)
    assert scaled.cycle / factor**2 == pytest.approx(plain.cycle, rel=1e-3)


def test_profile_touches_the_maximum_and_falls_away_from_it():
    model = smooth_trend(simulate(200, 3))
    best = maximise(model)[0]
    values = profile(model, [3, best.parameters.period, 20], 6).loglikelihood - best.loglikelihood
    assert values[1] == pytest.approx(0, abs=1e-4)
    assert values[0] < -5 and values[2] < -5


def test_bootstrap_centres_on_the_truth_and_can_be_split_anywhere():
    model = smooth_trend(simulate(200, 4))
    whole = bootstrap(model, TRUTH, (generator(1, "test", i) for i in range(30)), 6)
    tail = bootstrap(model, TRUTH, (generator(1, "test", i) for i in range(27, 30)), 6)
    pd.testing.assert_frame_equal(tail, whole[27:].reset_index(drop=True), check_exact=True)
    assert whole.period.is_unique
    assert whole.period.median() == pytest.approx(TRUTH.period, rel=0.05)
    assert (whole.gain >= 0).all()
    assert 2 * whole.gain.mean() == pytest.approx(5, abs=1.8)  # chi-square(5), as the peak is sharp


def test_likelihood_ratios_pile_up_at_zero_when_the_extra_variance_is_zero():
    y = pd.Series(simulate(100, 5))
    null, wider = StructuralModel(y, slope="fixed"), StructuralModel(y)
    streams = (generator(1, "ratios", i) for i in range(100))
    ratios = likelihood_ratios(null, wider, Hyperparameters(1, 1), streams, 3)
    assert 0.5 < np.mean(ratios < 1e-4) < 0.9
    assert np.mean(ratios > 2.71) < 0.1


NOISE = pd.Series(np.random.default_rng(0).standard_normal(30))


@pytest.mark.parametrize(
    ("y", "options", "message"),
    [
        (NOISE[:4], {}, "needs 6 values; there are 4"),
        (NOISE[:0], {}, "empty"),
        (NOISE * np.nan, {}, "there are 0"),
        (NOISE.mask(NOISE.index == 7, np.inf), {}, "infinite at 7"),
        (NOISE[::-1], {}, "rising order"),
        (NOISE * 0 + 5, {}, "constant"),
        (NOISE * 0, {}, "constant"),
        (NOISE, {"level": "free"}, "stochastic or fixed"),
        (NOISE, {"seasonal": 1}, "at least 2"),
        (NOISE, {"interventions": [Intervention("outlier", 99)]}, "outlier 99 is not a period"),
        (NOISE, {"interventions": [Intervention("level", 0)]}, "level 0 cannot be estimated"),
        (NOISE, {"interventions": [Intervention("slope", 29)]}, "slope 29 cannot be estimated"),
        (
            NOISE.mask(NOISE.index == 5),
            {"interventions": [Intervention("outlier", 5)]},
            "outlier 5 cannot",
        ),
        (NOISE, {"slope": None, "interventions": [Intervention("slope", 5)]}, "needs a model with"),
        (NOISE, {"regressors": pd.DataFrame({"x": NOISE[:20]})}, "x has no value at 20"),
    ],
)
def test_bad_input_is_named(y, options, message):
    with pytest.raises(InputError, match=message):
        maximise(StructuralModel(y, **options))


@pytest.mark.parametrize(
    "values", [{}, {"irregular": -1}, {"cycle": 1, "damping": 1}, {"cycle": 1, "frequency": 4}]
)
def test_impossible_hyperparameters(values):
    with pytest.raises(InputError):
        Hyperparameters(**values)


def test_a_variance_that_the_model_lacks_is_refused():
    with pytest.raises(InputError, match="no cycle variance"):
        StructuralModel(NOISE).loglikelihood(Hyperparameters(1, cycle=1))


@pytest.mark.parametrize("regressors", [False, True])
def test_series_fitted_together_end_where_each_would_alone(regressors):
    rng = np.random.default_rng(5)
    y = pd.Series(rng.standard_normal(50).cumsum()).mask(np.arange(50) == 20)
    columns = pd.DataFrame({"x": rng.standard_normal(50)}) if regressors else None
    model = StructuralModel(y, cycle=True, regressors=columns)
    truth = Hyperparameters(irregular=1, level=0.3, cycle=1, damping=0.8, frequency=0.7)
    series = [model.simulate(truth, rng) for _ in range(5)]
    assert maximise_each(model, series, 6) == [maximise(model, 6, y=each) for each in series]
