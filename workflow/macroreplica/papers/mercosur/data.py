"""From a raw file to the countries' growth rates, by year."""

from typing import Any

import pandas as pd

from macroreplica.methods.switching.model import SHORTEST, build_model
from macroreplica.methods.switching.priors import Priors
from macroreplica.papers.mercosur.layout import CODES, HOME, countries
from macroreplica.papers.results import Dataset
from macroreplica.papers.sources import by_year, verified
from macroreplica.runtime.errors import InputError
from macroreplica.series.manifest import Source
from macroreplica.series.user import read_user


def prepare(source: Source, path: str, settings: dict[str, Any]) -> pd.DataFrame:
    """Return the sample, after checking that every fit and forecast can be made from it."""
    user, (first, last) = settings["user_data"], settings["sample"]
    if not user:
        verified([path], source["files"])
    block = user or {"path": path, "columns": CODES}
    table = by_year(read_user(block)[countries(user)], path, "mercosur")
    held_out = settings["forecasts"]["years"]
    if last - first + 1 < SHORTEST + held_out:
        raise InputError(
            f"config: mercosur.sample has {last - first + 1} years; a fit needs {SHORTEST}, and "
            f"mercosur.forecasts.years holds out {held_out} more"
        )
    table = table.reindex(pd.Index(range(first, last + 1), name="year"))
    for country, values in table.items():
        where = f"{path}, column {block['columns'][country]}"
        if values.isna().any():
            year = values.isna().idxmax()
            raise InputError(f"{where}: no value for {year}, which is in mercosur.sample")
        for end in range(last, last - held_out - 1, -1):
            try:
                build_model(values.loc[:end].to_numpy(), Priors())
            except InputError as error:
                raise InputError(f"{where}, {first} to {end}: {error}") from None
    return table


def read_sample(dataset: Dataset) -> pd.DataFrame:
    return (HOME / dataset.stem).table("series", "year")


def run(job: Any) -> None:
    series = prepare(job.params.source, job.input.raw[0], job.params.settings)
    (HOME / job.wildcards.source).write({"series": series})
