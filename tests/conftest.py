import pytest
from hypothesis import HealthCheck, settings

from tests.support import run_cli

settings.register_profile(
    "repro",
    derandomize=True,
    deadline=None,
    max_examples=25,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("repro")


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    """Run `repro` in this process, in an empty folder: `cli("table", "17").json()`."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: run_cli(arguments, capsys)
