"""Four indexes simulated from the paper's model, at orders where its conclusions are true."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from macroreplica.ledger.printed import Cell, Published
from macroreplica.ledger.verdicts import Evidence
from macroreplica.methods.robinson.filters import difference
from macroreplica.methods.robinson.region import extent
from macroreplica.papers.ipi import tables
from macroreplica.papers.ipi.claims import on_panel, say
from macroreplica.papers.ipi.data import coverage
from macroreplica.papers.ipi.data_printed import (
    not_rejected,
    orders_of,
    printed_table,
    without_seasonal_root,
)
from macroreplica.papers.ipi.evidence import table_evidence
from macroreplica.papers.ipi.implied import ENDS, RANGES, implied_evidence
from macroreplica.papers.ipi.layout import (
    COUNTRIES,
    HOME,
    NAME,
    PERIOD,
    SEASONAL_COUNTRIES,
    coarse,
    series_name,
)
from macroreplica.papers.ipi.simulate import INDEX_LEVEL, INDEX_SHOCK
from macroreplica.papers.ipi.tables_diagnosis import first_value
from macroreplica.papers.paper import Paper
from macroreplica.papers.results import TWIN, Dataset

LONG_RUN = 1.0
LONG_SEASONAL, SHORT_SEASONAL = 0.4, 0.125  # the middles of 0.3 to 0.5, and of 0 to 0.25
PANEL = {country: series_name(country, TWIN) for country in COUNTRIES}


def _index(country: str, rng: np.random.Generator) -> pd.Series:
    sample = COUNTRIES[country]
    d2 = LONG_SEASONAL if country in SEASONAL_COUNTRIES else SHORT_SEASONAL
    x = difference(rng.normal(0, INDEX_SHOCK, sample.months), -LONG_RUN, -d2, PERIOD)
    return pd.Series(np.exp(INDEX_LEVEL + x), pd.period_range(sample.first, sample.last, freq="M"))


class Twin:
    """It writes the tables that the paper's own forms of the test need, with no bootstrap."""

    def __init__(self, paper: Paper, rng: np.random.Generator) -> None:
        self.published = paper.published
        levels = pd.DataFrame({name: _index(country, rng) for country, name in PANEL.items()})
        logs = {name: np.log(values.dropna().to_numpy()) for name, values in levels.items()}
        printed = printed_table(self.published)
        _, outlines = tables.fine_grid(logs, paper.settings["step"], 0, 0, ["equation7"])
        HOME.write(
            {
                "coverage": coverage(levels),
                "grid": tables.coarse_grid(logs, ["equation7", "ar1", "seasonal-ar1"]),
                "outlines": outlines,
                "overdifferencing": tables.overdifferencing(logs),
                "tests": tables.point_tests(logs, printed.index, 0, 0),
                "first_value": first_value(logs, printed),
            }
        )

    def claims(self) -> dict[str, str]:
        stated = say.claims()
        return {key: stated[key].on(TWIN, its)["verdict"] for key, its in on_panel(PANEL).items()}

    def truth(self) -> dict[Cell, float]:
        """Table 1 at the paper's points, and the ranges that the text reads from it."""
        points = printed_table(self.published).index
        table = {country: coarse(name, "equation7")[points] for country, name in PANEL.items()}
        found = {
            cell: table[cell.column][orders_of(cell.row)]
            for cell in self.published
            if cell.table == "table1"
        }
        for row, stated in RANGES.items():
            if stated.models == ("equation7",) and not stated.fine:
                passed = pd.concat(not_rejected(table[country]) for country in stated.countries)
                ends = extent(without_seasonal_root(passed))
                found |= {Cell("text", row, end): ends[f"{stated.order}_{end}"] for end in ENDS}
        return {cell: value for cell, value in found.items() if np.isfinite(value)}

    def evidence(self, printed: Published) -> Iterator[Evidence]:
        yield from implied_evidence(printed)
        for country, name in PANEL.items():
            yield from table_evidence(printed, Dataset(NAME, name, part=country))
