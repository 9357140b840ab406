"""The incumbent's problem in one year, as the numbers and tables that the compiled loops read.

A firm's state is its money m, its output shock o, its R&D stock R and its research productivity r.
Its plan is the net worth n and the stock R' that it takes into next year. Arrays over states or
plans are indexed [node of m or n, o, node of R, r], by the letters [i or j, o, k, r].
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array
from repro.numerics.jit import allow_in_kernels
from repro.papers.shah.grids import Grids
from repro.papers.shah.rd_price import RdPrice
from repro.papers.shah.technology import Plans, Technology


class Terms(NamedTuple):
    """The scalars of the problem, named as in `Inputs` and `Technology`."""

    q: float
    a: float
    theta: float
    delta_k: float
    delta_r: float
    rd_repayment: float
    keep_r: float
    pi_d: float
    xi: float
    h: float
    rd_smoothing: float


class Problem(NamedTuple):
    terms: Terms
    grids: Grids
    price: RdPrice
    K: Array
    profit: Array
    """The capital of each plan, and its profit at eps_o = 0, by [n, R', o]."""
    new_plan: NDArray[np.bool_]
    """By [n, o], whether capital differs from that at o - 1. At the debt limit it does not."""
    return_to_rd: Array
    """The slope of log profit at each node of R."""
    luck: Array
    P_o: Array
    ergodic_r: Array

    @property
    def shape(self) -> tuple[int, int, int, int]:
        """The numbers of states."""
        return self.grids.n.size, self.luck.size, self.grids.R.size, self.ergodic_r.size

    @property
    def plans(self) -> Plans:
        """The plan at each [n, R', o]."""
        return Plans(self.grids.n[:, None, None], self.K, self.grids.R[:, None], self.profit)


def set_up(tech: Technology, grids: Grids) -> Problem:
    """Give each plan the capital nearest to the unconstrained one that its collateral allows."""
    p, shocks = tech.p, tech.shocks
    h = p.exit_smoothing if p.xi > 0 else 0
    scalars = (tech.q, tech.a, p.theta, p.delta_k, p.delta_r, tech.rd_repayment, p.eps_r_keep)
    terms = Terms(*map(float, (*scalars, p.pi_d, p.xi, h, p.rd_smoothing)))

    R = grids.R[:, None].repeat(p.n_eps_o, axis=1)
    K_star, K_limit = tech.K_star(R), grids.n[:, None, None] / tech.down_payment
    return Problem(
        terms,
        grids,
        tech.rd_price,
        K=np.minimum(K_star, K_limit),
        profit=np.minimum(tech.profit(K_star, R), tech.profit(K_limit, R)),
        new_plan=_differs_from_last(K_limit[:, 0], K_star.min(axis=0)),
        return_to_rd=tech.f_slope(grids.R) / (1 - p.gamma),
        luck=tech.luck,
        P_o=shocks.P_o,
        ergodic_r=shocks.ergodic_r,
    )


def next_money(problem: Problem, i: int, o: int, k: int, o_next: int) -> float:
    """Return `Technology.next_money` for the plan at one node, under one shock."""
    terms, K = problem.terms, problem.K[i, k, o]
    profit = problem.profit[i, k, o] * problem.luck[o_next]
    B = (K - problem.grids.n[i]) / terms.q
    money: float = profit + (1 - terms.delta_k) * K - B - terms.rd_repayment * problem.grids.R[k]
    return money


def _differs_from_last(K_limit: Array, least_K_star: Array) -> NDArray[np.bool_]:
    """Return `new_plan`: two shocks share a plan if the limit binds under both, at every R'."""
    binds = K_limit <= least_K_star
    differs = np.ones_like(binds)
    differs[:, 1:] = ~(binds[:, 1:] & binds[:, :-1])
    return differs


allow_in_kernels(next_money)
