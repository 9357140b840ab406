"""Shah's model by plain iteration: the same compiled year, with every node moved once a pass.

The paper's own algorithm is in an appendix that was not at hand. This keeps the endogenous grid,
the warm starts, the search for prices and the skipping of states that no firm reaches. It gives up
only the order of the sweeps.
"""

import numpy as np

from repro.contract import Array
from repro.papers.shah.bellman import step_back
from repro.papers.shah.distribution import error_weights
from repro.papers.shah.flows import Masses, Rules, step_forward
from repro.papers.shah.grids import Nodes
from repro.papers.shah.industry import Iterations
from repro.papers.shah.problem import Problem
from repro.papers.shah.reach import needed_width
from repro.papers.shah.values import Firms

MAX_PASSES = 5000


def value_iteration(problem: Problem, firms: Firms, least: Nodes, tolerance: float) -> float:
    """Apply the Bellman operator to the last pass's values until they settle."""
    if firms.targets["level"].any():
        firms.width[:] = needed_width(problem, firms.targets, least, spare=1)
    old, new = firms.J, firms.J.copy()
    for _ in range(MAX_PASSES):
        change = float(step_back(problem, old, firms._replace(J=new)).max())
        old, new = new, old
        if (needed_width(problem, firms.targets, least) > firms.width).any():
            firms.width[:] = needed_width(problem, firms.targets, firms.width, spare=3)
        elif not change > tolerance:
            break
    firms.J[:] = old
    firms.width[:] = needed_width(problem, firms.targets, least)
    return change


def forward_iteration(
    rules: Rules, inflow: Array, guess: Array | None, tolerance: float
) -> tuple[Masses, float]:
    """Move all firms a year and add the entrants, until the distribution settles."""
    cash, weights = (inflow if guess is None else guess).copy(), error_weights(rules, inflow)
    for _ in range(MAX_PASSES):
        masses, cash = step_forward(rules, cash)
        cash += inflow
        change = float(np.abs(cash - masses.cash).sum(axis=(1, 2, 3)) @ weights)
        if not change > tolerance:
            break
    return masses, change


PLAIN = Iterations(value_iteration, forward_iteration)
