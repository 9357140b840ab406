"""Sums over firms. Producers are last year's entrants and the firms that chose to go on."""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.papers.shah.entry import Entrants
from repro.papers.shah.flows import Masses, Rules, purchases
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.technology import Plans, Technology


class Totals(NamedTuple):
    """What a group of producers adds up to."""

    firms: float
    output: float
    capital: float
    rd_stock: float
    productivity: float

    def spillover_stock(self, p: Inputs) -> float:
        """Return the aggregate R&D that enters each firm's productivity, footnote 26."""
        return self.rd_stock / (self.firms if p.spillover_base == "mean" else 1)


class Moments(NamedTuple):
    """What the plans of one year cost, and the producers that they make for the next."""

    producers: Totals
    entrants: Totals
    rd_spending: float
    """Before subsidies."""
    fixed_costs: float
    subsidy_outlay: float

    @property
    def uses(self) -> float:
        """The goods that go into next year's capital, R&D, and the costs of staying and entry."""
        return self.producers.capital + self.rd_spending + self.fixed_costs


def moments(tech: Technology, rules: Rules, masses: Masses, entrants: Entrants) -> Moments:
    """Add up one year's plans, of continuing firms and of entrants."""
    p, eps_r, R = tech.p, tech.shocks.eps_r, entrants.plans.R
    old = totals(tech, rules.problem.plans, by_plan(masses.plans))
    new = totals(tech, entrants.plans, entrants.mass)
    bought = purchases(rules, masses.cash)
    units = bought.total + np.sum(entrants.mass * R, axis=(0, 2))
    under_cap = np.minimum(R, tech.rd_price.kink[:, None])
    covered = bought.under_cap + np.sum(entrants.mass * under_cap, axis=(0, 2))
    X, targeted = float(units @ (1 / eps_r)), float(covered @ (p.is_targeted(eps_r) / eps_r))
    return Moments(
        producers=combined(old, new),
        entrants=new,
        rd_spending=X,
        fixed_costs=p.xi * old.firms + p.xi_e * new.firms,
        subsidy_outlay=p.tau_r * X + p.tau_r_extra * targeted + p.tau_e * p.xi_e * new.firms,
    )


def supply(tech: Technology, producers: Totals) -> float:
    """Return the goods at hand in a year. By condition 6, less the year's `uses` they are C."""
    # Condition 6 omits the potential entrants' cash, without which Table 4's C is out of reach.
    return producers.output + (1 - tech.p.delta_k) * producers.capital + endowment(tech)


def endowment(tech: Technology) -> float:
    """Return the cash of all potential entrants, if it counts as goods."""
    p, shocks = tech.p, tech.shocks
    return p.endowment_is_resource * p.entrant_mass * float(shocks.cash @ shocks.cash_weights)


def totals(tech: Technology, plans: Plans, mass: Array) -> Totals:
    """Sum over plans at their exact capital, under next year's shock."""
    profit_by_o = np.einsum("iko,iko->o", mass, plans.profit)
    firms = mass if plans.R.ndim == mass.ndim else mass.sum(axis=0)
    z = np.exp(tech.f(plans.R)) * (tech.shocks.P_o @ np.exp(tech.shocks.eps_o))
    return Totals(
        firms=float(firms.sum()),
        output=float(profit_by_o @ tech.expected_luck) / (1 - tech.p.gamma),
        capital=float(np.vdot(mass, plans.K)),
        rd_stock=float(np.sum(firms * plans.R)),
        productivity=float(np.sum(firms * z)),
    )


def combined(one: Totals, other: Totals) -> Totals:
    return Totals(*(a + b for a, b in zip(one, other, strict=True)))


def by_plan(mass: Array) -> Array:
    """Sum masses by [n, o, R', r] over r, into the [n, R', o] of `Problem.plans`."""
    summed = mass.reshape(-1, mass.shape[3]) @ np.ones(mass.shape[3])
    return np.ascontiguousarray(summed.reshape(mass.shape[:3]).swapaxes(1, 2))
