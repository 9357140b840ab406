"""The Home leader's value, and the R&D of leaders and entrants (B.1.2). Values are over GDP."""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.jit import kernel
from repro.papers.cavenaile.grids import States
from repro.papers.cavenaile.inputs import Inputs
from repro.papers.cavenaile.prices import Market

_TOLERANCE = 1e-14  # relative; a calibration takes differences of the result
_PATIENCE = 200  # undamped sweeps between two checks for progress
_MAX_ROUNDS = 100
_LEAP_EVERY = 16


class Game(NamedTuple):
    """What firms take as given when they choose R&D. Arrays run over the states."""

    rho: float
    chi_i: float
    psi_i: float
    chi_e: float
    psi_e: float
    profit: Array
    catch_up: Array
    """The rate of free steps: xi where the Home leader is behind the Foreign one."""
    fringe_rate: Array
    """zeta where the fringe is behind both leaders."""


class Policy(NamedTuple):
    z: Array
    """The Home leader's innovation rate."""
    x: Array
    """The rate at which a Home entrant innovates and replaces it."""
    i: Array
    """The rate of all Home steps, catching up included."""
    leader_cost: Array
    entrant_cost: Array


def innovation_game(p: Inputs, states: States, market: Market) -> Game:
    """Return the game in which the prize is the profit from both markets."""
    # Section C has exporters pay kappa, but its tables are matched only if kappa decides who
    # exports and is then left out of the value: kappa_in_value = 0.
    exporting = market.foreign.profit - p.kappa_in_value * p.kappa * market.imports
    return Game(
        rho=float(p.rho),
        chi_i=float(p.chi_i),
        psi_i=float(p.psi_i),
        chi_e=float(p.chi_e),
        psi_e=float(p.psi_e),
        profit=market.home.profit + exporting[states.mirror],
        catch_up=np.where(states.a < states.b, p.xi, 0.0),
        fringe_rate=np.where((states.a > 0) & (states.b > 0), p.zeta, 0.0),
    )


def solve_values(game: Game, states: States) -> tuple[Array, Policy]:
    """Return the values on a balanced growth path, and the R&D that they call for."""
    policy = empty_policy(states)
    for weight in (1.0, 0.5, 0.15):  # steep R&D responses can make the undamped sweeps cycle
        v = game.profit / (game.rho + 0.1)
        if _iterate(game, states, v, policy, weight):
            break
    choose_rd(game, states, v, policy)
    return v, policy


def empty_policy(states: States) -> Policy:
    return Policy(*np.empty((len(Policy._fields), states.a.size)))


@kernel
def research(prize: float, chi: float, psi: float) -> tuple[float, float]:
    """Return the rate that maximises rate * prize - chi rate^psi, and its cost: (24), (25)."""
    prize = max(prize, 0.0)
    rate = prize * (1 / (psi * chi))
    if psi != 2:
        rate **= 1 / (psi - 1)
    return rate, rate * prize * (1 / psi)


@kernel
def choose_rd(game: Game, states: States, v: Array, policy: Policy) -> None:
    """Fill `policy` with the best choices given the values."""
    for s in range(v.size):
        ahead = v[states.up[s]]
        z, policy.leader_cost[s] = research(ahead - v[s], game.chi_i, game.psi_i)
        x, policy.entrant_cost[s] = research(ahead, game.chi_e, game.psi_e)
        policy.z[s], policy.x[s], policy.i[s] = z, x, z + x + game.catch_up[s]


@kernel
def excess_return(game: Game, states: States, v: Array, policy: Policy, s: int) -> float:
    """Return what a leader earns in state s beyond rho v: the error in the paper's (23)."""
    return (
        game.profit[s]
        - policy.leader_cost[s]
        - (game.rho + policy.x[s]) * v[s]
        + (policy.z[s] + game.catch_up[s]) * (v[states.up[s]] - v[s])
        + policy.i[states.mirror[s]] * (v[states.down[s]] - v[s])
        + game.fringe_rate[s] * (v[states.fringe[s]] - v[s])
    )


@kernel
def excess_returns(game: Game, states: States, v: Array, policy: Policy) -> Array:
    """Return the excess return in every state."""
    excess = np.empty(v.size)
    for s in range(v.size):
        excess[s] = excess_return(game, states, v, policy, s)
    return excess


@kernel
def _sweep(game: Game, states: States, v: Array, policy: Policy, weight: float) -> float:
    """Improve `v` in place, and return its relative change.

    The paper moves all values at once, by a small step. Here each state's equation is solved for
    its own value, in an order in which the frequent moves lead to values that are already new.
    """
    choose_rd(game, states, v, policy)
    change = size = 0.0
    for s in states.outward:
        leaving = game.rho + policy.i[s] + policy.i[states.mirror[s]] + game.fringe_rate[s]
        step = excess_return(game, states, v, policy, s) * (1 / leaving)
        v[s] += weight * step
        change += abs(step)
        size += abs(v[s])
    return change / size


@kernel
def _iterate(game: Game, states: States, v: Array, policy: Policy, weight: float) -> bool:
    """Sweep until the values settle or stall, and return whether they settled.

    Changes soon shrink by a steady ratio. Now and then, undamped sweeps leap to where that leads.
    """
    earlier = change = np.inf
    for _ in range(_MAX_ROUNDS):
        for sweep in range(1, int(_PATIENCE / weight**2) + 1):
            start, last_change = v.copy(), change
            change = _sweep(game, states, v, policy, weight)
            if not change > _TOLERANCE:
                return change <= _TOLERANCE
            if weight == 1 and sweep % _LEAP_EVERY == 0 and change < 0.97 * last_change:
                for s in range(v.size):
                    v[s] += (v[s] - start[s]) * change / (last_change - change)
        if change > 0.9 * earlier:
            break
        earlier = change
    return False
