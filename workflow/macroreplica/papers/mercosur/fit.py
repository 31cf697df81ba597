"""The paper's chains. Each has its own stream, so they can be shared among any number of jobs."""

from itertools import product
from typing import Any

from macroreplica.methods.arrays import Array
from macroreplica.methods.seeds import generator, share
from macroreplica.methods.switching.chain import run_chain
from macroreplica.methods.switching.draws import Schedule
from macroreplica.methods.switching.model import build_model
from macroreplica.papers.mercosur.data import read_sample
from macroreplica.papers.mercosur.fit_draws import key, save_arrays
from macroreplica.papers.mercosur.layout import priors
from macroreplica.papers.results import Dataset, datasets_of
from macroreplica.runtime.job import progress


def sample(
    datasets: list[Dataset], settings: dict[str, Any], seed: int, part: int, parts: int
) -> dict[str, Array]:
    """One part's chains on the whole sample, as arrays to store."""
    series = {d: read_sample(d) for d in datasets}
    schedule, arrays = Schedule(**settings["sampler"]), {}
    chains = list(product(datasets, series[datasets[0]], range(schedule.chains)))
    for i in progress(share(len(chains), part, parts), "mercosur, chains"):
        dataset, country, chain = chains[i]
        y = series[dataset][country].to_numpy()
        model = build_model(y, priors(settings, dataset.reading, country))
        draws = run_chain(
            model, schedule, generator(seed, "mercosur", dataset.name, country, chain)
        )
        for field, array in draws._asdict().items():
            arrays[key(dataset.name, country, chain, field)] = array
    return arrays


def forecast(
    dataset: Dataset, settings: dict[str, Any], seed: int, part: int, parts: int
) -> dict[str, Array]:
    """One part's chains on the years before each forecast year; only the forecasts are kept."""
    series, options = read_sample(dataset), settings["forecasts"]
    schedule, arrays = Schedule(**options["sampler"]), {}
    chains = list(product(series, series.index[-options["years"] :], range(schedule.chains)))
    for i in progress(share(len(chains), part, parts), "mercosur, forecasting chains"):
        country, year, chain = chains[i]
        past = series[country].loc[: year - 1].to_numpy()
        model = build_model(past, priors(settings, "", country))
        rng = generator(seed, "mercosur", "forecast", country, int(year), chain)
        arrays[key(country, year, chain)] = (
            run_chain(model, schedule, rng).scalar("forecast").copy()
        )
    return arrays


def run(job: Any) -> None:
    params, datasets = job.params, datasets_of(job)
    task = (params.settings, params.seed, int(job.wildcards.part), params.parts)
    save_arrays(sample(datasets, *task), job.output.draws)
    save_arrays(forecast(datasets[0], *task), job.output.forecasts)
