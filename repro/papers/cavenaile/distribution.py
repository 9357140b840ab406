"""The distribution of industries over the states (B.1.3)."""

import numpy as np

from repro.contract import Array
from repro.numerics.jit import kernel
from repro.numerics.markov import stationary_law
from repro.papers.cavenaile.grids import Index, Records, States


def stationary_distribution(states: States, i: Array, fringe_rate: Array) -> Array:
    """Return the distribution that the innovation rates `i` leave unchanged: (26), (27)."""
    return unfold(states, stationary_law(*folded_moves(states, i, fringe_rate)))


def folded_moves(states: States, i: Array, fringe_rate: Array) -> tuple[Index, Array]:
    """Return where the three moves lead and their rates, taking a state and its mirror as one.

    This halves the chain. It also joins the two corners in which one leader is far ahead, between
    which so little mass may flow that the full chain is singular to rounding.
    """
    targets = np.array([states.up, states.down, states.fringe])
    rates = np.array([i, i[states.mirror], fringe_rate])
    return states.pair[targets.take(states.half, axis=1)], rates.take(states.half, axis=1)


def unfold(states: States, mass: Array) -> Array:
    """Share the mass of each pair between a state and its mirror."""
    return mass[states.pair] * np.where(states.a == states.b, 1.0, 0.5)


@kernel
def net_flows(states: Records, i: Array, phi: Array) -> Array:
    """Return the rate at which the mass of each state changes. `states` are those of a `Game`."""
    net = np.empty(phi.size)
    for s in range(phi.size):
        net[s] = -(i[s] + i[states[s].mirror] + states[s].fringe_rate) * phi[s]
    for s in range(phi.size):
        state = states[s]
        net[state.up] += i[s] * phi[s]
        net[state.down] += i[state.mirror] * phi[s]
        net[state.fringe] += state.fringe_rate * phi[s]
    return net
