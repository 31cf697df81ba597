"""The paper's eight figures, and ours."""

from collections.abc import Iterator

from matplotlib.figure import Figure

from macroreplica.analyses.aoki.figures import comparison_figure, fit_figure, singular_value_figure
from macroreplica.papers.caribbean.layout import AS_RUN
from macroreplica.papers.caribbean.results import Refit

UNITS = {
    "wdiarrivals": ["thousands a year"],
    "cbbarrivals": ["thousands a month"],
    "wdimoney": ["broad money, BDS$ million", "manufacturing, real BDS$ million"],
    "cbbmoney": ["narrow money, as published", "index, 1994 base"],
    "wdi2016": ["TT$ billion, 1987 prices"] * 5,
    "wdi2013": ["TT$ billion, 1987 prices"] * 5,
}


def dataset_figures(refit: Refit) -> Iterator[tuple[str, Figure]]:
    """Each figure of one data set, with its file."""
    dataset, size = refit.dataset, refit.settings["size"]
    files, titles = dataset.figures(), dataset.shape.series
    fitted, ahead = refit.table("fitted"), refit.table("forecasts")
    marks = [dataset.name, "not comparable" * bool(refit.incomparable)]
    where = "; ".join(filter(None, [*marks, "gain from the remedy" * bool(refit.failure)]))
    for i, (name, title) in enumerate(titles.items()):
        heading = f"Figure {dataset.shape.first_figure + i}. {title} ({where})"
        units = "" if dataset.is_users else UNITS[dataset.name][i]
        yield files[name], fit_figure(fitted[fitted.series == name], ahead, heading, size, units)
    comparison = refit.table("comparison").rename(index=titles)
    heading = f"{dataset.shape.title}: out-of-sample accuracy ({dataset.name})"
    yield files["accuracy"], comparison_figure(comparison, heading, size)
    if AS_RUN in files:
        fifth = refit.table("fitted", as_run=True).query("series == 'exports'")
        heading = f"Figure 8 as run. Centred imports less the mean of exports ({dataset.name})"
        units = "" if dataset.is_users else UNITS[dataset.name][-1]
        yield files[AS_RUN], fit_figure(fifth, None, heading, size, units)


def singular_values(primary: list[Refit]) -> Figure:
    panels = {
        f"Table {refit.dataset.shape.table[-1]} ({refit.dataset.name})": refit.table(
            "singular_values"
        )
        for refit in primary
    }
    return singular_value_figure(panels, "Singular values of the Hankel matrices")
