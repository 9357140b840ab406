"""One year in the life of a mass of firms: they decide, draw shocks and produce.

A firm between nodes is split over them so that means are kept. Arrays are indexed
[node of m or n, o, r, node of R].
"""

from typing import NamedTuple

import numpy as np

from repro.model import Array
from repro.numerics.jit import kernel
from repro.papers.shah.problem import Moves, Problem


class Choices(NamedTuple):
    """Where a firm goes from each state of cash, as positions on the grids."""

    survival: Array
    n_at: Array
    R_at: Array


class Masses(NamedTuple):
    cash: Array
    """Firms that have just produced, by [m, o, r, R]."""
    plans: Array
    """Those of them that go on, by [n, o, r, R']."""


@kernel
def push(
    problem: Problem,
    choices: Choices,
    moving: Masses,
    arrived: Array,
    passed: Masses,
    low: int,
    high: int,
) -> None:
    """Move firms a year on, from `moving` to `arrived`, and add them to `passed`.

    Nodes of net worth are taken from `low` up to `high`. Firms grow, so if `arrived` is
    `moving.cash`, one call takes most of them through many years.
    """
    size, n_o, n_r, n_R = arrived.shape
    shocked = np.empty((n_o, n_r, n_R))
    in_place = arrived is moving.cash
    if not in_place:
        for i in range(low, high + 1):
            _decide(choices, i, i + 1, moving, passed.cash)
    for i in range(low, high + 1):
        if in_place:
            _decide(choices, i, size, moving, passed.cash)
        _redraw(problem.terms.keep_r, problem.ergodic_r, moving.plans[i], passed.plans[i], shocked)
        _produce(problem.moves, problem.P_o, i, shocked, arrived)


@kernel
def _decide(choices: Choices, i: int, end: int, moving: Masses, passed: Array) -> None:
    """Move to their plans the firms at nodes i to `end` that keep less than node i + 1."""
    _, n_o, n_r, n_R = passed.shape
    for o in range(n_o):
        for r in range(n_r):
            for k in range(n_R):
                j = np.uint32(i)
                while j < end and choices.n_at[j, o, r, k] < i + 1:
                    state = (j, o, r, k)
                    j = np.uint32(j + 1)
                    mass = moving.cash[state]
                    if mass == 0:
                        continue
                    moving.cash[state] = 0.0
                    passed[state] += mass
                    mass *= choices.survival[state]
                    n, R = np.uint32(choices.n_at[state]), np.uint32(choices.R_at[state])
                    t, u = choices.n_at[state] - n, choices.R_at[state] - R
                    moving.plans[n, o, r, R] += mass * (1 - t) * (1 - u)
                    if u > 0:
                        moving.plans[n, o, r, R + 1] += mass * (1 - t) * u
                    if t > 0:
                        moving.plans[n + 1, o, r, R] += mass * t * (1 - u)
                        if u > 0:
                            moving.plans[n + 1, o, r, R + 1] += mass * t * u


@kernel
def _redraw(keep: float, ergodic_r: Array, firms: Array, passed: Array, shocked: Array) -> None:
    """Empty one node's firms into `shocked`, under next year's r."""
    n_o, n_r, n_R = firms.shape
    for o in range(n_o):
        for k in range(n_R):
            total = 0.0
            for r in range(n_r):
                total += firms[o, r, k]
            for r in range(n_r):
                mass = firms[o, r, k]
                shocked[o, r, k] = keep * mass + (1 - keep) * total * ergodic_r[r]
                passed[o, r, k] += mass
                firms[o, r, k] = 0.0


@kernel
def _produce(moves: Moves, P_o: Array, i: int, firms: Array, arrived: Array) -> None:
    """Give the firms at node i next year's o, and add them to the states of cash they reach."""
    n_o, n_r, n_R = firms.shape
    by_o, mass = firms.reshape(n_o, n_r * n_R), np.zeros(n_r * n_R)
    for o2 in range(n_o):
        for o in range(n_o):
            chance, plan = P_o[o, o2], moves.plan[i, o]
            for state in range(mass.size):
                mass[state] += chance * by_o[o, state]
            if o == n_o - 1 or moves.plan[i, o + 1] != plan:
                for k in range(n_R):
                    j, t = moves.node[plan, o2, k], moves.weight[plan, o2, k]
                    for r in range(n_r):
                        firm = mass[np.uint32(r * n_R + k)]
                        arrived[j, o2, r, k] += (1 - t) * firm
                        arrived[j + 1, o2, r, k] += t * firm
                mass.fill(0.0)
