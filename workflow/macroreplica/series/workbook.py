"""The cells of an xlsx workbook, as text."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.numbers import Stored
from macroreplica.series.options import MAX_CELLS, MAX_LINES, MAX_UNPACKED_BYTES, listing
from macroreplica.series.text import Row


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


def _chosen(path: PathLike, book: Any, name: str | int | None) -> list[Any]:
    if name is None:
        return [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    for sheet in book.worksheets:
        if sheet.title.strip().casefold() == str(name).strip().casefold():
            return [sheet]
    raise InputError(f"{path}: no sheet {name}; found {listing(book.sheetnames)}")


def read_workbook(
    path: PathLike, content: bytes, name: str | int | None, as_shown: bool
) -> dict[str, list[Row]]:
    """The rows of the named sheet, or of every visible one."""
    try:
        parts = zipfile.ZipFile(io.BytesIO(content)).infolist()
        if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
            raise InputError(f"{path}: over the limit of {MAX_UNPACKED_BYTES:,} bytes unpacked")
        with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter
            sheets = _chosen(path, _load(content), name)
            return {sheet.title: _rows(path, content, sheet, as_shown) for sheet in sheets}
    except InputError:
        raise
    except Exception as error:  # openpyxl has no error of its own for a damaged file
        raise InputError(
            f"{path}: not a readable xlsx workbook; unpack it if it is an archive, "
            "or else save the sheet as CSV"
        ) from error
