"""Tables with a column for each period and a row for each series."""

import re
from collections import Counter

from macroreplica.series.headings import JOIN, heading
from macroreplica.series.layout import Layout, not_a_period
from macroreplica.series.names import Written, filtered
from macroreplica.series.numbers import is_missing, is_number
from macroreplica.series.options import Options, lines_listed, listing, remedy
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
            renamed[-1] = renamed[-1]._replace(labels=(labels[0] + JOIN + number, *labels[1:]))
    return renamed


def _is_value(cell: str) -> bool:
    """Also a faulty one, so that its row is refused and not taken for a note."""
    return bool(cell) and (bool(re.match(r"\W?\d", cell)) or is_missing(cell))


def series_across(layout: Layout, options: Options, notes: list[str]) -> list[Written]:
    layout = _unpack_keys(layout)
    sheet, header, first = layout.sheet, layout.header, layout.periods[0]
    periods, rows = [header.cells[at] for at in layout.periods], []
    unread = []
    for row in filtered(layout, layout.body, options, notes):
        values = [row.cell(at) for at in layout.periods]
        if NOTE.match(row.cells[0]) and not all(map(is_number, values)):
            unread += [row.line] * any(map(is_number, values))
            continue
        if row.cells[:first] == header.cells[:first] and any(map(is_number, values)):
            if row.cells == header.cells:
                continue
            advice = remedy("skip", f"{row.line}-", row.line)
            raise sheet.error(row.line, f"a second table, or a row without a label; {advice}")
        labelled = sum(map(bool, row.cells[:first])) > 1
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
