"""The solvers against the paper's own algorithms, which are written apart from them."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from numpy.testing import assert_allclose

from benchmarks.baselines import cavenaile as paper
from repro.papers.cavenaile.equilibrium import solve_equilibrium
from repro.papers.cavenaile.transition import transition, welfare
from tests.cavenaile.economies import BASELINE, NAMES, SHIPPED, economies


def assert_same_growth_path(p, **options):
    ours, theirs = solve_equilibrium(p), paper.balanced_growth_path(p, **options)
    assert_allclose(ours.game.states.profit, theirs.profit, atol=1e-11)
    assert_allclose(ours.market.labor, theirs.labor, atol=1e-11)
    assert_allclose(ours.v, theirs.v, atol=1e-8)  # where the damped iteration stops
    assert_allclose(ours.phi, theirs.phi, atol=1e-8)


@pytest.mark.parametrize("name", NAMES)
def test_each_shipped_growth_path_is_the_damped_iterations(name):
    assert_same_growth_path(SHIPPED[name], compiled=True)


@settings(max_examples=10)
@given(economies(n_max=6))
def test_so_is_a_random_one(p):
    assert_same_growth_path(p)


@pytest.mark.parametrize(
    ("name", "inputs", "change"),
    [
        ("baseline", {}, {"tau": 1.1}),
        ("fixed_cost", {"kappa_in_value": 1, "tau": 1.35}, {"tau": 1.2}),
        ("eta_7", {"psi_i": 2.5, "psi_e": 1.8}, {"chi_i": 1.0, "xi": 0.3}),
    ],
)
def test_the_transition_is_the_one_on_the_papers_grid(name, inputs, change):
    before = SHIPPED[name].changed({"n_max": 8, "horizon": 200.0, **inputs})
    after = before.changed(change)
    ends = map(paper.balanced_growth_path, (before, after))
    ours, theirs = transition(before, after), paper.transition(before, after, *ends)
    # The paper's steps of 0.01 years are of first order, and account for most of the gap.
    for path in ("aggregate_markup", "rd_share", "consumption"):
        expected = np.interp(ours["year"], theirs["year"], theirs[path])
        assert_allclose(ours[path], expected, rtol=1e-4, atol=3e-3)
    assert welfare(before, after) == pytest.approx(theirs["welfare"], abs=2e-3)


def test_a_shorter_step_moves_no_digit_that_is_shown():
    before = replace(BASELINE, tau=1.45)
    finer = replace(BASELINE, dt=BASELINE.dt / 2)
    assert welfare(before, BASELINE) == pytest.approx(welfare(before, finer), abs=5e-6)
