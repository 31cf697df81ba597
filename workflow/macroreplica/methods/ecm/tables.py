"""Every step of the method on one dependent variable, as tables."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from macroreplica.methods import seeds
from macroreplica.methods.arrays import pseudo_inverse
from macroreplica.methods.ecm import cointegration, forecasting, limits, syntax
from macroreplica.methods.ecm.diagnostics import diagnostic_pvalues, fit_statistics
from macroreplica.methods.ecm.model import Equation
from macroreplica.methods.ecm.robust import robust_stability
from macroreplica.methods.ecm.stability import NAMES, stability
from macroreplica.methods.ecm.unit_roots import UnitRootTest, simulated
from macroreplica.methods.ecm.varying import Dispersion, VaryingFit
from macroreplica.runtime.errors import InputError

TEST_COLUMNS = (
    "statistic",
    "observations",
    "critical_1",
    "critical_5",
    "critical_10",
    "p",
    "breaks",
)
COLUMNS = {
    name: columns.split()
    for name, columns in {
        "samples": "equation first last observations coefficients dummies freedom dropped",
        "coefficients": "equation term estimate standard_error t",
        "statistics": "equation statistic value",
        "fitted": "period actual fitted without_dummies",
        "cointegration": " ".join(["test", *TEST_COLUMNS]),
        "stability": "equation dummies test statistic tested asymptotic_p bootstrap_p peak",
        "sequences": "equation dummies period f asymptotic_5 bootstrap_5",
        "variances": "model term variance log_likelihood",
        "paths": "model term period filtered smoothed standard_error least_squares",
        "forecasts": "period actual fixed identity diagonal",
        "accuracy": "model forecasts me mae rmse u dm dm_p",
    }.items()
}


class Options(NamedTuple):
    lags: int  # of the tests on residuals
    trim: float
    draws: int
    identity: Dispersion
    seed: int
    task: tuple[str, ...]  # names the random streams
    diffuse: bool = False  # the start of the random-walk coefficients
    window: tuple[Any, Any] | None = None  # the periods in which a new regime may start
    bandwidth: int | None = None  # of the stability tests' robust covariance, if they have one


def unit_root_row(test: UnitRootTest, index: pd.Index) -> dict[str, Any]:
    dates = " ".join(str(index[position]) for position in test.breaks)
    values = (test.statistic, test.observations, *test.critical_values.values(), test.pvalue, dates)
    return dict(zip(TEST_COLUMNS, values, strict=True))


@dataclass
class Tables:
    """Collects rows. A test that the sample is too short for leaves a note in place of its rows."""

    options: Options
    rows: dict[str, list[Any]] = field(default_factory=lambda: {name: [] for name in COLUMNS})
    notes: dict[str, str] = field(default_factory=dict)  # why, by step
    tests: dict[str, UnitRootTest] = field(default_factory=dict)  # of no cointegration
    fits: dict[str, VaryingFit] = field(default_factory=dict)

    def frames(self) -> dict[str, pd.DataFrame]:
        return {name: pd.DataFrame(rows, columns=COLUMNS[name]) for name, rows in self.rows.items()}

    @contextlib.contextmanager
    def attempt(self, step: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.notes[step] = str(error)

    def _rng(self, *step: str) -> np.random.Generator:
        return seeds.generator(self.options.seed, *self.options.task, *step)

    def add_long_run(self, equation: Equation) -> None:
        self._regression("long_run", equation, fit_statistics(equation))
        y, x = equation.arrays(equation.ordinary)
        plain = x @ (pseudo_inverse(x) @ y)
        fitted = equation.ols.fittedvalues
        self.rows["fitted"] += zip(equation.sample, y, fitted, plain, strict=True)
        if equation.series:
            self._cointegration(equation)

    def add_short_run(self, equation: Equation) -> None:
        pvalues = {f"{test}_p": p for test, p in diagnostic_pvalues(equation).items()}
        self._regression("short_run", equation, fit_statistics(equation) | pvalues)

    def add_varying(self, equation: Equation, horizon: int) -> None:
        """The random-walk models and, if ``horizon`` is not 0, the forecasts after the sample."""
        fits = forecasting.varying_fits(equation, self.options.identity, self.options.diffuse)
        self.fits = fits
        for name, fit in fits.items():
            if not fit.converged:
                self.notes[f"{name} model"] = "the likelihood search did not converge"
            for term, variance in zip(["error", *equation.ordinary], fit.variances, strict=True):
                self.rows["variances"].append((name, term, variance, fit.log_likelihood))
            paths = np.stack(fit.paths(), axis=-1)
            self.rows["paths"] += [
                (name, term, when, *paths[t, j], fit.model.start[j])
                for j, term in enumerate(equation.ordinary)
                for t, when in enumerate(equation.sample)
            ]
        if horizon:
            self.add_forecasts(forecasting.ex_post(equation, fits, horizon))

    def add_forecasts(self, forecasts: pd.DataFrame) -> None:
        self.rows["forecasts"] += forecasts.itertuples(name=None)
        self.rows["accuracy"] += forecasting.accuracy(forecasts).itertuples(name=None)

    def _regression(self, name: str, equation: Equation, statistics: dict[str, float]) -> None:
        ols, sample, k = equation.ols, equation.sample, equation.x.shape[1]
        dropped = ", ".join(equation.dropped)
        counts = len(sample), k, len(equation.dummies), len(sample) - k
        self.rows["samples"].append((name, sample[0], sample[-1], *counts, dropped))
        estimates = zip(equation.x, ols.params, ols.bse, ols.tvalues, strict=True)
        self.rows["coefficients"] += [(name, *row) for row in estimates]
        self.rows["statistics"] += [(name, *row) for row in statistics.items()]
        for dummies in ("without", "with") if equation.dummies else ("without",):
            with self.attempt(f"{name} stability {dummies} dummies"):
                self._stability(name, equation, dummies)

    def _trim(self, sample: pd.Index) -> limits.Trim:
        if self.options.window is None:
            return self.options.trim
        first, last = self.options.window
        dates = np.flatnonzero((sample >= first) & (sample <= last))
        if not len(dates) or not dates[0]:
            raise InputError(f"the window must start after {sample[0]} and by {sample[-1]}")
        return int(dates[0]) / len(sample), 1 - int(dates[-1]) / len(sample)

    def _stability(self, name: str, equation: Equation, dummies: str) -> None:
        trim, draws, q = self._trim(equation.sample), self.options.draws, len(equation.ordinary)
        y, tested = equation.arrays(equation.ordinary)
        _, fixed = equation.arrays(equation.dummies if dummies == "with" else [])
        rng, bandwidth = self._rng(name, dummies), self.options.bandwidth
        if bandwidth is None:
            found = stability(y, tested, fixed, trim, draws, rng)
        else:
            found = robust_stability(y, tested, fixed, trim, draws, rng, bandwidth)
        periods = equation.sample[found.dates]  # each new regime's first
        peak = periods[found.sequence.argmax()]
        asymptotic = limits.asymptotic_pvalues(found.statistics, q, trim)
        tests = zip(NAMES, found.statistics, asymptotic, found.bootstrap_pvalues, strict=True)
        self.rows["stability"] += [(name, dummies, test, s, q, *p, peak) for test, s, *p in tests]
        lines = limits.critical_values(0.05, q, trim)[0], np.quantile(found.draws[:, 0], 0.95)
        self.rows["sequences"] += [
            (name, dummies, *point, *lines) for point in zip(periods, found.sequence, strict=True)
        ]

    def _cointegration(self, equation: Equation) -> None:
        lags, sample = self.options.lags, equation.sample
        y, x = equation.arrays(equation.series)
        trend = "ct" if syntax.TREND in equation.x else "c"
        tests = self.tests = {}
        with self.attempt("engle_granger"):
            tests["engle_granger"] = cointegration.engle_granger(y, x, lags, trend)
        for shift in cointegration.GREGORY_HANSEN if trend == "c" else ["trend"]:
            with self.attempt(name := f"gregory_hansen_{shift}"):
                tests[name] = cointegration.gregory_hansen(y, x, shift, lags)
        if equation.dummies:
            with self.attempt("with_dummies"):
                columns, draws = list(equation.x), self.options.draws
                ratio = float(cointegration.residual_ratios(*equation.arrays(columns), lags))
                null = cointegration.null_ratios(columns, sample, lags, draws, self._rng("null"))
                tests["with_dummies"] = simulated(ratio, len(y) - lags - 1, null)
        for name, test in tests.items():
            self.rows["cointegration"].append((name, *unit_root_row(test, sample).values()))
