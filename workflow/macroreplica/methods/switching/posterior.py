"""Tables from the draws. Every row says whether its chains converged."""

import numpy as np
import pandas as pd

from macroreplica.methods.arrays import Array
from macroreplica.methods.convergence import diagnose, monte_carlo_error, worst
from macroreplica.methods.switching.draws import SCALARS, Draws
from macroreplica.methods.switching.priors import Priors

MATERIAL = 0.75  # a fall to this share of the earlier value, or less, is a material one


def quantities(draws: Draws) -> dict[str, Array]:
    """The parameters and what follows from them, by chain and draw.

    A depth is -sigma delta, the gap between the regimes in the units of the series. The
    quantities that are 0 or 1 have a posterior probability as their mean.
    """
    found = {name: draws.scalar(name) for name in SCALARS}
    for side in "12":
        found[f"depth{side}"] = -found[f"sigma{side}"] * found[f"delta{side}"]
    for name in ("sigma", "depth"):
        ratio = found[f"{name}2"] / found[f"{name}1"]
        found |= {f"{name}_falls": ratio < 1, f"{name}_falls_materially": ratio <= MATERIAL}
    switches = np.count_nonzero(np.diff(draws.regime), axis=-1)
    return found | {
        "delta_shrinks": found["delta2"] > found["delta1"],
        "switches": switches,
        "both_regimes": switches > 0,
    }


def describe(draws: Array, size: float) -> dict[str, float]:
    """Mean, standard deviation, central interval, Monte Carlo errors and diagnostics."""
    x = np.asarray(draws, dtype=float)
    low, high = np.quantile(x, [size / 2, 1 - size / 2])
    spread = float(np.ptp(x)) or 1.0
    return {
        "mean": float(x.mean()),
        "sd": float((x / spread).std(ddof=1)) * spread,
        "low": low,
        "high": high,
        "mean_error": monte_carlo_error(x),
        "sd_error": monte_carlo_error(x, "sd"),
        **diagnose(x)._asdict(),
    }


def parameter_table(draws: Draws, size: float) -> pd.DataFrame:
    rows = {name: describe(values, size) for name, values in quantities(draws).items()}
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("quantity")


def regime_table(draws: Draws, size: float, breaks: bool) -> pd.DataFrame:
    """What the regimes are, in the series' units. A mean is that over the periods
    on one side of the break, had they all been in that regime."""
    found, rows = quantities(draws), {}
    early = np.arange(draws.level.shape[-1]) < found["tau"][..., None]
    sides = [("1", early, " before the break"), ("2", ~early, " after the break")]
    for side, periods, when in sides if breaks else [("1", early, "")]:
        high = draws.level.mean(axis=-1, where=periods)
        rows[f"high mean{when}"], rows[f"low mean{when}"] = high, high - found[f"depth{side}"]
        rows[f"s.d. of shocks{when}"] = found[f"sigma{side}"]
    rows |= {"chance of staying high": found["p00"], "chance of staying low": found["p11"]}
    table = pd.DataFrame.from_dict({k: describe(x, size) for k, x in rows.items()}, orient="index")
    return table[["mean", "sd", "low", "high", "converged"]].rename_axis("quantity")


def period_table(series: pd.Series, draws: Draws, priors: Priors) -> pd.DataFrame:
    """Posterior means by period, with the worst diagnostics among that period's quantities.

    ``low``, ``outlier``, ``shift`` and ``last_before_break`` are probabilities; ``mean`` is the
    level plus the low regime's sigma delta.
    """
    triplets = np.array(priors.triplets, dtype=float)
    additive, innovation, shift = np.moveaxis(triplets[draws.triplet], -1, 0)
    tau, position = draws.scalar("tau")[..., None], np.arange(1, len(series) + 1)
    gaps = [draws.scalar(f"sigma{side}") * draws.scalar(f"delta{side}") for side in "12"]
    gap = np.where(position <= tau, gaps[0][..., None], gaps[1][..., None])
    paths = {
        "low": draws.regime,
        "k_additive": additive,
        "k_innovation": innovation,
        "outlier": (additive > 0) | (innovation > triplets[:, 1].min()),
        "shift": shift > 0,
        "last_before_break": position == tau,
        "level": draws.level,
        "mean": draws.level + gap * draws.regime,
    }
    means = {name: path.mean(axis=(0, 1)) for name, path in paths.items()}
    checks = [
        worst([diagnose(path[..., t]) for path in paths.values()]) for t in range(len(series))
    ]
    table = pd.DataFrame({"value": series.to_numpy(), **means}, index=series.index)
    return table.join(pd.DataFrame(checks, index=series.index))


def spells(low: pd.Series) -> str:
    """The runs of periods in which the low regime is the likelier, such as "1999-2002, 2009"."""
    edges = np.flatnonzero(np.diff([0, *(low > 0.5), 0])).reshape(-1, 2)
    dash = " to " if "-" in str(low.index[0]) else "-"
    runs = [dict.fromkeys(map(str, low.index[[first, end - 1]])) for first, end in edges]
    return ", ".join(dash.join(run) for run in runs) or "none"
