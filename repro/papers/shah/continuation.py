"""What a plan is worth, equation (5), and the R&D stock that a firm aims at. These run compiled.

    G(n, o, R', r) = -n + q E[m' + J(m', o', R', r')]

Next year's money does not depend on r, nor on o at the debt limit, so it is placed on the grid
once for all the plans that share it.
"""

from repro.contract import Array
from repro.numerics.jit import allow_in_kernels
from repro.papers.shah.grids import between, locate
from repro.papers.shah.problem import Problem, next_money
from repro.papers.shah.values import Firms, Value


def value_plans(problem: Problem, J_next: Value, firms: Firms, i: int, outcomes: Value) -> None:
    """Fill G for the plans at node i of net worth. `outcomes` is room to work in."""
    G, width = firms.G, firms.width[i]
    size = width * problem.ergodic_r.size
    for o in range(problem.luck.size):
        if problem.new_plan[i, o]:
            _value_outcomes(problem, J_next, i, o, width, outcomes)
        _discounted_mean(problem.terms.q, problem.P_o[o], outcomes.level, size, G.level[i, o])
        _discounted_mean(problem.terms.q, problem.P_o[o], outcomes.by_money, size, G.by_money[i, o])
        _discounted_mean(problem.terms.q, problem.P_o[o], outcomes.by_rd, size, G.by_rd[i, o])
        for k in range(width):
            _allow_for_redraw(problem, G, i, o, k)


def best_stock(
    problem: Problem, firms: Firms, i: int, o: int, r: int, price: float
) -> tuple[float, float, float]:
    """Return the first stock at which R&D stops paying at node i, with G and its slope in money.

    A unit costs the loan on it, and a down payment at the shadow value of the firm's money. A firm
    with no net worth buys none.
    """
    G, R, loan = firms.G, problem.grids.R, problem.price.loan
    k, t = 0, 0.0
    surplus = G.by_rd[i, o, 0, r] - loan - (price - loan) * G.by_money[i, o, 0, r]
    if surplus > 0 and i > 0:
        for k in range(firms.width[i] - 1):
            beyond = G.by_rd[i, o, k + 1, r] - loan - (price - loan) * G.by_money[i, o, k + 1, r]
            if beyond <= 0:
                t = surplus / (surplus - beyond)
                break
            surplus, t = beyond, 1.0
    return (
        between(R[k], R[k + 1], t),
        between(G.level[i, o, k, r], G.level[i, o, k + 1, r], t),
        between(G.by_money[i, o, k, r], G.by_money[i, o, k + 1, r], t),
    )


def _value_outcomes(
    problem: Problem, J: Value, i: int, o: int, width: int, outcomes: Value
) -> None:
    """Fill m' + J - n / q and its slopes, by next year's [o', R', r'], for the plans at [i, o]."""
    terms, grids = problem.terms, problem.grids
    n, down_payment, j = grids.n[i], 1 - terms.q * terms.theta, i
    for o_next in range(problem.luck.size):
        for k in range(width):
            K, profit = problem.K[i, k, o], problem.profit[i, k, o] * problem.luck[o_next]
            money = next_money(problem, i, o, k, o_next)
            j, t = locate(grids.m, money, j)
            # The loan on R&D and its repayment cancel in value; they matter only through J.
            rent = money + terms.rd_repayment * grids.R[k] - n / terms.q
            dm_dR, dm_dn = profit * problem.return_to_rd[k], 1 / terms.q
            if n / down_payment <= K:  # at the debt limit, more net worth buys more capital
                marginal_product = terms.a * profit / K if K > 0 else 0.0
                dm_dn = (marginal_product + 1 - terms.delta_k - terms.theta) / down_payment
            for r in range(problem.ergodic_r.size):
                below, above = (j, o_next, k, r), (j + 1, o_next, k, r)
                level = between(J.level[below], J.level[above], t)
                J_m = between(J.by_money[below], J.by_money[above], t)
                J_R = between(J.by_rd[below], J.by_rd[above], t)
                outcomes.level[o_next, k, r] = rent + level
                outcomes.by_money[o_next, k, r] = (1 + J_m) * dm_dn
                outcomes.by_rd[o_next, k, r] = J_R + (1 + J_m) * dm_dR - terms.rd_repayment * J_m


def _discounted_mean(q: float, chances: Array, outcomes: Array, size: int, mean: Array) -> None:
    """Average over o' the first `size` of the outcomes by [R', r'], which lie side by side."""
    for state in range(size):
        mean.flat[state] = 0.0
    for o_next in range(chances.size):
        weight, outcome = q * chances[o_next], outcomes[o_next]
        for state in range(size):
            mean.flat[state] += weight * outcome.flat[state]


def _allow_for_redraw(problem: Problem, G: Value, i: int, o: int, k: int) -> None:
    """Turn values by next year's r into their means given this year's, which is mostly kept."""
    keep, level, by_money, by_rd = problem.terms.keep_r, 0.0, 0.0, 0.0
    for r in range(problem.ergodic_r.size):
        chance = (1 - keep) * problem.ergodic_r[r]
        level += chance * G.level[i, o, k, r]
        by_money += chance * G.by_money[i, o, k, r]
        by_rd += chance * G.by_rd[i, o, k, r]
    for r in range(problem.ergodic_r.size):
        G.level[i, o, k, r] = keep * G.level[i, o, k, r] + level
        G.by_money[i, o, k, r] = keep * G.by_money[i, o, k, r] + by_money
        G.by_rd[i, o, k, r] = keep * G.by_rd[i, o, k, r] + by_rd


allow_in_kernels(value_plans, best_stock, _value_outcomes, _discounted_mean, _allow_for_redraw)
