"""What follows from the transition: markups, output and consumption, year by year."""

import functools
import math
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import NoSolution
from repro.papers.aghion.equilibrium import steady_state
from repro.papers.aghion.inputs import Inputs
from repro.papers.aghion.transition import Allocation, allocation

HORIZONS = (200, 400, 800, 1600, 3200, 6400)
SETTLED = 1e-7


class Path(NamedTuple):
    """Series over the years 0 to T. Gaps are in logs, against the old balanced growth path."""

    allocation: Allocation
    h_H: Array
    h_L: Array
    """The share of each type's lines on which the runner-up is of type H."""
    labor_share: Array
    log_y: Array
    output_gap: Array
    consumption_gap: Array


@functools.lru_cache(maxsize=8)
def transition_path(before: Inputs, after: Inputs) -> Path:
    """Return the path over the shortest horizon at whose end the economy has settled."""
    for T in HORIZONS:
        path = path_over(before, after, T + after.phase_in_years)
        if _has_settled(after, path):
            return path
    raise NoSolution(
        f"The transition has not settled after {T} years: the new steady state is too near a "
        "corner, or lines change hands too slowly. Try a smaller change in psi_o."
    )


def path_over(before: Inputs, after: Inputs, T: int) -> Path:
    """Return the path on which the new steady state is imposed after year T."""
    p, old = after, steady_state(before)
    solved = allocation(before, after, T)
    z, S = solved.z, solved.S
    h_H, h_L = _facing_high_type(S, z, S), _facing_high_type(1 - S, z, S)
    # The shares of all lines on which H leads L, and on which L leads H.
    f_HL, f_LH = S * (1 - h_H), (1 - S) * h_L
    labor_share = (1 - f_HL - f_LH + f_HL / p.delta + f_LH * p.delta) / p.gamma
    log_y = (S - f_HL + f_LH) * math.log(p.delta) - np.log(p.gamma * labor_share)
    output_gap = math.log(p.gamma) * np.cumsum(z - old.z) + log_y - log_y[0]
    consumption_gap = output_gap + np.log(solved.c / old.consumption)
    return Path(solved, h_H, h_L, labor_share, log_y, output_gap, consumption_gap)


def _facing_high_type(lines: Array, z: Array, S: Array) -> Array:
    """Return h_t for the type that leads `lines`: (OA-21) and (OA-22)."""
    kept = (1 - z[1:]) * lines[:-1] / lines[1:]
    h = [float(S[0])]
    for kept_t, S_last in zip(kept.tolist(), S[:-1].tolist(), strict=True):
        h.append((h[-1] - S_last) * kept_t + S_last)
    return np.array(h)


def _has_settled(p: Inputs, path: Path) -> bool:
    """Say whether a longer horizon would change neither the allocation nor welfare."""
    new, (_, z, S, _, Lambda_H, Lambda_L) = steady_state(p), path.allocation
    # Markups go on adjusting after z and S, but without feeding back: only welfare sees them.
    output = p.beta ** len(z) * (path.log_y[-1] - new.log_output)
    gaps = (z[-1] - new.z, S[-1] - new.S, Lambda_H[-1], Lambda_L[-1], output)
    return max(map(abs, gaps)) < SETTLED
