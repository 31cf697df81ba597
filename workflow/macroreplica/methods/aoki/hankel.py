"""From autocovariances to a balanced realization (Aoki 1987; Maurin 1996, equations 9-19)."""

from typing import NamedTuple

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.runtime.errors import InputError

NEGLIGIBLE = 1e-12  # a singular value below this share of the first is rounding error


class Realization(NamedTuple):
    """Matrices with ``C A^(k-1) Omega`` near the k-th term of a sequence."""

    A: Array
    Omega: Array
    C: Array
    singular_values: Array
    controllability: Array  # Sigma^(1/2) V', whose first block is Omega


def autocovariances(y: Array, last: int, divisor: str = "n") -> Array:
    """Delta[k] = sum of y[t+k] y[t]' over n or n - k, for k = 0 to ``last``. Nothing is centred."""
    n = len(y)
    return np.array(
        [y[k:].T @ y[: n - k] / (n if divisor == "n" else n - k) for k in range(last + 1)]
    )


def block_hankel(terms: Array, rows: int, columns: int) -> Array:
    """The matrix whose block (i, j) is ``terms[i + j]``."""
    blocks = terms[np.add.outer(np.arange(rows), np.arange(columns))]
    return blocks.transpose(0, 2, 1, 3).reshape(rows * terms.shape[1], -1)


def choose_order(singular_values: Array, share: float) -> int:
    """The fewest singular values that make up ``share`` of their sum."""
    cumulated = np.cumsum(singular_values)
    return int(np.searchsorted(cumulated, share * cumulated[-1])) + 1


def realize(
    terms: Array, rows: int, columns: int, states: int | None = None, share: float = 0.9
) -> Realization:
    """Realize the sequence Delta[1], ..., Delta[rows + columns].

    With H = U Sigma V' cut to ``states`` values and H+ the Hankel matrix one term later,
    A = Sigma^(-1/2) U' H+ V Sigma^(-1/2); C is the first block of U Sigma^(1/2), and Omega that
    of Sigma^(1/2) V'. The sign of each state is fixed so that the largest entry of its column
    of U is positive.
    """
    U, values, Vt = np.linalg.svd(block_hankel(terms, rows, columns), full_matrices=False)
    rank = int(np.sum(values > NEGLIGIBLE * values[0]))
    n = states or min(choose_order(values, share), rank)
    if not rank:
        raise InputError("the Hankel matrix is zero: there is no autocorrelation to model")
    if n > rank:
        raise InputError(
            f"states is {n}, but the Hankel matrix has rank {rank}; ask for fewer states or more "
            "lags, or standardize series of very different sizes"
        )
    signs = np.sign(U[np.abs(U[:, :n]).argmax(axis=0), np.arange(n)])
    U, Vt, root = U[:, :n] * signs, Vt[:n] * signs[:, None], np.sqrt(values[:n])
    A = U.T @ block_hankel(terms[1:], rows, columns) @ Vt.T / np.outer(root, root)
    controllability, q = root[:, None] * Vt, terms.shape[1]
    return Realization(A, controllability[:, :q], U[:q] * root, values, controllability)
