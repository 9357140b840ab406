"""The nodes of net worth, cash on hand and the R&D stock. All of them move with prices.

A point between nodes is held as its position: 3.25 is a quarter of the way from node 3 to node 4.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array
from repro.numerics.jit import allow_in_kernels
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.technology import Technology

Nodes = NDArray[np.uint32]


class Grids(NamedTuple):
    n: Array
    """Net worth: the cash that a continuing firm has left for capital."""
    m: Array
    """Money: cash on hand, and any credit on R&D. A firm at `m[i]` that buys none keeps `n[i]`."""
    R: Array
    R0: Array
    """What is left of each R after a year, (1 - delta_r) R."""
    R0_at: Array


def build_grids(tech: Technology) -> Grids:
    return _grids(tech.p, _net_worth(tech), rd_nodes(tech))


def covering(grids: Grids, other: Grids, p: Inputs) -> Grids:
    """Return the grids of inputs p, with nodes added on top until they reach as far as another."""
    n, R = grids.n, grids.R

    def beyond(nodes: Array, top: float) -> int:
        return max(0, math.ceil(math.log(top / nodes[-1]) / math.log(nodes[-1] / nodes[-2])))

    added = n[-1] * (n[-1] / n[-2]) ** np.arange(1, 1 + beyond(n, other.n[-1]))
    return _grids(p, np.append(n, added), R.size + beyond(R, other.R[-1]))


def _grids(p: Inputs, n: Array, n_R: int) -> Grids:
    # The R&D nodes are geometric, so that an idle stock decays from node to node.
    per_year = _rd_nodes_a_year(p)
    steps = np.arange(-per_year, n_R - 1)
    ladder = p.rd_zero_cutoff * (1 - p.delta_r) ** (-steps / per_year)
    R, R0 = np.append(0, ladder[per_year:]), np.append(0, ladder[:-per_year])
    # Equation (6) leaves xi out of the firm's budget; the prose pays it from cash.
    m = n + (p.xi if p.continuation_cost == "cash" else 0)
    return Grids(n, m, R, R0, position(R, R0))


def rd_nodes(tech: Technology) -> int:
    """Return how many R&D nodes it takes to pass every stock that a firm could choose."""
    p = tech.p
    top = max(tech.R_peak, tech.entrant_rd_cap, 2 * p.rd_zero_cutoff)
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


def bracket(at: float, size: int) -> tuple[int, float]:
    """Return `brackets` for one position."""
    below = min(np.uint32(at), np.uint32(size - 2))
    return below, at - below  # type: ignore[return-value]


def locate(grid: Array, x: float, near: int) -> tuple[int, float]:
    """Return the node below x and the weight of the one above, by walking from a node nearby."""
    last = grid.size - 2
    below = min(near, last)
    while below < last and grid[below + 1] <= x:
        below += 1
    while below > 0 and grid[below] > x:
        below -= 1
    below = max(below, 0)  # it is, and saying so spares a check on every use as an index
    return below, min(1.0, max(0.0, (x - grid[below]) / (grid[below + 1] - grid[below])))


def between(below: float, above: float, t: float) -> float:
    return below + t * (above - below)


def resize_into(new: NDArray[Any], old: NDArray[Any]) -> None:
    """Copy a first guess by [money, o, R, r] from a grid that may have other numbers of nodes.

    Money is interpolated, and added nodes of R repeat the last. The arrays may hold records.
    """
    if new.shape[1::2] != old.shape[1::2]:  # other shocks, or other prices of R&D: no guess
        return
    new, old, shared = new.view(float), old.view(float), min(new.shape[2], old.shape[2])
    if len(new) == len(old):
        new[:, :, :shared] = old[:, :, :shared]
    else:
        below, t = brackets(np.linspace(0, len(old) - 1, len(new)), len(old))
        for node, j, weight in zip(new, below, t, strict=True):
            node[:, :shared] = (1 - weight) * old[j, :, :shared] + weight * old[j + 1, :, :shared]
    new[:, :, shared:] = new[:, :, shared - 1 : shared]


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


allow_in_kernels(bracket, locate, between)
