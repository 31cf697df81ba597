"""Regressors written as text. The Snakefile checks them, so this stays free of NumPy.

A term is one factor or several joined by ``*``. A factor is a column's name; ``log``, ``d`` or
``lag`` of a factor; or a dummy, which is 1 in the periods that it names: ``in(1978)``,
``in(1971..1975)``, ``in(1984..)`` or ``in(..1979Q4)``. ``trend()`` counts the periods from 1.
"""

import re
from collections.abc import Collection, Mapping
from typing import Any

from macroreplica.runtime.errors import InputError

_DUMMY = re.compile(r"in\((.*)\)")
TREND = "trend()"
CALL = re.compile(r"(log|d|lag)\((.+)\)")


def split(term: str) -> tuple[list[str], list[str]]:
    """A term's dummies, and its other factors."""
    factors = [factor.strip() for factor in term.split("*")]
    dummies = [factor for factor in factors if _DUMMY.fullmatch(factor)]
    return dummies, [factor for factor in factors if factor not in dummies]


def has_dummy(term: str) -> bool:
    return bool(split(term)[0])


def variables(term: str) -> list[str]:
    """The columns that a term reads."""
    names = []
    for factor in split(term)[1]:
        while call := CALL.fullmatch(factor):
            factor = call[2].strip()
        names.append(factor)
    return [name for name in names if name != TREND]


def require_columns(equation: Mapping[str, Any], columns: Collection[str]) -> None:
    """Refuse a term that reads no known column. The error begins with the equation's key."""
    for key in ("dependent", "long_run", "short_run"):
        listed = equation.get(key) or []
        for term in [listed] if isinstance(listed, str) else listed:
            for factor in [] if term in columns else split(term)[1]:
                while factor not in columns and (call := CALL.fullmatch(factor)):
                    factor = call[2].strip()
                if factor not in columns and factor != TREND:
                    raise InputError(
                        f"{key}: {factor!r} is not a column; there are "
                        f"{', '.join(list(columns)[:20])}"
                    )
