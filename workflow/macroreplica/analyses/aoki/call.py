"""A balanced state space model of any series, with forecasts and a test of them."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Literal

import pandas as pd

from macroreplica.analyses import options as check
from macroreplica.analyses.result import Analysis, Caption
from macroreplica.methods.aoki import tables
from macroreplica.methods.aoki.comparison import accuracy, rolling_errors
from macroreplica.methods.aoki.estimate import METHODS, Fit, Options
from macroreplica.methods.aoki.inputs import checked
from macroreplica.methods.aoki.riccati import SOLVERS, spectral_radius
from macroreplica.runtime.errors import InputError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

CAPTIONS = {
    "singular_values": Caption("Singular values of the Hankel matrix", "One is kept per state."),
    "A": Caption("A, the transition matrix", "x[t+1] = A x[t] + G e[t]; y[t] = C x[t] + e[t]."),
    "G": Caption("G, the gain"),
    "C": Caption("C, the loadings"),
    "Omega": Caption("Omega, the covariance of the next state with the series"),
    "Pi": Caption("Pi, the covariance of the state"),
    "Delta_e": Caption("Delta e, the covariance of the innovations"),
    "Delta_0": Caption("Delta 0, the covariance of the series"),
    "initial_state": Caption("The initial state"),
    "statistics": Caption("In-sample one-step errors", "FPE is their mean square."),
    "autocorrelations": Caption("Autocorrelations of those errors"),
    "fitted": Caption("In-sample one-step forecasts"),
    "forecasts": Caption("Forecasts", "The intervals take the estimated matrices as known."),
    "arma": Caption(
        "The ARMA form", "y[t] is e[t] plus, over the lags, ar times y and the ma row times e."
    ),
    "riccati": Caption(
        "The Riccati equation",
        "A solution needs a stable A and a positive spectral density; white noise has 1.",
    ),
    "rolling": Caption("Errors of the rolling-origin forecasts"),
    "comparison": Caption(
        "Aoki's method against its rivals, out of sample",
        "A negative Diebold-Mariano statistic favours Aoki. With remedy counts the forecasts made "
        "without an admissible solution of the Riccati equation.",
    ),
    "fit": Caption("The series and their forecasts"),
    "order": Caption("Singular values of the Hankel matrix"),
    "accuracy": Caption(
        "Out-of-sample accuracy",
        "Above 1, Aoki's method is the more accurate. A filled mark is a difference that the "
        "Diebold-Mariano test finds significant.",
    ),
}
FROM_GAIN = {  # these are marked when the gain is the remedy's
    *("G", "Pi", "Delta_e", "initial_state", "statistics", "autocorrelations"),
    *("fitted", "forecasts", "arma", "fit"),
}


def _warnings(fit: Fit, frame: pd.DataFrame) -> list[str]:
    found, spread = [], fit.y.std(axis=0)
    if fit.failure:
        found.append(
            f"The Riccati equation has no admissible solution: {fit.failure}. G, Pi and Delta e "
            "come instead from the covariance of the residuals (Van Overschee and De Moor)."
        )
    if fit.Pi is None:
        found.append(
            f"A has a root of modulus {spectral_radius(fit.model.A):.3f}: the model is not "
            "stationary, Pi does not exist and long forecasts explode. Keep fewer states, or "
            "difference series that trend."
        )
    if spread.max() > 100 * spread.min():
        found.append(
            f"{frame.columns[spread.argmax()]} varies {spread.max() / spread.min():.3g} times as "
            f"much as {frame.columns[spread.argmin()]} and sets the states; consider standardize."
        )
    return found


def _findings(results: dict[str, pd.DataFrame], frame: pd.DataFrame, size: float) -> list[str]:
    kept = results["singular_values"].query("kept")
    explained = 1 - results["statistics"].loc["FPE"] / frame.var(ddof=0)
    found = [
        f"The model keeps {len(kept)} of {len(results['singular_values'])} singular values, which "
        f"make up {kept.cumulative_share.iloc[-1]:.0%} of their sum.",
        "In sample, one-step forecasts account for this share of the variance: "
        + ", ".join(f"{name} {share:.0%}" for name, share in explained.items())
        + ".",
    ]
    if "comparison" in results:
        rows = results["comparison"]
        better, clear = rows.rmse_aoki < rows.rmse_rival, rows.pvalue < size
        found.append(
            f"Out of sample, Aoki's method has the lower RMSE in {better.sum()} of {len(rows)} "
            f"comparisons with Mittnik's, a VAR and a naive rule. At {100 * size:g}% it is "
            f"significantly better in {(better & clear).sum()} and worse in "
            f"{(~better & clear).sum()}."
        )
    return found


def _figures(results: dict[str, pd.DataFrame], size: float) -> dict[str, Callable[[], "Figure"]]:
    def draw(name: str) -> "Figure":
        from macroreplica.analyses.aoki import figures  # Matplotlib is slow to import

        title = CAPTIONS[name].title
        if name == "fit":
            return figures.fit_figure(results["fitted"], results["forecasts"], title, size)
        if name == "order":
            return figures.singular_value_figure({"": results["singular_values"]}, title)
        return figures.comparison_figure(results["comparison"], title, size)

    names = ["fit", "order"] + ["accuracy"] * ("comparison" in results)
    return {name: partial(draw, name) for name in names}


def aoki(
    data: pd.Series | pd.DataFrame,
    *,
    lags: int = 2,
    leads: int | None = None,
    states: int | None = None,
    share: float = 0.9,
    method: Literal["aoki", "mittnik"] = "aoki",
    standardize: bool = False,
    divisor: Literal["n", "n-k"] = "n",
    solver: Literal["schur", "iteration"] = "schur",
    remedy: bool = True,
    horizon: int = 4,
    size: float = 0.05,
    residual_lags: int = 5,
    compare: bool = True,
    training: float = 0.6,
    season: int = 1,
) -> Analysis:
    """Model one series, or all the columns of a frame jointly. docs/aoki.md has the options."""
    check.whole(lags=lags, horizon=horizon, residual_lags=residual_lags, season=season)
    check.whole(**check.given(leads=leads, states=states))
    check.between(0, 1, share=share, size=size, training=training)
    check.one_of(METHODS, method=method)
    check.one_of(SOLVERS, solver=solver)
    check.one_of(("n", "n-k"), divisor=divisor)
    check.one_of((True, False), standardize=standardize, remedy=remedy, compare=compare)
    frame = checked(data)
    options = Options(lags, leads, states, share, standardize, divisor, solver, remedy)
    fit, names = METHODS[method](frame.to_numpy(), options), list(frame)
    results = {
        **tables.estimates(fit, frame.index, names, residual_lags, size),
        "forecasts": tables.forecasts(fit, frame, horizon, size),
        "arma": tables.arma(fit, names),
    }
    if fit.covariances:
        results["riccati"] = tables.riccati(fit.covariances)
    warnings = _warnings(fit, frame)
    if compare:
        try:
            errors = rolling_errors(frame, options, horizon, training, season)
            results |= {"rolling": errors, "comparison": accuracy(errors)}
        except InputError as error:
            warnings.append(f"The forecasts were not compared: {error}.")
    figures = _figures(results, size)
    captions = {name: CAPTIONS[name] for name in (*results, *figures)}
    for name in captions.keys() & FROM_GAIN if fit.failure else ():
        captions[name] = Caption(f"{captions[name].title} (remedy)", captions[name].note)
    return Analysis(
        title=f"{method.title()}'s state space model of {', '.join(names)}, "
        f"{frame.index[0]} to {frame.index[-1]}",
        findings=_findings(results, frame, size),
        tables=results,
        figures=figures,
        captions=captions,
        main=("singular_values", "A", "G", "C", "Delta_e", "statistics"),
        warnings=warnings,
    )
