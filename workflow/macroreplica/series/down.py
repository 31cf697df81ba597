"""Tables whose periods run down a column: tidy ones, and long ones that stack several series."""

import itertools
import re
from collections.abc import Sequence

from macroreplica.series.dated import KEY, dated_rows
from macroreplica.series.headings import HEADINGS, MONTH, QUARTER, YEAR, full_headings, heading
from macroreplica.series.layout import Layout, same_years
from macroreplica.series.names import Written, spellings
from macroreplica.series.numbers import is_missing, is_number
from macroreplica.series.options import MAX_CELLS, PER_YEAR, Options, listing
from macroreplica.series.parts import year_of
from macroreplica.series.periods import parse_period
from macroreplica.series.sheets import fold

# Columns that describe one observation.
_REMARK = re.compile(r"(.* )?(flags?|status|notes?|notas?|footnotes?|comments?)|last update.*")


def _published_value(names: list[str], at: int) -> int | None:
    """The one column of values in SDMX, IMF and INE files. The columns before it are keys."""
    if "obs value" in names:
        return names.index("obs value")
    if at and names[at : at + 2] in (["time period", "value"], ["periodo", "total"]):
        return at + 1 if names[at] == "time period" or not any(names[at + 2 :]) else None
    return None


class _Table:
    """The rows of data, by column."""

    def __init__(self, layout: Layout, options: Options, notes: list[str]) -> None:
        rows, texts, self.dating = dated_rows(layout, options, notes)
        width = max((len(row.cells) for row in rows), default=0)
        if width * len(rows) > 2 * MAX_CELLS:
            raise layout.sheet.error(rows[0].line, f"over the limit of {MAX_CELLS:,} cells")
        self.at = layout.periods[0]
        self.lines = [row.line for row in rows]
        self.periods = [texts[line] for line in self.lines]
        padded = itertools.zip_longest(layout.header.cells, *(r.cells for r in rows), fillvalue="")
        self.headings, self.columns = [], []
        for column in padded:
            self.headings.append(column[0])
            self.columns.append(column[1:])
        self.names = [heading(cell) for cell in self.headings]
        self.repeats = len(self.periods) - len(set(self.periods))

    def is_remark(self, i: int) -> bool:
        """By its heading, unless it is full of amounts, as "Treasury notes" may be."""
        if not _REMARK.fullmatch(name := self.names[i]):
            return False
        cells = [cell for cell in self.columns[i] if not is_missing(cell)]
        if not cells or not all(map(is_number, cells)) or name.startswith("last update"):
            return True
        full = name.endswith((" notes", " notas")) and 2 * len(cells) > len(self.lines)
        return not full and all(cell.isdecimal() and len(cell) < 3 for cell in cells)

    def is_series(self, i: int) -> bool:
        """One number makes a series, so that text among numbers is an error and not a label."""
        name, cells = self.names[i], self.columns[i]
        if self.is_remark(i) or name in YEAR | MONTH | QUARTER | {"unnamed"}:
            return False
        if KEY.fullmatch(name) and (i < self.at or name.endswith(("code", "id", "codigo"))):
            return False
        if name in HEADINGS and same_years(cells, self.periods):  # the period again
            return False
        if cells and re.fullmatch(r"\d{4} [A-Z][a-z]{2}", cells[0]) and parse_period(cells[0]):
            return False  # "2020 Dec" is no number with flags
        if all(map(is_missing, cells)):
            return bool(name) and i > self.at
        if i < self.at and not name:  # row numbers
            return False
        if i < self.at and self.repeats:
            return all(is_number(cell) or is_missing(cell) for cell in set(cells))
        return any(map(is_number, cells[:1])) or any(map(is_number, set(cells)))

    def keys(self, values: list[int], published: bool) -> list[int]:
        """The columns that tell stacked series apart; none if the table is not long."""
        labels = [
            i
            for i, name in enumerate(self.names)
            if i not in {*values, *self.dating} and name and name not in HEADINGS
            if not _REMARK.fullmatch(name)
        ]
        before = [i for i in labels if i < max(self.at, values[0])]
        keyed = any(
            KEY.fullmatch(self.names[i]) and 1 < len(set(self.columns[i])) < len(self.lines)
            for i in before
        )
        # Otherwise a few repeated periods are a mistake, whatever text is beside them.
        if not (published or keyed) and self.repeats < len(self.periods) / (10 if before else 3):
            return []
        distinct = set(zip(self.periods, *(self.columns[i] for i in before), strict=True))
        return before if published or len(distinct) == len(self.periods) else labels

    def stacked(self, keys: list[int], values: list[int]) -> list[Written]:
        groups: dict[tuple[str, ...], list[int]] = {}
        for row, key in enumerate(zip(*(self.columns[i] for i in keys), strict=True)):
            groups.setdefault(key, []).append(row)
        series = []
        for key, rows in groups.items():
            periods, lines = [self.periods[r] for r in rows], [self.lines[r] for r in rows]
            for i in values:
                cells = [self.columns[i][row] for row in rows]
                labels = (*key, self.headings[i]) if len(groups) > 1 else (self.headings[i], *key)
                series.append(Written(labels, periods, cells, lines))
        return series


def _aliases(layout: Layout, at: int) -> tuple[str, ...]:
    """Every heading over a column, and the first line of each."""
    cells = list(filter(None, (row.cell(at) for row in (layout.header, *layout.extra))))
    return (*cells, *(cell.splitlines()[0] for cell in cells))


def series_down(
    layout: Layout, asked: Sequence[str], options: Options, notes: list[str], stack: bool
) -> tuple[list[Written], str]:
    """Return the series and the layout's name. Without ``stack``, no table is taken as long."""
    table, wanted = _Table(layout, options, notes), set(map(fold, asked))
    others = [i for i in range(len(table.names)) if i not in table.dating]
    named = {i for i in others if spellings(table.headings[i]) & wanted}
    published = _published_value(table.names, table.at)
    if published is None:
        others = [
            i for i in others if not spellings(table.headings[i]) & set(map(fold, options.where))
        ]
        values = [i for i in others if i in named or table.is_series(i)]
    else:
        values = [published]
    if "unit mult" in table.names and set(table.columns[table.names.index("unit mult")]) - {
        "",
        "0",
    }:
        notes.append("values are as written, not multiplied by UNIT_MULT")
    if not values:
        return [], ""
    for i, text in full_headings(layout.header, list(layout.extra), table.at, values).items():
        table.headings[i] = text or f"column{i + 1}"
    per_year = PER_YEAR.get(options.frequency or "")
    if not layout.header.cells and 1 < len(others) == per_year and year_of(table.periods[0]):
        values = others  # years against months or quarters, without headings
        for part, i in enumerate(values, 1):
            table.headings[i] = str(part)
    keys = table.keys(values, published is not None) if stack else []
    skipped = [
        table.headings[i] or f"column{i + 1}"
        for i in others
        if i not in values and i not in keys
        if (table.headings[i] and not keys) or any(map(is_number, set(table.columns[i])))
    ]
    if skipped:
        notes.append(f"columns not read as series: {listing(skipped, 24)}")
    if numeric := [table.headings[i] for i in keys if any(map(is_number, set(table.columns[i])))]:
        notes.append(f"columns read as labels: {listing(numeric, 24)}")
    if keys:
        return table.stacked(keys, values), "long, a row for each period of each series"
    return [
        Written(
            (table.headings[i],),
            table.periods,
            table.columns[i],
            table.lines,
            _aliases(layout, i),
        )
        for i in values
    ], "a row for each period"
