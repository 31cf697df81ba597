"""The paper's Figures 1-8, and two of ours."""

from collections.abc import Iterator
from statistics import NormalDist
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from macroreplica.analyses.structural import figures as structural
from macroreplica.papers.argentina.layout import HOME, NAME, PRINTED, figure_names
from macroreplica.papers.results import AS_RUN, Dataset
from macroreplica.papers.wording import Wording
from macroreplica.report.style import BLUE, GREY, INK, ORANGE, panels, save
from macroreplica.runtime.files import read_table

say = Wording(NAME)


def paper_figures(dataset: Dataset, settings: dict[str, Any]) -> Iterator[tuple[str, Figure]]:
    size, how = settings["size"], say["phrases.readings"][dataset.reading]
    for series, table in dataset.table("components", "year").groupby("series"):
        name = say(f"columns.{series}").lower()
        title = say(
            "phrases.titles.refit", series=name, source=say.name(dataset.under("")), how=how
        )
        figures = (
            structural.components_figure(table, title),
            structural.residuals_figure(table, title, size, settings["lags"]),
            structural.auxiliary_figure(table, title, size),
            structural.prediction_figure(table, title, size, settings["horizon"]),
        )
        yield from zip(figure_names([series]), figures, strict=True)


def _period_axis(axes: Axes, settings: dict[str, Any]) -> None:
    grid = settings["profile"]
    ticks = [
        tick
        for tick in (2, 3, 5, 7, 10, 20, 40, 100)
        if grid["shortest"] <= tick <= grid["longest"]
    ]
    axes.axvspan(*settings["term_window"], color=GREY, alpha=0.15, linewidth=0)
    axes.set(xscale="log", xlabel="period, years")
    axes.set_xticks(ticks, [str(tick) for tick in ticks])
    axes.minorticks_off()


def period_figure(
    profiles: pd.DataFrame,
    period: pd.DataFrame,
    draws: pd.DataFrame,
    source: str,
    settings: dict[str, Any],
) -> Figure:
    """The profile likelihood and the bootstrap periods, one row per series."""
    figure, axes = panels(say("phrases.titles.period", source=source), period.shape[1])
    grid, size = settings["profile"], settings["size"]
    bins = np.geomspace(grid["shortest"], grid["longest"], 41)
    for series, left, right in zip(period, axes[::2], axes[1::2], strict=True):
        profile, title = profiles[profiles.series == series], say(f"columns.{series}")
        summary = period[series]
        left.plot(profile.period, -profile.fall, color=BLUE)
        left.plot(
            summary.printed_period,
            -summary.profile_fall_at_printed_period,
            "o",
            color=INK,
            label="printed period",
        )
        left.axhline(
            -(NormalDist().inv_cdf(1 - size / 2) ** 2) / 2,
            color=ORANGE,
            linestyle="--",
            label=f"rejected below, at {100 * size:g}%",
        )
        left.set(
            title=say("phrases.titles.profile", series=title), ylabel="log points from the maximum"
        )
        for fit, colour, fill, label in (
            (PRINTED, ORANGE, False, "the printed model"),
            (AS_RUN, BLUE, True, "our refit"),
        ):
            periods = draws.period[(draws.series == series) & (draws.simulated_from == fit)]
            counts = np.histogram(periods.clip(bins[0], bins[-1]), bins)[0]
            right.stairs(
                100 * counts / len(periods),
                bins,
                color=colour,
                fill=fill,
                zorder=1 if fill else 2,
                alpha=0.55 if fill else 1,
                linewidth=1.3,
                label=f"simulated from {label}",
            )
        right.set(title=say("phrases.titles.draws", series=title), ylabel="% of series")
        for panel in (left, right):
            _period_axis(panel, settings)
        left.legend(loc="lower right")
        right.legend(loc="upper right")
    return figure


def ex_ante_figure(forecasts: pd.DataFrame, source: str, settings: dict[str, Any]) -> Figure:
    horizon = settings["horizon"]
    title = say("phrases.titles.ex_ante", source=source, horizon=horizon)
    figure, axes = panels(title, 1, forecasts.series.nunique())
    tables = forecasts.set_index("year").groupby("series", sort=False)
    for (series, table), panel in zip(tables, axes, strict=True):
        last = table.iloc[-horizon:]
        panel.plot(table.observed.iloc[-3 * horizon :], color=INK, label="series")
        label = f"forecast made in {last.index[0] - 1}"
        structural.predictions(
            panel, last.extrapolated_prediction, last.extrapolated_variance, settings["size"], label
        )
        panel.set(title=say(f"columns.{series}"), ylabel="logarithm")
        panel.legend(loc="lower left")
    return figure


def run(job: Any) -> None:
    """Draw the paper's figures from one refit."""
    stem, _, reading = job.wildcards.dataset.partition("-")
    dataset = Dataset(NAME, stem, reading)
    for name, figure in paper_figures(dataset, job.params.settings):
        save(figure, dataset.figure(name))


def ours(job: Any) -> None:
    """Draw the evidence on the cycle's period, and the true forecast."""
    stem, settings = job.wildcards.source, job.params.settings
    source, draws = HOME / stem, pd.concat(map(read_table, job.input.draws))
    profiles, period = source.table("profile"), source.table("period", "quantity")
    name = say.name(Dataset(NAME, stem))
    save(period_figure(profiles, period, draws, name, settings), source.figure("period"))
    save(ex_ante_figure(source.table("ex_ante"), name, settings), source.figure("ex_ante"))
