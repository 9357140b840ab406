"""What the incumbent's problem solves for: values, the stocks that firms aim at, and choices.

Values are divided by p (1 - tau_c), so the tax drops out. Keeping cash is never worse than paying
it out, so firms pay no dividends here; `finance.py` attaches them afterwards. A firm is then worth
its cash on hand plus J(m, o, R, r), and a plan is worth its net worth plus G(n, o, R', r).

Each array holds a record with named fields at every state, such as `J[j, o, k, r]["level"]`.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from repro.papers.shah.grids import Nodes
from repro.papers.shah.problem import Problem

Records = NDArray[Any]
Record = Any

VALUE = np.dtype([("level", float), ("by_money", float), ("by_rd", float)], align=True)
"""A value, with its slopes in money and in the R&D stock.

The slope of G in money counts the net worth itself, so it is 1 where no constraint ever binds.
"""
TARGET = np.dtype([("stock", float), ("level", float), ("by_money", float)], align=True)
"""The stock at which more R&D stops paying, and G there."""
CHOICE = np.dtype([("survival", float), ("n_at", float), ("R_at", float)], align=True)
"""The probability that a firm escapes death and pays to go on, and its plan as grid positions."""


class Firms(NamedTuple):
    """The solution of a problem, or a guess at it."""

    J: Records
    G: Records
    """At every node of n where a subsidy has a cap. Otherwise one node at a time is enough."""
    targets: Records
    """By [n, o, r, price]. R&D has two prices where a subsidy has a cap, and else one."""
    choices: Records
    width: Nodes
    """How many nodes of R are solved for at each node of money: see `reach.py`."""


def blank_firms(problem: Problem) -> Firms:
    """Return firms that are worth their cash and no more, at every state."""
    n_m, n_o, n_R, n_r = shape = problem.shape
    return Firms(
        J=np.zeros(shape, VALUE),
        G=np.zeros((n_m if problem.price.tiers > 1 else 1, *shape[1:]), VALUE),
        targets=np.zeros((n_m, n_o, n_r, problem.price.tiers), TARGET),
        choices=np.zeros(shape, CHOICE),
        width=np.full(n_m, n_R, np.uint32),
    )
