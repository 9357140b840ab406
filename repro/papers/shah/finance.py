"""Debt, payouts, the household's budget, and the base of the tax in condition 9.

Firms were solved as if they kept all their cash. Here they keep only their minimum savings, the
least that never again leaves them constrained, and pay out the rest. That changes nothing real.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array
from repro.errors import Undefined
from repro.papers.shah.flows import Rules
from repro.papers.shah.grids import at_position, brackets
from repro.papers.shah.industry import Industry
from repro.papers.shah.moments import by_plan, endowment
from repro.papers.shah.technology import Plans

SAVINGS_TOLERANCE = 1e-8
MAX_YEARS = 5000
NO_DIVIDENDS = np.array(np.inf)


class Payouts(NamedTuple):
    """What owners receive in a year, before tax."""

    incumbents: float
    entrants: float
    exiters: float


class Unrecorded(NamedTuple):
    """Producers' true money less what the grid credits them with."""

    of_the_poorest: float
    """That of firms under the first node, all of which exit."""
    of_the_rest: Array
    """By [o, R, r]: money past the last node, less dividends that were paid a year ago."""


def minimum_savings(industry: Industry) -> Array:
    """Return, by [R', o], the least net worth that funds unconstrained choices for ever.

    It must cover the down payment on unconstrained capital. Under the worst shocks, it must also
    leave enough for next year's outgoings and next year's minimum savings.
    """
    tech, grids = industry.tech, industry.grids
    R = grids.R[:, None]
    K = tech.K_star(R)
    all_borrowed = tech.plans(np.zeros(1), K, R)
    money_if_all_borrowed = tech.next_money(all_borrowed, tech.debt(all_borrowed))  # [R', o, o']

    # Next year it does as the richest firms do. These arrays are by [R', r', o'].
    chosen_at = industry.rules.choices["R_at"][-1].transpose(1, 2, 0)
    bought = at_position(grids.R, chosen_at) - grids.R0[:, None, None]
    outgoings = grids.m[0] + tech.rd_price.down_payment(bought)
    savings = least = tech.down_payment * K
    for _ in range(MAX_YEARS):
        needed = (outgoings + at_stock(savings, chosen_at, np.arange(K.shape[1]))).max(axis=1)
        shortfall = (needed[:, None] - money_if_all_borrowed).max(axis=2)
        savings, last = np.maximum(least, tech.q * shortfall), savings
        if np.abs(savings - last).max() <= SAVINGS_TOLERANCE * savings.max():
            return savings
    raise Undefined("Firms' minimum savings do not settle, so neither do debt and dividends.")


def at_stock(by_node: Array, R_at: Array, o: NDArray[np.int_]) -> Array:
    """Interpolate an array by [R', o] at positions on the grid of R."""
    k, t = brackets(R_at, len(by_node))
    return (1 - t) * by_node[k, o] + t * by_node[k + 1, o]


def borrowing(industry: Industry, savings: Array) -> tuple[Array, Array]:
    """Return the debt B' of each plan at [n, R', o], and of each entrant. Savings are negative."""
    plans = industry.problem.plans
    after_dividends = plans._replace(n=np.minimum(plans.n, savings))
    return industry.tech.debt(after_dividends), industry.tech.debt(industry.entrants.plans)


def debt(industry: Industry, savings: Array, measure: str) -> float:
    """Return aggregate debt, with firms' savings left out, netted out or added."""
    saver = {"gross": 0, "net": 1, "absolute": -1}[measure]
    masses = by_plan(industry.masses.plans), industry.entrants.mass
    return sum(
        float(np.sum(mass * np.where(B > 0, B, saver * B)))
        for mass, B in zip(masses, borrowing(industry, savings), strict=True)
    )


def payouts(industry: Industry, savings: Array) -> Payouts:
    """Return dividends, entrants' unused cash, and the cash of firms that exit."""
    tech, masses, n = industry.tech, industry.masses, industry.problem.plans.n
    paid = n - np.minimum(n, savings)
    from_owners = (tech.p.xi - industry.grids.m[0]) * masses.plans.sum()  # under `equity`, xi
    dividends = np.sum(by_plan(masses.plans) * paid) - from_owners

    # Money that the grid leaves out is paid out too, by firms that stay as often as the richest.
    unrecorded, stays = _unrecorded(industry, paid), industry.rules.choices["survival"][-1]
    dividends += np.sum(unrecorded.of_the_rest * stays)
    on_exit = unrecorded.of_the_poorest + np.sum(unrecorded.of_the_rest * (1 - stays))
    on_exit += cash_of_exiters(industry.rules, masses.cash)
    return Payouts(float(dividends), industry.entrants.unused_cash, float(on_exit))


def cash_of_exiters(rules: Rules, cash: Array) -> float:
    """Return what firms that die or quit hand to their owners: their money less its credit."""
    grids, leaving = (
        rules.problem.grids,
        by_plan(cash * (1 - rules.choices["survival"])).sum(axis=2),
    )
    return float(np.sum(leaving * (grids.m[:, None] - rules.problem.price.loan * grids.R0)))


def taxed_payouts(paid: Payouts, tax_base: str) -> float:
    """Return the base of the corporation tax."""
    # Condition 9 has the tax on entrants' dividends as an outlay; it is revenue.
    return {
        "incumbents": paid.incumbents,
        "dividends": paid.incumbents + paid.entrants,
        "all_payouts": paid.incumbents + paid.entrants + paid.exiters,
    }[tax_base]


def budget_gap(industry: Industry, savings: Array = NO_DIVIDENDS) -> float:
    """Return the household's income less C, over Y. By Walras's law it is 0 at any savings."""
    tech, p, sums = industry.tech, industry.tech.p, industry.sums
    wages = p.gamma * sums.producers.output
    interest = (1 - tech.q) * debt(industry, savings, "net")
    invested = p.entrant_mass * (tech.shocks.cash * tech.shocks.cash_weights)[tech.can_enter].sum()
    from_firms = sum(payouts(industry, savings)) - invested
    income = wages + interest + from_firms + endowment(tech) - sums.subsidy_outlay
    return float((income - industry.consumption) / sums.producers.output)


def _unrecorded(industry: Industry, paid: Array) -> Unrecorded:
    """Return the money that the grid misses, given the dividends of each plan at [n, R', o]."""
    tech, masses, entrants = industry.tech, industry.masses, industry.entrants
    under, over = _off_the_grid(industry, industry.problem.plans)
    over -= tech.shocks.P_o * paid[..., None] / tech.q
    poorest = np.sum(by_plan(masses.plans)[..., None] * under)
    rest = np.einsum("iokr,ikop->pkr", masses.plans, over, optimize=True)

    under, over = _off_the_grid(industry, entrants.plans)
    poorest += np.sum(entrants.mass[..., None] * under)
    rest[:, 0] += np.einsum("cro,crop->pr", entrants.mass, over)
    return Unrecorded(float(poorest), rest @ tech.shocks.P_r)


def _off_the_grid(industry: Industry, plans: Plans) -> tuple[Array, Array]:
    """Return the money under the first node and past the last, times the chance of each o'."""
    tech, m = industry.tech, industry.grids.m
    money, P_o = tech.next_money(plans, tech.debt(plans)), tech.shocks.P_o
    return P_o * np.minimum(money - m[0], 0), P_o * np.maximum(money - m[-1], 0)
