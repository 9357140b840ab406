"""A finished sweep: its points, its table, its plot and its files."""

import itertools
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np

from repro.config.overrides import Overrides, as_text, describe, json_overrides
from repro.contract import Array, Chart
from repro.contract.answers import repeats_welfare
from repro.errors import BadInput, NoSolution
from repro.files import Content
from repro.render.csv import csv_chunks
from repro.render.figure import picture_files
from repro.render.formats import Format
from repro.render.sheet import Sheet
from repro.results.base import Result, Rows
from repro.results.notes import experiment_notes, in_words, input_label, plain_notes, run_notes
from repro.results.record import evenly
from repro.studies.readings import Reading, cell_name
from repro.studies.sweep.chart import sweep_chart
from repro.studies.sweep.plan import Plan, Points
from repro.studies.sweep.sheets import SHOWN_POINTS, Page, plain_sheet, typeset_sheet
from repro.tables.layout import Source, load_layout

WORKBOOK_POINTS = 10_000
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
        plan = self.plan
        return load_layout(plan.run.paper, plan.table).title if plan.table else plan.subject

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
        """Return what belongs under the numbers: the solver's remarks, and why any is blank."""

        def blanks(reading: Reading) -> Iterable[str]:
            for i in filter(reading.blanks.__contains__, self.names):
                yield reading.blanks[i].split(" has no value here. ")[-1]

        # A note that quotes one point's numbers is no remark on the sweep.
        said = Counter(note for reading in self.readings for note in reading.notes)
        least = min(2, len(self.readings))

        def notes(reading: Reading) -> Iterable[str]:
            reasons = " ".join(blanks(reading))
            return (x for x in reading.notes if said[x] >= least and x not in reasons)

        kinds = (lambda reading: reading.warnings, blanks, notes)
        return [line for sentences in kinds for line in self._where(sentences, words)]

    def plain_notes(self) -> list[str]:
        """Return the notes for a paper's table or figure."""
        plan = self.plan
        inputs = plain_notes(plan.run, plan.policy, plan.both_sides)
        return [*inputs, *self.caveats(partial(in_words, plan.run.paper))]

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
        return sweep_chart(self.plan, self.readings, self.followed, self.plain_notes())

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
        names = {i: name.replace("/", " / ") for i, name in self.names.items()}
        notes = experiment_notes(plan.policy, plan.both_sides)
        notes += [*run_notes(plan.run), *self.caveats()]
        notes += [f"At {describe(point)}: {_errors(x)}" for point, x in self._failures()]
        page = Page(title, plan.grid.names, names, notes)
        return [plain_sheet(page, plan.grid, self.readings)] if names else []

    def publishable(self) -> list[Sheet]:
        return self._in_words(self.followed, SHOWN_POINTS)

    def saved_sheets(self) -> list[Sheet]:
        digits = self.presentation.digits
        sheets = self._in_words(self.names, WORKBOOK_POINTS)
        return sheets if digits is None else [sheet.with_decimals(digits) for sheet in sheets]

    def _in_words(self, places: Iterable[int], most_points: int) -> list[Sheet]:
        plan = self.plan
        inputs = [input_label(plan.run.paper, name) for name in plan.grid.names]
        names = {i: plan.sources[i].heading.full_text for i in places}
        notes = self.plain_notes()
        if self.failed:
            notes.append("A blank is a point with no solution.")
        if any(not self._values(i).any() for i in self.names if i not in names):
            notes.append("Quantities that the change never moves are left out.")
        page = Page(self.title, inputs, names, notes)
        return [typeset_sheet(page, plan.grid, self.readings, most_points)] if names else []

    @cached_property
    def followed(self) -> list[int]:
        """The sources that a table or a plot for a paper shows: none that is empty or repeated."""
        values = {name: self._values(i).tolist() for i, name in self.names.items()}
        return [
            i
            for i, name in self.names.items()
            if (any(values[name]) or not name.startswith("change."))
            and not repeats_welfare(name, values)
        ] or list(self.names)

    def _values(self, place: int) -> Array:
        return np.nan_to_num(self.readings.values[:, place])

    def _failures(self) -> Iterator[tuple[Overrides, Reading]]:
        return itertools.islice((x for x in self.points() if x[1].errors), SHOWN_WARNINGS)

    def _name(self, source: Source) -> str:
        if source.column:
            return cell_name(source)
        taken = (*self.plan.grid.names, "error")  # the CSV's other columns
        return f"model.{source.row}" if source.row in taken else source.row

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
