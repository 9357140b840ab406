"""The algorithms of Cavenaile's appendix B, written apart from the package's own solvers.

The balanced growth path is in vectorised numpy, and its iteration on values can also be compiled.
The transition is compiled, as 100,000 steps each way would otherwise time the interpreter. Only the
list of states is shared with the package.
"""

import math
from typing import NamedTuple

import numba
import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from repro.papers.cavenaile.grids import states_up_to


class GrowthPath(NamedTuple):
    profit: np.ndarray
    labor: np.ndarray
    log_output: np.ndarray
    export_cost: np.ndarray
    v: np.ndarray
    i: np.ndarray
    rd_cost: np.ndarray
    phi: np.ndarray
    steps: int


def balanced_growth_path(p, weight=0.5, idle_fringe_moves=True, compiled=False):
    """Solve B.1. The Bellman equation of B.3 has a fringe move in every state, even an idle one."""
    s = states_up_to(p.n_max)
    home, foreign = _shares(p, s, np.ones(s.a.size, bool))
    exports = foreign / (p.eta - (p.eta - 1) * foreign) >= p.kappa
    if not exports.all():
        home, foreign = _shares(p, s, exports)
    mu_home, mu_foreign = _markup(p, home), _markup(p, foreign)
    export_cost = p.kappa_in_value * p.kappa * exports
    profit = home * (1 - 1 / mu_home) + (foreign * (1 - 1 / mu_foreign) - export_cost)[s.mirror]
    zeta = p.zeta * (idle_fringe_moves | (s.fringe != np.arange(s.a.size)))
    v, i, rd_cost, steps = (_compiled_values if compiled else _values)(p, s, profit, zeta, weight)
    return GrowthPath(
        profit=profit,
        labor=home / mu_home + foreign / mu_foreign + 1 - home - foreign,
        log_output=np.log(p.omega_h / home) / (p.eta - 1) - np.log(mu_home),
        export_cost=export_cost,
        v=v,
        i=i,
        rd_cost=rd_cost,
        phi=_distribution(p, s, i),
        steps=steps,
    )


def _markup(p, share):
    return (p.eta / (p.eta - 1) - share) / (1 - share)


def _shares(p, s, exports):
    """Solve B.1 to B.4 for the log markups, by Newton's method in all states at once."""
    elasticity, quality = p.eta - 1, p.omega_h / (1 - 2 * p.omega_h)
    k = quality * np.array([(1 + p.lambda_) ** s.a, (1 + p.lambda_) ** s.b / p.tau]) ** elasticity
    k[1] *= exports
    log_mu = np.full(k.shape, math.log(p.eta / elasticity))
    for _ in range(500):
        w = k * np.exp(-elasticity * log_mu)
        total = 1 + w.sum(axis=0)
        share, rest = w / total, (1 + w[::-1]) / total
        gap = log_mu - np.log1p(1 / (elasticity * rest))
        if np.abs(gap).max() < 1e-13:
            return share
        slope = elasticity * share / (rest * (1 + elasticity * rest))
        own, cross = 1 + slope * rest, slope * share[::-1]
        log_mu -= (own[::-1] * gap + cross * gap[::-1]) / (own.prod(axis=0) - cross.prod(axis=0))
    raise RuntimeError("The prices did not converge.")


def _values(p, s, profit, zeta, weight):
    """Iterate as in B.1.2."""
    up, down, fringe, mirror = (each.astype(np.intp) for each in (s.up, s.down, s.fringe, s.mirror))
    catch_up = p.xi * (s.a < s.b)
    v = profit / (p.rho + 0.1)
    for step in range(1, 10**6):
        ahead = v[up]
        z = (np.maximum(ahead - v, 0) / (p.psi_i * p.chi_i)) ** (1 / (p.psi_i - 1))
        x = (ahead / (p.psi_e * p.chi_e)) ** (1 / (p.psi_e - 1))
        own, cost = z + catch_up, p.chi_i * z**p.psi_i
        i = own + x
        rival = i[mirror]
        gains = profit - cost + own * ahead + rival * v[down] + zeta * v[fringe]
        change = gains / (p.rho + i + rival + zeta) - v
        if np.abs(change).max() < 1e-13:
            return v, i, cost + p.chi_e * x**p.psi_e, step
        v = v + weight * change
    raise RuntimeError("The values did not converge.")


def _compiled_values(p, s, profit, zeta, weight):
    """Do the same in a compiled loop."""
    v, policy = profit / (p.rho + 0.1), np.empty((4, profit.size))
    costs = tuple(map(float, (p.chi_i, p.psi_i, p.chi_e, p.psi_e)))
    moves, catch_up = (s.up, s.down, s.fringe, s.mirror), p.xi * (s.a < s.b)
    steps = _iterate(v, policy, weight, p.rho, zeta, profit, catch_up, costs, moves)
    return v, policy[1], policy[2] + policy[3], steps


@numba.njit(error_model="numpy")
def _iterate(v, policy, weight, rho, zeta, profit, catch_up, costs, moves):
    up, down, fringe, mirror = moves
    x, i, cost, change = policy[0], policy[1], policy[2], np.empty(v.size)
    for step in range(1, 10**6):
        _research(v, up, catch_up, costs, policy)
        largest = 0.0
        for s in range(v.size):
            rival = i[mirror[s]]
            gains = profit[s] - cost[s] + (i[s] - x[s]) * v[up[s]] + rival * v[down[s]]
            change[s] = (gains + zeta[s] * v[fringe[s]]) / (rho + i[s] + rival + zeta[s]) - v[s]
            largest = max(largest, abs(change[s]))
        if largest < 1e-13:
            return step
        for s in range(v.size):
            v[s] += weight * change[s]
    raise RuntimeError("The values did not converge.")


def _distribution(p, s, i):
    """Solve the linear system of B.1.3."""
    size = i.size
    rates = np.concatenate([i, i[s.mirror], np.full(size, p.zeta)])
    places = np.concatenate([s.up, s.down, s.fringe]), np.tile(np.arange(size), 3)
    flows = sparse.csc_array((rates, places), shape=(size, size))
    flows -= sparse.diags_array(flows.sum(axis=0))
    phi = np.append(1.0, spsolve(flows[1:, 1:], -flows[1:, [0]].toarray().ravel()))
    return phi / phi.sum()


def transition(before, after, old, new, dt=0.01):
    """Return the aggregate markup and consumption on B.3's grid, and welfare, all in percent.

    It has two advantages over B.3: it iterates on the consumption share alone, and undamped.
    """
    p, s = after, states_up_to(after.n_max)
    t = np.arange(round(p.horizon / dt) + 1) * dt
    moves = (s.up, s.down, s.fringe, s.mirror)
    costs = tuple(map(float, (p.chi_i, p.psi_i, p.chi_e, p.psi_e)))
    catch_up = p.xi * (s.a < s.b)
    statics = np.column_stack([new.export_cost, new.labor, new.log_output])
    values, c = np.empty((t.size, s.a.size)), np.ones(t.size)
    values[-1] = new.v
    for _ in range(100):
        _backward(values, c, dt, p.rho, p.zeta, new.profit, catch_up, costs, moves)
        means = _forward(values, old.phi.copy(), dt, p.zeta, statics, catch_up, costs, moves)
        innovation, rd_share, export_cost, labor, log_output = means.T
        previous, c = c, 1 - rd_share - export_cost
        if np.abs(c - previous).max() < 1e-9:
            break
    else:
        raise RuntimeError("The transition did not converge.")

    old_growth = before.log_step * old.phi @ old.i
    old_share = 1 - old.phi @ (old.rd_cost + old.export_cost)
    old_level = old.phi @ old.log_output + math.log(old_share / (old.phi @ old.labor))
    theta = dt * np.append(0, np.cumsum(p.log_step * innovation - old_growth)[:-1])
    gain = theta + log_output + np.log(c / labor) - old_level
    discounted = np.exp(-p.rho * t) * gain
    tail = math.exp(-p.rho * t[-1]) * (
        gain[-1] + (p.log_step * new.phi @ new.i - old_growth) / p.rho
    )
    return {
        "year": t,
        "aggregate_markup": 100 * (1 / labor - 1),
        "rd_share": 100 * rd_share,
        "consumption": 100 * np.expm1(gain),
        "welfare": 100
        * math.expm1(p.rho * dt * (discounted[1:] + discounted[:-1]).sum() / 2 + tail),
    }


@numba.njit(error_model="numpy")
def _research(v, up, catch_up, costs, policy):
    chi_i, psi_i, chi_e, psi_e = costs
    for s in range(v.size):
        ahead = v[up[s]]
        gain = max(ahead - v[s], 0.0)
        z, x = gain * (1 / (psi_i * chi_i)), ahead * (1 / (psi_e * chi_e))
        if psi_i != 2 or psi_e != 2:
            z, x = z ** (1 / (psi_i - 1)), x ** (1 / (psi_e - 1))
        policy[0, s], policy[1, s] = x, z + x + catch_up[s]
        policy[2, s], policy[3, s] = z * gain * (1 / psi_i), x * ahead * (1 / psi_e)


@numba.njit(error_model="numpy")
def _backward(values, c, dt, rho, zeta, profit, catch_up, costs, moves):
    up, down, fringe, mirror = moves
    policy = np.empty((4, profit.size))
    x, i, cost = policy[0], policy[1], policy[2]
    for k in range(c.size - 2, -1, -1):
        v, revaluation = values[k + 1], c[k] / c[k + 1]
        _research(v, up, catch_up, costs, policy)
        for s in range(v.size):
            flow = profit[s] - cost[s] - (rho + x[s]) * v[s] + (i[s] - x[s]) * (v[up[s]] - v[s])
            flow += i[mirror[s]] * (v[down[s]] - v[s]) + zeta * (v[fringe[s]] - v[s])
            values[k, s] = revaluation * (v[s] + dt * flow)


@numba.njit(error_model="numpy")
def _forward(values, phi, dt, zeta, statics, catch_up, costs, moves):
    up, down, fringe, mirror = moves
    policy, means = np.empty((4, phi.size)), np.empty((len(values), 5))
    i, following = policy[1], np.empty(phi.size)
    for k in range(len(values)):
        _research(values[k], up, catch_up, costs, policy)
        means[k, 0], means[k, 1] = phi @ i, phi @ policy[2] + phi @ policy[3]
        means[k, 2:] = phi @ statics
        for s in range(phi.size):
            following[s] = phi[s] * (1 - dt * (i[s] + i[mirror[s]] + zeta))
        for s in range(phi.size):
            following[up[s]] += dt * i[s] * phi[s]
            following[down[s]] += dt * i[mirror[s]] * phi[s]
            following[fringe[s]] += dt * zeta * phi[s]
        phi, following = following, phi
    return means
