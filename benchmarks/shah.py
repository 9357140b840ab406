"""Shah's equilibrium against plain iteration, its transition, and what a finer grid costs."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.baselines.shah import PLAIN
from benchmarks.measure import Measurement, process_cost, repro_command, show
from benchmarks.release import unpacked
from repro.papers.shah import equilibrium
from repro.papers.shah.industry import Industry, Iterations
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.transition import transition
from repro.run import Run

Work = Callable[[], object]
_IN_THE_RELEASE = """
from benchmarks.measure import cpu_seconds
from benchmarks.shah import PLAIN, Iterations, Run, _solve
p = Run.of("shah").inputs()
print(cpu_seconds(lambda: _solve(p, {}), repeats=3))
"""


def measure() -> Iterator[Measurement]:
    p = Run.of("shah").inputs()
    _solve(p)  # loads or compiles the kernels
    yield _against_plain_iteration(p)
    yield from _against_the_release(p)
    yield from _transitions(p)
    yield from _finer_grid(p)


def _solve(p: Inputs, iterations: Iterations | None = None) -> Industry:
    """Solve from nothing, the rough start included."""
    equilibrium.rough_solution.cache_clear()
    return equilibrium.solve_equilibrium(p, iterations or Iterations()).industry


def _path(before: Inputs, **change: float) -> Work:
    """Return the work of a transition alone: its two steady states are solved beforehand."""
    after = before.changed(change)
    equilibrium.equilibrium(before), equilibrium.equilibrium(after)
    return partial(transition.__wrapped__, before, after)


def _ratio(what: str, slow: Work, fast: Work, rounds: int, detail: str = "") -> Measurement:
    """Time the two in turn, so that both meet the same load, and keep the median round."""
    pairs = [
        (_seconds(slow), statistics.median(_seconds(fast) for _ in range(3))) for _ in range(rounds)
    ]
    long, short = sorted(pairs, key=lambda pair: pair[0] / pair[1])[rounds // 2]
    detail = f"{long:.2f} CPU s against {short:.2f}. {detail}"
    return Measurement(what, long / short, "x", detail=detail.strip())


def _seconds(work: Work) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def _against_plain_iteration(p: Inputs) -> Measurement:
    plain, ours = (np.array(_solve(p, each).sums.producers) for each in (PLAIN, None))
    return _ratio(
        "Shah equilibrium, speed against plain compiled iteration",
        partial(_solve, p, PLAIN),
        partial(_solve, p),
        rounds=3,
        detail=f"At the same tolerances; the sums agree to {np.abs(ours / plain - 1).max():.0e}.",
    )


def _against_the_release(p: Inputs) -> Iterator[Measurement]:
    """Yield times over those of the last release, which a second process measures in turn."""
    with tempfile.TemporaryDirectory() as folder:
        if not unpacked(source := Path(folder, "release")):
            return
        variables = os.environ | {"PYTHONPATH": str(source), "REPRO_CACHE_DIR": folder}

        def over(what: str, ours: Work, theirs: str = "Iterations()") -> Measurement:
            command = [sys.executable, "-c", _IN_THE_RELEASE.format(theirs)]
            then = float(subprocess.check_output(command, cwd=source, env=variables))
            now = statistics.median(_seconds(ours) for _ in range(3))
            return Measurement(what, now / then, "x", detail=f"{now:.2f} CPU s against {then:.2f}.")

        yield over("Shah equilibrium, time over the release's", partial(_solve, p))
        yield over(
            "Shah plain iteration, time over the release's", partial(_solve, p, PLAIN), "PLAIN"
        )
        for name, change in (("R&D", {"tau_r": 0.5}), ("entry", {"tau_e": 0.6})):
            what = (
                f"Shah transition, large {name} subsidy, time over one equilibrium of the release"
            )
            yield over(what, _path(p, **change))


def _transitions(p: Inputs) -> Iterator[Measurement]:
    coarse = replace(p, n_worth=50)
    long, short = (_path(replace(coarse, horizon=T), tau_r=0.5) for T in (300, 100))
    yield _ratio("Shah transition at three times the horizon, time", long, short, rounds=1)
    command = repro_command("experiment", "shah", "--change", "tau_r=0.5", "--jobs", "1")
    yield Measurement("Shah transition, peak memory", process_cost(command).peak_mb, "MB")


def _finer_grid(p: Inputs) -> Iterator[Measurement]:
    fine = replace(p, n_worth=10 * p.n_worth)
    yield _ratio("Shah at ten times n_worth, time", partial(_solve, fine), partial(_solve, p), 1)
    memory, fine_memory = _peak_mb(p), _peak_mb(fine)
    yield Measurement(
        "Shah at ten times n_worth, memory",
        fine_memory / memory,
        "x",
        detail=f"{fine_memory:.0f} MB of arrays against {memory:.0f}.",
    )


def _peak_mb(p: Inputs) -> float:
    tracemalloc.start()
    _solve(p)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 2**20


if __name__ == "__main__":
    show(measure())
