"""The recorded results: a run's ledger, claims and input hashes, without their wording."""

import csv
import hashlib
import io
from collections.abc import Iterable
from pathlib import Path
from typing import TypeAlias

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike, read_bytes

Row: TypeAlias = dict[str, str]
Record: TypeAlias = dict[str, dict[tuple[str, ...], Row]]  # by file and key

# The columns that name a row, and those that are compared.
FILES = {
    "inputs": (("file",), ("sha256",)),
    "ledger": (
        ("paper", "table", "row", "column", "route", "dataset"),
        ("printed", "computed", "low", "high", "monte_carlo_error", "verdict", "headline"),
    ),
    "claims": (("paper", "id", "dataset"), ("verdict",)),
}


def _read(name: str, path: PathLike) -> dict[tuple[str, ...], Row]:
    keys, values = FILES[name]
    reader = csv.DictReader(
        io.StringIO(read_bytes(path).decode("utf-8-sig"), newline=""), restval=""
    )
    if absent := [column for column in (*keys, *values) if column not in (reader.fieldnames or ())]:
        raise InputError(f"{path}: no column {', '.join(absent)}")
    rows: dict[tuple[str, ...], Row] = {}
    for row in reader:
        key, where = tuple(row[column] for column in keys), f"{path}, line {reader.line_num}"
        if key in rows:
            raise InputError(f"{where}: {' '.join(key)} is listed twice")
        for column in {"computed", "low", "high", "monte_carlo_error"} & set(values):
            try:
                float(row[column] or 0)
            except ValueError:
                raise InputError(f"{where}: {column} is {row[column]!r}, not a number") from None
        rows[key] = {column: row[column] for column in values}
    return rows


def of_run(ledger: PathLike, claims: PathLike, inputs: Iterable[PathLike]) -> Record:
    """Inputs are named by their folder and file, wherever the checkout or the package is."""
    hashes = {
        ("/".join(Path(path).parts[-2:]),): {"sha256": hashlib.sha256(read_bytes(path)).hexdigest()}
        for path in inputs
    }
    return {
        "inputs": dict(sorted(hashes.items())),
        "ledger": _read("ledger", ledger),
        "claims": _read("claims", claims),
    }


def read_record(folder: PathLike) -> Record:
    if not Path(folder).is_dir():
        raise InputError(
            f"{folder}: nothing is recorded for this kind of run; the target record does it"
        )
    return {name: _read(name, Path(folder, f"{name}.csv")) for name in FILES}


def write_record(record: Record, folder: PathLike) -> None:
    Path(folder).mkdir(parents=True, exist_ok=True)
    for name, (keys, values) in FILES.items():
        partial = Path(folder, f".{name}.partial")
        with partial.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file, lineterminator="\n")
            writer.writerow([*keys, *values])
            writer.writerows([*key, *row.values()] for key, row in record[name].items())
        partial.replace(Path(folder, f"{name}.csv"))
