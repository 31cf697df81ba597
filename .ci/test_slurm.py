"""Part of the workflow on the one-node Slurm that .ci/slurm sets up. Run it through that script."""

import subprocess
from pathlib import Path

import pytest

from checkout import Checkout

ROOT = Path(__file__).parents[1]
TARGET = "results/ipi/ledger.csv"
SIMULATION = "results/ipi/simulated/part0.csv"
FAIL_ONCE = """
from pathlib import Path
if snakemake.wildcards.get("part") == "1" and not Path("failed").exists():
    Path("failed").touch()
    raise SystemExit(1)
"""


@pytest.fixture(autouse=True)
def only_our_own_slurm():
    config = Path("/etc/slurm/slurm.conf")
    if not config.exists() or "macroreplica's .ci/slurm" not in config.read_text():
        pytest.fail("this is not the Slurm of .ci/slurm")


def checkout(folder):
    """At a path with a space, which the interpreter's path then has too."""
    (folder / "a checkout").mkdir()
    return Checkout(ROOT, folder / "a checkout", "ipi")


@pytest.fixture(scope="module")
def local(tmp_path_factory):
    done = checkout(tmp_path_factory.mktemp("local"))
    done.run(TARGET, "--cores", "1")
    return done.path


def submitted(partition):
    """Slurm's own account of the jobs: comment, state, memory and time limit."""
    command = ["squeue", "--states=all", "--noheader", "--format=%k %T %m %l", "-p", partition]
    lines = subprocess.check_output(command, text=True).splitlines()
    return sorted(tuple(line.split()) for line in lines)


def test_a_split_simulation_with_a_retry_gives_the_local_results(local, tmp_path, monkeypatch):
    monkeypatch.setenv("SBATCH_PARTITION", "chosen")
    cluster = checkout(tmp_path)
    cluster.before_step(FAIL_ONCE)
    cluster.run(
        *(TARGET, "--config", "parts=2", "--profile", "workflow/profiles/slurm"),
        *("--slurm-no-account", "--slurm-status-command", "squeue"),  # there is no accounting
    )
    for name in ("ledger", "claims", "montecarlo"):
        file = f"results/ipi/{name}.csv"
        assert (cluster.path / file).read_bytes() == (local / file).read_bytes()

    jobs = submitted("chosen")
    assert [job[:2] for job in jobs] == [  # the series and the ledger were made locally
        ("rule_ipi_montecarlo_wildcards_0", "COMPLETED"),
        ("rule_ipi_montecarlo_wildcards_1", "COMPLETED"),
        ("rule_ipi_montecarlo_wildcards_1", "FAILED"),
        ("rule_ipi_tables", "COMPLETED"),
    ]
    assert [job[2:] for job in jobs[:2]] == [("750M", "5:00"), ("1500M", "10:00")]  # the retry
    assert len(list(cluster.path.glob("logs/slurm/**/*.log"))) == len(jobs)


def test_the_generic_profile_submits_with_the_users_command(local, tmp_path):
    cluster = checkout(tmp_path)
    submit = "sbatch --parsable --mem {resources.mem_mb} --time {resources.runtime}"
    cluster.run(
        *(SIMULATION, "--profile", "workflow/profiles/generic"),
        *("--cluster-generic-submit-cmd", submit + " --comment {rule}"),
    )
    assert (cluster.path / SIMULATION).read_bytes() == (local / SIMULATION).read_bytes()
    assert [job[0] for job in submitted("main")] == ["ipi_montecarlo"]
