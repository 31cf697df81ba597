"""What every format is turned into, and the limits that they share."""

from collections.abc import Iterable

from macroreplica.series.text import Row

MAX_TEXT = 2_000_000  # bytes of markup or text
MAX_DOCUMENT = 20_000_000  # bytes of a PDF, or of a docx once unpacked
MAX_NESTING = 40
MAX_TABLES = 200
MAX_COLUMNS = 200
MAX_CELLS = 50_000


class Unreadable(Exception):
    """The cause alone. The caller adds the file and its format."""


class Covered(str):
    """An empty place under a cell that spans several columns."""

    by = ""


def grid(rows: Iterable[tuple[int, Iterable[tuple[str, int]]]]) -> list[Row]:
    """Lay out numbered rows of (text, span), leaving out the empty ones."""
    laid, count = [], 0
    for line, spans in rows:
        cells: list[str] = []
        for text, span in spans:
            count += max(span, 1)
            if len(cells) + span > MAX_COLUMNS or count > MAX_CELLS:
                raise Unreadable(f"over the limit of {MAX_COLUMNS} columns or {MAX_CELLS:,} cells")
            covered = Covered()
            covered.by = " ".join(text.split())
            cells += [covered.by, *[covered] * (span - 1)]
        if any(cells):
            laid.append(Row(line, cells))
    return laid


def note(line: int, text: str) -> list[Row]:
    """Text that stands after a table, as a row of it."""
    return grid([(line, [(f"Note: {text}", 1)])]) if text.strip() else []


def check_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise Unreadable(f"nested beyond the limit of {MAX_NESTING} levels")
