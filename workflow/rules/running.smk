# How the rules are run: locks, caches, threads, and what happens at the start and the end.

import asyncio
from contextlib import suppress

from snakemake.io import IOFile

from macroreplica.runtime import compiled
from macroreplica.runtime import locks
from macroreplica.runtime import outdated
from macroreplica.runtime.location import INSTALLED, STATE

OUR_RULES = set(workflow.modifier.rules)  # without those of a Snakefile that uses ours

if workflow.is_main_process:
    with checking():
        if note := locks.claim(unlocking="--unlock" in sys.argv):
            logger.warning(note)

# Any run that ends, even with nothing to do, would otherwise unlock all the others.
with suppress(ImportError):  # an older Snakemake
    from snakemake.persistence.file import FilePersistence

    FilePersistence._delete_locks = locks.release_own

# numba would keep compiled code beside the sources, which are not ours to write to once installed.
if INSTALLED:
    os.environ.setdefault("NUMBA_CACHE_DIR", str(STATE.absolute() / "numba"))

# Snakemake limits BLAS and OpenMP to a rule's `threads`, but not numba. The prefix is global, so
# a module leaves it to the Snakefile that uses it.
if workflow.modifier.is_main_snakefile():
    shell.prefix("set -euo pipefail; export NUMBA_NUM_THREADS=$OMP_NUM_THREADS; ")


def set_outdated_aside():
    """Move the results that this run will make again, and those that were made from them."""
    history = workflow.persistence
    jobs = [job for job in workflow.dag.needrun_jobs() if job.rule in OUR_RULES]
    redone = {str(path) for job in jobs for path in job.output}
    kept = {str(path) for job in workflow.dag.jobs for path in job.output} - redone
    partial = {str(path) for job in jobs for path in asyncio.run(history.incomplete(job))}
    stale = outdated.find(redone, kept, lambda path: history.input(IOFile(path)) or ())
    outdated.set_aside(stale - partial)  # a killed job's files must not replace whole ones there


def tidy_outdated():
    """Delete the old results that have been replaced, and say if a report is not among them."""
    if any(path.name == "report.html" for path in outdated.drop_replaced()):
        logger.warning(
            "Reports that are no longer current are in results/outdated, "
            "until a run without a target makes them again."
        )


onstart:
    if workflow.non_local_exec:
        locks.note_cluster()
    if not workflow.touch:
        set_outdated_aside()
        compiled.drop_half_written(Path(os.getenv("NUMBA_CACHE_DIR") or PACKAGE))


onsuccess:
    tidy_outdated()


onerror:
    tidy_outdated()
    reports = expand("results/{paper}/report.html", paper=PAPERS)
    if usable := list(filter(os.path.exists, reports)):
        logger.warning(f"Not affected by the failure: {', '.join(usable)}")
