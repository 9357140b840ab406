"""One year in the life of a mass of firms: they decide, draw shocks and produce.

A firm between nodes is split over them so that means are kept. Arrays are indexed
[node of m or n, o, r, node of R].
"""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.jit import kernel
from repro.papers.shah.grids import Nodes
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


class Moving(NamedTuple):
    """`Masses` on their way."""

    cash: Array
    plans: Array
    width: Nodes
    """How many nodes of R are in use at each node of money. Poor firms use few."""


def set_moving(cash: Array) -> Moving:
    """Start some firms on their way. Their array is used up."""
    in_use = cash.reshape(len(cash), -1, cash.shape[-1]).any(axis=1)
    width = (in_use * np.arange(1, 1 + in_use.shape[1])).max(axis=1)
    return Moving(cash, np.zeros_like(cash), width.astype(np.uint32))


@kernel
def push(
    problem: Problem,
    choices: Choices,
    moving: Moving,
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
    shocked = np.empty((n_o, n_R * n_r))
    in_place = arrived is moving.cash
    if not in_place:
        for i in range(low, high + 1):
            _decide(choices, i, i + 1, moving, passed.cash)
    for i in range(low, high + 1):
        if in_place:
            _decide(choices, i, size, moving, passed.cash)
        _redraw(problem.terms.keep_r, problem.ergodic_r, i, moving, passed.plans, shocked)
        _produce(problem.moves, problem.P_o, i, shocked, moving.width, arrived)


@kernel
def measure(moving: Moving, low: int, high: int, load: Array) -> None:
    """Note how much mass, of either sign, is at each node from `low` to `high`."""
    _, n_o, n_r, _ = moving.cash.shape
    for i in range(low, high + 1):
        total = 0.0
        for o in range(n_o):
            for r in range(n_r):
                for k in range(moving.width[i]):
                    total += abs(moving.cash[i, o, r, k]) + abs(moving.plans[i, o, r, k])
        load[i] = total


@kernel
def _decide(choices: Choices, i: int, end: int, moving: Moving, passed: Array) -> None:
    """Move to their plans the firms at nodes i to `end` that keep less than node i + 1."""
    _, n_o, n_r, _ = passed.shape
    cash, plans, width = moving
    for o in range(n_o):
        for r in range(n_r):
            for k in range(width[i]):
                j = np.uint32(i)
                while j < end and choices.n_at[j, o, r, k] < i + 1:
                    state = (j, o, r, k)
                    j = np.uint32(j + 1)
                    mass = cash[state]
                    if mass == 0:
                        continue
                    cash[state] = 0.0
                    passed[state] += mass
                    mass *= choices.survival[state]
                    n, R = np.uint32(choices.n_at[state]), np.uint32(choices.R_at[state])
                    t, u = choices.n_at[state] - n, choices.R_at[state] - R
                    used = np.uint32(R + 1 + (u > 0))
                    width[n] = max(width[n], used)
                    plans[n, o, r, R] += mass * (1 - t) * (1 - u)
                    if u > 0:
                        plans[n, o, r, R + 1] += mass * (1 - t) * u
                    if t > 0:
                        width[n + 1] = max(width[n + 1], used)
                        plans[n + 1, o, r, R] += mass * t * (1 - u)
                        if u > 0:
                            plans[n + 1, o, r, R + 1] += mass * t * u


@kernel
def _redraw(
    keep: float, ergodic_r: Array, i: int, moving: Moving, passed: Array, shocked: Array
) -> None:
    """Empty the plans at node i into `shocked[o, R n_r + r]`, under next year's r."""
    _, n_o, n_r, _ = passed.shape
    firms = moving.plans
    for o in range(n_o):
        for k in range(moving.width[i]):
            total = 0.0
            for r in range(n_r):
                total += firms[i, o, r, k]
            for r in range(n_r):
                mass = firms[i, o, r, k]
                shocked[o, np.uint32(k * n_r + r)] = keep * mass + (1 - keep) * total * ergodic_r[r]
                passed[i, o, r, k] += mass
                firms[i, o, r, k] = 0.0


@kernel
def _produce(
    moves: Moves, P_o: Array, i: int, shocked: Array, width: Nodes, arrived: Array
) -> None:
    """Give the firms at node i next year's o, and add them to the states of cash they reach."""
    _, n_o, n_r, _ = arrived.shape
    used = width[i]
    mass = np.zeros(used * n_r)
    for o2 in range(n_o):
        for o in range(n_o):
            chance, plan = P_o[o, o2], moves.plan[i, o]
            for state in range(mass.size):
                mass[state] += chance * shocked[o, state]
            if o == n_o - 1 or moves.plan[i, o + 1] != plan:
                for k in range(used):
                    j, t = moves.node[plan, o2, k], moves.weight[plan, o2, k]
                    width[j], width[j + 1] = max(width[j], k + 1), max(width[j + 1], k + 1)
                    for r in range(n_r):
                        firm = mass[np.uint32(k * n_r + r)]
                        arrived[j, o2, r, k] += (1 - t) * firm
                        arrived[j + 1, o2, r, k] += t * firm
                mass.fill(0.0)
