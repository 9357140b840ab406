"""Ctrl-C, a killed worker and --resume, on a sweep of a model that says where it has got to."""

import csv
import os
import signal
import subprocess
import sys

import pytest

from repro.parallel import granted_cores
from tests.parallel.loopback import wait_until
from tests.support import ROOT, run_process

MODEL = """
import os, time
from pathlib import Path

def solve(x):
    here = Path(os.environ["SIGNS"])
    (here / f"solved {x:g}").touch()
    if x == 7 and (here / "die").exists():
        (here / "die").unlink()
        os._exit(9)
    while x >= 7 and (here / "wait").exists():
        time.sleep(0.05)
    return {"square": x * x}
"""


@pytest.fixture
def signs(own, tmp_path, monkeypatch):
    own.write("model.py", MODEL)
    own.write("paper.yaml", "inputs: {x: 0}")
    (folder := tmp_path / "signs").mkdir()
    monkeypatch.setenv("SIGNS", str(folder))
    return folder


def sweep(own, jobs):
    return ["sweep", str(own), "--vary", "x=1:12:12", "--jobs", str(jobs), "--format", "csv"]


def squares(done):
    assert done.code == 0, done.err
    return [float(line["square"]) for line in csv.DictReader(done.out.splitlines())]


@pytest.mark.skipif(os.name != "posix", reason="sends Ctrl-C as a POSIX terminal does")
@pytest.mark.parametrize("jobs", [1, 2])
def test_ctrl_c_keeps_the_points_and_resume_solves_only_the_rest(own, signs, tmp_path, cli, jobs):
    def saved():
        return sum(x.read_text().count("\n") - 1 for x in tmp_path.glob("outputs/**/*.progress"))

    (signs / "wait").touch()
    with subprocess.Popen(
        [sys.executable, "-m", "repro", *sweep(own, jobs)],
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            wait_until(lambda: saved() == 6)
            os.killpg(process.pid, signal.SIGINT)
            said = process.communicate(timeout=60)[1]
        finally:
            process.kill()
    assert process.returncode == 130
    assert "6 points are saved" in said
    assert "Traceback" not in said
    for sign in signs.iterdir():
        sign.unlink()

    own.edit("model.py", "x * x", "x * x + 1")
    assert "Cannot resume" in cli(*sweep(own, 1), "--resume").err
    own.write("model.py", MODEL)
    assert squares(cli(*sweep(own, 1), "--resume")) == [x * x for x in range(1, 13)]
    assert {int(x.name.split()[1]) for x in signs.iterdir()} - {0} == set(range(7, 13))


@pytest.mark.skipif(granted_cores() < 2, reason="needs two cores")
def test_a_worker_that_dies_costs_no_point(own, signs, tmp_path):
    (signs / "die").touch()
    done = run_process(*sweep(own, 2), cwd=tmp_path)
    assert squares(done) == [x * x for x in range(1, 13)]
    assert "A worker died" in done.err
