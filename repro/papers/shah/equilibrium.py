"""The stationary equilibrium of Section 3.5: a wage and an aggregate R&D stock.

The unknowns are ln w and ln(Rbar + FLOOR). The conditions are that the household supplies the
labour demanded, w = S C, and that firms hold the R&D stock which they take as given.
"""

import functools
import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from repro.errors import NoSolution
from repro.model import Array
from repro.numerics.guards import require_solved
from repro.papers.shah.industry import Industry, Iterations, Solved, solve_industry
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.search import broyden
from repro.papers.shah.shocks import discretise
from repro.papers.shah.technology import Technology

CONDITIONS = ("labour supply, w = S C", "aggregate R&D")
TOLERANCE = 2e-6
"""Tight, because output has an elasticity near -15 to the wage."""
LUMPY_TOLERANCE = 2e-4
"""Entrants choose among three plans, so demand has small jumps, and a root may lie in one."""
ROUGH_TOLERANCE = 5e-3
ROUGH_NODES = 50
FLOOR = 0.03
LONGEST_STEP = np.array([0.04, 0.4])
RUNAWAY = 1000
"""A spillover that multiplies the largest firms' size by more than this is feeding on itself."""


class Equilibrium(NamedTuple):
    industry: Industry
    residuals: dict[str, float]


class Start(NamedTuple):
    """Where a search for prices begins."""

    x: Array
    jacobian: Array | None = None
    solved: Solved | None = None


@dataclass
class Market:
    """The equilibrium conditions. Each call starts from the firms of the last."""

    iterations: Iterations
    solved: Solved | None = None

    @property
    def industry(self) -> Industry:
        """The firms at the last prices."""
        assert self.solved
        return self.solved.industry

    def gaps(self, p: Inputs, x: Array, accuracy: float) -> Array:
        """Return the two conditions as gaps in logs, or nearly: C can be negative on the way."""
        tech = Technology(p, discretise(p), math.exp(x[0]), max(math.exp(x[1]) - FLOOR, 0.0))
        if _runs_away(tech):
            return np.full(2, np.nan)
        self.solved = solve_industry(tech, accuracy, self.solved, self.iterations)
        sums = self.industry.sums
        held = sums.producers.rd_stock / (sums.producers.firms if p.spillover_base == "mean" else 1)
        labor = math.asinh(p.labor_disutility * sums.consumption / tech.w - 1)
        return np.array([labor, math.log(max(held, 0) + FLOOR) - x[1]])


@functools.lru_cache(maxsize=10)
def equilibrium(p: Inputs) -> Equilibrium:
    """Return the stationary equilibrium, or raise `NoSolution`."""
    return solve_equilibrium(p, Iterations())


def solve_equilibrium(p: Inputs, iterations: Iterations) -> Equilibrium:
    x, jacobian, solved = rough_start(p, iterations)
    market = Market(iterations, solved)
    point = broyden(functools.partial(market.gaps, p), x, jacobian, LONGEST_STEP, TOLERANCE)
    residuals = dict(zip(CONDITIONS, point.residuals.tolist(), strict=True))
    require_solved(residuals, LUMPY_TOLERANCE)
    require_solved(market.industry.residuals, TOLERANCE)
    return Equilibrium(market.industry, residuals | market.industry.residuals)


def rough_start(p: Inputs, iterations: Iterations) -> Start:
    """Return the economy without subsidies on a coarse grid, which a table's columns share."""
    plain = replace(p, tau_r=0.0, tau_e=0.0, n_worth=min(p.n_worth, ROUGH_NODES))
    start = _rough(plain, iterations)
    return start._replace(solved=start.solved and start.solved.copy())


@functools.lru_cache(maxsize=2)
def _rough(p: Inputs, iterations: Iterations) -> Start:
    market = Market(iterations)
    gaps = functools.partial(market.gaps, p)
    point = broyden(gaps, _first_prices(p), None, LONGEST_STEP, ROUGH_TOLERANCE)
    return Start(point.x, point.jacobian, market.solved)


def _first_prices(p: Inputs) -> Array:
    """Guess that C is a quarter of unconstrained firms' output, and R a tenth of its peak."""
    Rbar = max(p.nu1, 0) / (-20 * p.nu2 - min(p.nu3, 0)) if p.chi else 0.0
    tech, none = Technology(p, discretise(p), 1.0, Rbar), np.zeros(1)
    output = tech.profit(np.median(tech.K_star(none)), none)[0] / (1 - p.gamma)
    C = 0.24 * output * p.entrant_mass / p.pi_d
    elasticity = p.gamma / (1 - p.alpha - p.gamma)
    return np.array([math.log(p.labor_disutility * C) / (1 + elasticity), math.log(Rbar + FLOOR)])


def _runs_away(tech: Technology) -> bool:
    p = tech.p
    alone = replace(tech, Rbar=0.0)
    boost = tech.f(np.array(tech.R_peak)) - alone.f(np.array(alone.R_peak))
    return bool(boost / (1 - p.alpha - p.gamma) > math.log(RUNAWAY))
