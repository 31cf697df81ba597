"""Whose lock may be lifted. Real runs are killed in test_faults.py."""

import fcntl
import os
import socket
import subprocess

import pytest

from macroreplica.runtime import locks
from macroreplica.runtime.errors import InputError

HERE = socket.gethostname()


@pytest.fixture
def lock(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv(locks.VARIABLE, "")
    locks.record.cache_clear()
    locks.RUNS.mkdir(parents=True)
    locks.LOCKS.mkdir()
    path = locks.LOCKS / "0.output.lock"
    path.write_text("results/ledger.csv\n")
    return path


def owner(host=HERE, text=""):
    path = locks.RUNS / f"{host}@{os.getpid()}@{os.urandom(8).hex()}"
    path.write_text(text)
    return path


def test_a_dead_owners_lock_is_lifted_though_its_number_is_in_use_again(lock):
    record = owner()
    assert "lifted" in locks.claim()
    assert not lock.exists() and not record.exists()


def test_a_live_owner_keeps_its_lock_even_against_unlock(lock):
    owner()  # an earlier run, which was killed
    with owner().open("w") as held:
        fcntl.flock(held, fcntl.LOCK_EX)
        assert "another run is working" in locks.claim()
        with pytest.raises(InputError, match="not unlocked"):
            locks.claim(unlocking=True)
    assert lock.exists()


def test_a_job_that_outlives_its_run_keeps_the_lock(lock):
    environment = os.environ | {locks.VARIABLE: owner().name}
    with subprocess.Popen(["cat"], stdin=subprocess.PIPE, env=environment) as job:
        assert f"still working (process {job.pid})" in locks.claim()
        assert lock.exists()
    assert "lifted" in locks.claim()


@pytest.mark.parametrize(
    ("records", "message"),
    [
        ([("another-host", ""), (HERE, "")], "on another-host"),
        ([(HERE, "cluster\n")], "jobs may be queued"),
        ([], "unknown owner"),
    ],
)
def test_a_run_that_cannot_be_seen_needs_the_users_word(lock, records, message):
    for record in records:
        owner(*record)
    note = locks.claim()
    assert message in note and "--unlock" in note and lock.exists()
    assert locks.claim(unlocking=True) is None
    assert not lock.exists() and list(locks.RUNS.iterdir()) == [locks.RUNS / locks.record().name]


def test_a_file_system_without_locks_proves_no_death(lock, monkeypatch):
    def unsupported(*_):
        raise OSError("not implemented")

    monkeypatch.setattr(fcntl, "flock", unsupported)
    owner()
    assert "may be alive" in locks.claim() and lock.exists()
