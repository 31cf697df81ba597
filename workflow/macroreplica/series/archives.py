"""What a gzip or zip file holds, unpacked no further than the limit."""

import gzip
import io
import zipfile
import zlib
from pathlib import PurePosixPath

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.options import MAX_BYTES

GZIP, ZIP = b"\x1f\x8b", b"PK\x03\x04"
_DAMAGE = (OSError, EOFError, ValueError, RuntimeError, zipfile.BadZipFile, zlib.error)


def _check_size(path: PathLike, size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(
            f"{path}: over the limit of {MAX_BYTES:,} bytes unpacked; save the part you need"
        )


def gunzip(path: PathLike, content: bytes) -> bytes:
    try:
        content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(MAX_BYTES + 1)
    except _DAMAGE:
        raise InputError(f"{path}: a damaged gzip file, which cannot be unpacked") from None
    _check_size(path, len(content))
    return content


def members(path: PathLike, content: bytes, wanted: str) -> dict[str, bytes] | None:
    """The files in a zip archive, or the one that ``wanted`` starts with; None for a workbook."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if {"[Content_Types].xml", "xl/workbook.xml", "content.xml"} & set(archive.namelist()):
            return None
        files = [
            file
            for file in archive.infolist()
            if not file.is_dir() and not PurePosixPath(file.filename).name.startswith(".")
        ]
        named = [f for f in files if f"{wanted}/".lower().startswith(f"{f.filename}/".lower())]
        _check_size(path, sum(file.file_size for file in named or files))
        return {file.filename: archive.open(file).read(file.file_size) for file in named or files}
    except InputError:
        raise
    except _DAMAGE:
        raise InputError(
            f"{path}: a damaged or encrypted workbook or zip file; save the sheet as CSV"
        ) from None
