"""What labels mean: their spelling, the usual synonyms, and a user's map."""

import re

from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import PathLike
from macroreplica.series.numbers import DASHES
from macroreplica.series.sheets import fold
from macroreplica.series.text import read_grid

_SYNONYMS = {
    "constant": r"cons|const|constant|intercept",
    "observations": r"n|n?obs|observations|(num|no|numberof|noof)(obs|observations)",
    "r2": r"r2|rsq|rsquared?",
    "adjusted r2": r"adj(usted)?r(2|sq|squared?)|r(2|squared)(a|adj|adjusted)",
    "f": r"f|fstat|fstatistic",
    "log likelihood": r"ll|loglik|loglikelihood",
    "clusters": r"(n|num|no|numberof|noof)?clust(ers)?",
}
_ROLES = {
    "se": r"se|std?err(or)?|standarderrors?",
    "t": r"[tz](stat|statistic|value|ratio)?|statistic",
    "p": r"p|pval|pvalue|pr?>\|[tz]\|",
    "low": r"conflow",
    "high": r"confhigh",
}


def key(label: str) -> str:
    """A label without regard to case, spacing, underscores, kind of dash or a final colon."""
    return re.sub(r"[\s_]|:$", "", fold(label).translate(DASHES))


def _look_up(label: str, names: dict[str, str]) -> str:
    bare = re.sub(r"[-.()^]", "", key(label))
    return next((name for name, pattern in names.items() if re.fullmatch(pattern, bare)), "")


def meaning(label: str) -> str:
    """One name for all the ways in which programs write a row or a model's number."""
    text = re.sub(r"^(?:model|est)\(?(\d+)\)?$", r"(\1)", key(label))
    text = text.replace("r^2", "r2")
    return _look_up(label, _SYNONYMS) or text.replace("\xd7", ":").replace("#", ":")


def role(label: str) -> str:
    """ "se", "t", "p", "low" or "high", if the label names a number that goes with an estimate."""
    return _look_up(label, _ROLES)


def read_labels(path: PathLike) -> dict[str, str]:
    """A file with the columns ``published`` and ``computed``."""
    grid = read_grid(path, ("published", "computed"))
    columns = [grid.header.cells.index(name) for name in ("published", "computed")]
    labels: dict[str, str] = {}
    for row in grid.rows:
        ours, theirs = map(row.cell, columns)
        if not (ours and theirs) or labels.setdefault(ours, theirs) != theirs:
            raise InputError(f"{path}, line {row.line}: give each published label one computed one")
    return labels
