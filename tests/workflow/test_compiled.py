"""numba's real cache, damaged as a kill or a crash would damage it."""

import importlib.util
import os
import sys

import pytest

from macroreplica.runtime.compiled import drop_half_written


@pytest.fixture
def answer(tmp_path, monkeypatch):
    """Write a compiled function that returns a number, import it afresh and call it."""
    monkeypatch.setattr("numba.config.CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(sys, "dont_write_bytecode", True)

    def call(number):
        path = tmp_path / "tiny.py"
        path.write_text(f"import numba\n@numba.njit(cache=True)\ndef f(): return {number}\n")
        specification = importlib.util.spec_from_file_location("tiny", path)
        module = importlib.util.module_from_spec(specification)
        monkeypatch.setitem(sys.modules, "tiny", module)
        specification.loader.exec_module(module)
        return module.f()

    return call


def test_a_sound_cache_is_kept(answer, tmp_path):
    answer(1)
    drop_half_written(tmp_path)
    assert sorted(path.suffix for path in tmp_path.rglob("*.nb?")) == [".nbc", ".nbi"]


def test_a_new_index_does_not_vouch_for_old_code(answer, tmp_path):
    answer(1)
    code = next(tmp_path.rglob("*.nbc"))
    old = code.read_bytes()
    answer(22)
    code.write_bytes(old)  # as if killed after writing the index
    os.utime(code, (1, 1))
    assert answer(22) == 1
    drop_half_written(tmp_path)
    assert answer(22) == 22


@pytest.mark.parametrize(("suffix", "share"), [("nbi", 0), ("nbi", 0.9), ("nbc", 0.5)])
def test_a_file_cut_short_is_compiled_again(answer, tmp_path, suffix, share):
    answer(1)
    path = next(tmp_path.rglob(f"*.{suffix}"))
    before = path.stat()
    os.truncate(path, int(before.st_size * share))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    drop_half_written(tmp_path)
    assert answer(1) == 1
