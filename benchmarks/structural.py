"""The Argentine per capita model against statsmodels, and the filters' growth with length."""

import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from statsmodels.tsa.statespace.initialization import Initialization
from statsmodels.tsa.statespace.structural import UnobservedComponents

from benchmarks.timing import Comparison, DisagreementError, kilobytes, seconds
from macroreplica.methods.kalman import run_filter
from macroreplica.methods.structural.estimate import maximise, starting_values
from macroreplica.methods.structural.model import StructuralModel
from macroreplica.methods.structural.parameters import Hyperparameters
from macroreplica.methods.structural.results import StructuralResults
from macroreplica.papers.argentina.fit_model import build, interventions
from macroreplica.papers.argentina.layout import SAMPLE

RAW = Path(__file__).parents[1] / "data/raw/argentina_maddison2020.csv"
EVENTS = interventions("percapita")
POINT = Hyperparameters(irregular=0.001, slope=0.0003, cycle=0.0002, damping=0.9, frequency=1.1)
STARTS = 6


def _peer(model: StructuralModel) -> Any:
    """The same model in statsmodels, which would start the cycle as diffuse if left to itself."""
    peer = UnobservedComponents(
        model.y.to_numpy(),
        "smooth trend",
        cycle=True,
        stochastic_cycle=True,
        damped_cycle=True,
        cycle_period_bounds=(2, np.inf),
        exog=model.columns[:, model.diffuse_states :],
        mle_regression=False,
        use_exact_diffuse=True,
    )
    start = Initialization(peer.k_states)
    start.set((0, 2), "diffuse")
    start.set((2, 4), "stationary")
    start.set((4, peer.k_states), "diffuse")
    peer.ssm.initialization, peer.loglikelihood_burn = start, 0
    return peer


def _theirs(h: Hyperparameters) -> list[float]:
    return [h.irregular, h.slope, h.cycle, h.frequency, h.damping]


def _likelihood(model: StructuralModel, peer: Any) -> Comparison:
    ours, theirs = partial(model.loglikelihood, POINT), partial(peer.loglike, _theirs(POINT))
    gap = abs(ours() - theirs())
    if not gap < 1e-6:
        raise DisagreementError(f"the log-likelihoods are {ours()} and {theirs()}")
    return Comparison(
        f"Argentine model, one log-likelihood, {model.n} years, {len(EVENTS)} interventions",
        "statsmodels",
        seconds(theirs, 50),
        seconds(ours, 1000),
        "s",
        10,
        agreement=f"the log-likelihoods differ by {gap:.0e}",
    )


def _fit(model: StructuralModel, peer: Any) -> Comparison:
    """Our time includes choosing the starts; statsmodels is given them, and computes no errors."""
    starts, ends = starting_values(model, STARTS), []

    def theirs() -> None:
        with warnings.catch_warnings(action="ignore"):
            for start in starts:
                ends.append(peer.fit(_theirs(start), maxiter=500, disp=False, return_params=True))

    ours = partial(maximise, model, STARTS)
    slower, best = seconds(theirs, repeats=2), ours()[0]
    lead = best.loglikelihood - max(map(peer.loglike, ends))
    if not (
        lead > -1e-6 and abs(peer.loglike(_theirs(best.parameters)) - best.loglikelihood) < 1e-6
    ):
        raise DisagreementError(f"our optimum is {best.loglikelihood}, {lead:g} above theirs")
    return Comparison(
        f"Argentine model, fit from the same {STARTS} starts",
        "statsmodels",
        slower,
        seconds(ours, 20),
        "s",
        10,
        agreement=f"our optimum less theirs is {lead:.0e} log points",
    )


def _simulated(n: int) -> StructuralModel:
    blank = pd.Series(0.0, index=range(SAMPLE[0], SAMPLE[0] + n))
    return build(blank + build(blank, EVENTS).simulate(POINT, np.random.default_rng(1)), EVENTS)


def _growth(n: int) -> list[Comparison]:
    models, rows = (_simulated(10 * n), _simulated(n)), []
    works: dict[str, Callable[[StructuralModel], object]] = {
        "likelihood of a new series": lambda m: m.loglikelihood(POINT, m.y.to_numpy()),
        "general filter": lambda m: run_filter(
            m.data()[0], m.design, m.systems(m.point(POINT)[None])
        ),
        "filter and smoother": lambda m: StructuralResults(m, POINT),
    }
    for name, work in works.items():
        long, short = (partial(work, model) for model in models)
        for what, cost, unit in (
            ("time", partial(seconds, calls=20), "s"),
            ("memory", kilobytes, "kB"),
        ):
            label = f"Structural {name}, {what} for {10 * n} simulated years"
            rows.append(Comparison(label, f"{n} years", cost(long), cost(short), unit, 12, True))
    return rows


def measure() -> list[Comparison]:
    raw = pd.read_csv(RAW, index_col="year").loc[SAMPLE[0] : SAMPLE[1]]
    model = build(np.log(raw.gdppc_2011usd), EVENTS)
    peer = _peer(model)
    return [_likelihood(model, peer), _fit(model, peer), *_growth(model.n)]
