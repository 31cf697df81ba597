"""Each method as one call on pandas objects, behind the Python API and the studies."""

from collections.abc import Callable
from importlib import import_module
from typing import Any


def lazy_call(package: str) -> Callable[[str], Any]:
    """A ``__getattr__`` that offers a method's call, so that its figures load no estimator."""

    def attribute(name: str) -> Any:
        if name != package.rpartition(".")[2]:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return getattr(import_module(f"{package}.call"), name)

    return attribute
