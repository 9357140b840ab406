"""Mukoyama's taxed firm, solved by QuantEcon's policy iteration with its choices on a grid.

Both sides keep values on the paper's 30 nodes of employment, at the same prices. Ours chooses
employment and innovation freely, so its values are the higher, by a gap that closes as QuantEcon's
menu of choices grows.
"""

import importlib.util
from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy import sparse

from benchmarks.measure import Measurement, cpu_seconds, show
from repro.contract import Array
from repro.papers.mukoyama.equilibrium import equilibrium
from repro.papers.mukoyama.firm import Prices, solve_firm
from repro.papers.mukoyama.grids import Grid, scale_free_grid
from repro.papers.mukoyama.inputs import Inputs
from repro.run import Run

COARSE, FINE = (50, 11), (200, 41)
"""How many levels of employment and of innovation are on the menu."""
LARGEST_L, LARGEST_X = 2.0, 0.2


def measure() -> Iterator[Measurement]:
    if importlib.util.find_spec("quantecon") is None:
        return
    p = Run.of("mukoyama", {"tau": 0.3}).inputs("baseline")
    grid, prices = scale_free_grid(p), equilibrium(p).firms.prices
    coarse, fine = (discrete_firm(p, grid, prices, *menu) for menu in (COARSE, FINE))
    ours = solve_firm(p, grid, prices).E.ravel()
    gaps = [np.abs(expected_values(each, grid) / ours - 1).max() for each in (coarse, fine)]
    slow = cpu_seconds(lambda: fine.solve("policy_iteration"), repeats=3)
    fast = cpu_seconds(lambda: solve_firm(p, grid, prices), repeats=51)
    yield Measurement(
        "Mukoyama firm's problem, speed against QuantEcon's policy iteration",
        slow / fast,
        "x",
        detail=(
            f"{1000 * fast:.1f} CPU ms against {1000 * slow:.0f}, not counting the time to build "
            f"its matrices. Values agree to {gaps[1]:.0e} with {FINE[0]} x {FINE[1]} choices, and "
            f"to {gaps[0]:.0e} with {COARSE[0]} x {COARSE[1]}."
        ),
    )


def expected_values(firm: Any, grid: Grid) -> Array:
    """Return QuantEcon's values at each node of employment, before the shock is seen."""
    return firm.solve("policy_iteration").v[:-1].reshape(-1, grid.l.size).mean(axis=0)


def discrete_firm(p: Inputs, grid: Grid, prices: Prices, n_l: int, n_x: int) -> Any:
    """Return B.4 as a `DiscreteDP` whose states are (alpha, l), and whose actions are (l', x).

    Values are per unit of quality, so the weights on next year's states sum to less than one. A
    last state, worth nothing, takes the rest.
    """
    from quantecon.markov import DiscreteDP

    mu, G, K = prices
    l = np.repeat(np.linspace(0, LARGEST_L, n_l + 1)[1:], n_x)
    x = np.tile(np.linspace(0, LARGEST_X, n_x), n_l)
    alpha, held = grid.alpha[:, None, None], grid.l[:, None]
    profit = alpha**p.psi * l ** (1 - p.psi) / (1 - p.psi) - l
    research = (1 - p.subsidy) * p.theta_i * x**p.gamma / K
    tax = p.tau * (np.maximum(0, held - l) + p.beta * mu * l)
    reward = (1 - p.delta) * (profit - research - tax) - p.delta * p.tau * held

    ahead = np.zeros((l.size, grid.l.size))
    for chance, step in ((1 - x, 1 / G), (x, (1 + p.lambda_i) / G)):
        shares = np.maximum(0, 1 - np.abs(l[:, None] / step - grid.l) / grid.l[1])
        ahead += (1 - p.delta) * (1 - mu) * step * chance[:, None] * shares
    by_action = np.column_stack([*[ahead / alpha.size] * alpha.size, 1 - ahead.sum(axis=1)])

    n = alpha.size * grid.l.size
    gone = sparse.csr_matrix(np.eye(n + 1)[-1])
    moves = sparse.vstack([*[sparse.csr_matrix(by_action)] * n, gone], format="csr")
    states = np.append(np.repeat(np.arange(n), l.size), n)
    actions = np.append(np.tile(np.arange(l.size), n), 0)
    return DiscreteDP(np.append(reward, 0), moves, p.beta, states, actions)


if __name__ == "__main__":
    show(measure())
