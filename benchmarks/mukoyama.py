"""The taxed ladder by direct solves against the paper's iterations, and the cost of the tables."""

import tempfile
import time
from collections.abc import Iterator

import numpy as np

from benchmarks.baselines.mukoyama import iterated_equilibrium
from benchmarks.measure import Measurement, cpu_seconds, process_cost, repro_command, show
from repro.papers.mukoyama.equilibrium import equilibrium
from repro.run import Run

ALL_TABLES = repro_command("table", "--all", "--paper", "mukoyama", "--jobs", "1")
ROUNDS = 3


def measure() -> Iterator[Measurement]:
    yield _against_iteration()
    with tempfile.TemporaryDirectory() as folder:
        cold, warm = (process_cost(ALL_TABLES, {"REPRO_CACHE_DIR": folder}) for _ in range(2))
    yield Measurement("Mukoyama, all tables", warm.cpu_seconds, "CPU s", goal="about 4")
    yield Measurement("Mukoyama, all tables, peak memory", warm.peak_mb, "MB", goal="under 500")
    yield Measurement(
        "Mukoyama, all tables, first run with compilation",
        cold.cpu_seconds,
        "CPU s",
        goal="under 25",
        detail=f"Peak memory {cold.peak_mb:.0f} MB.",
    )


def _against_iteration() -> Measurement:
    """Time the methods in turn, so that both meet the same load, and keep the median round."""
    p = Run.of("mukoyama", {"tau": 0.3}).inputs("baseline")
    rounds = []
    for _ in range(ROUNDS):
        fast = cpu_seconds(lambda: equilibrium.__wrapped__(p), repeats=21)
        start = time.process_time()
        iterated = iterated_equilibrium(p)
        slow = time.process_time() - start
        rounds.append((slow / fast, slow, fast))
    ratio, slow, fast = sorted(rounds)[ROUNDS // 2]
    gap = np.abs(np.divide(iterated.prices, equilibrium(p).firms.prices) - 1).max()
    return Measurement(
        "Mukoyama taxed baseline, speed against iterating on values and density",
        ratio,
        "x",
        goal="at least 50, toward 100",
        detail=(
            f"{1000 * fast:.0f} CPU ms against {slow:.1f} s for {iterated.value_sweeps:,} sweeps "
            f"of values and {iterated.density_sweeps:,} of the density. Prices agree to {gap:.0e}."
        ),
    )


if __name__ == "__main__":
    show(measure())
