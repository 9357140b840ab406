"""Debt, payouts and the government's budget, condition 9.

Firms were solved as if they kept all their cash. Here they keep only their minimum savings, the
least that never again leaves them constrained, and pay out the rest. That changes nothing real.
"""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import Undefined
from repro.papers.shah.aggregates import by_plan, endowment
from repro.papers.shah.grids import at_position, brackets, position
from repro.papers.shah.industry import Industry
from repro.papers.shah.problem import Plans, plans_at_nodes

SAVINGS_TOLERANCE = 1e-8
MAX_YEARS = 5000
NO_DIVIDENDS = np.array(np.inf)


class Payouts(NamedTuple):
    """What owners receive in a year, before tax."""

    incumbents: float
    entrants: float
    exiters: float


def minimum_savings(industry: Industry) -> Array:
    """Return, by [R', o], the least net worth that funds unconstrained choices for ever."""
    tech, grids = industry.tech, industry.problem.grids
    R = grids.R[:, None]
    K = tech.K_star(R)
    # Next year, the richest firm with [o', r', R'] chooses this stock and pays for it.
    chosen = at_position(grids.R, industry.choices.R_at[-1])
    outgoings = grids.m[0] + tech.c_r[:, None] * (chosen - grids.R0)
    k, t = brackets(position(grids.R, chosen), grids.R.size)
    o = np.arange(tech.p.n_eps_o)[:, None, None]
    cash_if_all_borrowed = tech.next_cash(np.zeros(1), K, R)
    n = least = tech.down_payment * K
    for _ in range(MAX_YEARS):
        needed = ((1 - t) * n[k, o] + t * n[k + 1, o] + outgoings).max(axis=1).T
        worst = (needed[:, None] - cash_if_all_borrowed).max(axis=2)
        n, last = np.maximum(least, tech.p.beta * worst), n
        if np.abs(n - last).max() <= SAVINGS_TOLERANCE * n.max():
            return n
    raise Undefined("Firms' minimum savings do not settle, so neither do debt and dividends.")


def borrowing(industry: Industry, savings: Array) -> tuple[Array, Array]:
    """Return the debt B' of each plan at [n, R', o], and of each entrant. Savings are negative."""
    beta, new = industry.tech.p.beta, industry.entrants.plans
    old = plans_at_nodes(industry.tech, industry.problem.grids)
    return (old.K - np.minimum(old.n, savings)) / beta, (new.K - new.n) / beta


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
    tech, grids, masses = industry.tech, industry.problem.grids, industry.masses
    plans = plans_at_nodes(tech, grids)
    paid = plans.n - np.minimum(plans.n, savings)
    dividends = np.sum(by_plan(masses.plans) * paid)
    on_exit = np.einsum("iork,iork,i->", masses.cash, 1 - industry.choices.survival, grids.m)

    # The grid credits firms with cash that they paid out last year, and cuts off the rest at its
    # ends. Those under its first node exit; the others stay as often as the richest firms do.
    stays = tech.shocks.P_r @ industry.choices.survival[-1]
    entrants = industry.entrants
    under, over = _off_the_grid(industry, plans, paid)
    on_exit += np.sum(by_plan(masses.plans)[..., None] * under)
    missing = np.einsum("iork,ikop->prk", masses.plans, over, optimize=True)
    under, over = _off_the_grid(industry, entrants.plans, np.zeros(1))
    on_exit += np.sum(entrants.mass[..., None] * under)
    missing[..., 0] += np.einsum("cro,crop->pr", entrants.mass, over)
    dividends += np.sum(missing * stays)
    on_exit += np.sum(missing * (1 - stays))

    from_owners = (tech.p.xi - grids.m[0]) * masses.plans.sum()
    return Payouts(float(dividends - from_owners), float(entrants.unused_cash), float(on_exit))


def taxed_payouts(paid: Payouts, tax_base: str) -> float:
    """Return the base of the corporation tax."""
    # Condition 9 has the tax on entrants' dividends as an outlay; it is revenue.
    return sum(paid[: {"incumbents": 1, "dividends": 2, "all_payouts": 3}[tax_base]])


def subsidy_outlay(industry: Industry) -> float:
    p, sums = industry.tech.p, industry.sums
    return p.tau_r * sums.rd_spending + p.tau_e * p.xi_e * sums.entrants.firms


def budget_gap(industry: Industry, savings: Array = NO_DIVIDENDS) -> float:
    """Return the household's income less C, over Y. By Walras's law it is 0 at any savings."""
    tech, p, sums = industry.tech, industry.tech.p, industry.sums
    wages = p.gamma * sums.producers.output
    interest = (1 - p.beta) * debt(industry, savings, "net")
    invested = p.entrant_mass * (tech.shocks.cash * tech.shocks.cash_weights)[tech.can_enter].sum()
    kept = p.endowment_is_resource * endowment(tech) - invested
    income = wages + sum(payouts(industry, savings)) + interest + kept - subsidy_outlay(industry)
    return float((income - sums.consumption) / sums.producers.output)


def _off_the_grid(industry: Industry, plans: Plans, paid: Array) -> tuple[Array, Array]:
    """Return true cash less the grid's, times the chance of each o': for the poor, and the rest."""
    tech, m = industry.tech, industry.problem.grids.m
    cash, P_o = tech.next_cash(*plans), tech.shocks.P_o
    under, over = np.minimum(cash - m[0], 0), np.maximum(cash - m[-1], 0)
    return P_o * under, P_o * (over - paid[..., None] / tech.p.beta)
