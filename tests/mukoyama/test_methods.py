"""Two ways to one answer."""

import numpy as np
import pytest
from hypothesis import given, settings
from pytest import approx

from benchmarks import quantecon_peer
from benchmarks.baselines.mukoyama import iterated_equilibrium
from repro.papers.mukoyama import variety
from repro.papers.mukoyama.demography import with_quality_grid
from repro.papers.mukoyama.economy import solve
from repro.papers.mukoyama.equilibrium import equilibrium
from repro.papers.mukoyama.firm import solve_firm
from repro.papers.mukoyama.frictionless import given_mu
from repro.papers.mukoyama.grids import scale_free_grid
from tests.mukoyama.economies import BASELINE, VARIETY, economies, or_names_its_cause


@pytest.mark.parametrize("compiled", [False, True])
def test_direct_solves_agree_with_the_papers_iterations(compiled):
    # More exit than in the paper, or the density would take seconds to settle.
    p = BASELINE.changed({"tau": 0.45, "delta": 0.02, "subsidy": 0.1, "nu": 1.0})
    iterated = iterated_equilibrium(p, compiled)
    assert list(equilibrium(p).firms.prices) == approx(list(iterated.prices), rel=1e-7)


@given(economies(tau=0.0, rho=1 / 3, grid="exact"))
@or_names_its_cause
def test_the_untaxed_solver_agrees_with_the_closed_form_of_b1(p):
    economy = equilibrium(p)
    unused_output, prices = given_mu(p, economy.mu)
    assert unused_output == approx(0, abs=1e-7)
    assert list(economy.firms.prices) == approx(list(prices), rel=1e-7)


@settings(max_examples=8)
@given(economies(tau=0.0, rho=1 / 3, grid="exact"))
@or_names_its_cause
def test_the_pareto_slope_is_the_analytical_tail_index(p):
    def error(n_q_exact):
        firms = with_quality_grid(equilibrium(p.changed({"n_q_exact": n_q_exact})).firms)
        q, mass = firms.grid.q, firms.f.sum(axis=(1, 2))
        tail = (q > 1e2) & (q < 1e4)
        slope = np.polyfit(np.log(q[tail]), np.log(mass[tail]), 1)[0]
        return abs(slope / solve(p).quantity("tail_index") + 1)

    # Splitting moves between nodes adds variance, which matters where steps are small and falls
    # with more nodes. Large steps leave ripples in the window, of under half a percent.
    assert error(3000) < 5e-3 or error(9000) < error(3000) / 2


@pytest.mark.parametrize("tau", [0.0, 0.3])
@pytest.mark.parametrize("flat", [{"chi1": 5.0}, {"chi3": 0.5, "theta_i": 2 * BASELINE.theta_i}])
def test_the_solver_of_extension_2_reduces_to_the_plain_one(tau, flat):
    """With chi2 = chi4 = 0 nothing depends on quality, but the solver is not told so."""
    plain = BASELINE.changed({"tau": tau})
    extended = plain.changed(flat)
    assert len(equilibrium(extended).firms.policy.E) == plain.n_q
    for name in ("growth", "mu", "x_incumbent", "employment", "job_creation", "size_5_9", "age_3"):
        assert solve(extended).quantity(name) == approx(solve(plain).quantity(name), rel=1e-7)


def test_refining_the_papers_grid_leads_to_the_exact_one():
    exact = solve(BASELINE.changed({"grid": "exact"})).quantity("growth")
    gaps = [
        abs(solve(BASELINE.changed({"n_q": n_q, "q_max": q_max})).quantity("growth") - exact)
        for n_q, q_max in ((100, 1e9), (600, 1e20), (3000, 1e40))
    ]
    assert gaps == sorted(gaps, reverse=True)
    assert gaps[-1] < gaps[0] / 20


@pytest.mark.parametrize(("tau", "g"), [(0.1, 0.06), (0.3, 0.053), (1.0, 0.043), (2.0, 0.1)])
def test_the_variety_firms_closed_form_equals_value_iteration(tau, g):
    p, per_year = VARIETY.changed({"tau": tau}), 100
    # On this grid a year without firing is a whole number of nodes, so nothing is interpolated.
    l = np.exp(np.arange(-1.5, 2.0, np.log1p(g) / per_year))
    profit = l ** (1 - p.psi) / (1 - p.psi) - l
    inherited = np.minimum(np.arange(l.size) + per_year, l.size - 1)
    V = np.zeros(l.size)
    for _ in range(300):
        F = profit + p.beta / (1 + g) * V[inherited]
        hiring = np.maximum.accumulate(F[::-1])[::-1]
        V = np.maximum(hiring, np.maximum.accumulate(F + tau * l) - tau * l)
    life = variety.life_cycle(p, g)
    node = g / per_year
    assert variety.entrant_value(p, g, life) == approx(F.max(), rel=10 * node**2)
    assert life.young[0] == approx(l[F.argmax()], rel=node)
    far_from_the_end = l < 3  # where the grid stops a firm, it sheds workers untaxed
    assert life.top == approx(l[(F + tau * l)[far_from_the_end].argmax()], rel=node)


def test_quantecons_values_rise_to_ours_as_its_menu_of_choices_grows():
    pytest.importorskip("quantecon")
    p = BASELINE.changed({"tau": 0.3})
    grid, prices = scale_free_grid(p), equilibrium(p).firms.prices
    ours = solve_firm(p, grid, prices).E.ravel()
    coarse, fine = (
        quantecon_peer.expected_values(quantecon_peer.discrete_firm(p, grid, prices, *menu), grid)
        for menu in ((50, 11), (200, 21))
    )
    assert (coarse < fine).all()
    assert (fine < ours).all()
    assert fine == approx(ours, rel=2e-3)  # the best choice is at a kink, up to 0.005 off the menu
