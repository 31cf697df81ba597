"""The paper's model, under either reading, and its printed hyperparameters."""

import numpy as np
import pandas as pd

from macroreplica.ledger.printed import Cell, Printed, Published
from macroreplica.methods.structural.model import StructuralModel, Variation
from macroreplica.methods.structural.parameters import Hyperparameters, Intervention
from macroreplica.methods.structural.results import StructuralResults
from macroreplica.papers.argentina.layout import SERIES
from macroreplica.papers.results import AS_PRINTED, AS_RUN
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike

# The ledger's row for each hyperparameter.
HYPERPARAMETERS = {
    "irregular": "irregular_variance",
    "slope": "slope_variance",
    "cycle": "cycle_variance",
    "damping": "damping",
    "frequency": "frequency",
}


def read_logs(path: PathLike, sample: list[int]) -> pd.DataFrame:
    """The logarithms of a prepared file's series over the sample."""
    return np.log(pd.read_csv(path, index_col="year").loc[sample[0] : sample[1]])


def interventions(series: str, reading: str = AS_RUN) -> list[Intervention]:
    """z1, z2, ... A staircase that is already 1 in its year is a slope pulse a year earlier."""
    lead = int(reading == AS_PRINTED)
    outliers = [Intervention("outlier", year) for year in SERIES[series].outliers]
    return outliers + [Intervention("slope", year - lead) for year in SERIES[series].breaks]


def build(
    y: pd.Series,
    events: list[Intervention],
    level: Variation = "fixed",
    regressors: pd.DataFrame | None = None,
) -> StructuralModel:
    """Equations 1 to 3. The paper fixes the level."""
    try:
        return StructuralModel(
            y, level=level, cycle=True, interventions=events, regressors=regressors
        )
    except InputError as error:
        raise InputError(f"argentina, {y.name}, {y.index[0]}-{y.index[-1]}: {error}") from None


def prediction_variance(results: StructuralResults, reading: str) -> float:
    n, coefficients = int(results.model.observed.sum()), len(results.model.names)
    return results.prediction_variance() * (1 if reading == AS_PRINTED else (n - coefficients) / n)


def printed_inputs(published: Published, series: str) -> list[Printed]:
    """Equations 11 and 12, or 18 and 19, in the order of ``hyperparameters``."""
    return [published[Cell("text", row, series)] for row in HYPERPARAMETERS.values()]


def hyperparameters(*values: float) -> Hyperparameters:
    return Hyperparameters(**dict(zip(HYPERPARAMETERS, values, strict=True)))


def printed_hyperparameters(published: Published, series: str) -> Hyperparameters:
    return hyperparameters(*(number.value for number in printed_inputs(published, series)))
