"""Tables that are laid out by eye: Markdown, fixed-width text and a PDF's text layer."""

import io
import itertools
import re
from typing import NamedTuple

from macroreplica.series.text import Row
from macroreplica.tables.formats.grid import Unreadable, grid, note
from macroreplica.tables.journal import figures

MARKDOWN_RULE = re.compile(r"^(?=.*\|)(?=.*--)[ |:-]+$", re.MULTILINE)
_TITLE = re.compile(r"\s*Table \w+", re.IGNORECASE)
_PIECE = re.compile(r"\S+(?: \S+)*")


class Piece(NamedTuple):
    left: float
    right: float
    text: str


def read_markdown(text: str) -> list[list[Row]]:
    tables: list[list[Row]] = []
    lines = enumerate(text.split("\n"), 1)
    for barred, group in itertools.groupby(lines, lambda line: "|" in line[1]):
        block = [(n, line.strip()) for n, line in group if not MARKDOWN_RULE.match(line)]
        if barred:
            tables.append(grid((n, _markdown_cells(line)) for n, line in block))
        elif tables:
            tables[-1] += note(block[0][0], " ".join(line for _, line in block).replace("\\", ""))
    return tables


def _markdown_cells(line: str) -> list[tuple[str, int]]:
    cells = re.split(r"(?<!\\)\|", line.removeprefix("|").removesuffix("|"))
    plain = (re.sub(r"^(\*\*|`)([^*]+)\1$", r"\2", cell.strip()) for cell in cells)
    return [(re.sub(r"\\(?=\W|_)|</?su[pb]>", "", c).replace("<br>", " "), 1) for c in plain]


def is_fixed_width(text: str) -> bool:
    """Do runs of spaces set numbers apart, with no delimiter beside them?"""
    lines = [line[:2000] for line in text.split("\n", 300)[:300]]
    spaced = sum(
        "\t" not in line
        and not re.search(r'[,;|]  |  [,;|]|"', line)
        and any(figures(piece) for piece in _PIECE.findall(line)[1:])
        for line in lines
    )
    return spaced > sum(bool(re.search(r"(?<!\d),[-(]?\d|[\t;][-(]?\d", line)) for line in lines)


def _split(piece: Piece) -> list[Piece]:
    """Numbers that only one space parts are cells of their own."""
    words = list(re.finditer(r"\S+", piece.text))
    if not all(figures(word[0]) for word in words) or figures(piece.text):
        return [piece]
    step = (piece.right - piece.left) / len(piece.text)
    return [Piece(piece.left + w.start() * step, piece.left + w.end() * step, w[0]) for w in words]


def _columns(lines: list[tuple[int, list[Piece]]]) -> list[Row]:
    """Columns are where the numbers of different lines overlap."""
    lines = [(n, [part for piece in line for part in _split(piece)]) for n, line in lines]
    spans: list[list[float]] = []
    for piece in sorted(p for _, line in lines for p in line[1:] if figures(p.text)):
        if spans and piece.left < spans[-1][1]:
            spans[-1][1] = max(spans[-1][1], piece.right)
        else:
            spans.append([piece.left, piece.right])
    if not spans:
        return []
    rows = []
    for n, line in lines:
        cells = [""] * (len(spans) + 1)
        for i, (left, right, text) in enumerate(line):
            overlap = [min(right, end) - max(left, start) for start, end in spans]
            at = overlap.index(max(overlap)) + 1
            if not i and left < spans[0][0] and (right <= spans[0][0] or not figures(text)):
                heading = len(line) > 1 and overlap[0] > 0 and not figures(line[1].text)
                at = at if heading and left > lines[-1][1][0].left else 0
            cells[at] += f"  {text}" if not figures(cells[at] + text) else f" {text}"
            if len(figures(cells[at])) == 1 and cells[at].strip() != text:
                raise Unreadable(f"line {n}: two numbers stand in one column")
        rows.append((n, [(cell, 1) for cell in cells]))
    return grid(rows)


def _tables(lines: list[tuple[int, list[Piece]]]) -> list[list[Row]]:
    """A title starts a table and is kept as a note. With cells of numbers, it is a row."""
    blocks: list[list[tuple[int, list[Piece]]]] = [[]]
    titles: list[list[Row]] = [[]]
    for n, line in lines:
        cells = [part for piece in line[1:] for part in _split(piece)]
        is_row = blocks[-1] and any(figures(cell.text) for cell in cells)
        if line and _TITLE.match(line[0].text) and not is_row:
            blocks.append([])
            titles.append(note(n, " ".join(piece.text for piece in line)))
        elif line:
            blocks[-1].append((n, line))
    tables: list[list[Row]] = []
    for block, title in zip(blocks, titles, strict=True):
        if rows := _columns(block):
            tables.append(rows + title)
        elif tables:
            tables[-1] += title
    return tables


def read_fixed_width(text: str) -> list[list[Row]]:
    return _tables(
        [
            (n, [Piece(*found.span(), found[0]) for found in _PIECE.finditer(line)])
            for n, line in enumerate(text.expandtabs().split("\n"), 1)
            if line.strip("-=_+ ")
        ]
    )


def read_pdf(content: bytes, page: int | None) -> list[list[Row]]:
    import pdfplumber

    try:
        with pdfplumber.open(io.BytesIO(content)) as document:
            count = len(document.pages)
            if not 1 <= (page := page or int(count == 1)) <= count:
                raise Unreadable(f"it has {count} pages; choose one with --page")
            words = document.pages[page - 1].extract_words(x_tolerance=1.5, y_tolerance=4)
    except Unreadable:
        raise
    except Exception as error:  # pdfminer raises all kinds
        raise Unreadable(f"damaged or encrypted: {error}") from None
    if not words:
        raise Unreadable(f"page {page} has no text layer")
    lines = []
    for n, line in enumerate(pdfplumber.utils.cluster_objects(words, "bottom", 4), 1):
        pieces: list[Piece] = []
        for word in sorted(line, key=lambda word: word["x0"]):
            piece = Piece(word["x0"], word["x1"], word["text"])
            if pieces and piece.left - pieces[-1].right < 0.65 * word["height"]:
                last = pieces.pop()
                piece = Piece(last.left, piece.right, f"{last.text} {piece.text}")
            pieces.append(piece)
        lines.append((n, pieces))
    return _tables(lines)
