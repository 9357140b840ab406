"""The states of a firm: its quality q, its last shock, and its employment l (Appendix D, step 1).

Arrays over states have the shape (quality, shock, employment). A dimension on which nothing
depends has one node: the shock when it is iid, employment without a firing tax, and quality
where only quality-weighted sums are needed.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.chains import Indices
from repro.numerics.guards import require_memory
from repro.papers.mukoyama.inputs import Inputs

_N_SHOCKS = 3
_ALL_ON_THE_FIRST = np.array([1.0, 0.0])
_FINE_Q_MIN = 1e-7
_BYTES_PER_STATE = 4000  # about 30 moves from each state, held in a few copies


class Step(NamedTuple):
    """Where each quality node goes when it is multiplied by a factor: to two nodes, in shares."""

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
    smooth: bool = False
    """Whether the edges of the band move smoothly with prices, rather than stick to nodes."""

    @property
    def shape(self) -> tuple[int, int, int]:
        return self.q.size, len(self.P), self.l.size

    def step(self, factor: float | Array) -> Step:
        """Multiply quality by a factor, clamp it to the grid, and split it linearly in levels.

        Several factors give the arrays a further axis, in front.
        """
        q, scale = self.q, np.asarray(factor)[..., None, None]
        if q.size == 1:
            firms = np.ones_like(scale) * _ALL_ON_THE_FIRST
            return Step(np.zeros(firms.shape, np.int64), firms, scale * firms, scale * firms)
        moved = np.minimum(np.maximum(scale * q[:, None], q[0]), q[-1])
        node = np.minimum(q.searchsorted(moved, "right") - 1, q.size - 2) + np.arange(2)
        ends = q[node]
        firms = np.abs(ends[..., ::-1] - moved) / (ends[..., 1:] - ends[..., :1])
        landed = firms * ends
        value = scale * landed / moved
        return Step(node, firms, value if self.lossless else landed / q[:, None], value)


def paper_grid(p: Inputs) -> Grid:
    """Return the grid of Appendix D, which says that it starts at 0; its logs need q_min."""
    return _grid(p, "n_l", (p.q_min, p.q_max, p.n_q), "n_q", lossless=False)


def fine_grid(p: Inputs, q_max: float, n_q: int) -> Grid:
    """Return a grid that loses no quality at its ends. Employment keeps the paper's nodes."""
    return _grid(p, "n_l", (_FINE_Q_MIN, q_max, n_q), "n_q_exact", lossless=True)


def scale_free_grid(p: Inputs) -> Grid:
    """Return a grid without quality: one node, at the mean quality of inactive lines."""
    return _grid(p, "n_l", (p.h_max / 2, p.h_max / 2, 1), "", lossless=True)


def exact_grid(p: Inputs) -> Grid:
    """Return the grid without quality, with enough nodes of employment to stand for the model."""
    grid = _grid(p, "n_l_exact", (p.h_max / 2, p.h_max / 2, 1), "", lossless=True)
    return replace(grid, smooth=True)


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


def _shock_transitions(rho: float) -> Array:
    """Stay with probability rho, and otherwise move to either other value."""
    if abs(rho - 1 / _N_SHOCKS) < 1e-9:
        return np.full((1, _N_SHOCKS), 1 / _N_SHOCKS)
    return np.where(np.eye(_N_SHOCKS, dtype=bool), rho, (1 - rho) / 2)


def _uniform(q: Array, top: float) -> Array:
    """Give each node the mass of a uniform on [0, top] between the midpoints around it."""
    edges = np.concatenate([[0], (q[1:] + q[:-1]) / 2, [np.inf]])
    return np.diff(np.minimum(edges / top, 1))
