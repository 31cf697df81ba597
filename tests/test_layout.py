"""The shape of the tree: imports, pins and documented names."""

import ast
import re

import pytest

from macroreplica.runtime.dependencies import PACKAGE, imports, modules
from macroreplica.runtime.files import read_yaml

SHARED = {"__init__", "errors", "files", "location", "schema"}
MAY_IMPORT = {
    "methods": {"__init__", "errors"},
    "series": SHARED,
    "ledger": SHARED | {"series"},
    "report": SHARED | {"series", "ledger", "methods"},
    "analyses": SHARED | {"series", "methods", "report"},
    "papers": SHARED | {"job", "series", "ledger", "methods", "report", "analyses"},
    "studies": SHARED | {"job", "series", "ledger", "methods", "report", "analyses"},
    "cli": SHARED | {"series", "ledger"},
    "__main__": {"__init__", "cli"},
}


def layer(path):
    return path.relative_to(PACKAGE).parts[0].removesuffix(".py")


@pytest.mark.parametrize(
    "path", sorted(PACKAGE.rglob("*.py")), ids=lambda p: str(p.relative_to(PACKAGE))
)
def test_imports_flow_one_way(path):
    assert {layer(module) for module in imports(path)} <= MAY_IMPORT.get(layer(path), SHARED) | {
        layer(path)
    }
    papers = {m.parent for m in (path, *imports(path)) if m.parent.parent.name == "papers"}
    assert len(papers) <= 1, "one paper imports another"
    text = path.read_text(encoding="utf-8")
    assert not re.search(r"(import|from) snakemake", text)
    relative = [n for n in ast.walk(ast.parse(text)) if isinstance(n, ast.ImportFrom) and n.level]
    assert not relative, "dependencies.py follows absolute imports only"


def test_a_script_depends_on_what_it_imports_indirectly_and_no_more(root):
    found = modules(root / "workflow/scripts/argentina_fit.py")
    assert PACKAGE / "methods/kalman.py" in found
    assert "report" not in {layer(path) for path in found}


def test_each_rule_declares_the_code_of_its_own_script(root):
    text = "".join(path.read_text() for path in (root / "workflow/rules").glob("*.smk"))
    declared = set(re.findall(r'code\("(\w+\.py)"\)', text))
    assert declared | {"retrieve.py"} == {
        path.name for path in (root / "workflow/scripts").glob("*.py")
    }
    for rule in text.split("\nrule ")[1:]:
        if own := re.search(r'code=code\("(\w+\.py)"\)', rule):
            assert f'"../scripts/{own[1]}"' in rule


def test_conda_and_pip_pin_the_same_versions(root):
    pins = [
        line for line in (root / "envs/requirements.txt").read_text().splitlines() if line[0] != "#"
    ]
    assert all(re.fullmatch(r"[\w.-]+==[\w.]+", pin) for pin in pins)
    assert read_yaml(root / "envs/environment.yaml")["dependencies"][-1]["pip"] == pins


def test_no_rule_asks_for_its_code_after_the_snakefile_is_read(root):
    text = "".join(path.read_text() for path in (root / "workflow/rules").glob("*.smk"))
    deferred = re.findall(r"lambda.*|^def .*\n(?:(?: .*)?\n)+", text, re.M)
    assert deferred and [part for part in deferred if 'code("' in part] == []
