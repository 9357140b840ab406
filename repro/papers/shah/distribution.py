"""The stationary distribution of firms, condition 8.

Entrants are pushed through their lives, and the mass that passes each state is summed. From an
earlier distribution, only its error is pushed.
"""

import numpy as np

from repro.contract import Array
from repro.papers.shah.flows import Masses, Rules, no_firms, push_up, step_forward, still_moving
from repro.papers.shah.grids import zones

MAX_ROUNDS = 30
MAX_PUSHES = 300
YEARS_AT_THE_TOP = 6
"""The richest firms leave only by dying, so they are moved this many years between checks."""
LARGE = 100
"""Errors in firms over this many times as rich as entrants count in proportion to their cash."""


def stationary(
    rules: Rules, inflow: Array, guess: Array | None, tolerance: float
) -> tuple[Masses, float]:
    """Return the firms of all ages, and the mass not yet placed, as a share of the inflow.

    The guess is used up.
    """
    if guess is None:
        passed, error = no_firms(rules.problem), inflow.copy()
    else:
        passed, error = step_forward(rules, guess)
        error += inflow
        error -= passed.cash
    moving, weights = Masses(error, np.zeros(error.shape)), error_weights(rules, inflow)
    for _ in range(MAX_ROUNDS):
        for zone in zones(len(inflow)):
            _drain(rules, moving, passed, zone, weights / (tolerance / 4))
        left = float(still_moving(moving, rules.width, range(len(inflow))) @ weights)
        if not left > tolerance:
            break
    return passed, left


def error_weights(rules: Rules, inflow: Array) -> Array:
    """Return what misplaced mass counts for at each node: a few giants can sway output."""
    m, entering = rules.problem.grids.m, inflow.sum(axis=(1, 2, 3))
    return np.maximum(1 / entering.sum(), m / (LARGE * (m @ entering)))


def _drain(rules: Rules, moving: Masses, passed: Masses, zone: range, weights: Array) -> None:
    """Push a zone's firms until the weighted mass that is still moving there is at most 1."""
    for _ in range(MAX_PUSHES):
        below = (still_moving(moving, rules.width, zone) * weights).cumsum()
        if not below[-1] > 1:
            return
        low, times = int(below.searchsorted(0.5)), 1
        if zone.stop == below.size:  # R&D takes the richest firms a node down
            low, times = zone.start - 1, YEARS_AT_THE_TOP
        push_up(rules, moving, passed, low, zone.stop - 1, times)
