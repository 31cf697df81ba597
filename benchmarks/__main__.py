"""Time our work against its peers: ``./run benchmark [NAME ...] [--docs]``.

Each benchmark checks that the answers agree before it gives a ratio. The exit code is 1 if a target
is missed or a benchmark could not run.
"""

import argparse
import os
import subprocess
import sys
from importlib import import_module
from pathlib import Path

from tools.blocks import filled, table

from benchmarks.timing import Comparison, DisagreementError

NAMES = ("structural", "switching", "robinson", "ecm", "calls", "workflow")
HEADINGS = ("Work", "Against", "Check", "Target", "Met", "Cost", "Over", "Ratio")


def _met(found: Comparison) -> bool:
    ratio = found.slower / found.faster
    return ratio <= found.target if found.at_most else ratio >= found.target


def _figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def _row(found: Comparison) -> list[str]:
    bound = f"{'at most' if found.at_most else 'at least'} {found.target:g}"
    target = [bound, "yes" if _met(found) else "**no**"] if found.target else ["none", ""]
    costs = [f"{_figure(cost)} {found.unit}" for cost in (found.slower, found.faster)]
    return [
        found.work,
        found.against,
        found.agreement,
        *target,
        *costs,
        _figure(found.slower / found.faster),
    ]


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run benchmark", description=__doc__)
    parser.add_argument(
        "names", nargs="*", metavar="NAME", help=f"of {', '.join(NAMES)}; default all"
    )
    parser.add_argument("--docs", action="store_true", help="put the table in docs/benchmarks.md")
    arguments = parser.parse_args()
    if set(arguments.names) - set(NAMES) or (arguments.docs and arguments.names):
        parser.error(f"give names among {', '.join(NAMES)}, or --docs without any")
    for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "NUMBA_NUM_THREADS"):
        os.environ[variable] = "1"  # for us and for the peers; NumPy is not imported yet
    results, failed = [], False
    for name in arguments.names or NAMES:
        print(f"{name} ...", file=sys.stderr)
        try:
            results += import_module(f"benchmarks.{name}").measure()
        except (
            DisagreementError,
            FileNotFoundError,
            ImportError,
            subprocess.CalledProcessError,
        ) as error:
            print(
                f"{name}: no result: {error}. docs/benchmarks.md lists the peers.", file=sys.stderr
            )
            failed = True
    text = table(HEADINGS, map(_row, results), 5)
    Path("results").mkdir(exist_ok=True)
    Path("results/benchmarks.md").write_text(text + "\n", encoding="utf-8")
    print(text)
    if arguments.docs and not failed:
        page = Path("docs/benchmarks.md")
        page.write_text(filled(page.read_text(encoding="utf-8"), "ratios", text), encoding="utf-8")
    return failed or not all(_met(found) for found in results if found.target)


sys.exit(main())
