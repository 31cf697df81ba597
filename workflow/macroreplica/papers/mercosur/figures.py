"""The paper's six figures and our three."""

from collections.abc import Iterator
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from macroreplica.analyses.switching.figures import (
    lines_figure,
    priors_figure,
    states_figure,
    traces_figure,
)
from macroreplica.methods.seeds import generator
from macroreplica.methods.switching.model import build_model
from macroreplica.methods.switching.prior_draws import draw_prior
from macroreplica.papers.mercosur.fit_draws import Stored
from macroreplica.papers.mercosur.layout import HOME, NAME, by_country, figure_name, priors
from macroreplica.papers.results import Dataset, datasets_of
from macroreplica.papers.wording import Wording
from macroreplica.report.style import save

say = Wording(NAME)

PRIOR_DRAWS = 50_000


def figures(
    primary: Dataset, stored: Stored, settings: dict[str, Any], seed: int
) -> Iterator[tuple[str, Figure]]:
    def title(key: str, country: str = "") -> str:
        return say(f"phrases.titles.{key}", name=say.name(primary), country=country)

    periods = by_country(primary, "periods")
    growth, low = (
        pd.DataFrame({country.title(): table[column] for country, table in periods.items()})
        for column in ("value", "low")
    )
    yield "figure1", lines_figure(growth, title("figure1"), "Per cent a year", 0)
    yield "regimes", lines_figure(low, title("regimes"), "Posterior probability", 0.5)
    fits = {}
    for country, table in periods.items():
        yield figure_name(country), states_figure(table, title("country", country))
        model = build_model(table.value.to_numpy(), priors(settings, "", country))
        prior = draw_prior(model, PRIOR_DRAWS, generator(seed, "mercosur", "prior", country))
        fits[country.title()] = (prior, stored.draws(primary, country))
    yield "priors", priors_figure(fits, title("priors"))
    yield "traces", traces_figure({name: fit[1] for name, fit in fits.items()}, title("traces"))


def run(job: Any) -> None:
    settings = job.params.settings
    stored = Stored(job.input.draws, settings["sampler"]["chains"])
    for name, figure in figures(datasets_of(job)[0], stored, settings, job.params.seed):
        save(figure, HOME.figure(name))
