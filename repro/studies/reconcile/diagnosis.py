"""What the linear model says about a fit: twins, the cells given up, and the room left."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from repro.contract.answers import Array
from repro.studies.reconcile.linear import Linear, linear_program
from repro.studies.reconcile.problem import Mask, Problem, Tangent

LOOSE = 1.5
"""The size of miss at which the inputs' second, less brittle, ranges are taken."""


class Sacrifice(NamedTuple):
    """A cell that is given up, by its place in the problem."""

    cell: int
    distance: float | None
    """The least worst miss of this cell and the kept ones. None if the cell has no value."""
    instead: list[int]
    """The kept cells of which any one could be given up in its place."""


def sensitive(problem: Problem, start: Tangent) -> Mask:
    """Return the cells whose printed digits the box can change."""
    ends = start.slopes[:, :, None] * problem.box
    low, high = (problem.as_printed(start.values + x.sum(1)) for x in (ends.min(2), ends.max(2)))
    return (low < high) | stepped(problem, start)


def stepped(problem: Problem, start: Tangent) -> Mask:
    """Return the cells whose printed digits an input that acts in steps can change."""
    others = np.array([problem.as_printed(level.values) for level in problem.levels])
    changes = others.reshape(-1, len(problem.cells)) - problem.as_printed(start.values)
    return np.count_nonzero(np.nan_to_num(changes), axis=0) > 0


def twins(problem: Problem, start: Tangent) -> Mask:
    """Say of each pair of cells whether they are one number, printed twice.

    Twins lie within a quarter of a digit of each other, and their slopes within 10%.
    """
    from scipy.spatial.distance import cdist

    size, half = np.abs(start.slopes).sum(1), problem.half_digit
    close = np.abs(start.values[:, None] - start.values) <= np.maximum.outer(half, half) / 2
    apart = cdist(start.slopes, start.slopes, "cityblock") if start.slopes.size else 0
    return close & (apart <= 0.1 * np.maximum.outer(size, size)) | np.eye(len(size), dtype=bool)


def distinct(problem: Problem, start: Tangent) -> Mask:
    """Return the sensitive cells, with only the first of any twins."""
    chosen, same = sensitive(problem, start), twins(problem, start)
    for cell in range(len(chosen)):
        if chosen[cell]:
            chosen[cell + 1 :] &= ~same[cell, cell + 1 :]
    return chosen


def sacrifices(model: Linear, kept: Mask) -> Iterator[Sacrifice]:
    """Yield each cell that is not kept, with how far it is from fitting beside those that are."""
    rivals = kept & ~model.safe
    for cell in map(int, np.flatnonzero(~kept)):
        if not np.isfinite(model.offsets[cell]):
            yield Sacrifice(cell, None, [])
            continue
        together = rivals.copy()
        together[cell] = True
        fit = model.minimax(together)
        suspects = fit.binding & rivals & model.contested[cell] & (fit.worst > 1)
        instead = []
        # A cell that could go instead takes part in every conflict, so each trial clears others.
        for rival in map(int, np.flatnonzero(suspects)):
            if suspects[rival]:
                without = model.minimax(together & (np.arange(len(kept)) != rival))
                if without.worst < 1:
                    instead.append(rival)
                else:
                    suspects &= without.binding
        yield Sacrifice(cell, float(fit.worst), instead)


def room(model: Linear, kept: Mask, within: float) -> Array:
    """Return the least and the greatest coordinate of each unknown that the kept cells allow."""
    rows, limits = model.limits(kept, within)
    ends = model.box.copy()
    for j in np.flatnonzero(rows.any(0)):
        for side, sign in enumerate((1, -1)):
            answer = linear_program(sign * np.eye(len(ends))[j], rows, limits, model.box)
            if answer.success:
                ends[j, side] = answer.x[j]
    return ends


def determined(model: Linear, kept: Mask, cells: Mask) -> Mask:
    """Return those of some cells that have the same digits wherever the kept cells match."""
    rows, limits = model.limits(kept, 1.0)
    fixed = cells & np.isfinite(model.offsets)
    digits = None
    for cell in np.flatnonzero(fixed):
        for sign in (1, -1):
            if not fixed[cell]:
                break
            answer = linear_program(sign * model.slopes[cell], rows, limits, model.box)
            if not answer.success:
                return np.zeros_like(cells)
            # Each corner that is visited may show other cells to be free as well.
            here = np.round(model.misses(answer.x) / 2)
            digits = here if digits is None else digits
            fixed &= here == digits
    return fixed
