"""Time and memory of the production-function estimator, from a CSV file to its estimates."""

import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from benchmarks.measure import Cost, Measurement, process_cost, show
from repro.papers.shah.empirics.simulation import YEARS, sample_data
from repro.run import Run

SMALL, LARGE = 300_000, 3_000_000

# All that `repro table 1 --paper shah --data FILE` does to the file, short of the bootstrap.
ESTIMATE = """
import pathlib, sys
from repro.contract import Context
from repro.run import Run

run = Run.of("shah", context=Context((pathlib.Path(sys.argv[1]),)))
result = run.empirical("production_function")
assert abs(result.quantity("beta_l") - 0.64) < 0.01
"""


def measure() -> Iterator[Measurement]:
    small, large = _cost(SMALL), _cost(LARGE)
    yield Measurement(
        f"Production function, {SMALL:,} rows",
        small.cpu_seconds,
        "CPU s",
        detail=f"Start-up and reading the CSV included; {small.peak_mb:.0f} MB at its peak.",
    )
    yield Measurement(
        f"Production function, time for {LARGE:,} rows over that for {SMALL:,}",
        large.cpu_seconds / small.cpu_seconds,
        "x",
        detail=f"{large.cpu_seconds:.1f} against {small.cpu_seconds:.1f} CPU s.",
    )
    yield Measurement(
        f"Production function, peak memory for {LARGE:,} rows",
        large.peak_mb / 1000,
        "GB",
        detail=f"{large.peak_mb / small.peak_mb:.1f} times that for {SMALL:,} rows.",
    )


def _cost(rows: int) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "panel.csv")
        # A child's peak memory starts from its parent's, so this process must stay small.
        with ProcessPoolExecutor(1) as pool:
            pool.submit(_write_panel, path, rows).result()
        return process_cost([sys.executable, "-c", ESTIMATE, str(path)])


def _write_panel(path: Path, rows: int) -> None:
    panel = sample_data(Run.of("shah").inputs(), seed=0, firms=rows // len(YEARS))
    panel.to_csv(path, index=False, float_format="%.8g")


if __name__ == "__main__":
    show(measure())
