"""Identities that hold for any admissible inputs. Markets clear to 2e-6, or 2e-4 at a jump."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import example, given, settings
from pytest import approx

from repro.papers.shah import finance
from repro.papers.shah.cohorts import life
from repro.papers.shah.economy import solve
from repro.papers.shah.equilibrium import equilibrium, rough_solution, solve_equilibrium
from repro.papers.shah.grids import at_position
from repro.papers.shah.industry import Iterations, solve_industry
from tests.shah.economies import NO_SHRINKING, economies, economy, industry_of

REAL = ("wage", "output", "capital", "rd_stock", "firm_mass", "consumption", "labor")


def values(p, names=REAL):
    return np.array([solve(p).quantity(name) for name in names])


@settings(max_examples=8, phases=NO_SHRINKING)
@given(economies)
@example(economy(continuation_cost="equity", tau_r=0.3))
@example(economy(theta_r=0.025, tau_r_extra=0.4, target_spending_cap=0.002))
@example(economy(nu3=0.002))  # a positive spillover is also solved at other prices, for stability
def test_the_identities_hold_or_the_refusal_names_its_cause(p):
    if industry := industry_of(p):
        check_the_books(industry)
        check_the_constraints(industry)
        summed = sum(itertools.islice(life(industry), round(20 / p.pi_d))).sum(axis=(1, 2))
        assert summed[:5] == approx(np.array(industry.sums.producers), rel=1e-3, abs=1e-6), (
            "a cohort over its ages"
        )


def check_the_books(industry):
    p, savings = industry.tech.p, finance.minimum_savings(industry)
    assert abs(finance.budget_gap(industry, savings)) < 1e-5, "Walras's law"
    assert abs(finance.budget_gap(industry)) < 1e-5, "Walras's law with no dividends"
    exits = np.sum(industry.masses.cash * (1 - industry.rules.choices["survival"]))
    assert exits == approx(industry.sums.entrants.firms, rel=1e-5)
    assert industry.tech.w == approx(p.labor_disutility * industry.consumption, rel=2e-4)


def check_the_constraints(industry):
    p, grids = industry.tech.p, industry.grids
    debts = finance.borrowing(industry, finance.minimum_savings(industry))
    for B, plan in zip(debts, (industry.problem.plans, industry.entrants.plans), strict=True):
        assert ((B - p.theta * plan.K - p.theta_r * plan.R) / (1 + plan.K)).max() <= 1e-12
    bought = at_position(grids.R, industry.rules.choices["R_at"]) - grids.R0[:, None]
    assert bought[industry.masses.cash != 0].min() >= -1e-12, "R&D cannot be sold"


def test_the_corporation_tax_changes_nothing_real():
    assert values(economy(tau_c=0.1)) == approx(values(economy()), rel=1e-12)


def test_no_number_depends_on_what_was_solved_before():
    def solved(*policies):
        rough_solution.cache_clear()
        return [solve_equilibrium(economy(**x), Iterations()).industry.sums for x in policies]

    one, two = {"tau_r": 0.5}, {"tau_e": 0.6}
    assert solved(one, two) == solved(two, one)[::-1]


def test_a_class_of_firms_that_turns_rd_on_at_one_price_is_split():
    """With no smoothing, the markets here miss by 0.04 on either side of the jump."""
    p = economy(
        **{"alpha": 0.2978, "gamma": 0.6012, "theta": 0.4914, "chi": 2.7178, "nu3": -0.0395},
        **{"tau_r": 0.0119, "tau_e": 0.3944, "pi_d": 0.0508, "rho_o": 0.568, "kappa_k": 0.0984},
        continuation_cost="equity",
    )
    assert max(map(abs, solve(p).residuals.values())) < 1e-5
    assert "rd_smoothing = 0.002" in " ".join(solve(p).warnings)
    split = equilibrium(p).industry
    from_nothing = solve_industry(split.tech, 1e-7, None, Iterations()).industry
    assert from_nothing.sums.producers.rd_stock == approx(split.sums.producers.rd_stock, rel=1e-3)


def test_a_little_smoothing_of_rd_changes_little():
    assert values(economy(rd_smoothing=0.002)) == approx(values(economy()), rel=1e-4)


def test_twice_the_entrants_and_half_the_disutility_double_every_quantity():
    p = economy(theta=0.4)
    twice = replace(p, entrant_mass=2 * p.entrant_mass, labor_disutility=p.labor_disutility / 2)
    assert values(twice) / values(p) == approx([1, *[2] * 6], rel=1e-4)


def test_at_given_prices_only_the_price_of_rd_matters():
    tech = equilibrium(economy(tau_r=0.5)).industry.tech
    shocks = tech.shocks._replace(eps_r=2 * tech.shocks.eps_r)
    other = replace(tech, p=replace(tech.p, tau_r=0.0), shocks=shocks)
    one, two = (solve_industry(t, 1e-7, None, Iterations()).industry.sums for t in (tech, other))
    assert two.producers == approx(one.producers, rel=1e-9)
    assert two.rd_spending == approx(one.rd_spending / 2, rel=1e-9)


def test_with_no_cost_of_continuing_firms_only_die():
    p = economy(xi=0)
    assert values(p, ["entry_rate"]) == approx([100 * p.pi_d], rel=1e-5)


def test_rd_that_does_nothing_is_not_bought():
    assert values(economy(chi=0), ["rd_stock", "rd_spending"]) == approx([0, 0], abs=1e-12)


@pytest.mark.parametrize(("tau_e", "everyone"), [(0.45, False), (0.55, True)])
def test_all_enter_once_the_poorest_can_pay_whatever_the_rd_subsidy(tau_e, everyone):
    low, high = (solve(economy(tau_e=tau_e, tau_r=x)).quantity("entrants") for x in (0, 0.5))
    assert low == approx(high, rel=1e-12)
    assert (low == approx(0.15, rel=1e-12)) == everyone
