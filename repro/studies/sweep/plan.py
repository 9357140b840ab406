"""What a sweep reads, and solving its points."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from repro.config.overrides import Overrides, json_overrides
from repro.contract.executor import Executor
from repro.data.ledger import files_among
from repro.progress import log, track
from repro.results.record import checksum, recorded_inputs
from repro.run import Run
from repro.studies.readings import Reading, cell_name, read
from repro.studies.sweep.grid import Grid
from repro.studies.sweep.journal import Journal
from repro.tables.layout import Source


@dataclass(frozen=True)
class Plan:
    run: Run
    grid: Grid
    sources: Sequence[Source]
    subject: str
    """What the sources belong to, in words."""
    table: str | None = None
    policy: Overrides = field(default_factory=dict)
    """What an experiment changes at every point alike."""
    both_sides: Overrides = field(default_factory=dict)
    """The inputs that the user's experiment file sets, but for those that are varied."""

    def identity(self) -> dict[str, Any]:
        """Return all that the points depend on, so that only the same sweep resumes."""
        run = self.run
        return {
            "paper": run.paper.key,
            "code": run.paper.code_checksums(),
            "overrides": json_overrides(run.overrides),
            "experiments": [each.as_json() for each in run.recipes.values()],
            "transition": run.transition,
            "data": [checksum(path) for path in files_among(run.context.data)],
            "grid": [json_overrides({axis.name: axis.values}) for axis in self.grid.axes],
            "sources": [[cell_name(x), x.economy, x.variant] for x in self.sources],
            "inputs": recorded_inputs(run),
        }


class Points:
    """The readings of a sweep in the grid's order, at eight bytes a number."""

    def __init__(self, plan: Plan) -> None:
        self.values = np.full((len(plan.grid), len(plan.sources)), np.nan)
        self._remarks: list[Reading] = []
        self._distinct: dict[str, Reading] = {}

    def append(self, reading: Reading) -> None:
        self._remarks.append(reading)
        self[len(self) - 1] = reading

    def __setitem__(self, number: int, reading: Reading) -> None:
        self.values[number] = np.array(reading.values, float)
        words = reading._replace(values=())  # most points say the same, if anything
        self._remarks[number] = self._distinct.setdefault(repr(words), words)

    def __len__(self) -> int:
        return len(self._remarks)

    def __iter__(self) -> Iterator[Reading]:
        for row, words in zip(self.values, self._remarks, strict=False):
            yield words._replace(values=[x if x == x else None for x in row.tolist()])


def solve_points(plan: Plan, executor: Executor, journal: Journal | None = None) -> Points:
    """Solve the points that the journal lacks, and add each one to it as it arrives."""
    points = Points(plan)
    for reading in itertools.islice(journal or (), len(plan.grid)):
        points.append(reading)
    if saved := len(points):
        log.info(f"Resuming after {saved} of {len(plan.grid)} points.")
    solve = partial(_read_point, plan.run, plan.sources)
    readings = executor.map(solve, itertools.islice(plan.grid, saved, None))
    for reading in track(readings, "Points", len(plan.grid) - saved):
        points.append(reading)
        if journal is not None:
            journal.append(reading)
    if journal is not None and journal.is_of_format_1:
        # That version left blank some numbers that we now compute, such as those on a new path.
        has = np.isfinite(points.values)
        lacking = np.flatnonzero((~has[:saved] & has[saved:].any(axis=0)).any(axis=1)).tolist()
        grid = list(itertools.islice(plan.grid, saved))
        again = executor.map(solve, (grid[number] for number in lacking))
        for number, reading in zip(lacking, track(again, "Points", len(lacking)), strict=True):
            points[number] = reading
    return points


def _read_point(run: Run, sources: Sequence[Source], point: Overrides) -> Reading:
    change = {key.partition(".")[2]: x for key, x in point.items() if Grid.is_change(key)}
    inputs = {key: value for key, value in point.items() if not Grid.is_change(key)}
    return read(run.changing(change) if change else run, sources, inputs)
