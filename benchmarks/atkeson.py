"""Atkeson, as whole processes: Table 17 by both solvers, and all 38 tables."""

import statistics
import sys
from collections.abc import Iterator

from benchmarks.measure import Measurement, process_cost, repro_command, show

IMPORTS = "import typer, yaml, numpy; from pydantic import BaseModel"
ROUNDS = 9


def measure() -> Iterator[Measurement]:
    commands = (
        [sys.executable, "-c", IMPORTS],
        repro_command("table", "17"),
        repro_command("table", "17", "--config", "nonlinear"),
        repro_command("table", "--all", "--paper", "atkeson"),
    )
    rounds = [[process_cost(command) for command in commands] for _ in range(ROUNDS)]
    imports, linear, exact, every = (
        statistics.median(cost.cpu_seconds for cost in costs) for costs in zip(*rounds, strict=True)
    )
    yield Measurement(
        "Atkeson: `repro table 17` over importing its libraries",
        linear / imports,
        "times",
        detail=f"{linear:.2f} CPU s against {imports:.2f}, medians of {ROUNDS} alternating runs",
    )
    yield Measurement(
        "Atkeson: Table 17 with `--config nonlinear` over the log-linear one",
        exact / linear,
        "times",
        detail=f"{exact:.2f} CPU s against {linear:.2f}; nothing is compiled",
    )
    yield Measurement("Atkeson: all tables add", every - linear, "CPU s")
    yield Measurement("Atkeson: all tables' peak memory", rounds[0][-1].peak_mb, "MB")


if __name__ == "__main__":
    show(measure())
