"""The cache of machine code never changes a table. Every run here is a process of its own."""

import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support import ROOT, run_process

COMPILING = "Compiling the solver"


class Copy:
    """A copy of the package that a test may edit, with a cache of its own."""

    def __init__(self, folder):
        self.folder, self.cache = folder, folder / "cache"
        for name in ("repro", "configs"):
            shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("*.nb?"))

    def table(self, **env):
        """Compute a table whose kernels lie in several files."""
        env = {
            "PYTHONPATH": str(self.folder),
            "REPRO_CACHE_DIR": str(self.cache),
            "NUMBA_DISABLE_JIT": "0",
            **env,
        }
        arguments = ("table", 13, "--paper", "mukoyama", "--format", "json")
        return run_process(*arguments, cwd=self.folder, env=env)


def is_right(done):
    return {cell["status"] for cell in done.json()["cells"]} == {"match", "fitted"}


@pytest.fixture(scope="module")
def raced(tmp_path_factory):
    """Return a copy whose cache two cold runs filled at once, and those runs."""
    copy = Copy(tmp_path_factory.mktemp("jit"))
    with ThreadPoolExecutor(2) as pool:
        return copy, list(pool.map(lambda _: copy.table(), range(2)))


@pytest.fixture
def warm(raced, tmp_path):
    """Return that copy with its cache duplicated, so that a test may spoil it."""
    copy, _ = raced
    filled = copy.cache
    copy.cache = shutil.copytree(filled, tmp_path / "cache")
    yield copy
    copy.cache = filled


def test_two_cold_runs_at_once_are_right_and_each_says_once_that_it_compiles(raced):
    for done in raced[1]:
        assert is_right(done)
        assert done.err.count(COMPILING) == 1


def test_the_next_run_compiles_nothing_and_no_machine_code_lies_beside_the_source(warm):
    done = warm.table()
    assert is_right(done)
    assert COMPILING not in done.err
    assert not list((warm.folder / "repro").rglob("*.nb?"))


def test_truncated_files_cost_one_compilation(warm):
    for folder, suffix in (("chains-*", "nbi"), ("grids-*", "nbc")):
        files = list(warm.cache.glob(f"numba/{folder}/**/*.{suffix}"))
        assert files
        for file in files:
            file.write_bytes(file.read_bytes()[: file.stat().st_size // 2])
    spoilt, mended = warm.table(), warm.table()
    assert is_right(spoilt)
    assert spoilt.values() == mended.values()
    assert COMPILING in spoilt.err
    assert COMPILING not in mended.err


def test_an_edit_to_a_kernel_reaches_its_callers_in_other_files(warm):
    """The firm's kernels call `locate`, and numba's own cache would keep the old one in them."""
    source = warm.folder / "repro/papers/mukoyama/moves.py"
    original = source.read_text(encoding="utf-8")
    source.write_text(original.replace("point / l[1]", "point / l[1] * 1.01"), encoding="utf-8")
    try:
        edited, interpreted = warm.table(), warm.table(NUMBA_DISABLE_JIT="1")
    finally:
        source.write_text(original, encoding="utf-8")
    assert not is_right(edited)
    assert edited.values() == pytest.approx(interpreted.values(), rel=1e-8)


def test_an_unwritable_home_costs_a_compilation_and_says_how_to_avoid_it(warm, tmp_path):
    home = tmp_path / "home"
    home.write_text("A file, so that not even root can make a folder in it.")
    done = warm.table(REPRO_CACHE_DIR="", HOME=str(home), XDG_CACHE_HOME="")
    assert is_right(done)
    assert "set REPRO_CACHE_DIR" in done.err
    assert not list((warm.folder / "repro").rglob("*.nb?"))
