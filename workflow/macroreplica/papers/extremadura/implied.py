"""Checks of the paper's numbers against one another. They need no data."""

from typing import Any

import pandas as pd

from macroreplica.ledger.printed import Cell, Published
from macroreplica.papers.extremadura import implied_equations, implied_forecasts, implied_roots
from macroreplica.papers.extremadura.implied_number import cells_as_text
from macroreplica.papers.extremadura.layout import IMPLIED
from macroreplica.tables.published import read_published


def number_rows(
    published: Published, roots: pd.DataFrame, stability: pd.DataFrame, similar: float
) -> pd.DataFrame:
    numbers = (
        *implied_roots.numbers(published, roots),
        *implied_equations.numbers(published, stability),
        *implied_forecasts.numbers(published, similar),
    )
    return pd.DataFrame(
        dict(zip(Cell._fields, number.cell, strict=True))
        | number._asdict()
        | {"suspects": cells_as_text(number.suspects), "cleared": cells_as_text(number.cleared)}
        for number in numbers
    ).drop(columns="cell")


def implied_tables(
    published: Published, settings: dict[str, Any], seed: int
) -> dict[str, pd.DataFrame]:
    """Every table of ``layout.IMPLIED_TABLES``; ``numbers`` has the ledger's rows."""
    roots = implied_roots.critical_values(published, settings["draws"], seed)
    stability = implied_equations.stability(published)
    return {
        "numbers": number_rows(published, roots, stability, settings["similar"]),
        "unit_roots": roots,
        "cointegration": implied_equations.cointegration(published, settings, seed),
        "stability": stability,
        "forecasts": implied_forecasts.ranking(published),
    }


def run(job: Any) -> None:
    published = read_published(job.input.published)
    IMPLIED.write(implied_tables(published, job.params.settings, job.params.seed))
