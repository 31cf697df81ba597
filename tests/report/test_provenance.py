import getpass
import json
import platform
import shutil
import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest
from docutils.core import publish_parts
from jinja2 import Template

from macroreplica.report.captions import write_captions
from macroreplica.report.provenance import commit, provenance, record, run_time, user_files
from macroreplica.runtime.job import logged


@pytest.fixture
def repository(tmp_path):
    if not shutil.which("git"):
        pytest.skip("needs git")
    (tmp_path / "workflow/macroreplica").mkdir(parents=True)
    (tmp_path / "Snakefile").write_text("one")
    git = ["git", "-c", "user.name=t", "-c", "user.email=t@example.org", "-c", "commit.gpgsign=0"]
    for arguments in (["init"], ["add", "."], ["commit", "-m", "one"]):
        subprocess.run([*git, *arguments], cwd=tmp_path, check=True, capture_output=True)
    return tmp_path


def test_the_commit_says_whether_tracked_files_changed(repository):
    head = subprocess.check_output(["git", "log", "--format=%H"], cwd=repository, text=True)
    (repository / "my.yaml").write_text("")
    assert commit(repository) == {"id": head.strip(), "changed": False}
    (repository / "Snakefile").write_text("two")
    assert commit(repository)["changed"]


def test_no_commit_is_given_inside_another_repository_or_without_git(repository, monkeypatch):
    (repository / "copy/workflow/macroreplica").mkdir(parents=True)
    assert commit(repository / "copy") is None
    monkeypatch.setenv("PATH", "")
    assert commit(repository) is None


def test_run_time_adds_up_the_jobs_that_finished(tmp_path):
    with logged(SimpleNamespace(log=[tmp_path / "real.log"], rule="real")):
        pass
    assert run_time(tmp_path)["jobs"] == 1
    (tmp_path / "real.log").write_text("A warning\nfit took 1.5 s\n")
    (tmp_path / "old").mkdir()
    (tmp_path / "old/draws.log").write_text("draws took 20.1 s\n")
    (tmp_path / "failed.log").write_text("Traceback\n")
    (tmp_path / "report.log").write_text("paper_report took 9.0 s\n")
    assert run_time(tmp_path) == {"jobs": 2, "seconds": 21.6}
    assert run_time(tmp_path / "absent") == {"jobs": 0, "seconds": 0}


def test_inputs_are_hashed_and_no_path_user_or_host_is_named(invent, tmp_path):
    (tmp_path / "mine.csv").write_text("abc")
    origin = provenance(7, [record(invent()[0], [tmp_path / "mine.csv"], tmp_path)])
    mine, listed = origin["papers"][0]["inputs"]
    assert mine["file"] == "mine.csv" and mine["sha256"].startswith("ba7816bf8f01")  # FIPS 180
    assert listed == {"file": "raw.csv", "sha256": "f" * 64}
    assert origin["seed"] == 7 and origin["versions"]["Python"] == platform.python_version()
    words = json.dumps(origin).replace('"', " ").split()
    assert not {getpass.getuser(), platform.node()} & set(words)
    assert not any(word.startswith("/") for word in words)


def test_user_files_are_found_in_each_form_of_the_setting():
    block = {"path": "a.csv", "columns": {"path": "heading"}}
    assert user_files(None) == []
    assert (
        user_files(block) == user_files([block]) == user_files({"x": block, "y": None}) == ["a.csv"]
    )


def test_a_caption_is_still_text_after_jinja_and_rst(tmp_path):
    figure = {"title": "*a* <b>", "note": "{{ 7 * 7 }}\n\n.. note:: x_", "file": "figures/p/a.png"}
    write_captions([{"figures": {"": [figure]}}], ["figures/p/a.png", "figures/p/b.png"], tmp_path)
    source = Template(Path(tmp_path, "p/a.rst").read_text()).render()
    html = publish_parts(source, writer="html")["body"]
    assert html == "<p><b>*a* &lt;b&gt;.</b> &#123;&#123; 7 * 7 }} .. note:: x_</p>"
    assert "figures/p/b.png" in (tmp_path / "p/b.rst").read_text()
