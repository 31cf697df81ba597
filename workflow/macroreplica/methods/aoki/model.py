"""The innovation form, and what follows from it.

    x[t+1] = A x[t] + G e[t],    y[t] = C x[t] + e[t],    Var e[t] = Delta_e

Its gain is constant and its state known from past data, so it needs no Kalman recursion.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import solve_discrete_lyapunov

from macroreplica.methods.aoki.riccati import spectral_radius
from macroreplica.methods.arrays import Array


def _vanished(power: Array) -> bool:
    return bool(np.abs(power).max() < 1e-40)


def powers(C: Array, A: Array, count: int) -> Array:
    """C, C A, ..., C A^(count-1), stacked on a first axis."""
    terms, done, power = np.zeros((max(count, 1) * len(C), len(A))), len(C), A
    terms[:done] = C
    while done < len(terms) and not _vanished(power):  # each round doubles the terms
        more = min(done, len(terms) - done)
        terms[done : done + more] = terms[:more] @ power
        done, power = done + more, power @ power
    return terms.reshape(-1, *C.shape)[:count]


@dataclass(frozen=True)
class InnovationModel:
    A: Array
    G: Array
    C: Array
    Delta_e: Array

    @property
    def F(self) -> Array:
        """The state's transition when it is driven by y: x[t+1] = F x[t] + G y[t]."""
        return self.A - self.G @ self.C

    def state_covariance(self) -> Array | None:
        """Pi = A Pi A' + G Delta_e G', or None if A is not stable."""
        if spectral_radius(self.A) >= 1:
            return None
        return solve_discrete_lyapunov(self.A, self.G @ self.Delta_e @ self.G.T)

    def states(self, y: Array, first: Array) -> Array:
        """The predicted state of each period, and of the one after the last."""
        x, power, span = np.vstack([first, y @ self.G.T]), self.F, 1
        while span < len(x) and not _vanished(power):  # each round doubles the past summed
            x[span:] += x[:-span] @ power.T
            power, span = power @ power, 2 * span
        return x

    def errors(self, y: Array, first: Array) -> Array:
        return y - self.states(y, first)[:-1] @ self.C.T

    def backcast(self, y: Array) -> Array:
        """The expected first state given all of y: what Box and Jenkins's backcasts converge to.

        The errors from a zero state are C F^(t-1) x[1] + e[t]. This is their generalised least
        squares fit with the prior N(0, Pi), or with no prior if A is not stable.
        """
        whiten = np.linalg.inv(np.linalg.cholesky(self.Delta_e))
        design = powers(whiten @ self.C, self.F, len(y)).reshape(-1, len(self.A))
        target = (self.errors(y, np.zeros(len(self.A))) @ whiten.T).ravel()
        if (Pi := self.state_covariance()) is None:
            return np.linalg.lstsq(design, target)[0]
        return Pi @ np.linalg.solve(np.eye(len(Pi)) + design.T @ design @ Pi, design.T @ target)

    def responses(self, count: int) -> Array:
        """The moving-average weights I, C G, C A G, ..."""
        later = powers(self.C, self.A, count - 1) @ self.G
        return np.concatenate([np.eye(len(self.C))[None], later])

    def forecast(self, state: Array, horizon: int) -> tuple[Array, Array]:
        """Means and error covariances 1 to ``horizon`` steps ahead, the matrices taken as known."""
        weights = self.responses(horizon)
        covariances = np.cumsum(weights @ self.Delta_e @ weights.transpose(0, 2, 1), axis=0)
        return powers(self.C, self.A, horizon) @ state, covariances

    def arma(self) -> tuple[Array, Array]:
        """Scalars phi and matrices Theta in y[t] = sum phi[i] y[t-i] + e[t] + sum Theta[i] e[t-i].

        By Cayley and Hamilton, the characteristic polynomial of A removes the state.
        """
        n, polynomial = len(self.A), np.poly(self.A).real
        weights = self.responses(n + 1)
        theta = [np.tensordot(polynomial[: j + 1], weights[j::-1], 1) for j in range(1, n + 1)]
        return -polynomial[1:], np.array(theta)
