"""What the incumbent's problem solves for: values, the stocks that firms aim at, and choices.

Values are divided by p (1 - tau_c), so the tax drops out. Keeping cash is never worse than paying
it out, so firms pay no dividends here; `finance.py` attaches them afterwards. A firm is then worth
its cash on hand plus J(m, o, R, r), and a plan is worth its net worth plus G(n, o, R', r).
"""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.papers.shah.grids import Nodes
from repro.papers.shah.problem import Problem


class Value(NamedTuple):
    """A value at every state or plan, with its slopes in money and in the R&D stock.

    The slope of G in money counts the net worth itself, so it is 1 where no constraint ever binds.
    """

    level: Array
    by_money: Array
    by_rd: Array


class Targets(NamedTuple):
    """The stock at which more R&D stops paying, and G there, by [n, o, r, price].

    There are two prices of R&D where a subsidy has a cap, and else one.
    """

    stock: Array
    level: Array
    by_money: Array


class Choices(NamedTuple):
    """What a firm does in each state."""

    survival: Array
    """The probability that it escapes death and pays to go on."""
    n_at: Array
    R_at: Array
    """Its plan, as positions on the grids."""


class Firms(NamedTuple):
    """The solution of a problem, or a guess at it."""

    J: Value
    G: Value
    targets: Targets
    choices: Choices
    width: Nodes
    """How many nodes of R are solved for at each node of money: see `reach.py`."""


def blank_value(shape: tuple[int, ...]) -> Value:
    return Value(*np.zeros((3, *shape)))


def blank_firms(problem: Problem) -> Firms:
    """Return firms that are worth their cash and no more, at every state."""
    n_m, n_o, n_R, n_r = shape = problem.shape
    prices = 1 + np.isfinite(problem.price.kink).any()
    return Firms(
        blank_value(shape),
        blank_value(shape),
        Targets(*np.zeros((3, n_m, n_o, n_r, prices))),
        Choices(*np.zeros((3, *shape))),
        np.full(n_m, n_R, np.uint32),
    )
