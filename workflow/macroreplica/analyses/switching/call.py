"""The switching model on any series."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

import pandas as pd

from macroreplica.analyses import options as check
from macroreplica.analyses.result import Analysis, Caption
from macroreplica.analyses.switching.text import CAPTIONS
from macroreplica.methods.calendar import one_series
from macroreplica.methods.seeds import generator
from macroreplica.methods.switching import posterior
from macroreplica.methods.switching.chain import run_chain
from macroreplica.methods.switching.draws import Draws, Schedule, stack
from macroreplica.methods.switching.forecasting import FEWEST, accuracy, forecast_table
from macroreplica.methods.switching.model import SHORTEST, build_model
from macroreplica.methods.switching.prior_draws import draw_prior
from macroreplica.methods.switching.priors import Priors
from macroreplica.runtime.errors import InputError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FORECASTS, BLOCK, RESAMPLES, PRIOR_DRAWS = 8, 2, 4999, 50_000


def _fit(series: pd.Series, priors: Priors, schedule: Schedule, seed: int) -> Draws:
    model = build_model(series.to_numpy(), priors)
    streams = (generator(seed, "switching", len(series), i) for i in range(schedule.chains))
    return stack(run_chain(model, schedule, rng) for rng in streams)


def _findings(tables: dict[str, pd.DataFrame]) -> list[str]:
    mean, periods = tables["posterior"]["mean"], tables["periods"]
    outliers = ", ".join(map(str, periods.index[periods.outlier > 0.5])) or "none"
    return [
        f"Periods more likely in the low regime than not: {posterior.spells(periods.low)}.",
        f"Periods more likely outliers than not: {outliers}.",
        f"The break is likeliest after {periods.last_before_break.idxmax()} "
        f"({periods.last_before_break.max():.0%}). The probability that volatility fell at it is "
        f"{mean.sigma_falls:.0%}, and that the low regime became shallower {mean.depth_falls:.0%}.",
    ]


def _figure(kind: str, periods: pd.DataFrame, draws: Draws, priors: Priors, name: str) -> "Figure":
    from macroreplica.analyses.switching import figures as drawn

    if kind == "states":
        return drawn.states_figure(periods, name)
    if kind == "traces":
        return drawn.traces_figure({"Chains": draws}, f"Traces: {name}")
    model = build_model(periods.value.to_numpy(), priors)
    prior = draw_prior(model, PRIOR_DRAWS, generator(0, "switching", "prior"))
    return drawn.priors_figure({"Posterior": (prior, draws)}, f"Prior and posterior: {name}")


def switching(
    data: pd.Series | pd.DataFrame,
    *,
    priors: Mapping[str, Any] | None = None,
    chains: int = 4,
    warmup: int = 500,
    draws: int = 1000,
    thin: int = 5,
    forecasts: int | None = None,
    size: float = 0.05,
    seed: int = 1,
) -> Analysis:
    """Fit two regimes with outliers, mean shifts and one break to a series of growth rates.

    ``priors`` changes some of the default priors. The last ``forecasts`` periods are each forecast
    from a new fit to those before it: by default eight, or as many as the series can spare.
    Intervals cover ``1 - size``. docs/switching.md has the model and the priors.
    """
    check.whole(warmup=warmup, thin=thin)
    check.whole(2, chains=chains)
    check.whole(10, draws=draws)
    check.whole(0, **check.given(forecasts=forecasts))
    check.between(0, 1, size=size)
    for key in priors or {}:
        check.one_of(vars(Priors()), **{"a key of priors": key})
    y = one_series(data)
    name = str(y.name)
    if y.isna().any():
        raise InputError(f"{name}: no value for {y.isna().idxmax()}; this model takes no gaps")
    spare = len(y) - SHORTEST
    if forecasts is None:
        forecasts = min(FORECASTS, spare) if spare >= FEWEST else 0
    if forecasts and not FEWEST <= forecasts <= spare:
        raise InputError(
            f"forecasts: give 0, or at least {FEWEST} with {SHORTEST} periods left before them; "
            f"{name} has {len(y)} periods"
        )
    chosen, schedule = Priors(**priors or {}), Schedule(chains, warmup, draws, thin)
    kept = _fit(y, chosen, schedule, seed)
    tables = {
        "posterior": posterior.parameter_table(kept, size),
        "periods": posterior.period_table(y, kept, chosen).rename_axis("period"),
    }
    if forecasts:
        shorter = schedule._replace(thin=min(thin, 2))  # a forecast mixes faster than the regimes
        ends = range(len(y) - forecasts, len(y))
        ahead = [_fit(y.iloc[:end], chosen, shorter, seed).scalar("forecast") for end in ends]
        tables["forecasts"] = forecast_table(y, ahead).rename_axis("period")
        found = accuracy(tables["forecasts"], BLOCK, RESAMPLES, generator(seed, "reality check"))
        tables["accuracy"] = pd.DataFrame(found, index=pd.Index([name], name="series"))
    failed = [title for title, table in tables.items() if not table.converged.all()]
    return Analysis(
        title=f"Markov switching: {name}",
        findings=_findings(tables),
        tables=tables,
        figures={
            kind: partial(_figure, kind, tables["periods"], kept, chosen, name)
            for kind in ("states", "priors", "traces")
        },
        captions={key: Caption(*text) for key, text in CAPTIONS.items()},
        main=tuple(table for table in ("posterior", "accuracy") if table in tables),
        warnings=[f"Rows of {', '.join(failed)} have not converged; raise thin or draws."]
        if failed
        else [],
    )
