"""The two pieces of work on one problem: the fit to all its cells, and the fit without a fold."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, Self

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
    """Whether it moves no cell."""
    stepping: bool
    """Whether it acts in steps. The two ranges then say nothing."""


class WholeFit(NamedTuple):
    values: Mapping[tuple[str, str, str], float]
    """Each cell at the reconciled inputs, by table, row and column."""
    matches: int
    most: int
    """The most cells that any inputs could match, if the cells were linear in them."""
    given_up: Sequence[GivenUp] = ()
    estimates: Sequence[Estimate] = ()


class Prediction(NamedTuple):
    """A cell at the printed inputs, and at inputs that were fitted without it."""

    cell: PrintedCell
    start: float
    held_out: float
    distinct: bool
    """Whether the inputs' rounding can change its digits, and it is the first of any twins."""
    determined: bool
    """Whether it is distinct, and the other folds leave it no choice of digits."""


class Score(NamedTuple):
    """How many of some cells match."""

    cells: int
    start: int
    held_out: int

    @classmethod
    def of(cls, predictions: Iterable[Prediction]) -> Self:
        pairs = [(x.cell.matches(x.start), x.cell.matches(x.held_out)) for x in predictions]
        return cls(len(pairs), sum(start for start, _ in pairs), sum(held for _, held in pairs))


def fit_whole(problem: Problem, start: Tangent, *, explained: bool) -> WholeFit:
    """Fit every cell. Unless it is to be explained, only the count is given."""
    found = search(problem, start, np.ones(len(problem.cells), bool), thorough=explained)
    point, values, slopes = found.tangent
    kept = problem.matches(values)
    matches = int(kept.sum())
    by_place = {cell.place: x for cell, x in zip(problem.cells, values.tolist(), strict=True)}
    if found.most is None:
        return WholeFit(by_place, matches, len(kept))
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
            idle=not (slopes[:, j].any() or problem.stepping[j]),
            stepping=bool(problem.stepping[j]),
        )
        for j, unknown in enumerate(problem.unknowns)
    ]
    return WholeFit(by_place, matches, max(found.most, matches), given_up, estimates)


def fit_without(
    problem: Problem, start: Tangent, fold: str, *, explained: bool
) -> list[Prediction]:
    """Hide a fold and the twins of its cells, fit the rest, and predict the fold."""
    hidden = np.array([cell.fold == fold for cell in problem.cells])
    seen = ~diagnosis.twins(problem, start)[hidden].any(0)
    end = search(problem, start, seen).tangent
    distinct = diagnosis.distinct(problem, start) & hidden
    determined = np.zeros_like(hidden)
    if explained:
        kept = problem.matches(end.values) & seen
        smooth = distinct & ~diagnosis.stepped(problem, start)
        determined = diagnosis.determined(Linear.of(problem, end), kept, smooth)
    columns = (each.tolist() for each in (start.values, end.values, distinct, determined))
    return [Prediction(*x) for x in zip(problem.cells, *columns, strict=True) if x[0].fold == fold]
