"""Checking the options that a caller of the Python API gives. The config has schemas for them."""

import math
from collections.abc import Iterable
from numbers import Integral, Real
from typing import Any

from macroreplica.runtime.errors import InputError


def whole(least: int = 1, most: float = math.inf, /, **options: Any) -> None:
    for name, value in options.items():
        if (
            isinstance(value, bool)
            or not isinstance(value, Integral)
            or not least <= int(value) <= most
        ):
            upto = "" if math.isinf(most) else f" to {most}"
            raise InputError(f"{name} must be a whole number from {least}{upto}, not {value!r}")


def between(low: float, high: float, /, **options: Any) -> None:
    """The ends themselves are refused."""
    for name, value in options.items():
        if not isinstance(value, Real) or not low < float(value) < high:
            raise InputError(f"{name} must lie between {low} and {high}, not {value!r}")


def one_of(allowed: Iterable[Any], /, **options: Any) -> None:
    for name, value in options.items():
        if value not in list(allowed):
            raise InputError(f"{name} must be {' or '.join(map(str, allowed))}, not {value!r}")


def given(**options: Any) -> dict[str, Any]:
    """Those that are not None."""
    return {name: value for name, value in options.items() if value is not None}
