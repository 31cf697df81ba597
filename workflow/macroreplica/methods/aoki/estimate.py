"""Fitting the innovation form to data, by Aoki's method or by Mittnik's."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from macroreplica.methods.aoki.autoregression import autoregress
from macroreplica.methods.aoki.hankel import Realization, autocovariances, realize
from macroreplica.methods.aoki.model import InnovationModel, powers
from macroreplica.methods.aoki.remedy import from_residuals
from macroreplica.methods.aoki.riccati import SOLVERS, CovarianceModel, Inadmissible
from macroreplica.methods.arrays import Array
from macroreplica.runtime.errors import InputError


@dataclass(frozen=True)
class Options:
    lags: int  # block columns of the Hankel matrix; for Mittnik, the autoregression's order
    leads: int | None = None  # its block rows, by default as many
    states: int | None = None  # by default, the fewest whose singular values make up ``share``
    share: float = 0.9
    standardize: bool = False  # Havenner and Criddle's variant
    divisor: Literal["n", "n-k"] = "n"
    solver: Literal["schur", "iteration"] = "schur"
    remedy: bool = True  # if not, a Riccati equation without a solution is an error

    @property
    def rows(self) -> int:
        return self.leads or self.lags

    def shortest(self, series: int) -> int:
        """The fewest periods that both methods can be fitted to."""
        return max(self.lags + self.rows, self.lags * (series + 1)) + 2


@dataclass(frozen=True)
class Fit:
    """A model of ``y``, which is the data less ``mean`` over ``scale``."""

    y: Array
    mean: Array
    scale: Array
    singular_values: Array
    model: InnovationModel
    first_state: Array
    Pi: Array | None  # None if A is not stable
    covariances: CovarianceModel | None = None  # Aoki's method only
    failure: str = ""  # why the Riccati equation failed, if the gain is the remedy's

    def errors(self) -> Array:
        """In-sample one-step errors, in the units of the data."""
        return self.model.errors(self.y, self.first_state) * self.scale

    def forecast(self, horizon: int) -> tuple[Array, Array]:
        """Forecasts and their standard errors, in the units of the data."""
        last = self.model.states(self.y, self.first_state)[-1]
        means, covariances = self.model.forecast(last, horizon)
        variances = np.diagonal(covariances, axis1=1, axis2=2)
        return self.mean + means * self.scale, np.sqrt(variances) * self.scale


def centre(data: Array, options: Options) -> tuple[Array, Array, Array]:
    """The series to model, with the mean and the scale that were taken out."""
    n, q = data.shape
    if n < options.shortest(q):
        raise InputError(
            f"{n} periods are too few: {q} series with {options.lags} lags and {options.rows} "
            f"leads need {options.shortest(q)}"
        )
    mean = data.mean(axis=0)
    scale = data.std(axis=0, ddof=1) if options.standardize else np.ones(q)
    return (data - mean) / scale, mean, scale


def covariance_model(y: Array, options: Options) -> tuple[CovarianceModel, Realization]:
    terms = autocovariances(y, options.rows + options.lags, options.divisor)
    found = realize(terms[1:], options.rows, options.lags, options.states, options.share)
    return CovarianceModel(found.A, found.Omega, found.C, terms[0]), found


@contextmanager
def _regular_matrices() -> Iterator[None]:
    try:
        yield
    except np.linalg.LinAlgError:
        raise InputError(
            "the model is singular: some series is an exact function of the past, or nearly so. "
            "Difference series that trend, or try fewer lags or states"
        ) from None


@_regular_matrices()
def fit_aoki(data: Array, options: Options) -> Fit:
    """A, Omega and C from the autocovariances; Pi, G and Delta_e from the Riccati equation."""
    y, mean, scale = centre(data, options)
    covariances, found = covariance_model(y, options)
    Pi: Array | None
    try:
        Pi, failure = SOLVERS[options.solver](covariances), ""
        Delta_e = covariances.innovation_covariance(Pi)
        model = InnovationModel(found.A, covariances.gain(Pi), found.C, Delta_e)
    except Inadmissible as error:
        if not options.remedy:
            raise Inadmissible(
                f"the Riccati equation has no admissible solution: {error}. Allow the remedy, "
                "change lags or states, or use Mittnik's method"
            ) from None
        model = from_residuals(y, found, options.lags)
        Pi, failure = model.state_covariance(), str(error)
    first = model.backcast(y)
    return Fit(y, mean, scale, found.singular_values, model, first, Pi, covariances, failure)


@_regular_matrices()
def fit_mittnik(data: Array, options: Options) -> Fit:
    """Realize an autoregression's matrices as M[i] = C F^(i-1) G; then A = F + G C.

    The first state is the least squares fit to the first ``lags`` periods, after taking out what
    those periods predict of one another. Delta_e is the covariance of the later errors.
    """
    y, mean, scale = centre(data, options)
    k, M = options.lags, autoregress(y, options.lags)[0]
    F, G, C, values, _ = realize(np.concatenate([M, 0 * M]), k, k, options.states, options.share)
    model = InnovationModel(F + G @ C, G, C, np.eye(len(C)))
    unexplained = model.errors(y[:k], np.zeros(len(F)))
    first = np.linalg.lstsq(powers(C, F, k).reshape(-1, len(F)), unexplained.ravel())[0]
    errors = model.errors(y, first)[k:]
    model = replace(model, Delta_e=errors.T @ errors / len(errors))
    return Fit(y, mean, scale, values, model, first, model.state_covariance())


METHODS = {"aoki": fit_aoki, "mittnik": fit_mittnik}
