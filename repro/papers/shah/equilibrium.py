"""The stationary equilibrium of Section 3.5: a wage and an aggregate R&D stock.

The unknowns are ln w and ln(Rbar + FLOOR). The conditions are that the household supplies the
labour demanded, w = S C, and that firms hold the R&D stock which they take as given.
"""

import functools
import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import NoSolution
from repro.numerics.guards import require_solved
from repro.papers.shah.finance import budget_gap
from repro.papers.shah.industry import Industry, Iterations, Solved, solve_industry
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.search import Point, broyden
from repro.papers.shah.technology import Technology

CONDITIONS = ("labour supply, w = S C", "aggregate R&D")
TOLERANCE = 2e-6
"""Tight, because output has an elasticity near -15 to the wage."""
LUMPY_TOLERANCE = 2e-4
"""Entrants choose among three plans, so demand has small jumps, and a root may lie in one."""
ROUGH_TOLERANCE = 0.05
"""The coarse grid is itself off by about this much."""
ROUGH_NODES = 50
_USUAL_POLICY: dict[str, Any] = {"tau_r": 0.05, "tau_e": 0.0, "tau_r_extra": 0.0, "theta_r": 0.0}
SMOOTHINGS = (0.002, 0.01, 0.05)
FLOOR = 0.03
LONGEST_STEP = np.array([0.04, 0.4])
RUNAWAY = 100
"""A spillover that multiplies the largest firms' size by more than this is feeding on itself."""
_ADVICE = "Try values nearer to the shipped ones, or a larger n_worth or exit_smoothing."


class Equilibrium(NamedTuple):
    industry: Industry
    residuals: dict[str, float]


class Start(NamedTuple):
    """Where a search for prices begins."""

    x: Array
    jacobian: Array | None
    solved: Solved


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
        tech = Technology.stationary(p, math.exp(x[0]), max(math.exp(x[1]) - FLOOR, 0.0))
        if _runs_away(tech):
            return np.full(2, np.nan)
        earlier = self.solved if self.solved and self.industry.is_finite else None
        self.solved = solve_industry(tech, accuracy, earlier, self.iterations)
        if not max(self.industry.residuals.values()) <= max(accuracy, LUMPY_TOLERANCE):
            return np.full(2, np.nan)
        held = self.industry.sums.producers.spillover_stock(p)
        labor = math.asinh(p.labor_disutility * self.industry.consumption / tech.w - 1)
        return np.array([labor, math.log(max(held, 0) + FLOOR) - x[1]])


@functools.lru_cache(maxsize=10)
def equilibrium(p: Inputs) -> Equilibrium:
    """Return the stationary equilibrium, or raise `NoSolution`."""
    return solve_equilibrium(p, Iterations())


def solve_equilibrium(p: Inputs, iterations: Iterations) -> Equilibrium:
    """Search from a rough solution, and check every condition."""
    x, jacobian, solved = rough_start(p, iterations)
    market = Market(iterations, solved)
    point = broyden(functools.partial(market.gaps, p), x, jacobian, LONGEST_STEP, TOLERANCE)
    if not point.error <= LUMPY_TOLERANCE and (p.nu3 <= 0 or point.error < 1):
        p, point = _across_a_jump(market, p, point)
    residuals = dict(zip(CONDITIONS, point.residuals.tolist(), strict=True))
    industry = market.industry
    if not industry.is_finite:
        raise NoSolution(f"No equilibrium found: firms' values do not settle. {_ADVICE}")
    require_solved(industry.residuals, LUMPY_TOLERANCE, _ADVICE)
    residuals["household's budget (Walras's law)"] = budget_gap(industry)
    require_solved(residuals, LUMPY_TOLERANCE, _ADVICE)
    if p.nu3 > 0:
        _refuse_self_feeding(market, p, point, limit=1.0)
    return Equilibrium(industry, residuals | industry.residuals)


def _across_a_jump(market: Market, p: Inputs, point: Point) -> tuple[Inputs, Point]:
    """Search again with the least smoothing of R&D that gives a root, and return both.

    Where returns to R&D increase, a whole class of firms turns it on or off at one price, and no
    price clears the markets unless that class is split. Smoothing splits it.
    """
    for smoothing in (each for each in SMOOTHINGS if each > p.rd_smoothing):
        p = replace(p, rd_smoothing=smoothing)
        steps = LONGEST_STEP * min(1.0, 20 * smoothing)  # so that differences see the split
        point = broyden(functools.partial(market.gaps, p), point.x, None, steps, TOLERANCE)
        if point.error <= LUMPY_TOLERANCE:
            break
    return p, point


def rough_start(p: Inputs, iterations: Iterations) -> Start:
    """Solve on a coarse grid: if that will do, under one policy, so that all share it."""
    coarse = replace(p, n_worth=min(p.n_worth, ROUGH_NODES))
    if p.nu3 <= 0 and p.xi_e < p.cash_high / 2:
        coarse = replace(coarse, **_USUAL_POLICY)
    start = rough_solution(coarse, iterations)
    return start._replace(solved=start.solved.copy())


@functools.lru_cache(maxsize=2)
def rough_solution(p: Inputs, iterations: Iterations) -> Start:
    """Return prices near equilibrium, and their Jacobian. Its firms must not be spoilt."""
    market = Market(iterations)
    gaps = functools.partial(market.gaps, p)
    tolerance = ROUGH_TOLERANCE if p.nu3 <= 0 else ROUGH_TOLERANCE / 10
    point = broyden(gaps, _first_prices(p), None, LONGEST_STEP, tolerance, tolerance / 10)
    if p.nu3 > 0:
        _refuse_self_feeding(market, p, point, limit=1.1)  # a close call is left to the fine grid
    assert market.solved
    return Start(point.x, point.jacobian if point.error < 1 else None, market.solved)


def _first_prices(p: Inputs) -> Array:
    """Guess that C is a quarter of unconstrained firms' output, and R a tenth of its peak."""
    Rbar = max(p.nu1, 0) / (-20 * p.nu2 - min(p.nu3, 0)) if p.chi else 0.0
    tech, none = Technology.stationary(p, 1.0, Rbar), np.zeros(1)
    output = tech.profit(np.median(tech.K_star(none)), none)[0] / (1 - p.gamma)
    C = 0.24 * output * p.entrant_mass / p.pi_d
    elasticity = p.gamma / (1 - p.alpha - p.gamma)
    return np.array([math.log(p.labor_disutility * C) / (1 + elasticity), math.log(Rbar + FLOOR)])


def _refuse_self_feeding(market: Market, p: Inputs, point: Point, limit: float) -> None:
    """Raise unless, at a given wage, more aggregate R&D calls forth less than itself."""
    evidence = "no prices were found that hold the firms' R&D in check"
    if point.error <= ROUGH_TOLERANCE:
        assert market.solved
        # On a copy: solving at other prices overwrites choices that the equilibrium shares.
        probe, step = Market(market.iterations, market.solved.copy()), np.array([0, 0.02])
        here, above = (probe.gaps(p, x, LUMPY_TOLERANCE)[1] for x in (point.x, point.x + step))
        if (elasticity := 1 + (above - here) / step[1]) < limit:
            return
        if math.isfinite(elasticity):
            evidence = f"at a given wage, 1% more of it makes firms hold {elasticity:.2f}% more"
    raise NoSolution(
        f"No stable equilibrium found: at nu3 = {p.nu3:g} the spillover from aggregate R&D feeds "
        f"on itself; {evidence}. Lower nu3."
    )


def _runs_away(tech: Technology) -> bool:
    p = tech.p
    alone = replace(tech, Rbar=0.0)
    boost = tech.f(np.array(tech.R_peak)) - alone.f(np.array(alone.R_peak))
    return bool(boost / (1 - p.alpha - p.gamma) > math.log(RUNAWAY))
