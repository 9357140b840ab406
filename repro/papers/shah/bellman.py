"""One sweep of the incumbent's problem, equations (3) to (6), by endogenous grid points.

Values are divided by p (1 - tau_c), so the tax drops out. Keeping cash is never worse than paying
it out, so firms pay no dividends here; `finance.py` attaches them afterwards. The value of a firm
is then m + J(m, o, r, R), and one that goes on with net worth n and stock R' gains

    G(n, o, r, R') = -n + beta E[m' + J(m', o', r', R')]

less what R&D and continuing cost. Arrays are indexed [node of m or n, o, r, node of R].
"""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.jit import kernel
from repro.papers.shah.grids import Grids, Nodes
from repro.papers.shah.problem import Moves, Problem, Terms

LEVEL, BY_MONEY, BY_RD = range(3)
"""A value, its slope in money (m or n), and its slope in the R&D stock."""
STOCK = 2


class Solution(NamedTuple):
    J: Array
    """By [m, o, r, R, LEVEL or a slope]."""
    stay: Array
    """The probability that a firm which escaped death pays xi to go on, equation (4)."""
    n_at: Array
    """The position on its grid of the net worth that it keeps."""
    R: Array
    targets: Array
    """By [n, o, r]: G and G_n at the stock that a firm would buy up to, and that stock."""


@kernel
def sweep(problem: Problem, J: Array, new: Solution, low: int, high: int, change: Array) -> None:
    """Apply the Bellman operator to J from node `high` down to `low`; note each node's change.

    Firms grow, so if J is the J of `new`, nearly every value read is already this sweep's.
    """
    terms, grids, moves = problem.terms, problem.grids, problem.moves
    _, n_o, n_r, n_R, _ = J.shape
    ahead, G = np.empty((n_o, n_r, n_R, 3)), np.empty((n_o, n_r, n_R, 3))
    undecided = np.empty((n_o, n_r, n_R), np.uint32)
    undecided.fill(high)
    for i in range(high, low - 1, -1):
        for o in range(n_o):
            if o == 0 or moves.plan[i, o] != moves.plan[i, o - 1]:
                _look_ahead(moves, moves.plan[i, o], J, ahead)
            _expect(terms, problem.P_o[o], problem.ergodic_r, ahead, G[o])
        change[i] = 0.0
        _find_targets(grids.R, problem.c_r, G, i, new.targets)
        if i < high:
            _invest(terms, grids, problem.c_r, i, i, undecided, J, new, change)
        change[i] = _stand_still(terms, grids, i, G, undecided, J, new)
        if J is new.J and i > low:
            # The next node reads these values, so decide for now on its targets of the last sweep.
            _invest(terms, grids, problem.c_r, i - 1, i, undecided, J, new, change)


@kernel
def _look_ahead(moves: Moves, plan: int, J: Array, ahead: Array) -> None:
    """Fill what a plan will have gained by next year, and its slopes, by [o', r', R']."""
    _, n_o, n_r, n_R, _ = J.shape
    for o in range(n_o):
        for k in range(n_R):
            j, t = moves.node[plan, o, k], moves.weight[plan, o, k]
            rent = moves.rent[plan, o, k]
            dm_dn, dm_dR = moves.dm_dn[plan, o, k], moves.dm_dR[plan, o, k]
            for r in range(n_r):
                level, J_m, J_R = _mix(J, (j, o, r, k), (j + 1, o, r, k), t)
                ahead[o, r, k, LEVEL] = rent + level
                ahead[o, r, k, BY_MONEY] = (1 + J_m) * dm_dn
                ahead[o, r, k, BY_RD] = J_R + (1 + J_m) * dm_dR


@kernel
def _expect(terms: Terms, P_o: Array, ergodic_r: Array, ahead: Array, G: Array) -> None:
    """Fill G[r, R'] with the discounted mean of `ahead` at one o, equation (5)."""
    n_o, n_r = P_o.size, ergodic_r.size
    size = G.size // n_r
    x, mean = ahead.reshape(n_o, G.size), G.reshape(G.size)
    mean.fill(0.0)
    for o in range(n_o):
        weight = terms.beta * P_o[o]
        for state in range(mean.size):
            mean[state] += weight * x[o, state]
    by_r, redrawn = G.reshape(n_r, size), np.zeros(size)
    for r in range(n_r):
        weight = (1 - terms.keep_r) * ergodic_r[r]
        for state in range(size):
            redrawn[state] += weight * by_r[r, state]
    for r in range(n_r):
        for state in range(size):
            by_r[r, state] = terms.keep_r * by_r[r, state] + redrawn[state]


@kernel
def _find_targets(R: Array, c_r: Array, G: Array, i: int, targets: Array) -> None:
    """Find the first stock at which R&D stops paying, G_R = c_r G_n; note G, G_n and that stock."""
    n_o, n_r, n_R, _ = G.shape
    for o in range(n_o):
        for r in range(n_r):
            k, t = 0, 0.0
            surplus = G[o, r, 0, BY_RD] - c_r[r] * G[o, r, 0, BY_MONEY]
            if surplus > 0 and i > 0:
                for k in range(n_R - 1):
                    beyond = G[o, r, k + 1, BY_RD] - c_r[r] * G[o, r, k + 1, BY_MONEY]
                    if beyond <= 0:
                        t = surplus / (surplus - beyond)
                        break
                    surplus, t = beyond, 1.0
            gain, G_n, _ = _mix(G, (o, r, k), (o, r, k + 1), t)
            targets[i, o, r, LEVEL], targets[i, o, r, BY_MONEY] = gain, G_n
            targets[i, o, r, STOCK] = R[k] + t * (R[k + 1] - R[k])


@kernel
def _invest(
    terms: Terms,
    grids: Grids,
    c_r: Array,
    i: int,
    now: int,
    undecided: Nodes,
    J: Array,
    new: Solution,
    change: Array,
) -> None:
    """Decide for firms that buy R&D until their net worth is between nodes i and i + 1.

    `undecided[o, r, R]` is the richest node of cash that has yet to decide.
    """
    n, R0, here, above = grids.n, grids.R0, new.targets[i], new.targets[i + 1]
    n_o, n_r, n_R = undecided.shape
    for o in range(n_o):
        for r in range(n_r):
            G, G_n, target = here[o, r, 0], here[o, r, 1], here[o, r, 2]
            dG, dG_n, dR = above[o, r, 0] - G, above[o, r, 1] - G_n, above[o, r, 2] - target
            price = c_r[r]
            per_money = 1 / (n[i + 1] - n[i] + price * dR)
            for k in range(n_R):
                j = undecided[o, r, k]
                if j <= i:
                    break
                cost = n[i] + price * (target - R0[k])
                while j > i and n[j] >= cost:
                    t = (n[j] - cost) * per_money
                    R, slope = target + t * dR, G_n + t * dG_n
                    gain = G + t * dG - price * (R - R0[k])
                    stay, level, J_m, J_R = _stay_or_exit(terms, gain, slope, price * slope)
                    change[j] = max(change[j], abs(level - J[j, o, r, k, LEVEL]))
                    state = (j, o, r, k)
                    new.J[(*state, LEVEL)] = level
                    new.J[(*state, BY_MONEY)], new.J[(*state, BY_RD)] = J_m, J_R
                    new.stay[state], new.n_at[state], new.R[state] = stay, i + t, R
                    j = np.uint32(j - 1)
                if i == now:
                    undecided[o, r, k] = j


@kernel
def _stand_still(
    terms: Terms,
    grids: Grids,
    i: int,
    G: Array,
    undecided: Nodes,
    J: Array,
    new: Solution,
) -> float:
    """Decide for firms at node i whose stock is past its target, since (6) forbids selling any.

    Return the largest change in their J.
    """
    n_o, n_r, n_R = undecided.shape
    change = 0.0
    for o in range(n_o):
        for r in range(n_r):
            target = new.targets[i, o, r, STOCK]
            for k in range(n_R):
                if target <= grids.R0[k]:
                    k0, t = grids.R0_node[k], grids.R0_weight[k]
                    gain, G_n, G_R = _mix(G, (o, r, k0), (o, r, k0 + 1), t)
                    stay, level, J_m, J_R = _stay_or_exit(terms, gain, G_n, G_R)
                    change = max(change, abs(level - J[i, o, r, k, LEVEL]))
                    state = (i, o, r, k)
                    new.J[(*state, LEVEL)] = level
                    new.J[(*state, BY_MONEY)], new.J[(*state, BY_RD)] = J_m, J_R
                    new.stay[state], new.n_at[state], new.R[state] = stay, i, grids.R0[k]
                    undecided[o, r, k] = max(i - 1, 0)
    return change


@kernel
def _stay_or_exit(
    terms: Terms, gain: float, G_n: float, G_R: float
) -> tuple[float, float, float, float]:
    """Return the probability of staying, J and its two slopes: equations (3) and (4).

    The gain from staying takes a shock that is uniform on [-h, h].
    """
    g, h = gain - terms.xi, terms.h
    if g <= -h:
        return 0.0, 0.0, 0.0, 0.0
    stay = 1.0
    if g < h:
        stay = (g + h) / (2 * h)
        g = h * stay * stay
    alive = 1 - terms.pi_d
    return stay, alive * g, alive * stay * (G_n - 1), alive * stay * (1 - terms.delta_r) * G_R


@kernel
def _mix(
    values: Array, below: tuple[int, ...], above: tuple[int, ...], t: float
) -> tuple[float, float, float]:
    """Return a value and its two slopes, a share t of the way from one state to another."""
    return (
        (1 - t) * values[(*below, LEVEL)] + t * values[(*above, LEVEL)],
        (1 - t) * values[(*below, BY_MONEY)] + t * values[(*above, BY_MONEY)],
        (1 - t) * values[(*below, BY_RD)] + t * values[(*above, BY_RD)],
    )
