"""Inputs that move the cells in steps, which slopes cannot see."""

import itertools
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from repro.contract.answers import Array
from repro.studies.reconcile.problem import Level, Problem, Tangent

POINTS = 9
"""An input that acts in steps is tried at so many evenly spaced values."""
COMBINATIONS = 32
"""A search tries at most so many combinations of the levels of several such inputs."""


def with_levels(problem: Problem, start: Tangent) -> Problem:
    """Look across its interval at each unknown that has no slope, and note what steps it has."""
    flat = map(int, np.flatnonzero(~start.slopes.any(0)))
    return replace(problem, levels=[level for j in flat for level in _levels(problem, start, j)])


def starts(problem: Problem, start: Tangent) -> Iterator[Tangent]:
    """Yield the printed inputs, and then the same with some unknowns on other levels."""
    yield start
    sizes = range(1, int(problem.stepping.sum()) + 1)
    groups = (x for size in sizes for x in itertools.combinations(problem.levels, size))
    possible = (x for x in groups if len({level.unknown for level in x}) == len(x))
    for levels in itertools.islice(possible, COMBINATIONS):
        point = start.point.copy()
        point[[level.unknown for level in levels]] = [level.coordinate for level in levels]
        values = levels[0].values if len(levels) == 1 else problem.values(point)
        yield Tangent(point, values, start.slopes)


def _levels(problem: Problem, start: Tangent, unknown: int) -> Iterator[Level]:
    """Yield the middle of each stretch on which the cells are other than at the printed value."""

    def solved(coordinate: float) -> Array:
        return problem.values(coordinate * np.eye(len(start.point))[unknown])

    low, high = problem.box[unknown]
    grid = np.linspace(low, high, POINTS)
    first, last = solved(grid[0]), solved(grid[-1])
    if _same(first, start.values) and _same(last, start.values):
        return
    values = [first, *map(solved, grid[1:-1]), last]
    edges = [i for i in range(1, POINTS) if not _same(values[i - 1], values[i])]
    for begin, end in itertools.pairwise([0, *edges, POINTS]):
        middle = (begin + end - 1) // 2
        if np.isfinite(values[middle]).any() and not _same(values[middle], start.values):
            yield Level(unknown, float(grid[middle]), values[middle])


def _same(these: Array, those: Array) -> bool:
    return np.allclose(these, those, rtol=1e-9, atol=1e-12, equal_nan=True)
