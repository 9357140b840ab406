"""Atkeson: the start-up of `repro table 17`, all 38 tables, and the exact transition."""

import statistics
import sys
from collections.abc import Iterator

import numpy as np

from benchmarks.baselines import atkeson as plain
from benchmarks.measure import Measurement, cpu_seconds, process_cost, repro_command, show
from repro.papers.atkeson import nonlinear
from repro.papers.atkeson.period import regime
from repro.run import Run

IMPORTS = "import typer, rich.console, rich.table, yaml, numpy; from pydantic import BaseModel"
ROUNDS = 15


def measure() -> Iterator[Measurement]:
    yield from _processes()
    yield _exact_path()


def _processes() -> Iterator[Measurement]:
    commands = (
        [sys.executable, "-c", IMPORTS],
        repro_command("table", "17"),
        repro_command("table", "--all", "--paper", "atkeson"),
    )
    rounds = [[process_cost(command) for command in commands] for _ in range(ROUNDS)]
    imports, one, every = (
        statistics.median(cost.wall_seconds for cost in costs)
        for costs in zip(*rounds, strict=True)
    )
    yield Measurement(
        "Atkeson: `repro table 17` over importing its libraries",
        one / imports,
        "times",
        "at most 1.7",
        f"{one:.3f} s against {imports:.3f} s, medians of {ROUNDS} alternating runs",
    )
    yield Measurement("Atkeson: all tables add", every - one, "s", "under 1")
    yield Measurement("Atkeson: all tables' peak memory", rounds[0][2].peak_mb, "MB", "under 150")


def _exact_path() -> Measurement:
    change = plain.change_in(Run.of("atkeson"), "corporate_tax", "stealing_first_gen")
    problem = regime(change.new), *nonlinear.starting_point(change)[:2]
    gap = np.abs(nonlinear.newton(*problem)[0] - plain.newton(*problem)).max()
    ours = cpu_seconds(lambda: nonlinear.newton(*problem), 9)
    theirs = cpu_seconds(lambda: plain.newton(*problem), 9)
    return Measurement(
        "Atkeson: exact path against the same Newton method in numpy",
        theirs / ours,
        "times faster",
        "at least 2",
        f"{1e3 * ours:.0f} ms against {1e3 * theirs:.0f} ms; the paths agree to {gap:.0e}",
    )


if __name__ == "__main__":
    show(measure())
