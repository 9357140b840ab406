"""Production at given prices, Section 3.2.

This year's output shock o is the last axis of what is chosen, such as capital.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array
from repro.papers.shah.inputs import LEAST_CASH, Inputs
from repro.papers.shah.rd_price import RdPrice, rd_price
from repro.papers.shah.shocks import Shocks, discretise


class Plans(NamedTuple):
    """What firms take into next year. The arrays broadcast, and their last axis is o."""

    n: Array
    """Net worth: the firm's own funds in its capital, once it has borrowed all it can on R&D."""
    K: Array
    R: Array
    profit: Array
    """Next year's, at eps_o = 0."""


@dataclass(frozen=True)
class Technology:
    """What a firm takes as given when it plans for next year."""

    p: Inputs
    shocks: Shocks
    w: float
    Rbar: float
    """The wage and aggregate R&D of next year, when the plan is carried out."""
    q: float
    q_next: float
    """The price of a bond this year and next, Section 3.1."""
    Rbar_now: float
    """This year's aggregate R&D, which caps that of an entrant."""

    @classmethod
    def stationary(cls, p: Inputs, w: float, Rbar: float) -> Self:
        """Return the technology at prices that never change, where a bond costs beta."""
        return cls(p, discretise(p), w, Rbar, p.beta, p.beta, Rbar)

    @property
    def prices(self) -> tuple[float, ...]:
        return self.w, self.Rbar, self.q, self.q_next, self.Rbar_now

    @property
    def a(self) -> float:
        """The exponent on capital in profit, once labour is chosen."""
        return self.p.alpha / (1 - self.p.gamma)

    @property
    def down_payment(self) -> float:
        """The least net worth per unit of capital, by the collateral constraint in (6)."""
        return 1 - self.q * self.p.theta

    @cached_property
    def rd_price(self) -> RdPrice:
        return rd_price(self.p, self.shocks.eps_r, self.q)

    @property
    def rd_repayment(self) -> float:
        """What a firm repays next year on a unit of R&D, less what it can borrow on it again."""
        return self.p.theta_r * (1 - self.q_next * (1 - self.p.delta_r))

    @property
    def R_peak(self) -> float:
        """The R&D stock at which productivity is highest."""
        return max(0.0, (self.p.nu1 + self.p.nu3 * self.Rbar) / (-2 * self.p.nu2))

    @property
    def entrant_rd_cap(self) -> float:
        return self.p.kappa_r * self.Rbar_now

    @property
    def can_enter(self) -> NDArray[np.bool_]:
        """Whether each level of a potential entrant's cash covers the entry cost."""
        return self.shocks.cash - self.p.entry_cost > LEAST_CASH

    @cached_property
    def luck(self) -> Array:
        """What each output shock multiplies profit by."""
        return np.exp(self.shocks.eps_o / (1 - self.p.gamma))

    @cached_property
    def expected_luck(self) -> Array:
        return self.shocks.P_o @ self.luck

    def f(self, R: Array) -> Array:
        """Return the effect of R&D on log productivity, footnote 25."""
        # The nu are estimated on log(1 + R), but Table 4 is matched only with R in levels.
        p = self.p
        return p.chi * R * (p.nu1 + p.nu2 * R + p.nu3 * self.Rbar)

    def f_slope(self, R: Array) -> Array:
        p = self.p
        return p.chi * (p.nu1 + 2 * p.nu2 * R + p.nu3 * self.Rbar)

    def profit(self, K: Array | float, R: Array) -> Array:
        """Return output less wages at eps_o = 0. Another shock multiplies it by its `luck`."""
        gamma = self.p.gamma
        z_over_cost = np.exp(self.f(R)) * (gamma / self.w) ** gamma
        return (1 - gamma) * z_over_cost ** (1 / (1 - gamma)) * K**self.a

    def K_star(self, R: Array) -> Array:
        """Return the capital of an unconstrained firm. The last axis of R must fit o."""
        user_cost = 1 / self.q - 1 + self.p.delta_k
        return (self.a * self.profit(1.0, R) * self.expected_luck / user_cost) ** (1 / (1 - self.a))

    def plans(self, n: Array, K: Array, R: Array) -> Plans:
        return Plans(n, K, R, self.profit(K, R))

    def debt(self, plans: Plans) -> Array:
        """Return B' by the budget in (6), for firms that pay no dividend. Savings are negative."""
        return (plans.K - plans.n) / self.q + self.p.theta_r * plans.R

    def next_money(self, plans: Plans, B: Array) -> Array:
        """Return next year's money, with a new last axis for its shock.

        Money is cash on hand, m in (6), plus what the firm can then borrow on the R&D that it has.
        """
        credit = self.q_next * self.p.theta_r * (1 - self.p.delta_r) * plans.R
        rest = (1 - self.p.delta_k) * plans.K - B + credit
        return plans.profit[..., None] * self.luck + rest[..., None]
