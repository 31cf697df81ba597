import pytest

from macroreplica.runtime.errors import InputError
from macroreplica.series.manifest import is_retrieved, read_manifest, verify

SCHEMA = "workflow/schemas/sources.schema.yaml"


def test_the_shipped_files_are_exactly_those_of_the_manifest(root):
    manifest = read_manifest(root / "data/sources.yaml", root / SCHEMA)
    sources = [source for paper in manifest.values() for source in paper.values()]
    entries = {
        name: entry for s in sources if not is_retrieved(s) for name, entry in s["files"].items()
    }
    assert set(entries) == {path.name for path in (root / "data/raw").iterdir()}
    for name, entry in entries.items():
        verify((root / "data/raw" / name).read_bytes(), entry, name)


def test_a_faulty_entry_is_named(root, tmp_path):
    path = tmp_path / "sources.yaml"
    path.write_bytes(
        (root / "data/sources.yaml").read_bytes().replace(b": substitute", b": similar")
    )
    with pytest.raises(InputError, match=r"sources\.yaml: papers\.argentina\.maddison\.relation"):
        read_manifest(path, root / SCHEMA)
