"""The quantities of a balanced growth path, in the units of the tables."""

import math

import numpy as np

from repro.contract import Array, Quantities, Solution, Variable
from repro.errors import Undefined
from repro.papers.atkeson.equilibrium import (
    GrowthPath,
    Responding,
    elasticities,
    optimal_research_labor,
    residuals,
)


def described(s: GrowthPath) -> Solution:
    """Return the quantities of a growth path, its residuals and its arrays."""
    D, x, policy = s.m.technology.D, s.x, s.policy
    quantities = {
        "g_z": x.g_z,
        "g_m": x.g_m,
        "g_yl": s.g_y - policy.g_l,
        "g_l": policy.g_l,
        "interest_rate": math.expm1(s.R),
        "research_labor": s.lrp,
        "innovation_intensity": s.p * s.X,
        "labor_share": (1 - s.m.alpha) / policy.mu + s.p * (x.xc + x.xm),
        "entry_share": float(annual_share(x.se, D)),
        "tobin_q": s.v / s.ky_subsidised + policy.capital_cost * math.exp(D * s.R),  # (72)
        "capital_output": s.ky,
        "consumption_output": s.cy,
        "xc": x.xc,
        "xm": x.xm,
        "xe": x.xe,
        "research_price": s.p,
        "product_value": s.v,
        "tau_corp": policy.tau_corp,
        "tau_incumbents": policy.tau_incumbents,
        "tau_entrants": policy.tau_entrants,
        "mu": policy.mu,
        "tau_y": policy.tau_y,
    }
    if s.responding != Responding.NOBODY:
        e = elasticities(s)
        quantities |= {
            "theta_g": e.theta_g,
            "theta_h": e.theta_h,
            "theta_j": e.theta_j,
            "impact": e.A * e.theta_g,
            "optimal_research_labor": optimal_research_labor(s),
        }
    offered = Quantities({**quantities, "lambda_k": lambda: _lambda_k(s)})
    return Solution(offered, residuals(s), arrays=lambda: by_kind(s))


def by_kind(s: GrowthPath) -> dict[str, Variable]:
    """Return the products by where they came from in the last period.

    Values and investment are proportional to a product's size, (9), (10) and (20), so the model
    needs no distribution of sizes, and pins down none.
    """
    t, x, kind = s.m.technology, s.x, ("kind",)
    products = np.array([x.survival, x.hm, t.lam * x.xe]) / x.N
    size = np.array([x.ez, t.eta_m, t.eta_e]) * x.N / x.E
    return {
        "kind": Variable(
            kind, ["continuing", "new_to_incumbent", "entrant"], "Origin in the last period"
        ),
        "distribution": Variable(kind, products, "Share of all products"),
        "employment": Variable(kind, products * size, "Share of production workers"),
        "size": Variable(kind, size, "Mean size, relative to the average product"),
        "value": Variable(kind, s.v * size, "Mean value, over annual revenue per product"),
        "investment": Variable(
            kind, np.array([x.xc, x.xm, x.xe]), "Research spent on the kind, per existing product"
        ),
    }


def annual_share(per_period: float | Array, D: float) -> float | Array:
    """Return the share of those who came within the last year."""
    return 1 - (1 - per_period) ** (1 / D)


def _lambda_k(s: GrowthPath) -> float:
    if s.policy.tau_corp == 0:
        raise Undefined("With no corporate tax there is no expensing rate.")
    return s.policy.lambda_k
