"""What a firm pays for R&D: the general subsidy, a targeted one, and what it can borrow on it."""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.papers.shah.inputs import Inputs


class RdPrice(NamedTuple):
    """The price of a unit of R&D stock after subsidies, by research productivity r.

    The methods take amounts whose last two axes are r and o.
    """

    first: Array
    """The price of the units that a firm buys in a year, up to `kink`."""
    rest: Array
    kink: Array
    """How many units the targeted subsidy covers: infinity, unless it has a cap."""
    loan: float
    """What a firm can borrow on each unit, q theta_r."""

    @property
    def tiers(self) -> int:
        """How many prices a firm may pay in a year."""
        return 2 if np.isfinite(self.kink).any() else 1

    def cost(self, bought: Array) -> Array:
        """Return what some units cost."""
        beyond = np.maximum(bought - self.kink[:, None], 0)
        return self.first[:, None] * bought + (self.rest - self.first)[:, None] * beyond

    def down_payment(self, bought: Array) -> Array:
        """Return the part of their cost that cannot be borrowed."""
        return self.cost(bought) - self.loan * bought

    def next_down_payment(self, bought: Array) -> Array:
        """Return the slope of `down_payment`."""
        price = np.where(bought < self.kink[:, None], self.first[:, None], self.rest[:, None])
        return price - self.loan

    def affordable(self, funds: Array) -> Array:
        """Return the units whose down payment takes all of some funds."""
        first, rest = self.first[:, None] - self.loan, self.rest[:, None] - self.loan
        beyond = np.maximum(funds / first - self.kink[:, None], 0)
        return funds / first - beyond * (1 - first / rest)


def rd_price(p: Inputs, eps_r: Array, q: float) -> RdPrice:
    """Return the prices in equation (6), with the targeted subsidy of footnote 19."""
    first = (1 - p.tau_r - p.tau_r_extra * p.is_targeted(eps_r)) / eps_r
    if p.target_spending_cap is None or not p.tau_r_extra:
        return RdPrice(first, first, np.full(eps_r.size, np.inf), q * p.theta_r)
    kink = np.where(p.is_targeted(eps_r), p.target_spending_cap * eps_r, np.inf)
    return RdPrice(first, (1 - p.tau_r) / eps_r, kink, q * p.theta_r)
