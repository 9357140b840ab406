"""All firms at prices that never change: their choices, entry, the distribution and its sums."""

import copy
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.guards import require_memory
from repro.papers.shah.distribution import stationary
from repro.papers.shah.entry import Entrants, add_entrants, enter
from repro.papers.shah.firm import first_guess, solve_firm
from repro.papers.shah.flows import Masses, Rules
from repro.papers.shah.grids import Grids, Nodes, build_grids, rd_nodes, resize_into
from repro.papers.shah.moments import Moments, moments, supply
from repro.papers.shah.problem import Problem, set_up
from repro.papers.shah.reach import width_for
from repro.papers.shah.technology import Technology
from repro.papers.shah.values import Firms

BYTES_PER_STATE = 500
"""One solution under way, and the finished ones that a table keeps."""


class Iterations(NamedTuple):
    """How the two inner fixed points are found."""

    firm: Callable[[Problem, Firms, Nodes, float], float] = solve_firm
    distribution: Callable[[Rules, Array, Array | None, float], tuple[Masses, float]] = stationary


@dataclass(frozen=True)
class Industry:
    tech: Technology
    rules: Rules
    entrants: Entrants
    masses: Masses
    sums: Moments
    residuals: dict[str, float]

    @property
    def problem(self) -> Problem:
        return self.rules.problem

    @property
    def grids(self) -> Grids:
        return self.rules.problem.grids

    @property
    def is_finite(self) -> bool:
        """Whether the iterations stayed finite. Where firms shrink, the slopes of J may not."""
        return bool(np.isfinite(list(self.residuals.values())).all())

    @property
    def consumption(self) -> float:
        """What condition 6 leaves for the household."""
        return supply(self.tech, self.sums.producers) - self.sums.uses


class Solved(NamedTuple):
    """An industry with its firms' values, which are large and of use only as a starting point."""

    industry: Industry
    firms: Firms

    def copy(self) -> "Solved":
        """Return a starting point whose use leaves this one unspoilt."""
        return Solved(self.industry, copy.deepcopy(self.firms))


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
    _keep_freed_memory()
    problem = set_up(tech, build_grids(tech))
    firms = first_guess(problem, earlier.firms if earlier else None)
    change = iterations.firm(problem, firms, least_width(tech, problem), accuracy)

    rules = Rules(problem, firms.choices, firms.width)
    entrants = enter(tech, problem.grids, firms.J["level"])
    guess = None
    if earlier and earlier.industry.tech.p.n_worth == p.n_worth:
        guess = np.zeros(problem.shape)
        resize_into(guess, earlier.industry.masses.cash)
    inflow = add_entrants(np.zeros(problem.shape), tech, entrants)
    masses, left = iterations.distribution(rules, inflow, guess, accuracy)

    sums = moments(tech, rules, masses, entrants)
    residuals = {"value of a firm": change, "stationary distribution": left}
    return Solved(Industry(tech, rules, entrants, masses, sums, residuals), firms)


def _keep_freed_memory() -> None:
    """Stop the C library from handing our large arrays back to the system after each use.

    Fetching them again would take a fifth of the time. Linux's allocator keeps up to twice the
    largest block that it has seen freed; this one is never touched, and so costs nothing.
    """
    np.empty(30 * 2**20, np.uint8)


def least_width(tech: Technology, problem: Problem) -> Nodes:
    """Return the states that must be solved for: entrants', and the richest firms' at any stock."""
    stock = np.full(problem.grids.n.size, tech.entrant_rd_cap)
    stock[-1] = problem.grids.R[-1]
    if tech.p.rd_smoothing:  # a smoothed target is a mean, and rests on stocks far beyond itself
        stock[:] = stock[-1]
    return width_for(problem, stock).clip(max=problem.grids.R.size)
