"""Who enters, and with what capital and R&D: equations (7) and (8).

Cash that an entrant does not use has no value to it, so all who can pay the entry cost do enter.
Arrays are indexed [cash, r, o].
"""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.papers.shah.grids import Grids
from repro.papers.shah.points import Points, add_arrivals, expected, points
from repro.papers.shah.technology import Plans, Technology

TIE = 1e-12
"""Choices whose values differ by less are equal, and the one with less R&D is taken."""


class Entrants(NamedTuple):
    mass: Array
    plans: Plans
    lead_to: Points
    own_funds: float
    """What all entrants together put into capital and R&D."""
    unused_cash: float
    """What they hand back."""


def enter(tech: Technology, grids: Grids, J_next: Array) -> Entrants:
    """Return each kind of entrant with the best of its three candidate plans."""
    p, shocks, able, price = tech.p, tech.shocks, tech.can_enter, tech.rd_price
    budgets, weights = shocks.cash[able] - p.entry_cost, p.entrant_mass * shocks.cash_weights[able]
    A, kind = np.unique(np.minimum(budgets, _most_of_use(tech)), return_inverse=True)
    A = A[:, None, None]
    mass = np.bincount(kind, weights)[:, None, None] * np.outer(shocks.ergodic_r, shocks.ergodic_o)

    candidates = _plans(tech, np.tile(A, (3, 1, 1)), _candidate_stocks(tech, A))
    B = tech.debt(candidates)
    at = points(grids, tech.next_money(candidates, B), candidates.R)
    cash = candidates.profit * tech.expected_luck + (1 - p.delta_k) * candidates.K - B
    value = (cash + expected(J_next, at, shocks)).reshape(3, -1)  # E[m' + J], as in (7)
    best = (value >= value.max(axis=0) - TIE).argmax(axis=0) * mass.size + np.arange(mass.size)

    def chosen(x: Array) -> Array:
        return x.reshape(-1, *x.shape[3:])[best.reshape(mass.shape)]

    plans = Plans(*map(chosen, candidates))
    spent = float(np.vdot(mass, plans.n + price.down_payment(plans.R)))
    return Entrants(mass, plans, Points(*map(chosen, at)), spent, float(budgets @ weights - spent))


def add_entrants(cash: Array, tech: Technology, entrants: Entrants) -> Array:
    """Add the entrants, after their first production, to the states in `cash`, and return it."""
    add_arrivals(cash, entrants.mass, entrants.lead_to, tech.shocks)
    return cash


def _most_of_use(tech: Technology) -> float:
    """Return a budget past which more cash changes no choice."""
    if tech.p.entrant_debt == "save":
        return np.inf
    cap = tech.entrant_rd_cap
    K = tech.p.kappa_k * tech.K_star(np.array(min(cap, tech.R_peak))).max()
    for_capital = K * (tech.down_payment if tech.p.entrant_debt == "limit" else 1)
    return float(for_capital + tech.rd_price.cost(np.array(cap)).max())


def _candidate_stocks(tech: Technology, A: Array) -> Array:
    """Return no R&D, what is left once the capped capital is paid for, and all that is allowed."""
    p, price, cap = tech.p, tech.rd_price, tech.entrant_rd_cap
    R = none = np.zeros((A.size, p.n_eps_r, p.n_eps_o))
    for _ in range(4):  # Newton's method, since the cap on capital moves with R
        paid = tech.down_payment * p.kappa_k * tech.K_star(R)
        growth = np.maximum(tech.f_slope(R), 0) / (1 - p.alpha - p.gamma)
        left = A - paid - price.down_payment(R)
        R = (R + left / (price.next_down_payment(R) + paid * growth)).clip(0, cap)
    return np.concatenate([none, R, none + np.minimum(cap, price.affordable(A))])


def _plans(tech: Technology, A: Array, R: Array) -> Plans:
    """Return the most capital that the cap and the budget in (8) allow beside R."""
    left, loan = np.maximum(A - tech.rd_price.down_payment(R), 0), tech.rd_price.loan * R
    K = np.minimum(tech.p.kappa_k * tech.K_star(R), left / tech.down_payment)
    # As printed, (7) and (8) are `save`, whose entrants are far smaller than Table 2's.
    wanted = {"limit": tech.down_payment * K, "shortfall": K, "save": left}[tech.p.entrant_debt]
    # An entrant borrows on its R&D only what it lacks, or a looser limit would do it harm.
    return tech.plans(np.minimum(wanted + loan, left), K, R)
