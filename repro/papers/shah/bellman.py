"""One sweep of the incumbent's problem, equations (3) to (6), by endogenous grid points.

Values are divided by p (1 - tau_c), so the tax drops out. Keeping cash is never worse than paying
it out, so firms pay no dividends here; `finance.py` attaches them afterwards. The value of a firm
is then m + J(m, R, o, r), and one that goes on with net worth n and stock R' gains

    G(n, R', o, r) = -n + beta E[m' + J(m', R', o', r')]

less what R&D and continuing cost. Arrays are indexed [node of m or n, node of R, o, r].
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from repro.model import Array
from repro.numerics.jit import kernel
from repro.papers.shah.grids import Grids, bracket


class Moves(NamedTuple):
    """Where each plan leads, by [plan, R', o']. None of it depends on r.

    Firms at the collateral limit buy the same capital whatever their o, and so share a plan.
    """

    plan: NDArray[np.intp]
    """The plan of each [n, o]."""
    m_at: Array
    """The position of m' on its grid."""
    rent: Array
    """m' less what n would have earned in bonds."""
    dm_dn: Array
    dm_dR: Array


class Terms(NamedTuple):
    """The scalars of the problem."""

    beta: float
    delta_r: float
    keep_r: float
    pi_d: float
    xi: float
    h: float


class Problem(NamedTuple):
    """All that a sweep needs at given prices."""

    terms: Terms
    grids: Grids
    moves: Moves
    c_r: Array
    P_o: Array
    ergodic_r: Array


class Values(NamedTuple):
    """J or G, with its slopes in money (m or n) and in the R&D stock."""

    level: Array
    by_money: Array
    by_rd: Array


class Policy(NamedTuple):
    """What a firm that escaped death does."""

    stay: Array
    """The probability of paying xi to go on, equation (4)."""
    n_at: Array
    R: Array


class Targets(NamedTuple):
    """By [n, o, r]: the stock that a firm would buy up to, and G and G_n there."""

    R: Array
    G: Array
    G_n: Array


class Solution(NamedTuple):
    J: Values
    policy: Policy
    targets: Targets


@kernel
def sweep(problem: Problem, J: Values, new: Solution, low: int, high: int, change: Array) -> None:
    """Apply the Bellman operator to J from node `high` down to `low`; note each node's change.

    Firms grow, so if J is the J of `new`, nearly every value read is already this sweep's.
    """
    _, n_R, n_o, n_r = J.level.shape
    shape = (n_o, n_R, n_r)
    G = Values(np.empty(shape), np.empty(shape), np.empty(shape))
    ahead = Values(np.empty(shape), np.empty(shape), np.empty(shape))
    undecided = np.full((n_o, n_r, n_R), high)
    for i in range(high, low - 1, -1):
        change[i] = 0.0
        _continuation(problem, J, i, ahead, G)
        _find_targets(problem, G, i, new.targets)
        _invest(problem, i, i, undecided, new, change)
        _stand_still(problem, G, i, undecided, new, change)
        if i > 0:
            # The next nodes read these values: decide for now, on the last sweep's target below.
            _invest(problem, i, i - 1, undecided, new, change)


@kernel
def _continuation(problem: Problem, J: Values, i: int, ahead: Values, G: Values) -> None:
    """Fill G[o, R', r] and its slopes at net worth i, equation (5)."""
    plan = problem.moves.plan[i]
    for o in range(plan.size):
        if o == 0 or plan[o] != plan[o - 1]:
            _look_ahead(problem, J, plan[o], ahead)
        for part in range(3):
            _expect(problem, o, ahead[part], G[part][o])


@kernel
def _look_ahead(problem: Problem, J: Values, plan: int, ahead: Values) -> None:
    """Fill what a plan will have gained by next year, and its slopes, by [o', R', r']."""
    size, n_R, n_o, n_r = J.level.shape
    moves = problem.moves
    for k in range(n_R):
        for o in range(n_o):
            move = (plan, k, o)
            j, t = bracket(moves.m_at[move], size)
            rent, dm_dn, dm_dR = moves.rent[move], moves.dm_dn[move], moves.dm_dR[move]
            for r in range(n_r):
                below, above = (j, k, o, r), (j + 1, k, o, r)
                value_of_cash = 1 + _between(J.by_money[below], J.by_money[above], t)
                J_R = _between(J.by_rd[below], J.by_rd[above], t)
                ahead.level[o, k, r] = rent + _between(J.level[below], J.level[above], t)
                ahead.by_money[o, k, r] = value_of_cash * dm_dn
                ahead.by_rd[o, k, r] = J_R + value_of_cash * dm_dR


@kernel
def _expect(problem: Problem, o: int, x: Array, mean: Array) -> None:
    """Fill mean[R', r] with the discounted expectation of x[o', R', r'] given o and r."""
    n_o, n_R, n_r = x.shape
    flat_x, flat_mean = x.reshape(n_o, mean.size), mean.reshape(mean.size)
    flat_mean[:] = 0.0
    for o2 in range(n_o):
        weight = problem.terms.beta * problem.P_o[o, o2]
        for state in range(mean.size):
            flat_mean[state] += weight * flat_x[o2, state]
    for k in range(n_R):
        redrawn = 0.0
        for r in range(n_r):
            redrawn += problem.ergodic_r[r] * mean[k, r]
        for r in range(n_r):
            mean[k, r] = _between(redrawn, mean[k, r], problem.terms.keep_r)


@kernel
def _find_targets(problem: Problem, G: Values, i: int, targets: Targets) -> None:
    """Find the first stock at which R&D stops paying: G_R = c_r G_n."""
    n_o, n_R, n_r = G.level.shape
    R = problem.grids.R
    for o in range(n_o):
        for r in range(n_r):
            k, t = 0, 0.0
            surplus = G.by_rd[o, 0, r] - problem.c_r[r] * G.by_money[o, 0, r]
            if surplus > 0 and i > 0:
                for k in range(n_R - 1):
                    beyond = G.by_rd[o, k + 1, r] - problem.c_r[r] * G.by_money[o, k + 1, r]
                    if beyond <= 0:
                        t = surplus / (surplus - beyond)
                        break
                    surplus, t = beyond, 1.0
            targets.R[i, o, r] = _between(R[k], R[k + 1], t)
            targets.G[i, o, r] = _between(G.level[o, k, r], G.level[o, k + 1, r], t)
            targets.G_n[i, o, r] = _between(G.by_money[o, k, r], G.by_money[o, k + 1, r], t)


@kernel
def _invest(
    problem: Problem, now: int, i: int, undecided: NDArray[np.int64], new: Solution, change: Array
) -> None:
    """Decide for firms that buy R&D until their net worth is between nodes i and i + 1.

    `undecided[o, r, R]` is the richest node of cash whose decision is not final.
    """
    n, R0, J, policy, targets = problem.grids.n, problem.grids.R0, new.J, new.policy, new.targets
    n_o, n_r, n_R = undecided.shape
    if i == n.size - 1:
        return
    for o in range(n_o):
        for r in range(n_r):
            c_r, below, above = problem.c_r[r], (i, o, r), (i + 1, o, r)
            step = n[i + 1] - n[i] + c_r * (targets.R[above] - targets.R[below])
            for k in range(n_R):
                if targets.R[above] <= R0[k] and undecided[o, r, k] <= i:
                    continue
                j, cost = undecided[o, r, k], n[i] + c_r * (targets.R[below] - R0[k])
                while j > i and n[j] >= cost:
                    t = (n[j] - cost) / step
                    R = _between(targets.R[below], targets.R[above], t)
                    gain = _between(targets.G[below], targets.G[above], t) - c_r * (R - R0[k])
                    G_n = _between(targets.G_n[below], targets.G_n[above], t)
                    stay, level, J_m, J_R = _stay_or_exit(problem.terms, gain, G_n, c_r * G_n)
                    state = (j, k, o, r)
                    change[j] = max(change[j], abs(level - J.level[state]))
                    J.level[state], J.by_money[state], J.by_rd[state] = level, J_m, J_R
                    policy.stay[state], policy.n_at[state], policy.R[state] = stay, i + t, R
                    j -= 1
                if now == i:
                    undecided[o, r, k] = j


@kernel
def _stand_still(
    problem: Problem, G: Values, i: int, undecided: NDArray[np.int64], new: Solution, change: Array
) -> None:
    """Decide for firms at node i whose stock is past its target; (6) forbids selling any."""
    J, policy, largest = new.J, new.policy, change[i]
    n_o, n_r, n_R = undecided.shape
    for k in range(n_R):
        R0 = problem.grids.R0[k]
        k0, t = bracket(problem.grids.R0_at[k], n_R)
        for o in range(n_o):
            for r in range(n_r):
                if new.targets.R[i, o, r] <= R0:
                    below, above = (o, k0, r), (o, k0 + 1, r)
                    gain = _between(G.level[below], G.level[above], t)
                    G_n = _between(G.by_money[below], G.by_money[above], t)
                    G_R = _between(G.by_rd[below], G.by_rd[above], t)
                    stay, level, J_m, J_R = _stay_or_exit(problem.terms, gain, G_n, G_R)
                    state = (i, k, o, r)
                    largest = max(largest, abs(level - J.level[state]))
                    J.level[state], J.by_money[state], J.by_rd[state] = level, J_m, J_R
                    policy.stay[state], policy.n_at[state], policy.R[state] = stay, i, R0
                    undecided[o, r, k] = i - 1
    change[i] = largest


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
        g = h * stay**2
    alive = 1 - terms.pi_d
    return stay, alive * g, alive * stay * (G_n - 1), alive * stay * (1 - terms.delta_r) * G_R


@kernel
def _between(a: float, b: float, t: float) -> float:
    return a + t * (b - a)
