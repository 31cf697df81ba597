"""The equations that tie each table's numbers together."""

from collections.abc import Collection
from functools import cached_property
from typing import Any

import numpy as np

from macroreplica.ledger.printed import Cell, Published
from macroreplica.methods.aoki.hankel import realize
from macroreplica.methods.aoki.model import powers
from macroreplica.methods.aoki.riccati import CovarianceModel, Inadmissible, by_schur
from macroreplica.methods.arrays import Array
from macroreplica.papers.caribbean import fit_slips as slips
from macroreplica.papers.caribbean.implied_reconstruction import Reconstruction
from macroreplica.papers.caribbean.layout import EXAMPLES
from macroreplica.papers.caribbean.tables import (
    MATRICES,
    as_cells,
    cells,
    printed_matrix,
    state_signs,
)
from macroreplica.papers.results import AS_PRINTED

SIGMAS = [Cell("text", f"sigma{i + 1}", "tourism") for i in range(EXAMPLES["tourism"].lags)]


def scalar_model(A: Array, C: Array, variance: Array, sign: float) -> CovarianceModel:
    """Appendix 1: for one series Omega = S C' and A = S A' S, with S a diagonal of signs.

    A's first row and column give S, but for the ``sign`` of its first entry.
    """
    signs = np.where(A[0] * A[:, 0] < 0, -sign, sign)
    return CovarianceModel(A, (signs * C).T, C, variance)


def quantities(example: str, model: CovarianceModel, Pi: Array) -> dict[Any, float]:
    """A table's cells as the program ran; (cell, as-printed) is by equations 5 and 22."""
    W = slips.work_array(model, Pi)
    right = as_cells(example, G=model.gain(Pi), Delta_e=model.innovation_covariance(Pi))
    return {
        **as_cells(example, A=model.A, C=model.C, Delta_0=model.Delta0, Pi=Pi),
        **as_cells(example, G=model.gain(W), Delta_e=model.innovation_covariance(W)),
        **{(cell, AS_PRINTED): value for cell, value in right.items()},
    }


class Systems:
    """The reconstructions of one set of printed numbers, for some of the examples."""

    def __init__(self, published: Published, examples: Collection[str] = tuple(EXAMPLES)) -> None:
        self.published, self.examples = published, examples

    def matrices(self, example: str, *names: str) -> list[Array]:
        return [printed_matrix(self.published, example, name) for name in names]

    def _printed(self, listed: list[Cell]) -> dict[Cell, Any]:
        return {cell: self.published[cell] for cell in listed}

    @cached_property
    def sign(self) -> float:
        """The paper leaves one sign of Table 1's Omega open. It gets the one nearer to its Pi."""
        A, C, variance, Pi = self.matrices("tourism", "A", "C", "Delta_0", "Pi")

        def distance(sign: float) -> float:
            try:
                return np.linalg.norm(by_schur(scalar_model(A, C, variance, sign)) - Pi).item()
            except Inadmissible:
                return np.inf

        return min((1.0, -1.0), key=distance)

    @property
    def tourism(self) -> CovarianceModel:
        A, C, variance = self.matrices("tourism", "A", "C", "Delta_0")
        return scalar_model(A, C, variance, self.sign)

    def tourism_riccati(self, *inputs: str) -> Reconstruction:
        """Table 1 from some of its matrices, through A, C and the variance."""
        A, _, C, variance = self.tourism

        def formulas(x: Array) -> dict[Any, float]:
            given = x[: A.size].reshape(A.shape), x[None, A.size : -1], x[None, -1:]
            model = scalar_model(*given, self.sign)
            return quantities("tourism", model, by_schur(model))

        start = np.concatenate([A, C, variance], axis=None)
        return Reconstruction(formulas, start, self._printed(cells("tourism", *inputs)))

    def tourism_hankel(self) -> Reconstruction:
        """Table 1's A and C and the five singular values, through ten autocovariances."""
        (A, Omega, C, _), lags = self.tourism, len(SIGMAS)

        def formulas(x: Array) -> dict[Any, float]:
            found = realize(x[:, None, None], lags, lags, len(A))
            signs = state_signs(found.C, C)
            values = as_cells("tourism", A=found.A * np.outer(signs, signs), C=found.C * signs)
            return values | dict(zip(SIGMAS, found.singular_values, strict=True))

        # The two small singular values are eigenvalues of either sign, so the fit has several
        # local optima. From the three-state model's own autocovariances, the search hops to a
        # better one until the cells hold together or the nudges run out.
        printed = self._printed(cells("tourism", "A", "C") + SIGMAS)
        best = Reconstruction(formulas, (powers(C, A, 2 * lags) @ Omega).ravel(), printed)
        for nudge in (sign * axis for axis in np.eye(2 * lags)[::-1] for sign in (1, -1)):
            if best.misfit() <= 1:
                break
            other = Reconstruction(formulas, best.unknowns + nudge, printed)
            best = min(best, other, key=Reconstruction.misfit)
        return best

    def _vector_start(self, example: str) -> CovarianceModel:
        """Delta0 - Delta_e = C W C' gives W, and then the rest of Delta0, and Omega."""
        A, G, C, Delta_e, Delta0 = self.matrices(example, "A", "G", "C", "Delta_e", "Delta_0")
        known = np.tril(~np.isnan(Delta0))
        W = np.linalg.lstsq(np.kron(C, C)[known.ravel()], (Delta0 - Delta_e)[known])[0]
        W = W.reshape(A.shape)
        lower = np.tril(Delta_e + C @ W @ C.T)
        Delta0 = lower + np.tril(lower, -1).T
        return CovarianceModel(A, G @ (Delta0 - C @ W @ C.T) + A @ W @ C.T, C, Delta0)

    @cached_property
    def vectors(self) -> dict[str, "VectorSystem"]:
        return {
            name: VectorSystem(
                name, self._vector_start(name), self._printed(cells(name, *MATRICES))
            )
            for name in self.examples
            if name != "tourism"
        }


class VectorSystem:
    """Table 2 or 3 as the program ran, through A, Omega, C and Delta0.

    If the cells do not hold together, the one whose absence helps most is the ``suspect``, and
    is an input to no check. The slips are taken as shown only if the rest then ``holds``.
    """

    def __init__(self, example: str, start: CovarianceModel, printed: dict[Cell, Any]) -> None:
        self.example, self.start, self.printed = example, start, printed
        self.lower = np.tril_indices(len(start.C))
        first = np.concatenate([*start[:3], start.Delta0[self.lower]], axis=None)
        self.fit = Reconstruction(self._formulas, first, printed)
        self.suspect = None
        if self.fit.misfit() > 1:
            self.suspect = min(self.fit.printed, key=self.fit.misfit)
            rest = {cell: number for cell, number in printed.items() if cell != self.suspect}
            self.fit = Reconstruction(self._formulas, self.fit.unknowns, rest)
        self.holds = self.fit.misfit() <= 1

    def _unpack(self, x: Array) -> CovarianceModel:
        shaped = self.start[:3]
        *parts, triangle = np.split(x, np.cumsum([matrix.size for matrix in shaped]))
        A, Omega, C = (part.reshape(m.shape) for part, m in zip(parts, shaped, strict=True))
        Delta0 = np.empty_like(self.start.Delta0)
        Delta0[self.lower] = Delta0.T[self.lower] = triangle
        return CovarianceModel(A, Omega, C, Delta0)

    def _formulas(self, x: Array) -> dict[Any, float]:
        model = self._unpack(x)
        solve = slips.second_iterate if self.example == "trinidad" else slips.state_covariance
        return quantities(self.example, model, solve(model))

    @property
    def model(self) -> CovarianceModel:
        return self._unpack(self.fit.unknowns)
