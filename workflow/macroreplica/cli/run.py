"""``macroreplica run``: the workflow, in the current folder."""

import argparse
import gc
import os
import re
import sys
from importlib.util import cache_from_source
from pathlib import Path
from typing import Any

from macroreplica.runtime.location import INSTALLED, PACKAGE, ROOT, SNAKEFILE, STATE

SHIPPED = re.compile(r"(--[a-z-]+=)?(workflow/profiles/.+|config\.full\.yaml)")


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "run",
        help="run the workflow in this folder; the arguments go to Snakemake",
        add_help=False,
        prefix_chars="\0",  # nothing is an option of ours
    )
    parser.add_argument("arguments", nargs=argparse.REMAINDER)
    parser.set_defaults(handler=run)


def _shipped(argument: str) -> str:
    """Our profiles and the full setting go by their names in the checkout, from any folder."""
    match = SHIPPED.fullmatch(argument)
    if match and not Path(match[2]).exists() and (ROOT / match[2]).exists():
        return f"{match[1] or ''}{ROOT / match[2]}"
    return argument


def command(arguments: list[str]) -> list[str]:
    """Snakemake's arguments. The user's come last, and so override ours."""
    return [
        *("--snakefile", str(SNAKEFILE)),
        "--keep-going",  # one paper's failure does not stop the others
        "--rerun-incomplete",  # redo what a killed job left
        *map(_shipped, arguments),
    ]


def _keep_bytecode_out_of_the_environment() -> None:
    """For this process and, through the variables, for every job."""
    if Path(cache_from_source(str(PACKAGE / "runtime/job.py"))).exists():
        sys.dont_write_bytecode = True
        os.environ["PYTHONDONTWRITEBYTECODE"] = "1"
    else:  # installed without bytecode, as uv does: each job would compile all that it imports
        folder = str(STATE.absolute() / "bytecode")
        sys.pycache_prefix = os.environ.setdefault("PYTHONPYCACHEPREFIX", folder)


def run(parsed: argparse.Namespace) -> int:
    """Run Snakemake in this process, so that signals and the exit code are its own."""
    if INSTALLED:
        _keep_bytecode_out_of_the_environment()
    from macroreplica.runtime import engine

    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # for Snakemake; a job gets its `threads`
    # Start-up makes many objects and little garbage, and searching them takes a fifth of its time.
    gc.set_threshold(200_000)
    sys.argv = ["snakemake", *command(parsed.arguments)]
    try:
        return engine.main(sys.argv[1:])
    finally:
        gc.freeze()  # nor are they searched at exit
