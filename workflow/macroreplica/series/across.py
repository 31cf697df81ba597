"""Tables with a column for each period and a row for each series."""

import itertools
import re
from collections import Counter

from macroreplica.series.headings import JOIN, heading, is_text, spread
from macroreplica.series.layout import Layout, not_a_period
from macroreplica.series.names import Written, filtered
from macroreplica.series.numbers import is_missing, is_number
from macroreplica.series.options import Options, lines_listed, listing, remedy
from macroreplica.series.parts import part_of
from macroreplica.series.periods import parse_period
from macroreplica.series.sheets import NOTE
from macroreplica.series.text import Row, check_width

_CHANGE = re.compile(r"%|\d{4}.*\d{4}|\d{4} ?[-/\u2013] ?\d\d")  # over several periods


def _unpack_keys(layout: Layout) -> Layout:
    r"""Give each part of Eurostat's first column, ``freq,unit,geo\TIME_PERIOD``, its own column."""
    packed = re.fullmatch(r"(.+)\\time(_period)?", layout.header.cells[0], re.IGNORECASE)
    if not packed:
        return layout
    keys, body = re.split("[,;]", packed[1]), []
    for row in layout.body:
        parts = (re.split("[,;]", row.cells[0], maxsplit=len(keys) - 1) + [""] * len(keys))[
            : len(keys)
        ]
        body.append(Row(row.line, parts + row.cells[1:]))
    return layout._replace(
        header=Row(layout.header.line, keys + layout.header.cells[1:]),
        body=body,
        periods=[at + len(keys) - 1 for at in layout.periods],
    )


def _unstack(layout: Layout) -> Layout:
    """Where each period has several columns, a row under or over the header tells them apart.
    Give each of those its own row, with one more label."""
    header, first, rows = layout.header, layout.periods[0], layout.sheet.rows
    width = max(len(row.cells) for row in (header, *layout.body))
    used = [at for at in range(first, width) if any(is_number(r.cell(at)) for r in layout.body)]
    over = spread(map(header.cell, range(width)))
    periods = {over[at]: None for at in used}
    if len(periods) == len(used) or not all(map(parse_period, periods)):
        return layout
    above = [row for row in rows if row.line < header.line][-1:]
    for other in layout.body[:1] + above:
        names = spread(other.cell(at) if at >= first else "" for at in range(width))
        place = {(names[at], over[at]): at for at in used}
        if len(place) == len(used) and all(is_text(names[at]) for at in used):
            break
    else:
        return layout
    body = []
    for row, name in itertools.product(layout.body, {names[at]: None for at in used}):
        values = [row.cell(place[name, p]) if (name, p) in place else "" for p in periods]
        if row is not other and any(values):
            body.append(Row(row.line, [*map(row.cell, range(first)), name, *values]))
    cells = [*header.cells[:first], "", *periods]
    columns = list(range(first + 1, len(cells)))
    return layout._replace(header=Row(header.line, cells), body=body, periods=columns)


def _check_headings(layout: Layout, rows: list[Row], notes: list[str]) -> None:
    """Numbers under something that should be a period are an error, and others are reported."""
    periods, header, unread = set(layout.periods), layout.header, []
    for at in range(max((len(row.cells) for row in rows), default=0)):
        if at in periods or not any(map(is_number, {row.cell(at) for row in rows})):
            continue
        text = header.cell(at)
        inside = layout.periods[0] < at < layout.periods[-1]
        mistyped = re.search(r"\d" if inside else r"^\d", text) and not _CHANGE.search(text)
        if mistyped or (not text and at > layout.periods[0]):
            raise not_a_period(layout.sheet, header.line, text)
        unread.append(text or f"column{at + 1}")
    if unread:
        notes.append(f"columns not read as values, having no period: {listing(unread, 24)}")


def _without_line_numbers(series: list[Written]) -> list[Written]:
    """BEA's first label is the number of the line, which a name needs only if it comes twice."""
    counts = Counter(one.labels[1:] for one in series)
    renamed = []
    for one in series:
        number, *labels = one.labels
        renamed.append(one._replace(labels=tuple(labels), aliases=(number, *labels)))
        if counts[one.labels[1:]] > 1:
            renamed[-1] = renamed[-1]._replace(
                labels=(JOIN.join(filter(None, (labels[0], number))), *labels[1:])
            )
    return renamed


def _is_value(cell: str) -> bool:
    """Also a faulty one, so that its row is refused and not taken for a note."""
    return bool(cell) and (bool(re.match(r"\W?\d", cell)) or is_missing(cell))


def series_across(layout: Layout, options: Options, notes: list[str]) -> list[Written]:
    layout = _unstack(_unpack_keys(layout))
    sheet, header, first = layout.sheet, layout.header, layout.periods[0]
    periods = [header.cells[at] for at in layout.periods]
    rows: list[Row] = []
    unread = []
    for row in filtered(layout, layout.body, options, notes):
        values = [row.cell(at) for at in layout.periods]
        if NOTE.match(row.cells[0]) and not all(map(is_number, values)):
            unread += [row.line] * any(map(is_number, values))
            continue
        if row.cells[:first] == header.cells[:first] and any(map(is_number, values)):
            if row.cells == header.cells:
                continue
            if not any(row.cells[:first]) or all(map(parse_period, filter(None, values))):
                advice = remedy("skip", f"{row.line}-", row.line)
                raise sheet.error(row.line, f"a second table, or a row without a label; {advice}")
        if not rows and not any(row.cells[:first]) and not any(map(is_number, row.cells)):
            continue  # units, such as 2002=100
        labelled = sum(map(bool, row.cells[:first])) > 1 or any(map(part_of, row.cells[:first]))
        if labelled or any(map(_is_value, values)):
            check_width(sheet.place, row, len(header.cells), sheet.delimiter)
            rows.append(row)
        elif any(map(is_number, row.cells[first:])):
            unread.append(row.line)
    if unread:
        notes.append(f"left out as notes: {lines_listed(unread)}")
    _check_headings(layout, rows, notes)
    series = [
        Written(
            tuple(row.cell(at) for at in range(first)),
            periods,
            [row.cell(at) for at in layout.periods],
            [row.line] * len(periods),
        )
        for row in rows
    ]
    numbered = layout.extra and first > 1 and heading(header.cells[0]) == "line"
    return _without_line_numbers(series) if numbered else series
