"""Which rows under a header hold data, and the period of each."""

import itertools
import re
from collections.abc import Callable

from macroreplica.series.headings import MONTH, PERIOD, QUARTER, heading, implied_frequency
from macroreplica.series.layout import Layout, not_a_period
from macroreplica.series.names import filtered
from macroreplica.series.numbers import is_missing, is_number
from macroreplica.series.options import Options, lines_listed, remedy
from macroreplica.series.parts import (
    FISCAL,
    counted,
    has_fifth,
    joined,
    part_of,
    turns_year,
    year_of,
)
from macroreplica.series.periods import parse_period
from macroreplica.series.sheets import NOTE, plain
from macroreplica.series.text import Row, check_width

# Columns that may hold digits but are no series.
KEY = re.compile(r"(.* )?(code|id|codigo)|(country|geo|region|series|indicator|pais)( name)?")
_SUMMARY = re.compile(r"(grand )?(total|sum|suma|mean|average|media|promedio)\b")


def _runs_through_years(years: list[str], parts: list[str]) -> bool:
    """Do most rows give the month or quarter next to that of the row above, in the same year?"""
    stamps = [part_of(part) for part in parts]
    numbers = [
        stamp.part if stamp else int(part) if part.isdecimal() and len(part) < 3 else None
        for stamp, part in zip(stamps, parts, strict=True)
    ]
    steps = [
        m is not None and n is not None and abs(n - m) in (1, 3)
        for (a, m), (b, n) in itertools.pairwise(zip(years, numbers, strict=True))
        if b in (a, "") and (m or n)
    ]
    return 2 * sum(steps) > len(steps)


def _unheaded_part(layout: Layout, names: list[str], options: Options) -> tuple[int, str] | None:
    """A column that shows by its cells, and not by its heading, that it divides the years."""
    (at,), top = layout.periods, layout.body[:200]
    years = [row.cell(at) for row in top]
    for i in (at + 1, at - 1, at + 2):
        name, parts = names[i] if 0 <= i < len(names) else "", [row.cell(i) for row in top]
        if i < 0 or KEY.fullmatch(name) or not _runs_through_years(years, parts):
            continue
        if not any(map(is_number, parts)):
            # M1 and M2 may be money, T1 and T2 treatments, and Q1 to Q5 quintiles.
            stamps = {p: stamp for p in parts if (stamp := part_of(p))}
            named = any(s.kind == "month" and p[:3].isalpha() for p, s in stamps.items())
            fourth = any(s.kind == "quarter" and s.part == 4 for s in stamps.values())
            if "" in years or named or (fourth and not has_fifth(parts)):
                return i, "-"
        elif implied := implied_frequency(name):
            return i, implied[0].upper()
        elif (unit := counted(parts)) and options.frequency != "annual":
            if name and options.frequency != f"{unit}ly":
                raise layout.sheet.error(
                    layout.header.line,
                    f"the years repeat beside the column {layout.header.cells[i]}; if it counts "
                    f"{unit}s, {remedy('frequency', f'{unit}ly')}; if it tells series apart, "
                    "end its heading in 'id'",
                )
            return i, unit[0].upper()
    return None


def _part_column(layout: Layout, options: Options) -> tuple[int, str] | None:
    """The column of months, or else of quarters, that goes with a column of years; and its unit."""
    (at,), top = layout.periods, layout.body[:50]
    stamp = next(filter(None, (parse_period(row.cell(at)) for row in layout.body)), None)
    if not stamp or stamp.kind != "year" or options.start:
        return None
    names = [heading(cell) for cell in layout.header.cells]
    for known, unit in ((MONTH, "M"), (QUARTER, "Q"), (PERIOD, "-")):
        for i in (i for i, name in enumerate(names) if name in known and i != at):
            parts = [row.cell(i) for row in top if row.cell(i)]
            fitting = sum(bool(parse_period(joined("1995", part, unit))) for part in parts)
            # A column named "time" or "period" that counts 1, 2, 3, ... is a series.
            repeats = len({row.cell(at) for row in top if row.cell(i)}) < len(parts)
            if 2 * fitting > len(parts) and (repeats or known is not PERIOD):
                return i, unit
    kept = {plain(name) for name in options.where}
    return _unheaded_part(layout, ["id" if name in kept else name for name in names], options)


def _one_column(layout: Layout) -> dict[int, str]:
    """A month or a quarter without a year follows the period above it, or is in that year."""
    (at,), rows = layout.periods, layout.body
    texts = {row.line: row.cell(at) for row in rows}
    if not any(part_of(text) for text in set(texts.values()) if not parse_period(text)):
        return texts
    for above, row in itertools.pairwise(rows):
        last, part = parse_period(texts[above.line]), part_of(texts[row.line])
        if last and part and (last.kind == "year" or 0 < part.part - last.part <= 3):
            texts[row.line] = joined(str(last.year), texts[row.line])
            if last.kind == "year" and not any(above.cells[at + 1 :]):
                texts[above.line] = ""
    return texts


def _period_reader(layout: Layout, part: int, unit: str) -> Callable[[Row], str]:
    (at,), year = layout.periods, ""

    def read(row: Row) -> str:
        nonlocal year
        if not row.cell(part) and not parse_period(row.cell(at)):
            return row.cell(at)
        year = row.cell(at) or year  # often written only beside its first month
        if not any(row.cells[:at] + row.cells[at + 1 :]):
            return ""
        return joined(year, row.cell(part), unit) if year_of(year) else f"{year} {row.cell(part)}"

    return read


def _is_label(row: Row, text: str, at: int) -> bool:
    """Like "Transform:" or "No. Obs", and not like a mistyped period."""
    label = text.strip() or next(filter(None, row.cells[:at]), "")
    if is_missing(label) or part_of(label) or plain(label) == "inf":
        return False
    return label[:1].isalpha() and not re.fullmatch(r"\S+ ?\d{2,4}", label)


def _holds_numbers(layout: Layout, row: Row, text: str, above: bool, within: bool) -> bool:
    """A row without a period may be a note, a total or a fact about each series, but not data."""
    (at,), first = layout.periods, next(filter(None, row.cells))
    if row.cells == layout.header.cells:
        return False
    others = [cell for i, cell in enumerate(row.cells) if cell and i != at]
    numbers = any(map(is_number, others))
    if NOTE.match(first) or (above and _is_label(row, text, at)):
        return numbers
    if not within and _SUMMARY.match(plain(first)):
        return numbers
    # A sentence that was cut at its commas.
    prose = len(text.split()) > 3 and text[0].isalpha() and layout.sheet.delimiter == ","
    if numbers and (within or not prose):
        advice = f"; to leave the line out, {remedy('skip', row.line)}"
        raise not_a_period(layout.sheet, row.line, text.strip(), advice)
    if within and text and not prose and not all(map(is_missing, others)):
        raise layout.sheet.error(
            row.line,
            f"{text[:60]!r} is no period; if a second table starts here, "
            f"{remedy('skip', f'{row.line}-')}",
        )
    return numbers


def dated_rows(
    layout: Layout, options: Options, notes: list[str]
) -> tuple[list[Row], dict[int, str], set[int]]:
    """The rows to read, the period's text by line, and the columns that it comes from."""
    dating = set(layout.periods)
    if part := _part_column(layout, options):
        read = _period_reader(layout, *part)
        texts = {row.line: read(row) for row in layout.body}
        dating.add(part[0])
        for above, row in itertools.pairwise(layout.body):
            if not row.cell(layout.periods[0]) and turns_year(texts[above.line], texts[row.line]):
                raise layout.sheet.error(row.line, FISCAL)
    else:
        texts = _one_column(layout)
    body = filtered(layout, layout.body, options, notes)
    rows = [row for row in body if parse_period(texts[row.line])]
    first, last = (rows[0].line, rows[-1].line) if rows else (0, 0)
    width, unread = len(layout.header.cells), []
    if layout.sheet.delimiter == ",":  # an unquoted 1400,5 must not hide under an empty heading
        headed = [row for row in (layout.header, *layout.extra) if len(row.cells) == width]
        width = max((at + 1 for r in headed for at, cell in enumerate(r.cells) if cell), default=0)
    for row in body:
        if not parse_period(text := texts[row.line]):
            if _holds_numbers(layout, row, text, row.line < first, first < row.line < last):
                unread.append(row.line)
        elif len(row.cells) > width > 0 and (
            any(row.cells[len(layout.header.cells) :]) or any(map(is_number, row.cells[width:]))
        ):
            check_width(layout.sheet.place, row, width, layout.sheet.delimiter)
    if unread:
        notes.append(f"left out for having numbers but no period: {lines_listed(unread)}")
    return rows, texts, dating
