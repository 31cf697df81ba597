"""Replicates macroeconomic time-series papers and checks every printed number.

The names in ``__all__`` are the Python API, which docs/api.md describes. Each is imported on first
use, so that the Snakefile and the command line start quickly.
"""

from importlib import import_module
from typing import Any

_MODULES = {
    **{name: f"analyses.{name}" for name in ("structural", "ecm", "switching", "aoki", "robinson")},
    "Analysis": "analyses.result",
    "InputError": "runtime.errors",
    "read_series": "series.reader",
}
__all__ = list(_MODULES)


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return sorted(__all__)
