"""Some printed cells as a function of the inputs that print leaves unknown.

A *point* gives each unknown as its distance from the printed value, in half-widths of its
interval, so that all points lie in a box of at most [-1, 1]. A *miss* is ours less print, in halves
of the last printed digit, so that a cell matches when its miss lies between -1 and 1.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from repro.config.declarations import Interval
from repro.contract.answers import Array
from repro.errors import BadInput, NoSolution, Undefined
from repro.render.numbers import rounded
from repro.run import Run
from repro.tables.build import cell_value
from repro.tables.layout import Source

Mask = NDArray[np.bool_]

INSIDE = 0.998
"""How near a point or a miss may come to 1, at which it would round the other way."""
STEP = 0.003
"""The step of a difference quotient, in half-widths."""
NOISE = 1e-13
"""A relative change in a cell below this is the arithmetic's, and counts as none."""


class PrintedCell(NamedTuple):
    table: str
    source: Source
    economy: str
    printed: float
    decimals: int
    fold: str = ""

    @property
    def place(self) -> tuple[str, str, str]:
        return self.table, self.source.row, self.source.column

    def as_printed(self, value: float) -> float:
        return float(rounded(value, self.decimals)) if np.isfinite(value) else value

    def matches(self, value: float) -> bool:
        return bool(self.as_printed(value) == self.printed)


class Unknown(NamedTuple):
    """An input that print rounds or omits."""

    keys: tuple[str, ...]
    """Its names in a config: `name`, or `economy.name` for each economy that shares it."""
    economies: tuple[str, ...]
    printed: str | None
    interval: Interval

    @property
    def half_width(self) -> float:
        centre, low, high = self.interval
        return max(high - centre, centre - low)

    def at(self, coordinate: float) -> float:
        return float(self.interval.centre + coordinate * self.half_width)

    def coordinate(self, value: float) -> float:
        return (value - self.interval.centre) / self.half_width


class Tangent(NamedTuple):
    """The cells' values at a point, and their slopes there, a row for each cell."""

    point: Array
    values: Array
    slopes: Array


class Level(NamedTuple):
    """The cells' values when one unknown, which acts in steps, is away from its printed value."""

    unknown: int
    coordinate: float
    values: Array


@dataclass(frozen=True)
class Problem:
    run: Run
    cells: Sequence[PrintedCell]
    unknowns: Sequence[Unknown]
    levels: Sequence[Level] = ()

    @cached_property
    def printed(self) -> Array:
        return np.array([cell.printed for cell in self.cells])

    @cached_property
    def half_digit(self) -> Array:
        return np.array([10.0**-cell.decimals / 2 for cell in self.cells])

    @cached_property
    def box(self) -> Array:
        """The least and the greatest coordinate of each unknown, a row for each."""
        ends = [[each.coordinate(x) for x in each.interval[1:]] for each in self.unknowns]
        return INSIDE * np.array(ends).reshape(-1, 2)

    @property
    def stepping(self) -> Mask:
        """The unknowns that act in steps."""
        return np.isin(range(len(self.unknowns)), [level.unknown for level in self.levels])

    @property
    def start(self) -> Array:
        """The point at which every input has its printed value."""
        return np.zeros(len(self.unknowns))

    def inputs(self, point: Array) -> dict[str, float]:
        pairs = zip(self.unknowns, point, strict=True)
        return {key: unknown.at(x) for unknown, x in pairs for key in unknown.keys}

    def values(self, point: Array) -> Array:
        """Solve the model at a point. A cell that has no value there is NaN."""
        run = replace(self.run, overrides={**self.run.overrides, **self.inputs(point)}, _answers={})
        values, failures = np.full(len(self.cells), np.nan), []
        for i, cell in enumerate(self.cells):
            try:
                values[i] = cell_value(run, cell.source)
            except (NoSolution, Undefined, BadInput) as error:
                # At the printed inputs, bad input is the paper's slip and not the search's.
                if isinstance(error, BadInput) and not point.any():
                    raise
                failures.append(error)
        if len(failures) == len(self.cells) and not point.any():
            raise NoSolution(f"At the printed inputs of {run.paper.key}: {failures[0]}")
        return values

    def neighbours(self, point: Array) -> Array:
        """Return, for each unknown, the point one step nearer to the middle of its interval."""
        return point + np.diag(np.where(point <= self.box.mean(1), STEP, -STEP))

    def tangent(self, point: Array, values: Array, beside: Sequence[Array]) -> Tangent:
        """Take slopes from the values at a point's neighbours. A failed solve gives no slope."""
        changes = np.reshape(beside, (len(point), len(values))) - values
        changes[np.abs(changes) <= NOISE * np.abs(values)] = 0
        steps = np.diag(self.neighbours(point)) - point
        return Tangent(point, values, np.nan_to_num(changes.T / steps))

    def misses(self, values: Array) -> Array:
        return (values - self.printed) / self.half_digit

    def as_printed(self, values: Array) -> Array:
        """Round each value as its cell is printed."""
        pairs = zip(values, self.cells, strict=True)
        return np.array([cell.as_printed(value) for value, cell in pairs])

    def matches(self, values: Array) -> Mask:
        return self.as_printed(values) == self.printed

    def printing(self, values: Array) -> Self:
        """Return the problem of a paper that printed these values instead, where it has one."""
        numbers = np.where(np.isfinite(values), self.as_printed(values), self.printed)
        pairs = zip(self.cells, numbers.tolist(), strict=True)
        return replace(self, cells=[cell._replace(printed=number) for cell, number in pairs])
