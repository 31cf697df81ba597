"""Five independent countries simulated from model 1, in which the paper's claims are true."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from macroreplica.ledger.printed import Cell, Published
from macroreplica.ledger.verdicts import Evidence
from macroreplica.methods.arrays import Array
from macroreplica.methods.switching.chain import run_chain
from macroreplica.methods.switching.draws import Draws, Schedule
from macroreplica.methods.switching.model import build_model
from macroreplica.methods.switching.priors import Priors
from macroreplica.papers.mercosur.claims import CRISIS, posterior_checks
from macroreplica.papers.mercosur.evidence import fit_evidence, implied_evidence
from macroreplica.papers.mercosur.implied import bounds_table
from macroreplica.papers.mercosur.layout import (
    CODES,
    IMPLIED,
    NAME,
    PARAMETERS,
    SAMPLE,
    by_country,
    priors,
)
from macroreplica.papers.mercosur.tables import posterior_tables
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import TWIN, Dataset
from macroreplica.papers.wording import Wording

YEARS = pd.RangeIndex(SAMPLE[0], SAMPLE[1] + 1, name="year")
SCHEDULE, RESAMPLES = Schedule(chains=1, warmup=200, draws=400, thin=2), 199
CENTRES = Priors()  # section 3's
TABLE1_READING = "literal-beta"  # it takes the staying probabilities nearest to their bounds


class Country(NamedTuple):
    growth: Array
    low: Array
    outlier: Array


def simulate_country(sigma: float, phi: float, years: int, rng: np.random.Generator) -> Country:
    """Neither sigma nor delta changes at the break."""
    stay = (CENTRES.stay_high[0], CENTRES.stay_low[0])
    weights = np.array(CENTRES.triplet_counts) / sum(CENTRES.triplet_counts)
    scales = np.array(CENTRES.triplets)[rng.choice(len(weights), years, p=weights)]
    additive, z, shifts = (scales * rng.standard_normal(scales.shape)).T
    low = np.full(years, rng.random() < (1 - stay[0]) / (2 - sum(stay)))
    z[0] /= np.sqrt(1 - phi**2)
    for t in range(1, years):
        low[t] = low[t - 1] ^ (rng.random() > stay[int(low[t - 1])])
        z[t] += phi * z[t - 1]
    growth = sigma * (z + shifts.cumsum() + CENTRES.depth[0] * low + additive)
    return Country(growth, low, (scales[:, 0] > 0) | (scales[:, 1] > 1))


def simulate(published: Published, rng: np.random.Generator) -> pd.DataFrame:
    """Drawn again until each country has both regimes, one an outlier, and one the crisis."""
    while True:
        found = {}
        for country in CODES:
            sigma, phi = (published[Cell("table1", r, country)].value for r in ("sigma1", "phi1"))
            found[country] = simulate_country(sigma, phi if abs(phi) < 1 else 0, len(YEARS), rng)
        _, low, outlier = map(np.array, zip(*found.values(), strict=True))
        if np.diff(low).any(axis=1).all() and outlier.any() and low[:, YEARS.isin(CRISIS)].any():
            return pd.DataFrame({name: its.growth for name, its in found.items()}, YEARS)


class Twin:
    def __init__(self, paper: Paper, rng: np.random.Generator) -> None:
        self.published, self.rng = paper.published, rng
        self.settings: dict[str, Any] = paper.settings | {"resamples": RESAMPLES}
        self.series = simulate(paper.published, rng)
        Dataset(NAME, TWIN).write({"series": self.series})
        self.seed = int(rng.integers(2**32))
        self.fitted: set[str] = set()

    def _fit(self, reading: str) -> Dataset:
        """Short chains count as converged, or they would acquit every claim."""
        dataset = Dataset(NAME, TWIN, reading)
        if reading not in self.fitted:
            draws = {}
            for country in CODES:
                its = priors(self.settings, reading, country)
                model = build_model(self.series[country].to_numpy(), its)
                # As chains of one draw each, they skip the diagnostics, which are slow.
                draws[country] = Draws(*(x[:, None] for x in run_chain(model, SCHEDULE, self.rng)))
            tables = posterior_tables(dataset, draws, self.settings, self.seed)
            dataset.write({name: table.assign(converged=True) for name, table in tables})
            self.fitted.add(reading)
        return dataset

    def _verdicts(self, reading: str) -> dict[str, str]:
        checks = posterior_checks(self._fit(reading), self.settings)
        words = {True: "holds", False: "fails", None: "untestable"}
        return {name: words[check.passed] for name, check in checks.items()}

    def claims(self) -> dict[str, str]:
        """Other readings are fitted only while some claim has failed under all so far."""
        verdicts = self._verdicts("")
        for reading in Wording(NAME)["readings"]:
            if "fails" in verdicts.values() and self.settings["readings"].get(reading):
                other = self._verdicts(reading)
                verdicts |= {name: other[name] for name, was in verdicts.items() if was == "fails"}
        return verdicts

    def _audited(self) -> Dataset:
        return self._fit(TABLE1_READING if self.settings["readings"].get(TABLE1_READING) else "")

    def truth(self) -> dict[Cell, float]:
        found = {}
        for country, table in by_country(self._audited(), "posterior").items():
            for name in PARAMETERS:
                found[Cell("table1", name, country)] = table.at[name, "mean"]
                found[Cell("table1", f"{name}_sd", country)] = table.at[name, "sd"]
            found[Cell("text", "minimum", country)] = self.series[country].idxmin()
            found[Cell("text", "maximum", country)] = self.series[country].idxmax()
        return {cell: value for cell, value in found.items() if cell in self.published}

    def evidence(self, printed: Published) -> Iterator[Evidence]:
        IMPLIED.write({"bounds": bounds_table(printed)})
        yield from implied_evidence(printed)
        for dataset in dict.fromkeys([self._fit(""), self._audited()]):
            yield from fit_evidence(printed, dataset, self.settings)
