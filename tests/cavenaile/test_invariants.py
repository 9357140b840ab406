"""What holds for any admissible inputs."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from repro.contract import Change
from repro.papers.cavenaile.equilibrium import solve_equilibrium
from repro.papers.cavenaile.experiments import counterfactual, halve_trade, trade_liberalization
from repro.papers.cavenaile.moments import moments, rd_share, relative_tfp
from repro.papers.cavenaile.planner import solve_planner
from repro.papers.cavenaile.prices import efficient_log_output
from repro.papers.cavenaile.transition import transition, welfare
from tests.cavenaile.economies import BASELINE, SHIPPED, economies

many = settings(max_examples=100)


@many
@given(economies())
def test_shares_add_up_and_each_leader_prices_by_its_share(p):
    market = solve_equilibrium(p).market
    assert_allclose(market.home.share + market.foreign.share + market.fringe_share, 1, atol=1e-12)
    for seller in (market.home, market.foreign):
        assert seller.markup.min() >= p.eta / (p.eta - 1)
        assert_allclose(seller.profit, seller.share * (1 - 1 / seller.markup), atol=1e-12)
        assert_allclose(
            seller.profit, seller.share / (p.eta - (p.eta - 1) * seller.share), atol=1e-12
        )


@many
@given(economies())
def test_a_leader_exports_only_if_that_covers_the_fixed_cost(p):
    market, free = (solve_equilibrium(q).market for q in (p, replace(p, kappa=0.0)))
    assert np.array_equal(market.imports, free.foreign.profit >= p.kappa)
    assert not market.foreign.share[~market.imports].any()
    assert (market.home.markup >= free.home.markup * (1 - 1e-12)).all()


@given(economies(tau=1.0, kappa=0.0))
def test_under_free_trade_a_leader_sells_as_much_abroad_as_at_home(p):
    e = solve_equilibrium(p)
    assert_allclose(e.market.home.share, e.market.foreign.share[e.states.mirror], atol=1e-12)


@given(economies(tau=math.inf))
def test_in_autarky_the_foreign_leader_does_not_affect_prices(p):
    e = solve_equilibrium(p)
    assert not np.ptp(e.market.home.share.reshape(p.n_max + 1, -1), axis=1).any()
    assert moments(e)["trade_share"] == moments(e)["exporter_share"] == 0


@many
@given(economies())
def test_the_distribution_is_a_symmetric_probability_law(p):
    e = solve_equilibrium(p)
    assert e.phi.min() >= 0
    assert e.phi.sum() == pytest.approx(1, abs=1e-12)
    assert np.array_equal(e.phi, e.phi[e.states.mirror])


@many
@given(economies())
def test_the_accounts_add_up(p):
    e = solve_equilibrium(p)
    m = moments(e)
    markup = 1 + m["aggregate_markup"] / 100
    assert e.mean(e.market.home.profit + e.market.foreign.profit) == pytest.approx(1 - 1 / markup)
    assert e.mean(markup * e.market.labor) == pytest.approx(1)
    assert m["growth"] == pytest.approx(
        100 * p.log_step * m["entry_rate"] / m["entrant_growth_share"]
    )
    dividends = e.mean(e.game.states.profit - p.chi_i * e.policy.z**p.psi_i)
    assert e.mean(p.rho * e.v + e.policy.x * e.v[e.states.up]) == pytest.approx(dividends)


@many
@given(economies())
def test_no_industry_is_more_productive_than_under_the_planner(p):
    e = solve_equilibrium(p)
    assert relative_tfp(e).max() <= 1 + 1e-12
    assert moments(e)["misallocation"] >= -1e-10


@pytest.mark.parametrize("paid", [0, 1])
def test_a_tiny_fixed_cost_gives_the_model_without_one(paid):
    tiny = moments(solve_equilibrium(replace(BASELINE, kappa=1e-12, kappa_in_value=paid)))
    assert tiny == pytest.approx(moments(solve_equilibrium(BASELINE)), rel=1e-8)


@given(economies(horizon=100.0))
def test_no_change_gives_flat_paths_and_no_gain(p):
    result = trade_liberalization(replace(p, tau_initial=p.tau), Change())
    for name in ("welfare", "growth_impact", "aggregate_markup_impact", "consumption_impact"):
        assert result.quantity(name) == pytest.approx(0, abs=1e-5)
    for name, path in transition(p, p).items():
        assert name == "year" or np.ptp(path) < 1e-5, name


@given(economies(horizon=100.0), st.floats(1.01, 1.5))
def test_paths_start_at_the_impact_and_the_two_parts_make_the_whole_change(p, factor):
    before = replace(p, tau=factor * p.tau)
    result = counterfactual(before, Change({"tau": p.tau}))
    for name in ("growth", "aggregate_markup", "trade_share", "fringe_emp_share"):
        impact, rest = (result.quantity(f"{name}_{part}") for part in ("impact", "transition"))
        assert impact + rest == pytest.approx(result.quantity(f"change.{name}"), abs=1e-9)
        start = transition(before, p)[name][0]
        assert start == pytest.approx(result.quantity(f"before.{name}") + impact, abs=1e-9)


def test_a_long_path_ends_at_the_new_equilibrium():
    after = replace(BASELINE, n_max=8, horizon=3000.0)
    paths, final = transition(replace(after, tau=1.6), after), moments(solve_equilibrium(after))
    for name in ("growth", "rd_share", "aggregate_markup", "trade_share"):
        assert paths[name][-1] == pytest.approx(final[name], abs=1e-6)


def test_growth_along_the_path_is_the_slope_of_output():
    before = replace(BASELINE, tau=1.5)
    paths = transition(before, BASELINE)
    slope = np.gradient(100 * np.log1p(paths["output"] / 100), paths["year"])
    extra = paths["growth"] - moments(solve_equilibrium(before))["growth"]
    assert_allclose(slope[5:-1], extra[5:-1], atol=1e-4)  # the error of a central difference


@given(economies(kappa=0.0))
def test_the_initial_trade_cost_halves_trade(p):
    result = halve_trade(p, Change())
    before, after = (result.quantity(f"{side}.trade_share") for side in ("before", "after"))
    assert before == pytest.approx(after / 2, rel=1e-6)


def test_a_trade_share_that_jumps_past_the_half_is_reported():
    result = halve_trade(replace(SHIPPED["fixed_cost"], kappa_in_value=1), Change())
    assert result.quantity("tau_initial") == pytest.approx(1.28967, abs=1e-5)
    assert any("no trade cost halves trade exactly" in each for each in result.warnings)


def test_the_horizon_does_not_matter_for_welfare_once_it_is_long():
    gains = [
        welfare(replace(BASELINE, tau=1.5), replace(BASELINE, horizon=years))
        for years in (700.0, 1000.0)
    ]
    assert gains[0] == pytest.approx(gains[1], abs=1e-5)


def objective(p, states, phi, i, rd):
    return phi @ (efficient_log_output(p, states) + p.log_step * i / p.rho) + math.log(1 - rd)


@given(economies(kappa=0.0))
def test_the_planner_does_at_least_as_well_as_the_market(p):
    p = replace(p, xi=max(p.xi, 0.02))  # with no catching up, the plan depends on where it starts
    e, (plan, _) = solve_equilibrium(p), solve_planner(p)
    planned = objective(p, e.states, plan.phi, plan.policy.i, plan.rd_share)
    assert planned >= objective(p, e.states, e.phi, e.policy.i, rd_share(e))


def test_the_planners_objective_rises_by_half_a_step_with_the_bound():
    def best(n_max):
        p = replace(BASELINE, n_max=n_max)
        plan, _ = solve_planner(p)
        return objective(p, solve_equilibrium(p).states, plan.phi, plan.policy.i, plan.rd_share)

    assert best(25) == pytest.approx(3.0282, abs=5e-5)
    assert best(35) - best(25) == pytest.approx(10 * BASELINE.log_step / 2, rel=1e-3)
