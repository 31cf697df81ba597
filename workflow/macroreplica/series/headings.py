"""The headings over a column of periods: which row names the series, and what the others add."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from macroreplica.series.numbers import is_number
from macroreplica.series.periods import parse_period
from macroreplica.series.sheets import NOTE, fold, plain
from macroreplica.series.text import Row

JOIN = " / "
YEAR = {"year", "years", "yr", "ano", "anos", "anio", "anyo", "annee", "anno", "jahr"}
MONTH = {"month", "months", "mes", "meses", "mois", "mese", "monat"}
QUARTER = {"quarter", "quarters", "qtr", "trimestre", "trimestres", "trim", "trim.", "quartal"}
PERIOD = {
    *("period", "periodo", "periode", "time", "time period", "time code", "ref date"),
    *("date", "dates", "observation date", "fecha", "data", "datum", "indice tiempo"),
    *("qdate", "mdate"),
}
HEADINGS = YEAR | MONTH | QUARTER | PERIOD


def heading(cell: str) -> str:
    """A heading for comparison with known ones; "TIME_PERIOD: Time" gives "time period"."""
    name = re.sub(r"^([A-Z_]+|Unnamed):.*| ?\(.*", r"\1", cell)
    return plain(name).replace("_", " ").strip("#*: ")


def implied_frequency(cell: str) -> str | None:
    name = heading(cell)
    if name in MONTH | {"m", "mo", "mm", "mon"}:
        return "monthly"
    return "quarterly" if name in QUARTER | {"q", "qu", "qrt", "qrtr"} else None


def is_text(cell: str) -> bool:
    return bool(cell) and not is_number(cell) and not parse_period(cell)


def header_row(
    rows: list[Row], start: int, at: int, columns: Sequence[str], period: str | None
) -> int | None:
    """The best of the rows above ``start``, which is the first with a period at ``at``."""
    wanted = set(map(fold, columns))
    used = {i for row in rows[start : start + 30] for i, cell in enumerate(row.cells) if cell}

    def merit(i: int) -> tuple[int, ...]:
        row = rows[i]
        others = {n: cell for n, cell in enumerate(row.cells) if cell and n != at}
        texts = [cell for n, cell in others.items() if n in used and is_text(cell)]
        return (
            len(wanted.intersection(map(fold, others.values()))),
            bool(others),
            fold(row.cell(at)) == fold(period or "\0"),
            heading(row.cell(at)) in HEADINGS | {"series id"},
            not NOTE.match(row.cells[0]),
            len(set(texts)),
            len(row.cells) <= len(rows[start].cells),  # not a title that was cut at its commas
            rows[start - 1].line - row.line == start - 1 - i,  # no empty line in between
        )

    candidates = [i for i in range(start) if not rows[i].cell(at)[:1].isdigit()]
    return max(candidates, key=merit, default=None)


def spread(cells: Iterable[str]) -> list[str]:
    """A heading of several columns or rows is written in the first of them."""
    last = ""
    return [last := cell or last for cell in cells]


def full_headings(header: Row, others: list[Row], at: int, series: list[int]) -> dict[int, str]:
    """A heading for each column of ``series``. Where the header has none, or the same one twice,
    the nearest of the ``others`` rows that tell the columns apart are added. Failing that, a
    heading such as "% change" belongs to the column on its left."""
    groups: dict[str, list[int]] = {}
    for i in series:
        groups.setdefault(fold(header.cell(i)), []).append(i)
    columns = range(max(series) + 1)
    filled = {row.line: spread(row.cell(i) if i > at else "" for i in columns) for row in others}
    nearest = sorted(others, key=lambda row: abs(row.line - header.line))
    found = {}
    for name, group in groups.items():
        kept = {header.line: {i: header.cell(i) for i in group}}
        for row in nearest:
            if not any(is_text(row.cell(i)) for i in group) and not name:
                continue
            cells = {i: filled[row.line][i] if name else row.cell(i) for i in group}
            before = {tuple(line[i] for line in kept.values()) for i in group}
            after = {(*(line[i] for line in kept.values()), cells[i]) for i in group}
            if len(after) > len(before) or not any(map(any, before)):
                kept[row.line] = cells
        for i in group:
            found[i] = JOIN.join(filter(None, (kept[line][i] for line in sorted(kept))))
    counts = Counter(map(fold, found.values()))
    repeated = [i for i in series if found[i] and counts[fold(found[i])] > 1]
    owners = {
        i: max((n for n in series if n < i and n not in repeated), default=-1) for i in repeated
    }
    if -1 not in owners.values():
        found |= {i: found[owner] + JOIN + found[i] for i, owner in owners.items()}
    return found
