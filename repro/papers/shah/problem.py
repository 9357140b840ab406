"""The incumbent's problem at given prices, as the tables that the compiled loops read."""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.papers.shah.grids import Grids, Nodes, brackets, position
from repro.papers.shah.technology import Technology


class Plans(NamedTuple):
    """What firms take into next year. The arrays broadcast, and their last axis is o."""

    n: Array
    K: Array
    R: Array


class Moves(NamedTuple):
    """Where each plan leads, by [plan, o', R']. None of it depends on r.

    Firms at the collateral limit buy the same capital whatever their o, and so share a plan.
    """

    plan: Nodes
    """The plan of each [n, o]."""
    node: Nodes
    weight: Array
    """The node of cash below m', and the weight of the one above."""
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
    terms: Terms
    grids: Grids
    moves: Moves
    c_r: Array
    P_o: Array
    ergodic_r: Array

    @property
    def shape(self) -> tuple[int, int, int, int]:
        """The numbers of states: [m or n, o, r, R]."""
        return self.grids.n.size, len(self.P_o), self.c_r.size, self.grids.R.size


def set_up(tech: Technology, grids: Grids) -> Problem:
    p, shocks = tech.p, tech.shocks
    h = p.exit_smoothing if p.xi > 0 else 0
    terms = Terms(*map(float, (p.beta, p.delta_r, p.eps_r_keep, p.pi_d, p.xi, h)))
    return Problem(terms, grids, _moves(tech, grids), tech.c_r, shocks.P_o, shocks.ergodic_r)


def plans_at_nodes(tech: Technology, grids: Grids) -> Plans:
    """Return the plan at each [n, R', o]: as near to unconstrained capital as collateral allows."""
    n, R = grids.n[:, None, None], grids.R[:, None]
    return Plans(n, np.minimum(tech.K_star(R), n / tech.down_payment), R)


def _moves(tech: Technology, grids: Grids) -> Moves:
    """Tabulate next year's cash and its slopes, once for each distinct plan."""
    p, R = tech.p, grids.R
    capital = plans_at_nodes(tech, grids).K
    distinct = np.diff(capital, prepend=np.nan).any(axis=1)
    node, o = np.nonzero(distinct)
    n, K = grids.n[node, None, None], capital[node, None, :, o]
    profit = tech.profit(K, R) * tech.luck[:, None]
    m = tech.cash(n, K, profit)
    pi_K = profit * np.divide(tech.a, K, out=np.zeros_like(K), where=K > 0)
    at_limit = n / tech.down_payment == K
    return Moves(
        (distinct.cumsum().reshape(distinct.shape) - 1).astype(np.uint32),
        *brackets(position(grids.m, m), grids.m.size),
        rent=m - n / p.beta,
        dm_dn=np.where(at_limit, (pi_K + 1 - p.delta_k - p.theta) / tech.down_payment, 1 / p.beta),
        dm_dR=profit * (tech.f_slope(R) / (1 - p.gamma)),
    )
