"""The array type of the estimators, and least squares in any units."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]


def pseudo_inverse(x: Array) -> Array:
    """The matrix that turns y into least squares coefficients, whatever the columns' units."""
    sizes = np.linalg.norm(x, axis=0)
    return np.linalg.pinv(x / sizes) / sizes[:, None]
