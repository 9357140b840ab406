"""What every benchmark shares. Each one is a module whose `measure()` yields `Measurement`s."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True)
class Measurement:
    what: str
    value: float
    unit: str
    detail: str = ""
    """The times behind a ratio, and how closely the two methods agree."""


class Cost(NamedTuple):
    wall_seconds: float
    cpu_seconds: float
    peak_mb: float


def cpu_seconds(work: Callable[[], object], repeats: int = 5) -> float:
    """Return the median CPU time of some calls, after one that warms up."""
    work()
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return statistics.median(times)


def process_cost(command: Sequence[str], env: dict[str, str] | None = None) -> Cost:
    """Run a command once in an empty folder. Memory is that of its largest process."""
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        process = subprocess.Popen(
            command,
            cwd=folder,
            env={**os.environ, **(env or {})},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def repro_command(*arguments: str) -> list[str]:
    return [sys.executable, "-m", "repro", *arguments]


def show(measurements: Iterable[Measurement]) -> None:
    for each in measurements:
        print(f"{each.what}: {each.value:.3g} {each.unit}", flush=True)
        if each.detail:
            print(f"    {each.detail}", flush=True)
