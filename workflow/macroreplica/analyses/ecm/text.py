"""The captions and sentences of an error correction analysis."""

import numpy as np
import pandas as pd

from macroreplica.methods.diagnostics import autocorrelations
from macroreplica.methods.ecm.model import CORRECTION, Equation
from macroreplica.methods.ecm.tables import Tables

PULL = 2  # standard errors by which a diffuse start must move a path, for a warning
# The title of each table, and what a reader needs to know about it.
CAPTIONS = {
    "unit_roots": ("Tests of a unit root", "Critical values and p are for this sample size."),
    "adf_coefficients": (
        "The Dickey-Fuller regressions",
        "The change on the lagged level and earlier changes. The level's t is the test statistic.",
    ),
    "samples": ("Samples", "Dropped dummies are zero or redundant in the sample."),
    "coefficients": (
        "Coefficients",
        "Least squares. Long-run t-values and p-values do not have their usual distribution.",
    ),
    "statistics": ("Fit and diagnostics", "Names that end in p are p-values."),
    "fitted": ("Long-run fit", "With and without the dummies."),
    "cointegration": (
        "Tests of no cointegration",
        "Engle-Granger and Gregory-Hansen leave out the dummies. The test with dummies has "
        "simulated critical values, which take their dates as given.",
    ),
    "stability": (
        "Tests of stability",
        "Terms with a dummy keep one coefficient; the others are tested. The peak is the first "
        "period of the likeliest new regime. The asymptotic p-value assumes stationary regressors, "
        "and both assume errors without autocorrelation unless the covariance is Newey-West.",
    ),
    "sequences": ("Wald statistics by date", "With the 5% critical values of their maximum."),
    "variances": (
        "Variances of the random-walk models",
        "Of the error and of each coefficient's step, in the short-run equation without dummies. "
        "Unless identity is scaled, the identity model depends on the series' units.",
    ),
    "paths": ("Random-walk coefficients", "The standard error is that of the smoothed value."),
    "forecasts": ("Ex-post forecasts", "Of the change, given the actual regressors."),
    "accuracy": (
        "Forecast accuracy",
        "Errors are actual less forecast. U below 1 beats a forecast of no change. A negative "
        "Diebold-Mariano statistic (dm) favours the model over the fixed one.",
    ),
}


def findings(long: Equation, short: Equation | None, tables: dict[str, pd.DataFrame]) -> list[str]:
    slopes = ", ".join(f"{long.ols.params[term]:.3g} on {term}" for term in long.ordinary[1:])
    mean = f"The mean is {long.ols.params.iloc[0]:.4g}."
    sentences = [f"The long-run coefficients are {slopes}." if slopes else mean]
    if "cointegration" in tables:
        for test in tables["cointegration"].dropna(subset="p").tail(1).itertuples():
            verb = "rejects" if test.p <= 0.05 else "does not reject"
            sentences.append(
                f"The residual test {verb} the absence of cointegration at 5%: "
                f"{test.statistic:.2f} against {test.critical_5:.2f} (p = {test.p:.3f})."
            )
    if short:
        sentences.append(
            f"The error correction coefficient is {short.ols.params[CORRECTION]:.3g} "
            f"(s.e. {short.ols.bse[CORRECTION]:.2g})."
        )
    if "stability" in tables:
        sentences += [
            f"Stability of the {row.equation.replace('_', '-')} equation {row.dummies} dummies: "
            f"SupF = {row.statistic:.1f} at {row.peak}, bootstrap p = {row.bootstrap_p:.3f}."
            for row in tables["stability"].query("test == 'SupF'").itertuples()
        ]
    if "accuracy" in tables:
        best = tables["accuracy"].loc[tables["accuracy"].rmse.idxmin()]
        sentences.append(
            f"Over {best.forecasts} ex-post forecasts the {best.model} model has the least RMSE, "
            f"{best.rmse:.3g}."
        )
    return sentences


def warnings(long: Equation, short: Equation | None, tables: Tables) -> list[str]:
    found = [
        f"{term} is zero or redundant in the sample, and was dropped."
        for term in long.dropped + (short.dropped if short else ())
    ]
    found += [
        f"{step.replace('_', ' ').capitalize()}: {why}." for step, why in tables.notes.items()
    ]
    persistence = autocorrelations(long.ols.resid.to_numpy(), 1)[0]
    if persistence > 2 / np.sqrt(len(long.sample)):
        found.append(
            f"The long-run residuals have an autocorrelation of {persistence:.2f}, so that "
            "equation's stability tests reject too often and its standard errors are too small."
        )
    if short and not tables.options.diffuse:
        pulls = zip(short.ordinary, tables.fits["diagonal"].pull_of_start(), strict=True)
        if pinned := [term for term, pull in pulls if pull > PULL]:
            found.append(
                f"The early path of {', '.join(pinned)} is set by its start at the full-sample "
                'estimate, not by the early data; compare start="diffuse".'
            )
    return found
