"""One look for all figures, in Okabe and Ito's colours, which survive colour blindness."""

import math
from pathlib import Path
from typing import Any

import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from macroreplica.runtime.files import PathLike

INK, BLUE, ORANGE, GREY = "#222222", "#0072B2", "#D55E00", "#777777"
COLOURS = (BLUE, ORANGE, "#009E73", "#CC79A7", "#E69F00", "#56B4E9", INK)

_SETTINGS = {
    "font.size": 9,
    "axes.titlesize": 9.5,
    "axes.titlelocation": "left",
    "axes.titley": 1.0,  # finding a place for each title is a quarter of the cost of drawing
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "lines.linewidth": 1.1,
    "legend.frameon": False,
    "legend.fontsize": 8,
    "text.parse_math": False,
}


def panels(title: str, rows: int = 2, columns: int = 2) -> tuple[Figure, list[Axes]]:
    mpl.rcParams.update(_SETTINGS)  # type: ignore[arg-type]
    figure = Figure(figsize=(9, 0.3 + 2.8 * rows), layout="constrained")
    figure.suptitle(title, x=0.005, ha="left", fontsize=10.5, fontweight="bold")
    return figure, list(figure.subplots(rows, columns, squeeze=False).flat)


def some_panels(title: str, count: int, columns: int) -> tuple[Figure, list[Axes]]:
    """``count`` panels, in as many rows as they need."""
    figure, axes = panels(title, math.ceil(count / columns), columns)
    for spare in axes[count:]:
        spare.remove()
    return figure, axes[:count]


def whole_years(axes: Axes, bins: int = 6) -> None:
    axes.xaxis.set_major_locator(
        MaxNLocator(bins, integer=True, steps=[1, 2, 5, 10], min_n_ticks=1)
    )


def with_legend(figure: Figure) -> Figure:
    """One legend, below the panels, of everything drawn in any of them."""
    entries: dict[str, Any] = {}
    for ax in figure.axes:
        handles, labels = ax.get_legend_handles_labels()
        entries |= zip(labels, handles, strict=True)
    if entries:
        figure.legend(entries.values(), entries, loc="outside lower center", ncols=len(entries))
    return figure


def save(figure: Figure, path: PathLike) -> None:
    """Write the PNG at ``path`` and a PDF beside it, the same bytes on every run."""
    figure.set_dpi(120)
    FigureCanvasAgg(figure)  # the layout and the PNG then share their measurements of the text
    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        if not axis.get_label_text():  # placing even an empty label would measure every tick
            axis.set_label_coords(0.5, 0.5)
    if engine := figure.get_layout_engine():  # once for both files; savefig would draw to do it
        engine.execute(figure)
        figure.set_layout_engine(None)
    figure.savefig(path, dpi=120, metadata={"Software": None})
    figure.savefig(Path(path).with_suffix(".pdf"), metadata={"CreationDate": None})
