# Neither rule declares an output: each runs whenever it is asked for, and a check can never
# make Snakemake record. Retrieved series change the ledger, so they have a record of their own.
RECORD = f"data/recorded/{'with-retrieval' if config['retrieve'] else 'default'}"
CHECKED = {
    "ledger": "results/ledger.csv",
    "claims": "results/claims.csv",
    "data": [
        *map(printed, PAPERS),
        *(
            path
            for paper in PAPERS
            for source in listed_sources(paper).values()
            for path in source_files(source)
        ),
    ],
}


rule check:
    input:
        **CHECKED,
        code=code("papers.check.check"),
    log:
        "logs/check.log",
    localrule: True
    conda:
        CONDA
    params:
        record=recorded(RECORD),
        allowance=config["check"],
        listing="results/check.txt",
    script:
        STEP


rule record:
    input:
        **CHECKED,
        code=code("papers.check.record"),
    log:
        "logs/record.log",
    localrule: True
    conda:
        CONDA
    params:
        record=RECORD,
    script:
        STEP
