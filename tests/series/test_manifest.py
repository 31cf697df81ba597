import copy

import pytest

from checkout import PAPERS
from macroreplica.papers.paper import declaration
from macroreplica.runtime.errors import InputError
from macroreplica.runtime.files import read_yaml
from macroreplica.runtime.schema import check
from macroreplica.series.manifest import is_retrieved, verify


def test_the_shipped_files_are_exactly_those_of_the_manifest(root):
    sources = [source for paper in PAPERS for source in declaration(paper)["sources"].values()]
    entries = {
        name: entry for s in sources if not is_retrieved(s) for name, entry in s["files"].items()
    }
    assert set(entries) == {path.name for path in (root / "data/raw").iterdir()}
    for name, entry in entries.items():
        verify((root / "data/raw" / name).read_bytes(), entry, name)


def test_a_faulty_entry_is_named(root):
    declared = copy.deepcopy(declaration("mercosur"))
    declared["sources"]["wdi2017"]["relation"] = "similar"
    with pytest.raises(InputError, match=r"paper\.yaml: sources\.wdi2017\.relation"):
        check(declared, read_yaml(root / "workflow/schemas/paper.schema.yaml"), "paper.yaml")
