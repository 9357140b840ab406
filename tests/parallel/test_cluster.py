"""A real Dask scheduler on loopback, and the ways of not reaching one."""

import socket
import sys
from functools import partial

import pytest

from repro.errors import BadInput, NoSolution, ReproError
from repro.parallel import cluster as dask_cluster
from repro.parallel import open_executor
from tests.parallel import work
from tests.parallel.loopback import loopback_cluster

pytest.importorskip("distributed")


@pytest.fixture(autouse=True)
def short_patience(monkeypatch):
    monkeypatch.setattr(dask_cluster, "CONNECT_SECONDS", 2)


def test_order_errors_log_lines_and_a_killed_worker(tmp_path, heard, monkeypatch):
    with (
        loopback_cluster(tmp_path, workers=2) as cluster,
        open_executor(scheduler=cluster.address) as executor,
    ):
        assert executor.workers == 2
        assert list(executor.map(work.slow_first, range(100))) == list(range(100))
        assert list(executor.map(work.chatter, range(2))) == [0, 1]
        assert heard == ["Compiling.", "Item 0 is odd.", "Item 1 is odd."]
        with pytest.raises(NoSolution, match="No equilibrium at 3"):
            list(executor.map(work.fail_at_three, range(10)))

        deadly = partial(work.die_once_at_three, tmp_path / "died")
        assert list(executor.map(deadly, range(30))) == list(range(30))
        assert executor.workers == 1

        monkeypatch.setattr(dask_cluster, "__version__", "0.0.1")
        with pytest.raises(ReproError, match=r"need growth-repro 0\.0\.1,.* a worker has"):
            list(executor.map(work.square, [1]))


def test_a_late_worker_a_deadly_item_and_a_lost_scheduler(tmp_path, heard):
    with (
        loopback_cluster(tmp_path, workers=0, allowed_failures=0) as cluster,
        open_executor(scheduler=cluster.address) as executor,
    ):
        assert executor.workers == 1
        assert "has no workers yet" in heard[0]
        cluster.add_workers(1)
        assert list(executor.map(work.square, range(3))) == [0, 1, 4]

        with pytest.raises(NoSolution, match="Item 1 of the work ended its worker"):
            list(executor.map(work.die_at_three, [3]))

        cluster.scheduler.kill()
        with pytest.raises(ReproError, match="Lost the Dask scheduler"):
            list(executor.map(work.square, range(3)))


def test_an_unreachable_scheduler_is_named():
    with socket.socket() as reserved:  # bound but not listening: ours, and closed to callers
        reserved.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        with (
            pytest.raises(BadInput, match=f"No Dask scheduler answers at {address}"),
            open_executor(scheduler=address),
        ):
            pass


@pytest.mark.parametrize("address", ["", "8786", "127.0.0.1", "tcp://:1", "127.0.0.1:99999"])
def test_a_malformed_address_is_refused_before_dask_loads(address, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(BadInput, match="needs a host and a port"), open_executor(None, address):
        pass


def test_without_dask_the_error_names_the_library(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with (
        pytest.raises(BadInput, match=r"dask\[distributed\]"),
        open_executor(scheduler="tcp://127.0.0.1:8786"),
    ):
        pass
