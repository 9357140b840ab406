"""Reading a firm panel in each format, at the usual size and at ten times that."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import Measurement, show
from repro.data import read
from repro.papers.shah.empirics.panel import PRODUCTION

YEARS = 30
STATUS = Path("/proc/self/status")  # only Linux has it, so elsewhere memory is not measured
# Each format's usual rows, and its writer. The simulated panel has 60,000 rows.
FORMATS: dict[str, tuple[int, Callable[[pd.DataFrame, Path], object]]] = {
    "csv": (60_000, lambda rows, path: rows.to_csv(path, index=False)),
    "csv.gz": (
        60_000,
        lambda rows, path: rows.to_csv(
            path, index=False, compression={"method": "gzip", "compresslevel": 1}
        ),
    ),
    "dta": (60_000, lambda rows, path: rows.to_stata(path, write_index=False)),
    "parquet": (60_000, lambda rows, path: rows.to_parquet(path)),
    "xlsx": (6_000, lambda rows, path: rows.to_excel(path, index=False)),
}


def measure() -> Iterator[Measurement]:
    with tempfile.TemporaryDirectory() as folder:
        for suffix, (usual, write) in FORMATS.items():
            paths = [Path(folder, f"{rows}.{suffix}") for rows in (YEARS, usual, 10 * usual)]
            for path in paths:
                write(_panel(int(path.name.partition(".")[0])), path)
            (time_1, memory_1), (time_10, memory_10) = (_cost(paths[0], x) for x in paths[1:])
            sizes = f"for {usual:,} and {10 * usual:,} rows"
            yield Measurement(
                f"Reading ten times the rows of a .{suffix} file, time",
                time_10 / time_1,
                "x",
                detail=f"{time_1:.2f} and {time_10:.2f} CPU s {sizes}.",
            )
            if not STATUS.exists():
                continue
            yield Measurement(
                f"Reading ten times the rows of a .{suffix} file, added memory",
                memory_10 / memory_1,
                "x",
                detail=f"{memory_1:.0f} and {memory_10:.0f} MB {sizes}.",
            )


def _panel(rows: int) -> pd.DataFrame:
    firm, year = np.divmod(np.arange(rows), YEARS)
    names = ["value_added", "labor", "capital", "materials", "rd"]
    levels = np.random.default_rng(0).lognormal(size=(rows, len(names))).round(5)
    return pd.DataFrame(levels, columns=names).assign(firm=firm, year=1987 + year)


def _cost(tiny: Path, path: Path) -> tuple[float, float]:
    """Return a file's CPU seconds (the least of three) and added MB, in a process of its own."""
    command = [sys.executable, "-m", "benchmarks.reading", str(tiny), str(path)]
    done = subprocess.run(command, cwd=Path(__file__).parents[1], capture_output=True, check=True)
    seconds, megabytes = map(float, done.stdout.split())
    return seconds, megabytes


def _peak_mb() -> float:
    """Linux's own count. The usual one starts from the peak of the parent process."""
    if not STATUS.exists():
        return 0
    return int(STATUS.read_text().partition("VmHWM:")[2].split()[0]) / 1024


def _print_cost(tiny: Path, path: Path) -> None:
    read([tiny], PRODUCTION)  # loads the libraries
    before = _peak_mb()
    seconds = _seconds(path)
    megabytes = _peak_mb() - before
    for _ in range(2):
        path.touch()  # so that nothing about it is remembered
        seconds = min(seconds, _seconds(path))
    print(seconds, megabytes)


def _seconds(path: Path) -> float:
    start = time.process_time()
    read([path], PRODUCTION)
    return time.process_time() - start


if __name__ == "__main__":
    if sys.argv[1:]:
        _print_cost(*map(Path, sys.argv[1:]))
    else:
        show(measure())
