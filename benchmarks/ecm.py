"""The stability tests against strucchange and tsecon; varying coefficients against statsmodels."""

import subprocess
import tempfile
import warnings
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
from statsmodels.tsa.statespace.mlemodel import MLEModel

from benchmarks.timing import Comparison, DisagreementError, kilobytes, seconds
from macroreplica.methods.arrays import Array
from macroreplica.methods.ecm.stability import stability
from macroreplica.methods.ecm.varying import RandomWalkRegression, VaryingFit

DRAWS = 999
# Reads x, y and the bootstrap samples; prints its processor time, then the statistics by sample.
R_LOOP = """
suppressMessages(library(strucchange))
d <- as.matrix(read.table(commandArgs(TRUE)[1])); x <- d[, 1]
three <- function(y) {
  f <- Fstats(y ~ x, from = 0.15)$Fstats
  c(max(f), mean(f), log(mean(exp(f / 2))))
}
invisible(three(d[, 2]))
spent <- system.time(found <- apply(d[, -1], 2, three))
cat(sprintf("%.15g", c(spent[1] + spent[2], found)))
"""


class Peer(MLEModel):
    """The same model in statsmodels, with the same parameters: roots of scaled variances."""

    def __init__(self, y: Array, ours: RandomWalkRegression) -> None:
        k = ours.x.shape[1]
        super().__init__(y, k_states=k)
        self.ours = ours
        self["design"] = ours.x.T[None]
        self["transition"] = self["selection"] = np.eye(k)

    def update(self, params: Array, **options: Any) -> None:
        variances = super().update(params, **options) ** 2 * self.ours.scales
        self["obs_cov", 0, 0], self["state_cov"] = variances[0], np.diag(variances[1:])
        covariance = self.ours.start_covariance + np.diag(variances[1:])
        self.ssm.initialize_known(self.ours.start, covariance)


def _stability() -> list[Comparison]:
    """One long-run equation of the paper's size, on simulated series."""
    n, rng = 24, np.random.default_rng(1)
    x = rng.normal(1, 1, n).cumsum()
    y, tested = x + rng.standard_normal(n), np.column_stack([np.ones(n), x])

    def ours() -> Any:
        return stability(y, tested, np.empty((n, 0)), 0.15, DRAWS, np.random.default_rng(2))

    samples = np.random.default_rng(2).standard_normal((DRAWS, n))
    with tempfile.TemporaryDirectory() as folder:
        script, data = Path(folder, "loop.R"), Path(folder, "data.txt")
        script.write_text(R_LOOP)
        np.savetxt(data, np.column_stack([x, y, samples.T]))
        run = subprocess.run(
            ["Rscript", script, data], stdout=subprocess.PIPE, text=True, check=True
        )
    printed, found = np.array(run.stdout.split(), dtype=float), ours()
    gap = np.abs(np.vstack([found.statistics, found.draws]) / printed[1:].reshape(-1, 3) - 1).max()
    if not gap < 1e-7:
        raise DisagreementError(f"the stability statistics differ from strucchange's by {gap:.2g}")
    return [
        Comparison(
            f"SupF, MeanF and ExpF with {DRAWS} bootstrap samples, T = {n}",
            "R strucchange in a loop",
            1e3 * float(printed[0]),
            1e3 * seconds(ours, calls=10),
            "ms",
            50,
            agreement=f"all {3 * (DRAWS + 1)} statistics, to a relative {gap:.0e}",
        )
    ]


def _against_tsecon() -> Comparison:
    """SupF's bootstrap, on simulated series. Both sides draw the same samples."""
    tsecon, n, rng = import_module("tsecon"), 240, np.random.default_rng(1)
    x = np.column_stack([np.ones(n), rng.standard_normal(n)])
    y = x.sum(axis=1) + rng.standard_normal(n)

    def ours() -> Array:
        found = stability(y, x, np.empty((n, 0)), 0.15, DRAWS, np.random.default_rng(2))
        return np.array([found.statistics[0], *found.draws[:, 0]])

    def peer() -> list[float]:
        samples = [y, *np.random.default_rng(2).standard_normal((DRAWS, n))]
        return [max(tsecon.sup_f_test(sample, x, trim=0.15)["f_path"]) for sample in samples]

    gap = np.abs(ours() / peer() - 1).max()
    if not gap < 1e-7:
        raise DisagreementError(f"SupF differs from tsecon's by {gap:.2g}")
    return Comparison(
        f"SupF with {DRAWS} bootstrap samples, T = {n}",
        "tsecon in a loop",
        1e3 * seconds(peer),
        1e3 * seconds(ours, calls=5),
        "ms",
        20,
        agreement=f"all {DRAWS + 1} statistics, to a relative {gap:.0e}",
    )


def _sample(n: int, seed: int) -> tuple[Array, Array]:
    """A simulated short-run equation with four coefficients, two of which drift."""
    rng = np.random.default_rng(seed)
    x = np.column_stack([np.ones(n), rng.normal(0, 0.05, (n, 3))])
    drift = rng.normal(0, [0.003, 0, 0.1, 0], (n, 4)).cumsum(axis=0)
    coefficients = np.array([0.01, -0.7, 1, 0.4]) + drift
    return (x * coefficients).sum(axis=1) + rng.normal(0, 0.02, n), x


def _likelihood() -> Comparison:
    samples = [_sample(22, seed) for seed in range(3)]
    theirs: list[float] = []

    def ours() -> list[float]:
        return [RandomWalkRegression(*sample).fit("diagonal").log_likelihood for sample in samples]

    def peer() -> None:
        theirs.clear()
        for y, x in samples:
            model = Peer(y, RandomWalkRegression(y, x))
            ends = [
                model.fit(start, maxiter=200, disp=False, return_params=True)
                for start in model.ours.starts()
            ]
            theirs.append(max(map(model.loglike, ends)))

    with warnings.catch_warnings(action="ignore"):  # some of its searches do not converge
        slower = seconds(peer, repeats=1)
    gaps = np.subtract(ours(), theirs)
    if not (gaps.min() > -1e-6 and gaps.max() < 1e-2):
        raise DisagreementError(f"our maxima less statsmodels' are {gaps}")
    return Comparison(
        "Time-varying regression by maximum likelihood, T = 22, 4 coefficients, the same starts",
        "statsmodels' state space",
        1e3 * slower / len(samples),
        1e3 * seconds(ours) / len(samples),
        "ms",
        10,
        agreement=f"our log-likelihood less theirs is {gaps.min():.0e} to {gaps.max():.0e}",
    )


def _filter_cost(n: int) -> tuple[float, float]:
    """Milliseconds and peak kilobytes to set the model up, and to filter and smooth once."""
    y, x = _sample(n, 1)

    def work() -> None:
        model = RandomWalkRegression(y, x)
        VaryingFit(model, model.scales / 10, float(model.log_likelihood(model.scales / 10))).paths()

    return 1e3 * seconds(work, calls=4000 // n), kilobytes(work)


def measure() -> list[Comparison]:
    growth = [
        Comparison(
            f"Time-varying filter and smoother, {what} at T = 2000",
            "itself at T = 200",
            long,
            short,
            unit,
            12,
            at_most=True,
        )
        for what, unit, long, short in zip(
            ("time", "memory"), ("ms", "kB"), _filter_cost(2000), _filter_cost(200), strict=True
        )
    ]
    return [*_stability(), _against_tsecon(), _likelihood(), *growth]
