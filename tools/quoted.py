"""The computed figures that the docs quote in prose, each as a phrase that its page must contain.

They come from the default run's results, or from the recorded ledger of a run with retrieval.
"""

from collections.abc import Iterator
from functools import cache

import pandas as pd

from macroreplica.runtime.files import read_table


@cache
def _ledger() -> pd.Series:
    table = read_table("data/recorded/with-retrieval/ledger.csv")
    return table.set_index(
        ["paper", "table", "row", "column", "route", "dataset"]
    ).computed.sort_index()


def argentina() -> Iterator[str]:
    timing = read_table("results/argentina/implied/timing.csv").set_index("series")
    gaps = timing[["gap_as-printed", "gap_as-run"]].abs().groupby("series", sort=False).max()
    yield f"the largest gap left is {gaps['gap_as-run'].max():.2f} units"
    yield "As printed it is {:.0f} and {:.0f} units".format(*gaps["gap_as-printed"])
    variances = (
        _ledger()["argentina", "text", "prediction_variance", series, "implied", "as-printed"]
        for series in gaps.index
    )
    yield "hyperparameters give {:.7f} and {:.7f}".format(*variances)
    worst = read_table("results/argentina/maddison/components.csv").nsmallest(1, "residual").iloc[0]
    yield f"{worst.residual:.1f} standard deviations, is in {worst.year}"
    level = read_table("results/argentina/maddison/level.csv")
    yield "(p = {:.3f} and {:.3f})".format(*level.pvalue)
    yield "true null in {:.0%} and {:.0%}".format(*level.size_of_usual_test)


def caribbean() -> Iterator[str]:
    found = read_table("results/caribbean/implied/consequences.csv").set_index("quantity").value
    yield f"innovation variance of {found.table1_error_variance_with_right_gain:.2f}"
    yield f"larger by {found.table3_offset_of_fifth_series:.2f}²"
    cells = _ledger()["caribbean"]
    for digits, *keys in (
        (3, ("text", "ratio2", "trinidad"), ("text", "ratio3", "trinidad")),
        (3, ("table3", "A_state1", "state1"), ("table3", "A_state2", "state2")),
        (2, ("table3", "C_exports", "state1")),
    ):
        yield " | ".join(
            ", ".join(f"{cells[*key, 'refit', dataset]:.{digits}f}" for key in keys)
            for dataset in ("wdi2013-as-run", "wdi2013")
        )
    yield f"the rest gives {cells['table3', 'Delta_0_gcf', 'fce', 'implied', 'as-run']:.4f}"
    yield f"`wdi2013-as-run` has {cells['table3', 'lag1', 'gcf', 'refit', 'wdi2013-as-run']:.2f}"


def ipi() -> Iterator[str]:
    for row in (
        read_table("results/ipi/readings.csv").query("series == 'colombia-dane'").itertuples()
    ):
        yield f"| {row.distance:.1f} | {row.correlation:.2f} | {row.same_decisions} |"
    for row in read_table("results/ipi/regions.csv").query("model == 'intercept'").itertuples():
        yield (
            f"| {row.series.partition('-')[0].title()} "
            f"| {row.best_d1:.2f} ({row.d1_low:.2f} to {row.d1_high:.2f}) "
            f"| {row.best_d2:.2f} ({row.d2_low:.2f} to {row.d2_high:.2f}) |"
        )


def readme() -> Iterator[str]:
    yield f"{read_table('results/summary.csv').numbers.sum():,} printed numbers"


QUOTED = {
    "README.md": readme,
    "docs/argentina.md": argentina,
    "docs/caribbean.md": caribbean,
    "docs/ipi.md": ipi,
}
