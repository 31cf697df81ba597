"""Repairing numba's cache after a job was killed while it compiled.

numba writes a function's index (``.nbi``) and then its code (``.N.nbc``). Killed between the two,
it leaves an index that vouches for the code of an older source. A crash of the machine can also
cut either file short, and numba then fails on every call.
"""

import pickletools
from contextlib import suppress
from pathlib import Path


def _whole(path: Path) -> bool:
    """Whether the file holds complete pickles: two in an index, else one. Nothing is loaded."""
    with path.open("rb") as file:
        try:
            for _ in range(2 if path.suffix == ".nbi" else 1):
                for _ in pickletools.genops(file):
                    pass
        except ValueError:
            return False
    return True


def drop_half_written(folder: Path) -> None:
    """Remove each unsound entry under ``folder``, so that its function is compiled again."""
    for index in list(folder.rglob("*.nbi")):
        with suppress(OSError):  # another job is replacing it, or the folder is read-only
            code = list(index.parent.glob(f"{index.stem}.*.nbc"))
            written = max((path.stat().st_mtime_ns for path in code), default=-1)
            if written < index.stat().st_mtime_ns or not all(map(_whole, [index, *code])):
                for path in [*code, index]:
                    path.unlink()
