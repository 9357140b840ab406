"""Solving the stationary problem of an incumbent: where to start, and in what order to sweep."""

import numpy as np

from repro.contract import Array
from repro.papers.shah.bellman import sweep_down
from repro.papers.shah.grids import Nodes, resize_into, zones
from repro.papers.shah.problem import Problem
from repro.papers.shah.reach import needed_width
from repro.papers.shah.values import Firms, blank_firms

MAX_ROUNDS = 12
MAX_SWEEPS = 150
FINAL = 1e-6
"""At this tolerance or a tighter one, a whole sweep confirms that J has settled."""


def first_guess(problem: Problem, earlier: Firms | None) -> Firms:
    """Return zeros, or the solution at other prices on this grid, whose arrays it may take over."""
    if earlier is None:
        return blank_firms(problem)
    if earlier.J.shape == problem.shape and earlier.targets.shape[3] == problem.price.tiers:
        return earlier
    firms = blank_firms(problem)
    resize_into(firms.J, earlier.J)
    resize_into(firms.targets, earlier.targets)
    return firms


def solve_firm(problem: Problem, firms: Firms, least: Nodes, tolerance: float) -> float:
    """Sweep `firms` in place until J barely changes at any node, and return that change.

    At least `least[i]` nodes of R are solved for at node i of money.
    """
    size = least.size
    if firms.targets["level"].any():
        firms.width[:] = needed_width(problem, firms.targets, least, spare=1)
    change, (poor, growing, richest) = np.full(size, np.inf), zones(size)
    for attempt in range(MAX_ROUNDS):
        _settle_richest(problem, firms, richest, change, tolerance)
        _settle(problem, firms, growing, change, tolerance)
        _settle(problem, firms, poor, change, tolerance)
        if tolerance <= FINAL:
            change = sweep_down(problem, firms, 0, size - 1)
        if (needed_width(problem, firms.targets, least) > firms.width).any():
            spare = 3 if attempt < MAX_ROUNDS // 3 else problem.grids.R.size  # or take them all
            wider = needed_width(problem, firms.targets, firms.width, spare)
            change[wider > firms.width], firms.width[:] = np.inf, wider
        if not change.max() > tolerance:
            break
    return float(change.max())


def solve_everywhere(problem: Problem, tolerance: float) -> tuple[Firms, float]:
    """Return the firms' solution at every state, reached or not, and its residual."""
    firms = blank_firms(problem)
    return firms, solve_firm(problem, firms, firms.width.copy(), tolerance)


def _settle_richest(
    problem: Problem, firms: Firms, zone: range, change: Array, tolerance: float
) -> None:
    """Sweep the richest firms, which lead only to one another, until their J has settled.

    A rise in J that all firms with one r share would recur, discounted, in every later sweep. We
    add the sum of those rises at once.
    """
    terms, level = problem.terms, firms.J["level"][zone.start - 1 :]
    discount = terms.q * (1 - terms.pi_d) * terms.keep_r
    shared_rise = np.zeros(level.shape[-1])
    for _ in range(MAX_SWEEPS):
        if not change[zone.start :].max() > tolerance:
            return
        level += shared_rise * (discount / (1 - discount))
        before = level[-1].copy()
        change[zone.start :] = 0.0
        np.maximum(change, sweep_down(problem, firms, zone.start - 1, zone.stop - 1), out=change)
        rise = level[-1] - before
        shared_rise = np.minimum(rise.min(axis=(0, 1)).clip(0), rise.max(axis=(0, 1)))


def _settle(problem: Problem, firms: Firms, zone: range, change: Array, tolerance: float) -> None:
    """Sweep the part of a zone in which J still moves, until there is none."""
    size = change.size
    margin = 1 + size // 50
    for _ in range(MAX_SWEEPS):
        moving = zone.start + np.flatnonzero(change[zone.start : zone.stop] > tolerance)
        if not moving.size:
            return
        low, high = max(int(moving[0]) - margin, 0), min(int(moving[-1]) + margin, size - 1)
        latest = sweep_down(problem, firms, low, high)
        change[zone.start : high + 1] = 0.0
        np.maximum(change, latest, out=change)
