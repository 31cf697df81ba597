"""What the likelihood and the bootstraps say about the cycle's period and the fixed level."""

from statistics import NormalDist
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.methods.hypothesis import monte_carlo_pvalue
from macroreplica.papers.argentina.layout import PLAIN, PLAIN_FREE_LEVEL, PRINTED, best, nearest
from macroreplica.papers.results import AS_RUN
from macroreplica.runtime.files import read_table, write_csv


def summarise(
    fits: pd.DataFrame,
    profiles: pd.DataFrame,
    draws: pd.DataFrame,
    size: float,
    window: list[float],
) -> pd.DataFrame:
    """One column per series: what the likelihood and the simulations say about the period."""
    cut_off = NormalDist().inv_cdf(1 - size / 2) ** 2 / 2  # of the chi-square(1) test
    summary: dict[str, dict[str, Any]] = {}
    for series, profile in profiles.groupby("series", sort=False):
        printed, free = (best(fits, series, fit) for fit in (PRINTED, AS_RUN))
        allowed = [free.period, *profile.period[profile.fall <= cut_off]]
        peak = nearest(fits, series)
        gain = free.loglikelihood - printed.loglikelihood
        own = draws[draws.series == series]
        null = own.gain[own.simulated_from == PRINTED]
        column = summary[series] = {
            "printed_period": printed.period,
            "refit_period": free.period,
            "refit_damping": free.damping,
            "nearest_optimum_period": peak.period,
            "nearest_optimum_damping": peak.damping,
            "nearest_optimum_fall": free.loglikelihood - peak.loglikelihood,
            "profile_fall_at_printed_period": profile.fall[
                (profile.period - printed.period).abs().idxmin()
            ],
            "profile_shortest_allowed": min(allowed),
            "profile_longest_allowed": max(allowed),
            "gain_over_printed": gain,
            "pvalue_of_printed": monte_carlo_pvalue(gain, null.to_numpy()),
            "replications": len(null),
            "refits_not_converged": (~own.converged).sum(),
        }
        for name, fit in (("printed", PRINTED), ("refit", AS_RUN)):
            periods = own.period[own.simulated_from == fit]
            ends = np.quantile(periods, [size / 2, 0.5, 1 - size / 2], method="inverted_cdf")
            share = periods.between(*window).mean()
            values = (*ends, share, np.sqrt(share * (1 - share) / len(periods)))
            labels = ("low", "median", "high", "share_in_window", "share_se")
            column |= {
                f"simulated_{name}_{label}": v for label, v in zip(labels, values, strict=True)
            }
    return pd.DataFrame(summary).rename_axis("quantity")


def level_choice(fits: pd.DataFrame, draws: pd.DataFrame, size: float) -> pd.DataFrame:
    """The likelihood-ratio test of a zero level variance, one row per series.

    The paper chose it on the model without interventions. The usual reference for a variance on
    its boundary, an even mixture of 0 and chi-square(1), fails here: once the level is free, the
    cycle is free to settle on whichever peak of the periodogram is highest. So the p-value is
    simulated, and the usual test's true size is reported.
    """
    rows = []
    for series, simulated in draws.groupby("series", sort=False).LR:
        fixed, free = (best(fits, series, fit) for fit in (PLAIN, PLAIN_FREE_LEVEL))
        ratio = max(2 * (free.loglikelihood - fixed.loglikelihood), 0) if free.level else 0
        pvalue = monte_carlo_pvalue(ratio, simulated.to_numpy())
        rows.append(
            {
                "series": series,
                "free_level_variance": free.level,
                "LR": ratio,
                "pvalue": pvalue,
                "pvalue_se": np.sqrt(pvalue * (1 - pvalue) / len(simulated)),
                "replications": len(simulated),
                "size_of_usual_test": (np.sqrt(simulated) > NormalDist().inv_cdf(1 - size)).mean(),
            }
        )
    return pd.DataFrame(rows)


def period(job: Any) -> None:
    settings = job.params.settings
    fits, profiles = read_table(job.input.fits), read_table(job.input.profile)
    draws = pd.concat(map(read_table, job.input.draws))
    summary = summarise(fits, profiles, draws, settings["size"], settings["term_window"])
    write_csv(summary, job.output[0])


def level(job: Any) -> None:
    fits, draws = read_table(job.input.fits), read_table(job.input.draws)
    write_csv(level_choice(fits, draws, job.params.settings["size"]), job.output.level)
