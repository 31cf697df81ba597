"""A file's periods read together: their century, the order of day and month, and the frequency.

A period is counted from the year 0: ``year * periods per year + (part - 1)``.
"""

import calendar
import itertools
from collections.abc import Mapping

from macroreplica.runtime.errors import InputError
from macroreplica.series.options import PER_YEAR, Options, listing, remedy
from macroreplica.series.periods import Stamp, parse_period
from macroreplica.series.sheets import Sheet

_UNITS = {"year": "annual", "quarter": "quarterly", "month": "monthly"}
_FREQUENCIES = {12: "annual", 3: "quarterly", 1: "monthly"}  # by months in a period


def label(period: int, frequency: str) -> str:
    """1995, 1995Q1 or 1995-01."""
    year, part = divmod(period, PER_YEAR[frequency])
    return {"annual": f"{year}", "quarterly": f"{year}Q{part + 1}"}.get(
        frequency, f"{year}-{part + 1:02}"
    )


def _month(stamp: Stamp) -> int:
    """The count of the period's first month."""
    return stamp.year * 12 + (stamp.part - 1) * (3 if stamp.kind == "quarter" else 1)


def _is_day(year: int, month: int, day: int) -> bool:
    return month <= 12 and day <= calendar.monthrange(year, month)[1]


class Calendar:
    """``periods`` maps each text to its period; texts of a frequency not asked for are absent."""

    def __init__(self, sheet: Sheet, lines: Mapping[str, int], options: Options) -> None:
        self._sheet, self._lines, self._options = sheet, lines, options
        self._stamps = {text: stamp for text in lines if (stamp := parse_period(text))}
        self.notes: list[str] = []
        self._settle_century()
        self._settle_order()
        self._settle_numbered()
        self._keep_one_frequency()
        self.frequency = options.frequency or self._infer_frequency()
        months = 12 // PER_YEAR[self.frequency]
        self.periods = {text: _month(stamp) // months for text, stamp in self._stamps.items()}

    def _error(self, text: str, message: str) -> InputError:
        return self._sheet.error(self._lines[text], f"{text!r} {message}")

    def _of_kind(self, kind: str) -> dict[str, Stamp]:
        return {text: stamp for text, stamp in self._stamps.items() if stamp.kind == kind}

    def _settle_century(self) -> None:
        """Years of two digits start after the longest stretch that the file does not use."""
        short = {text: stamp for text, stamp in self._stamps.items() if stamp.year < 100}
        if not (years := sorted({stamp.year for stamp in short.values()})):
            return
        pairs = zip(years, years[1:] + years[:1], strict=True)
        last, first = max(pairs, key=lambda pair: (pair[1] - pair[0]) % 100)
        if self._options.century:
            start = self._options.century + first
        elif 35 < last < 60 or len(years) == 100:
            advice = remedy("century", 1900, 2000)
            raise self._error(next(iter(short)), f"has no century; for the first year, {advice}")
        else:
            start = (2000 if last <= 35 else 1900) + last - (last - first) % 100
            self.notes.append(f"two-digit years read as starting in {start}; --century changes it")
        for text, stamp in short.items():
            self._stamps[text] = stamp._replace(year=start + (stamp.year - first) % 100)

    def _settle_order(self) -> None:
        unordered = self._of_kind("unordered")
        readings = {
            "dmy": {t: Stamp("date", s.year, s.day, s.part) for t, s in unordered.items()},
            "mdy": {t: Stamp("date", s.year, s.part, s.day) for t, s in unordered.items()},
        }
        if self._options.date_order:
            readings = {self._options.date_order: readings[self._options.date_order]}
        wrong = {
            order: [
                text for text, s in (self._of_kind("date") | dates).items() if not _is_day(*s[1:])
            ]
            for order, dates in readings.items()
        }
        if not (orders := [order for order in readings if not wrong[order]]):
            order = min(wrong, key=lambda order: len(wrong[order]))
            raise self._error(wrong[order][0], "is not a date" + bool(unordered) * f" as {order}")
        if not unordered:
            return
        if len(orders) == 2:
            orders = [self._likely_order(readings)]
        self._stamps |= readings[orders[0]]
        self.notes.append(f"dates read as {orders[0]}")

    def _likely_order(self, readings: dict[str, dict[str, Stamp]]) -> str:
        """Both orders give real dates. Decide only if it makes no difference, or if over more
        than a year one order gives a date a month and the other crowds them into a few days."""
        dmy, mdy = readings.values()
        count = len(set(dmy.values()))
        years = {stamp.year for stamp in dmy.values()}
        yearly = len(years) == count and len({stamp[2:] for stamp in dmy.values()}) == 1
        if dmy == mdy or (yearly and self._options.frequency in (None, "annual")):
            return "dmy"
        spread = [
            o for o, dates in readings.items() if len(set(map(_month, dates.values()))) == count
        ]
        if len(spread) == 1 and len(years) > 1:
            return spread[0]
        text = next(text for text in dmy if dmy[text] != mdy[text])
        months = " or ".join(calendar.month_name[dates[text].part] for dates in (dmy, mdy))
        raise self._error(text, f"may be in {months}; {remedy('date_order', 'dmy', 'mdy')}")

    def _settle_numbered(self) -> None:
        """1995-02 is February, unless the file suggests quarters or years like 2001/02."""
        if not (numbered := self._of_kind("numbered")):
            return
        asked, first = self._options.frequency, next(iter(numbered))
        parts, years = {s.part for s in numbered.values()}, {s.year for s in numbered.values()}
        fiscal = all(stamp.part == (stamp.year + 1) % 100 for stamp in numbered.values())
        odd = [text for text, stamp in numbered.items() if not 1 <= stamp.part <= 12]
        like_quarters = parts <= {1, 2, 3, 4} and len(parts) > 1
        if fiscal and asked == "annual":
            self._stamps |= {text: Stamp("year", s.year) for text, s in numbered.items()}
        elif fiscal and (odd or (len(years) > 1 and not asked)):
            advice = remedy("frequency", "annual")
            raise self._error(first, f"looks like a split year; to date it by its start, {advice}")
        elif odd:
            raise self._error(odd[0], "is not a month")
        elif like_quarters and asked == "quarterly":
            self._stamps |= {text: s._replace(kind="quarter") for text, s in numbered.items()}
        elif like_quarters and len(years) > 1 and not asked:
            advice = remedy("frequency", "quarterly", "monthly")
            raise self._error(first, f"may be a quarter or a month; {advice}")
        else:
            self._stamps |= {text: s._replace(kind="month") for text, s in numbered.items()}

    def _keep_one_frequency(self) -> None:
        asked = self._options.frequency
        units = {t: "month" if s.kind == "date" else s.kind for t, s in self._stamps.items()}
        first, present = next(iter(units)), list(dict.fromkeys(units.values()))
        if not asked and len(present) > 1:
            other = next(text for text in units if units[text] != units[first])
            raise self._error(
                other,
                f"is not a {units[first]} like {first!r} on line {self._lines[first]}; to keep "
                "one of the mixed frequencies, "
                f"{remedy('frequency', *map(_UNITS.__getitem__, present))}",
            )
        # A month or a date may stand for the quarter or the year that it falls in.
        if asked and present != ["month"]:
            kept = {t: s for t, s in self._stamps.items() if _UNITS[units[t]] == asked}
            if not kept:
                raise self._error(first, f"is a {units[first]}, and no period is {asked}")
            if others := [text for text in units if text not in kept]:
                self.notes.append(
                    f"left out {len(others)} periods that are not {asked}: {listing(others, 4)}"
                )
            self._stamps = kept

    def _infer_frequency(self) -> str:
        first, stamp = next(iter(self._stamps.items()))
        if stamp.kind in ("year", "quarter"):
            return _UNITS[stamp.kind]
        texts = {_month(stamp): text for text, stamp in self._stamps.items()}
        months = sorted(texts)
        steps = [later - earlier for earlier, later in itertools.pairwise(months)]
        if stamp.kind == "date" and len(self._stamps) == 1:
            raise self._error(first, f"is the only date; {remedy('frequency', *PER_YEAR)}")
        if len(months) < (2 if stamp.kind == "date" else 4):
            return "monthly"
        length = next(n for n in _FREQUENCIES if all(step % n == 0 for step in steps))
        for i, step in enumerate(steps):
            if step in (3, 12) and step > length and steps[i : i + 4] == [step] * 4:
                raise self._error(
                    texts[months[i]],
                    f"starts a run of {_FREQUENCIES[step]} periods among {_FREQUENCIES[length]} "
                    f"ones; if those are gaps, {remedy('frequency', _FREQUENCIES[length])}",
                )
        return _FREQUENCIES[length]
