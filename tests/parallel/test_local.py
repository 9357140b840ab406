"""Local workers: order, laziness, failures, and that nothing outlives the run."""

import itertools
import os
import signal
import subprocess
import sys
from contextlib import closing
from functools import partial

import psutil
import pytest

from repro.errors import BadInput, NoSolution
from repro.parallel import SerialExecutor, executor, open_executor
from repro.parallel.local import LocalPool
from repro.parallel.pool import AHEAD
from tests.parallel import work
from tests.parallel.loopback import wait_until
from tests.support import ROOT

FATE = "killed by signal 9" if os.name == "posix" else "cause unknown"


@pytest.fixture
def pool():
    with closing(LocalPool(2)) as pool:
        yield pool


def has_ended(process_id):
    try:
        return psutil.Process(process_id).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_answers_keep_the_order_of_the_items(pool):
    assert list(pool.map(work.slow_first, range(200))) == list(range(200))


def test_an_endless_supply_is_read_only_a_little_ahead(pool):
    supply = itertools.count()
    assert list(itertools.islice(pool.map(work.square, supply), 5)) == [0, 1, 4, 9, 16]
    assert next(supply) <= 5 + 2 * AHEAD


def test_one_item_or_none_starts_no_process(pool):
    before = psutil.Process().children()
    assert list(pool.map(work.process_id, [])) == []
    assert list(pool.map(work.process_id, [0])) == [os.getpid()]
    assert psutil.Process().children() == before


def test_workers_serve_many_maps_and_end_with_the_pool():
    with closing(LocalPool(2)) as pool:
        ids = {each for _ in range(3) for each in pool.map(work.process_id, range(20))}
    assert len(ids) == 2
    assert all(map(has_ended, ids))


def test_workers_have_one_thread_each_and_start_no_workers(pool, monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "64")
    assert list(pool.map(work.variable, ["OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"])) == ["1", "1"]
    assert list(pool.map(work.workers_of, [pool, pool])) == [1, 1]


def test_log_lines_reach_the_user_once_and_prints_stay_off_stdout(pool, heard, capfd):
    assert list(pool.map(work.chatter, range(2))) == [0, 1]
    assert sorted(heard) == ["Compiling.", "Item 0 is odd.", "Item 1 is odd."]
    assert capfd.readouterr().out == ""


def test_an_error_arrives_in_its_place_and_the_pool_goes_on(pool):
    answers = pool.map(work.fail_at_three, range(10))
    assert list(itertools.islice(answers, 3)) == [0, 1, 2]
    with pytest.raises(NoSolution) as raised:
        next(answers)
    assert str(raised.value) == "No equilibrium at 3."
    assert "fail_at_three" in raised.value.__notes__[0]
    assert list(pool.map(work.square, [2, 3])) == [4, 9]


def test_an_error_that_cannot_be_unpickled_keeps_its_message(pool):
    with pytest.raises(RuntimeError, match="0 and more"):
        list(pool.map(work.raise_fussy, range(2)))


def test_a_killed_worker_loses_no_item(pool, heard, tmp_path):
    deadly = partial(work.die_once_at_three, tmp_path / "died")
    assert list(pool.map(deadly, range(50))) == list(range(50))
    assert heard == [f"A worker died ({FATE}); a new one takes over its work."]


def test_an_item_that_always_kills_its_worker_is_an_error(pool):
    with pytest.raises(NoSolution, match=rf"Item 4 .* ended its worker .*{FATE}"):
        list(pool.map(work.die_at_three, range(10)))


SLEEPERS = """
import functools, signal, sys
from contextlib import closing
from repro.parallel.local import LocalPool
from tests.parallel.work import sign_in_and_sleep
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    with closing(LocalPool(2)) as pool:
        list(pool.map(functools.partial(sign_in_and_sleep, sys.argv[1]), range(9)))
except KeyboardInterrupt:
    sys.exit(130)
"""


@pytest.mark.skipif(os.name != "posix", reason="signals a process group")
@pytest.mark.parametrize("name", ["SIGINT", "SIGKILL"])
def test_stopping_the_parent_leaves_no_worker(name, tmp_path):
    stop = getattr(signal, name)
    command = [sys.executable, "-c", SLEEPERS, tmp_path]
    parent = subprocess.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, start_new_session=True)
    try:
        wait_until(lambda: len(list(tmp_path.iterdir())) == 2)
        os.killpg(parent.pid, stop)  # as a terminal does
        assert parent.communicate(timeout=60)[1] == b""
    finally:
        parent.kill()
    assert parent.returncode == (130 if stop == signal.SIGINT else -stop)
    wait_until(lambda: all(has_ended(int(file.name)) for file in tmp_path.iterdir()), seconds=60)


def test_workers_end_when_only_their_parent_is_killed(tmp_path):
    command = [sys.executable, "-c", SLEEPERS, tmp_path]
    with subprocess.Popen(command, cwd=ROOT, stderr=subprocess.DEVNULL) as parent:
        try:
            wait_until(lambda: len(list(tmp_path.iterdir())) == 2)
        finally:
            parent.kill()
    wait_until(lambda: all(has_ended(int(file.name)) for file in tmp_path.iterdir()), seconds=60)


@pytest.mark.parametrize(("jobs", "workers"), [(None, 4), (1, 1), (3, 3), (1000, 4)])
def test_never_more_workers_than_cores(jobs, workers, monkeypatch, heard):
    monkeypatch.setattr(executor, "granted_cores", lambda: 4)
    with open_executor(jobs) as opened:
        assert opened.workers == workers
        assert isinstance(opened, SerialExecutor) == (workers == 1)
    assert bool(heard) == (jobs == 1000)


@pytest.mark.parametrize("jobs", [0, -1])
def test_a_bad_number_of_jobs_is_refused(jobs):
    with pytest.raises(BadInput, match="--jobs must be 1 or more"), open_executor(jobs):
        pass


def test_sharing_uses_this_process_in_the_place_of_one_worker(pool):
    assert sorted(pool.share(work.slow_first, range(50))) == list(range(50))
    assert list(pool.share(work.square, [])) == []
    processes = set(pool.share(work.process_id_after_a_while, range(20)))
    assert len(processes) == 2
    assert os.getpid() in processes


def test_no_cell_depends_on_how_the_tables_are_shared_out(cli):
    one, two = (cli("table", "shah", "4", "5", "--format", "json", "--jobs", n) for n in (1, 2))
    assert one.json() == two.json()
