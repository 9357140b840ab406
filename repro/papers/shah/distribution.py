"""The stationary distribution of firms, condition 8.

Entrants are pushed through their lives, and the mass that passes each state is summed. From an
earlier distribution, only its error is pushed.
"""

import numpy as np

from repro.contract import Array
from repro.papers.shah.bellman import Solution
from repro.papers.shah.flows import Choices, Masses, Moving, measure, push, set_moving
from repro.papers.shah.grids import position, zones
from repro.papers.shah.problem import Problem

MAX_ROUNDS = 30
MAX_PUSHES = 300
LARGE = 100
"""Errors in firms over this many times as rich as entrants count in proportion to their cash."""


def choices_of(problem: Problem, firm: Solution) -> Choices:
    survival = (1 - problem.terms.pi_d) * firm.stay
    return Choices(survival, firm.n_at, position(problem.grids.R, firm.R))


def one_year(problem: Problem, choices: Choices, cash: Array) -> tuple[Masses, Array]:
    """Return some firms with the plans that they make, and their states of cash a year later."""
    arrived, passed = np.zeros_like(cash), Masses(np.zeros_like(cash), np.zeros_like(cash))
    moving = set_moving(cash.copy())
    push(problem, choices, moving, arrived, passed, 0, len(cash) - 1)
    return passed, arrived


def stationary(
    problem: Problem, choices: Choices, inflow: Array, guess: Array | None, tolerance: float
) -> tuple[Masses, float]:
    """Return the firms of all ages, and the mass not yet placed, as a share of the inflow."""
    if guess is None:
        passed, error = Masses(np.zeros_like(inflow), np.zeros_like(inflow)), inflow.copy()
    else:
        passed, error = one_year(problem, choices, guess)
        error += inflow - guess
    moving, weights = set_moving(error), error_weights(problem, inflow)
    for _ in range(MAX_ROUNDS):
        for zone in zones(len(inflow)):
            _drain(problem, choices, moving, passed, zone, weights / (tolerance / 4))
        left = float(_load(moving, range(len(inflow)), weights).sum())
        if not left > tolerance:
            break
    return passed, left


def error_weights(problem: Problem, inflow: Array) -> Array:
    """Return what misplaced mass counts for at each node: a few giants can sway output."""
    m, entering = problem.grids.m, inflow.sum(axis=(1, 2, 3))
    return np.maximum(1 / entering.sum(), m / (LARGE * (m @ entering)))


def _drain(
    problem: Problem, choices: Choices, moving: Moving, passed: Masses, zone: range, weights: Array
) -> None:
    """Push a zone's firms until the weighted mass that is still moving there is at most 1."""
    for _ in range(MAX_PUSHES):
        below = _load(moving, zone, weights).cumsum()
        if not below[-1] > 1:
            return
        low = int(below.searchsorted(0.5))
        if zone.stop == below.size:  # R&D takes the richest firms a node down
            low = zone.start - 1
        push(problem, choices, moving, moving.cash, passed, low, zone.stop - 1)


def _load(moving: Moving, zone: range, weights: Array) -> Array:
    load = np.zeros(weights.size)
    measure(moving, zone.start, zone.stop - 1, load)
    return load * weights
