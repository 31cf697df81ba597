# Our tests on each paper's twins. The default run quotes the recorded rates, and makes none.
TWINNED = [paper for paper in PAPERS if "twin" in declaration(paper)]
TWIN_CODE = {paper: code("papers.calibrate.run", paper) for paper in TWINNED}
# At least two, so that one paper's twins keep two cores busy.
TWIN_PARTS = range(max(config["parts"], 2))


rule twins:
    input:
        published=lambda wildcards: printed(wildcards.paper),
        code=lambda wildcards: TWIN_CODE[wildcards.paper],
    output:
        "results/{paper}/parts/twins_{part}.csv",
    log:
        "logs/calibrate/{paper}_{part}.log",
    conda:
        CONDA
    resources:
        **needs(mb=1250, minutes=30),
    params:
        paper=lambda wildcards: wildcards.paper,
        package=lambda wildcards: f"macroreplica.papers.{wildcards.paper}",
        settings=lambda wildcards: config.get(wildcards.paper, {}),
        datasets=[],
        tolerances=config["tolerances"],
        seed=config["seed"],
        parts=len(TWIN_PARTS),
        most=config["twins"],
    script:
        STEP


rule twin_rates:
    input:
        parts=expand(rules.twins.output, part=TWIN_PARTS, allow_missing=True),
        code=code("papers.calibrate.rates"),
    output:
        "results/{paper}/calibration.csv",
    log:
        "logs/calibrate/{paper}.log",
    localrule: True
    conda:
        CONDA
    params:
        paper=lambda wildcards: wildcards.paper,
        seed=config["seed"],
    script:
        STEP


rule calibrate:
    input:
        rates=expand(rules.twin_rates.output, paper=TWINNED),
        code=code("papers.calibrate.join"),
    output:
        "results/calibration.csv",
    log:
        "logs/calibrate/join.log",
    localrule: True
    conda:
        CONDA
    script:
        STEP


# Like `record`, it declares no output, so that nothing else can make Snakemake record.
rule record_calibration:
    input:
        rates=rules.calibrate.input.rates,
        code=code("papers.calibrate.record"),
    log:
        "logs/calibrate/record.log",
    localrule: True
    conda:
        CONDA
    params:
        targets=expand(CALIBRATION, paper=TWINNED),
        most=config["twins"],
    script:
        STEP
