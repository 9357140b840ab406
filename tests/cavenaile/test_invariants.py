"""What holds for any admissible inputs."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from repro.contract import Change
from repro.errors import NoSolution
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
def test_the_distribution_is_a_probability_law_that_the_unfolded_moves_keep(p):
    """The solver takes a state and its mirror as one. Here each move is written out."""
    e, side = solve_equilibrium(p), p.n_max + 1
    phi, i = e.phi.reshape(side, side), e.policy.i.reshape(side, side)
    by_home, by_fringe = np.zeros_like(phi), np.zeros_like(phi)
    by_home[1:] = (i * phi)[:-1]
    by_home[-1, :-1] += (i * phi)[-1, 1:]  # a step at the bound drags the fringe along
    by_home[-1, 0] += (i * phi)[-1, 0]
    by_fringe[:-1, :-1] += p.zeta * phi[1:, 1:]
    by_fringe[1:, 1:] -= p.zeta * phi[1:, 1:]
    assert_allclose(by_home + by_home.T + by_fringe, (i + i.T) * phi, atol=1e-10)
    assert phi.min() >= 0
    assert phi.sum() == pytest.approx(1, abs=1e-12)


@many
@given(economies())
def test_the_accounts_add_up(p):
    e = solve_equilibrium(p)
    m, (z, x) = moments(e), (e.policy.z, e.policy.x)
    profits = e.mean(e.market.home.profit + e.market.foreign.profit)
    assert profits == pytest.approx(1 - 1 / (1 + m["aggregate_markup"] / 100))
    by_leaders, by_entrants = e.mean(p.chi_i * z**p.psi_i), e.mean(p.chi_e * x**p.psi_e)
    assert m["rd_share"] == pytest.approx(100 * (by_leaders + by_entrants))
    # Owners earn rho on the stock of firms. What entrants win is psi_e times what they spend.
    fixed_costs = p.kappa_in_value * p.kappa * m["exporter_share"] / 100
    income = profits - fixed_costs - by_leaders - p.psi_e * by_entrants
    assert p.rho * e.mean(e.v) == pytest.approx(income)


@many
@given(economies())
def test_in_the_long_run_the_fringe_grows_as_fast_as_the_leaders(p):
    e = solve_equilibrium(p)
    a, b, i = e.states.a, e.states.b, e.policy.i
    catching_up = p.zeta * e.mean((a > 0) & (b > 0))
    dragged = e.mean(i * (a == p.n_max) + i[e.states.mirror] * (b == p.n_max) * (a > 0))
    assert moments(e)["growth"] == pytest.approx(100 * p.log_step * (catching_up + dragged))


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
def test_the_impact_is_that_of_the_new_prices_on_the_old_distribution(p, factor):
    before = replace(p, tau=factor * p.tau)
    result = counterfactual(before, Change({"tau": p.tau}))
    phi, market = solve_equilibrium(before).phi, solve_equilibrium(p).market
    labor_share = 1 - phi @ (market.home.profit + market.foreign.profit)
    just_after = {
        "aggregate_markup": 100 * (1 / labor_share - 1),
        "trade_share": 100 * phi @ market.foreign.share,
        "fringe_emp_share": 100
        * phi
        @ (1 - market.home.share - market.foreign.share)
        / labor_share,
    }
    for name, expected in just_after.items():
        from_impact = result.quantity(f"before.{name}") + result.quantity(f"{name}_impact")
        from_the_end = result.quantity(f"after.{name}") - result.quantity(f"{name}_transition")
        found = [from_impact, from_the_end, result.transition.paths()[name][0]]
        assert found == pytest.approx([expected] * 3, rel=1e-6, abs=1e-9)


@given(economies(horizon=100.0), st.floats(1.01, 1.5))
def test_in_every_year_output_is_consumed_or_spent_on_rd(p, factor):
    p = replace(p, kappa_in_value=0)  # no path holds the fixed costs that are paid
    before = replace(p, tau=factor * p.tau)
    paths, old_share = transition(before, p), 1 - rd_share(solve_equilibrium(before))
    consumed = old_share * (100 + paths["consumption"]) / (100 + paths["output"])
    # Logs and shares are each extrapolated from two step sizes, and so differ at second order.
    assert_allclose(consumed + paths["rd_share"] / 100, 1, atol=1e-6)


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


@given(economies())
def test_the_initial_trade_cost_halves_trade_or_the_user_is_told(p):
    if not solve_equilibrium(p).market.imports.any():
        with pytest.raises(NoSolution, match="No trade cost halves a trade share of 0%"):
            halve_trade(p, Change())
        return
    result = halve_trade(p, Change())
    at_start = moments(solve_equilibrium(replace(p, tau=result.quantity("tau_initial"))))
    half = moments(solve_equilibrium(p))["trade_share"] / 2
    if at_start["trade_share"] != pytest.approx(half, rel=1e-6):
        assert p.kappa > 0
        assert "no trade cost halves trade exactly" in " ".join(result.warnings)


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


@given(economies())
def test_the_planner_does_at_least_as_well_as_the_market_or_the_refusal_says_why(p):
    e = solve_equilibrium(p)
    try:
        plan, _ = solve_planner(p)
    except NoSolution as error:
        reason = str(error)
    else:
        reason = ""
    if reason:
        assert "xi" in reason  # with no catching up, the plan depends on where it starts
        assert p.xi < 0.02
        return
    planned = objective(p, e.states, plan.phi, plan.policy.i, plan.rd_share)
    assert planned >= objective(p, e.states, e.phi, e.policy.i, rd_share(e))


def test_the_planners_objective_rises_by_half_a_step_with_the_bound():
    def best(n_max):
        p = replace(BASELINE, n_max=n_max)
        plan, _ = solve_planner(p)
        return objective(p, solve_equilibrium(p).states, plan.phi, plan.policy.i, plan.rd_share)

    assert best(25) == pytest.approx(3.0282, abs=5e-5)
    assert best(35) - best(25) == pytest.approx(10 * BASELINE.log_step / 2, rel=1e-3)
