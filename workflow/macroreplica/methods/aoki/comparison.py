"""Rolling-origin forecasts of Aoki's method against Mittnik's, a VAR and a naive rule."""

import math

import numpy as np
import pandas as pd

from macroreplica.methods.aoki.autoregression import var_forecast
from macroreplica.methods.aoki.estimate import Options, fit_aoki, fit_mittnik
from macroreplica.methods.aoki.inputs import require_full_rank
from macroreplica.methods.forecasts import diebold_mariano, rmse
from macroreplica.runtime.errors import InputError

FEWEST_FORECASTS = 4  # at the longest horizon, beyond the horizon itself
MOST_ORIGINS = 200  # the latest ones, so that the cost stays linear in the series' length


def _origins(
    frame: pd.DataFrame, options: Options, horizon: int, training: float, season: int
) -> range:
    """The lengths of the samples to forecast from."""
    n, q = frame.shape
    first = max(math.ceil(training * n), options.shortest(q), season)
    if n - first - horizon + 1 < horizon + FEWEST_FORECASTS:
        raise InputError(
            f"after the first {first} periods, {max(n - first, 0)} are left, and a test at horizon "
            f"{horizon} needs {2 * horizon + FEWEST_FORECASTS - 1}"
        )
    return range(max(first, n - max(MOST_ORIGINS, 4 * horizon)), n)


def rolling_errors(
    frame: pd.DataFrame, options: Options, horizon: int, training: float, season: int = 1
) -> pd.DataFrame:
    """One row per origin, horizon and series, with each rule's error: outcome less forecast.

    Everything, means and orders included, is estimated anew from the data up to each origin.
    The naive rule repeats the last ``season`` values. ``remedy`` marks the origins at which
    Aoki's Riccati equation had no admissible solution.
    """
    data, rows = frame.to_numpy(), []
    for n in _origins(frame, options, horizon, training, season):
        known, steps, origin = data[:n], min(horizon, len(data) - n), frame.index[n - 1]
        try:
            require_full_rank(frame.iloc[:n])
            aoki, mittnik = fit_aoki(known, options), fit_mittnik(known, options)
        except InputError as error:
            raise InputError(f"on the data up to {origin}, {error}") from None
        forecasts = {
            "aoki": aoki.forecast(steps)[0],
            "mittnik": mittnik.forecast(steps)[0],
            "var": var_forecast(known, options.lags, steps),
            "naive": known[n - season + np.arange(steps) % season],
        }
        rows += [
            {"origin": origin, "horizon": h + 1, "series": name, "remedy": bool(aoki.failure)}
            | {rule: data[n + h, j] - values[h, j] for rule, values in forecasts.items()}
            for h in range(steps)
            for j, name in enumerate(frame)
        ]
    return pd.DataFrame(rows).set_index("origin")


def accuracy(errors: pd.DataFrame) -> pd.DataFrame:
    """Each rival's RMSE beside Aoki's, with Diebold and Mariano's test; negative favours Aoki."""
    rows = []
    for (series, horizon), group in errors.groupby(["series", "horizon"], sort=False):
        for rival in ("mittnik", "var", "naive"):
            test = diebold_mariano(group.aoki, group[rival], horizon)
            rows.append(
                {"series": series, "horizon": horizon, "rival": rival, "forecasts": len(group)}
                | {"with_remedy": group.remedy.sum(), "rmse_aoki": rmse(group.aoki)}
                | {"rmse_rival": rmse(group[rival]), "dm": test.statistic, "pvalue": test.pvalue}
            )
    return pd.DataFrame(rows).set_index("series")
