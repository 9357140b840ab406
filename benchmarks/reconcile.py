"""`repro reconcile` on every paper that it suits: what it costs, and what two workers gain."""

from collections.abc import Iterator

from benchmarks.measure import Measurement, process_cost, repro_command, show


def measure() -> Iterator[Measurement]:
    process_cost(repro_command("solve", "mukoyama"))  # so that no run below compiles its kernels
    process_cost(repro_command("solve", "cavenaile"))
    one, two = (process_cost(repro_command("reconcile", "--jobs", jobs)) for jobs in "12")
    yield Measurement("Reconciling all papers, one worker", one.cpu_seconds, "CPU s")
    yield Measurement("Reconciling all papers, two workers", two.wall_seconds, "s")
    yield Measurement(
        "Reconciling, one worker over two",
        one.wall_seconds / two.wall_seconds,
        "x",
        detail=f"{one.wall_seconds:.0f} s against {two.wall_seconds:.0f} s; {one.peak_mb:.0f} MB",
    )


if __name__ == "__main__":
    show(measure())
