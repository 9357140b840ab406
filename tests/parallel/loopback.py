"""A real Dask scheduler and its workers, as processes that listen on loopback alone."""

import json
import os
import subprocess
import sys
import time
from contextlib import contextmanager

from tests.support import ROOT

# Dask looks for an outside address unless it is given a host. Without a dashboard it still
# serves health checks, on every interface unless told otherwise.
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)


class LoopbackCluster:
    def __init__(self, folder, allowed_failures):
        self._folder = folder
        self._environment = {
            **os.environ,
            "PYTHONPATH": str(ROOT),
            "DASK_TEMPORARY_DIRECTORY": str(folder),
            "DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES": str(allowed_failures),
        }
        self.workers = []
        self._file = folder / "scheduler.json"
        self.scheduler = self._start("scheduler", "--port", "0", "--scheduler-file", self._file)

    @property
    def address(self):
        wait_until(lambda: self._file.exists() and self._file.read_text().rstrip().endswith("}"))
        return json.loads(self._file.read_text())["address"]

    def add_workers(self, count):
        for _ in range(count):
            self.workers.append(self._start("worker", self.address, "--nthreads=1", "--no-nanny"))

    def _start(self, role, *arguments):
        return subprocess.Popen(
            [sys.executable, "-m", "dask", role, *LOOPBACK, *map(str, arguments)],
            cwd=self._folder,
            env=self._environment,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )


@contextmanager
def loopback_cluster(folder, workers, allowed_failures=3):
    """Give a cluster once its workers have joined."""
    from distributed import Client

    cluster = LoopbackCluster(folder, allowed_failures)
    try:
        cluster.add_workers(workers)
        if workers:
            with Client(cluster.address, set_as_default=False) as client:
                client.wait_for_workers(workers, timeout=120)
        yield cluster
    finally:
        for process in (*cluster.workers, cluster.scheduler):
            process.kill()
            process.wait()
