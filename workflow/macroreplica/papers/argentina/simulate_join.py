"""Joining the parts of each bootstrap, in order. It needs none of the model's imports."""

from pathlib import Path
from typing import Any

from macroreplica.runtime.files import join_csv


def run(job: Any) -> None:
    for target in map(Path, job.output):
        join_csv([part for part in job.input.parts if Path(part).name == target.name], target)
