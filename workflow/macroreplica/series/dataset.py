"""The series that a file holds, in plain Python, and what can be required of them."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from macroreplica.runtime.errors import InputError
from macroreplica.series.calendars import label
from macroreplica.series.options import PER_YEAR
from macroreplica.series.periods import parse_period

if TYPE_CHECKING:  # the Snakefile inspects users' files, and pandas would slow every start
    import pandas as pd


@dataclass(frozen=True)
class Dataset:
    """Series on one unbroken run of periods, with NaN for missing values.

    ``lines`` gives each value's line in the file, or 0 where its period is absent.
    """

    place: str
    layout: str
    frequency: str
    start: int
    values: dict[str, list[float]]
    lines: dict[str, list[int]]
    notes: list[str]

    @property
    def names(self) -> list[str]:
        return list(self.values)

    @property
    def periods(self) -> list[str]:
        """Every period from the first to the last, as 1995, 1995Q1 or 1995-01."""
        return [self._label(i) for i in range(len(self.values[self.names[0]]))]

    def _label(self, position: int) -> str:
        return label(self.start + position, self.frequency)

    def _ends(self, name: str) -> tuple[int, int] | None:
        values = self.values[name]
        present = (
            next((i for i in order if not math.isnan(values[i])), None)
            for order in (range(len(values)), reversed(range(len(values))))
        )
        first, last = present
        return None if first is None or last is None else (first, last)

    def span(self, name: str) -> tuple[str, str] | None:
        """The periods of a series' first and last values; None if it has none."""
        ends = self._ends(name)
        return (self._label(ends[0]), self._label(ends[1])) if ends else None

    def gaps(self, name: str) -> list[tuple[str, str]]:
        """The first and last period of each run of missing values within a series' span."""
        first, last = self._ends(name) or (0, 0)
        runs = []
        for missing, run in itertools.groupby(self.values[name][first:last], math.isnan):
            length = len(list(run))
            if missing:
                runs.append((self._label(first), self._label(first + length - 1)))
            first += length
        return runs

    def _position(self, period: str | int, end: bool) -> int:
        """A year stands for its first period or, at the ``end`` of a sample, for its last."""
        stamp, per_year = parse_period(str(period)), PER_YEAR[self.frequency]
        if stamp and stamp.kind == "year":
            return stamp.year * per_year + end * (per_year - 1) - self.start
        kinds = {"quarterly": ("quarter",), "monthly": ("month", "numbered")}.get(
            self.frequency, ()
        )
        if not stamp or stamp.kind not in kinds or not 1 <= stamp.part <= per_year:
            raise InputError(f"{self.place}: {period!r} is not a period like {self._label(0)}")
        return stamp.year * per_year + stamp.part - 1 - self.start

    def positions(self, sample: Sequence[str | int]) -> slice:
        """Where a sample that the series cover lies among the periods."""
        return slice(self._position(sample[0], False), self._position(sample[1], True) + 1)

    def require(
        self,
        *,
        frequency: str | None = None,
        sample: Sequence[str | int] | None = None,
        complete: bool = False,
    ) -> None:
        """Refuse another frequency, an empty series, or one without values at both ends of
        ``sample``. If ``complete``, refuse a gap in the sample too, or in each series' span."""
        if frequency not in (None, self.frequency):
            raise InputError(f"{self.place}: the series are {self.frequency}, not {frequency}")
        for name, values in self.values.items():
            if not (ends := self._ends(name)):
                raise InputError(f"{self.place}, column {name}: the column is empty")
            first, last = ends
            if sample:
                first, last = self._position(sample[0], False), self._position(sample[1], True)
                if first > last:
                    raise InputError(f"the sample {sample[0]} to {sample[1]} runs backwards")
            if first < ends[0] or last > ends[1]:
                raise InputError(
                    f"{self.place}, column {name}: no value for "
                    f"{self._label(first if first < ends[0] else last)}, an end of the sample; "
                    f"the values run from {self._label(ends[0])} to {self._label(ends[1])}"
                )
            for i in range(first, last + 1) if complete else (first, last):
                if math.isnan(values[i]):
                    raise self._gap(name, i, "a gap" if complete else "an end of the sample")

    def _gap(self, name: str, position: int, what: str) -> InputError:
        lines = self.lines[name]
        line = next(filter(None, lines[position::-1]))
        return InputError(
            f"{self.place}, {'' if lines[position] else 'next to '}line {line}, column {name}: "
            f"no value for {self._label(position)}, {what}; fill it in or shorten the sample"
        )

    def frame(self) -> "pd.DataFrame":
        """The series as columns, on a PeriodIndex named ``period``."""
        import numpy as np
        import pandas as pd

        values = np.array(list(self.values.values()), dtype=float).T
        first = self.start - 1970 * PER_YEAR[self.frequency]
        unit = {"annual": "Y", "quarterly": "Q", "monthly": "M"}[self.frequency]
        index = pd.PeriodIndex.from_ordinals(
            first + np.arange(len(values)), freq=unit, name="period"
        )
        return pd.DataFrame(values, index=index, columns=self.names)
