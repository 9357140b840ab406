"""The day of a change: firms meet new inputs and prices with the K, B and R that they had chosen.

Masses cannot be copied from node to node, since the grids move with prices and inputs.
"""

import numpy as np

from repro.contract import Array
from repro.papers.shah.grids import Grids
from repro.papers.shah.industry import Industry
from repro.papers.shah.moments import Totals, combined, totals
from repro.papers.shah.points import Points, add_arrivals, points
from repro.papers.shah.technology import Plans, Technology


class Surprise:
    """The old steady state's plans, as groups by [kind, r, o] with their masses and debts.

    Debt is a face value, which the surprise does not alter. Firms keep their places o and r in the
    laws of the shocks, should those change.
    """

    def __init__(self, old: Industry) -> None:
        self.Rbar = old.tech.Rbar
        mass, nodes = old.masses.plans.transpose(0, 2, 3, 1), old.problem.plans
        occupied = mass.any(axis=(2, 3))
        in_use = (np.broadcast_to(x, nodes.K.shape)[occupied][:, None] for x in nodes)
        groups = (mass[occupied], Plans(*in_use)), (old.entrants.mass, old.entrants.plans)
        self._groups = [(mass, plans, old.tech.debt(plans)) for mass, plans in groups]

    def first_year(self, tech: Technology, grids: Grids) -> tuple[Totals, Array]:
        """Return year 0's producers and their states. `tech` holds that year's prices as next."""
        cash, sums = np.zeros((grids.m.size, tech.p.n_eps_o, grids.R.size, tech.p.n_eps_r)), []
        for mass, (n, K, R, _), B in self._groups:
            plans = tech.plans(n, K, R)
            at = points(grids, tech.next_money(plans, B), R)
            at = Points(*(x.repeat(mass.shape[1] // x.shape[1], axis=1) for x in at))  # for each r
            add_arrivals(cash, mass, at, tech.shocks)
            sums.append(totals(tech, Plans(*np.broadcast_arrays(*plans, mass)[:4]), mass))
        return combined(*sums), cash
