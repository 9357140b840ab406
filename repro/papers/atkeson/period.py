"""The exact equilibrium conditions of a period, computed for all periods at once.

There are four unknowns. k and c are the logs of capital and consumption over Z^(1/(1-alpha)) L, and
j is the log of the labor share that a unit of research takes. u is entry over its balanced value
while that is positive; below zero nobody enters, and u tells how far entry falls short of paying.
"""

import math
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.papers.atkeson.elementwise import Number
from repro.papers.atkeson.equilibrium import GrowthPath, Responding
from repro.papers.atkeson.innovation import (
    Innovation,
    best_xc,
    best_xm,
    innovation,
    research_cost_growth,
)

CONDITIONS = ("Capital accumulation", "Cost of research", "Euler equation", "Value of a product")
STATES = 2
"""k and j are inherited; c and u jump."""

SHORTFALL_SCALE = 100  # keeps the slope in u about the same on both sides of zero


class Period(NamedTuple):
    """What follows from a period's unknowns, under the policy of the new growth path."""

    x: Innovation
    lr: Array
    log_y: Array
    p: Array
    """The price of research."""
    B: Array
    """Next period's value of a product, discounted."""
    v: Array
    log_return: Array
    """The log of the gross return on the capital in place."""


def period(s: GrowthPath, k: Array, j: Array, u: Array) -> Period:
    m, policy, t = s.m, s.policy, s.m.technology
    x, w = _investment(s, u)
    J = np.exp(j)
    lr = (x.xc + x.xm + x.xe) * J  # (42)
    log_y = m.alpha * k + (1 - m.alpha) * np.log(1 - lr)  # (5)
    p = (1 - m.alpha) * J / (policy.mu * (1 - lr))

    # Free entry gives B. Under exogenous growth nothing does, and u stands for it.
    if s.responding == Responding.NOBODY:
        B = u * s.b * s.v
    else:
        B = t.D * w * (1 - policy.tau_entrants) * p * x.E / (t.eta_e * t.lam)
    profit = (1 - policy.tau_corp) * (1 - 1 / policy.mu)
    v = t.D * (profit - policy.incumbent_cost * p * (x.xc + x.xm)) + B * (1 - x.se)  # (19), (20)

    rent = (1 - policy.tau_corp) * m.alpha * (1 + policy.tau_y) / policy.mu * np.exp(log_y - k)
    log_return = np.log(math.exp(-t.D * m.delta_k) + t.D * rent / policy.capital_cost)
    return Period(x, lr, log_y, p, B, v, log_return)


def conditions(s: GrowthPath, g_l: Array, unknowns: Array) -> tuple[Array, Array]:
    """Return the two sides of `CONDITIONS`: the second at t + 1 equals the first at t.

    `g_l` is the growth of population from each period to the next.
    """
    m, t, (k, j, c, u) = s.m, s.m.technology, unknowns
    now = period(s, k, j, u)
    per_head = t.D * now.x.g_z / (1 - m.alpha)
    growth = per_head + t.D * g_l
    saved = np.exp(k - t.D * m.delta_k) + t.D * (np.exp(now.log_y) - np.exp(c))
    dearer = 0 if s.responding == Responding.NOBODY else research_cost_growth(t, now.x, g_l)

    capital = np.log(saved) - growth, k  # (1)
    research_cost = j + t.D * dearer, j
    euler = m.gamma * (c - per_head) + t.D * math.log(m.beta), m.gamma * c - now.log_return
    value = np.log(now.B) + now.log_y - growth, np.log(now.v) + now.log_y - now.log_return
    today, ahead = zip(capital, research_cost, euler, value, strict=True)
    return np.array(today), np.array(ahead)


def _investment(s: GrowthPath, u: Array) -> tuple[Innovation, Number]:
    """Return innovation, and w, the value of entry over its cost. While firms enter, w is 1."""
    t, balanced = s.m.technology, s.x
    if s.responding == Responding.NOBODY:
        return balanced, 1.0
    xe = np.maximum(u, 0) * balanced.xe
    w = np.exp(np.minimum(u, 0) / SHORTFALL_SCALE) if u.min() < 0 else 1.0
    if s.responding == Responding.ENTRANTS:
        return innovation(t, balanced.xc, balanced.xm, xe), w
    cost = s.policy.relative_cost / w
    xm = best_xm(t, cost, balanced.xm)
    return innovation(t, best_xc(t, cost, xm, xe, balanced.xc), xm, xe), w
