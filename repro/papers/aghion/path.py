"""What follows from the transition: markups, output and consumption, year by year."""

import functools
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import Undefined
from repro.numerics.paths import horizon_warnings
from repro.papers.aghion.equilibrium import steady_state
from repro.papers.aghion.inputs import Inputs
from repro.papers.aghion.lines import Mix, Prices, log_ces_mean, mix_along
from repro.papers.aghion.transition import Allocation, allocation
from repro.progress import track

HORIZONS = (200, 400, 800, 1600, 3200, 6400)
SETTLED = 1e-7
ARRIVED = 1e-4
"""The relative gap to the new steady state above which the last year calls for a warning."""


class Path(NamedTuple):
    """Series over the years 0 to T. Gaps are in logs, against the old balanced growth path."""

    allocation: Allocation
    h_H: Array
    h_L: Array
    """The share of each type's lines on which the runner-up is of type H."""
    labor_share: Array
    log_y: Array
    quality_growth: Array
    """The log growth of Q. That of year 0 comes from R&D done before the change."""
    output_gap: Array
    consumption_gap: Array


@functools.lru_cache(maxsize=8)
def transition_path(before: Inputs, after: Inputs) -> Path:
    """Return the path over the shortest horizon at whose end the economy has settled.

    If even the longest is too short, `arrival_warnings` says so, and section OA-D's own economy
    is refused.
    """
    for T in track(HORIZONS, "Transition"):
        path = path_over(before, after, T + after.phase_in_years)
        if _has_settled(after, path) and not arrival_warnings(after, path):
            return path
    if after.log_cobb_douglas and not _has_settled(after, path):
        raise Undefined(
            f"No transition is given: the path has not settled after {T} years. The new steady "
            "state is too near a corner, or lines change hands too slowly. Try a smaller change."
        )
    return path


def path_over(before: Inputs, after: Inputs, T: int) -> Path:
    """Return the path on which the new steady state is imposed after year T."""
    old = steady_state(before)
    prices = Prices.after_change(before, after, old.S)
    solved = allocation(before, after, T)
    mix = mix_along(solved.z, solved.S)
    log_y = prices.log_output(mix)
    quality_growth = np.append(old.log_growth, log_ces_mean(after, solved.z[1:], after.gamma))
    old_log_y = Prices.of(before).log_output(Mix.at_rest(old.S))
    output_gap = np.cumsum(quality_growth - old.log_growth) + (log_y - old_log_y)
    return Path(
        allocation=solved,
        h_H=mix.f_HH / mix.S,
        h_L=mix.f_LH / (1 - mix.S),
        labor_share=prices.labor_share(mix),
        log_y=log_y,
        quality_growth=quality_growth,
        output_gap=output_gap,
        consumption_gap=output_gap + np.log(solved.c / old.consumption),
    )


def arrival_warnings(p: Inputs, path: Path) -> tuple[str, ...]:
    """Return a warning if the path's last year is not yet the steady state of p."""
    new, solved = steady_state(p), path.allocation
    ends = {
        "the share of lines improved": (solved.z[-1], new.z),
        "the high types' share of lines": (solved.S[-1], new.S),
        "the labor share": (path.labor_share[-1], new.labor_share),
        "the multiplier on R&D at its corner": (max(solved.Lambda_H[-1], solved.Lambda_L[-1]), 0),
    }
    return horizon_warnings(ends, len(solved.z) - 1, ARRIVED, "Try a smaller change.")


def _has_settled(p: Inputs, path: Path) -> bool:
    """Say whether a longer horizon would change neither the allocation nor welfare."""
    new, (_, z, S, _, Lambda_H, Lambda_L) = steady_state(p), path.allocation
    # Markups go on adjusting after z and S. What is left of that counts at its weight in welfare.
    output = new.discount ** len(z) * (path.log_y[-1] - new.log_output)
    gaps = (z[-1] - new.z, S[-1] - new.S, Lambda_H[-1], Lambda_L[-1], output)
    return max(map(abs, gaps)) < SETTLED
