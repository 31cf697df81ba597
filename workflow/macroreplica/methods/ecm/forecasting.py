"""Ex-post forecasts of the change in the dependent variable, given the actual regressors.

The error correction term is actual too, so each forecast is one step ahead in the series. The
coefficients stay at their values for the end of the sample.
"""

import contextlib
import math

import numpy as np
import pandas as pd

from macroreplica.methods.calendar import following, shifted
from macroreplica.methods.ecm.model import Equation, Specification, fit_long_run, fit_short_run
from macroreplica.methods.ecm.varying import Dispersion, RandomWalkRegression, VaryingFit
from macroreplica.methods.forecasts import diebold_mariano, rmse
from macroreplica.runtime.errors import InputError

MODELS = ("fixed", "identity", "diagonal")
ACCURACY = ("me", "mae", "rmse", "u")


def varying_fits(
    short_run: Equation, identity: Dispersion, diffuse: bool = False
) -> dict[str, VaryingFit]:
    """Random-walk coefficients take the place of the dummies. ``identity`` reads Q = I."""
    model = RandomWalkRegression(*short_run.arrays(short_run.ordinary), diffuse)
    return {
        "zero": model.fit("zero"),
        "identity": model.fit(identity),
        "diagonal": model.fit("diagonal"),
    }


def ex_post(short_run: Equation, fits: dict[str, VaryingFit], horizon: int) -> pd.DataFrame:
    """The actual change and each model's forecast, in the periods after the sample.

    ``fixed`` is Q = 0 with the dummies. Started at least squares, that filter ends at least
    squares, so its forecast is the regression's own.
    """
    periods = following(short_run.sample, horizon)
    rows = pd.concat([short_run.y, short_run.x], axis=1).reindex(periods)
    for when, row in rows[rows.isna().any(axis=1)].iterrows():
        raise InputError(f"the forecast of {when} needs {row.isna().idxmax()}, which has no value")
    x = rows[short_run.ordinary].to_numpy()
    table = {"actual": short_run.y[periods], "fixed": short_run.fitted[periods]}
    table |= {name: fits[name].forecast(x) for name in MODELS[1:]}
    return pd.DataFrame(table, index=periods)


def rolling(
    data: pd.DataFrame,
    model: Specification,
    periods: pd.PeriodIndex,
    identity: Dispersion,
    diffuse: bool = False,
) -> pd.DataFrame:
    """Forecast each period from both equations and all variances estimated up to the one before."""
    forecasts = []
    for when in periods:
        last = shifted(data.index, when, -1)
        try:
            short_run = fit_short_run(data, model, fit_long_run(data, model, last), last)
        except InputError as error:
            raise InputError(f"forecasting from {last}: {error}") from None
        if short_run.sample[-1] != last:
            raise InputError(f"forecasting from {last}: the data end in {short_run.sample[-1]}")
        forecasts.append(ex_post(short_run, varying_fits(short_run, identity, diffuse), 1))
    return pd.concat(forecasts)


def accuracy(forecasts: pd.DataFrame) -> pd.DataFrame:
    """ME, MAE and RMSE of actual less forecast, and Theil's U: RMSE over that of no change.

    With at least eight forecasts, Diebold and Mariano's test compares each varying model with
    the fixed one; a negative statistic favours the varying model.
    """
    errors = {name: (forecasts.actual - forecasts[name]).to_numpy() for name in MODELS}
    naive = rmse(forecasts.actual.to_numpy()) or math.nan
    rows = {}
    for name, e in errors.items():
        measures = (e.mean(), np.abs(e).mean(), rmse(e), rmse(e) / naive)
        rows[name] = {"forecasts": len(e), **dict(zip(ACCURACY, measures, strict=True))}
        if len(e) >= 8 and not np.allclose(e, errors["fixed"], rtol=0, atol=1e-8 * rmse(e)):
            with contextlib.suppress(InputError):  # the losses differ by a constant
                test = diebold_mariano(e, errors["fixed"])
                rows[name] |= {"dm": test.statistic, "dm_p": test.pvalue}
    columns = ["forecasts", *ACCURACY, "dm", "dm_p"]
    return (
        pd.DataFrame.from_dict(rows, orient="index").reindex(columns=columns).rename_axis("model")
    )
