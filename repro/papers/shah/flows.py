"""One year in the life of a mass of firms: they decide, draw shocks and produce (condition 8).

A firm between nodes is split over them so that means are kept. Masses are indexed as in
`problem.py`, and only the states within `width` are read.
"""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.jit import allow_in_kernels, lean_kernel
from repro.papers.shah.grids import Nodes, between, bracket, locate
from repro.papers.shah.problem import Problem, next_money
from repro.papers.shah.values import Records


class Masses(NamedTuple):
    cash: Array
    """Firms that have just produced, by state."""
    plans: Array
    """Those of them that go on, by plan."""


class Rules(NamedTuple):
    """All that moves firms from one year to the next."""

    problem: Problem
    choices: Records
    width: Nodes


class Purchases(NamedTuple):
    """The units of R&D that firms buy in a year, by r."""

    total: Array
    under_cap: Array
    """The part that is within the cap on a targeted subsidy."""


def no_firms(problem: Problem) -> Masses:
    return Masses(*np.zeros((2, *problem.shape)))


def step_forward(rules: Rules, cash: Array) -> tuple[Masses, Array]:
    """Return some firms with the plans that they make, and their states a year later.

    Their array is used up.
    """
    passed, (arrived, plans) = no_firms(rules.problem), no_firms(rules.problem)
    room = np.empty((2, *cash.shape[1:]))
    # No firm's net worth exceeds its money, so from the top down each node's plans are complete.
    _visit(rules, Masses(cash, plans), arrived, passed, len(cash) - 1, -1, -1, 1, room)
    return passed, arrived


def push_up(rules: Rules, moving: Masses, passed: Masses, low: int, high: int, times: int) -> None:
    """Move firms on in place from node `low` up to `high`, and add them to `passed` on the way.

    Firms grow, so each of the `times` takes most of them through many years.
    """
    room = np.empty((2, *moving.cash.shape[1:]))
    _visit(rules, moving, moving.cash, passed, low, high + 1, 1, times, room)


def still_moving(moving: Masses, width: Nodes, nodes: range) -> Array:
    """Return how much mass, of either sign, is at each of some nodes, and 0 at the others."""
    load = np.zeros(width.size)
    _weigh(moving, width, nodes.start, nodes.stop, load)
    return load


def purchases(rules: Rules, cash: Array) -> Purchases:
    """Return the R&D that continuing firms add to their stocks."""
    bought = Purchases(*np.zeros((2, cash.shape[3])))
    _add_purchases(rules, cash, bought)
    return bought


@lean_kernel
def _visit(
    rules: Rules,
    moving: Masses,
    arrived: Array,
    passed: Masses,
    start: int,
    stop: int,
    step: int,
    times: int,
    room: Array,
) -> None:
    """At each node of net worth in turn, gather the firms that plan on it and move them a year."""
    for _ in range(times):
        for node in range(start, stop, step):
            i = max(node, 0)  # it is, and saying so spares a check on every use as an index
            _decide(rules, moving, passed.cash, i, rules.width.size if step > 0 else i + 1)
            if _redraw_research(rules, moving.plans, passed.plans, i, room[0]):
                _produce(rules, room[0], i, arrived, room[1, 0])


def _decide(rules: Rules, moving: Masses, passed: Array, i: int, end: int) -> None:
    """Move to their plans the firms at node i, and richer ones whose R&D will bring them to it."""
    choices, (cash, plans) = rules.choices, moving
    n_m, n_o, n_R, n_r = cash.shape
    for o in range(n_o):
        for k in range(rules.width[i]):
            for r in range(n_r):
                for j in range(i, end):
                    state = (j, o, k, r)
                    if choices[state]["n_at"] >= i + 1:
                        break
                    mass = cash[state]
                    if mass == 0:
                        continue
                    cash[state] = 0.0
                    passed[state] += mass
                    mass *= choices[state]["survival"]
                    n, t = bracket(choices[state]["n_at"], n_m)
                    R, u = bracket(choices[state]["R_at"], n_R)
                    plans[n, o, R, r] += mass * (1 - t) * (1 - u)
                    if t > 0 or u > 0:
                        plans[n, o, R + 1, r] += mass * (1 - t) * u
                        plans[n + 1, o, R, r] += mass * t * (1 - u)
                        plans[n + 1, o, R + 1, r] += mass * t * u


def _redraw_research(rules: Rules, plans: Array, passed: Array, i: int, redrawn: Array) -> bool:
    """Empty the plans at node i into `redrawn[o, R', r']`, under next year's r. Say if any."""
    keep, ergodic_r, occupied = rules.problem.terms.keep_r, rules.problem.ergodic_r, False
    for o in range(plans.shape[1]):
        for k in range(rules.width[i]):
            drawing = 0.0
            for r in range(ergodic_r.size):
                drawing += (1 - keep) * plans[i, o, k, r]
            for r in range(ergodic_r.size):
                mass = plans[i, o, k, r]
                redrawn[o, k, r] = keep * mass + drawing * ergodic_r[r]
                passed[i, o, k, r] += mass
                plans[i, o, k, r] = 0.0
                occupied |= mass != 0
    return occupied


def _produce(rules: Rules, firms: Array, i: int, arrived: Array, sharing: Array) -> None:
    """Give the firms at node i next year's o, and add them to the states of money they reach.

    Firms that share a plan are first gathered in `sharing[R', r']`.
    """
    problem, width = rules.problem, rules.width[i]
    n_o, n_r, j = problem.luck.size, problem.ergodic_r.size, i
    for o_next in range(n_o):
        for o in range(n_o):
            chance, these = problem.P_o[o, o_next], firms[o]
            if problem.new_plan[i, o]:
                for state in range(width * n_r):
                    sharing.flat[state] = 0.0
            for state in range(width * n_r):
                sharing.flat[state] += chance * these.flat[state]
            if o + 1 < n_o and not problem.new_plan[i, o + 1]:
                continue
            for k in range(width):
                j, t = locate(problem.grids.m, next_money(problem, i, o, k, o_next), j)
                for r in range(n_r):
                    arrived[j, o_next, k, r] += (1 - t) * sharing[k, r]
                    arrived[j + 1, o_next, k, r] += t * sharing[k, r]


@lean_kernel
def _weigh(moving: Masses, width: Nodes, start: int, stop: int, load: Array) -> None:
    _, n_o, _, n_r = moving.cash.shape
    for i in range(start, stop):
        total = 0.0
        for o in range(n_o):
            cash, plans = moving.cash[i, o], moving.plans[i, o]
            for state in range(width[i] * n_r):
                total += abs(cash.flat[state]) + abs(plans.flat[state])
        load[i] = total


@lean_kernel
def _add_purchases(rules: Rules, cash: Array, bought: Purchases) -> None:
    grids, choices, kink = rules.problem.grids, rules.choices, rules.problem.price.kink
    n_m, n_o, n_R, n_r = cash.shape
    for j in range(n_m):
        for o in range(n_o):
            for k in range(rules.width[j]):
                for r in range(n_r):
                    state = (j, o, k, r)
                    R, u = bracket(choices[state]["R_at"], n_R)
                    units = between(grids.R[R], grids.R[R + 1], u) - grids.R0[k]
                    firms = cash[state] * choices[state]["survival"]
                    bought.total[r] += firms * units
                    bought.under_cap[r] += firms * min(units, kink[r])


allow_in_kernels(_decide, _redraw_research, _produce)
