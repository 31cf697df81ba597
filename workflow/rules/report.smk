from macroreplica.report.captions import caption_path
from macroreplica.report.provenance import user_files

TEMPLATES = PACKAGE / "report/templates"
CAPTIONS = "results/captions"
REPORT_CODE = {
    "code": code("papers.report.run"),
    "templates": sorted(map(shipped, TEMPLATES.glob("*"))),
}


def overview(path, name):
    """Mark a file on all the papers for `snakemake --report`."""
    caption = str(TEMPLATES / f"{name}.rst")
    return report(path, caption, category="All papers", labels={"result": name})


def captioned(paper, path):
    """Mark a paper's figure for `snakemake --report`, with the caption that its page gives it."""
    caption = str(caption_path(CAPTIONS, path).absolute())
    name = path.removeprefix(f"figures/{paper}/").removesuffix(".png")
    return report(path, caption, category=paper, subcategory="Figures", labels={"figure": name})


def shown(paper, suffix):
    return [path for path in JUDGED[paper]["shown"] if path.endswith(suffix)]


def report_sources(wildcards):
    """What a report needs besides figures, for the paper in the wildcards or else for all."""
    papers = [wildcards.paper] if wildcards.get("paper") else PAPERS
    found = {"pages": expand("results/{paper}/page.json", paper=papers)}
    for paper in papers:
        own = user_files(config.get(paper, {}).get("user_data"))
        found |= {
            f"published_{paper}": printed(paper),
            f"ledger_{paper}": f"results/{paper}/ledger.csv",
            f"claims_{paper}": f"results/{paper}/claims.csv",
            f"hashed_{paper}": [printed(paper), *own],
            f"exhibits_{paper}": shown(paper, ".csv"),
        }
    return found


report: str(TEMPLATES / "workflow.rst")


rule ledger:
    input:
        ledgers=expand("results/{paper}/ledger.csv", paper=PAPERS),
        claims=expand("results/{paper}/claims.csv", paper=PAPERS),
        code=code("papers.check.join"),
    output:
        ledger=overview("results/ledger.csv", "ledger"),
        claims=overview("results/claims.csv", "claims"),
    log:
        "logs/ledger.log",
    localrule: True
    conda:
        CONDA
    script:
        STEP


rule summary:
    input:
        pages=expand("results/{paper}/page.json", paper=PAPERS),
        ledgers=expand("results/{paper}/ledger.csv", paper=PAPERS),
        code=code("papers.summary.run"),
    output:
        table=overview("results/summary.csv", "counts"),
        figure=overview("figures/summary.png", "summary"),
        pdf="figures/summary.pdf",
    log:
        "logs/summary.log",
    localrule: True
    conda:
        CONDA
    script:
        STEP


rule report:
    input:
        unpack(report_sources),
        **REPORT_CODE,
        summary=rules.summary.output,
        figures=[captioned(paper, path) for paper in PAPERS for path in shown(paper, ".png")],
    output:
        html=overview("results/report.html", "report"),
        provenance="results/provenance.json",
        captions=directory(CAPTIONS),
        tables=report(
            directory("results/tables"),
            str(TEMPLATES / "table.rst"),
            patterns=["{name}/{table}.csv"],
            category="{name}",
            subcategory="Printed beside computed",
            labels={"table": "{table}"},
        ),
    log:
        "logs/report.log",
    localrule: True
    conda:
        CONDA
    params:
        seed=config["seed"],
        tolerances=config["tolerances"],
        title="Replication report",
        folder_each=True,  # for the papers' tables
    script:
        STEP


use rule report as paper_report with:
    input:
        unpack(report_sources),
        **REPORT_CODE,
        figures=lambda wildcards: shown(wildcards.paper, ".png"),
    output:
        html="results/{paper}/report.html",
        provenance="results/{paper}/provenance.json",
        tables=directory("results/{paper}/tables"),
    log:
        "logs/{paper}/report.log",
    params:
        folder_each=False,
