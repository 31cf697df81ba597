"""The source manifest, the ``sources`` of a paper's declaration: where its series come from.

A file with a ``url`` must be retrieved; any other ships in ``data/raw``.
"""

import hashlib
from typing import Any, TypeAlias

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.runtime.location import shipped

Source: TypeAlias = dict[str, Any]


def is_retrieved(source: Source) -> bool:
    return any("url" in entry for entry in source["files"].values())


def source_files(source: Source) -> list[str]:
    return [
        f"data/retrieved/{name}" if "url" in entry else shipped(f"data/raw/{name}")
        for name, entry in source["files"].items()
    ]


def user_source(path: str, original: bool) -> Source:
    """The entry that stands for a user's own file."""
    return {
        "title": f"the user's file {path}",
        "relation": "original" if original else "substitute",
        "files": {},
    }


def verify(content: bytes, entry: dict[str, Any], origin: PathLike) -> None:
    """Refuse content that is not the file of the manifest's entry."""
    digest = hashlib.sha256(content).hexdigest()
    if digest != entry["sha256"]:
        raise InputError(
            f"{origin}: not the file that its paper.yaml lists: it has {len(content)} bytes "
            f"and SHA-256 {digest}; expected {entry['bytes']} bytes and {entry['sha256']}"
        )
