"""HTML, and the XML workbook that outreg2 saves as .xls."""

from collections.abc import Iterator
from typing import Any

from macroreplica.series.text import Row
from macroreplica.tables.formats.grid import MAX_TABLES, Unreadable, check_nesting, grid

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"


def _parse(text: str, *, html: bool) -> Any:
    from lxml import etree

    if "<!ENTITY" in text:
        raise Unreadable("it declares entities, which are not expanded")
    parser = (
        etree.HTMLParser(encoding="utf-8", no_network=True)
        if html
        else etree.XMLParser(encoding="utf-8", resolve_entities=False, no_network=True)
    )
    try:
        root = etree.fromstring(text.lstrip().encode(), parser)
    except etree.XMLSyntaxError as error:
        raise Unreadable(error.msg) from None
    if root is None:
        raise Unreadable("no table was found")
    depth = 0
    for event, _ in etree.iterwalk(root, events=("start", "end")):
        depth += 1 if event == "start" else -1
        check_nesting(depth)
    etree.strip_elements(root, "script", "style", etree.Comment, with_tail=False)
    return root


def _count(element: Any, name: str, default: int) -> int:
    value = element.get(name, "").strip()
    return int(value) if value.isdecimal() and len(value) < 10 else default


def _html_rows(table: Any) -> Iterator[tuple[int, list[tuple[str, int]]]]:
    held: dict[int, int] = {}  # for a column, the first row that no cell above reaches into
    for i, row in enumerate(table.iter("tr")):
        cells, at = [], 0
        for cell in row.iter("td", "th"):
            while held.get(at, 0) > i:
                cells.append(("", 1))
                at += 1
            span = max(1, _count(cell, "colspan", 1))
            cells.append(("".join(cell.itertext()), span))
            reached = range(at, at + min(span, 1000))
            held.update(dict.fromkeys(reached, i + _count(cell, "rowspan", 1)))
            at += span
        yield row.sourceline, cells


def read_html(text: str) -> list[list[Row]]:
    root = _parse(text, html=True)
    for element in root.iter("br", "p", "div"):
        element.tail = " " + (element.tail or "")
    for element in root.iter("sup"):
        if (element.text or "").lstrip("-\u2212").isdecimal():
            element.text = "^" + element.text
    if len(tables := list(root.iter("table"))) > MAX_TABLES:
        raise Unreadable(f"over the limit of {MAX_TABLES} tables")
    return [grid(_html_rows(table)) for table in tables]


def _workbook_cells(row: Any) -> Iterator[tuple[str, int]]:
    at = 1
    for cell in row.iter(f"{_SS}Cell"):
        if (gap := _count(cell, f"{_SS}Index", at) - at) > 0:
            yield "", gap
        span = _count(cell, f"{_SS}MergeAcross", 0) + 1
        yield "".join(text for data in cell.findall(f"{_SS}Data") for text in data.itertext()), span
        at += max(gap, 0) + span


def read_workbook(text: str) -> list[list[Row]]:
    return [
        grid(enumerate(map(_workbook_cells, table.iter(f"{_SS}Row")), 1))
        for table in _parse(text, html=False).iter(f"{_SS}Table")
    ]
