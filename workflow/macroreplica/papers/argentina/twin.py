"""Series simulated from the printed model, put through the steps of a real run."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from macroreplica.ledger.printed import Cell, Published
from macroreplica.ledger.verdicts import Evidence
from macroreplica.methods.structural.parameters import Hyperparameters
from macroreplica.papers.argentina import fit, simulate, tables_bootstrap, tables_checks
from macroreplica.papers.argentina.claims import claims
from macroreplica.papers.argentina.evidence import implied_evidence, refit_evidence
from macroreplica.papers.argentina.fit_model import build, printed_hyperparameters
from macroreplica.papers.argentina.implied import NO_DATA, YEARS, implied_values
from macroreplica.papers.argentina.layout import FIXED, NAME, PLAIN, PRINTED, SAMPLE, SERIES
from macroreplica.papers.argentina.tables import refit_tables
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import AS_PRINTED, AS_RUN, TWIN, Dataset

DATASET = Dataset(NAME, TWIN, source={"title": "a simulated twin", "relation": "original"})
NULL_DRAWS, NULL_SEED = 99, 0


def simulated_logs(published: Published, series: str, rng: np.random.Generator) -> pd.Series:
    """The printed model's series, shifted to end at the printed final level."""
    spec, years = SERIES[series], YEARS.to_numpy()
    shapes = [years == year for year in spec.outliers]
    shapes += [np.maximum(years - year, 0) for year in spec.breaks]
    sizes = [published[Cell(spec.coefficient_table, term, "estimate")].value for term in spec.terms]
    noise = build(NO_DATA, []).simulate(printed_hyperparameters(published, series), rng)
    y = noise + np.column_stack(shapes) @ sizes
    level = published[Cell(spec.state_table, "level", "estimate")].value
    return pd.Series(y - y[-1] + level, index=YEARS.rename("year"))


@cache
def _null_draws(
    series: str, truth: Hyperparameters, starts: int, count: int
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Both bootstraps at the printed hyperparameters. They use no data, so all twins share them."""
    fits = pd.DataFrame({"series": series, "fit": [PRINTED, PLAIN], **vars(truth)})
    y, numbers = NO_DATA.rename(series), range(count)
    return (
        simulate.period_draws(y, fits, PRINTED, NULL_SEED, numbers, starts),
        simulate.level_draws(y.to_frame(), fits, NULL_SEED, count, numbers, starts),
    )


class Twin:
    def __init__(self, paper: Paper, rng: np.random.Generator) -> None:
        settings: dict[str, Any] = paper.settings | {"user_data": None, "sample": list(SAMPLE)}
        published, datasets = paper.published, [DATASET, DATASET.under(AS_PRINTED)]
        self.paper = replace(paper, settings=settings).on(datasets, published)
        starts, size, window = settings["quick_starts"], settings["size"], settings["term_window"]
        logs = pd.DataFrame({name: simulated_logs(published, name, rng) for name in SERIES})
        fits = fit.fit_all(logs, published, starts, settings["horizon"])
        self.logs, self.fits = logs, fits
        grid = {"shortest": window[0], "longest": window[1], "points": 2}
        profile = fit.profiles(logs, fits, grid, starts)
        count = min(NULL_DRAWS, settings["level_replications"])
        nulls = [
            _null_draws(name, printed_hyperparameters(published, name), starts, count)
            for name in SERIES
        ]
        periods, levels = (pd.concat(tables) for tables in zip(*nulls, strict=True))
        # The refit's own bootstrap can confirm a claim but never fail it, so it is not drawn.
        periods = pd.concat([periods, periods.assign(simulated_from=AS_RUN)])
        for dataset in self.paper.datasets:
            dataset.write(refit_tables(logs, fits, dataset.reading, settings))
        DATASET.write(
            {
                "profile": profile,
                "period": tables_bootstrap.summarise(fits, profile, periods, size, window),
                "level": tables_bootstrap.level_choice(fits, levels, size),
                "detection": tables_checks.detection(logs, fits, size),
                "ex_ante": tables_checks.ex_ante(logs, fits, settings["horizon"]),
            }
        )

    def claims(self) -> dict[str, str]:
        rows = pd.DataFrame(claims(self.paper, pd.DataFrame()))
        verdicts = rows[rows.dataset.str.startswith(TWIN)].groupby("id").verdict
        return {
            str(key): its.iloc[0] if its.nunique() == 1 else "untestable" for key, its in verdicts
        }

    def truth(self) -> dict[Cell, float]:
        """The twin's own estimates. It also writes the tables that only the ledger reads."""
        settings, published = self.paper.settings, self.paper.published
        DATASET.under(FIXED).write(refit_tables(self.logs, self.fits, FIXED, settings))
        growth = tables_checks.growth(np.exp(self.logs), published, settings["menem_decade"])
        DATASET.write({"growth": growth})
        refits = refit_evidence(self.paper.on([DATASET]), DATASET)
        return {item.cell: item.computed for item in refits if math.isfinite(item.computed)}

    def evidence(self, printed: Published) -> Iterator[Evidence]:
        yield from implied_evidence(implied_values(printed))
        yield from refit_evidence(self.paper.on([DATASET], printed), DATASET)
