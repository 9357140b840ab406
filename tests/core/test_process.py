"""What only a process of its own can show."""

import io
import re
import time

import pytest

from repro import progress
from tests.support import run_process


@pytest.mark.parametrize(
    ("arguments", "absent"),
    [
        ("table 17", {"numba", "scipy", "matplotlib", "pandas"}),
        ("table --all --paper atkeson", {"numba", "scipy", "matplotlib", "pandas"}),
        ("table OA-7", {"numba", "matplotlib", "pandas"}),
        ("--help", {"numba", "scipy", "matplotlib", "pandas"}),
    ],
)
def test_heavy_libraries_stay_unloaded(tmp_path, arguments, absent):
    done = run_process(*arguments.split(), cwd=tmp_path, env={"PYTHONPROFILEIMPORTTIME": "1"})
    loaded = set(re.findall(r"\| +(\w+)$", done.err, re.MULTILINE))
    assert done.code == 0
    assert "numpy" in loaded
    assert not loaded & absent


def test_a_greek_title_does_not_crash_a_windows_console(tmp_path):
    (tmp_path / "mine.yaml").write_text("title: \u03b2 [pp]\nchange: {mu: 1.2}", encoding="utf-8")
    environment = {"PYTHONIOENCODING": "cp1252"}
    done = run_process("experiment", "atkeson", "mine.yaml", cwd=tmp_path, env=environment)
    assert done.code == 0, done.err
    assert "beta [pp]" in done.out


@pytest.mark.parametrize("terminal", [True, False])
def test_a_slow_task_has_a_bar_on_a_terminal_alone(monkeypatch, terminal):
    stderr = io.StringIO()
    stderr.isatty = lambda: terminal
    monkeypatch.setattr("sys.stderr", stderr)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    with progress.showing_progress(), progress.task("Slow work", 3):
        for _ in range(500 if terminal else 5):
            if "Slow work" not in stderr.getvalue():
                time.sleep(0.02)
    assert ("Slow work" in stderr.getvalue()) == terminal
