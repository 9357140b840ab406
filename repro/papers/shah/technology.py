"""Production at given prices, Section 3.2.

Next year's output shock o' is the last axis of what is realised, such as profit. This year's
shock o is the last axis of what is chosen, such as capital.
"""

from dataclasses import dataclass

import numpy as np

from repro.model import Array
from repro.papers.shah.inputs import Inputs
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

    def f(self, R: Array) -> Array:
        """Return the effect of R&D on log productivity, footnote 25."""
        # The nu are estimated on log(1 + R), but Table 4 is matched only with R in levels.
        p = self.p
        return p.chi * R * (p.nu1 + p.nu2 * R + p.nu3 * self.Rbar)

    def f_slope(self, R: Array) -> Array:
        p = self.p
        return p.chi * (p.nu1 + 2 * p.nu2 * R + p.nu3 * self.Rbar)

    def productivity(self, R: Array) -> Array:
        """Return z, with a new last axis for the shock."""
        return np.exp(self.f(R))[..., None] * np.exp(self.shocks.eps_o)

    def profit(self, K: Array, R: Array) -> Array:
        """Return output less wages, with a new last axis for the shock."""
        return (K**self.a * self._rd_factor(R))[..., None] * self._shock_factor()

    def K_star(self, R: Array) -> Array:
        """Return the capital of an unconstrained firm. The last axis of R must fit o."""
        expected = self._rd_factor(R) * (self.shocks.P_o @ self._shock_factor())
        user_cost = 1 / self.p.beta - 1 + self.p.delta_k
        return (self.a * expected / user_cost) ** (1 / (1 - self.a))

    def cash(self, n: Array, K: Array, profit: Array) -> Array:
        """Return next year's cash on hand in (6), for a firm that borrows what n leaves of K."""
        B = (K - n) / self.p.beta
        return profit + ((1 - self.p.delta_k) * K - B)[..., None]

    def _rd_factor(self, R: Array) -> Array:
        return np.exp(self.f(R) / (1 - self.p.gamma))

    def _shock_factor(self) -> Array:
        """Return the profit of a firm with one unit of capital and no R&D."""
        gamma = self.p.gamma
        z_over_cost = np.exp(self.shocks.eps_o) * (gamma / self.w) ** gamma
        return (1 - gamma) * z_over_cost ** (1 / (1 - gamma))
