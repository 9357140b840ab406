"""Solving the stationary problem of an incumbent: where to start, and in what order to sweep."""

import numpy as np

from repro.contract import Array
from repro.papers.shah.bellman import sweep_down
from repro.papers.shah.grids import Nodes, resized, zones
from repro.papers.shah.problem import Problem
from repro.papers.shah.reach import needed_width
from repro.papers.shah.values import Firms, blank_firms

MAX_ROUNDS = 12
MAX_SWEEPS = 150


def first_guess(problem: Problem, earlier: Firms | None) -> Firms:
    """Return zeros, or the solution at other prices on this grid, whose arrays it may take over."""
    if earlier is None:
        return blank_firms(problem)
    tiers = 1 + np.isfinite(problem.price.kink).any()
    if earlier.J.level.shape == problem.shape and earlier.targets.stock.shape[3] == tiers:
        return earlier
    firms = blank_firms(problem)
    for new, old in zip((*firms.J, *firms.targets), (*earlier.J, *earlier.targets), strict=True):
        new[:] = resized(old, new.shape)
    return firms


def solve_firm(problem: Problem, firms: Firms, least: Nodes, tolerance: float) -> float:
    """Sweep `firms` in place until a whole sweep barely changes J, and return that change.

    At least `least[i]` nodes of R are solved for at node i of money.
    """
    size = least.size
    if firms.targets.level.any():
        firms.width[:] = needed_width(problem, firms.targets, least, spare=1)
    change = np.full(size, np.inf)
    for _ in range(MAX_ROUNDS):
        for zone in reversed(zones(size)):
            _settle(problem, firms, zone, change, tolerance)
        change = sweep_down(problem, firms, 0, size - 1)
        if (needed_width(problem, firms.targets, least) > firms.width).any():
            wider = needed_width(problem, firms.targets, firms.width, spare=3)
            change[wider > firms.width], firms.width[:] = np.inf, wider
        if not change.max() > tolerance:
            break
    return float(change.max())


def solve_everywhere(problem: Problem, tolerance: float) -> tuple[Firms, float]:
    """Return the firms' solution at every state, reached or not, and its residual."""
    firms = blank_firms(problem)
    return firms, solve_firm(problem, firms, firms.width.copy(), tolerance)


def _settle(problem: Problem, firms: Firms, zone: range, change: Array, tolerance: float) -> None:
    """Sweep the part of a zone in which J still moves, until there is none."""
    size = change.size
    margin = 1 + size // 50
    for _ in range(MAX_SWEEPS):
        moving = zone.start + np.flatnonzero(change[zone.start : zone.stop] > tolerance)
        if not moving.size:
            return
        low, high = max(int(moving[0]) - margin, 0), min(int(moving[-1]) + margin, size - 1)
        if zone.stop == size:  # the richest firms lead only to one another
            low = zone.start - 1
        latest = sweep_down(problem, firms, low, high)
        change[zone.start : high + 1] = 0.0
        np.maximum(change, latest, out=change)
