"""What a user may say about a file, and how much of a file is read."""

import json
import re
import shlex
from collections.abc import Mapping
from dataclasses import dataclass, field

from macroreplica.runtime.errors import InputError

MAX_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 100_000_000  # of a workbook, which is a zip archive
MAX_LINES = 1_000_000
MAX_CELLS = 10_000_000  # in the file, and in the table made from it

PER_YEAR = {"annual": 1, "quarterly": 4, "monthly": 12}


@dataclass(frozen=True)
class Options:
    """Each field is a key of a ``user_data`` block and a flag of ``macroreplica read``."""

    decimal: str | None = None
    sheet: str | int | None = None
    encoding: str | None = None
    period: str | None = None
    frequency: str | None = None
    date_order: str | None = None
    century: int | None = None
    where: Mapping[str, str | int] = field(default_factory=dict)

    def __post_init__(self) -> None:
        choices = {
            "decimal": (".", ","),
            "frequency": tuple(PER_YEAR),
            "date_order": ("dmy", "mdy"),
            "century": (1700, 1800, 1900, 2000),
        }
        for key, allowed in choices.items():
            if (value := getattr(self, key)) not in (None, *allowed):
                raise InputError(f"{key} is {value!r}; use {' or '.join(map(repr, allowed))}")


def remedy(key: str, *values: str | int) -> str:
    """Name an option both ways, for the message about a doubt that it settles."""
    keys = " or ".join(json.dumps(value, ensure_ascii=False) for value in values)
    flags = " or ".join(f"--{key.replace('_', '-')} {shlex.quote(str(v))}" for v in values)
    return f"set {key}: {keys} beside the path in the config, or add {flags}"


def listing(names: list[str], most: int = 12) -> str:
    """The first few of ``names`` on one line."""
    shown = ", ".join(re.sub(r"(?s)(.{77}).{4,}", r"\1...", name) for name in names[:most])
    return shown + (f" and {len(names) - most} more" if len(names) > most else "")
