"""What an edit makes run again: for our papers by their stamps, and for two toys in a real run."""

import re
from pathlib import Path

import pytest

from checkout import PAPERS, Checkout, edited
from macroreplica.runtime.dependencies import stamp

ESTIMATORS = {
    "argentina": "structural/estimate.py",
    "extremadura": "ecm/stability.py",
    "mercosur": "switching/indicators.py",
    "caribbean": "aoki/riccati.py",
    "ipi": "robinson/score.py",
}


@pytest.fixture
def stamps(root, tmp_path, monkeypatch):
    """The text of each step's stamp, by the paper whose rules run it."""
    monkeypatch.chdir(tmp_path)
    found = {}
    for paper in [*PAPERS, "studies"]:
        rules = (root / f"workflow/rules/{paper}.smk").read_text(encoding="utf-8")
        paths = [stamp(step) for step in re.findall(r'code\("([\w.]+)"\)', rules)]
        found[paper] = {p.stem: p.read_text() for p in [*paths, stamp("papers.judge.run", paper)]}
    return found


def users(stamps, file):
    return {paper for paper, texts in stamps.items() if file in "".join(texts.values())}


@pytest.mark.parametrize("paper", PAPERS)
def test_only_its_own_jobs_depend_on_a_paper_s_folder_or_its_estimator(stamps, paper):
    assert users(stamps, f"papers/{paper}/") == {paper}
    assert users(stamps, f"methods/{ESTIMATORS[paper]}") == {paper, "studies"}


@pytest.mark.parametrize("paper", PAPERS)
def test_wording_is_an_input_of_the_ledger_and_of_no_fit(stamps, paper):
    worded = [step for step, text in stamps[paper].items() if "paper.yaml" in text]
    assert f"papers.judge.run@{paper}" in worded
    assert [step for step in worded if re.search(r"\.(data|fit|simulate)(_\w+)?\.", step)] == []


TOY = {
    "__init__.py": "",
    "paper.yaml": """
format: 1
title: Toy
citation: Invented for this test.
sources: {}
datasets: {}
tables: {}
columns: {}
figures: []
exhibits: []
claims: {}
findings: {mean: "The mean is {mean}."}
""",
    "fit.py": """
def run(job):
    with open(job.output[0], "w") as file:
        file.write("mean\\n1.5\\n")
""",
    "evidence.py": """
from macroreplica.ledger.verdicts import Evidence
def evidence(paper):
    return [Evidence(c, "simulated", "simulated", paper.table("fit")["mean"][0]) for c in paper.published]
""",  # noqa: E501
    "claims.py": "def claims(paper, ledger): return []",
    "findings.py": """
from macroreplica.papers.wording import Wording
def findings(paper, ledger, claims): return [Wording("NAME")("findings.mean", mean=1.5)]
def faults(paper, ledger, claims): return []
def lacking(paper): return ""
""",
}
RULES = """
rule NAME_fit:
    input: code=code("papers.NAME.fit.run")
    output: "results/NAME/fit.csv"
    log: "logs/NAME/fit.log"
    resources: **needs(mb=10**8, minutes=5)
    script: STEP

judge("NAME", {}, [], rules.NAME_fit.output, [])
"""


def test_a_new_folder_is_a_paper_and_its_edits_rerun_nothing_of_another(root, tmp_path):
    checkout = Checkout(root, tmp_path)
    checkout.keep_papers()
    papers = tmp_path / "workflow/macroreplica/papers"
    for name in ("one", "two"):
        (papers / name).mkdir()
        for file, text in TOY.items():
            (papers / name / file).write_text(text.replace("NAME", name))
        (tmp_path / f"workflow/rules/{name}.smk").write_text(RULES.replace("NAME", name))
        printed = "table,row,column,printed\ntext,mean,y,1.5\n"
        (tmp_path / f"data/published/{name}.csv").write_text(printed)
    targets = ["results/one/ledger.csv", "results/two/ledger.csv"]

    output = checkout.run(*targets)
    assert "Execute 2 jobs" in output  # what a job asks of a cluster does not hold up a local run
    assert list(checkout.ledger("results/one").verdict) == ["reproduced"]
    assert "The mean is 1.5." in Path(tmp_path, "results/two/page.json").read_text()

    with edited(papers / "one/paper.yaml", "The mean", "The average"):
        assert checkout.planned(*targets) == {"one_ledger"}
        with edited(papers / "one/fit.py", "1.5", "2.5"):
            assert checkout.planned(*targets) == {"one_fit", "one_ledger"}
