from macroreplica.papers.studies import layout as study_settings

with checking():
    STUDIES = study_settings.check_studies(config["studies"], config["tolerances"])

STUDY_REPORTS = expand("results/studies/{study}/report.html", study=STUDIES)


wildcard_constraints:
    study="|".join(STUDIES) or "(?!)",


rule studies:
    input:
        STUDY_REPORTS,


rule study:
    input:
        data=lambda wildcards: STUDIES[wildcards.study]["path"],
        code=code("papers.studies.steps.run"),
    output:
        tables=directory("results/studies/{study}/tables"),
        figures=directory("figures/studies/{study}"),
        page="results/studies/{study}/page.json",
    log:
        "logs/studies/{study}/study.log",
    conda:
        CONDA
    params:
        seed=config["seed"],
        study=lambda wildcards: STUDIES[wildcards.study] | {"published": None},
    script:
        STEP


rule study_ledger:
    input:
        tables=rules.study.output.tables,
        published=lambda wildcards: STUDIES[wildcards.study]["published"],
        code=code("papers.studies.steps.ledger"),
    output:
        "results/studies/{study}/ledger.csv",
    log:
        "logs/studies/{study}/ledger.log",
    conda:
        CONDA
    params:
        tolerances=config["tolerances"],
    script:
        STEP


rule study_report:
    input:
        **rules.study.output,
        data=lambda wildcards: STUDIES[wildcards.study]["path"],
        published=lambda wildcards: STUDIES[wildcards.study].get("published", []),
        ledger=branch(
            lambda wildcards: "published" in STUDIES[wildcards.study],
            then=rules.study_ledger.output[0],
            otherwise=[],
        ),
        templates=sorted(map(shipped, ROOT.glob("workflow/macroreplica/report/templates/*"))),
        code=code("papers.studies.steps.report"),
    output:
        "results/studies/{study}/report.html",
    log:
        "logs/studies/{study}/report.log",
    conda:
        CONDA
    params:
        seed=config["seed"],
        tolerances=config["tolerances"],
    script:
        STEP
