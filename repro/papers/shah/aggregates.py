"""Sums over firms. Producers are last year's entrants and the firms that chose to go on."""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.papers.shah.entry import Entrants
from repro.papers.shah.grids import Grids
from repro.papers.shah.problem import Plans, plans_at_nodes
from repro.papers.shah.technology import Technology


class Totals(NamedTuple):
    """What a group of producers adds up to."""

    firms: float
    output: float
    capital: float
    rd_stock: float
    productivity: float


def totals(tech: Technology, plans: Plans, mass: Array) -> Totals:
    """Sum over plans at their exact capital, under next year's shock."""
    each = (
        1.0,
        tech.profit(plans.K, plans.R) * tech.expected_luck / (1 - tech.p.gamma),
        plans.K,
        plans.R,
        np.exp(tech.f(plans.R)) * (tech.shocks.P_o @ np.exp(tech.shocks.eps_o)),
    )
    return Totals(*(float(np.sum(mass * x)) for x in each))


def by_plan(mass: Array) -> Array:
    """Sum masses by [n, o, r, R'] over r, into the [n, R', o] of `plans_at_nodes`."""
    return mass.sum(axis=2).swapaxes(1, 2)


class Aggregates(NamedTuple):
    producers: Totals
    entrants: Totals
    rd_spending: float
    consumption: float


def aggregate(
    tech: Technology, grids: Grids, entrants: Entrants, mass: Array, bought: Array
) -> Aggregates:
    """`mass` holds continuing firms' plans, and `bought` the R&D that they add, by r."""
    p, shocks = tech.p, tech.shocks
    old = totals(tech, plans_at_nodes(tech, grids), by_plan(mass))
    new = totals(tech, entrants.plans, entrants.mass)
    both = Totals(*(a + b for a, b in zip(old, new, strict=True)))
    X = (bought + np.sum(entrants.mass * entrants.plans.R, axis=(0, 2))) @ (1 / shocks.eps_r)
    # Condition 6 omits the potential entrants' cash, without which Table 4's C is out of reach.
    supply = both.output + p.endowment_is_resource * endowment(tech)
    C = supply - p.delta_k * both.capital - X - p.xi * old.firms - p.xi_e * new.firms
    return Aggregates(both, new, float(X), float(C))


def endowment(tech: Technology) -> float:
    """Return the cash of all potential entrants."""
    return tech.p.entrant_mass * float(tech.shocks.cash @ tech.shocks.cash_weights)
