"""A user's file, as a ``user_data`` block of the config describes it."""

import logging
from collections.abc import Mapping
from dataclasses import fields, replace
from typing import TYPE_CHECKING, Any

from macroreplica.runtime.errors import InputError
from macroreplica.series.dataset import Dataset
from macroreplica.series.options import Options
from macroreplica.series.reader import read_dataset
from macroreplica.series.values import SUSPECT

if TYPE_CHECKING:
    import pandas as pd


def reader_options(block: Mapping[str, Any]) -> dict[str, Any]:
    """The block's keys that are options of the reader."""
    return {f.name: block[f.name] for f in fields(Options) if block.get(f.name) is not None}


def inspect(block: Mapping[str, Any]) -> Dataset:
    """Read the block's file without pandas; the series keep the file's names and units.

    ``columns`` maps our names to the file's, lists the file's, or is absent for every series.
    """
    columns = block.get("columns") or []
    theirs = list(columns.values() if isinstance(columns, Mapping) else columns)
    return read_dataset(block["path"], theirs, Options(**reader_options(block)))


def _warned(data: Dataset) -> Dataset:
    """A run shows no description, but must not take -99.99 for a value in silence."""
    for note in data.notes:
        if SUSPECT in note:
            logging.getLogger(__name__).warning("%s: %s", data.place, note)
    return data


def check_block(key: str, block: Mapping[str, Any] | None, **required: Any) -> None:
    """Refuse a paper's ``user_data`` that cannot be read or lacks what ``Dataset.require`` asks."""
    try:
        if block:
            _warned(inspect(block)).require(**required)
    except InputError as error:
        raise InputError(f"config: {key}: {error}") from None


def renamed(block: Mapping[str, Any], data: Dataset) -> "pd.DataFrame":
    """What ``inspect`` found, under our names, scaled, on a full PeriodIndex."""
    if isinstance(columns := block.get("columns"), Mapping):
        data = replace(data, values={ours: data.values[theirs] for ours, theirs in columns.items()})
    scale = block.get("scale") or {}
    return _warned(data).frame() * [scale.get(name, 1) for name in data.names]


def read_user(block: Mapping[str, Any]) -> "pd.DataFrame":
    return renamed(block, inspect(block))
