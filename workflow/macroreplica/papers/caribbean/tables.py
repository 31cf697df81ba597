"""Between the paper's cells and matrices."""

import math
from functools import cache

import numpy as np

from macroreplica.ledger.printed import Cell, Published
from macroreplica.methods.aoki.tables import state_names
from macroreplica.methods.arrays import Array
from macroreplica.papers.caribbean.layout import EXAMPLES

SYMMETRIC = ("Pi", "Delta_e", "Delta_0")  # the paper prints their lower triangles
MATRICES = ("A", "G", "C", *SYMMETRIC)


@cache
def positions(example: str, matrix: str) -> dict[Cell, tuple[int, int]]:
    """The printed cells of a matrix, with their places in it."""
    shape = EXAMPLES[example]
    states, series = state_names(shape.states), list(shape.series)
    rows = states if matrix in ("A", "G", "Pi") else series
    columns = states if matrix in ("A", "C", "Pi") else series
    return {
        Cell(shape.table, f"{matrix}_{row}", column): (i, j)
        for i, row in enumerate(rows)
        for j, column in enumerate(columns)
        if j <= i or matrix not in SYMMETRIC
    }


def cells(example: str, *matrices: str) -> list[Cell]:
    return [cell for matrix in matrices for cell in positions(example, matrix)]


def as_cells(example: str, **matrices: Array) -> dict[Cell, float]:
    return {
        cell: values[at]
        for name, values in matrices.items()
        for cell, at in positions(example, name).items()
    }


def printed_matrix(published: Published, example: str, matrix: str) -> Array:
    """A matrix as printed, with NaN where it is illegible."""
    places = positions(example, matrix)
    values = np.empty(np.max(list(places.values()), axis=0) + 1)
    for cell, (i, j) in places.items():
        values[i, j] = published[cell].value if published[cell].legible else math.nan
        if matrix in SYMMETRIC:
            values[j, i] = values[i, j]
    return values


def state_signs(C: Array, printed: Array) -> Array:
    """The sign of each state that points its column of C the way of the printed one.

    A singular value decomposition leaves these signs free, and no forecast depends on them.
    """
    signs, n = np.ones(C.shape[1]), min(C.shape[1], printed.shape[1])
    signs[:n] = np.where(np.sum(C[:, :n] * printed[:, :n], axis=0) < 0, -1, 1)
    return signs
