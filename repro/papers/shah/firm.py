"""Solving the incumbent's problem: where to start, and in what order to sweep."""

import numpy as np

from repro.contract import Array
from repro.papers.shah.bellman import Solution, sweep
from repro.papers.shah.grids import resized, zones
from repro.papers.shah.problem import Problem

MAX_ROUNDS = 8
MAX_SWEEPS = 150


def first_guess(problem: Problem, earlier: Solution | None) -> Solution:
    """Return zeros, or the solution at other prices on this grid, whose arrays it may take over."""
    shape = problem.shape
    if earlier is None:
        J, targets = np.zeros((*shape, 3)), np.zeros((*shape[:3], 3))
    elif earlier.stay.shape == shape:
        return earlier
    else:
        J, targets = resized(earlier.J, shape), resized(earlier.targets, (*shape[:3], 3))
    return Solution(J, np.zeros(shape), np.zeros(shape), np.zeros(shape), targets)


def solve_firm(problem: Problem, solution: Solution, tolerance: float) -> float:
    """Sweep `solution` in place until a whole sweep barely changes J, and return that change."""
    size = problem.grids.n.size
    change = np.full(size, np.inf)
    for _ in range(MAX_ROUNDS):
        for zone in reversed(zones(size)):
            _settle(problem, solution, zone, change, tolerance)
        sweep(problem, solution.J, solution, 0, size - 1, change)
        if not change.max() > tolerance:
            break
    return float(change.max())


def _settle(
    problem: Problem, solution: Solution, zone: range, change: Array, tolerance: float
) -> None:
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
        known = change.copy()
        sweep(problem, solution.J, solution, low, high, change)
        change[: zone.start] = np.maximum(known, change)[: zone.start]
