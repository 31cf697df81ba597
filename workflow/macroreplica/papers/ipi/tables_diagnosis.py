"""Why equation 7 does not give Table 1. Nothing computed here enters a verdict."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from macroreplica.methods.arrays import Array
from macroreplica.methods.robinson.point import disturbances, statistic
from macroreplica.papers.ipi.data_printed import THRESHOLD
from macroreplica.papers.ipi.fit import INTERCEPT, PLAIN, READINGS, score_parts
from macroreplica.papers.ipi.layout import country_of

LOG_SHIFTS = np.linspace(-12, 12, 481)  # bases from the index over 160,000 to it times 160,000


def distance(computed: Array, printed: Array) -> Array:
    """The typical factor between two columns: exp of the root mean square of their log ratio."""
    return np.exp(np.sqrt(np.mean(np.log(computed / printed) ** 2, axis=-1)))


def reading_values(logs: Mapping[str, Array], printed: pd.DataFrame) -> pd.DataFrame:
    """Table 1's column for each series under every reading."""
    rows = [
        {"series": name, "d1": d1, "d2": d2, "printed": value}
        | {key: float(reading.statistic(y, d1, d2)) for key, reading in READINGS.items()}
        for name, y in logs.items()
        for (d1, d2), value in printed[country_of(name)].items()
    ]
    return pd.DataFrame(rows)


def reading_distances(values: pd.DataFrame) -> pd.DataFrame:
    """How far each reading is from Table 1, in the declared order."""
    rows = []
    for name, table in values.groupby("series", sort=False):
        printed = table.printed.to_numpy()
        for key, reading in READINGS.items():
            ours = table[key].to_numpy()
            rows.append(
                {
                    "series": name,
                    "reading": key,
                    "change": reading.change,
                    "distance": distance(ours, printed),
                    "distance_rescaled": np.exp(np.log(ours / printed).std()),
                    "correlation": np.corrcoef(np.log(ours), np.log(printed))[0, 1],
                    "same_decisions": np.sum((ours > THRESHOLD) == (printed > THRESHOLD)),
                }
            )
    return pd.DataFrame(rows)


def first_value(logs: Mapping[str, Array], printed: pd.DataFrame) -> pd.DataFrame:
    """Equation 7 on each series, on a constant, and on other bases of the index."""
    rows = []
    for name, y in logs.items():
        variants = {
            "equation7": (y, PLAIN),
            "constant_series": (np.full(len(y), 1.0), PLAIN),  # any constant but 0 gives the same
            "index_times_100": (y + np.log(100), PLAIN),
            "index_over_10": (y - np.log(10), PLAIN),
            "index_over_100": (y - np.log(100), PLAIN),
            "intercept": (y, INTERCEPT),
            "intercept_over_100": (y - np.log(100), INTERCEPT),
        }
        for (d1, d2), value in printed[country_of(name)].items():
            plain, centred = (disturbances(y, d1, d2, model) for model in (PLAIN, INTERCEPT))
            rows.append(
                {"series": name, "d1": d1, "d2": d2, "printed": value}
                | {key: float(statistic(x, d1, d2, model)) for key, (x, model) in variants.items()}
                | {"share_of_level": 1 - centred @ centred / (plain @ plain)}
            )
    return pd.DataFrame(rows)


def _any_base(y: Array, printed: pd.Series) -> float:
    rebased = y + LOG_SHIFTS[:, None]
    values = np.column_stack([statistic(rebased, d1, d2, PLAIN) for d1, d2 in printed.index])
    return float(distance(values, printed.to_numpy()).min())


def _any_matrix(y: Array, printed: pd.Series) -> float:
    """Search the positive definite forms (a1 cos t + a2 sin t)^2 + r (a2 cos t - a1 sin t)^2.

    The best common factor is taken out, so this covers every A and every scaling of R.
    """
    a1, a2 = np.array([score_parts(y, d1, d2)[0] for d1, d2 in printed.index]).T
    angle, ratio = np.radians(np.arange(0, 180, 0.25))[:, None, None], np.logspace(-6, 0, 121)
    along, across = a1 * np.cos(angle) + a2 * np.sin(angle), a2 * np.cos(angle) - a1 * np.sin(angle)
    forms = along**2 + ratio[:, None] * across**2
    return float(np.exp(np.log(forms / printed.to_numpy()).std(axis=-1).min()))


def nearest(logs: Mapping[str, Array], printed: pd.DataFrame) -> pd.DataFrame:
    """The least distance left when the index's base, or the matrix A, is fitted to Table 1.

    The fitted values are not returned: they estimate nothing, and serve only to rule causes out.
    """
    rows = [
        (name, _any_base(y, printed[country_of(name)]), _any_matrix(y, printed[country_of(name)]))
        for name, y in logs.items()
    ]
    return pd.DataFrame(rows, columns=["series", "any_base", "any_matrix"])
