"""What firms invest in innovation in one period, and the growth that it brings.

The exact transition compiles these functions, so they take numbers and named tuples alone.
"""

import math
from typing import NamedTuple

_NEWTON_STEPS = 50
_LAST_STEP = 1e-9  # in logs; the next one would be about its square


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

    xc: float
    xm: float
    xe: float
    hm: float
    """Incumbents' new products, per existing product."""
    survival: float
    ez: float
    """The growth factor of a continuing product's size, exp(D zeta)."""
    E: float
    """The growth factor of Z^(rho - 1)."""
    N: float
    """The growth factor of the number of products."""
    g_z: float
    g_m: float
    se: float
    """Entrants' share of employment, per period."""


def innovation(t: Technology, xc: float, xm: float, xe: float) -> Innovation:
    """Return the growth of productivity and of products, (30) to (32)."""
    hm = new_products(t, xm)
    survival = surviving(t, hm, xe)
    ez = math.exp(t.D * (t.zeta0 + t.zeta1 * xc**t.zeta2))
    E = survival * ez + t.eta_m * hm + t.eta_e * t.lam * xe
    N = survival + hm + t.lam * xe
    g_z, g_m = math.log(E) / ((t.rho - 1) * t.D), math.log(N) / t.D
    return Innovation(xc, xm, xe, hm, survival, ez, E, N, g_z, g_m, t.eta_e * t.lam * xe / E)


def incumbents_respond(t: Technology, near: Innovation, xe: float, cost: float) -> Innovation:
    """Return innovation when incumbents choose by (24) and (25), starting from a nearby choice.

    `cost` is what a unit of investment costs incumbents after taxes, relative to entrants.
    """
    log_W = math.log(cost * t.lam * t.eta_e / t.D)
    xm = near.xm
    for _ in range(_NEWTON_STEPS):
        h = t.h1 * xm**t.h2
        step = (log_return_on_new(t, xm) - log_W) / (t.h2 - 1 - t.D * t.h2 * h)
        if not abs(step) > 1e-15:
            break
        xm *= math.exp(-step)
        if abs(step) < _LAST_STEP:
            break
    survival = surviving(t, new_products(t, xm), xe)
    xc = near.xc if survival > 0 else math.nan
    for _ in range(_NEWTON_STEPS if survival > 0 else 0):
        slope = t.zeta2 - 1 + t.D * t.zeta2 * t.zeta1 * xc**t.zeta2
        step = (log_return_on_own(t, xc, survival) - log_W) / slope if slope < 0 else math.nan
        xc *= math.exp(-step)
        if not abs(step) > _LAST_STEP:
            break
    return innovation(t, xc, xm, xe)


def log_return_on_new(t: Technology, xm: float) -> float:
    """Return the log of the size that a unit more of xm adds, the left side of (24)."""
    h = t.h1 * xm**t.h2
    return math.log(t.eta_m * t.h2 * h / xm) - t.D * h


def log_return_on_own(t: Technology, xc: float, survival: float) -> float:
    """Return the log of the size that a unit more of xc adds, the left side of (25)."""
    gain = t.zeta1 * xc**t.zeta2
    return math.log(survival * t.zeta2 * gain / xc) + t.D * (t.zeta0 + gain)


def new_products(t: Technology, xm: float) -> float:
    return -math.expm1(-t.D * t.h1 * xm**t.h2)


def surviving(t: Technology, hm: float, xe: float) -> float:
    return math.exp(-t.D * t.delta_0) - t.delta_e * (hm + t.lam * xe)


def research_cost_growth(t: Technology, x: Innovation, g_l: float) -> float:
    """Return how fast a unit of research grows dearer in shares of the labor force; 0 in (29)."""
    return (1 - t.phi) * x.g_z + (1 - t.psi) * x.g_m - t.g_a - g_l
