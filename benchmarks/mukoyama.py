"""The taxed ladder against the paper's iterations, its transition, a refusal, and the tables."""

import statistics
import tempfile
import tracemalloc
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial

import numpy as np

from benchmarks.baselines.mukoyama import iterated_equilibrium
from benchmarks.measure import Measurement, cpu_seconds, process_cost, repro_command, show
from repro.errors import NoSolution
from repro.papers.mukoyama.equilibrium import equilibrium
from repro.papers.mukoyama.inputs import Inputs
from repro.papers.mukoyama.transition import transition
from repro.run import Run

ALL_TABLES = repro_command("table", "--all", "--paper", "mukoyama", "--jobs", "1")
HORIZONS = (300, 600, 1200, 2400)
ROUNDS = 3

Work = Callable[[], object]
solve_anew, follow_anew = equilibrium.__wrapped__, transition.__wrapped__


def measure() -> Iterator[Measurement]:
    # These come first, since a child process starts out with its parent's peak of memory.
    with tempfile.TemporaryDirectory() as folder:
        cold, warm = (process_cost(ALL_TABLES, {"REPRO_CACHE_DIR": folder}) for _ in range(2))
    for name, cost in (("all tables", warm), ("all tables, with compiling", cold)):
        memory = f"Peak memory {cost.peak_mb:.0f} MB."
        yield Measurement(f"Mukoyama, {name}", cost.cpu_seconds, "CPU s", detail=memory)
    run = Run.of("mukoyama")
    taxed = run.inputs("baseline").changed({"tau": 0.3})
    yield _against_iteration(taxed, compiled=True)
    yield _against_iteration(taxed, compiled=False)
    yield from _transition(taxed.changed({"grid": "exact"}))
    for grid in ("paper", "exact"):
        yield _refusal(run.inputs("ext2").changed({"tau": 0.3, "subsidy": 0.9, "grid": grid}))


def _in_turn(one: Work, other: Work) -> tuple[float, float]:
    """Time two things in turn, so that both meet the same load, and return their medians."""
    times = [(cpu_seconds(one, repeats=1), cpu_seconds(other, repeats=5)) for _ in range(ROUNDS)]
    first, second = map(statistics.median, zip(*times, strict=True))
    return first, second


def _against_iteration(p: Inputs, compiled: bool) -> Measurement:
    slow, fast = _in_turn(partial(iterated_equilibrium, p, compiled), partial(solve_anew, p))
    iterated = iterated_equilibrium(p, compiled)
    gap = np.abs(np.divide(iterated.prices, equilibrium(p).firms.prices) - 1).max()
    how = "both compiled" if compiled else "numba against numpy"
    return Measurement(
        f"Mukoyama, taxed baseline, speed against iterating on values and density ({how})",
        slow / fast,
        "x",
        detail=(
            f"{1000 * fast:.0f} CPU ms against {slow:.2f} s for {iterated.value_sweeps:,} sweeps "
            f"of values and {iterated.density_sweeps:,} of the density. Prices agree to {gap:.0e}."
        ),
    )


def _transition(taxed: Inputs) -> Iterator[Measurement]:
    def path(horizon: int) -> Work:
        after = taxed.changed({"horizon": horizon})
        return partial(follow_anew, after.changed({"tau": 0.0}), after)

    moving, at_rest = _in_turn(path(taxed.horizon), partial(solve_anew, taxed))
    tracemalloc.start()
    path(taxed.horizon)()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    yield Measurement(
        "Mukoyama, the firing tax's path, over one taxed equilibrium on the exact grid",
        moving / at_rest,
        "x",
        detail=(
            f"{moving:.2f} CPU s, with the test of uniqueness and given both steady states, "
            f"against {at_rest:.3f} s. Its arrays take {peak / 1e6:.0f} MB at most."
        ),
    )
    times = [cpu_seconds(path(horizon), repeats=1) for horizon in HORIZONS]
    yield Measurement(
        f"Mukoyama, the path at {HORIZONS[-1] // HORIZONS[0]} times the horizon",
        times[-1] / times[0],
        "x",
        detail="; ".join(f"{n} years {x:.2f} s" for n, x in zip(HORIZONS, times, strict=True)),
    )


def _refusal(p: Inputs) -> Measurement:
    def refuse() -> None:
        with suppress(NoSolution):
            solve_anew(p)
            raise AssertionError("These inputs were meant to have no equilibrium.")

    what = f"Mukoyama, refusing taxed Extension 2 at a subsidy of {p.subsidy:g}, {p.grid} grid"
    return Measurement(what, cpu_seconds(refuse, repeats=1), "CPU s")


if __name__ == "__main__":
    show(measure())
