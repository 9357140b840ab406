import os

import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

from repro.threads import THREAD_VARIABLES
from tests.support import run_cli

# As in the command itself. Workers whose BLAS threads compete for the cores are many times slower.
for name in THREAD_VARIABLES:
    os.environ.setdefault(name, "1")

settings.register_profile(
    "repro",
    derandomize=True,
    deadline=None,
    max_examples=25,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("repro")
# Hypothesis also draws numbers that it finds in whichever of our modules are loaded. Its examples
# would then depend on the tests that ran before, and a failure could not be repeated alone.
providers.is_local_module_file = lambda path: False


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    """Run `repro` in this process, in an empty folder: `cli("table", "17").json()`."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: run_cli(arguments, capsys)
