"""Cointegration, stability tests and an error correction model, on any set of series."""

from collections.abc import Sequence
from functools import partial
from numbers import Real
from typing import TYPE_CHECKING, Literal

import numpy as np
import pandas as pd

from macroreplica.analyses import options as check
from macroreplica.analyses.ecm import text as ecm_text
from macroreplica.analyses.result import Analysis, Caption
from macroreplica.methods import seeds
from macroreplica.methods.calendar import dated, regular
from macroreplica.methods.ecm import forecasting, syntax, terms
from macroreplica.methods.ecm.model import (
    Equation,
    Specification,
    fit_long_run,
    fit_short_run,
)
from macroreplica.methods.ecm.tables import Options, Tables, unit_root_row
from macroreplica.methods.ecm.unit_roots import adf, segmented_adf
from macroreplica.runtime.errors import InputError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FIGURES = {  # the table that each is drawn from, and its caption
    "long_run": ("fitted", Caption("The long-run fit")),
    "f_sequences": ("sequences", Caption("Wald statistics", "A peak above a line is a break.")),
    "coefficient_paths": ("paths", Caption("Random-walk coefficients", "Smoothed estimates.")),
    "ex_post": ("forecasts", Caption(*ecm_text.CAPTIONS["forecasts"])),
}
MAIN = ("unit_roots", "cointegration", "coefficients", "statistics", "stability", "accuracy")


def ecm(
    data: pd.DataFrame,
    *,
    dependent: str | None = None,
    long_run: Sequence[str] | None = None,
    short_run: Sequence[str] | None = None,
    holdout: int = 2,
    rolling: bool = False,
    lags: int = 1,
    trend_breaks: Sequence[str | int] = (),
    trim: float = 0.15,
    draws: int = 999,
    identity: Literal["absolute", "relative"] = "absolute",
    seed: int = 1,
) -> Analysis:
    """Test for unit roots, cointegration and breaks; fit and forecast with fixed and varying
    coefficients. docs/ecm.md has the formulas.

    ``dependent`` defaults to the first column, ``long_run`` to the others, and ``short_run`` to
    their differences. A term is a column, ``log(x)``, ``d(x)``, ``lag(x)``, a dummy such as
    ``in(1984..)``, or a product such as ``in(1981..1985)*x``. The last ``holdout`` periods are left
    out of every estimate and forecast; with ``rolling``, each from a model refitted up to the
    period before. ``lags`` serves the unit root and cointegration tests, and ``trend_breaks`` adds
    unit root tests about a segmented trend. ``identity`` reads Q = I literally, or relative to
    the error variance.
    """
    check.whole(0, holdout=holdout, lags=lags)
    check.whole(99, draws=draws)
    check.one_of(("absolute", "relative"), identity=identity)
    if not isinstance(trim, Real) or not 0.01 <= trim <= 0.45:
        raise InputError(f"trim must be from 0.01 to 0.45, not {trim!r}")
    data = dated(regular(data))
    if data.shape[1] < 2:
        raise InputError("an error correction model needs a DataFrame of at least two series")
    model = _specification(data, dependent, long_run, short_run)
    every_term = dict.fromkeys([model.dependent, *model.long_run, *model.short_run])
    used = terms.design(list(every_term), data).dropna()
    if len(used) <= holdout:
        raise InputError(f"{len(used)} periods have every term, and holdout is {holdout}")
    last = used.index[-1] - holdout
    long = fit_long_run(data, model, last)
    short = fit_short_run(data, model, long, last)

    found = Tables(Options(lags, trim, draws, identity, seed, ("ecm",)))
    roots = _unit_roots(long, _listed(trend_breaks), found)
    found.add_long_run(long)
    found.add_short_run(short)
    found.add_varying(short, 0 if rolling else holdout)
    if rolling and holdout:
        periods = pd.period_range(last + 1, periods=holdout)
        found.add_forecasts(forecasting.rolling(data, model, periods, identity))
    frames = {name: f for name, f in ({"unit_roots": roots} | found.frames()).items() if len(f)}
    figures = [name for name, (table, _) in FIGURES.items() if table in frames]
    return Analysis(
        title=f"Error correction model of {model.dependent}, {long.sample[0]} to {last}",
        findings=ecm_text.findings(long, short, frames),
        tables={name: frame.set_index(frame.columns[0]) for name, frame in frames.items()},
        figures={name: partial(_draw, name, frames, model.dependent) for name in figures},
        captions={name: Caption(*ecm_text.CAPTIONS[name]) for name in frames}
        | {name: FIGURES[name][1] for name in figures},
        main=tuple(name for name in MAIN if name in frames),
        warnings=ecm_text.warnings(long, short, found.notes),
    )


def _listed(items: Sequence[str | int]) -> tuple[str, ...]:
    return (str(items),) if isinstance(items, str | int) else tuple(map(str, items))


def _specification(
    data: pd.DataFrame,
    dependent: str | None,
    long_run: Sequence[str] | None,
    short_run: Sequence[str] | None,
) -> Specification:
    dependent = str(data.columns[0] if dependent is None else dependent)
    if long_run is None:
        long_run = [name for name in data if name not in (dependent, *syntax.variables(dependent))]
    if short_run is None:
        short_run = [
            f"d({t})" for t in _listed(long_run) if "*" not in t and not syntax.has_dummy(t)
        ]
    return Specification(dependent, _listed(long_run), _listed(short_run))


def _unit_roots(long: Equation, breaks: tuple[str, ...], found: Tables) -> pd.DataFrame:
    sample, options, rows = long.sample, found.options, []
    starts = sorted(terms.period(label, sample) for label in breaks)
    if starts and (starts[0] <= sample[0] or starts[-1] > sample[-1]):
        raise InputError(f"trend_breaks must lie inside the sample, {sample[0]} to {sample[-1]}")
    for name, column in pd.concat([long.y, long.x[long.ordinary[1:]]], axis=1).items():
        x = column[sample].to_numpy()
        cases = [("level", "c", x), ("level", "ct", x), ("difference", "n", np.diff(x))]
        for form, trend, values in [*cases, ("difference", "c", np.diff(x))]:
            with found.attempt(f"unit root of {name}"):
                rows.append((name, form, trend, adf(values, trend, options.lags)))
        if starts:
            rng = seeds.generator(options.seed, "ecm", "segmented")
            positions = [sample.get_loc(start) for start in starts]
            test = segmented_adf(x, positions, options.lags, options.draws, rng)
            rows.append((name, "level", "segmented", test))
    return pd.DataFrame(
        {"series": name, "form": form, "trend": trend, **unit_root_row(test, sample)}
        for name, form, trend, test in rows
    )


def _draw(name: str, tables: dict[str, pd.DataFrame], dependent: str) -> "Figure":
    from macroreplica.analyses.ecm.figures import analysis_figure  # imports Matplotlib

    return analysis_figure(name, tables, dependent)
