"""What a report was made from, and where. It names no user, host or absolute path."""

import hashlib
import os
import platform
import re
import subprocess
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path
from typing import Any

from macroreplica.report.page import Page
from macroreplica.runtime.files import PathLike, read_bytes
from macroreplica.runtime.location import ROOT

PACKAGES = (
    "macroreplica",
    "snakemake",
    "numpy",
    "scipy",
    "pandas",
    "statsmodels",
    "numba",
    "matplotlib",
)


def commit(checkout: Path) -> dict[str, Any] | None:
    """The commit, and whether tracked files differ from it; None without git or a checkout.

    An installed package may lie inside another project's repository, which is not asked.
    """
    if not ((checkout / ".git").exists() and (checkout / "workflow/macroreplica").is_dir()):
        return None

    def git(*arguments: str) -> bytes:
        command = ["git", "--no-optional-locks", "-C", str(checkout), *arguments]
        return subprocess.run(command, capture_output=True, check=True, timeout=30).stdout.strip()

    try:
        changes = git("status", "--porcelain", "--untracked-files=no")
        return {"id": git("rev-parse", "HEAD").decode(), "changed": bool(changes)}
    except (OSError, subprocess.SubprocessError):
        return None


def _versions() -> dict[str, str]:
    found = {"Python": platform.python_version()}
    for name in PACKAGES:
        with suppress(metadata.PackageNotFoundError):
            found[name] = metadata.version(name)
    return found


def _machine() -> str:
    parts = [f"{platform.system()} {platform.machine()}"]
    with suppress(OSError):
        parts += re.findall(r"model name\s*: (.+)", Path("/proc/cpuinfo").read_text())[:1]
    parts.append(f"{os.cpu_count()} logical processors")
    with suppress(AttributeError, ValueError, OSError):
        size = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
        parts.append(f"{size / 2**30:.0f} GiB of memory")
    return ", ".join(parts)


def run_time(logs: PathLike) -> dict[str, Any]:
    """Add up the seconds with which the finished jobs' logs in a folder end, bar the report's."""
    endings = (
        re.search(rb"^\w+ took ([\d.]+) s\s*\Z", path.read_bytes(), re.M)
        for path in Path(logs).rglob("*.log")
        if path.name != "report.log"
    )
    seconds = [float(ending[1]) for ending in endings if ending]
    return {"jobs": len(seconds), "seconds": round(sum(seconds), 1)}


def user_files(settings: Any) -> list[str]:
    """Every ``path`` in a ``user_data`` setting, be it one block, a list or a mapping of them."""
    if isinstance(settings, Mapping):
        if isinstance(settings.get("path"), str):
            return [settings["path"]]
        settings = list(settings.values())
    if isinstance(settings, list):
        return [path for item in settings for path in user_files(item)]
    return []


def _hashes(page: Page, files: Iterable[PathLike]) -> list[dict[str, str]]:
    """A listed source's hash is the manifest's: the job that reads it refuses any other."""
    pairs = [(Path(path).name, hashlib.sha256(read_bytes(path)).hexdigest()) for path in files]
    for source in page.get("sources", {}).values():
        pairs += [(name, entry["sha256"]) for name, entry in source.get("files", {}).items()]
    return [{"file": name, "sha256": digest} for name, digest in dict.fromkeys(pairs)]


def record(page: Page, files: Iterable[PathLike], logs: PathLike) -> dict[str, Any]:
    """One paper's inputs, which are ``files`` and its page's sources, and its run time."""
    return {"paper": page["paper"], "inputs": _hashes(page, files), **run_time(logs)}


def provenance(seed: int, records: list[dict[str, Any]]) -> dict[str, Any]:
    return {
        "written": datetime.now(UTC).strftime("%Y-%m-%d %H:%M UTC"),
        "commit": commit(ROOT),
        "versions": _versions(),
        "seed": seed,
        "machine": _machine(),
        "papers": records,
    }
