"""The same points wherever a sweep runs, and whatever stops it."""

from contextlib import closing
from pathlib import Path

import pytest

from repro.parallel import SerialExecutor, open_executor
from repro.parallel.local import LocalPool
from repro.run import Run
from repro.studies.readings import read, table_sources
from repro.studies.sweep import plan as sweeping
from repro.studies.sweep.grid import parse_grid
from tests.parallel.loopback import loopback_cluster
from tests.studies.sabotage import KillingOneWorker
from tests.support import run_process

VARY = "psi_o_decline=0:0.5:21"  # the last points have no solution
COMMAND = ("sweep", "aghion", "--vary", VARY, "--table", "OA-6", "--quantity", "growth")
CSV = ("--format", "csv")
JOURNAL = Path("outputs/custom/aghion/sweep_table_OA-6_psi_o_decline.progress")


def rows(executor):
    run = Run.of("aghion")
    grid, sources = parse_grid(run.paper, [VARY]), table_sources(run, "OA-6")
    return list(sweeping.solve_points(sweeping.Plan(run, grid, sources, "", "OA-6"), executor))


@pytest.fixture
def stop_after(cli, monkeypatch):
    """Run the command with Ctrl-C pressed after so many points; give it and the points it tried."""

    def run(points, *more):
        tried = []

        def counted(run, sources, point):
            if len(tried) == points:
                raise KeyboardInterrupt
            tried.append(point["psi_o_decline"])
            return read(run, sources, point)

        monkeypatch.setattr(sweeping, "read", counted)
        return cli(*COMMAND, *CSV, "--jobs", "1", *more), tried

    return run


def test_one_job_two_jobs_and_a_cluster_agree_and_a_killed_worker_loses_no_point(tmp_path):
    pytest.importorskip("distributed")
    one = run_process(*COMMAND, *CSV, "--jobs", "1", cwd=tmp_path).out
    assert len(one.splitlines()) == 22
    assert run_process(*COMMAND, *CSV, "--jobs", "2", cwd=tmp_path).out == one
    with loopback_cluster(tmp_path, workers=2) as cluster:
        assert run_process(*COMMAND, *CSV, "--scheduler", cluster.address, cwd=tmp_path).out == one
        elsewhere = tmp_path / "elsewhere"  # than where the workers were started
        elsewhere.mkdir()
        (elsewhere / "mine.yaml").write_text("change: {psi_r: 1.2}")
        own = ("sweep", "aghion", "--vary", "beta=0.95,0.96", "--experiment", "mine.yaml")
        assert run_process(*own, "--scheduler", cluster.address, cwd=elsewhere).code == 0
        with open_executor(scheduler=cluster.address) as executor:
            survived = rows(KillingOneWorker(executor, tmp_path / "died"))
            assert executor.workers == 1
    assert survived == rows(SerialExecutor())


def test_a_killed_local_worker_loses_no_point(tmp_path):
    with closing(LocalPool(2)) as pool:
        survived = rows(KillingOneWorker(pool, tmp_path / "died"))
    assert (tmp_path / "died").exists()
    assert survived == rows(SerialExecutor())


def test_a_stopped_sweep_resumes_without_solving_a_point_twice(stop_after):
    stopped, first = stop_after(8)
    assert stopped.code != 0
    assert "8 points are saved" in stopped.err
    assert list(JOURNAL.parent.iterdir()) == [JOURNAL]
    with JOURNAL.open("ab") as file:
        file.write(b"[[1.23")  # a line that a crash cut short
    _, second = stop_after(5, "--resume")
    resumed, third = stop_after(None, "--resume")
    assert not JOURNAL.exists()
    whole, every = stop_after(None)
    assert first + second + third == every
    assert resumed.out == whole.out


def test_another_sweeps_points_are_not_taken_over(stop_after):
    stop_after(3)
    refused, _ = stop_after(None, "--resume", "--set", "beta=0.95")
    assert refused.code == 2
    assert "Cannot resume" in refused.err
    assert JOURNAL.exists()
    assert len(stop_after(None, "--set", "beta=0.95")[1]) == 21
