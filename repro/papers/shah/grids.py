"""The nodes of net worth, cash on hand and the R&D stock. All of them move with prices.

A point between nodes is held as its position: 3.25 is a quarter of the way from node 3 to node 4.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.technology import Technology

Nodes = NDArray[np.uint32]


class Grids(NamedTuple):
    n: Array
    """Net worth: the cash that a continuing firm has left for capital."""
    m: Array
    """Cash on hand. A firm at `m[i]` that buys no R&D is left with `n[i]`."""
    R: Array
    R0: Array
    """What is left of each R after a year, (1 - delta_r) R."""
    R0_node: Nodes
    R0_weight: Array


def build_grids(tech: Technology) -> Grids:
    p = tech.p
    n = _net_worth(tech)
    # The R&D nodes are geometric, so that an idle stock decays from node to node.
    per_year = _rd_nodes_a_year(p)
    steps = np.arange(-per_year, rd_nodes(tech) - 1)
    ladder = p.rd_zero_cutoff * (1 - p.delta_r) ** (-steps / per_year)
    R, R0 = np.append(0, ladder[per_year:]), np.append(0, ladder[:-per_year])
    # Equation (6) leaves xi out of the firm's budget; the prose pays it from cash.
    m = n + (p.xi if p.continuation_cost == "cash" else 0)
    return Grids(n, m, R, R0, *brackets(position(R, R0), R.size))


def rd_nodes(tech: Technology) -> int:
    """Return how many R&D nodes it takes to pass every stock that a firm could choose."""
    p = tech.p
    top = max(tech.R_peak, p.kappa_r * tech.Rbar, 2 * p.rd_zero_cutoff)
    years = math.log(p.rd_zero_cutoff / top) / math.log1p(-p.delta_r)
    return math.floor(years * _rd_nodes_a_year(p)) + 3


def position(grid: Array, x: Array) -> Array:
    """Return the position of each x. Points off the grid go to its ends."""
    return np.interp(x, grid, np.arange(float(grid.size)))


def at_position(grid: Array, at: Array) -> Array:
    """Return the point at each position."""
    return np.interp(at, np.arange(float(grid.size)), grid)


def brackets(at: Array, size: int) -> tuple[Nodes, Array]:
    """Return the node below each position, and the weight of the node above."""
    below = np.minimum(at.astype(np.uint32), size - 2)
    return below, at - below


def resized(values: Array, shape: tuple[int, ...]) -> Array:
    """Carry values by [money, o, r, R, ...] to a grid with other numbers of nodes."""
    size, _, _, n_R = shape
    values = values.take(np.arange(n_R), axis=3, mode="clip")
    if size == len(values):
        return values
    below, t = brackets(np.linspace(0, len(values) - 1, size), len(values))
    return values[below] + np.einsum("i,i...->i...", t, np.diff(values, axis=0)[below])


def zones(size: int) -> tuple[range, range, range]:
    """Split the nodes of money where firms behave differently.

    Poor firms linger near the margin of exit, richer ones grow steadily, and the richest stay put.
    """
    return range(size // 2), range(size // 2, size - 2), range(size - 2, size)


def _net_worth(tech: Technology) -> Array:
    """Return nodes that reach past the largest firm's capital, and crowd towards zero.

    Firms enter and decide whether to exit near zero, so the nodes there must stay close together
    however large R&D or near-constant returns make the largest firm.
    """
    top, without_rd = (1.25 * tech.K_star(np.array(R)).max() for R in (tech.R_peak, 0.0))
    entrant_cash = tech.shocks.cash @ tech.shocks.cash_weights
    unit = min(top / 300, without_rd / 150, entrant_cash / 7)
    return unit * ((1 + top / unit) ** (np.linspace(0, 1, tech.p.n_worth) ** 1.3) - 1)


def _rd_nodes_a_year(p: Inputs) -> int:
    return p.rd_refine * max(1, round(math.log1p(-p.delta_r) / math.log(0.85)))
