"""What the tests share: running the command, and the files that do not ship with the project."""

import csv
import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SHARED = ROOT.parent / "shared"


@dataclass
class Finished:
    code: int
    out: str
    err: str

    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)

    def values(self):
        """Return a table's values by (row, column)."""
        return {(cell["row"], cell["column"]): cell["value"] for cell in self.json()["cells"]}


def run_cli(arguments, capsys):
    from repro.cli.main import run

    capsys.readouterr()
    code = run([str(argument) for argument in arguments])
    return Finished(code, *capsys.readouterr())


def run_process(*arguments, cwd, env=None):
    """Run `python -m repro` as a process of its own, with extra environment variables."""
    done = subprocess.run(
        [sys.executable, "-m", "repro", *map(str, arguments)],
        cwd=cwd,
        env={**os.environ, "PYTHONPATH": str(ROOT), **(env or {})},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    return Finished(done.returncode, done.stdout, done.stderr)


def shared_file(name):
    """Return a path under ../shared, or skip the test where it is absent."""
    if not (SHARED / name).exists():
        pytest.skip(f"needs ../shared/{name}, which does not ship with the project")
    return SHARED / name


def reference_cells(paper):
    """Return the independent computation's lines by (table, row, column)."""
    with shared_file(f"reference/{paper}.csv").open(encoding="utf-8") as file:
        return {(line["table"], line["row"], line["column"]): line for line in csv.DictReader(file)}
