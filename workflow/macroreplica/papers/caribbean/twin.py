"""Series simulated from the paper's three models, and what a right paper would print from them."""

from collections.abc import Iterator
from functools import cache, cached_property

import numpy as np
import pandas as pd

from macroreplica.analyses.aoki.call import aoki
from macroreplica.ledger.claims import Claim
from macroreplica.ledger.printed import Cell, Printed, Published
from macroreplica.ledger.verdicts import Evidence
from macroreplica.methods.aoki.riccati import CovarianceModel, by_schur
from macroreplica.papers.caribbean.claims import on_data
from macroreplica.papers.caribbean.evidence import implied_evidence, refit_evidence
from macroreplica.papers.caribbean.fit import in_paper_shape, model_options, refit_tables
from macroreplica.papers.caribbean.implied import implied_values
from macroreplica.papers.caribbean.implied_systems import Systems
from macroreplica.papers.caribbean.layout import EXAMPLES, NAME, failure
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import AS_PRINTED, TWIN, Dataset
from macroreplica.runtime.errors import InputError

LONGEST = 100_000  # periods, in the search for a sample whose Riccati equation has a solution

Numbers = tuple[tuple[Cell, Printed], ...]


def _published(numbers: Numbers) -> Published:
    published = Published(TWIN)
    published.update(numbers)
    return published


@cache
def printed_models(numbers: Numbers) -> dict[str, CovarianceModel]:
    """The printed models. Where a spectrum dips below zero, the variances lift it as far above."""
    systems = Systems(_published(numbers))
    models = {"tourism": systems.tourism} | {k: v.model for k, v in systems.vectors.items()}
    for name, model in models.items():
        lift = 2 * max(-model.lowest_spectrum(), 0) * np.diag(np.diag(model.Delta0))
        models[name] = model._replace(Delta0=model.Delta0 + lift)
    return models


def simulate(model: CovarianceModel, length: int, rng: np.random.Generator) -> np.ndarray:
    """Gaussian series with the model's autocovariances, from a stationary first state."""
    Pi = by_schur(model)
    G, state = model.gain(Pi), rng.multivariate_normal(np.zeros(len(Pi)), Pi)
    y = rng.multivariate_normal(np.zeros(len(model.C)), model.innovation_covariance(Pi), length)
    for t, push in enumerate(y @ G.T):
        y[t] += model.C @ state
        state = model.A @ state + push
    return y


@cache
def _implied(part: str, numbers: Numbers) -> list[Evidence]:
    """One example's checks as printed. A misprint leaves the other two examples' in the cache."""
    found = implied_evidence(implied_values(Systems(_published(numbers), [part])))
    return [item for item in found if item.dataset == AS_PRINTED]


class Twin:
    def __init__(self, paper: Paper, rng: np.random.Generator) -> None:
        self.paper, self.rng = paper, rng
        self.models = printed_models(tuple(paper.published.items()))
        self.datasets = [Dataset(NAME, f"{TWIN}-{part}", part=part) for part in EXAMPLES]
        for dataset in self.datasets:
            example = EXAMPLES[dataset.part]
            first, last = map(pd.Period, example.samples[0].split(" to "))
            periods = pd.period_range(first, last, name="period")
            series = self._draw(dataset, len(periods)).set_axis(periods)
            tables = refit_tables(series, dataset, paper.published, paper.settings)
            dataset.write({"series": series, **tables})

    def _draw(self, dataset: Dataset, length: int) -> pd.DataFrame:
        y = simulate(self.models[dataset.part], length, self.rng)
        return pd.DataFrame(y, columns=list(EXAMPLES[dataset.part].series))

    def claims(self) -> dict[str, str]:
        """A claim fails if it does in any of the three examples."""
        verdicts: dict[str, str] = {}
        for dataset in self.datasets:
            for name, _, checks in on_data(dataset, self.paper.settings):
                verdict = Claim(name, "", "", "").on(TWIN, checks)["verdict"]
                verdicts[name] = "fails" if verdicts.get(name) == "fails" else verdict
        return verdicts

    def _solved(self, dataset: Dataset) -> Dataset:
        """A right paper prints no table without a solution, so such a sample is drawn longer."""
        settings = self.paper.settings
        if not failure(dataset, settings["solver"]):
            return dataset
        options, length = model_options(dataset, settings), len(dataset.table("series"))
        while (length := 2 * length) <= LONGEST:
            series = self._draw(dataset, length)
            results = aoki(series, **options, compare=False).tables
            if results["riccati"].outcome[settings["solver"]] == "solved":
                longer = dataset.under("longer")
                scale = series.std() if options["standardize"] else 1.0
                longer.write(in_paper_shape(results, longer, self.paper.published, scale, False))
                return longer
        raise InputError(f"no simulated sample for {dataset.part} has a solvable Riccati equation")

    @cached_property
    def _refits(self) -> dict[str, list[Evidence]]:
        return {d.part: list(refit_evidence(self.paper, self._solved(d))) for d in self.datasets}

    def truth(self) -> dict[Cell, float]:
        return {item.cell: item.computed for items in self._refits.values() for item in items}

    def evidence(self, printed: Published) -> Iterator[Evidence]:
        for part, refit in self._refits.items():
            yield from refit
            yield from _implied(part, tuple((item.cell, printed[item.cell]) for item in refit))
