"""The two pieces of work on one problem: the fit to all its cells, and the fit without a fold."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from repro.studies.reconcile import diagnosis
from repro.studies.reconcile.linear import Linear
from repro.studies.reconcile.problem import PrintedCell, Problem, Tangent, Unknown
from repro.studies.reconcile.search import search


class GivenUp(NamedTuple):
    """A cell that the reconciled inputs do not match."""

    cell: PrintedCell
    value: float | None
    distance: float | None
    """The least worst miss, in half digits, that this cell and all the kept ones can share."""
    instead: Sequence[PrintedCell]
    """The kept cells of which any one could be given up in its place."""


class Estimate(NamedTuple):
    """An unknown input after the fit."""

    unknown: Unknown
    value: float
    strict: tuple[float, float]
    """The values at which the kept cells can all match."""
    loose: tuple[float, float]
    """The values at which none of them need miss by more than 1.5 half digits."""
    idle: bool
    """Whether no cell has a slope in it."""


class WholeFit(NamedTuple):
    matches: int
    most: int
    """The most cells that any inputs could match, if the cells were linear in them."""
    given_up: Sequence[GivenUp]
    estimates: Sequence[Estimate]
    solves: int


class FoldFit(NamedTuple):
    """How the cells of a fold fare at inputs that were fitted without them."""

    cells: int = 0
    start: int = 0
    held_out: int = 0
    distinct: int = 0
    """The cells whose digits the inputs' rounding can change, twins counted once."""
    distinct_start: int = 0
    distinct_held_out: int = 0
    determined: int = 0
    """The distinct cells whose digits the other folds fix."""
    determined_held_out: int = 0
    solves: int = 0


def fit_whole(problem: Problem, start: Tangent, *, explained: bool) -> WholeFit:
    """Fit every cell. Unless it is to be explained, only the count is given."""
    found = search(problem, start, np.ones(len(problem.cells), bool), thorough=explained)
    point, values, slopes = found.tangent
    kept = problem.matches(values)
    matches = int(kept.sum())
    if found.most is None:
        return WholeFit(matches, len(kept), [], [], found.solves)
    model, cells = Linear.of(problem, found.tangent), problem.cells
    given_up = [
        GivenUp(cells[i], None if t is None else float(values[i]), t, [cells[j] for j in instead])
        for i, t, instead in diagnosis.sacrifices(model, kept)
    ]
    strict, loose = (diagnosis.room(model, kept, within) for within in (1, diagnosis.LOOSE))
    estimates = [
        Estimate(
            unknown,
            unknown.at(point[j]),
            (unknown.at(strict[j, 0]), unknown.at(strict[j, 1])),
            (unknown.at(loose[j, 0]), unknown.at(loose[j, 1])),
            idle=not slopes[:, j].any(),
        )
        for j, unknown in enumerate(problem.unknowns)
    ]
    return WholeFit(matches, max(found.most, matches), given_up, estimates, found.solves)


def fit_without(problem: Problem, start: Tangent, fold: str, *, explained: bool) -> FoldFit:
    """Hide a fold and the twins of its cells, fit the rest, and count what is predicted."""
    hidden = np.array([cell.fold == fold for cell in problem.cells])
    seen = ~diagnosis.twins(problem, start)[hidden].any(0)
    found = search(problem, start, seen)
    before, after = problem.matches(start.values), problem.matches(found.tangent.values)
    distinct = diagnosis.distinct(problem, start) & hidden
    determined = np.zeros_like(hidden)
    if explained:
        model = Linear.of(problem, found.tangent)
        determined = diagnosis.determined(model, after & seen, distinct)
    counted = (
        *(hidden, hidden & before, hidden & after),
        *(distinct, distinct & before, distinct & after),
        *(determined, determined & after),
    )
    return FoldFit(*(int(each.sum()) for each in counted), found.solves)


def added(fits: Sequence[FoldFit]) -> FoldFit:
    return FoldFit(*map(sum, zip(*fits, strict=True)))
