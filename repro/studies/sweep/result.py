"""A finished sweep: its points, its table, its plot and its files."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np

from repro.config.overrides import Overrides, as_text, describe, json_overrides
from repro.contract import Chart
from repro.errors import BadInput, NoSolution
from repro.files import Content
from repro.render.csv import csv_chunks
from repro.render.figure import picture_files
from repro.render.formats import Format
from repro.render.numbers import alike, general
from repro.render.sheet import Sheet
from repro.results.base import Result, Rows
from repro.results.notes import in_words, input_label, plain_notes, run_notes
from repro.results.record import evenly
from repro.studies.readings import Reading, cell_name
from repro.studies.sweep.chart import sweep_chart
from repro.studies.sweep.plan import Plan, Points
from repro.tables.layout import Source

SHOWN_POINTS = 41
SHOWN_WARNINGS = 3


@dataclass(frozen=True, repr=False, eq=False)
class Sweep(Result):
    """Some numbers at each point of a grid. `to_frame()` has a row for each point."""

    plan: Plan
    readings: Points
    stem: str = "sweep"
    checkpoint: Path | None = None
    """The journal, which saving the result removes."""

    csv_is_tidy = True

    @property
    def title(self) -> str:
        return self.plan.subject

    def points(self) -> Iterator[tuple[Overrides, Reading]]:
        return zip(self.plan.grid, self.readings, strict=True)

    @cached_property
    def names(self) -> dict[int, str]:
        """The name of each source that has a value at some point, by its place."""
        found = np.isfinite(self.readings.values).any(axis=0)
        return {i: self._name(x) for i, x in enumerate(self.plan.sources) if found[i]}

    @cached_property
    def failed(self) -> int:
        """How many points have an error."""
        return sum(bool(reading.errors) for reading in self.readings)

    @property
    def failure(self) -> BadInput | NoSolution | None:
        """The error of a sweep that gave no number at all."""
        if self.names:
            return None
        point, reading = next(self.points())
        if not reading.errors:
            return BadInput(f"There is nothing to follow. {reading.reason(0)}")
        if (first := next(iter(reading.errors.values()))).startswith(
            str(self.plan.run.paper.folder)
        ):  # a slip in a user's paper, whose message starts with the file
            return BadInput(first)
        return NoSolution(f"No point was solved. At {describe(point)}: {_errors(reading)}")

    @property
    def warnings(self) -> list[str]:
        """The solver's own warnings, and a sentence on failed points and on idle inputs."""
        lines = self._where(lambda reading: reading.warnings)
        if self.failed and self.names:
            total = len(self.plan.grid)
            lines.append(f"{self.failed} of {total} points have an error; the CSV gives each.")
        return [*lines, *(f"{name} moves none of these numbers." for name in self._idle_inputs())]

    def caveats(self, words: Callable[[Overrides], str] = describe) -> list[str]:
        """Return what belongs under the numbers: the solver's warnings, and why any is blank."""

        def blanks(reading: Reading) -> Iterable[str]:
            for i in filter(reading.blanks.__contains__, self.names):
                yield reading.blanks[i].split(" has no value here. ")[-1]

        return [*self._where(lambda x: x.warnings, words), *self._where(blanks, words)]

    def plain_notes(self) -> list[str]:
        """Return the notes for a paper's table or figure."""
        run = self.plan.run
        return [*plain_notes(run, self.plan.policy), *self.caveats(partial(in_words, run.paper))]

    def _where(
        self,
        sentences: Callable[[Reading], Iterable[str]],
        words: Callable[[Overrides], str] = describe,
    ) -> list[str]:
        """Return the first few distinct sentences, each with the points at which it is said."""
        said: Counter[str] = Counter()
        first: dict[str, Overrides] = {}
        for point, reading in self.points():
            for text in dict.fromkeys(sentences(reading)):
                kind = text if text in first or len(first) < SHOWN_WARNINGS else ""
                said[kind] += 1
                if kind:
                    first.setdefault(kind, point)
        total = len(self.plan.grid)
        lines = [
            x if said[x] == total else f"At {said[x]} of {total} points, from {words(point)}: {x}"
            for x, point in first.items()
        ]
        return lines + [f"There are {said['']} more such remarks, at other points."] * ("" in said)

    def rows(self) -> Rows:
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

    def to_frame(self) -> Any:
        frame = super().to_frame()
        repeats = len(self.plan.sources) if self.plan.table else 1
        for name in self.plan.grid.names:  # the CSV has them as the text that --set reads
            frame[name] = [point[name] for point in self.plan.grid for _ in range(repeats)]
        return frame

    def numbers(self) -> dict[str, float]:
        kept = set(evenly(range(len(self.readings)), SHOWN_POINTS))
        return {
            f"{describe(point)}/{name}": value
            for number, (point, reading) in enumerate(self.points())
            if number in kept
            for i, name in self.names.items()
            if (value := reading.values[i]) is not None
        }

    def chart(self) -> Chart | None:
        if not self.names:
            return None
        return sweep_chart(self.plan, self.readings, list(self.names), self.plain_notes())

    def files(self) -> Mapping[str, Content]:
        chart = self.chart()
        return {
            ".csv": csv_chunks(self.rows()),
            ".tex": self.render("latex") if chart else None,
            **picture_files(chart, self.title),
        }

    def contents(self, folder: Path, format: Format = Format.TEXT) -> dict[Path, Content]:
        finished = dict.fromkeys([self.checkpoint] if self.checkpoint else [])
        return super().contents(folder, format) | finished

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
            "notes": self.caveats(),
        }

    def sheets(self) -> list[Sheet]:
        plan = self.plan
        title = f"{plan.subject} ({plan.run.paper.key}) over {', '.join(plan.grid.names)}"
        names = [name.replace("/", " / ") for name in self.names.values()]
        notes = [f"The experiment sets {describe(plan.policy)}."] if plan.policy else []
        notes += [*run_notes(plan.run), *self.caveats()]
        return [self._sheet(title, plan.grid.names, names, notes, 8)] if names else []

    def publishable(self) -> list[Sheet]:
        plan = self.plan
        inputs = [input_label(plan.run.paper, name) for name in plan.grid.names]
        names = [plan.sources[i].heading.full_text for i in self.names]
        if not names:
            return []
        sheet = self._sheet(self.title, inputs, names, self.plain_notes(), 12)
        # A page holds only so many columns; the rest continue below.
        columns = [replace(x, new_panel=i % 6 == 0) for i, x in enumerate(sheet.columns)]
        return [replace(sheet, columns=columns)]

    def _sheet(
        self, title: str, inputs: Sequence[str], names: list[str], notes: list[str], across: int
    ) -> Sheet:
        """Return the points down the page, or side by side if there are fewer than `across`."""
        total = len(self.plan.grid)
        shown = set(evenly(range(total), SHOWN_POINTS))
        points = [each for i, each in enumerate(self.points()) if i in shown]
        labels = [", ".join(map(_short, point.values())) for point, _ in points]
        entries = [alike([reading.values[i] for _, reading in points]) for i in self.names]
        if len(points) < min(len(names), across):
            labels, names = names, labels
        else:
            entries = [list(x) for x in zip(*entries, strict=True)]
        notes += [f"At {describe(point)}: {_errors(x)}" for point, x in points if x.errors][:3]
        if len(points) < total:
            notes.append(f"These are {len(points)} of {total} points; the CSV has them all.")
        rows = [[label, *row] for label, row in zip(labels, entries, strict=True)]
        return Sheet.plain(title, [", ".join(inputs), *names], rows, notes)

    def _name(self, source: Source) -> str:
        if source.column:
            return cell_name(source)
        return f"model.{source.row}" if source.row in self.plan.grid.names else source.row

    def _idle_inputs(self) -> list[str]:
        if self.failed or not self.names:
            return []
        grid = self.plan.grid
        values = np.nan_to_num(self.readings.values).reshape(*grid.shape, -1)
        return [
            axis.name
            for i, axis in enumerate(grid.axes)
            if len(axis.values) > 1 and not np.diff(values, axis=i).any()
        ]


def _errors(reading: Reading) -> str:
    return " ".join(dict.fromkeys(reading.errors.values()))


def _short(value: Any) -> str:
    return general(value) if isinstance(value, float) else as_text(value)
