"""Telling the lock of a killed run from that of a live one.

Snakemake's lock files do not say who made them. So each run keeps a record here, named after its
host, and holds an operating-system lock on it, which ends with the process however it dies.
"""

import atexit
import fcntl
import os
import socket
import uuid
from contextlib import suppress
from functools import cache
from pathlib import Path

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.location import STATE

LOCKS = Path(".snakemake/locks")
RUNS = STATE / "runs"
VARIABLE = "MACROREPLICA_RUN"  # jobs inherit it, which finds those that outlive their run
REMEDY = "run the same command once with --unlock, and then without"


@cache
def record() -> Path:
    """This run's record, made on the first call and removed at exit."""
    RUNS.mkdir(parents=True, exist_ok=True)
    path = RUNS.absolute() / f"{socket.gethostname()}@{os.getpid()}@{uuid.uuid4().hex}"
    draft = path.parent.with_name(path.name)  # so that no other run sees it before it is held
    handle = os.open(draft, os.O_CREAT | os.O_WRONLY, 0o666)
    with suppress(OSError):  # a file system without locks: _held then cannot tell
        fcntl.flock(handle, fcntl.LOCK_EX)
    draft.replace(path)
    atexit.register(path.unlink, missing_ok=True)
    os.environ[VARIABLE] = path.name
    return path


def note_cluster() -> None:
    """Record that this run submits jobs, which go on if it is killed."""
    record().write_text("cluster\n", encoding="utf-8")


def _held(path: Path) -> bool | None:
    """Whether a process holds the record; None if the file system cannot say."""
    try:
        with path.open() as file:
            fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
    except BlockingIOError:
        return True
    except FileNotFoundError:  # its run has just ended
        return False
    except OSError:
        return None
    return False


def _alive(path: Path) -> str | None:
    """What is certainly still running of the run with this record."""
    import psutil

    host, pid, _ = path.name.rsplit("@", 2)
    if _held(path):
        return f"another run is working in this folder (process {pid} on {host})"
    jobs = [
        str(process.pid)
        for process in psutil.process_iter(["environ"])
        if (process.info["environ"] or {}).get(VARIABLE) == path.name
    ]
    return f"jobs of a killed run are still working (process {', '.join(jobs)})" if jobs else None


def _doubt(path: Path) -> str | None:
    """Why the run with this record may still be writing, though nothing of it is seen here."""
    host, pid, _ = path.name.rsplit("@", 2)
    if host != socket.gethostname() or _held(path) is None:
        return f"process {pid} on {host} began a run here, and may be alive. If it is not, {REMEDY}"
    with suppress(FileNotFoundError):
        if path.stat().st_size:
            return (
                "a cluster run was killed here, and its jobs may be queued or running. "
                f"When they have ended or you have cancelled them, {REMEDY}"
            )
    return None


def claim(unlocking: bool = False) -> str | None:
    """Record this run, and lift a lock whose owners are all known to be dead.

    Returns what the user should be told about a lock. ``unlocking`` is the user's word that runs
    which cannot be seen from here have ended; it is refused while one is seen to be alive.
    """
    own = record()
    others = [path for path in own.parent.glob("*@*@*") if path != own]
    locked = list(LOCKS.glob("*.lock"))
    if alive := next(filter(None, map(_alive, others)), None):
        if unlocking:
            raise InputError(f"not unlocked: {alive}. Wait for that to end, or stop it.")
        return f"Note: {alive}. If its lock is in the way, wait or stop it." if locked else None
    if not unlocking:
        if doubt := next(filter(None, map(_doubt, others)), None):
            return f"Note: {doubt}." if locked else None
        if locked and not others:
            return f"Note: this folder has a lock of unknown owner. If no run is alive, {REMEDY}."
    for path in [*locked, *others]:  # the records last, since they prove that the lock is stale
        path.unlink(missing_ok=True)
    return "The last run was killed; its lock is lifted." if locked and not unlocking else None
