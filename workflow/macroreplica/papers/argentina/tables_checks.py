"""Tables that test the paper's choices on one source: growth, dates and prediction."""

from collections.abc import Iterator
from statistics import NormalDist
from typing import Any

import pandas as pd

from macroreplica.ledger.printed import Published
from macroreplica.methods.structural.detection import peaks
from macroreplica.methods.structural.results import StructuralResults
from macroreplica.papers.argentina.fit import known_before, parameters
from macroreplica.papers.argentina.fit_model import build
from macroreplica.papers.argentina.layout import EX_ANTE, NEAR, PLAIN, PRINTED, SERIES


def growth(levels: pd.DataFrame, published: Published, menem_decade: list[int]) -> pd.DataFrame:
    """Section 2's cumulative changes, in per cent; the row names carry the years."""
    rows = []
    for row in dict.fromkeys(cell.row for cell in published if cell.row.startswith("growth_")):
        years = menem_decade if row == "growth_menem" else list(map(int, row.split("_")[1:]))
        first, last = (values for _, values in levels.reindex(years).iterrows())
        rows.append({"row": row, "from": years[0], "to": years[1], **(100 * (last / first - 1))})
    return pd.DataFrame(rows).set_index("row")


def _dates(
    t_values: pd.Series, printed: tuple[int, ...], threshold: float
) -> Iterator[dict[str, Any]]:
    found = peaks(t_values, threshold)
    for year in printed:
        row = {"paper_year": year, "t_at_paper_year": t_values[year]}
        near = found[abs(found.index - year) <= NEAR]
        if len(near):
            match = near.abs().idxmax()
            row |= {"detected_year": match, "t_detected": found.pop(match)}
        yield row
    for year, t in found.items():
        yield {"detected_year": year, "t_detected": t}


def detection(logs: pd.DataFrame, fits: pd.DataFrame, size: float) -> pd.DataFrame:
    """The paper's dates beside those that the model without interventions points to.

    It is run at its own estimates and at the printed ones, since a long cycle can absorb a
    break in the slope. The printed ones were estimated with the breaks in, so they favour them.
    """
    rows = []
    for series in map(str, logs):
        model = build(logs[series], [])
        printed = {"outlier": SERIES[series].outliers, "level": (), "slope": SERIES[series].breaks}
        for name, fit in (("refit", PLAIN), ("printed", PRINTED)):
            results = StructuralResults(model, parameters(fits, series, fit))
            for kind, t_values in results.auxiliary_residuals().items():
                key = {"series": series, "hyperparameters": name, "kind": kind}
                dates = _dates(t_values, printed[str(kind)], NormalDist().inv_cdf(1 - size / 2))
                rows += [key | row for row in dates]
    years = ["paper_year", "t_at_paper_year", "detected_year", "t_detected"]
    return pd.DataFrame(rows, columns=["series", "hyperparameters", "kind", *years])


def ex_ante(logs: pd.DataFrame, fits: pd.DataFrame, horizon: int) -> pd.DataFrame:
    """Predictions of the last years with hyperparameters and breaks from before them.

    The paper's own predictions of 1990-99 use a break in 1990 estimated from those same years.
    """
    tables = []
    for series in map(str, logs):
        y, values = logs[series], parameters(fits, series, EX_ANTE)
        early, events = known_before(y, horizon)
        one_step = StructuralResults(build(y, events), values).one_step("recursive")
        ahead = StructuralResults(build(early, events), values).predict_missing().iloc[-horizon:]
        columns = [one_step, ahead.add_prefix("extrapolated_")]
        tables.append(pd.DataFrame({"series": series, "observed": y}).join(columns))
    return pd.concat(tables)
