"""The stationary distribution of firms, condition 8.

Entrants are pushed through their lives, and the mass that passes each state is summed. From an
earlier distribution, only its error is pushed.
"""

import numpy as np

from repro.model import Array
from repro.papers.shah.bellman import Solution
from repro.papers.shah.flows import Choices, Masses, push
from repro.papers.shah.grids import position, zones
from repro.papers.shah.problem import Problem

MAX_ROUNDS = 30
MAX_PUSHES = 300


def choices_of(problem: Problem, firm: Solution) -> Choices:
    survival = (1 - problem.terms.pi_d) * firm.stay
    return Choices(survival, firm.n_at, position(problem.grids.R, firm.R))


def one_year(problem: Problem, choices: Choices, cash: Array) -> tuple[Masses, Array]:
    """Return some firms with the plans that they make, and their states of cash a year later."""
    arrived, passed = np.zeros_like(cash), Masses(np.zeros_like(cash), np.zeros_like(cash))
    moving = Masses(cash.copy(), np.zeros_like(cash))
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
    moving, total = Masses(error, np.zeros_like(error)), inflow.sum()
    for _ in range(MAX_ROUNDS):
        for zone in zones(len(inflow)):
            _drain(problem, choices, moving, passed, zone, tolerance * total / 4)
        left = _load(moving, slice(None)).sum() / total
        if not left > tolerance:
            break
    return passed, left


def _drain(
    problem: Problem, choices: Choices, moving: Masses, passed: Masses, zone: range, limit: float
) -> None:
    """Push a zone's firms until the mass that is still moving there is within the limit."""
    part = slice(zone.start, zone.stop)
    for _ in range(MAX_PUSHES):
        load = _load(moving, part)
        if not load.sum() > limit:
            return
        low = zone.start + int(np.argmax(load.cumsum() > limit / 2))
        if zone.stop == len(moving.cash):  # R&D takes the richest firms a node down
            low = zone.start - 1
        push(problem, choices, moving, moving.cash, passed, low, zone.stop - 1)


def _load(moving: Masses, part: slice) -> Array:
    return sum(np.abs(each[part]).sum(axis=(1, 2, 3)) for each in moving)
