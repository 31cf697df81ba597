"""Our Snakefile as a module of another, in another folder."""

import subprocess
import sys

from macroreplica.location import SNAKEFILE

ALL = "use rule * from replica as replica_*"
PARENT = """
module replica:
    snakefile: {snakefile!r}
    config: {{"ipi": {{"replications": 40}}, "parts": 2}}
    {more}

{use}

onstart:
    replica.onstart()

rule mine:
    default_target: True
    input: "results/ipi/simulated/part1.csv", rules.replica_ipi_series.output.series
    output: "mine.csv"
    shell: "cat {{input[0]}} > {{output}}"
"""


def snakemake(folder, *arguments, more="", use=ALL):
    (folder / "Snakefile").write_text(PARENT.format(snakefile=str(SNAKEFILE), more=more, use=use))
    command = [sys.executable, "-m", "snakemake", "--cores", "1", *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


def test_its_rules_run_renamed_with_our_data_and_settings_merged_over_the_defaults(tmp_path):
    done = snakemake(tmp_path)
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "results/ipi/series.csv").is_file()
    assert len((tmp_path / "mine.csv").read_text().splitlines()) > 1
    plan = snakemake(tmp_path, "replica_all", "--dry-run")
    assert "rule replica_report:" in plan.stdout, plan.stderr
    assert "results/mercosur/parts/draws_1.npz" in plan.stdout
    assert "rule replica_mercosur_ledger:" in plan.stdout


def test_renamed_rules_keep_their_resources_and_small_ones_stay_local(tmp_path):
    local = 'print("local", *workflow._localrules, "")'  # a dry run does not show them
    plan = snakemake(tmp_path, "replica_mercosur", "--dry-run", use=f"{ALL}\n{local}")
    names = plan.stdout.partition("local ")[2].partition("\n")[0].split()
    small = "retrieve check record ledger summary report paper_report study_ledger study_report"
    assert {f"replica_{rule}" for rule in [*small.split(), "mercosur_ledger"]} <= set(names)
    assert "replica_study" not in names
    tables = plan.stdout.partition("\nrule replica_mercosur_tables:")[2].partition("\n\n")[0]
    assert "mem_mb=1000" in tables and "runtime=15" in tables


def test_single_rules_can_be_taken(tmp_path):
    use = "use rule ipi_series, ipi_ledger, study_report from replica as replica_*"
    listed = snakemake(tmp_path, "--list-rules", use=use)
    assert {"replica_ipi_ledger", "replica_study_report"} <= set(listed.stdout.split()), listed


def test_a_prefix_is_refused_before_any_job(tmp_path):
    done = snakemake(tmp_path, more='prefix: "elsewhere"')
    assert done.returncode and "cannot take a prefix" in done.stderr
