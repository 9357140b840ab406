"""Searching the box for the point that matches the most cells. Only true solves are counted."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from repro.contract.answers import Array
from repro.studies.reconcile.linear import Linear, large_set, largest_set
from repro.studies.reconcile.problem import INSIDE, Mask, Problem, Tangent
from repro.studies.reconcile.steps import starts

TANGENTS = 8
HALVINGS = 4
CORRECTIONS = 4
PREDICTED, WITHIN = 0.98, 0.1
"""A tangent is good enough once it predicts this share of the misses to within this much."""


class Found(NamedTuple):
    """Where a search ended."""

    tangent: Tangent
    """The best point and the true values there, with the last slopes taken."""
    most: int | None
    """The most cells that any point can match if they are linear in it; None if not sought."""


@dataclass
class _Search:
    problem: Problem
    seen: Mask
    best: Tangent

    def visit(self, point: Array, slopes: Array) -> Tangent:
        """Solve at a point, and keep it if it matches no fewer of the seen cells than any other."""
        point = np.where(self.problem.stepping, self.best.point, point)  # they stay on their level
        here = Tangent(point, self.problem.values(point), slopes)
        if self.matched(here).sum() >= self.matched(self.best).sum():
            self.best = here
        return here

    def matched(self, at: Tangent) -> Mask:
        return self.problem.matches(at.values) & self.seen

    def loss(self, at: Tangent) -> float:
        """Return a sum of squares that a few wild cells cannot dominate, with a pull to print."""
        misses = np.nan_to_num(self.problem.misses(at.values)[self.seen], nan=1e6)
        return float(np.log1p(misses**2).sum() + at.point @ at.point)

    def with_new_slopes(self, at: Tangent) -> Tangent:
        beside = [self.problem.values(point) for point in self.problem.neighbours(at.point)]
        slopes = self.problem.tangent(at.point, at.values, beside).slopes
        return at._replace(slopes=np.where(self.problem.stepping, 0.0, slopes))


def search(problem: Problem, start: Tangent, seen: Mask, *, thorough: bool = False) -> Found:
    """Fit the unknowns to the seen cells, from the printed inputs. No other cell is read.

    A thorough search adds an integer program, which may win a few cells and bounds the rest.
    """
    if not problem.levels:
        return _along_slopes(problem, start, seen, thorough)
    found = [_along_slopes(problem, each, seen, thorough) for each in starts(problem, start)]
    best = max(found, key=lambda each: (problem.matches(each.tangent.values) & seen).sum())
    # Some levels may lie between those that were tried, so nothing is ruled out.
    return best._replace(most=int(seen.sum()) if thorough else None)


def _along_slopes(problem: Problem, start: Tangent, seen: Mask, thorough: bool) -> Found:
    state = _Search(problem, seen & np.isfinite(start.values), start)
    if not start.slopes[state.seen].any():
        return Found(start, int(state.matched(start).sum()) if thorough else None)
    here = _approach(state, start)
    model = Linear.of(problem, here)
    kept, most = large_set(model, state.seen), None
    if thorough:
        kept, most = largest_set(model, state.seen, kept)
        most += int((model.safe & state.seen).sum())
    _settle(state, here, kept)
    if seen.all():
        _take_back(state, here.slopes)
    return Found(state.best._replace(slopes=here.slopes), most)


def _approach(state: _Search, here: Tangent) -> Tangent:
    """Move by Gauss-Newton steps to where a tangent describes the neighbourhood of the fit."""
    for taken in range(1, TANGENTS + 1):
        model = Linear.of(state.problem, here)
        step = _robust_fit(model, state.seen, here.point) - here.point
        trials = (state.visit(here.point + step / 2**i, here.slopes) for i in range(HALVINGS))
        there = next((each for each in trials if state.loss(each) <= state.loss(here)), None)
        if there is None:
            break
        errors = np.abs(model.misses(there.point) - state.problem.misses(there.values))
        if np.mean(errors[state.seen] <= WITHIN) >= PREDICTED or taken == TANGENTS:
            return there
        here = state.with_new_slopes(there)
    return here


def _robust_fit(model: Linear, seen: Mask, point: Array) -> Array:
    """Minimise the search's loss on the linear model, by reweighted least squares in the box."""
    from scipy.optimize import lsq_linear

    slopes, offsets, n = model.slopes[seen], model.offsets[seen], len(point)
    for _ in range(100):
        weights = 1 / np.sqrt(1 + (offsets + slopes @ point) ** 2)
        rows = np.vstack([weights[:, None] * slopes, np.eye(n)])
        aims = np.r_[-weights * offsets, np.zeros(n)]
        last, point = point, lsq_linear(rows, aims, tuple(model.box.T), method="bvls").x
        if np.abs(point - last).max() < 1e-5:
            break
    return point


def _take_back(state: _Search, slopes: Array) -> None:
    """Win the cells that were left out only for lying within the search's margin of a tie."""
    model = Linear.of(state.problem, state.best._replace(slopes=slopes))
    kept = state.matched(state.best)
    for cell in np.flatnonzero(state.seen & ~kept & (model.reach[0] < 1) & (model.reach[1] > -1)):
        kept[cell] = True
        kept[cell] = model.minimax(kept).worst < 1
    for _ in range(CORRECTIONS):
        if state.matched(state.best).sum() >= kept.sum():
            return
        here = state.visit(model.centre(kept), slopes)
        if not np.isfinite(here.values[kept]).all():
            return
        model = Linear.of(state.problem, here)


def _settle(state: _Search, here: Tangent, kept: Mask) -> None:
    """Solve at the centre of the kept cells, and correct the linear model by what it got wrong."""
    model = Linear.of(state.problem, here)
    kept = kept | (model.safe & state.seen)
    for _ in range(CORRECTIONS):
        here = state.visit(model.centre(kept), here.slopes)
        if state.matched(here)[kept].all() or not np.isfinite(here.values[kept]).all():
            return
        model = Linear.of(state.problem, here)
        if model.minimax(kept).worst > INSIDE:
            kept = large_set(model, state.seen) | (model.safe & state.seen)
