"""The states that firms can reach, which are the only ones that need solving.

Poor firms hold little R&D, so most pairs of money and R&D never occur. `width[i]` counts the nodes
of R that are kept at node i of money. It is wide enough when no entrant, no target and no run of
bad luck leads outside it. Values and masses inside it are then exactly those of the whole grid.
"""

import numpy as np

from repro.contract import Array
from repro.papers.shah.grids import Nodes, position
from repro.papers.shah.problem import Problem
from repro.papers.shah.values import Firms, Records

ROUNDING = 0.01
"""A stock this near to a node, as a share of the step, counts as past it."""


def needed_width(problem: Problem, targets: Records, least: Nodes, spare: int = 0) -> Nodes:
    """Return a closed width that holds `least` and every target, with some nodes to spare."""
    stock = targets["stock"].reshape(least.size, -1).max(axis=1)
    stock[:-1] = np.maximum(stock[:-1], stock[1:])  # a firm between nodes is split over both
    width = np.maximum.accumulate(np.maximum(width_for(problem, stock) + spare, least))

    # Wherever a firm can fall to a poorer node, its stock goes with it.
    falls_to = np.minimum.accumulate(_poorest_outcome(problem)[::-1])[::-1]
    floors = np.flatnonzero(falls_to >= np.arange(least.size))  # nobody at or above these falls
    below_next_floor = np.append(floors, least.size)[
        floors.searchsorted(range(least.size), "right")
    ]
    closed: Nodes = np.minimum(width[below_next_floor - 1], problem.grids.R.size).astype(np.uint32)
    return closed


def width_for(problem: Problem, stock: Array | float) -> Nodes:
    """Return how many nodes of R it takes to hold a stock."""
    return (position(problem.grids.R, np.asarray(stock)) + ROUNDING).astype(np.uint32) + 2


def occupied_width(cash: Array) -> Nodes:
    """Return how many nodes of R hold firms, at each node of money."""
    in_use = cash.any(axis=(1, 3))
    width: Nodes = (in_use * np.arange(1, 1 + in_use.shape[1])).max(axis=1).astype(np.uint32)
    return width


class ChoiceStore:
    """Many years' choices, at the states within a width alone, which halves their memory."""

    def __init__(self, firms: Firms, years: int) -> None:
        _, n_o, n_R, n_r = firms.choices.shape
        within = np.arange(n_R) < firms.width[:, None, None].repeat(n_o, axis=1)
        self._choices, self._kept = firms.choices, np.flatnonzero(within)
        self._rows = firms.choices.view(f"V{n_r * firms.choices.itemsize}")  # all r, as one item
        self._years = np.empty((years, self._kept.size), self._rows.dtype)

    @staticmethod
    def bytes_a_year(firms: Firms) -> int:
        return int(firms.width.sum()) * firms.choices[0, :, 0].nbytes

    def save(self, year: int) -> None:
        """Keep the firms' present choices as those of a year."""
        self._rows.take(self._kept, out=self._years[year], mode="clip")

    def load(self, year: int) -> Records:
        """Give the firms a year's choices again, and return them."""
        self._rows.put(self._kept, self._years[year])
        return self._choices


def _poorest_outcome(problem: Problem) -> Nodes:
    """Return, for each node of net worth, the node of money below the worst that can follow."""
    terms, grids = problem.terms, problem.grids
    worst = problem.luck.min() * problem.profit + (1 - terms.delta_k - 1 / terms.q) * problem.K
    money = worst.reshape(grids.n.size, -1).min(axis=1) + grids.n / terms.q
    return position(grids.m, money - terms.rd_repayment * grids.R[-1]).astype(np.uint32)
