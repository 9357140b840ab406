"""Sweeps in the order in which firms grow, against plain iteration; and what a finer grid costs."""

import sys
import time
import tracemalloc
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from benchmarks.baselines.shah import PLAIN
from benchmarks.measure import Measurement, cpu_seconds, process_cost, show
from repro.papers.shah import equilibrium
from repro.papers.shah.industry import Industry, Iterations
from repro.papers.shah.inputs import Inputs
from repro.run import Run

_TABLES = """
import repro
for table in {}: repro.table(table, paper="shah", set={})
"""


def measure() -> Iterator[Measurement]:
    p = Run.of("shah").inputs()
    yield _against_plain_iteration(p)
    yield from _tables()
    yield from _finer_grid(p)


def _solve(p: Inputs, iterations: Iterations) -> Industry:
    """Solve from nothing, the rough start included."""
    equilibrium.rough_solution.cache_clear()
    return equilibrium.solve_equilibrium(p, iterations).industry


def _against_plain_iteration(p: Inputs) -> Measurement:
    slow = cpu_seconds(lambda: _solve(p, PLAIN), repeats=1)
    fast = cpu_seconds(lambda: _solve(p, Iterations()), repeats=3)
    plain, ours = (np.array(_solve(p, each).sums.producers) for each in (PLAIN, Iterations()))
    return Measurement(
        "Shah equilibrium, speed against plain iteration",
        slow / fast,
        "x",
        goal="at least 2, toward 5",
        detail=(
            f"{fast:.2f} CPU s against {slow:.2f}, at the same tolerances; the aggregates agree "
            f"to {np.abs(ours / plain - 1).max():.0e}."
        ),
    )


def _tables() -> Iterator[Measurement]:
    start, whole = (
        process_cost([sys.executable, "-c", _TABLES.format(*each)])
        for each in ((["2"], {"n_worth": 20, "n_eps_r": 2}), (["2", "4", "5"], {}))
    )
    yield Measurement(
        "Shah Tables 2, 4 and 5 in one process",
        whole.cpu_seconds,
        "CPU s",
        goal="about 4",
        detail=f"Eight equilibria. Start-up with one tiny grid takes {start.cpu_seconds:.1f}.",
    )
    yield Measurement("Shah Tables 2, 4 and 5, peak memory", whole.peak_mb, "MB", goal="under 500")


def _finer_grid(p: Inputs) -> Iterator[Measurement]:
    fine = replace(p, n_worth=10 * p.n_worth)
    seconds = cpu_seconds(lambda: _solve(p, Iterations()), repeats=3)
    start = time.process_time()
    _solve(fine, Iterations())
    fine_seconds = time.process_time() - start
    yield Measurement(
        "Shah at ten times n_worth, time",
        fine_seconds / seconds,
        "x",
        goal="about 10 at most",
        detail=f"{fine_seconds:.1f} CPU s against {seconds:.2f}.",
    )
    memory, fine_memory = _peak_mb(p), _peak_mb(fine)
    yield Measurement(
        "Shah at ten times n_worth, memory",
        fine_memory / memory,
        "x",
        goal="about 10 at most",
        detail=f"{fine_memory:.0f} MB of arrays against {memory:.0f}.",
    )


def _peak_mb(p: Inputs) -> float:
    tracemalloc.start()
    _solve(p, Iterations())
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 2**20


if __name__ == "__main__":
    show(measure())
