"""Who the firms are: their R&D stocks, their capital and their finances (Figures 4 to 6)."""

import numpy as np

from repro.contract import Array
from repro.papers.shah.finance import at_stock
from repro.papers.shah.grids import at_position, brackets, position
from repro.papers.shah.industry import Industry
from repro.papers.shah.moments import by_plan
from repro.papers.shah.quintiles import joint_shares

TYPES = ("at_debt_limit", "constrained_below_limit", "unconstrained")
"""Continuing firms borrow all they can, or have their best capital for now, or have it for ever."""


def rd_shares(industry: Industry) -> Array:
    """Return the % of producers at each node of R&D. The first node counts as having none."""
    mass = np.maximum(industry.masses.cash.sum(axis=(0, 1, 3)), 0)
    return 100 * mass / mass.sum()


def joint_distribution(industry: Industry) -> Array:
    """Return the % of producers by class of R&D, none first, and quintile of capital."""
    grids, entrants = industry.grids, industry.entrants
    old, new = industry.problem.plans, entrants.plans
    k, t = brackets(position(grids.R, new.R), grids.R.size)
    groups = (
        np.broadcast_arrays(old.K, old.R, by_plan(industry.masses.plans)),
        (new.K, grids.R[k], (1 - t) * entrants.mass),
        (new.K, grids.R[k + 1], t * entrants.mass),
    )
    K, R, mass = (np.concatenate(parts, axis=None) for parts in zip(*groups, strict=True))
    return joint_shares(K, R, np.maximum(mass, 0))


def type_shares(industry: Industry, savings: Array) -> Array:
    """Return the % of continuing firms of each type, with a node's mass spread over its cell."""
    n, mass = industry.grids.n, by_plan(industry.masses.plans)
    edges = np.array([n[0], *(n[1:] + n[:-1]) / 2, n[-1]])[:, None, None]
    below = [
        np.sum(mass * np.clip((bound - edges[:-1]) / np.diff(edges, axis=0), 0, 1))
        for bound in _bounds(industry, savings)
    ]
    return 100 * np.diff([0, *below, mass.sum()]) / mass.sum()


def rd_investment(industry: Industry, savings: Array) -> Array:
    """Return continuing firms' mean R' - (1 - delta_r) R by [type, r]; NaN where there are none."""
    grids, choices, (_, n_o, _, n_r) = (
        industry.grids,
        industry.rules.choices,
        industry.problem.shape,
    )
    n, R = at_position(grids.n, choices["n_at"]), at_position(grids.R, choices["R_at"])
    o, r, R0 = np.arange(n_o)[:, None, None], np.arange(n_r), grids.R0[:, None]
    kind = sum(n >= at_stock(bound, choices["R_at"], o) for bound in _bounds(industry, savings))
    group = np.ravel(kind * n_r + r)
    mass = np.maximum(industry.masses.cash, 0) * choices["survival"]
    bought = np.where(np.isclose(R, R0, rtol=1e-12, atol=0), 0, R - R0)
    firms, total = (np.bincount(group, x.ravel(), len(TYPES) * n_r) for x in (mass, mass * bought))
    return np.divide(total, firms, out=np.full_like(total, np.nan), where=firms > 0).reshape(
        -1, n_r
    )


def _bounds(industry: Industry, savings: Array) -> tuple[Array, Array]:
    """Return the two levels of net worth that part the types, by [R', o]."""
    tech = industry.tech
    return tech.down_payment * tech.K_star(industry.grids.R[:, None]), savings
