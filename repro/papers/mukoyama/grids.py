"""The states of a firm: its quality q, its last shock, and its employment l (Appendix D, step 1).

Arrays over states have the shape (quality, shock, employment). A dimension on which nothing
depends has one node: the shock when it is iid, employment without a firing tax, and quality
where only quality-weighted sums are needed.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.chains import Indices
from repro.numerics.guards import require_memory
from repro.numerics.jit import kernel
from repro.papers.mukoyama.inputs import Inputs

_N_SHOCKS = 3
_FINE_Q_MIN = 1e-7
_BYTES_PER_STATE = 4000  # about 30 moves from each state, held in a few copies


class Step(NamedTuple):
    """Where each quality node goes when it is multiplied by one factor: to two nodes, in shares."""

    node: Indices
    firms: Array
    """The share of the firms that each of the two nodes receives."""
    quality: Array
    """The quality that each of the two receives, per unit of quality before the step."""
    value: Array
    """The same as if the ends of the grid lost nothing, which is how firms value the step."""


@dataclass(frozen=True)
class Grid:
    q: Array
    l: Array
    alpha: Array
    P: Array
    """P[s, a] is the probability of alpha[a] after the last shock s."""
    h: Array
    """The mass of inactive product lines at each node."""
    lossless: bool
    """False on the paper's grid, where quality that moves past the last node is destroyed."""

    @property
    def shape(self) -> tuple[int, int, int]:
        return self.q.size, len(self.P), self.l.size

    def step(self, factor: float) -> Step:
        """Multiply quality by a factor, clamp it to the grid, and split it linearly in levels."""
        return _step(self.q, factor, self.lossless)


def paper_grid(p: Inputs) -> Grid:
    """Return the grid of Appendix D, which says that it starts at 0; its logs need q_min."""
    return _grid(p, "n_l", (p.q_min, p.q_max, p.n_q), "n_q", lossless=False)


def fine_grid(p: Inputs, q_max: float, n_q: int) -> Grid:
    """Return a grid that loses no quality at its ends. Employment keeps the paper's nodes."""
    return _grid(p, "n_l", (_FINE_Q_MIN, q_max, n_q), "n_q_exact", lossless=True)


def scale_free_grid(p: Inputs, l_input: str = "n_l") -> Grid:
    """Return a grid without quality: one node, at the mean quality of inactive lines."""
    return _grid(p, l_input, (p.h_max / 2, p.h_max / 2, 1), "", lossless=True)


def _grid(
    p: Inputs, l_input: str, q_nodes: tuple[float, float, int], q_input: str, lossless: bool
) -> Grid:
    n_l = p.value_of(l_input) if p.tau > 0 else 1
    P = _shock_transitions(p.rho)
    sizes = [each for each, n in ((q_input, q_nodes[2]), (l_input, n_l)) if n > 1]
    name = " and ".join(f"{each} = {p.value_of(each)}" for each in sizes)
    require_memory(_BYTES_PER_STATE * q_nodes[2] * len(P) * n_l, name)
    q = np.geomspace(*q_nodes)
    alpha = np.array([1 - p.epsilon, 1, 1 + p.epsilon])
    return Grid(q, np.linspace(0, p.l_max, n_l), alpha, P, _uniform(q, p.h_max), lossless)


@kernel
def _step(q: Array, factor: float, lossless: bool) -> Step:
    node, firms = np.empty((q.size, 2), np.int64), np.empty((q.size, 2))
    quality, value = np.empty((q.size, 2)), np.empty((q.size, 2))
    lower = 0
    for i in range(q.size):
        moved = min(max(factor * q[i], q[0]), q[-1])
        while lower + 1 < q.size and q[lower + 1] <= moved:
            lower += 1
        upper = min(lower + 1, q.size - 1)
        share = (moved - q[lower]) / (q[upper] - q[lower]) if upper > lower else 0.0
        node[i, 0], node[i, 1], firms[i, 0], firms[i, 1] = lower, upper, 1 - share, share
        for k in range(2):
            landed = firms[i, k] * q[node[i, k]]
            value[i, k] = factor * landed / moved
            quality[i, k] = value[i, k] if lossless else landed / q[i]
    return Step(node, firms, quality, value)


def _shock_transitions(rho: float) -> Array:
    """Stay with probability rho, and otherwise move to either other value."""
    if abs(rho - 1 / _N_SHOCKS) < 1e-9:
        return np.full((1, _N_SHOCKS), 1 / _N_SHOCKS)
    return np.where(np.eye(_N_SHOCKS, dtype=bool), rho, (1 - rho) / 2)


def _uniform(q: Array, top: float) -> Array:
    """Give each node the mass of a uniform on [0, top] between the midpoints around it."""
    edges = np.concatenate([[0], (q[1:] + q[:-1]) / 2, [np.inf]])
    return np.diff(np.minimum(edges / top, 1))
