"""The data files of Stata and gretl, as rows of text under a row of names."""

import io
import re
import warnings
from typing import Any

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.numbers import Stored
from macroreplica.series.options import MAX_CELLS
from macroreplica.series.text import Row

# Before format 117: the format's number, the byte order, and the type of file.
STATA = re.compile(rb"<stata_dta>|[\x66-\x73][\x00-\x02]\x01")
GRETL = re.compile(rb"(?s)(?:\xef\xbb\xbf)?\s*(?:<.{0,400}?)?<gretldata\b")


def _stata_column(column: Any) -> list[str]:
    if column.dtype.kind == "M":
        cells = list(column.dt.strftime("%Y-%m-%d"))
    elif column.dtype.kind in "iuf":  # NumPy writes a single-precision 1.1 as 1.1
        cells = [Stored(text.removesuffix(".0")) for text in column.to_numpy().astype(str).tolist()]
    else:
        cells = [str(value).strip() for value in column]
    return ["" if absent else cell for cell, absent in zip(cells, column.isna(), strict=True)]


def read_stata(path: PathLike, content: bytes) -> list[Row]:
    import pandas as pd

    try:
        with warnings.catch_warnings(action="ignore"):
            try:
                table = pd.read_stata(io.BytesIO(content))
            except ValueError:  # two codes share a label
                table = pd.read_stata(io.BytesIO(content), convert_categoricals=False)
    except Exception as error:  # pandas has no error of its own for a damaged file
        raise InputError(f"{path}: not a readable Stata file; export it as CSV") from error
    if table.size > MAX_CELLS:
        raise InputError(f"{path}: over the limit of {MAX_CELLS:,} cells")
    rows = [table.columns, *zip(*(_stata_column(table[name]) for name in table), strict=True)]
    return [Row(line, list(cells)) for line, cells in enumerate(rows, 1) if any(cells)]


def _gretl_periods(path: PathLike, root: Any, observations: list[Any]) -> list[str]:
    """From the first period and the frequency or, in an undated file, the observations' labels."""
    first = re.fullmatch(r"([12]\d{3})(?:[:.](\d\d?))?", root.get("startobs", ""))
    labels = [one.get("label", "") for one in observations]
    if root.get("type") != "time-series" or all(labels) or root.get("startobs") == "1":
        return labels
    unit = {"1": "", "4": "Q", "12": "M"}.get(root.get("frequency"))
    if not first or unit is None:
        raise InputError(
            f"{path}: gretl series of frequency {root.get('frequency')} from "
            f"{root.get('startobs')} are not dated years, quarters or months"
        )
    per_year = int(root.get("frequency"))
    start = int(first[1]) * per_year + int(first[2] or 1) - 1
    periods = (divmod(start + i, per_year) for i in range(len(observations)))
    return [f"{year}{unit}{part + 1}" if unit else str(year) for year, part in periods]


def read_gretl(path: PathLike, content: bytes) -> list[Row]:
    from lxml import etree

    try:
        root = etree.fromstring(content.lstrip(), etree.XMLParser(resolve_entities=False))
    except etree.XMLSyntaxError as error:
        raise InputError(f"{path}: not a readable gretl file: {error.msg}") from None
    names = [variable.get("name", "") for variable in root.iterfind("variables/variable")]
    if not (observations := root.findall("observations/obs")):
        raise InputError(f"{path}: a gretl file without observations; export it as CSV")
    if len(names) * len(observations) > MAX_CELLS:
        raise InputError(f"{path}: over the limit of {MAX_CELLS:,} cells")
    words = {  # a variable of text is stored as positions in its list of strings
        (table.get("owner"), str(position)): word
        for table in root.iterfind("string-tables/valstrings")
        for position, word in enumerate(re.findall(r'"(.*?)"', table.text or ""), 1)
    }
    periods = _gretl_periods(path, root, observations)
    rows = [Row(1, ["obs", *names] if any(periods) else names)]
    for line, (period, one) in enumerate(zip(periods, observations, strict=True), 2):
        if len(values := (one.text or "").split()) != len(names):
            raise InputError(
                f"{path}, line {one.sourceline}: {len(values)} values for {len(names)} variables"
            )
        cells = [words.get(pair) or Stored(pair[1]) for pair in zip(names, values, strict=True)]
        rows.append(Row(line, [period] * (len(rows[0].cells) - len(names)) + cells))
    return rows
