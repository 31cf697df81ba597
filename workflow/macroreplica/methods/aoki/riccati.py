"""The Riccati equation of a covariance model (Maurin 1996, equations 21 and 22).

    Pi = A Pi A' + (Omega - A Pi C') (Delta0 - C Pi C')^-1 (Omega - A Pi C')'

A solution is admissible if A is stable and the innovation covariance Delta0 - C Pi C' is
positive definite. One exists only if the model's spectral density is positive at every
frequency, which cutting a sample Hankel matrix to a few states does not ensure.
"""

from typing import NamedTuple

import numpy as np
from scipy.linalg import solve_discrete_are

from macroreplica.methods.arrays import Array
from macroreplica.runtime.errors import InputError

MOST_STEPS = 20_000


class Inadmissible(InputError):
    """The Riccati equation has no admissible solution. The message says how that showed."""


def spectral_radius(matrix: Array) -> float:
    return float(np.abs(np.linalg.eigvals(matrix)).max())


def is_positive_definite(matrix: Array) -> bool:
    try:
        return bool(np.isfinite(np.linalg.cholesky(matrix)).all())
    except np.linalg.LinAlgError:
        return False


class CovarianceModel(NamedTuple):
    """Autocovariances Delta0 at lag 0 and C A^(k-1) Omega at lag k."""

    A: Array
    Omega: Array
    C: Array
    Delta0: Array

    def innovation_covariance(self, Pi: Array) -> Array:
        return self.Delta0 - self.C @ Pi @ self.C.T

    def cross_covariance(self, Pi: Array) -> Array:
        """Of the next state with the innovation: Omega - A Pi C'."""
        return self.Omega - self.A @ Pi @ self.C.T

    def gain(self, Pi: Array) -> Array:
        return np.linalg.solve(self.innovation_covariance(Pi).T, self.cross_covariance(Pi).T).T

    def step(self, Pi: Array) -> Array:
        """The right-hand side of the equation."""
        following = self.A @ Pi @ self.A.T + self.gain(Pi) @ self.cross_covariance(Pi).T
        return (following + following.T) / 2

    def rescaled(self) -> "CovarianceModel":
        """The same model for series of unit variance. Its Pi is the same."""
        scale = np.sqrt(np.diag(self.Delta0))
        correlations = self.Delta0 / np.outer(scale, scale)
        return CovarianceModel(self.A, self.Omega / scale, self.C / scale[:, None], correlations)

    def lowest_spectrum(self, points: int = 1025) -> float:
        """The least eigenvalue of the spectral density on a grid; white noise would give 1.

        The density is Delta0 + R + R*, with R = C (zI - A)^-1 Omega, for series of unit variance.
        """
        A, Omega, C, Delta0 = self.rescaled()
        z = np.exp(1j * np.linspace(0, np.pi, points))[:, None, None]
        R = C @ np.linalg.solve(z * np.eye(len(A)) - A, Omega[None])
        return float(np.linalg.eigvalsh(Delta0 + R + R.conj().transpose(0, 2, 1)).min())


def _require_stable(A: Array) -> None:
    if (radius := spectral_radius(A)) >= 1:
        raise Inadmissible(f"A has a root of modulus {radius:.4g}, so the state has no variance")


def by_iteration(model: CovarianceModel) -> Array:
    """Repeat the equation from Pi = 0. The iterates rise to the least solution, if there is one."""
    _require_stable(model.A)
    model, Pi = model.rescaled(), np.zeros_like(model.A)
    for count in range(1, MOST_STEPS + 1):
        previous, Pi = Pi, model.step(Pi)
        if not is_positive_definite(model.innovation_covariance(Pi)):
            raise Inadmissible(
                f"the innovation covariance stops being positive definite at iteration {count}"
            )
        if np.abs(Pi - previous).max() <= 1e-13 * np.abs(Pi).max():
            return Pi
    raise Inadmissible(f"the iteration has not converged in {MOST_STEPS} steps")


def by_schur(model: CovarianceModel) -> Array:
    """Take Pi from the stable subspace of the ordered Schur form of the symplectic pencil.

    This is SciPy's equation for -Pi. Where no solution exists SciPy may still return a matrix,
    so the result is checked.
    """
    _require_stable(model.A)
    model = model.rescaled()
    A, Omega, C, Delta0 = model
    try:
        Pi = -solve_discrete_are(A.T, C.T, np.zeros_like(A), Delta0, s=Omega)
    except ValueError:  # LinAlgError is one
        raise Inadmissible("the Schur form has no stable subspace that gives a solution") from None
    if not is_positive_definite(model.innovation_covariance(Pi)):
        raise Inadmissible("the Schur form gives an innovation covariance that is not positive")
    if np.abs(model.step(Pi) - Pi).max() > 1e-7 * np.abs(Pi).max():
        raise Inadmissible("the matrix from the Schur form does not solve the equation")
    return Pi


SOLVERS = {"schur": by_schur, "iteration": by_iteration}
