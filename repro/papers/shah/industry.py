"""All firms at given prices: their choices, entry, the distribution and its sums."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.guards import require_memory
from repro.papers.shah.aggregates import Aggregates, aggregate
from repro.papers.shah.bellman import LEVEL, Solution
from repro.papers.shah.distribution import choices_of, stationary
from repro.papers.shah.entry import Entrants, arrivals, enter
from repro.papers.shah.firm import first_guess, solve_firm
from repro.papers.shah.flows import Choices, Masses
from repro.papers.shah.grids import build_grids, rd_nodes, resized
from repro.papers.shah.problem import Problem, set_up
from repro.papers.shah.technology import Technology

BYTES_PER_STATE = 500
"""One solution under way, and the finished ones that a table keeps."""


class Iterations(NamedTuple):
    """How the two inner fixed points are found."""

    firm: Callable[[Problem, Solution, float], float] = solve_firm
    distribution: Callable[[Problem, Choices, Array, Array | None, float], tuple[Masses, float]] = (
        stationary
    )


@dataclass(frozen=True)
class Industry:
    tech: Technology
    problem: Problem
    choices: Choices
    entrants: Entrants
    masses: Masses
    sums: Aggregates
    residuals: dict[str, float]


class Solved(NamedTuple):
    """An industry with its firms' values, which are large and of use only as a starting point."""

    industry: Industry
    firm: Solution

    def copy(self) -> "Solved":
        """Return a starting point whose use leaves this one unspoilt."""
        return Solved(self.industry, Solution(*(part.copy() for part in self.firm)))


def solve_industry(
    tech: Technology, accuracy: float, earlier: Solved | None, iterations: Iterations
) -> Solved:
    """Solve from `earlier`, which is spoilt, until the sums are good to about `accuracy`."""
    p, n_R = tech.p, rd_nodes(tech)
    require_memory(
        BYTES_PER_STATE * p.n_worth * p.n_eps_o * p.n_eps_r * n_R,
        f"A grid of n_worth = {p.n_worth}, n_eps_o = {p.n_eps_o}, n_eps_r = {p.n_eps_r} and "
        f"{n_R} R&D nodes (set by rd_refine, delta_r and rd_zero_cutoff)",
    )
    grids = build_grids(tech)
    problem = set_up(tech, grids)
    firm = first_guess(problem, earlier.firm if earlier else None)
    change = iterations.firm(problem, firm, accuracy)

    choices = choices_of(problem, firm)
    entrants = enter(tech, grids, firm.J[..., LEVEL])
    guess = None
    if earlier and earlier.industry.tech.p.n_worth == p.n_worth:
        guess = resized(earlier.industry.masses.cash, problem.shape)
    inflow = arrivals(tech, grids, entrants)
    masses, left = iterations.distribution(problem, choices, inflow, guess, accuracy)

    bought = np.einsum("iork,iork,iork->r", masses.cash, choices.survival, firm.R - grids.R0)
    sums = aggregate(tech, grids, entrants, masses.plans, bought)
    residuals = {"value of a firm": change, "stationary distribution": left}
    return Solved(Industry(tech, problem, choices, entrants, masses, sums, residuals), firm)
