"""The statistic, from the periodogram of the differenced series.

Robinson (1994), as equation 7 of Candelon and Gil-Alana (2004) gives it:

    R = T a' A^-1 a / sigma^4
    a = -(2 pi / T) sum* psi I / g        sigma^2 = (2 pi / T) sum I / g
    A = (2 / T) (sum* psi psi' - sum* psi e' (sum* e e')^-1 sum* e psi')

Sums run over the frequencies l = 2 pi j / T for j = 1, ..., T - 1, and the starred ones leave out
the poles of psi. g is the shape of the disturbances' spectrum and e the derivative of log g.
psi = (log |2 sin(l / 2)|, log |2 sin(s l / 2)|); for s = 12 the second is the sum of the seven
terms that the paper prints, one for each factor of 1 - L^12. Without a season, psi has only
the first.
"""

from statistics import NormalDist

import numpy as np

from macroreplica.methods.arrays import Array
from macroreplica.methods.robinson.filters import fourier
from macroreplica.methods.robinson.model import Model

LARGEST_COEFFICIENT = 0.99  # the autoregression is estimated on a compact set


def pvalue(statistic: float | Array) -> Array:
    """The upper tail of the chi-square distribution with two degrees of freedom."""
    return np.exp(-statistic / 2)


def critical_value(size: float, orders: int = 2) -> float:
    return float(-2 * np.log(size)) if orders == 2 else NormalDist().inv_cdf(size / 2) ** 2


def power(u: Array) -> Array:
    """2 pi T times the periodogram, at j = 0, ..., T // 2. The rest is its mirror image."""
    transform = fourier(u)
    return transform.real**2 + transform.imag**2


def quadratic_form(a: Array, matrix: Array) -> Array:
    """a' matrix^-1 a for stacks of symmetric problems of size one or two."""
    if a.shape[-1] == 1:
        return a[..., 0] ** 2 / matrix[..., 0, 0]
    a1, a2 = a[..., 0], a[..., 1]
    m11, m12, m22 = matrix[..., 0, 0], matrix[..., 0, 1], matrix[..., 1, 1]
    return (m22 * a1**2 - 2 * m12 * a1 * a2 + m11 * a2**2) / (m11 * m22 - m12**2)


class Score:
    """Equation 7 for series of length n. Each method takes a stack of results of ``power``.

    ``wide_poles`` also leaves out the frequencies less than 2 pi / n from a pole.
    """

    def __init__(self, n: int, model: Model, wide_poles: bool = False) -> None:
        self.n, self.lag, s = n, model.lag, model.period
        j = np.arange(n // 2 + 1)
        frequency = 2 * np.pi * j / n
        from_pole = np.minimum(j * s % n, -j * s % n)  # in units of 2 pi / (n s), so exact
        kept = from_pole >= (s if wide_poles else 1)
        self.counts = np.where(2 * j == n, 1.0, 2.0) * (j > 0)  # of each j among 1, ..., n - 1
        self.starred = self.counts * kept
        psi = np.zeros((len(j), model.orders))
        psi[kept] = np.log(
            np.abs(2 * np.sin(np.outer(frequency[kept], [1, s][: model.orders]) / 2))
        )
        self.starred_psi = self.starred[:, None] * psi
        self.psi_psi = psi.T @ self.starred_psi
        self.cosine = np.cos(self.lag * frequency)

    def coefficient(self, power: Array) -> Array:
        """The autoregressive coefficient that minimises sigma^2, which is quadratic in it."""
        best = power @ (self.counts * self.cosine) / (power @ self.counts)
        return np.clip(best, -LARGEST_COEFFICIENT, LARGEST_COEFFICIENT)

    def parts(self, power: Array) -> tuple[Array, Array]:
        """a / sigma^2, and A."""
        matrix = self.psi_psi
        if self.lag:
            tau = self.coefficient(power)[..., None]
            inverse_g = 1 + tau**2 - 2 * tau * self.cosine
            e = (self.cosine - tau) / inverse_g  # half the derivative; A ignores its scale
            psi_e, e_e = e @ self.starred_psi, e**2 @ self.starred
            matrix = matrix - psi_e[..., :, None] * psi_e[..., None, :] / e_e[..., None, None]
            power = power * inverse_g
        return -(power @ self.starred_psi) / (power @ self.counts)[..., None], 2 / self.n * matrix

    def statistic(self, power: Array) -> Array:
        return self.n * quadratic_form(*self.parts(power))
