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
from repro.papers.shah.continuation import best_stock, value_plans
from repro.papers.shah.grids import between, locate
from repro.papers.shah.problem import Problem, Terms
from repro.papers.shah.values import Firms, Targets, Value, blank_value

FIRST, REST = 0, 1
"""The prices of R&D before and after the cap on a targeted subsidy."""


class Plan(NamedTuple):
    """One firm's choice if it goes on, with G there and the slopes that it passes on to J."""

    n_at: float
    R: float
    G: float
    G_n: float
    G_R: float


def step_back(problem: Problem, J_next: Value, firms: Firms) -> Array:
    """Solve one year into `firms`, given next year's J. Return how far the two differ, by node."""
    return _update(problem, J_next, firms, range(firms.width.size))


def sweep_down(problem: Problem, firms: Firms, low: int, high: int) -> Array:
    """Update a stationary J in place from node `high` down to `low`, and return its changes.

    Firms grow, so nearly every value that is read is already this sweep's, and one sweep does the
    work of many years.
    """
    return _update(problem, firms.J, firms, range(high, low - 1, -1))


def _update(problem: Problem, J_next: Value, firms: Firms, nodes: range) -> Array:
    change = np.zeros(firms.width.size)
    outcomes = blank_value(problem.shape[1:])
    revision = Targets(*np.zeros((3, *firms.targets.stock.shape[1:])))
    _visit(problem, J_next, firms, nodes.start, nodes.stop, nodes.step, outcomes, revision, change)
    return change


@lean_kernel
def _visit(
    problem: Problem,
    J_next: Value,
    firms: Firms,
    start: int,
    stop: int,
    step: int,
    outcomes: Value,
    revision: Targets,
    change: Array,
) -> None:
    """At each node in turn, value the plans, find the targets, and let the firms there decide."""
    for j in range(start, stop, step):
        value_plans(problem, J_next, firms, j, outcomes)
        for o in range(problem.luck.size):
            for r in range(problem.ergodic_r.size):
                _set_targets(problem, firms, j, o, r, step < 0, revision)
                moved = _decide(problem, J_next, firms, revision, j, o, r)
                change[j] = max(moved, change[j])


def _set_targets(
    problem: Problem, firms: Firms, j: int, o: int, r: int, downwards: bool, revision: Targets
) -> None:
    """Find the targets at node j.

    A firm that buys R&D ends at a poorer node, whose target a downward sweep has yet to reach. We
    take it that this will be revised as node j's just was, which is exact once J has settled.
    """
    targets = firms.targets
    for tier in range(targets.stock.shape[3]):
        price = problem.price.first[r] if tier == FIRST else problem.price.rest[r]
        stock, level, by_money = best_stock(problem, firms, j, o, r, price)
        at = (j, o, r, tier)
        if downwards:
            revision.stock[o, r, tier] = stock - targets.stock[at]
            revision.level[o, r, tier] = level - targets.level[at]
            revision.by_money[o, r, tier] = by_money - targets.by_money[at]
        targets.stock[at], targets.level[at], targets.by_money[at] = stock, level, by_money


def _decide(
    problem: Problem, J_next: Value, firms: Firms, revision: Targets, j: int, o: int, r: int
) -> float:
    """Fill J and the choices at [j, o, r] for every stock, and return the largest change in J."""
    terms, grids, price = problem.terms, problem.grids, problem.price
    J, choices, change = firms.J, firms.choices, 0.0
    i = j  # with less R&D to start from a firm ends no richer, so each search resumes the last
    k_next = firms.width[j] - 1
    for k in range(firms.width[j] - 1, -1, -1):
        R0, cost = grids.R0[k], 0.0
        if firms.targets.stock[j, o, r, FIRST] <= R0:  # equation (6) forbids selling R&D
            R_at = grids.R0_at[k]
            plan = _plan_at(firms.G, j, o, R_at, r, R0)
        else:
            funds = grids.n[j] + (price.first[r] - price.loan) * R0
            plan = _buy_to_target(problem, firms.targets, revision, j, o, r, FIRST, funds, i)
            i, cost = int(plan.n_at), price.first[r] * (plan.R - R0)
            if price.kink[r] < plan.R - R0:
                plan, cost = _buy_past_cap(problem, firms, revision, j, o, r, R0)
            k_next, u = locate(grids.R, plan.R, k_next)
            R_at = k_next + u

        survival, level = _stay_or_exit(terms, plan.G - cost - terms.xi)
        state = (j, o, k, r)
        change = max(abs(level - J_next.level[state]), change)
        J.level[state] = level
        J.by_money[state] = survival * (plan.G_n - 1)
        J.by_rd[state] = survival * (1 - terms.delta_r) * plan.G_R
        choices.survival[state] = survival
        choices.n_at[state], choices.R_at[state] = plan.n_at, R_at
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
    problem: Problem,
    targets: Targets,
    revision: Targets,
    j: int,
    o: int,
    r: int,
    tier: int,
    funds: float,
    start: int,
) -> Plan:
    """Return the target whose net worth and down payment on R&D add up to `funds`.

    The funds count the firm's old stock as if sold. The search goes down from node `start`.
    """
    n, price = problem.grids.n, problem.price
    down = (price.first[r] if tier == FIRST else price.rest[r]) - price.loan
    i = min(start, j - 1)
    stock, G, G_n = _target(targets, revision, i, j, o, r, tier)
    while i > 0 and n[i] + down * stock > funds:
        i -= 1
        stock, G, G_n = _target(targets, revision, i, j, o, r, tier)
    stock_above, G_above, G_n_above = _target(targets, revision, i + 1, j, o, r, tier)
    t = (funds - n[i] - down * stock) / (n[i + 1] - n[i] + down * (stock_above - stock))
    t = min(1.0, max(0.0, t))
    G_n = between(G_n, G_n_above, t)
    R = between(stock, stock_above, t)
    return Plan(i + t, R, between(G, G_above, t), G_n, down * G_n + price.loan)


def _buy_past_cap(
    problem: Problem, firms: Firms, revision: Targets, j: int, o: int, r: int, R0: float
) -> tuple[Plan, float]:
    """Return the plan and its cost for a firm that takes all the R&D that the subsidy covers."""
    grids, price, kink = problem.grids, problem.price, problem.price.kink[r]
    n, R, cost = grids.n[j] - (price.first[r] - price.loan) * kink, R0 + kink, price.first[r] * kink
    i, t = locate(grids.n, n, j - 1)
    stock, _, _ = _target(firms.targets, revision, i, j, o, r, REST)
    stock_above, _, _ = _target(firms.targets, revision, i + 1, j, o, r, REST)
    if between(stock, stock_above, t) > R:
        funds = n + (price.rest[r] - price.loan) * R
        plan = _buy_to_target(problem, firms.targets, revision, j, o, r, REST, funds, i)
        return plan, cost + price.rest[r] * (plan.R - R)
    # It stops at the kink, where no first-order condition holds.
    k, u = locate(grids.R, R, 0)
    below, above = _plan_at(firms.G, i, o, k + u, r, R), _plan_at(firms.G, i + 1, o, k + u, r, R)
    G, G_n = between(below.G, above.G, t), between(below.G_n, above.G_n, t)
    return Plan(i + t, R, G, G_n, between(below.G_R, above.G_R, t)), cost


def _target(
    targets: Targets, revision: Targets, i: int, j: int, o: int, r: int, tier: int
) -> tuple[float, float, float]:
    """Return the target at node i, with G and its slope there, as it is known at node j."""
    at, due = (i, o, r, tier), 1.0 if 0 < i < j else 0.0
    return (
        targets.stock[at] + due * revision.stock[o, r, tier],
        targets.level[at] + due * revision.level[o, r, tier],
        targets.by_money[at] + due * revision.by_money[o, r, tier],
    )


def _plan_at(G: Value, i: int, o: int, R_at: float, r: int, R: float) -> Plan:
    """Return the plan at node i of net worth and any stock R, whose position is `R_at`."""
    k = min(int(R_at), G.level.shape[2] - 2)
    below, above, u = (i, o, k, r), (i, o, k + 1, r), R_at - k
    return Plan(
        float(i),
        R,
        between(G.level[below], G.level[above], u),
        between(G.by_money[below], G.by_money[above], u),
        between(G.by_rd[below], G.by_rd[above], u),
    )


allow_in_kernels(
    _set_targets, _decide, _stay_or_exit, _buy_to_target, _buy_past_cap, _target, _plan_at
)
