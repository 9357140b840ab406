"""The transition by Newton's method on all years at once, against the paper's shooting."""

from collections.abc import Iterator

import numpy as np

from benchmarks.baselines.aghion import REACH, shooting
from benchmarks.measure import Measurement, cpu_seconds, show
from repro.papers.aghion.inputs import Inputs
from repro.papers.aghion.path import transition_path
from repro.run import Run


def measure() -> Iterator[Measurement]:
    before = Run.of("aghion").inputs("cobb_douglas")
    after = before.after_fall()
    slow = cpu_seconds(lambda: shooting(before, after), repeats=3)
    fast = cpu_seconds(lambda: transition_path.__wrapped__(before, after), repeats=21)
    years = len(transition_path(before, after).output_gap) - 1
    yield Measurement(
        "Aghion transition, speed against shooting (neither is compiled)",
        slow / fast,
        "x",
        detail=(
            f"{1000 * fast:.1f} CPU ms for {years} years against {1000 * slow:.0f} for {REACH}, "
            f"over which z and S agree to {largest_gap(before, after):.0e}."
        ),
    )


def largest_gap(before: Inputs, after: Inputs) -> float:
    """Return how far apart the two methods put z and S in the years 1 to `REACH`."""
    shot, solved = shooting(before, after), transition_path(before, after).allocation
    z, S = [year.z_next for year in shot[:-1]], [year.S for year in shot[1:]]
    years = slice(1, REACH + 1)
    return float(np.abs([z - solved.z[years], S - solved.S[years]]).max())


if __name__ == "__main__":
    show(measure())
