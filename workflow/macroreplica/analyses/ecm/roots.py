"""The unit root tests of an error correction analysis, and the lags that they use."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.analyses import options as check
from macroreplica.methods import seeds
from macroreplica.methods.arrays import Array, pseudo_inverse
from macroreplica.methods.ecm import terms
from macroreplica.methods.ecm.model import Equation
from macroreplica.methods.ecm.tables import Tables, unit_root_row
from macroreplica.methods.ecm.unit_roots import adf, adf_regression, choose_lags, segmented_adf
from macroreplica.runtime.errors import InputError

Rule = int | str  # a number of lags, or the criterion that picks it
RESIDUALS = "residuals"  # names the cointegration tests among the lags by series


def lag_rules(lags: Rule | Mapping[str, Rule], long: Equation) -> dict[str, Rule]:
    names = [str(long.y.name), *long.series, RESIDUALS]
    given = dict(lags) if isinstance(lags, Mapping) else dict.fromkeys(names, lags)
    for name, rule in given.items():
        check.one_of(names, **{"a key of lags": name})
        if isinstance(rule, str):
            check.one_of(("a whole number", "aic", "bic"), lags=rule)
        else:
            check.whole(0, lags=rule)
    return dict.fromkeys(names, 1) | given


def _coefficients(x: Array, trend: str, lags: int) -> list[dict[str, Any]]:
    y, columns = adf_regression(x, trend, lags)
    design = np.column_stack(list(columns.values()))
    inverse = pseudo_inverse(design)
    estimates = inverse @ y
    deviation = np.linalg.norm(y - design @ estimates) / np.sqrt(len(y) - len(columns))
    errors = deviation * np.linalg.norm(inverse, axis=1)
    return [
        {"term": term, "estimate": estimate, "standard_error": error, "t": estimate / error}
        for term, estimate, error in zip(columns, estimates, errors, strict=True)
    ]


def unit_roots(
    long: Equation, rules: dict[str, Rule], breaks: tuple[str, ...], found: Tables
) -> dict[str, pd.DataFrame]:
    """The tests of each series in the long-run equation, and the coefficients behind the ADFs."""
    sample, options, tests, coefficients = long.sample, found.options, [], []
    starts = sorted(terms.period(label, sample) for label in breaks)
    if starts and (starts[0] <= sample[0] or starts[-1] > sample[-1]):
        raise InputError(f"trend_breaks must lie inside the sample, {sample[0]} to {sample[-1]}")
    for name, column in pd.concat([long.y, long.x[long.series]], axis=1).items():
        x = column.loc[sample].to_numpy()
        cases = [("level", "c", x), ("level", "ct", x), ("difference", "n", np.diff(x))]
        for form, trend, values in [*cases, ("difference", "c", np.diff(x))]:
            with found.attempt(f"unit root of {name}"):
                case = {"series": name, "form": form, "trend": trend}
                lags = choose_lags(values, trend, rules[name])
                tests.append((case, lags, adf(values, trend, lags)))
                coefficients += [case | row for row in _coefficients(values, trend, lags)]
        if starts:
            rng = seeds.generator(options.seed, "ecm", "segmented")
            lags = choose_lags(x, "ct", rules[name])
            test = segmented_adf(x, sample.searchsorted(starts).tolist(), lags, options.draws, rng)
            tests.append(({"series": name, "form": "level", "trend": "segmented"}, lags, test))
    rows = [
        case | unit_root_row(test, sample) | {"lags": lags, "asymptotic_p": test.asymptotic_pvalue}
        for case, lags, test in tests
    ]
    return {"unit_roots": pd.DataFrame(rows), "adf_coefficients": pd.DataFrame(coefficients)}
