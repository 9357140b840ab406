"""Shah's model by plain iteration: the same compiled year, at every state, once a pass.

The paper's own algorithm is in an appendix that was not at hand. This keeps the endogenous grid,
the warm starts and the search for prices. It gives up the order of the sweeps, and it values every
state, whether or not a firm reaches it.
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
    firms.width[:] = problem.grids.R.size
    old, new = firms.J, np.zeros_like(firms.J)
    for _ in range(MAX_PASSES):
        change = step_back(problem, old, firms._replace(J=new))
        old, new = new, old
        if not change.max() > tolerance:
            break
    firms.J[:] = old
    firms.width[:] = needed_width(problem, firms.targets, least)  # no firm goes beyond this
    return float(change.max())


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
