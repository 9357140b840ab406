"""Identities and limiting cases, which hold at any inputs."""

import numpy as np
import pytest
from hypothesis import example, given, settings
from pytest import approx

from repro.contract import Change
from repro.errors import Undefined
from repro.papers.mukoyama.economy import BAND_PASSES_THE_GRID, solve
from repro.papers.mukoyama.equilibrium import equilibrium
from repro.papers.mukoyama.experiments import counterfactual
from repro.papers.mukoyama.frictionless import quality_growth
from tests.mukoyama.economies import BASELINE, EXT1, EXT2, VARIETY, economies, or_names_its_cause

AGGREGATES = ("growth", "mu", "x_incumbent", "employment", "output", "wage", "rd_ratio")


def values(p, names=AGGREGATES):
    return [solve(p).quantity(name) for name in names]


@settings(max_examples=12)
@given(economies())
@or_names_its_cause
def test_job_creation_equals_job_destruction(p):
    creation, destruction = values(p, ["job_creation", "job_destruction"])
    # The last node of employment cuts off jobs that nobody counts, and a warning then says so.
    cut_off = BAND_PASSES_THE_GRID.format(p.l_max) in solve(p).warnings
    assert creation == approx(destruction, rel=1e-8) or cut_off


@pytest.mark.parametrize("changes", [{}, {"tau": 0.3}, {"grid": "exact"}])
def test_jobs_and_firms_balance_in_extension_2(changes):
    p = EXT2.changed(changes)
    creation, destruction = values(p, ["job_creation", "job_destruction"])
    assert creation == approx(destruction, rel=1e-8)
    assert equilibrium(p).firms.f.sum() == approx(1)


@settings(max_examples=12)
@given(economies())
@or_names_its_cause
def test_firms_sum_to_one_and_entry_replaces_exit(p):
    economy = equilibrium(p)
    exit_rate = 100 * (p.delta + economy.mu - p.delta * economy.mu)
    assert economy.firms.f.sum() == approx(1)
    assert economy.firms.f.min() >= -1e-15
    assert values(p, ["entry_rate", "job_destruction_exit"]) == approx([exit_rate] * 2)


@given(economies(tau=0.0, rho=1 / 3))
@or_names_its_cause
def test_without_the_tax_productivity_depends_on_the_number_of_products_alone(p):
    economy = equilibrium(p)
    productivity = economy.N ** (p.psi / (1 - p.psi))
    assert economy.w == approx((1 - p.psi) * productivity)
    assert productivity == approx(economy.Y / economy.L)
    assert np.ptp(economy.firms.x) < 1e-12


@given(economies(tau=0.0, rho=1 / 3))
@or_names_its_cause
def test_without_the_tax_iid_shocks_move_job_flows_and_no_aggregate(p):
    calm = p.changed({"epsilon": 0.0})
    assert values(calm) == approx(values(p))
    without, with_shocks = (values(each, ["job_creation"])[0] for each in (calm, p))
    assert with_shocks >= without - 1e-9
    # Shocks add jobs only if they turn a shrinking firm into a growing one. A firm that does not
    # innovate shrinks by the growth of mean quality, which may be too fast for that.
    if p.epsilon > 0.25 and equilibrium(p).firms.prices.G < 1.2:
        assert with_shocks > without


def test_persistent_shocks_move_innovation_even_without_the_tax():
    low, middle, high = equilibrium(EXT1).firms.x[0, :, 0]
    assert low < middle < high
    # The smallest tax takes the solver's other path, through the grid of employment.
    assert values(EXT1.changed({"tau": 1e-9})) == approx(values(EXT1), rel=1e-6)


@given(economies(tau=0.0, rho=1 / 3, grid="exact"))
@example(BASELINE.changed({"grid": "exact", "delta": 0.96875}))
@or_names_its_cause
def test_on_the_exact_grid_growth_obeys_the_accounting_of_b3(p):
    economy = equilibrium(p)
    x = economy.firms.x[0, 0, 0]
    assert quality_growth(p, economy.mu, x) == approx(economy.firms.prices.G, rel=1e-10)
    try:
        assert solve(p).quantity("tail_index") > 1
    except Undefined:  # only where the largest step barely passes the growth of mean quality
        assert (1 + max(p.lambda_i, p.lambda_e)) / economy.firms.prices.G < 1.1


@settings(max_examples=12)
@given(economies())
@or_names_its_cause
def test_a_labour_tax_is_a_distaste_for_work(p):
    untaxed = p.changed({"xi": p.xi / (1 - p.labor_tax), "labor_tax": 0.0})
    assert values(untaxed) == approx(values(p))


@settings(max_examples=8)
@given(economies())
@or_names_its_cause
def test_incumbents_that_cannot_improve_do_not_try(p):
    assert values(p.changed({"lambda_i": 0.0}), ["x_incumbent"]) == approx([0], abs=1e-12)


@settings(max_examples=8)
@given(economies(grid="paper"))
@or_names_its_cause
def test_the_classes_of_size_and_of_age_each_hold_every_firm(p):
    result = solve(p)
    for trait in ("size_", "age_"):
        shares = [result.quantity(name) for name in result.quantities if name.startswith(trait)]
        assert sum(shares) == approx(1)


def test_the_tax_opens_a_band_around_the_frictionless_size():
    policy = equilibrium(BASELINE.changed({"tau": 0.3})).firms.policy
    assert policy.hire_to[0] == approx([0.6526, 0.7831, 0.7831], abs=5e-5)
    assert policy.fire_to[0] == approx([1.0441, 1.1747, 1.3850], abs=5e-5)


@pytest.mark.parametrize("nu", [0.5, 2.0, 10.0])
def test_rescaling_xi_gives_every_curvature_the_same_start(nu):
    p = BASELINE.changed({"nu": nu, "rescale_xi": True})
    before = counterfactual(p, Change({"labor_tax": 0.1})).before
    assert [before.quantity(name) for name in AGGREGATES] == approx(values(BASELINE))


def test_the_equivalent_policies_give_the_growth_that_they_claim():
    comparison = counterfactual(BASELINE, Change({"tau": 0.2}))
    subsidy, tax = (
        comparison.quantity(name) / 100 for name in ("offsetting_subsidy", "growth_equivalent_tax")
    )
    offset, taxed = {"tau": 0.2, "subsidy": subsidy}, {"labor_tax": tax}
    for changes, side in ((offset, "before"), (taxed, "after")):
        growth = solve(BASELINE.changed(changes)).quantity("growth")
        assert growth == approx(comparison.quantity(f"{side}.growth"))


@given(economies(tau=0.0))
@or_names_its_cause
def test_untaxed_varieties_obey_equation_18(p):
    p = VARIETY.changed({"beta": p.beta, "psi": p.psi, "eta_rd": 1.2})
    wage, Y, L, g = values(p, ["wage", "output", "employment", "variety_growth"])
    assert (wage, Y) == approx((1 - p.psi, L))
    assert p.eta_rd * p.psi * L == approx(1 - p.beta / (1 + g))
