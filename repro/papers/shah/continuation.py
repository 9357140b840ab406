"""What a plan is worth, equation (5), and the R&D stock that a firm aims at. These run compiled.

    G(n, o, R', r) = -n + q E[m' + J(m', o', R', r')]

Next year's money does not depend on r, nor on o at the debt limit, so it is placed on the grid
once for all the plans that share it.
"""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.jit import allow_in_kernels
from repro.papers.shah.grids import between, locate
from repro.papers.shah.problem import Problem, next_money
from repro.papers.shah.values import VALUE, Firms, Record, Records


class Room(NamedTuple):
    """Where `value_plans` works. Sums over o' run faster on records seen as plain numbers."""

    outcomes: Records
    """By next year's [o', R', r']."""
    plain_outcomes: Array
    plain_G: Array


def room_for(G: Records) -> Room:
    n_m, n_o = G.shape[:2]
    outcomes = np.empty(G.shape[1:], VALUE)
    return Room(
        outcomes, outcomes.view(float).reshape(n_o, -1), G.view(float).reshape(n_m, n_o, -1)
    )


def value_plans(problem: Problem, J_next: Records, firms: Firms, i: int, room: Room) -> None:
    """Fill G for the plans at node i of net worth."""
    width, here = firms.width[i], place_in(firms.G, i)
    numbers = width * room.plain_outcomes.shape[1] // problem.grids.R.size
    for o in range(problem.luck.size):
        if problem.new_plan[i, o]:
            _value_outcomes(problem, J_next, i, o, width, room.outcomes)
        _discounted_mean(problem, o, room.plain_outcomes, numbers, room.plain_G[here, o])
        for k in range(width):
            _allow_for_redraw(problem, firms.G[here, o, k])


def place_in(G: Records, i: int) -> int:
    """Return where G holds node i of net worth."""
    return i if len(G) > 1 else 0


def best_stock(
    problem: Problem, G: Records, width: int, r: int, price: float
) -> tuple[float, float, float]:
    """Return the first stock at which R&D stops paying, with G and its slope in money there.

    G is by [R', r]. With `rd_smoothing`, return the mean of those stocks over a small uniform
    shock to what R&D pays, which cannot jump from nothing to a lot at one price.
    """
    R, shock = problem.grids.R, problem.terms.rd_smoothing * price
    surplus = _surplus(problem, G[0, r], price) + shock
    stock, buying = 0.0, min(surplus, 2 * shock)  # those still buying drew shocks in this range
    k = 0
    for k in range(width - 1):
        if not surplus > 0:
            break
        last, surplus = surplus, _surplus(problem, G[k + 1, r], price) + shock
        if shock > 0:
            passing = min(max(surplus, 0.0), buying)
            crossed = passing
            if passing < buying:  # the others stop between the two nodes
                crossed += (buying - passing) * (last - (buying + passing) / 2) / (last - surplus)
            stock, buying = stock + (R[k + 1] - R[k]) * crossed / (2 * shock), passing
        else:
            stock = R[k + 1] if surplus > 0 else between(R[k], R[k + 1], last / (last - surplus))
    k, t = locate(R, stock, k)
    level, by_money, _ = mixed(G[k, r], G[k + 1, r], t)
    return stock, level, by_money


def _surplus(problem: Problem, G: Record, price: float) -> float:
    """Return what a unit of R&D adds, less its loan and its down payment at money's true value."""
    loan = problem.price.loan
    surplus: float = G["by_rd"] - loan - (price - loan) * G["by_money"]
    return surplus


def _value_outcomes(
    problem: Problem, J: Records, i: int, o: int, width: int, outcomes: Records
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
                level, J_m, J_R = mixed(J[j, o_next, k, r], J[j + 1, o_next, k, r], t)
                outcome = outcomes[o_next, k, r]
                outcome["level"] = rent + level
                outcome["by_money"] = (1 + J_m) * dm_dn
                outcome["by_rd"] = J_R + (1 + J_m) * dm_dR - terms.rd_repayment * J_m


def mixed(below: Record, above: Record, t: float) -> tuple[float, float, float]:
    """Return a value and its two slopes, a share t of the way from one state to another."""
    return (
        between(below["level"], above["level"], t),
        between(below["by_money"], above["by_money"], t),
        between(below["by_rd"], above["by_rd"], t),
    )


def _discounted_mean(problem: Problem, o: int, outcomes: Array, size: int, mean: Array) -> None:
    """Average over o' the first `size` numbers of the outcomes."""
    for x in range(size):
        mean[x] = 0.0
    for o_next in range(problem.luck.size):
        weight = problem.terms.q * problem.P_o[o, o_next]
        for x in range(size):
            mean[x] += weight * outcomes[o_next, x]


def _allow_for_redraw(problem: Problem, G: Records) -> None:
    """Turn values by next year's r into their means given this year's, which is mostly kept."""
    keep, level, by_money, by_rd = problem.terms.keep_r, 0.0, 0.0, 0.0
    for r in range(problem.ergodic_r.size):
        chance = (1 - keep) * problem.ergodic_r[r]
        level += chance * G[r]["level"]
        by_money += chance * G[r]["by_money"]
        by_rd += chance * G[r]["by_rd"]
    for r in range(problem.ergodic_r.size):
        plan = G[r]
        plan["level"] = keep * plan["level"] + level
        plan["by_money"] = keep * plan["by_money"] + by_money
        plan["by_rd"] = keep * plan["by_rd"] + by_rd


allow_in_kernels(
    value_plans,
    place_in,
    best_stock,
    mixed,
    _surplus,
    _value_outcomes,
    _discounted_mean,
    _allow_for_redraw,
)
