"""Production at given prices, Section 3.2.

This year's output shock o is the last axis of what is chosen, such as capital.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array
from repro.papers.shah.inputs import LEAST_CASH, Inputs
from repro.papers.shah.shocks import Shocks


@dataclass(frozen=True)
class Technology:
    """What a firm takes as given: the inputs, the shocks, the wage and aggregate R&D."""

    p: Inputs
    shocks: Shocks
    w: float
    Rbar: float

    @property
    def a(self) -> float:
        """The exponent on capital in profit, once labour is chosen."""
        return self.p.alpha / (1 - self.p.gamma)

    @property
    def down_payment(self) -> float:
        """The least net worth per unit of capital, by the collateral constraint in (6)."""
        return 1 - self.p.beta * self.p.theta

    @property
    def c_r(self) -> Array:
        """The price of a unit of R&D stock after the subsidy, by r."""
        return (1 - self.p.tau_r) / self.shocks.eps_r

    @property
    def R_peak(self) -> float:
        """The R&D stock at which productivity is highest."""
        return max(0.0, (self.p.nu1 + self.p.nu3 * self.Rbar) / (-2 * self.p.nu2))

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
        user_cost = 1 / self.p.beta - 1 + self.p.delta_k
        return (self.a * self.profit(1.0, R) * self.expected_luck / user_cost) ** (1 / (1 - self.a))

    def cash(self, n: Array, K: Array, profit: Array) -> Array:
        """Return next year's cash on hand in (6), for a firm that borrows what n leaves of K."""
        B = (K - n) / self.p.beta
        return profit + ((1 - self.p.delta_k) * K - B)

    def next_cash(self, n: Array, K: Array, R: Array) -> Array:
        """Return `cash`, with a new last axis for next year's shock."""
        return self.cash(n[..., None], K[..., None], self.profit(K, R)[..., None] * self.luck)
