"""The balanced growth path under a policy, and its elasticities."""

import math
from enum import IntEnum
from typing import NamedTuple

from repro.errors import NoSolution
from repro.numerics.guards import require_solved
from repro.numerics.roots import root_near
from repro.papers.atkeson.innovation import (
    Innovation,
    best_xc,
    best_xm,
    innovation,
    log_return_on_new,
    log_return_on_own,
    new_products,
    research_cost_growth,
    surviving,
)
from repro.papers.atkeson.parameters import Parameters, Policy

TOLERANCE = 1e-10


class Responding(IntEnum):
    """Whose investment in innovation may leave its calibrated value."""

    ALL = 0
    ENTRANTS = 1
    NOBODY = 2


class Elasticities(NamedTuple):
    """Responses to log xe, with incumbents following by (26): (43) to (46), (50) and (61)."""

    dx: float
    """dxc / dxe."""
    A: float
    """The elasticity of xe to all research."""
    theta_g: float
    theta_h: float
    theta_j: float


class GrowthPath(NamedTuple):
    """Prices and values are relative to (1 + tau_y) times output per product."""

    m: Parameters
    policy: Policy
    responding: Responding
    x: Innovation
    g_y: float
    R: float
    b: float
    """The discount factor net of growth, per period."""
    p: float
    """The price of research."""
    d: float
    v: float
    lrp: float
    """Research labor over production labor."""
    ky: float
    cy: float

    @property
    def X(self) -> float:
        return self.x.xc + self.x.xm + self.x.xe

    @property
    def lp(self) -> float:
        return 1 / (1 + self.lrp)

    @property
    def j(self) -> float:
        """The share of the labor force that a unit of research takes, (42)."""
        return (1 - self.lp) / self.X

    @property
    def ky_subsidised(self) -> float:
        """Capital over firms' revenue, which includes the production subsidy."""
        return self.ky / (1 + self.policy.tau_y)


def growth_path(m: Parameters, policy: Policy, responding: Responding) -> GrowthPath:
    """Return the balanced growth path, or say why there is none."""
    D, x = m.technology.D, balanced_innovation(m, policy, responding)
    X, incumbents = x.xc + x.xm + x.xe, policy.incumbent_cost * (x.xc + x.xm)
    g_y = x.g_z / (1 - m.alpha) + policy.g_l
    R = -math.log(m.beta) + m.gamma * (g_y - policy.g_l)  # (35)
    if g_y >= R:
        raise NoSolution(
            f"No balanced growth path: growth ({g_y:.4f}) reaches the interest rate ({R:.4f}), so "
            f"firms have no finite value. Try a smaller change, or gamma (now {m.gamma:g}) "
            "nearer to 1."
        )
    b = math.exp(D * (g_y - R))

    # (36) to (39): dividends, the value of a product, and free entry.
    profit = (1 - policy.tau_corp) * (1 - 1 / policy.mu)
    multiple = b * x.se / (1 - b * (1 - x.se))
    p = multiple * profit / ((1 - policy.tau_entrants) * x.xe + multiple * incumbents)
    if responding == Responding.NOBODY:
        p = growth_path(m, m.policy, Responding.ALL).p * m.policy.mu / policy.mu
    d = profit - p * incumbents
    v = D * d / (1 - b * (1 - x.se))
    lrp = policy.mu * p * X / (1 - m.alpha)  # (40), which has a spurious 1 + tau_y in print

    # (41), and the resource constraint.
    undepreciated = math.exp(-D * m.delta_k)
    user_cost = policy.capital_cost * (math.exp(D * R) - undepreciated) / D
    if not user_cost > 0:
        raise NoSolution(
            "No balanced growth path: capital would cost nothing to use. Try a smaller change."
        )
    ky = (1 + policy.tau_y) * (1 - policy.tau_corp) * m.alpha / (policy.mu * user_cost)
    cy = 1 - ky * (math.exp(D * g_y) - undepreciated) / D
    for name, value in (("dividends", d), ("capital", ky), ("consumption", cy)):
        if not value > 0:
            raise NoSolution(
                f"No balanced growth path: {name} would be {value:.3g} of output. "
                "Try a smaller change."
            )

    path = GrowthPath(m, policy, responding, x, g_y, R, b, p, d, v, lrp, ky, cy)
    if not 0 < path.lp < 1:
        raise NoSolution(
            "No balanced growth path: nobody would be left in "
            f"{'research' if path.lp else 'production'}. Try a smaller change."
        )
    require_solved(residuals(path), TOLERANCE, "Try a smaller change.")
    return path


def balanced_innovation(m: Parameters, policy: Policy, responding: Responding) -> Innovation:
    """Return the investment at which research keeps a constant share of labor, (29)."""
    if responding == Responding.NOBODY:
        return m.x
    t, cost = m.technology, policy.relative_cost
    xm = best_xm(t, cost, m.x.xm)

    def given_entry(log_xe: float) -> Innovation:
        xe = math.exp(log_xe)
        if responding == Responding.ALL:
            return innovation(t, best_xc(t, cost, xm, xe, m.x.xc), xm, xe)
        survives = surviving(t, new_products(t, m.x.xm), xe) > 0
        return innovation(t, m.x.xc if survives else math.nan, m.x.xm, xe)

    def imbalance(log_xe: float) -> float:
        return research_cost_growth(t, given_entry(log_xe), policy.g_l)

    log_xe = root_near(imbalance, math.log(m.x.xe), step=0.25, reach=20)
    if log_xe is not None and min((x := given_entry(log_xe)).xc, x.xm) > 0:
        return x
    gap = imbalance(math.log(m.x.xe) - 20)
    if log_xe is not None:
        reason = "incumbents' investment would be too small to tell from zero"
    elif math.isnan(gap):
        reason = "incumbents' investment has no optimum, (25)"
    elif gap > 0:
        reason = f"even with no entry, growth is too fast for (29), which is off by {gap:.2g}"
    else:
        reason = "no amount of entry gives the growth that (29) asks for"
    raise NoSolution(f"No balanced growth path with entry: {reason}. Try a smaller change.")


def residuals(s: GrowthPath) -> dict[str, float]:
    """Return how far each condition that holds in this economy is from holding."""
    t, x, policy = s.m.technology, s.x, s.policy
    marginal_product = (1 - policy.tau_corp) * s.m.alpha / (policy.mu * s.ky_subsidised)
    gross_return = math.exp(-t.D * s.m.delta_k) + t.D * marginal_product / policy.capital_cost
    found = {}
    if s.responding == Responding.ALL:
        log_W = math.log(policy.relative_cost * t.lam * t.eta_e / t.D)
        found["Incumbents' new products (24)"] = log_return_on_new(t, x.xm) - log_W
        found["Incumbents' own products (25)"] = log_return_on_own(t, x.xc, x.survival) - log_W
    if s.responding != Responding.NOBODY:
        entry_cost = t.D * (1 - policy.tau_entrants) * s.p * x.xe
        found["Balanced research (29)"] = research_cost_growth(t, x, policy.g_l)
        found["Free entry (39)"] = s.b * s.v * x.se / entry_cost - 1
    found["Return on capital (41)"] = math.log(gross_return) / t.D - s.R
    return found


def elasticities(s: GrowthPath) -> Elasticities:
    t, x = s.m.technology, s.x
    marginal_zeta = t.zeta1 * t.zeta2 * x.xc ** (t.zeta2 - 1)
    dx = 0.0
    if s.responding == Responding.ALL:
        # (26), which has a spurious zeta' in its numerator in print.
        dx = (t.delta_e * t.lam / x.survival) / (t.D * marginal_zeta + (t.zeta2 - 1) / x.xc)
    from_entrants = (1 - t.delta_e * x.ez / t.eta_e) * x.se / t.D
    from_incumbents = x.survival * x.ez / x.E * marginal_zeta * dx * x.xe
    theta_g = (from_entrants + from_incumbents) / (t.rho - 1)
    theta_h = (1 - t.delta_e) * t.lam * x.xe / (x.N * t.D)
    theta_j = (1 - t.phi) * theta_g + (1 - t.psi) * theta_h
    return Elasticities(dx, s.X / (x.xe * (1 + dx)), theta_g, theta_h, theta_j)


def optimal_research_labor(s: GrowthPath) -> float:
    """Return the L_r / L_p at which a little more research leaves welfare as it is, (70)."""
    D, e = s.m.technology.D, elasticities(s)
    return e.A * e.theta_g * D * s.b / ((1 - s.m.alpha) * (1 - s.b * (1 - D * e.A * e.theta_j)))
