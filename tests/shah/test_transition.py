"""The path after a surprise: an independent computation's results, and identities."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import repro
from repro.errors import NoSolution, Undefined
from repro.papers.shah import finance
from repro.papers.shah.adjustment import adjustment
from repro.papers.shah.economy import solve
from repro.papers.shah.equilibrium import equilibrium
from repro.papers.shah.moments import by_plan, endowment, supply
from repro.papers.shah.transition import journey_between
from tests.shah.economies import NO_SHRINKING, RANGES, economy, names_a_cause

SMALL = {"n_worth": 30, "n_eps_r": 3, "n_eps_o": 3, "horizon": 40}
YEARS = [0, 1, 5, 20]


def small(**changes):
    return economy(**SMALL | changes)


def experiment(change, **inputs):
    return repro.experiment("shah", change=change, set=SMALL | inputs)


def test_the_large_rd_subsidy():
    found = repro.experiment("shah", "rd_subsidy", variant="tau_r_50")
    paths = found.paths
    assert list(found)[:2] == ["welfare_transition", "welfare_long_run"]
    assert found["welfare_transition"] == approx(-0.396, abs=0.002)
    assert found["welfare_long_run"] == approx(-0.356, abs=0.002)
    assert found["extra_outlay_annuity"] == approx(0.00213, abs=1e-5)
    # Were debt priced at beta, welfare would hardly show it, but year 0's consumption would rise.
    assert paths["consumption_gap"][YEARS] == approx([-0.095, -0.214, -0.355, -0.171], abs=0.005)
    assert paths["output_gap"][YEARS] == approx([0.149, -0.451, -0.135, 0.157], abs=0.005)
    assert paths["capital_gap"][5] == approx(-0.701, abs=0.005)
    assert paths["spillover_stock"][1] / found["before.spillover_stock"] == approx(1.1655, 1e-3)
    assert paths["interest_rate"][0] == approx(4.043, abs=0.002)
    assert not found.warnings


def test_the_large_entry_subsidy_keeps_a_tenth_of_its_gain():
    found = repro.experiment("shah", "entry_subsidy", variant="tau_e_60")
    assert found["welfare_transition"] == approx(0.014, abs=0.002)
    assert found["welfare_long_run"] == approx(0.157, abs=0.002)
    assert found.paths["consumption_gap"][YEARS] == approx([-0.025, -0.009, 0.087, 0.361], abs=5e-3)
    assert found.paths["output_gap"][YEARS] == approx([0.040, 0.150, 0.396, 0.803], abs=5e-3)
    gain, loss = found["welfare_long_run"], found["consumption_equivalent"]
    assert (1 + gain / 100) * (1 + loss / 100) == approx(1, abs=1e-12)


@pytest.mark.parametrize(
    ("change", "welfare"),
    [
        ({"tau_e": 0.2857}, -0.017),
        ({"tau_r": 0.5, "tau_e": 0.6}, -0.391),
        ({"theta_r": 0.045}, 0.006),
        ({"tau_r_extra": 0.45, "target_spending_cap": 0.002}, -0.058),
    ],
)
def test_other_policies_on_a_coarse_grid(change, welfare):
    """The figures are for 200 nodes; a quarter as many move them by under 0.01."""
    before = economy(horizon=45)
    found = adjustment(before, replace(before, **change))
    assert found.effects["welfare_transition"] == approx(welfare, abs=0.01)


def test_no_change_gives_a_flat_path_and_no_gain():
    p = small(theta_r=0.02, tau_e=0.3)
    found = adjustment(p, p)
    assert found.effects["welfare_transition"] == 0
    for name, path in found.paths().items():
        if name in solve(p).quantities:
            assert path == approx(solve(p).quantity(name), rel=1e-5), name


def test_the_path_joins_the_two_steady_states_whatever_the_horizon():
    short, long = (experiment({"tau_r": 0.4, "theta": 0.4}, horizon=T) for T in (80, 160))
    assert short["welfare_transition"] == approx(long["welfare_transition"], abs=2e-4)
    for name in ("capital", "rd_stock", "firm_mass"):
        assert long.paths[name][0] == approx(long[f"before.{name}"], rel=1e-12), "chosen before"
    for name in ("capital", "rd_stock", "firm_mass", "output", "consumption", "wage"):
        assert long.paths[name][-1] == approx(long[f"after.{name}"], rel=1e-4)
    wage, output = (long.paths[name][0] / long[f"before.{name}"] for name in ("wage", "output"))
    assert output == approx(wage ** (-0.61 / 0.39), rel=1e-12), "only labour moves in year 0"


@pytest.mark.parametrize(
    ("inputs", "change"),
    [
        ({"theta_r": 0.02}, {"tau_r_extra": 0.4, "target_spending_cap": 0.002, "delta_r": 0.25}),
        ({"continuation_cost": "equity", "entrant_debt": "save"}, {"tau_e": 0.6, "alpha": 0.3}),
    ],
)
def test_the_households_budget_holds_in_every_year_at_any_prices(inputs, change):
    """Walras's law: what firms and the government leave the household is C, from the goods side."""
    old, new = (equilibrium(small(**inputs, **x)).industry for x in ({}, change))
    journey, p = journey_between(old, new, 12), new.tech.p
    prices = journey.at_rest + np.random.default_rng(0).normal(0, [0.001, 0.01], (12, 2))
    last = None
    for producers, year in journey.years(prices):
        tech, entrants, masses = year.tech, year.entrants, year.masses
        assert masses.cash.sum() == approx(producers.firms, rel=1e-6 if last is None else 1e-12)
        groups = (year.problem.plans, by_plan(masses.plans)), (entrants.plans, entrants.mass)
        debt = sum(np.sum(mass * tech.debt(plans)) for plans, mass in groups)
        if last is not None:
            old_debt, true_money = last
            off_the_grid = true_money - masses.cash.sum(axis=(1, 2, 3)) @ year.grids.m
            paid_out = finance.cash_of_exiters(year.rules, masses.cash) + off_the_grid
            paid_in = entrants.own_funds + p.entry_cost * entrants.mass.sum()
            paid_in += (p.xi - year.grids.m[0]) * masses.plans.sum()
            income = p.gamma * producers.output + paid_out - paid_in + old_debt - tech.q * debt
            income += endowment(tech) - year.sums.subsidy_outlay
            assert income == approx(supply(tech, producers) - year.sums.uses, abs=1e-10)
        money = sum(
            np.sum(mass[..., None] * tech.shocks.P_o * tech.next_money(plans, tech.debt(plans)))
            for plans, mass in groups
        )
        last = debt, money


@settings(max_examples=5, phases=NO_SHRINKING)
@given(st.sampled_from(list(RANGES)).flatmap(lambda x: st.tuples(st.just(x), RANGES[x])))
def test_markets_clear_in_every_year_or_the_refusal_names_its_cause(change):
    before = small()
    after = before.changed(dict([change]))
    try:
        paths = adjustment(before, after).paths()
    except (NoSolution, Undefined) as error:
        assert names_a_cause(error)
        return
    assert paths["wage"] == approx(after.labor_disutility * paths["consumption"], rel=2.1e-4)
    assert paths["spillover_stock"] == approx(paths["rd_stock"] / paths["firm_mass"], abs=2e-4)


def test_a_year_with_no_root_is_smoothed_and_says_so():
    found = experiment({"nu3": 0}, n_worth=50, n_eps_o=5, n_eps_r=4)
    assert "on or off at one price" in " ".join(found.cases[0].notes)
    assert found.paths["wage"] == approx(2.2 * found.paths["consumption"], rel=2.1e-4)


def test_a_path_that_has_not_arrived_warns():
    assert "has not arrived after 40 years" in " ".join(experiment({"pi_d": 0.04}).warnings)


def test_a_change_of_preferences_has_a_path_and_no_welfare():
    found = experiment({"beta": 0.958})
    assert found.paths["capital_gap"][-1] < 0
    assert not [name for name in found if name.startswith("welfare")]


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ({"entrant_debt": "save"}, "how we read the paper"),
        ({"n_worth": 40}, "how the model is solved"),
        ({"tau_r": 0.2, "horizon": 10**6}, "GB of memory"),
    ],
)
def test_where_there_is_no_path_the_steady_states_stand(change, why):
    found = experiment(change)
    assert "welfare_long_run" in found
    assert "welfare_transition" not in found
    assert why in " ".join(found.cases[0].notes)


def test_no_table_solves_a_path(monkeypatch):
    monkeypatch.setattr("repro.papers.shah.experiments.adjustment", pytest.fail)
    assert repro.table(5, "shah", set=SMALL)["output", "tau_e_60"] > 100
