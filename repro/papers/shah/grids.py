"""The nodes of net worth, cash on hand and the R&D stock. All of them move with prices.

A point between nodes is held as its position: 3.25 is a quarter of the way from node 3 to node 4.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from repro.model import Array
from repro.numerics.jit import kernel
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.technology import Technology


class Grids(NamedTuple):
    n: Array
    """Net worth: the cash that a continuing firm has left for capital."""
    m: Array
    """Cash on hand. A firm at `m[i]` that buys no R&D is left with `n[i]`."""
    R: Array
    R0: Array
    """What is left of each R after a year, (1 - delta_r) R."""
    R0_at: Array


def build_grids(tech: Technology) -> Grids:
    p = tech.p
    # The nodes crowd towards zero, where firms decide whether to exit.
    top = 1.25 * tech.K_star(np.array(tech.R_peak)).max()
    n = top * (301 ** (np.linspace(0, 1, p.n_worth) ** 1.3) - 1) / 300
    # The R&D nodes are geometric, so that an idle stock decays from node to node.
    per_year = _rd_nodes_a_year(p)
    steps = np.arange(-per_year, rd_nodes(tech) - 1)
    ladder = p.rd_zero_cutoff * (1 - p.delta_r) ** (-steps / per_year)
    R, R0 = np.append(0, ladder[per_year:]), np.append(0, ladder[:-per_year])
    # Equation (6) leaves xi out of the firm's budget; the prose pays it from cash.
    m = n + (p.xi if p.continuation_cost == "cash" else 0)
    return Grids(n, m, R, R0, position(R, R0))


def rd_nodes(tech: Technology) -> int:
    """Return how many R&D nodes it takes to pass every stock that a firm could choose."""
    p = tech.p
    top = max(tech.R_peak, p.kappa_r * tech.Rbar, 2 * p.rd_zero_cutoff)
    years = math.log(p.rd_zero_cutoff / top) / math.log1p(-p.delta_r)
    return math.floor(years * _rd_nodes_a_year(p)) + 3


def position(grid: Array, x: Array) -> Array:
    """Return the position of each x. Points off the grid go to its ends."""
    return np.interp(x, grid, np.arange(float(grid.size)))


def brackets(at: Array, size: int) -> tuple[NDArray[np.intp], Array]:
    """Return the node below each position, and the weight of the node above."""
    below = np.minimum(at.astype(np.intp), size - 2)
    return below, at - below


@kernel
def bracket(at: float, size: int) -> tuple[int, float]:
    """Return `brackets` of one position, inside a kernel."""
    below = min(int(at), size - 2)
    return below, at - below


def _rd_nodes_a_year(p: Inputs) -> int:
    return p.rd_refine * max(1, round(math.log1p(-p.delta_r) / math.log(0.85)))
