"""The balanced growth path of every quality-ladder economy: three prices, three conditions.

The search begins at the closed form of B.1 and passes through cheaper grids to the one asked for,
so that it depends on the inputs alone.
"""

import functools
from contextlib import suppress

import numpy as np

from repro.contract import Array
from repro.errors import NoSolution
from repro.numerics.guards import require_solved
from repro.numerics.newton import Point, quasi_newton
from repro.numerics.roots import bracketed_root
from repro.papers.mukoyama.firm import Prices
from repro.papers.mukoyama.frictionless import frictionless_prices
from repro.papers.mukoyama.grids import Grid, exact_grid, fine_grid, paper_grid, scale_free_grid
from repro.papers.mukoyama.inputs import Inputs
from repro.papers.mukoyama.moments import FREE_ENTRY, Allocation, allocate
from repro.progress import task

TOLERANCE = 1e-8
_AIM = 1e-11
_ROUGH = 1e-3
_G_SCALE = 10.0
"""A tenth more in G is as long a step as a factor e in the other prices."""
_SHORTEST_STRIDE, _LONGEST_STRIDE, _WALK_LENGTH = 0.15, 0.5, 40
_HALVINGS, _INNER_STEPS = 5, 20
_NEAR_MISS = 0.2
"""The largest gain from entry, in logs, that Newton's method is asked to close after a walk."""
_SHARE_OF_GAIN = 0.02
"""While free entry is far from holding, the other conditions need hold only to this share of it."""
_FINE_Q_MAX, _ROUGH_N_Q = 1e4, 300
_ADVICE = "These inputs may have no balanced growth path with entry; try a smaller change."


@functools.lru_cache(maxsize=64)
def equilibrium(p: Inputs) -> Allocation:
    """Return the equilibrium. Of several, as Extension 2 can have, the one with most entry."""
    searches = [_Search(p, grid) for grid in _grids(p)]
    with np.errstate(all="ignore"), task("Solving for the equilibrium") as advance:
        x = _unknowns(frictionless_prices(p))
        for search in searches[:-1]:
            try:
                x = search.root(x, _ROUGH, walk=p.size_dependent)
            except NoSolution:
                if p.size_dependent:  # the same walk would take minutes to fail on the fine grid
                    raise
            advance()
        last = searches[-1]
        return last.allocation(last.root(x, _AIM, walk=p.size_dependent and len(searches) == 1))


def _grids(p: Inputs) -> list[Grid]:
    """Return the grids to solve on in turn, ending with the one that the inputs ask for."""
    if p.size_dependent:
        if p.grid == "paper":
            return [paper_grid(p)]
        return [fine_grid(p, _FINE_Q_MAX, n) for n in (min(_ROUGH_N_Q, p.n_q_exact), p.n_q_exact)]
    last = paper_grid(p) if p.grid == "paper" else exact_grid(p)
    return [scale_free_grid(p), last] if p.tau > 0 else [last]


def _unknowns(prices: Prices) -> Array:
    return np.log(prices) * [1, _G_SCALE, 1]


class _Search:
    """The equilibrium conditions on one grid. Each firm's problem starts from the last one's."""

    def __init__(self, p: Inputs, grid: Grid) -> None:
        self._p, self._grid = p, grid
        has_needless_q = grid.q.size > 1 and not p.size_dependent
        self._firm_grid = scale_free_grid(p) if has_needless_q else grid
        self._last: tuple[Array, Allocation] | None = None

    def allocation(self, x: Array) -> Allocation:
        if self._last is None or not np.array_equal(x, self._last[0]):
            prices = Prices(*np.exp(x / [1, _G_SCALE, 1]))
            E = self._last[1].firms.policy.E if self._last else None
            self._last = x, allocate(self._p, self._firm_grid, self._grid, prices, E)
        return self._last[1]

    def root(self, start: Array, aim: float, walk: bool) -> Array:
        """Solve by Newton's method; if that fails, or `walk` says so, first walk to the root.

        With a tax the paper's few nodes leave kinks in the conditions, at which Newton's method
        can stall beside the root. The last resort keeps the root between two points.
        """
        if not walk:
            with suppress(NoSolution):
                return self._newton(start, aim)
        here, ahead = self._walk(self._foothold(start), _ROUGH)
        if ahead is None:  # the branch may bend back here, which Newton's method can follow
            return self._newton(here.x, aim)
        with suppress(NoSolution):
            return self._newton(_between(here, ahead), aim)
        here, ahead = self._walk(self._given_displacement(here.x, aim), aim)
        if ahead is not None:
            here = self._narrow(here, ahead, aim)
        return self._newton(here.x, aim)

    def _residuals(self, x: Array) -> Array:
        return np.array(list(self.allocation(x).residuals.values()))

    def _newton(self, start: Array, aim: float) -> Array:
        x = quasi_newton(self._residuals, start, aim).x
        largest_first = sorted(self.allocation(x).residuals.items(), key=lambda r: -abs(r[1]))
        require_solved(dict(largest_first), max(aim, TOLERANCE), _ADVICE)
        return x

    def _walk(self, here: Point, aim: float) -> tuple[Point, Point | None]:
        """Move the displacement rate in short steps until free entry changes sign.

        Return the points on either side, or the last alone if the next cannot be solved. The start
        has too much entry wherever entrants are small, so this meets the largest root.
        """
        slope = np.array([1.0, 0, 0])
        for _ in range(_WALK_LENGTH):
            gain = here.residuals[0]
            stride = np.copysign(np.clip(abs(gain), _SHORTEST_STRIDE, _LONGEST_STRIDE), gain)
            enough = aim if aim < _ROUGH else max(aim, _SHARE_OF_GAIN * min(1, abs(gain)))
            try:
                ahead = self._given_displacement(here.x + stride * slope, enough)
            except NoSolution:
                if gain > _NEAR_MISS:  # and the walk has run into mu = 1
                    break
                return here, None
            if gain * ahead.residuals[0] <= 0:
                return here, ahead
            here, slope = ahead, (ahead.x - here.x) / stride
        raise _entry_never_balances(here.residuals[0])

    def _narrow(self, one: Point, other: Point, aim: float) -> Point:
        """Return where free entry changes sign between two points."""
        known = {point.x[0]: point for point in (one, other)}

        def gain(log_u: float) -> float:
            if log_u not in known:
                below = known[max(each for each in known if each < log_u)].x
                above = known[min(each for each in known if each > log_u)].x
                start = below + (above - below) * (log_u - below[0]) / (above[0] - below[0])
                known[log_u] = self._given_displacement(np.append(log_u, start[1:]), aim)
            return float(known[log_u].residuals[0])

        return known[bracketed_root(gain, one.x[0], other.x[0], aim)]

    def _foothold(self, start: Array) -> Point:
        """Halve the displacement rate until the conditions other than free entry can be met."""
        for _ in range(_HALVINGS):
            with suppress(NoSolution):
                return self._given_displacement(start, _ROUGH)
            start = start - [np.log(2), 0, 0]
        return self._given_displacement(start, _ROUGH)

    def _given_displacement(self, start: Array, aim: float) -> Point:
        """Meet the conditions other than free entry by moving G and K."""

        def others(G_and_K: Array) -> Array:
            return self._residuals(np.append(start[0], G_and_K))[1:]

        x = np.append(start[0], quasi_newton(others, start[1:], aim, _INNER_STEPS).x)
        _, *conditions = self.allocation(x).residuals.items()
        require_solved(dict(conditions), max(aim, TOLERANCE), _ADVICE)
        return Point(x, self._residuals(x))


def _entry_never_balances(gain: float) -> NoSolution:
    result, mend = ("profit", "Raise") if gain > 0 else ("loss", "Lower")
    return NoSolution(
        f"No equilibrium found: the condition '{FREE_ENTRY}' is off by {gain:.3g}. Entry makes a "
        f"{result} at every rate of creative destruction that could be solved. {mend} the entry "
        "costs phi and theta_e, or try a smaller change."
    )


def _between(one: Point, other: Point) -> Array:
    """Return the point at which free entry would hold, if it were linear between two others."""
    return one.x + (other.x - one.x) * one.residuals[0] / (one.residuals[0] - other.residuals[0])
