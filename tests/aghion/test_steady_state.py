"""What holds in every steady state."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repro.papers.aghion.economy import solve
from repro.papers.aghion.equilibrium import steady_state
from tests.aghion.economies import CES, COBB_DOUGLAS, economies, fall

any_preferences = economies(sigma=(1.01, 4), theta=(1, 3))


def moments(p, **changes):
    return dict(solve(p.changed(changes)).quantities)


@given(any_preferences)
def test_rents_are_overhead_plus_the_interest_on_rd(p):
    """This adds up both types' conditions, and so fails unless both hold at the same z."""
    s = steady_state(p)
    interest = p.psi_r * (math.exp((p.theta - 1) * s.log_growth) / p.beta - 1)
    assert moments(p)["rent_share"] / 100 == pytest.approx(s.overhead + interest, abs=1e-10)
    assert max(map(abs, s.residuals.values())) < 1e-12


@given(economies())
def test_cobb_douglas_has_closed_forms(p):
    s, k = steady_state(p), (p.delta - 1) / (p.delta * p.gamma)
    high, low, _ = s.market
    S = (k + p.psi / (1 - p.phi)) / (p.psi / (p.phi * (1 - p.phi)) - k * (p.delta - 1))
    profit = 1 - 1 / (p.delta * p.gamma) - k * S - p.psi * S / p.phi
    assert [s.S, s.h_sales_share] == pytest.approx([S, S])
    assert s.z == pytest.approx(profit / p.psi_r + 1 - 1 / p.beta)
    assert low.labor_share / high.labor_share == pytest.approx(p.delta)
    assert S / high.labor_share + (1 - S) / low.labor_share == pytest.approx(p.gamma)


@given(economies())
def test_the_ces_economy_tends_to_cobb_douglas(p):
    near = p.changed({"sigma": 1 + 1e-7, "theta": 1 + 1e-7})
    assert moments(near) == pytest.approx(moments(p), rel=1e-4, abs=1e-5)
    welfare = [fall(q, psi_o_decline=-0.01).quantity("welfare_steady_state") for q in (near, p)]
    assert welfare[0] == pytest.approx(welfare[1], abs=1e-4)


def test_a_large_quality_step_lets_high_types_charge_the_monopoly_markup():
    assert moments(CES, gamma=1.4)["markup_h"] == pytest.approx(4 / 3)
    assert moments(CES, gamma=1.3)["markup_h"] < 4 / 3 - 0.01


@pytest.mark.parametrize("p", [COBB_DOUGLAS, CES])
def test_without_an_edge_high_types_hold_their_share_of_lines(p):
    assert moments(p, delta=1 + 1e-9)["h_product_share"] == pytest.approx(100 * p.phi)


@given(any_preferences)
def test_only_overhead_per_firm_matters(p):
    assert moments(p, psi_o=7 * p.psi_o, n_firms=7) == pytest.approx(moments(p))


@given(any_preferences)
def test_the_share_of_lines_is_free_of_patience_and_the_cost_of_rd(p):
    other = p.changed({"beta": p.beta + 0.005, "theta": 1, "psi_r": 0.9 * p.psi_r})
    assert steady_state(other).S == steady_state(p).S
    assert steady_state(other).z > steady_state(p).z


@pytest.mark.parametrize("p", [COBB_DOUGLAS, CES])
def test_no_fall_changes_nothing(p):
    comparison = fall(p, psi_o_decline=0)
    changes = {**comparison.effects, **comparison.transition.effects}
    changes.pop("growth_first_year", None)
    assert changes == pytest.approx(dict.fromkeys(changes, 0), abs=1e-9)


def test_the_main_texts_case_agrees_with_an_independent_computation():
    comparison = fall(CES)
    expected = {
        "after.growth": 1.421,
        "labor_share_between": -5.39,
        "labor_share_aggregate": -1.48,
        "labor_share_within": 3.91,
        "intangible_change": 0.16,
        "concentration_change": 19.60,
    }
    assert {k: comparison.quantity(k) for k in expected} == pytest.approx(expected, abs=0.005)


@given(economies(sigma=(1, 4), theta=(1, 3)), st.sampled_from([1, 7]))
def test_the_arrays_give_back_the_moments_and_the_cost_of_rd(p, n_firms):
    p = p.changed({"n_firms": n_firms, "psi_o": n_firms * p.psi_o})
    s, a = steady_state(p), {name: each.values for name, each in solve(p).arrays().items()}
    assert a["distribution"].sum() == pytest.approx(1)
    assert a["firms"].sum() == pytest.approx(n_firms)
    assert a["firms"] @ a["innovation"] == pytest.approx(s.z)
    assert (a["distribution"] * a["sales"] / a["markup"]).sum() == pytest.approx(s.labor_share)
    assert s.discount * a["value"] @ [s.S, 1 - s.S] == pytest.approx([p.psi_r, p.psi_r])
