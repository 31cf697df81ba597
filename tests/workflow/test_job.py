"""What a job says while it works, and in its log."""

import re
import time
from types import SimpleNamespace

import pytest

from macroreplica.runtime import job


def test_a_job_of_many_short_loops_shows_progress(monkeypatch, capsys):
    clock = [0]
    monkeypatch.setattr(job.time, "monotonic", lambda: clock[0])
    monkeypatch.setattr(job, "_shown", 0)
    for loop in "abc":
        for _ in job.progress(range(3), loop):
            clock[0] += 3
    assert capsys.readouterr().out == "b: 1 of 3\nc: 2 of 3\n"


def test_a_silent_job_says_that_it_is_alive(capsys):
    said, deadline = "", time.monotonic() + 30
    with job._heartbeat("fit", every=0.01):
        while "fit: still working" not in said:
            assert time.monotonic() < deadline
            time.sleep(0.01)
            said += capsys.readouterr().out


def test_the_log_ends_with_memory_and_time(tmp_path):
    with job.logged(SimpleNamespace(log=[tmp_path / "log"], rule="fit")):
        pass
    ending = re.search(
        r"(\d+) MB at the peak\nfit took [\d.]+ s\n\Z", (tmp_path / "log").read_text()
    )
    assert 10 < int(ending[1]) < 10_000


def test_a_rule_that_has_lost_its_code_input_is_told_to_keep_it(tmp_path):
    with pytest.raises(SystemExit, match="rule mine: no input named code"):
        job.run_step(SimpleNamespace(log=[tmp_path / "log"], rule="mine", input={}))
