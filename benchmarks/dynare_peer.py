"""Atkeson's exact transition against Dynare on Octave, which runs the exported model."""

import functools
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import repro
from benchmarks.measure import Measurement, process_cost, repro_command, show
from repro.papers.atkeson.path import YEARS_SHOWN
from repro.papers.atkeson.responses import SERIES

ECONOMY = "no_stealing_first_gen"
ROUNDS = 3
MISSING = "Octave with Dynare is not installed (Debian: dynare)."

_COMMAND = f"experiment atkeson corporate_tax --economy {ECONOMY} --config nonlinear"
_SCRIPT = f"""
import repro
repro.experiment("atkeson", "corporate_tax", economy="{ECONOMY}", config="nonlinear").paths
"""
_SAVE_PATHS = f"""
dynare model nolog;
[~, rows] = ismember({{{", ".join(map(repr, SERIES))}}}, M_.endo_names);
paths = oo_.endo_simul(rows, 2 + round((0:{YEARS_SHOWN})/D));
save('-ascii', '-double', 'paths.txt', 'paths');
"""


def measure() -> Iterator[Measurement]:
    if not installed():
        print(f"Dynare: passed over. {MISSING}")
        return
    model = repro.export("atkeson", "corporate_tax", economy=ECONOMY).text
    exact = repro.experiment("atkeson", "corporate_tax", economy=ECONOMY, config="nonlinear").paths
    gap = max(np.abs(path - exact[name]).max() for name, path in paths_in_dynare(model).items())
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "model.mod").write_text(model)
        commands = (
            ["octave-cli", "--eval", f"cd('{folder}'); dynare model nolog"],
            [sys.executable, "-c", _SCRIPT],
            repro_command(*_COMMAND.split()),
        )
        rounds = [[process_cost(each).cpu_seconds for each in commands] for _ in range(ROUNDS)]
    theirs, script, command = map(statistics.median, zip(*rounds, strict=True))
    yield Measurement(
        "Atkeson: Dynare's time over a Python script's, for the exact path after the tax cut",
        theirs / script,
        "times",
        detail=f"whole processes: {theirs:.2f} CPU s for 300 years against {script:.2f} for 1,000. "
        f"Dynare runs bytecode and is given both steady states; the paths agree to {gap:.0e}",
    )
    yield Measurement(
        "Atkeson: Dynare's time over `repro experiment`'s",
        theirs / command,
        "times",
        detail=f"the command takes {command:.2f} CPU s, and also writes its tables and a figure",
    )


@functools.cache
def installed() -> bool:
    probe = ["octave-cli", "--eval", "exit(!exist('dynare'))"]
    if not shutil.which(probe[0]):
        return False
    return subprocess.run(probe, capture_output=True, check=False).returncode == 0


def paths_in_dynare(model: str) -> dict[str, np.ndarray]:
    """Run an exported model, and return the yearly columns that `repro experiment` also gives."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "model.mod").write_text(model)
        command = ["octave-cli", "--eval", _SAVE_PATHS]
        done = subprocess.run(
            command, cwd=folder, capture_output=True, text=True, check=False, timeout=120
        )
        if done.returncode:
            raise RuntimeError(f"Dynare failed:\n{done.stdout[-1500:]}\n{done.stderr[-1500:]}")
        return dict(zip(SERIES, np.loadtxt(Path(folder, "paths.txt")), strict=True))


if __name__ == "__main__":
    show(measure())
