"""What firms invest in innovation in one period, and the growth that it brings.

Each function takes the numbers of a balanced growth path, or arrays with one for each period.
"""

import math
from typing import NamedTuple

from repro.papers.atkeson.elementwise import Number, exceeds, exp, expm1, if_positive, log

_NEWTON_STEPS = 50
_LAST_STEP = 1e-7  # in logs; the next one would be less than its square


class Technology(NamedTuple):
    """How investment turns into products and quality. Rates are per year."""

    D: float
    """The length of a period in years."""
    rho: float
    phi: float
    psi: float
    g_a: float
    lam: float
    eta_e: float
    eta_m: float
    delta_0: float
    delta_e: float
    """The chance that a new product takes an old one's place; delta_m is the same."""
    h1: float
    h2: float
    zeta0: float
    zeta1: float
    zeta2: float


class Innovation(NamedTuple):
    """Investment per product: in continuing products, in incumbents' new ones, and in entry."""

    xc: Number
    xm: Number
    xe: Number
    hm: Number
    """Incumbents' new products, per existing product."""
    survival: Number
    ez: Number
    """The growth factor of a continuing product's size, exp(D zeta)."""
    E: Number
    """The growth factor of Z^(rho - 1)."""
    N: Number
    """The growth factor of the number of products."""
    g_z: Number
    g_m: Number
    se: Number
    """Entrants' share of employment, per period."""


def innovation(t: Technology, xc: Number, xm: Number, xe: Number) -> Innovation:
    """Return the growth of productivity and of products, (30) to (32)."""
    hm = new_products(t, xm)
    survival = surviving(t, hm, xe)
    ez = exp(t.D * (t.zeta0 + t.zeta1 * xc**t.zeta2))
    E = survival * ez + t.eta_m * hm + t.eta_e * t.lam * xe
    N = survival + hm + t.lam * xe
    g_z, g_m = log(E) / ((t.rho - 1) * t.D), log(N) / t.D
    return Innovation(xc, xm, xe, hm, survival, ez, E, N, g_z, g_m, t.eta_e * t.lam * xe / E)


def best_xm(t: Technology, cost: Number, near: float) -> Number:
    """Return incumbents' investment in new products, (24), searching from `near`.

    `cost` is what a unit of investment costs incumbents after taxes, relative to entrants.
    """
    W = cost * t.lam * t.eta_e / t.D
    return optimum(t.h1, t.h2, -t.D, t.eta_m * t.h2 / W, near)


def best_xc(t: Technology, cost: Number, xm: Number, xe: Number, near: float) -> Number:
    """Return incumbents' investment in their own products, (25); nan if none survives."""
    W, survival = cost * t.lam * t.eta_e / t.D, if_positive(surviving(t, new_products(t, xm), xe))
    return optimum(t.zeta1, t.zeta2, t.D, survival * t.zeta2 * exp(t.D * t.zeta0) / W, near)


def optimum(scale: float, power: float, D: float, factor: Number, near: float) -> Number:
    """Return the x at which factor (f / x) exp(D f) is 1, where f = scale x^power.

    Both (24) and (25) have this form. Without diminishing returns the answer is nan.
    """
    log_x, level = log(near), log(factor * scale)
    for _ in range(_NEWTON_STEPS):
        f = scale * exp(power * log_x)
        step = (level + (power - 1) * log_x + D * f) / if_positive(1 - power - D * power * f)
        log_x = log_x + step
        if not exceeds(step, _LAST_STEP):
            break
    return exp(log_x)


def log_return_on_new(t: Technology, xm: float) -> float:
    """Return the log of the size that a unit more of xm adds, the left side of (24)."""
    h = t.h1 * xm**t.h2
    return math.log(t.eta_m * t.h2 * h / xm) - t.D * h


def log_return_on_own(t: Technology, xc: float, survival: float) -> float:
    """Return the log of the size that a unit more of xc adds, the left side of (25)."""
    gain = t.zeta1 * xc**t.zeta2
    return math.log(survival * t.zeta2 * gain / xc) + t.D * (t.zeta0 + gain)


def new_products(t: Technology, xm: Number) -> Number:
    return -expm1(-t.D * t.h1 * xm**t.h2)


def surviving(t: Technology, hm: Number, xe: Number) -> Number:
    return exp(-t.D * t.delta_0) - t.delta_e * (hm + t.lam * xe)


def research_cost_growth(t: Technology, x: Innovation, g_l: Number) -> Number:
    """Return how fast a unit of research grows dearer in shares of the labor force; 0 in (29)."""
    return (1 - t.phi) * x.g_z + (1 - t.psi) * x.g_m - t.g_a - g_l
