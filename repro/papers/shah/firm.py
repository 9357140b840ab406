"""The incumbent's problem at given prices: setting it up, and the order of the sweeps."""

from typing import NamedTuple

import numpy as np

from repro.model import Array
from repro.papers.shah.bellman import Moves, Policy, Problem, Solution, Targets, Terms, Values, sweep
from repro.papers.shah.grids import Grids, position
from repro.papers.shah.technology import Technology


class Plans(NamedTuple):
    """What firms take into next year. The arrays broadcast, and their last axis is o."""

    n: Array
    K: Array
    R: Array


def plans_at_nodes(tech: Technology, grids: Grids) -> Plans:
    """Return the plan at each [n, R', o]: as near to unconstrained capital as collateral allows."""
    n, R = grids.n[:, None, None], grids.R[:, None]
    return Plans(n, np.minimum(tech.K_star(R), n / tech.down_payment), R)


def set_up(tech: Technology, grids: Grids) -> Problem:
    p, shocks = tech.p, tech.shocks
    h = p.exit_smoothing if p.xi > 0 else 0
    terms = Terms(*map(float, (p.beta, p.delta_r, p.eps_r_keep, p.pi_d, p.xi, h)))
    return Problem(terms, grids, _moves(tech, grids), tech.c_r, shocks.P_o, shocks.ergodic_r)


def _moves(tech: Technology, grids: Grids) -> Moves:
    """Tabulate next year's cash and its slopes, once for each distinct plan."""
    p, R = tech.p, grids.R
    capital = plans_at_nodes(tech, grids).K
    distinct = np.diff(capital, prepend=np.nan).any(axis=1)
    node, o = distinct.nonzero()
    n, K = grids.n[node, None], capital[node, :, o]
    profit = tech.profit(K, R)
    m = tech.cash(n, K, profit)
    pi_K = profit * np.divide(tech.a, K, out=np.zeros_like(K), where=K > 0)[..., None]
    at_limit = (n / tech.down_payment == K)[..., None]
    return Moves(
        plan=distinct.cumsum().reshape(distinct.shape) - 1,
        m_at=position(grids.m, m),
        rent=m - n[..., None] / p.beta,
        dm_dn=np.where(at_limit, (pi_K + 1 - p.delta_k - p.theta) / tech.down_payment, 1 / p.beta),
        dm_dR=profit * (tech.f_slope(R) / (1 - p.gamma))[:, None],
    )
