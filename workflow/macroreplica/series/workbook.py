"""The cells of an xlsx, xls or ods workbook, as text.

calamine reads them. openpyxl, many times slower, reads an xlsx for what calamine does not give:
number formats, formulas without results, dates before 1900, and cells so far apart that a full
grid would not fit.
"""

import datetime
import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.archives import ZIP
from macroreplica.series.numbers import Stored
from macroreplica.series.options import MAX_CELLS, MAX_LINES, MAX_UNPACKED_BYTES, listing
from macroreplica.series.text import Row

XLS = b"\xd0\xcf\x11\xe0"
# calamine gives an error such as #DIV/0! as an empty cell, unless it is marked as text.
_ERRORS = {b' t="e"': b' t="str"', b' office:string-value=""': b""}
_NO_RESULT = re.compile(rb"<c (?![^>]*t=.str)[^>]*><f[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>")


def _shown(value: float, number_format: str) -> str:
    """A number with the digits that its format shows, which are a printed table's precision."""
    code = re.sub(r'"[^"]*"|\[[^\]]*\]|\\.', "", number_format).split(";")[0]
    if not (digits := re.search(r"0(?:\.([0#]+))?(?![0#,])(E)?", code, re.IGNORECASE)):
        return f"{value:.15g}"
    places, unit = len(digits[1] or ""), "%" if "%" in code else ""
    if digits[2]:
        return f"{value:.{places}e}"
    number = Decimal(repr(value)).scaleb(2 if unit else 0)
    return f"{number.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, Context(400)):f}{unit}"


def _text(cell: Any, as_shown: bool) -> str:
    value = cell.value
    if type(value) in (int, float):
        return Stored(_shown(value, cell.number_format) if as_shown else value)
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return "" if value is None else str(value).strip()


def _cells(path: PathLike, sheet: Any) -> Iterator[tuple[int, Any]]:
    sheet.reset_dimensions()  # some programs record a wrong size, which would cut the table
    count = 0
    for line, cells in enumerate(sheet.iter_rows(), 1):
        count += len(cells)
        if count > MAX_CELLS or line > 2 * MAX_LINES:
            raise InputError(f"{path}: over the limit of {MAX_CELLS:,} cells")
        yield line, cells


def _rows(path: PathLike, content: bytes, sheet: Any, as_shown: bool) -> list[Row]:
    rows, formulas = {}, {}
    for line, cells in _cells(path, sheet):
        rows[line] = [_text(cell, as_shown) for cell in cells]
        if found := [i for i, cell in enumerate(cells) if cell.data_type == "f"]:
            formulas[line] = found
    if formulas:  # openpyxl gives formulas or their results, never both
        for line, cells in _cells(path, _load(content, results=True)[sheet.title]):
            for i in formulas.get(line, ()):
                if cells[i].value is None and cells[i].data_type == "n":
                    raise InputError(
                        f"{path}, sheet {sheet.title}, cell {cells[i].coordinate}: a formula with "
                        "no saved result; open the workbook in a spreadsheet and save it"
                    )
                rows[line][i] = _text(cells[i], as_shown)
    return [Row(line, cells) for line, cells in rows.items() if any(cells)]


def _load(content: bytes, results: bool = False) -> Any:
    import openpyxl  # slow to import, and it brings in NumPy

    return openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=results)


def _is_sparse(xml: bytes) -> bool:
    """Would the grid up to a sheet's last row and column be far over the limit?"""
    end = max(xml.rfind(b"</v>"), xml.rfind(b"</is>"), 0)
    last = re.match(rb' r="[A-Z]*(\d+)', xml[max(xml.rfind(b' r="', 0, end), 0) : end])
    columns = set(re.findall(rb'<c r="([A-Z]{2,3})\d[^>/]*>', xml))
    widths = (sum((letter - 64) * 26**n for n, letter in enumerate(c[::-1])) for c in columns)
    width = max(widths, default=0)
    return bool(last and width * int(last[1]) > 3 * MAX_CELLS)


def _for_calamine(path: PathLike, content: bytes, as_shown: bool) -> bytes | None:
    """The workbook with its errors as text; None if it takes openpyxl."""
    if not content.startswith(ZIP):
        return content
    archive, copy = zipfile.ZipFile(io.BytesIO(content)), io.BytesIO()
    if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise InputError(f"{path}: over the limit of {MAX_UNPACKED_BYTES:,} bytes unpacked")
    with zipfile.ZipFile(copy, "w") as unpacked:
        for part in archive.infolist():
            xml = archive.open(part).read(part.file_size)
            if part.filename.startswith("xl/worksheets/") and (
                as_shown or (b"</f>" in xml and _NO_RESULT.search(xml)) or _is_sparse(xml)
            ):
                return None
            if part.filename.startswith(("xl/worksheets/", "content.xml")):
                for error, text in _ERRORS.items():
                    xml = xml.replace(error, text)
            unpacked.writestr(part.filename, xml)
    return copy.getvalue()


def _plain(value: Any) -> str:
    if type(value) in (int, float):
        return Stored(repr(value).removesuffix(".0"))
    return value.isoformat()[:10] if isinstance(value, datetime.date) else str(value).strip()


def _column(values: tuple[Any, ...]) -> Iterator[str]:
    """Each distinct value is converted once, unless TRUE could be taken for its equal, 1."""
    if bool in set(map(type, values)):
        return map(_plain, values)
    return map({value: _plain(value) for value in dict.fromkeys(values)}.__getitem__, values)


def _values(path: PathLike, sheet: Any) -> list[list[Any]]:
    if (sheet.total_height + 1) * (sheet.total_width + 1) > 3 * MAX_CELLS:
        raise InputError(f"{path}: over the limit of {MAX_CELLS:,} cells")
    return list(sheet.to_python(skip_empty_area=False))


def _grid(path: PathLike, values: list[list[Any]]) -> list[Row]:
    columns = map(_column, zip(*values, strict=True))
    rows = []
    for line, cells in enumerate(map(list, zip(*columns, strict=True)), 1):
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append(Row(line, cells))
    if sum(len(row.cells) for row in rows) > MAX_CELLS:
        raise InputError(f"{path}: over the limit of {MAX_CELLS:,} cells")
    return rows


def _chosen(path: PathLike, visible: dict[str, bool], name: str | int | None) -> list[str]:
    if name is None:
        return [title for title in visible if visible[title]]
    for title in visible:
        if title.strip().casefold() == str(name).strip().casefold():
            return [title]
    raise InputError(f"{path}: no sheet {name}; found {listing(list(visible))}")


def _read(
    path: PathLike, content: bytes, name: str | int | None, as_shown: bool
) -> dict[str, list[Row]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    if prepared := _for_calamine(path, content, as_shown):
        book = CalamineWorkbook.from_filelike(io.BytesIO(prepared))
        visible = {
            sheet.name: sheet.visible == SheetVisibleEnum.Visible
            for sheet in book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet
        }
        found = {t: _values(path, book.get_sheet_by_name(t)) for t in _chosen(path, visible, name)}
        cells = itertools.chain.from_iterable(itertools.chain(*found.values()))
        xlsx = content.startswith(ZIP) and b"xl/workbook.xml" in content
        # calamine gives a date before 1900 as a time of day.
        if not xlsx or datetime.time not in set(map(type, cells)):
            return {title: _grid(path, values) for title, values in found.items()}
    with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter
        slow = _load(content)
        visible = {sheet.title: sheet.sheet_state == "visible" for sheet in slow.worksheets}
        return {t: _rows(path, content, slow[t], as_shown) for t in _chosen(path, visible, name)}


def read_workbook(
    path: PathLike, content: bytes, name: str | int | None, as_shown: bool
) -> dict[str, list[Row]]:
    """The rows of the named sheet, or of every visible one. Only xlsx is read ``as_shown``."""
    if as_shown and (content.startswith(XLS) or b"opendocument" in content[:100]):
        raise InputError(
            f"{path}: an old or encrypted workbook, or an ods, whose shown digits cannot be read; "
            "save the sheet as CSV or xlsx"
        )
    try:
        return _read(path, content, name, as_shown)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # calamine's panic on a damaged file is no Exception
        kind = "old or encrypted workbook" if content.startswith(XLS) else "xlsx or ods workbook"
        raise InputError(f"{path}: not a readable {kind}; save the sheet as CSV") from error
