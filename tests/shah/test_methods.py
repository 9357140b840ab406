"""The solver against brute force, and against plain iteration."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.interpolate import RegularGridInterpolator

from benchmarks.baselines.shah import PLAIN
from repro.papers.shah.equilibrium import equilibrium, solve_equilibrium
from repro.papers.shah.grids import at_position
from repro.papers.shah.industry import Iterations, solve_industry
from tests.shah.economies import economy

POLICIES = {"theta_r": 0.02, "tau_r_extra": 0.45, "target_spending_cap": 0.002}


def cost_of_rd(p, eps_r, units):
    spending = units / eps_r
    covered = np.minimum(spending, p.target_spending_cap or np.inf)
    return (1 - p.tau_r) * spending - p.tau_r_extra * covered


def objective(tech, grids, J, state):
    """Return the right side of (5) and (6) at one state, for any K' and R', and the most K'."""
    p, shocks, q, (i, o, k, r) = tech.p, tech.shocks, tech.q, state
    given_r = np.einsum("s,ioks->oik", shocks.P_r[r], J)
    ahead = [RegularGridInterpolator((grids.m, grids.R), each) for each in given_r]
    credit = q * p.theta_r * (1 - p.delta_r)  # J is held by cash plus the credit on old R&D
    cash = grids.m[i] - credit * grids.R[k]

    def own_funds(R):
        return cash - p.xi - cost_of_rd(p, shocks.eps_r[r], R - grids.R0[k])

    def most_capital(R):
        return (own_funds(R) + q * p.theta_r * R) / (1 - q * p.theta)

    def value(K, R):
        B, total = (K - own_funds(R)) / q, -cash
        for chance, eps_o, later in zip(shocks.P_o[o], shocks.eps_o, ahead, strict=True):
            z = np.exp(tech.f(R) + eps_o)
            labor = (p.gamma * z * K**p.alpha / tech.w) ** (1 / (1 - p.gamma))
            m = z * K**p.alpha * labor**p.gamma - tech.w * labor + (1 - p.delta_k) * K - B
            total += q * chance * (m + later(((m + credit * R).clip(*grids.m[[0, -1]]), R)))
        return np.where(p.theta * K + p.theta_r * R + 1e-9 >= B, total, -np.inf)

    return value, most_capital


@pytest.mark.parametrize(
    ("changes", "q"), [({}, 0.96), ({"tau_r": 0.5, "theta": 0.5}, 0.96), (POLICIES, 0.958)]
)
def test_brute_force_finds_no_better_choice(changes, q):
    prices = equilibrium(economy(**changes)).industry.tech
    tech = replace(prices, p=replace(prices.p, n_worth=200), q=q, q_next=q)
    industry, firms = solve_industry(tech, 1e-7, None, PLAIN._replace(distribution=Iterations()[1]))
    grids, choices, alive = industry.grids, firms.choices, 1 - tech.p.pi_d
    mass = industry.masses.cash.clip(0) * (choices["survival"] == alive)
    drawn = np.random.default_rng(0).choice(mass.size, 60, p=mass.ravel() / mass.sum())
    gains, errors = [], []
    for state in zip(*np.unravel_index(drawn, mass.shape), strict=True):
        _, o, k, _ = state
        value, most_capital = objective(tech, grids, firms.J["level"], state)
        R = np.linspace(grids.R0[k], grids.R[-1], 150)[:, None]
        K = np.linspace(0, 1, 150) * most_capital(R).clip(0)
        best = value(*np.broadcast_arrays(K, R)).max()

        R = at_position(grids.R, choices[state]["R_at"])
        chosen = value(np.minimum(tech.K_star(R)[o], most_capital(R)), R)
        gains.append(best - chosen)
        errors.append(chosen - firms.J["level"][state] / alive)
    # Values are of order 1, and brute force can exploit the kinks of linear interpolation.
    assert max(gains) < 1e-4
    assert np.abs(errors).max() < 1e-3


@pytest.mark.parametrize("changes", [{"tau_r": 0.3, "theta_r": 0.02}])
def test_plain_iteration_over_every_state_reaches_the_same_equilibrium(changes):
    p = economy(**changes)
    ours, plain = equilibrium(p).industry, solve_equilibrium(p, PLAIN).industry
    assert plain.tech.w == approx(ours.tech.w, rel=1e-5)
    assert plain.sums.producers == approx(ours.sums.producers, rel=1e-4)
