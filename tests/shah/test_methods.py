"""The solver against brute force, and against plain iteration."""

import numpy as np
import pytest
from pytest import approx
from scipy.interpolate import RegularGridInterpolator

from benchmarks.baselines.shah import PLAIN
from repro.papers.shah.bellman import LEVEL
from repro.papers.shah.equilibrium import equilibrium, solve_equilibrium
from repro.papers.shah.grids import at_position
from repro.papers.shah.industry import Iterations, solve_industry
from tests.shah.economies import economy


def objective(tech, grids, J, state):
    """Return the right side of (5) and (6) at one state, as a function of any K' and R'."""
    p, shocks, (i, o, r, k) = tech.p, tech.shocks, state
    given_r = np.einsum("s,iosk->oik", shocks.P_r[r], J)
    ahead = [RegularGridInterpolator((grids.m, grids.R), each) for each in given_r]

    def value(K, R):
        n = grids.m[i] - p.xi - tech.c_r[r] * (R - grids.R0[k])
        B = (K - n) / p.beta
        total = -grids.m[i]
        for chance, eps_o, later in zip(shocks.P_o[o], shocks.eps_o, ahead, strict=True):
            z = np.exp(tech.f(R) + eps_o)
            labor = (p.gamma * z * K**p.alpha / tech.w) ** (1 / (1 - p.gamma))
            m = z * K**p.alpha * labor**p.gamma - tech.w * labor + (1 - p.delta_k) * K - B
            total += p.beta * chance * (m + later((m.clip(grids.m[0], grids.m[-1]), R)))
        return np.where((n >= 0) & (p.theta * K + 1e-12 >= B), total, -np.inf)

    return value


@pytest.mark.parametrize("changes", [{}, {"tau_r": 0.5, "theta": 0.5, "nu3": -0.02}])
def test_brute_force_finds_no_better_choice(changes):
    tech = equilibrium(economy(n_worth=200, **changes)).industry.tech
    industry, firm = solve_industry(tech, 1e-7, None, Iterations())
    grids, mass = industry.problem.grids, industry.masses.cash.clip(0) * (firm.stay == 1)
    drawn = np.random.default_rng(0).choice(mass.size, 60, p=mass.ravel() / mass.sum())
    gains, errors = [], []
    for state in zip(*np.unravel_index(drawn, mass.shape), strict=True):
        i, o, r, k = state
        value = objective(tech, grids, firm.J[..., LEVEL], state)
        R = np.linspace(grids.R0[k], grids.R[-1], 150)[:, None]
        n = np.maximum(grids.n[i] - tech.c_r[r] * (R - grids.R0[k]), 0)
        best = value(*np.broadcast_arrays(np.linspace(0, 1, 150) * n / tech.down_payment, R)).max()

        R, n = firm.R[state], at_position(grids.n, firm.n_at[state])
        chosen = value(np.minimum(tech.K_star(R)[o], n / tech.down_payment), R)
        gains.append(best - chosen)
        errors.append(chosen - firm.J[(*state, LEVEL)] / (1 - tech.p.pi_d))
    # Values are of order 1, and brute force can exploit the kinks of linear interpolation.
    assert max(gains) < 1e-4
    assert np.abs(errors).max() < 1e-3


def test_plain_iteration_reaches_the_same_equilibrium():
    p = economy(tau_r=0.3)
    ours, plain = equilibrium(p).industry, solve_equilibrium(p, PLAIN).industry
    assert plain.tech.w == approx(ours.tech.w, rel=1e-5)
    assert plain.sums.producers == approx(ours.sums.producers, rel=1e-4)
