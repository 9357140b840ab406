"""The parameters that give the initial balanced growth path, in closed form (section F).

Section F has slips, which are mended here: f_m carries a spurious eta_m, p x_e and the condition
for business stealing lack 1/D, and beta lacks the exponent D.
"""

import math
from typing import NamedTuple

from repro.errors import NoSolution
from repro.papers.atkeson.innovation import Innovation, Technology, innovation
from repro.papers.atkeson.inputs import Inputs

_LEAST_SHARE = 1e-13
_FIRM_VALUE = ("tobin_q", "interest_rate", "capital_output", "incumbent_intensity")


class Policy(NamedTuple):
    """What an experiment may change."""

    tau_corp: float
    capital_cost: float
    """What a unit of physical investment costs after expensing, 1 - tau_corp lambda_k."""
    tau_incumbents: float
    tau_entrants: float
    mu: float
    g_l: float
    subsidise_production: bool = False

    @property
    def lambda_k(self) -> float:
        return (1 - self.capital_cost) / self.tau_corp

    @property
    def incumbent_cost(self) -> float:
        """What a unit of innovation costs incumbents, who expense it. Entrants cannot."""
        return (1 - self.tau_corp) * (1 - self.tau_incumbents)

    @property
    def relative_cost(self) -> float:
        return self.incumbent_cost / (1 - self.tau_entrants)

    @property
    def tau_y(self) -> float:
        """The production subsidy. When on, it undoes the distortion of investment, (69)."""
        wedge = self.mu * self.capital_cost / (1 - self.tau_corp)
        return wedge - 1 if self.subsidise_production else 0.0


class Parameters(NamedTuple):
    """A calibrated economy, with the policy and the investment that it starts from."""

    technology: Technology
    alpha: float
    beta: float
    gamma: float
    delta_k: float
    policy: Policy
    x: Innovation


class _Shares(NamedTuple):
    """Per-period shares of entrants, of incumbents' new products, and of continuing products."""

    e: float
    m: float
    c: float


def calibrated(p: Inputs) -> Parameters:
    """Return the parameters at which the model meets its targets exactly."""
    D, tc = 1 / p.periods_per_year, p.tau_corp
    R, delta_k = math.log1p(p.interest_rate), -math.log1p(-p.depreciation_rate)
    f, s = _per_period(p, "product"), _per_period(p, "employment")
    b = math.exp(D * (p.g_y - R))
    user_cost = (math.exp(D * R) - math.exp(-D * delta_k)) / D

    # Tobin's q, (72), is linear in the profit share (mu - 1) / mu.
    spending = (1 - p.tau_rd) * p.incumbent_intensity
    per_profit = D * (1 - tc) / (1 - b * (1 - s.e))
    per_rent = (1 - tc) * math.exp(D * R) / user_cost
    profit = (
        p.tobin_q * p.capital_output
        + per_profit * spending
        - per_rent * (1 - p.production_labor_share)
    ) / (per_profit - per_rent)
    v = per_profit * (profit - spending)
    _require(
        p, v > 0, "products would have no positive value", *_FIRM_VALUE, "production_labor_share"
    )
    _require(
        p,
        profit + p.production_labor_share < 1,
        "profits and wages would leave nothing for capital",
        *_FIRM_VALUE,
        "production_labor_share",
    )
    mu = 1 / (1 - profit)
    alpha = 1 - p.production_labor_share * mu
    _require(p, alpha < 1, "labor would add nothing to output", "production_labor_share")
    capital_cost = (1 - tc) * alpha / (mu * p.capital_output * user_cost)
    policy = Policy(tc, capital_cost, p.tau_rd, p.tau_rd, mu, p.g_l)

    # Free entry prices research. (71) bounds p xc, and the paper takes the middle.
    xe = f.e * math.exp(D * p.g_m) / -math.expm1(-D)
    price = s.e * b * v / (D * (1 - p.tau_rd) * xe)
    lower_bound = ((1 - b * s.c) * p.incumbent_intensity - b * s.m * profit / (1 - p.tau_rd)) / (
        1 - b * (1 - s.e)
    )
    xc = (lower_bound + p.incumbent_intensity) / (2 * price)
    xm = p.incumbent_intensity / price - xc
    _require(
        p,
        min(xc, xm) > 0,
        "incumbents would invest a negative amount, by (71)",
        *_FIRM_VALUE,
        "incumbent_new_employment_share",
    )

    technology = _technology(p, f, s, (1 - alpha) * (p.g_y - p.g_l), xc, xm, xe)
    beta = math.exp(p.gamma * (p.g_y - p.g_l) - R)
    x = innovation(technology, xc, xm, xe)
    return Parameters(technology, alpha, beta, p.gamma, delta_k, policy, x)


def _per_period(p: Inputs, kind: str) -> _Shares:
    """Turn two annual shares of products or of employment into three per period, (75) to (80)."""
    names, D = (f"entry_{kind}_share", f"incumbent_new_{kind}_share"), 1 / p.periods_per_year
    entrants, new_products = map(p.value_of, names)
    e, c = 1 - (1 - entrants) ** D, max(1 - entrants - new_products, 0) ** D
    shares = _Shares(e, 1 - e - c, c)
    _require(p, min(shares) > _LEAST_SHARE, "a share is too small to tell from zero", *names)
    return shares


def _technology(
    p: Inputs, f: _Shares, s: _Shares, g_z: float, xc: float, xm: float, xe: float
) -> Technology:
    """Return the technology under which these investments are optimal and give these shares."""
    D = 1 / p.periods_per_year
    lam = -math.expm1(-D)
    N, E = math.exp(D * p.g_m), math.exp((p.rho - 1) * D * g_z)
    hm, survival = f.m * N, f.c * N
    eta_e, eta_m, ez = s.e * E / (lam * xe), s.m * E / hm, s.c * E / survival

    delta_e = 0.0
    if p.stealing:
        delta_e = (E ** (1 - p.entry_growth_contribution) - E * (1 - s.e)) / (ez * lam * xe)
        _require(
            p,
            0 <= delta_e <= 1,
            f"a new product would displace an old one with a chance of {delta_e:.3g}",
            "entry_growth_contribution",
            "entry_employment_share",
            "rho",
        )
    delta_0 = -math.log(survival + delta_e * (hm + lam * xe)) / D

    W = (1 - p.tau_corp) * lam * eta_e / D
    h = -math.log1p(-hm) / D
    h2 = W * xm / (eta_m * (1 - hm) * h)
    zeta1 = W / (survival * ez * p.zeta2 * xc ** (p.zeta2 - 1))
    zeta0 = math.log(ez) / D - zeta1 * xc**p.zeta2
    _require(
        p,
        h2 < 1 and D * p.zeta2 * zeta1 * xc**p.zeta2 < 1 - p.zeta2,
        "incumbents' investment would have no diminishing returns",
        "zeta2",
        *_FIRM_VALUE,
    )

    phi = p.phi_jks if p.technology == "jks" else p.phi_endogenous
    psi = 0.0 if p.technology == "second_gen" else 1.0
    g_a = (1 - phi) * g_z + (1 - psi) * p.g_m - p.g_l
    return Technology(
        D, p.rho, phi, psi, g_a, lam, eta_e, eta_m, delta_0, delta_e,
        h / xm**h2, h2, zeta0, zeta1, p.zeta2,
    )  # fmt: skip


def _require(p: Inputs, holds: bool, otherwise: str, *causes: str) -> None:
    if not holds:
        raise NoSolution(
            f"No calibration meets the targets: {otherwise}. That depends on {p.quoted(*causes)}. "
            "Try values nearer to the shipped ones."
        )
