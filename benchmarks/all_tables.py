"""`repro table --all`, with an empty numba cache and then with a full one."""

import tempfile
from collections.abc import Iterator

from benchmarks.measure import Measurement, process_cost, repro_command, show

JOBS = 2


def measure() -> Iterator[Measurement]:
    command = repro_command("table", "--all", "--jobs", str(JOBS))
    with tempfile.TemporaryDirectory() as cache:
        cold, *later = (process_cost(command, {"REPRO_CACHE_DIR": cache}) for _ in range(4))
    warm = sorted(later)[1]
    for name, cost, goal in (("cold", cold, "under 120"), ("warm", warm, "about 15")):
        detail = (
            f"{cost.cpu_seconds:.1f} CPU seconds; the largest process has {cost.peak_mb:.0f} MB"
        )
        yield Measurement(
            f"All tables on {JOBS} cores, {name}", cost.wall_seconds, "s", goal, detail
        )
    yield Measurement(
        "All tables: memory at most",
        (JOBS + 1) * max(cold.peak_mb, warm.peak_mb),
        "MB",
        "under 1500",
        "the largest process's peak, counted for each worker and for the command",
    )


if __name__ == "__main__":
    show(measure())
