"""The paper's tables and ours, from the stored draws."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from macroreplica.ledger.printed import Published
from macroreplica.methods.seeds import generator
from macroreplica.methods.switching.concordance import concordance_table
from macroreplica.methods.switching.draws import Draws
from macroreplica.methods.switching.forecasting import accuracy, forecast_table
from macroreplica.methods.switching.posterior import parameter_table, period_table, spells
from macroreplica.papers.mercosur.data import read_sample
from macroreplica.papers.mercosur.fit_draws import Stored
from macroreplica.papers.mercosur.layout import PARAMETERS, by_country, priors
from macroreplica.papers.mercosur.tables_linearity import linearity_table
from macroreplica.papers.results import Dataset, datasets_of
from macroreplica.tables.published import read_published

Tables = Iterator[tuple[str, pd.DataFrame]]  # each with its name


def _by_country(tables: dict[str, pd.DataFrame]) -> pd.DataFrame:
    return pd.concat(tables, names=["country"]).reset_index()


def _table1(posteriors: dict[str, pd.DataFrame]) -> pd.DataFrame:
    """The paper's shape, with a last row that names what has not converged."""
    columns = {}
    for country, table in posteriors.items():
        shown = table.loc[list(PARAMETERS)]
        column = {
            name + suffix: f"{shown.at[name, statistic]:.12g}"
            for name in PARAMETERS
            for suffix, statistic in (("", "mean"), ("_sd", "sd"))
        }
        failed = " ".join(shown.index[~shown.converged])
        columns[country] = column | {
            "chains": f"not converged: {failed}" if failed else "converged"
        }
    return pd.DataFrame(columns).rename_axis("row")


def _regime_dates(published: Published, periods: dict[str, pd.DataFrame]) -> pd.DataFrame:
    rows = []
    for country, table in periods.items():
        years = [
            number.text
            for cell, number in published.items()
            if cell.column == country and cell.row.startswith("interval")
        ]
        intervals = [f"{first}-{last}" for first, last in zip(years[::2], years[1::2], strict=True)]
        rows.append(
            {
                "country": country,
                "intervals_in_the_text": ", ".join(intervals) or "none given",
                "our_low_spells": spells(table.low),
                "likeliest_low_year": table.low.idxmax(),
                "its_probability": table.low.max(),
                "converged": table.converged.all(),
            }
        )
    return pd.DataFrame(rows)


def posterior_tables(
    dataset: Dataset, draws: dict[str, Draws], settings: dict[str, Any], seed: int
) -> Tables:
    series, size = read_sample(dataset), settings["size"]
    posteriors = {country: parameter_table(draws[country], size) for country in series}
    yield "table1", _table1(posteriors)
    yield "posterior", _by_country(posteriors)
    if len(draws) > 1:
        regimes = {country: chains.regime for country, chains in draws.items()}
        rng = generator(seed, "mercosur", dataset.name, "rotations")
        table = concordance_table(regimes, size, settings["resamples"], rng)
        yield "concordance", table
    periods = {
        country: period_table(series[country], chains, priors(settings, dataset.reading, country))
        for country, chains in draws.items()
    }
    yield "periods", _by_country(periods)


def source_tables(dataset: Dataset, published: Published, resamples: int, seed: int) -> Tables:
    """Those that are made once for each source, and not for each reading."""
    yield "regimes", _regime_dates(published, by_country(dataset, "periods"))
    rng = generator(seed, "mercosur", dataset.name, "linearity")
    yield "linearity", linearity_table(read_sample(dataset), resamples, rng)


def forecast_tables(
    primary: Dataset, stored: Stored, settings: dict[str, Any], seed: int
) -> Tables:
    """Tables 2 and 3. Ours of the latter counts sweeps: seconds would differ from run to run."""
    series, options = read_sample(primary), settings["forecasts"]
    forecasts, rows = {}, {}
    for country, values in series.items():
        draws = [stored.forecasts(country, year) for year in values.index[-options["years"] :]]
        forecasts[country] = forecast_table(values, draws)
        rng = generator(seed, "mercosur", "reality check", country)
        found = accuracy(forecasts[country], options["block"], settings["resamples"], rng)
        rows[country] = {"series_sd": values.std(), **found}
    yield "forecasts", _by_country(forecasts)
    yield "table2", pd.DataFrame.from_dict(rows, orient="index").rename_axis("country")
    plan = settings["sampler"]
    work = {
        "chains": plan["chains"],
        "sweeps_per_chain": plan["warmup"] + plan["draws"] * plan["thin"],
    }
    yield "table3", pd.DataFrame(work, index=series.columns.rename("country"))


def run(job: Any) -> None:
    given, seed, settings = job.input, job.params.seed, job.params.settings
    published, datasets = read_published(given.published), datasets_of(job)
    stored = Stored(given.draws, settings["sampler"]["chains"])
    for dataset in datasets:
        draws = {country: stored.draws(dataset, country) for country in read_sample(dataset)}
        dataset.write(dict(posterior_tables(dataset, draws, settings, seed)))
        if not dataset.reading:
            dataset.write(dict(source_tables(dataset, published, settings["resamples"], seed)))
    forecasts = Stored(given.forecasts, settings["forecasts"]["sampler"]["chains"])
    datasets[0].write(dict(forecast_tables(datasets[0], forecasts, settings, seed)))
