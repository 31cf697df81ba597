"""What a user may say about a file, and how much of a file is read."""

import json
import re
import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from macroreplica.runtime.errors import InputError

MAX_BYTES = 50_000_000  # of a file, and of what a gzip or zip file holds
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
    missing: str | float | Sequence[str | float] = ()
    header: int | None = None
    skip: str | int | Sequence[str | int] = ()
    start: str | int | None = None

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
        if self.header is not None and (type(self.header) is not int or self.header < 0):
            raise InputError(f"header is {self.header!r}; use a line's number, or 0 for none")
        self.skips(0)  # refuses a faulty range before any file is read

    @property
    def codes(self) -> list[str]:
        """What ``missing`` lists."""
        return _texts(self.missing)

    @cached_property
    def skipped(self) -> list[range]:
        ranges = []
        for text in (part for entry in _texts(self.skip) for part in entry.split(",")):
            if ends := re.fullmatch(r" *([1-9]\d{0,8})(?:-(\d{0,9}))? *", text):
                last = ends[1] if ends[2] is None else ends[2] or 10**9
                ranges.append(range(int(ends[1]), int(last) + 1))
            if not ends or not ranges[-1]:
                raise InputError(f"skip is {text!r}; use lines like 2, 5-7, or 40- for the rest")
        return ranges

    def skips(self, line: int) -> bool:
        return any(line in lines for lines in self.skipped)


def _texts(value: object) -> list[str]:
    return [str(one) for one in value] if isinstance(value, list | tuple) else [str(value)]


def remedy(key: str, *values: str | int) -> str:
    """Name an option both ways, for the message about a doubt that it settles."""
    keys = " or ".join(json.dumps(value, ensure_ascii=False) for value in values)
    flags = " or ".join(
        f"--{key.replace('_', '-')}{'=' if text.startswith('-') else ' '}{shlex.quote(text)}"
        for text in map(str, values)
    )
    return f"set {key}: {keys} beside the path in the config, or add {flags}"


def listing(names: list[str], most: int = 12) -> str:
    """The first few of ``names`` on one line."""
    shown = ", ".join(re.sub(r"(?s)(.{77}).{4,}", r"\1...", name) for name in names[:most])
    return shown + (f" and {len(names) - most} more" if len(names) > most else "")


def lines_listed(lines: Sequence[int]) -> str:
    """Such as "line 2" or "lines 2, 5-7"."""
    runs: list[list[int]] = []
    for line in lines:
        if runs and runs[-1][-1] == line - 1:
            runs[-1][1:] = [line]
        else:
            runs.append([line])
    spans = ["-".join(map(str, run)) for run in runs]
    return ("line " if len(lines) == 1 else "lines ") + listing(spans, 24)
