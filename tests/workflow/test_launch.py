"""./run with a stand-in for Python, so that nothing is installed, and ``macroreplica run``."""

import os
import shutil
import subprocess
import sys

import pytest

from macroreplica.cli.run import command
from macroreplica.runtime.location import ROOT

PYTHON = """#!/bin/sh
case "$*" in
    *realpath*) echo "$0" ;;
    -c*) ;;
    "-m venv"*) rm -rf .venv; mkdir -p .venv/bin; cp "$0" .venv/bin/python; echo made ;;
    "-m pip"*) touch .venv/bin/snakemake; [ -z "$OFFLINE" ] ;;
    *) printf '[%s]' "$PWD" "$@" ;;
esac
"""
OLD_PYTHON = '#!/bin/sh\n[ "$1" = --version ] && echo "Python 3.9.2"\n'


@pytest.fixture
def checkout(root, tmp_path):
    folder = tmp_path.resolve() / "a checkout"
    shutil.copytree(root / "envs", folder / "envs")
    for name in ("run", "pyproject.toml"):
        shutil.copy(root / name, folder)
    return folder


@pytest.fixture
def run(checkout, tmp_path):
    def call(*arguments, script="a checkout/run", python=PYTHON, offline=""):
        (tmp_path / "python").write_text(python)
        (tmp_path / "python").chmod(0o755)
        environment = os.environ | {"PYTHON": str(tmp_path / "python"), "OFFLINE": offline}
        return subprocess.run(
            [script, *arguments], cwd=tmp_path, env=environment, capture_output=True, text=True
        )

    return call


def test_from_another_directory_and_through_a_link(run, checkout, tmp_path):
    started = f"[{checkout}][-m][macroreplica][run][a b]"
    assert run("a b").stdout == f"made\n{started}"
    (tmp_path / "link").symlink_to("a checkout/run")
    assert run("a b", script="./link").stdout == started


@pytest.mark.parametrize("lost", ["stamp", "bin/python", "bin/snakemake"])
def test_a_half_made_environment_is_made_again(run, checkout, lost):
    run()
    (checkout / ".venv" / lost).unlink()
    assert run().stdout.startswith("made")
    assert not run().stdout.startswith("made")


def test_a_failed_install_is_said_and_tried_again(run):
    failed = run(offline="yes")
    assert failed.returncode == 1 and "could not be installed" in failed.stderr
    assert run().stdout.startswith("made")


def test_an_old_python_is_named_and_nothing_is_made(run, checkout):
    done = run(python=OLD_PYTHON)
    assert done.returncode == 1 and not (checkout / ".venv").exists()
    assert "needs Python 3.11" in done.stderr and "Python 3.9.2, which is too old" in done.stderr


def test_shipped_names_are_found_from_any_folder_unless_the_user_has_their_own(
    tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    given = ["--profile=workflow/profiles/slurm", "--configfile", "config.full.yaml"]
    profile = f"--profile={ROOT}/workflow/profiles/slurm"
    assert command(given)[-3:] == [profile, "--configfile", f"{ROOT}/config.full.yaml"]
    (tmp_path / "config.full.yaml").touch()
    assert command(given)[-1] == "config.full.yaml"


def test_tests_do_not_call_a_slurm_that_is_installed(tmp_path):
    pytest.importorskip("snakemake_executor_plugin_slurm")
    for name in ("sinfo", "scontrol", "sacct", "squeue", "sbatch"):
        (tmp_path / name).write_text(f"#!/bin/sh\necho {name} >> '{tmp_path}/called'\n")
        (tmp_path / name).chmod(0o755)
    guard, rest = os.environ["PATH"].split(os.pathsep, 1)
    environment = os.environ | {"PATH": os.pathsep.join([guard, str(tmp_path), rest])}
    subprocess.run([sys.executable, "-m", "snakemake", "--version"], env=environment, check=True)
    assert not (tmp_path / "called").exists()
