"""The steady state, for any sigma and theta.

There is a unit mass of product lines, each led by a firm of high (H) or low (L) process
efficiency. S is the share led by H firms, and z the share improved in a year. At sigma = theta = 1
the two conditions below are (OA-18) and (OA-19) at rest.
"""

import functools
import math
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from repro.contract import Array
from repro.errors import NoSolution
from repro.numerics.guards import require_solved
from repro.numerics.roots import bracketed_root
from repro.papers.aghion.inputs import Inputs

TOLERANCE = 1e-10

Numbers = TypeVar("Numbers", float, Array)


class Lines(NamedTuple):
    """The average product line of one type of firm."""

    sales: float
    """Relative to the average over all lines."""
    labor_share: float

    @property
    def profit(self) -> float:
        """Return the profit before overhead and R&D, as a share of output."""
        return (1 - self.labor_share) * self.sales


class Market(NamedTuple):
    high: Lines
    low: Lines
    log_wage: float
    """The log of the wage over aggregate quality Q, with an L firm's efficiency at one."""


@dataclass(frozen=True)
class SteadyState:
    """Shares are fractions; `overhead`, `rd` and `consumption` are shares of output."""

    S: float
    z: float
    market: Market
    log_growth: float
    discount: float
    """Gross growth over the gross interest rate."""
    overhead: float
    rd: float
    residuals: dict[str, float]

    @property
    def h_sales_share(self) -> float:
        return self.S * self.market.high.sales

    @property
    def labor_share(self) -> float:
        high, low, _ = self.market
        return self.h_sales_share * high.labor_share + (1 - self.h_sales_share) * low.labor_share

    @property
    def consumption(self) -> float:
        return 1 - self.overhead - self.rd

    @property
    def log_output(self) -> float:
        """Return ln y, where y = Y/Q, for a unit of labor."""
        return self.market.log_wage - math.log(self.labor_share)


@functools.lru_cache(maxsize=64)
def steady_state(p: Inputs) -> SteadyState:
    """Return the steady state in which both types of firm hold lines and innovate."""
    S = _h_product_share(p)
    value_h, value_l = _marginal_profits(p, S)
    z = _creative_destruction(p, value_h)
    residuals = {
        "R&D of high-type firms": value_h - _user_cost(p, z),
        "R&D of low-type firms": value_l - _user_cost(p, z),
    }
    require_solved(residuals, TOLERANCE)
    if _discount(p, z) >= 1:
        raise NoSolution(
            f"No steady state: growth is so fast that utility is infinite at beta = {p.beta:g} "
            f"and theta = {p.theta:g}. Lower beta or raise theta."
        )
    return SteadyState(
        S=S,
        z=z,
        market=_market(p, S),
        log_growth=_log_growth(p, z),
        discount=_discount(p, z),
        overhead=overhead(p.psi, p.phi, S),
        rd=p.psi_r * z,
        residuals=residuals,
    )


def overhead(psi: Numbers, phi: float, S: Numbers) -> Numbers:
    """Return overhead as a share of output, the middle term of (OA-10)."""
    return psi / 2 * (S * S / phi + (1 - S) * (1 - S) / (1 - phi))


def _market(p: Inputs, S: float) -> Market:
    """Return what each type sells and pays when a share S of runners-up is of type H.

    A leader charges its runner-up's cost, adjusted for quality, or the monopoly price if lower.
    """

    def sales_and_wages(efficiency: float) -> tuple[float, float]:
        sales = wages = 0.0
        for share, rival_efficiency in ((S, p.delta), (1 - S, 1.0)):
            markup = min(p.gamma * efficiency / rival_efficiency, p.monopoly_markup)
            demand = share * (markup / efficiency) ** (1 - p.sigma)
            sales, wages = sales + demand, wages + demand / markup
        return sales, wages

    (a_H, wages_H), (a_L, wages_L) = sales_and_wages(p.delta), sales_and_wages(1.0)
    A = S * a_H + (1 - S) * a_L
    log_wage = math.log(A) / (p.sigma - 1) if p.sigma > 1 else math.log(p.delta**S / p.gamma)
    return Market(Lines(a_H / A, wages_H / a_H), Lines(a_L / A, wages_L / a_L), log_wage)


def _marginal_profits(p: Inputs, S: float) -> tuple[float, float]:
    """Return what one more line earns an H firm and an L firm, (OA-16) and (OA-17) at rest.

    Every line is valued at average quality, which is what reproduces Tables OA-2 and OA-3.
    """
    high, low, _ = _market(p, S)
    return high.profit - p.psi * S / p.phi, low.profit - p.psi * (1 - S) / (1 - p.phi)


def _log_growth(p: Inputs, z: float) -> float:
    """Return the log growth of Q, the CES mean of qualities, when z of them rise by gamma."""
    if p.sigma == 1:
        return z * math.log(p.gamma)
    return math.log1p(z * math.expm1((p.sigma - 1) * math.log(p.gamma))) / (p.sigma - 1)


def _discount(p: Inputs, z: float) -> float:
    """Return gross growth over the gross interest rate, by the Euler equation."""
    return p.beta * math.exp((1 - p.theta) * _log_growth(p, z))


def _user_cost(p: Inputs, z: float) -> float:
    """Return the yearly cost of holding a line: interest on its R&D, and the risk of losing it."""
    return p.psi_r * (1 / _discount(p, z) - 1 + z)


def _h_product_share(p: Inputs) -> float:
    """Return the S at which one more line is worth the same to both types."""

    def advantage(S: float) -> float:
        value_h, value_l = _marginal_profits(p, S)
        return value_h - value_l

    if math.isinf(p.psi / (p.phi * (1 - p.phi))):
        raise NoSolution(
            "No steady state with growth: overhead per firm is too large to be a number, so no "
            "firm innovates. Lower psi_o, or raise n_firms."
        )
    if advantage(1.0) >= 0:
        raise NoSolution(
            "No interior steady state: high-type firms take every line. Their edge in efficiency "
            f"(delta = {p.delta:g}) outweighs the overhead of running all lines (psi_o = "
            f"{p.psi_o:g}, phi = {p.phi:g}). Lower delta or phi, or keep psi_o higher."
        )
    return bracketed_root(advantage, 0.0, 1.0)


def _creative_destruction(p: Inputs, marginal_profit: float) -> float:
    """Return the z at which a line just pays for its R&D."""
    if marginal_profit <= _user_cost(p, 0.0):
        raise NoSolution(
            "No steady state with growth: one more line does not pay the interest on its R&D, so "
            "no firm innovates. Lower psi_r, or raise gamma or beta."
        )
    if marginal_profit >= _user_cost(p, 1.0):
        raise NoSolution(
            "No interior steady state: R&D is so cheap that every line would be improved every "
            "year. Raise psi_r or lower gamma."
        )
    return bracketed_root(lambda z: marginal_profit - _user_cost(p, z), 0.0, 1.0)
