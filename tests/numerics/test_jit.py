"""The cache of machine code never changes a number. Every run here is a process of its own."""

import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support import ROOT

COMPILING = "Compiling the solver"
KERNEL = "from repro.numerics.jit import kernel\n"
FILES = {
    "model/__init__.py": "",
    "model/near.py": f"{KERNEL}@kernel\ndef near(x):\n    return x + 1",
    "elsewhere.py": "import numba\nSTEP = 10\n@numba.njit\ndef far(x):\n    return x + STEP",
    "model/top.py": f"{KERNEL}import elsewhere\nfrom .near import near\n"
    "@kernel\ndef top(x):\n    return elsewhere.far(near(x))",
    "varied.py": f"{KERNEL}import numpy as np\n@kernel\ndef varied(x):\n"
    "    if x < 0:\n        raise ValueError('negative')\n"
    "    return np.full(2, x) @ np.full(2, x), hash('text') != 0, np.random.random() < 1",
}
TOP = "from model.top import top; print(top(100))"


class Project:
    """A few kernels that a test may edit, with a cache of their own."""

    def __init__(self, folder):
        self.folder, self.cache = folder, folder / "cache"
        (folder / "model").mkdir(exist_ok=True)
        for name, text in FILES.items():
            if not (folder / name).exists():
                (folder / name).write_text(text)

    def run(self, script=TOP, **env):
        """Return what a script prints, and what repro says meanwhile."""
        env = {"REPRO_CACHE_DIR": str(self.cache), "NUMBA_DISABLE_JIT": "0", **env}
        done = subprocess.run(
            [
                sys.executable,
                "-B",
                "-c",
                f"import logging; logging.basicConfig(level=20)\n{script}",
            ],
            cwd=self.folder,
            env={**os.environ, "PYTHONPATH": str(ROOT), **env},
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stderr
        return done.stdout.strip(), done.stderr

    def edit(self, name, old, new):
        (self.folder / name).write_text(FILES[name].replace(old, new))


@pytest.fixture(scope="module")
def raced(tmp_path_factory):
    """Return a project whose cache two cold runs filled at once, and those runs."""
    project = Project(tmp_path_factory.mktemp("jit"))
    with ThreadPoolExecutor(2) as pool:
        return project, list(pool.map(lambda _: project.run(), range(2)))


@pytest.fixture
def warm(raced):
    """Return that project, which is put back as it was once a test has spoilt it."""
    project, _ = raced
    kept = shutil.copytree(project.cache, project.folder / "kept")
    yield project
    shutil.rmtree(project.cache)
    kept.rename(project.cache)
    for name in ("model/near.py", "elsewhere.py"):
        project.edit(name, "", "")


def test_two_cold_runs_at_once_are_right_and_say_at_most_once_that_they_compile(raced):
    assert [answer for answer, _ in raced[1]] == ["111", "111"]
    assert max(said.count(COMPILING) for _, said in raced[1]) == 1


def test_the_next_run_loads_no_compiler_and_no_machine_code_lies_beside_the_source(warm):
    script = f"{TOP}; import sys; print('numba.np.linalg' in sys.modules)"
    assert warm.run(script) == ("111\nFalse", "")
    assert not list((warm.folder / "model").rglob("*.nb?"))


def test_code_that_needs_blas_hashes_and_random_numbers_runs_from_the_cache(warm):
    script = "from varied import varied\nprint(varied(3.0))\ntry: varied(-1.0)\n"
    script += "except ValueError as error: print(error)"
    (cold, said), again = warm.run(script), warm.run(script)
    assert cold == "(18.0, True, True)\nnegative"
    assert COMPILING in said
    assert again == (cold, "")


def test_truncated_files_cost_one_compilation(warm):
    for folder, suffix in (("top-*", "nbi"), ("near-*", "nbc")):
        files = list(warm.cache.glob(f"numba/{folder}/**/*.{suffix}"))
        assert files
        for file in files:
            file.write_bytes(file.read_bytes()[: file.stat().st_size // 2])
    (answer, said), mended = warm.run(), warm.run()
    assert answer == "111"
    assert COMPILING in said
    assert mended == ("111", "")


@pytest.mark.parametrize(
    ("file", "old", "new", "answer"),
    [
        pytest.param("model/near.py", "x + 1", "x + 2", "112", id="a relative import"),
        pytest.param("elsewhere.py", "x + STEP", "x - STEP", "91", id="another package's kernel"),
        pytest.param("elsewhere.py", "10", "20", "121", id="a constant that it reads"),
    ],
)
def test_an_edit_reaches_the_callers_in_other_files(warm, file, old, new, answer):
    warm.edit(file, old, new)
    assert warm.run()[0] == answer


def test_another_processor_has_machine_code_of_its_own(warm):
    before = set(warm.cache.glob("numba/top-*"))
    answer, said = warm.run(NUMBA_CPU_NAME="generic")
    assert answer == "111"
    assert COMPILING in said
    assert len(set(warm.cache.glob("numba/top-*")) - before) == 1


def test_an_unwritable_cache_costs_a_compilation_and_says_how_to_avoid_it(warm, tmp_path):
    home = tmp_path / "home"
    home.write_text("A file, so that not even root can make a folder in it.")
    cache = str(home) if sys.platform == "win32" else ""  # Windows does not look at HOME
    answer, said = warm.run(REPRO_CACHE_DIR=cache, HOME=str(home), XDG_CACHE_HOME="")
    assert answer == "111"
    assert "set REPRO_CACHE_DIR" in said
    assert not list((warm.folder / "model").rglob("*.nb?"))
