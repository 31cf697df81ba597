# A study is a paper of one step, whose ledger and report come from the steps of any paper.
from macroreplica.papers.studies import layout as study_layout

with checking():
    STUDIES = study_layout.check_studies(config["studies"], config["tolerances"])

STUDY_REPORTS = expand("results/studies/{study}/report.html", study=STUDIES)


wildcard_constraints:
    study="|".join(STUDIES) or "(?!)",


rule studies:
    input:
        STUDY_REPORTS,


rule study_part:
    input:
        data=lambda wildcards: STUDIES[wildcards.study]["path"],
        code=code("papers.studies.fit.run_part"),
    output:
        temp("results/studies/{study}/parts/part{part}.pickle"),
    log:
        "logs/studies/{study}/part{part}.log",
    conda:
        CONDA
    resources:
        **needs(mb=2000, minutes=60),
    params:
        seed=config["seed"],
        parts=config["parts"],
        study=lambda wildcards: STUDIES[wildcards.study] | {"published": None},
    script:
        STEP


rule study:
    input:
        parts=lambda wildcards: study_layout.part_paths(
            wildcards.study, STUDIES[wildcards.study], config["parts"]
        ),
        data=lambda wildcards: STUDIES[wildcards.study]["path"],
        code=code("papers.studies.fit.run"),
    output:
        tables=directory("results/studies/{study}/tables"),
        figures=directory("figures/studies/{study}"),
        page="results/studies/{study}/page.json",
    log:
        "logs/studies/{study}/study.log",
    conda:
        CONDA
    resources:
        **needs(mb=2000, minutes=60),  # not measured: the data are the user's
    params:
        seed=config["seed"],
        study=lambda wildcards: STUDIES[wildcards.study] | {"published": None},
    script:
        STEP


rule study_ledger:
    input:
        tables=rules.study.output.tables,
        published=lambda wildcards: STUDIES[wildcards.study]["published"],
        code=code("papers.judge.run", "studies"),
    output:
        ledger="results/studies/{study}/ledger.csv",
    log:
        "logs/studies/{study}/ledger.log",
    localrule: True
    conda:
        CONDA
    params:
        paper=lambda wildcards: study_layout.home(wildcards.study).folder,
        package="macroreplica.papers.studies",
        datasets=lambda wildcards: plain([study_layout.dataset(wildcards.study)]),
        any_table=True,
        tolerances=study_layout.bands(config["tolerances"]),
    script:
        STEP


rule study_report:
    input:
        unpack(lambda wildcards: study_layout.reported(wildcards.study, STUDIES[wildcards.study])),
        **REPORT_CODE,
        tables=rules.study.output.tables,
        figures=rules.study.output.figures,
    output:
        html="results/studies/{study}/report.html",
    log:
        "logs/studies/{study}/report.log",
    localrule: True
    conda:
        CONDA
    params:
        seed=config["seed"],
        tolerances=config["tolerances"],
        title="Study",
    script:
        STEP
