"""Sweeps as whole processes: the gain from a second core, and the cost of many points."""

from collections.abc import Iterator

from benchmarks.measure import Cost, Measurement, process_cost, repro_command, show
from repro.parallel import granted_cores

NUMBA_SWEEP = ("cavenaile", "--experiment", "trade_liberalization")


def measure() -> Iterator[Measurement]:
    if granted_cores() >= 2:
        yield _two_cores()
    yield from _many_points()


def _sweep(*arguments: str, jobs: int) -> Cost:
    return process_cost(repro_command("sweep", *arguments, "--jobs", str(jobs)))


def _two_cores() -> Measurement:
    _sweep(*NUMBA_SWEEP, "--vary", "tau=1.2,1.3", jobs=1)  # compiles
    one, two = (_sweep(*NUMBA_SWEEP, "--vary", "tau=1.2:1.35:200", jobs=jobs) for jobs in (1, 2))
    return Measurement(
        "200-point sweep of Cavenaile's transition, two cores against one",
        one.wall_seconds / two.wall_seconds,
        "times faster",
        detail=f"By the clock {one.wall_seconds:.1f} s and {two.wall_seconds:.1f} s, of CPU "
        f"{one.cpu_seconds:.1f} s and {two.cpu_seconds:.1f} s. It needs two idle cores.",
    )


def _many_points() -> Iterator[Measurement]:
    few, some, many = (
        _sweep("atkeson", "--table", "17", "--vary", f"tau_corp_new=0.2:0.35:{n}", jobs=1)
        for n in (10, 2000, 10_000)
    )
    early = (some.cpu_seconds - few.cpu_seconds) / 1990
    late = (many.cpu_seconds - some.cpu_seconds) / 8000
    yield Measurement(
        "Sweep of Table 17, time per point from 2,000 to 10,000 points against the first 2,000",
        late / early,
        "times",
        detail=f"{1e3 * late:.1f} and {1e3 * early:.1f} CPU ms; {many.cpu_seconds:.0f} s in all.",
    )
    yield Measurement(
        "Sweep of Table 17, peak memory at 10,000 points against 2,000",
        many.peak_mb / some.peak_mb,
        "times",
        detail=f"{many.peak_mb:.0f} and {some.peak_mb:.0f} MB; {few.peak_mb:.0f} MB at 10 points.",
    )


if __name__ == "__main__":
    show(measure())
