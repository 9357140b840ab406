"""One year of the incumbent's problem, equations (3) to (6), by endogenous grid points.

A firm that goes on pays xi, buys R&D, and keeps the rest of its money as net worth:

    J = (1 - pi_d) max(0, max over R' >= R0 of [G(n, o, R', r) - cost of R' - R0] - xi)

where R0 = (1 - delta_r) R. At each n there is a target stock, past which R&D does not pay. A firm
above its target buys nothing. One below it moves to the point on the line of targets that it can
just afford, so there is no search over R'.
"""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.jit import allow_in_kernels, lean_kernel
from repro.papers.shah.continuation import Room, best_stock, mixed, place_in, room_for, value_plans
from repro.papers.shah.grids import between, bracket, locate
from repro.papers.shah.problem import Problem, Terms
from repro.papers.shah.values import TARGET, Firms, Records

FIRST, REST = 0, 1
"""The prices of R&D before and after the cap on a targeted subsidy."""


class Plan(NamedTuple):
    """One firm's choice if it goes on, with G there and the slopes that it passes on to J."""

    node: int
    weight: float
    """Its net worth, as the node below and the weight of the one above."""
    R: float
    G: float
    G_n: float
    G_R: float


def step_back(problem: Problem, J_next: Records, firms: Firms) -> Array:
    """Solve one year into `firms`, given next year's J. Return how far the two differ, by node."""
    return _update(problem, J_next, firms, range(firms.width.size))


def sweep_down(problem: Problem, firms: Firms, low: int, high: int) -> Array:
    """Update a stationary J in place from node `high` down to `low`, and return its changes.

    Firms grow, so nearly every value that is read is already this sweep's, and one sweep does the
    work of many years.
    """
    return _update(problem, firms.J, firms, range(high, low - 1, -1))


def _update(problem: Problem, J_next: Records, firms: Firms, nodes: range) -> Array:
    change, room = np.zeros(firms.width.size), room_for(firms.G)
    line = np.empty((firms.width.size, firms.targets.shape[3]), TARGET)
    _visit(problem, J_next, firms, nodes.start, nodes.stop, nodes.step, room, line, change)
    return change


@lean_kernel
def _visit(
    problem: Problem,
    J_next: Records,
    firms: Firms,
    start: int,
    stop: int,
    step: int,
    room: Room,
    line: Records,
    change: Array,
) -> None:
    """At each node in turn, value the plans, find the targets, and let the firms there decide."""
    for node in range(start, stop, step):
        j = max(node, 0)  # it is, and saying so spares a check on every use as an index
        value_plans(problem, J_next, firms, j, room)
        for o in range(problem.luck.size):
            for r in range(problem.ergodic_r.size):
                _set_targets(problem, firms, j, o, r, step < 0, line)
                change[j] = max(_decide(problem, J_next, firms, line, j, o, r), change[j])


def _set_targets(
    problem: Problem, firms: Firms, j: int, o: int, r: int, downwards: bool, line: Records
) -> None:
    """Find the targets at node j, and fill `line[n, price]` with those that its firms can reach.

    A firm that buys R&D ends at a poorer node, whose target a downward sweep has yet to reach. We
    take it that this will be revised as node j's just was, which is exact once J has settled.
    """
    n, price, poorest = problem.grids.n, problem.price, j - 1
    stocks = firms.width[j] if j > 0 else 1  # a firm with no net worth buys no R&D
    for tier in range(line.shape[1]):
        unit = price.first[r] if tier == FIRST else price.rest[r]
        stock, level, by_money = best_stock(
            problem, firms.G[place_in(firms.G, j), o], stocks, r, unit
        )
        here = firms.targets[j, o, r, tier]
        revision = stock - here["stock"], level - here["level"], by_money - here["by_money"]
        here["stock"], here["level"], here["by_money"] = stock, level, by_money
        for i in range(j, -1, -1):
            stored, target = firms.targets[i, o, r, tier], line[i, tier]
            due = 1.0 if downwards and 0 < i < j else 0.0
            target["stock"] = stored["stock"] + due * revision[0]
            target["level"] = stored["level"] + due * revision[1]
            target["by_money"] = stored["by_money"] + due * revision[2]
            if i <= poorest and n[i] + (unit - price.loan) * target["stock"] <= n[j]:
                poorest = i  # even a firm with no R&D can afford this target
                break


def _decide(
    problem: Problem, J_next: Records, firms: Firms, line: Records, j: int, o: int, r: int
) -> float:
    """Fill J and the choices at [j, o, r] for every stock, and return the largest change in J."""
    terms, grids, price = problem.terms, problem.grids, problem.price
    G, target, change = firms.G[place_in(firms.G, j), o], line[j, FIRST]["stock"], 0.0
    i = j  # with less R&D to start from a firm ends no richer, so each search resumes the last
    k_next = firms.width[j] - 1
    for node in range(firms.width[j] - 1, -1, -1):
        k = max(node, 0)
        R0, cost = grids.R0[k], 0.0
        if target <= R0:  # equation (6) forbids selling R&D
            R_at = grids.R0_at[k]
            below, u = bracket(R_at, grids.R.size)
            plan = Plan(j, 0.0, R0, *mixed(G[below, r], G[below + 1, r], u))
        else:
            funds = grids.n[j] + (price.first[r] - price.loan) * R0
            plan = _buy_to_target(problem, line, FIRST, price.first[r], funds, min(i, j - 1))
            i, cost = plan.node, price.first[r] * (plan.R - R0)
            if price.kink[r] < plan.R - R0:
                plan, cost = _buy_past_cap(problem, firms.G, line, j, o, r, R0)
            k_next, u = locate(grids.R, plan.R, k_next)
            R_at = k_next + u

        survival, level = _stay_or_exit(terms, plan.G - cost - terms.xi)
        change = max(abs(level - J_next[j, o, k, r]["level"]), change)
        J, choice = firms.J[j, o, k, r], firms.choices[j, o, k, r]
        J["level"] = level
        J["by_money"] = survival * (plan.G_n - 1)
        J["by_rd"] = survival * (1 - terms.delta_r) * plan.G_R
        choice["survival"], choice["n_at"], choice["R_at"] = survival, plan.node + plan.weight, R_at
    return change


def _stay_or_exit(terms: Terms, gain: float) -> tuple[float, float]:
    """Return the probability of going on, and J: equations (3) and (4).

    The gain from staying takes a shock that is uniform on [-h, h].
    """
    alive, h = 1 - terms.pi_d, terms.h
    if gain <= -h:
        return 0.0, 0.0
    if gain >= h:
        return alive, alive * gain
    stay = (gain + h) / (2 * h)
    return alive * stay, alive * h * stay * stay


def _buy_to_target(
    problem: Problem, line: Records, tier: int, price: float, funds: float, i: int
) -> Plan:
    """Return the target whose net worth and down payment on R&D add up to `funds`.

    The funds count the firm's old stock as if sold. The search goes down from node i.
    """
    n, down = problem.grids.n, price - problem.price.loan
    while i > 0 and n[i] + down * line[i, tier]["stock"] > funds:
        i -= 1
    i = max(i, 0)
    below, above = line[i, tier], line[i + 1, tier]
    least, most = n[i] + down * below["stock"], n[i + 1] + down * above["stock"]
    t = min(1.0, max(0.0, (funds - least) / (most - least)))
    R, G = between(below["stock"], above["stock"], t), between(below["level"], above["level"], t)
    G_n = between(below["by_money"], above["by_money"], t)
    return Plan(i, t, R, G, G_n, down * G_n + problem.price.loan)


def _buy_past_cap(
    problem: Problem, G: Records, line: Records, j: int, o: int, r: int, R0: float
) -> tuple[Plan, float]:
    """Return the plan and its cost for a firm that takes all the R&D that the subsidy covers."""
    grids, price, kink = problem.grids, problem.price, problem.price.kink[r]
    n, R, cost = grids.n[j] - (price.first[r] - price.loan) * kink, R0 + kink, price.first[r] * kink
    i, t = locate(grids.n, n, j - 1)
    if between(line[i, REST]["stock"], line[i + 1, REST]["stock"], t) > R:
        funds = n + (price.rest[r] - price.loan) * R
        plan = _buy_to_target(problem, line, REST, price.rest[r], funds, i)
        return plan, cost + price.rest[r] * (plan.R - R)
    # It stops at the kink, where no first-order condition holds.
    k, u = locate(grids.R, R, grids.R.size - 1)
    level, G_n, G_R = mixed(G[i, o, k, r], G[i, o, k + 1, r], u)
    richer = mixed(G[i + 1, o, k, r], G[i + 1, o, k + 1, r], u)
    at_kink = between(level, richer[0], t), between(G_n, richer[1], t), between(G_R, richer[2], t)
    return Plan(i, t, R, *at_kink), cost


allow_in_kernels(_set_targets, _decide, _stay_or_exit, _buy_to_target, _buy_past_cap)
