from macroreplica.runtime.dependencies import PACKAGE
from macroreplica.report.captions import caption_path
from macroreplica.report.provenance import user_files

TEMPLATES = PACKAGE / "report/templates"
CAPTIONS = "results/captions"
REPORT_CODE = code("papers.report.run")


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
    return {
        "pages": expand("results/{paper}/page.json", paper=papers),
        "ledgers": expand("results/{paper}/ledger.csv", paper=papers),
        "claims": expand("results/{paper}/claims.csv", paper=papers),
        "published": list(map(printed, papers)),
        "exhibits": [path for paper in papers for path in shown(paper, ".csv")],
        **{f"user_{paper}": user_files(config[paper]["user_data"]) for paper in papers},
        "code": REPORT_CODE,
        "templates": sorted(map(shipped, TEMPLATES.glob("*"))),
    }
