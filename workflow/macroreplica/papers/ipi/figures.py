"""The paper's Figures 1-4 from the primary series, and two of ours."""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter, NullFormatter

from macroreplica.analyses.robinson.figures import draw_best, draw_region, frame, series_figure
from macroreplica.papers.ipi.layout import ORDERS, PERIOD, country_of
from macroreplica.papers.ipi.printed import THRESHOLD
from macroreplica.papers.ipi.results import Results
from macroreplica.report.style import BLUE, COLOURS, GREY, INK, ORANGE, panels, with_legend


def _title(results: Results, series: str) -> str:
    return f"{country_of(series).title()}: {results.covers(series)}"


def _regions(
    results: Results, printed: pd.DataFrame, title: str, models: Mapping[str, str]
) -> Figure:
    figure, axes = panels(title)
    outlines = [results.outline(s, model) for s in results.primary.values() for model in models]
    top = max([1.0, *(outline.d2.max() for outline in outlines if len(outline))])
    for panel, (country, series) in zip(axes, results.primary.items(), strict=True):
        for (model, label), colour in zip(models.items(), COLOURS, strict=False):
            draw_region(panel, results.outline(series, model), results.step, label, colour)
            best = results.rows("regions", series, model).iloc[0]
            draw_best(panel, best.best_d1, best.best_d2)
        passes = printed[country] <= THRESHOLD
        for rows, marker, label in ((passes, "o", "not rejected"), (~passes, "x", "rejected")):
            points = printed.index[rows].to_frame()
            style = {"color": INK, "fillstyle": "none", "markersize": 5}
            panel.plot(points.d1, points.d2, marker, label=f"Table 1: {label}", **style)  # type: ignore[arg-type]
        frame(panel, ORDERS, (0, top))
        panel.set_title(_title(results, series))
    return with_legend(figure)


def _columns(axes: Axes, results: Results) -> None:
    rows = results.rows("first_value", results.focus)
    partial = results.rows("reading_values", results.focus)["seasonal-score"]
    at = np.arange(len(rows))
    axes.plot(rows.printed, at, "o", color=INK, label="Table 1")
    axes.plot(rows.equation7, at, "s", color=BLUE, markersize=5, label="equation 7")
    axes.plot(rows.constant_series, at, "|", color=ORANGE, ms=12, mew=1.5, label="on a constant")
    axes.plot(partial, at, "^", color=COLOURS[2], fillstyle="none", label="seasonal-score")
    axes.axvline(THRESHOLD, color=GREY, linestyle="--", linewidth=0.8, label="5% threshold")
    axes.set_yticks(at, [f"({row.d1:g}, {row.d2:g})" for row in rows.itertuples()])
    axes.set(title="(a) The statistic at each (d1, d2)", xlabel="statistic", xscale="log")
    axes.grid(axis="y", color="#eeeeee")


def _readings(results: Results) -> Figure:
    figure, (left, right) = panels(f"Table 1 and equation 7. {_title(results, results.focus)}", 1)
    figure.set_figheight(4.4)
    _columns(left, results)
    rows = results.rows("readings", results.focus)
    bars = right.barh(rows.reading, rows.distance - 1, left=1, color=GREY, height=0.6)
    right.bar_label(bars, [f"{value:.1f}" for value in rows.distance], padding=3, fontsize=8)
    right.set(title="(b) Every reading's distance from Table 1", xscale="log")
    right.set(xlabel="typical factor; 1 is a match", xlim=(1, 1.5 * rows.distance.max()))
    for axes in (left, right):
        axes.invert_yaxis()
        axes.xaxis.set_major_formatter(FormatStrFormatter("%g"))
        axes.xaxis.set_minor_formatter(NullFormatter())
    figure.legend(loc="outside lower left", ncols=5)
    return figure


def draw(
    logs: Mapping[str, pd.Series], printed: pd.DataFrame, results: Results, lags: int
) -> Iterator[tuple[str, Figure]]:
    levels = {country.title(): logs[series] for country, series in results.primary.items()}
    changes = {name: y.diff().dropna() for name, y in levels.items()}
    both = {name: y.diff(PERIOD).dropna() for name, y in changes.items()}
    for name, series, title in (
        ("figure1", levels, "Logarithms of industrial production"),
        ("figure2", changes, "First differences"),
        ("figure3", both, "First and seasonal differences"),
    ):
        yield name, series_figure(series, title, PERIOD, lags)
    title = "Orders not rejected at 5%"
    yield (
        "figure4",
        _regions(results, printed, f"{title} by equation 7", {"equation7": "equation 7"}),
    )
    sound = {"intercept": "intercept", "dummies": "monthly means"}
    yield "intercept", _regions(results, printed, f"{title} with deterministic terms", sound)
    yield "readings", _readings(results)
