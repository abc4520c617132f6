import runpy
import sys

import pytest
from numba.core import caching

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="XDG_CACHE_HOME moves the user's cache")


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Starts a program whose folder takes no cache, and says whether it was spared compiling."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(caching.config, "CACHE_DIR", "")
    (tmp_path / "__pycache__").touch()  # unlike permissions, this stops root too
    (tmp_path / "sums.py").write_text(
        "from sunchart.core.compiled import compiled_no_alloc\n@compiled_no_alloc\ndef twice(x): return 2 * x"
    )

    def was_cached():
        twice = runpy.run_path(str(tmp_path / "sums.py"), run_name="<dynamic>")["twice"]
        assert twice(21) == 42
        return bool(twice.stats.cache_hits)

    return was_cached


def test_each_version_compiles_once(start, tmp_path, monkeypatch):
    assert [start(), start()] == [False, True]
    monkeypatch.setattr("sunchart.core.compiled.__version__", "99")
    assert [start(), start()] == [False, True]
    assert list(tmp_path.glob("cache/SunChart/99/*/*.nbc"))


@pytest.mark.parametrize("kind", ["nbi", "nbc"])
def test_a_damaged_cache_is_made_again(start, tmp_path, kind):
    start()
    next(tmp_path.rglob(f"*.{kind}")).write_bytes(b"")
    assert [start(), start()] == [False, True]


def test_it_runs_with_nowhere_to_write(start, tmp_path):
    (tmp_path / "cache").touch()
    assert [start(), start()] == [False, False]


def test_an_edit_to_what_a_function_calls_is_noticed(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    head = "from sunchart.core.compiled import compiled\n"
    (tmp_path / "outer.py").write_text(f"{head}from inner import factor\n@compiled\ndef scaled(x): return factor() * x")

    def answer_with(factor):
        (tmp_path / "inner.py").write_text(f"{head}@compiled\ndef factor(): return {factor}")
        monkeypatch.delitem(sys.modules, "inner", raising=False)
        return runpy.run_path(str(tmp_path / "outer.py"), run_name="<dynamic>")["scaled"](7)

    assert [answer_with(2), answer_with(30)] == [14, 210]
