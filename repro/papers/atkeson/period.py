"""The exact equilibrium conditions of one period.

There are four unknowns. k and c are the logs of capital and consumption over Z^(1/(1-alpha)) L, and
j is the log of the labor share that a unit of research takes. u is entry over its balanced value
while that is positive; below zero nobody enters, and u tells how far entry falls short of paying.

Like `innovation`, these functions take numbers and named tuples alone, so that they compile.
"""

import math
from typing import NamedTuple

from repro.papers.atkeson.equilibrium import GrowthPath, Responding
from repro.papers.atkeson.innovation import (
    Innovation,
    Technology,
    best_xc,
    best_xm,
    innovation,
    research_cost_growth,
)

SHORTFALL_SCALE = 100  # keeps the slope in u about the same on both sides of zero


class Regime(NamedTuple):
    """The constants of the economy after the change."""

    t: Technology
    balanced: Innovation
    incumbents_fixed: bool
    exogenous: bool
    alpha: float
    gamma: float
    log_beta: float
    undepreciated: float
    g_l: float
    mu: float
    profit: float
    incumbent_cost: float
    entrant_cost: float
    rent: float
    """The return on capital per period, over output per unit of capital."""
    balanced_B: float


class Period(NamedTuple):
    """One period's outcomes. Each condition reads: `ahead` at t + 1 equals `today` at t."""

    today: tuple[float, float, float, float]
    ahead: tuple[float, float, float, float]
    log_y: float
    v: float
    log_return: float
    lr: float
    p: float


def regime(s: GrowthPath) -> Regime:
    m, policy, D = s.m, s.policy, s.m.technology.D
    taxed_share = (1 - policy.tau_corp) * m.alpha * (1 + policy.tau_y) / policy.mu
    return Regime(
        t=m.technology,
        balanced=s.x,
        incumbents_fixed=s.responding != Responding.ALL,
        exogenous=s.responding == Responding.NOBODY,
        alpha=m.alpha,
        gamma=m.gamma,
        log_beta=D * math.log(m.beta),
        undepreciated=math.exp(-D * m.delta_k),
        g_l=policy.g_l,
        mu=policy.mu,
        profit=(1 - policy.tau_corp) * (1 - 1 / policy.mu),
        incumbent_cost=policy.incumbent_cost,
        entrant_cost=1 - policy.tau_entrants,
        rent=D * taxed_share / policy.capital_cost,
        balanced_B=s.b * s.v,
    )


def invest(r: Regime, u: float, near: Innovation) -> tuple[Innovation, float]:
    """Return innovation, searching from `near`, and the value of entry over its cost."""
    if r.exogenous:
        return r.balanced, 1.0
    xe, w = max(u, 0.0) * r.balanced.xe, math.exp(min(u, 0.0) / SHORTFALL_SCALE)
    if r.incumbents_fixed:
        return innovation(r.t, r.balanced.xc, r.balanced.xm, xe), w
    cost = r.incumbent_cost / (r.entrant_cost * w)
    xm = r.balanced.xm if u >= 0 else best_xm(r.t, cost, near.xm)
    return innovation(r.t, best_xc(r.t, cost, xm, xe, near.xc), xm, xe), w


def period(r: Regime, k: float, j: float, c: float, u: float, x: Innovation, w: float) -> Period:
    """Return a period at the new rate of population growth, given what `invest` gives at u."""
    t, D = r.t, r.t.D
    J = math.exp(j)
    lr = (x.xc + x.xm + x.xe) * J
    log_y = r.alpha * k + (1 - r.alpha) * math.log(1 - lr)
    p = (1 - r.alpha) * J / (r.mu * (1 - lr))
    # B is next period's value of a product, discounted. Free entry gives it; without that, u does.
    B = u * r.balanced_B if r.exogenous else D * w * r.entrant_cost * p * x.E / (t.eta_e * t.lam)
    v = D * (r.profit - r.incumbent_cost * p * (x.xc + x.xm)) + B * (1 - x.se)
    y, K = math.exp(log_y), math.exp(k)
    log_return = math.log(r.undepreciated + r.rent * y / K)
    per_head = D * x.g_z / (1 - r.alpha)
    growth = per_head + D * r.g_l

    capital = math.log(r.undepreciated * K + D * (y - math.exp(c))) - growth, k
    research_cost = j if r.exogenous else j + D * research_cost_growth(t, x, r.g_l), j
    euler = r.gamma * (c - per_head) + r.log_beta, r.gamma * c - log_return
    value = math.log(B) + log_y - growth, math.log(v) + log_y - log_return
    today = capital[0], research_cost[0], euler[0], value[0]
    ahead = capital[1], research_cost[1], euler[1], value[1]
    return Period(today, ahead, log_y, v, log_return, lr, p)
