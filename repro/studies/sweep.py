"""Following some numbers over a grid of inputs."""

import hashlib
import itertools
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np

from repro import __version__
from repro.config.overrides import Overrides, as_text, describe
from repro.errors import BadInput, NoSolution
from repro.parallel import Executor
from repro.progress import log, track
from repro.render.formats import Displayable
from repro.render.numbers import general
from repro.render.sheet import Sheet
from repro.run import Run
from repro.studies.grid import Grid
from repro.studies.journal import Journal, open_journal
from repro.studies.readings import Reading, cell_name, read
from repro.tables.layout import Source
from repro.tables.table import custom_notes, json_overrides

SHOWN_POINTS = 41
SHOWN_WARNINGS = 3


@dataclass(frozen=True)
class Plan:
    """What a sweep reads, and where."""

    run: Run
    grid: Grid
    sources: Sequence[Source]
    subject: str
    """What the sources belong to, in words."""
    table: str | None = None

    @property
    def identity(self) -> str:
        """A digest of all that the points depend on, so that only the same sweep resumes."""
        run = self.run
        shipped = [run.paper.shipped_values(name) for name in run.paper.about.economies]
        files = {x.name for x in self.sources if x.kind == "experiment" and Path(x.name).is_file()}
        data = [x for path in run.context.data for x in (path, *sorted(path.glob("*")))]
        parts = (
            (__version__, run.paper.key, shipped, sorted(run.overrides.items())),
            [(x, x.stat().st_mtime_ns) for x in data if x.is_file()],
            (self.grid, self.sources, [Path(name).read_bytes() for name in sorted(files)]),
        )
        return hashlib.sha256(repr(parts).encode()).hexdigest()


@contextmanager
def swept(plan: Plan, executor: Executor, path: Path, resume: bool = False) -> Iterator["Sweep"]:
    """Solve every point into a journal at `path`, and give the result while the journal lasts."""
    with open_journal(path, plan.identity, resume) as journal:
        if journal.size:
            log.info(f"Resuming after {journal.size} of {len(plan.grid)} points.")
        remaining = itertools.islice(plan.grid, journal.size, None)
        readings = executor.map(partial(read, plan.run, plan.sources), remaining)
        for reading in track(readings, "Points", len(plan.grid) - journal.size):
            journal.append(reading)
        yield Sweep(plan, journal)


@dataclass(frozen=True, repr=False)
class Sweep(Displayable):
    """A finished sweep. Its points stay on disk, so that memory does not grow with the grid."""

    plan: Plan
    journal: Journal

    @property
    def title(self) -> str:
        plan = self.plan
        return f"{plan.subject} ({plan.run.paper.key}) over {', '.join(plan.grid.names)}"

    def points(self) -> Iterator[tuple[Overrides, Reading]]:
        return zip(self.plan.grid, self.journal, strict=True)

    @cached_property
    def names(self) -> dict[int, str]:
        """The name of each source that has a value at some point, by its place."""
        found = {i for each in self.journal for i, x in enumerate(each.values) if x is not None}
        return {i: self._name(x) for i, x in enumerate(self.plan.sources) if i in found}

    @cached_property
    def failed(self) -> int:
        """How many points have an error."""
        return sum(bool(reading.errors) for reading in self.journal)

    @property
    def failure(self) -> BadInput | NoSolution | None:
        """The error of a sweep that gave no number at all."""
        if self.names:
            return None
        point, reading = next(self.points())
        if not reading.errors:
            return BadInput(f"There is nothing to follow. {reading.reason(0)}")
        return NoSolution(f"No point was solved. At {describe(point)}: {_errors(reading)}")

    def warnings(self) -> list[str]:
        """Return a sentence on failed points, on idle inputs and on the solver's own warnings."""
        said: Counter[str] = Counter()
        first: dict[str, Overrides] = {}
        for point, reading in self.points():
            for warning in reading.warnings:
                kind = warning if warning in first or len(first) < SHOWN_WARNINGS else ""
                said[kind] += 1
                if kind:
                    first.setdefault(kind, point)
        total = len(self.plan.grid)
        lines = [
            f"At {said[w]} of {total} points, from {describe(x)}: {w}" for w, x in first.items()
        ]
        if said[""]:
            lines.append(f"The solver gave {said['']} more warnings, at other points.")
        if self.failed and self.names:
            lines.append(f"{self.failed} of {total} points have an error; the CSV gives each.")
        return [*lines, *(f"{name} moves none of these numbers." for name in self._idle_inputs())]

    def rows(self) -> Iterator[Sequence[object]]:
        """Yield the CSV: a line per point, or for a table a line per point and cell."""
        inputs = self.plan.grid.names
        if self.plan.table:
            yield [*inputs, "row", "column", "value", "error"]
        else:
            yield [*inputs, *self.names.values(), "error"]
        for point, reading in self.points():
            lead = list(map(as_text, point.values()))
            if self.plan.table:
                for i, x in enumerate(self.plan.sources):
                    yield [*lead, x.row, x.column, reading.values[i], reading.reason(i)]
            else:
                yield [*lead, *(reading.values[i] for i in self.names), _errors(reading)]

    def to_dict(self) -> dict[str, Any]:
        plan = self.plan
        return {
            "paper": plan.run.paper.key,
            "table": plan.table,
            "overrides": json_overrides(plan.run.overrides),
            "points": [
                {
                    "inputs": json_overrides(point),
                    "values": {name: reading.values[i] for i, name in self.names.items()},
                    "error": _errors(reading) or None,
                }
                for point, reading in self.points()
            ],
        }

    def sheets(self) -> list[Sheet]:
        total = len(self.plan.grid)
        shown = set(np.linspace(0, total - 1, min(total, SHOWN_POINTS)).round().astype(int))
        points = [each for i, each in enumerate(self.points()) if i in shown]
        labels = [", ".join(map(_short, point.values())) for point, _ in points]
        names = [name.replace("/", " / ") for name in self.names.values()]
        entries = [[_entry(reading.values[i]) for i in self.names] for _, reading in points]
        stub = ", ".join(self.plan.grid.names)
        if len(points) < min(len(names), 8):  # a few points read best side by side
            labels, names, entries = names, labels, [list(x) for x in zip(*entries, strict=True)]
        failures = [f"At {describe(point)}: {_errors(x)}" for point, x in points if x.errors]
        notes = [*custom_notes(self.plan.run.overrides, self.plan.run.context.data), *failures[:3]]
        if len(points) < total:
            notes.append(f"These are {len(points)} of {total} points; the CSV has them all.")
        rows = [[label, *row] for label, row in zip(labels, entries, strict=True)]
        return [Sheet.plain(self.title, [stub, *names], rows, notes)]

    def _name(self, source: Source) -> str:
        if source.column:
            return cell_name(source)
        return f"model.{source.row}" if source.row in self.plan.grid.names else source.row

    def _idle_inputs(self) -> list[str]:
        if self.failed:
            return []
        grid = self.plan.grid
        digests = np.fromiter((hash(str(x.values)) for x in self.journal), np.int64, len(grid))
        return [
            axis.name
            for i, axis in enumerate(grid.axes)
            if len(axis.values) > 1 and not np.diff(digests.reshape(grid.shape), axis=i).any()
        ]


def _errors(reading: Reading) -> str:
    return " ".join(dict.fromkeys(reading.errors.values()))


def _entry(value: float | None) -> str:
    return "" if value is None else general(value, 5)


def _short(value: Any) -> str:
    return general(value) if isinstance(value, float) else as_text(value)
