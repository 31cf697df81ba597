"""What Table 1 must satisfy whatever the data, and where its deltas may come from."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from scipy import special

from macroreplica.ledger.printed import Cell, Published
from macroreplica.papers.mercosur.layout import CODES, IMPLIED, NAME, SAMPLE
from macroreplica.papers.wording import Wording
from macroreplica.tables.published import read_published

say = Wording(NAME)

YEARS = SAMPLE[1] - SAMPLE[0] + 1
PRINTED_BETAS = {"p00": (0.9, 25), "p11": (0.85, 25)}  # sections 3 and 4
DEPTH_PRIORS = {  # mean, and whether draws above zero are rejected
    "equation 40: N(0, 1)": (0.0, False),
    "equation 40, kept negative": (0.0, True),
    "section 3: N(-2.2, 1), kept negative": (-2.2, True),
}


def stay_limits(first: float, second: float, years: int = YEARS) -> tuple[float, float]:
    """The least posterior mean and standard deviation that any series allows a staying probability.

    Given the regimes its posterior is Beta, with at most one count a year; the first year's
    stationary probability weighs less than a count. Mixing over the regimes cannot take the mean
    or the variance below their least values. Both readings of "Beta(first, second)" are covered.
    """
    stays, leaves = np.nonzero(np.add.outer(*[np.arange(years + 1)] * 2) <= years)
    a = np.concatenate([first + stays, first * second + stays])
    b = np.concatenate([second + leaves, (1 - first) * second + leaves])
    return float((a / (a + b)).min()), float((np.sqrt(a * b / (a + b + 1)) / (a + b)).min())


def _limits(published: Published, country: str) -> Iterator[tuple[str, float, float, str]]:
    """A row of Table 1, the least and the greatest value open to it, and why."""
    for row in ("delta1", "delta2"):
        yield row, -math.inf, 0.0, say("reasons.bounds.delta")
    order = published[Cell("table1", "p", country)]
    means = (*order.bounds, float(np.clip(round(order.value), *order.bounds)))
    least = min(math.sqrt(mean % 1 * (1 - mean % 1)) for mean in means)
    yield "p_sd", least, math.inf, say("reasons.bounds.order", mean=order.text, least=least)
    for row, prior in PRINTED_BETAS.items():
        mean, sd = stay_limits(*prior)
        why = partial(say, "reasons.bounds.stay", prior=prior, years=YEARS)
        yield row, mean, 1.0, why(statistic="mean", least=mean)
        yield f"{row}_sd", sd, 0.5, why(statistic="standard deviation", least=sd)


def bounds_table(published: Published) -> pd.DataFrame:
    rows = []
    for country in CODES:
        for row, low, high, why in _limits(published, country):
            printed = published[Cell("table1", row, country)]
            within = printed.bounds[1] >= low and printed.bounds[0] <= high
            rows.append((row, country, printed.text, low, high, within, why))
    return pd.DataFrame(rows, columns=["row", "country", "printed", "low", "high", "within", "why"])


def _deltas(published: Published, suffix: str) -> Any:
    cells = [Cell("table1", f"delta{side}{suffix}", country) for side in "12" for country in CODES]
    return np.array([published[cell].value for cell in cells])


def _moments(mean: float, negative: bool) -> tuple[float, float]:
    """Mean and standard deviation of N(mean, 1), given that it is negative if so asked."""
    ratio = math.exp(-(mean**2) / 2) / math.sqrt(2 * math.pi) / special.ndtr(-mean) * negative
    return mean - ratio, math.sqrt(1 + mean * ratio - ratio**2)


def _two_sided(statistic: Any, df: Any) -> Any:
    return 2 * np.minimum(special.chdtr(df, statistic), special.chdtrc(df, statistic))


def depth_table(published: Published, size: float) -> pd.DataFrame:
    """Could the ten printed deltas be summaries of independent draws from a prior?

    The paper does not say how many draws it kept, so each number from 5 to 10,000 is tried. The
    squared z-values of the ten means, and those of the ten variances, are each referred to
    chi-square on both sides: summaries can also be too alike to be independent.
    """
    means, sds, draws = _deltas(published, ""), _deltas(published, "_sd"), np.arange(5, 10_001)
    rows = []
    for name, prior in DEPTH_PRIORS.items():
        mean, sd = _moments(*prior)
        of_means = _two_sided(draws * np.sum((means - mean) ** 2) / sd**2, len(means))
        df = draws[:, None] - 1
        z = (np.cbrt(sds**2 / sd**2) - 1 + 2 / (9 * df)) / np.sqrt(2 / (9 * df))  # Wilson-Hilferty
        pvalues = np.minimum(1, 2 * np.minimum(of_means, _two_sided((z**2).sum(axis=1), len(sds))))
        allowed = draws[pvalues >= size]
        rows.append(
            {
                "prior": name,
                "its_mean": mean,
                "its_sd": sd,
                "average_printed_mean": means.mean(),
                "average_printed_sd": sds.mean(),
                "best_pvalue": pvalues.max(),
                "at_draws": draws[pvalues.argmax()],
                "draws_not_rejected": f"{allowed[0]} to {allowed[-1]}"
                if len(allowed)
                else "no number",
            }
        )
    return pd.DataFrame(rows)


def run(job: Any) -> None:
    published = read_published(job.input.published)
    depths = depth_table(published, job.params.size)
    IMPLIED.write({"bounds": bounds_table(published), "depths": depths})
