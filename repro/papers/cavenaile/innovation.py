"""The Home leader's value, and the R&D of leaders and entrants (B.1.2). Values are over GDP."""

from typing import Any, NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.jit import allow_in_kernels, kernel
from repro.papers.cavenaile.grids import Index, Records, States
from repro.papers.cavenaile.inputs import Inputs
from repro.papers.cavenaile.prices import Market

_STATE = np.dtype(
    [
        *((move, np.uint32) for move in ("up", "down", "fringe", "mirror")),  # as in `States`
        ("profit", float),  # the Home leader's, from both markets
        ("catch_up", float),  # its rate of free steps: xi where it is behind the Foreign leader
        ("fringe_rate", float),  # zeta where the fringe is behind both leaders
    ]
)
_POLICY = np.dtype(
    [
        ("z", float),  # the Home leader's innovation rate
        ("x", float),  # the rate at which a Home entrant innovates and replaces it
        ("i", float),  # the rate of all Home steps, catching up included
        ("leader_cost", float),
        ("entrant_cost", float),
    ]
)

_TOLERANCE = 1e-14  # relative; a calibration takes differences of the result
_PATIENCE = 200  # undamped sweeps between two checks for progress
_MAX_ROUNDS = 100
_LEAP_EVERY = 16


class Game(NamedTuple):
    """What firms take as given when they choose R&D."""

    rho: float
    chi_i: float
    psi_i: float
    chi_e: float
    psi_e: float
    states: Records


def innovation_game(p: Inputs, states: States, market: Market) -> Game:
    """Return the game in which the prize is the profit from both markets."""
    # Section C has exporters pay kappa, but its tables are matched only if kappa decides who
    # exports and is then left out of the value: kappa_in_value = 0.
    exporting = market.foreign.profit - p.kappa_in_value * p.kappa * market.imports
    given = Records.empty(states.a.size, _STATE)
    for move in ("up", "down", "fringe", "mirror"):
        given[move] = getattr(states, move)
    given["profit"] = market.home.profit + exporting[states.mirror]
    given["catch_up"] = p.xi * (states.a < states.b)
    given["fringe_rate"] = p.zeta * (np.minimum(states.a, states.b) > 0)
    numbers = map(float, (p.rho, p.chi_i, p.psi_i, p.chi_e, p.psi_e))
    return Game._make((*numbers, given))


def solve_values(game: Game, states: States) -> tuple[Array, Records]:
    """Return the values on a balanced growth path, and the R&D that they call for."""
    policy, last_step = empty_policy(states), np.empty(states.a.size)
    first = game.states.profit / (game.rho + 0.1)
    for weight in (1.0, 0.5, 0.15):  # steep R&D responses can make the undamped sweeps cycle
        v, sweeps, earlier = first.copy(), int(_PATIENCE / weight**2), np.inf
        for _ in range(_MAX_ROUNDS):
            change = _sweep(game, states.outward, v, policy, last_step, weight, sweeps)
            if change <= _TOLERANCE:
                return v, policy
            if not change < 0.9 * earlier:
                break
            earlier = change
    return v, policy


def empty_policy(states: States) -> Records:
    return Records.empty(states.a.size, _POLICY)


def research(prize: Any, chi: float, psi: float) -> tuple[Any, Any]:
    """Return the rate that maximises rate * prize - chi rate^psi, and its cost: (24), (25)."""
    prize = prize * (prize > 0)
    rate = prize * (1 / (psi * chi))
    if psi != 2:
        rate **= 1 / (psi - 1)
    return rate, rate * prize * (1 / psi)


def choose_rd(game: Game, v: Array, policy: Records) -> None:
    """Fill `policy` with the best choices given the values."""
    for s in range(v.size):
        state, choice = game.states[s], policy[s]
        choice.z, choice.leader_cost = research(v[state.up] - v[s], game.chi_i, game.psi_i)
        choice.x, choice.entrant_cost = research(v[state.up], game.chi_e, game.psi_e)
        choice.i = choice.z + choice.x + state.catch_up


def excess_return(game: Game, v: Array, policy: Records, s: Any) -> Any:
    """Return what a leader earns beyond rho v, the error in (23), in state s or in a slice."""
    state, choice = game.states[s], policy[s]
    return (
        state.profit
        - choice.leader_cost
        - (game.rho + choice.x) * v[s]
        + (choice.z + state.catch_up) * (v[state.up] - v[s])
        + policy.i[state.mirror] * (v[state.down] - v[s])
        + state.fringe_rate * (v[state.fringe] - v[s])
    )


allow_in_kernels(research, choose_rd, excess_return)


@kernel
def _sweep(
    game: Game, order: Index, v: Array, policy: Records, step: Array, weight: float, sweeps: int
) -> float:
    """Improve `v` and `policy` in place, and return the relative change of the last sweep.

    The paper moves all values at once, by a small step. Here each state's equation is solved for
    its own value, in an order in which the frequent moves lead to values that are already new.
    Changes soon shrink by a steady ratio. Now and then, undamped sweeps leap to where that leads.
    """
    change = np.inf
    for sweep in range(1, sweeps + 1):
        choose_rd(game, v, policy)
        if not change > _TOLERANCE:
            break
        last_change, moved, size = change, 0.0, 0.0
        for s in order:
            state = game.states[s]
            leaving = game.rho + policy[s].i + policy[state.mirror].i + state.fringe_rate
            step[s] = excess_return(game, v, policy, s) * (1 / leaving)
            v[s] += weight * step[s]
            moved += abs(step[s])
            size += abs(v[s])
        change = moved / size
        if weight == 1 and sweep % _LEAP_EVERY == 0 and _TOLERANCE < change < 0.97 * last_change:
            for s in order:
                v[s] += step[s] * change / (last_change - change)
    return change
