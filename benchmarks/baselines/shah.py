"""Shah's model by plain iteration: the same compiled steps, with every node moved once a pass.

The paper's own algorithm is in an appendix that was not at hand. This keeps the endogenous grid,
the warm starts and the search for prices, and gives up only the order of the sweeps.
"""

import numpy as np

from repro.contract import Array
from repro.papers.shah.bellman import Solution, sweep
from repro.papers.shah.distribution import error_weights, one_year
from repro.papers.shah.flows import Choices, Masses
from repro.papers.shah.industry import Iterations
from repro.papers.shah.problem import Problem

MAX_PASSES = 5000


def value_iteration(problem: Problem, solution: Solution, tolerance: float) -> float:
    """Apply the Bellman operator to the last pass's values until they settle."""
    change = np.empty(problem.grids.n.size)
    old, new = solution.J, np.empty_like(solution.J)
    for _ in range(MAX_PASSES):
        sweep(problem, old, solution._replace(J=new), 0, change.size - 1, change)
        old, new = new, old
        if not change.max() > tolerance:
            break
    solution.J[:] = old
    return float(change.max())


def forward_iteration(
    problem: Problem, choices: Choices, inflow: Array, guess: Array | None, tolerance: float
) -> tuple[Masses, float]:
    """Move all firms a year and add the entrants, until the distribution settles."""
    cash, weights = inflow if guess is None else guess, error_weights(problem, inflow)
    for _ in range(MAX_PASSES):
        masses, arrived = one_year(problem, choices, cash)
        arrived += inflow
        change = float(np.abs(arrived - cash).sum(axis=(1, 2, 3)) @ weights)
        cash = arrived
        if not change > tolerance:
            break
    return masses, change


PLAIN = Iterations(value_iteration, forward_iteration)
