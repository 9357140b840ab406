"""Whole commands on two cores, against the last release, which is taken from this clone's history.

Both versions run on the same Python and libraries, in turns, and each has a cache of its own.
"""

import compileall
import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import psutil

from benchmarks.measure import Measurement, process_cost, repro_command, show

RELEASE = "aeb69d6"
ROOT = Path(__file__).parents[1]
ALL = ("table", "--all", "--jobs", "2")


def measure() -> Iterator[Measurement]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if not unpacked(folder / "release"):
            print(f"Passed over: this is no clone with the commit {RELEASE}.")
            return
        ours, theirs = (
            {"PYTHONPATH": str(source), "REPRO_CACHE_DIR": str(folder / f"cache of {source.name}")}
            for source in (ROOT, folder / "release")
        )
        yield _ratio("table --all, cold cache", ALL, ours, theirs, repeats=1)
        yield _ratio("table --all", ALL, ours, theirs, repeats=3)
        yield _ratio("table --all --paper shah", (*ALL, "--paper", "shah"), ours, theirs, repeats=3)
        yield _ratio("table 17", ("table", "17"), ours, theirs, repeats=15)
        cold = ours | {"REPRO_CACHE_DIR": str(folder / "empty")}
        yield Measurement(
            "table --all, peak memory of all processes together",
            _peak_mb(ours),
            "MB",
            detail=f"{_peak_mb(cold):.0f} on a cold cache; {_peak_mb(theirs):.0f} in the release.",
        )


def unpacked(folder: Path) -> bool:
    archive = subprocess.run(
        ["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=False
    )
    if archive.returncode:
        return False
    folder.mkdir()
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=folder, check=True)
    return bool(compileall.compile_dir(folder / "repro", quiet=1))


def _ratio(
    what: str, arguments: Sequence[str], ours: dict[str, str], theirs: dict[str, str], repeats: int
) -> Measurement:
    command = repro_command(*arguments)
    pairs = [
        [process_cost(command, each).wall_seconds for each in (ours, theirs)]
        for _ in range(repeats)
    ]
    now, then = (statistics.median(times) for times in zip(*pairs, strict=True))
    return Measurement(
        what, now / then, "of the release's time", detail=f"{now:.2f} s against {then:.2f} s."
    )


def _peak_mb(variables: dict[str, str]) -> float:
    """Return the largest sum of resident memory over the command and its workers."""
    peak = 0
    with tempfile.TemporaryDirectory() as folder:
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        process = psutil.Popen(repro_command(*ALL), cwd=folder, env=os.environ | variables, **quiet)
        while process.poll() is None:
            with suppress(psutil.NoSuchProcess):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(each.memory_info().rss for each in family))
            time.sleep(0.02)
    return peak / 2**20


if __name__ == "__main__":
    show(measure())
