"""Engle and Granger's two steps: a long-run regression, then an error correction model."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from macroreplica.methods.arrays import pseudo_inverse
from macroreplica.methods.ecm import syntax, terms
from macroreplica.methods.ecm.batches import independent
from macroreplica.runtime.errors import InputError

CORRECTION = "correction"  # the long-run residual of the period before


class Specification(NamedTuple):
    """Both equations have a constant; the second explains the change in ``dependent``."""

    dependent: str
    long_run: tuple[str, ...]
    short_run: tuple[str, ...]
    starts: tuple[pd.Period | None, pd.Period | None] = (None, None)  # None: as early as possible


@dataclass(frozen=True)
class Equation:
    """A least squares fit. ``y`` and ``x`` run over all periods, not only over ``sample``."""

    y: pd.Series
    x: pd.DataFrame
    sample: pd.PeriodIndex
    dropped: tuple[str, ...]  # dummies that the sample cannot identify
    ols: Any  # statsmodels' results

    @property
    def ordinary(self) -> list[str]:
        """The columns without a dummy, the constant first."""
        return [column for column in self.x if not syntax.has_dummy(column)]

    @property
    def series(self) -> list[str]:
        """The ordinary columns but for the constant and the trend."""
        return [column for column in self.ordinary[1:] if column != syntax.TREND]

    @property
    def dummies(self) -> list[str]:
        return [column for column in self.x if syntax.has_dummy(column)]

    @property
    def fitted(self) -> pd.Series:
        return self.x @ self.ols.params

    def arrays(self, columns: list[str]) -> tuple[Any, Any]:
        """``y`` and some columns of ``x``, in the sample."""
        return self.ols.model.endog, self.x.loc[self.sample, columns].to_numpy()


def observed(table: pd.DataFrame, what: str) -> pd.DataFrame:
    """The rows from the first complete one to the last, which must have no gap between them."""
    complete = table.index[table.notna().all(axis=1)]
    if complete.empty:
        raise InputError(f"{what}: no period of the sample has all of {', '.join(table.columns)}")
    rows = table.loc[complete[0] : complete[-1]]
    if len(rows) > len(complete):
        gap = rows.index.difference(complete)[0]
        raise InputError(f"{what}: {rows.loc[gap].isna().idxmax()} has no value in {gap}")
    return rows


def least_squares(y: pd.Series, x: pd.DataFrame) -> Any:
    """statsmodels' results for columns of full rank. Its own fit takes a column that is far
    smaller than another, as the constant may be, for zero."""
    from statsmodels.regression import linear_model  # slow to import

    model, inverse = linear_model.OLS(y, x, hasconst=True), pseudo_inverse(x.to_numpy())
    model.df_model, model.df_resid = x.shape[1] - 1, len(x) - x.shape[1]
    results = linear_model.OLSResults(model, inverse @ y.to_numpy(), inverse @ inverse.T)
    return linear_model.RegressionResultsWrapper(results)


def regress(
    y: pd.Series, x: pd.DataFrame, first: pd.Period | None, last: pd.Period | None, what: str
) -> Equation:
    """Least squares, after dropping each dummy that is redundant in the sample."""
    if y.name in x:
        raise InputError(f"{what}: {y.name} is on both sides")
    rows = observed(pd.concat([y, x], axis=1).loc[first:last], what)
    order = sorted(x, key=syntax.has_dummy)
    kept = independent(rows[order].to_numpy())
    dropped = tuple(column for column, keep in zip(order, kept, strict=True) if not keep)
    if len(rows) <= kept.sum():
        raise InputError(
            f"{what}: too few degrees of freedom: {len(rows)} observations, {rows.index[0]} to "
            f"{rows.index[-1]}, for {len(order)} coefficients"
        )
    for column in dropped:
        if not syntax.has_dummy(column):
            raise InputError(f"{what}: {column} is constant, or a combination of other regressors")
    x = x.drop(columns=list(dropped))
    ols = least_squares(rows[y.name], rows[x.columns])
    if not ols.ssr > 1e-22 * np.square(rows[y.name]).sum():
        raise InputError(f"{what}: the regressors fit {y.name} exactly")
    return Equation(y, x, rows.index, dropped, ols)


def fit_long_run(data: pd.DataFrame, model: Specification, last: pd.Period | None) -> Equation:
    y, x = terms.evaluate(model.dependent, data), terms.design(model.long_run, data)
    if model.long_run and all(syntax.has_dummy(term) for term in model.long_run):
        raise InputError("long_run needs at least one regressor without a dummy")
    return regress(y, x, model.starts[0], last, "the long-run equation")


def fit_short_run(
    data: pd.DataFrame, model: Specification, long_run: Equation, last: pd.Period | None
) -> Equation:
    x = terms.design(model.short_run, data)
    if CORRECTION in x:
        raise InputError(f"{CORRECTION} is the name of the lagged residual; rename that column")
    gap = (long_run.y - long_run.fitted).where(data.index >= long_run.sample[0])
    x.insert(1, CORRECTION, gap.shift())
    change = long_run.y.diff().rename(f"d({model.dependent})")
    return regress(change, x, model.starts[1], last, "the short-run equation")
