"""A filled table, and how it presents itself."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from repro.config.overrides import Overrides, describe
from repro.render.formats import Displayable
from repro.render.sheet import Heading, Label, Line, Sheet
from repro.tables.cell import Cell, Status
from repro.tables.layout import Layout

MARKS = {Status.NEAR: "~", Status.DIFFERS: "!", Status.ERRATUM: "e", Status.FITTED: "f"}
_LEGEND = {
    Status.NEAR: "one last digit from print",
    Status.DIFFERS: "differs",
    Status.ERRATUM: "print is wrong",
    Status.FITTED: "fitted, so no evidence",
}


@dataclass(frozen=True, repr=False)
class Table(Displayable):
    """One of a paper's tables. `table[row, column]` is a cell's value at full precision."""

    paper: str
    layout: Layout
    cells: Sequence[Cell]
    overrides: Overrides = field(default_factory=dict)
    data: Sequence[Path] = ()
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    estimates: Overrides = field(default_factory=dict)

    @property
    def id(self) -> str:
        return self.layout.id

    @property
    def title(self) -> str:
        return self.layout.title

    @property
    def custom(self) -> bool:
        return bool(self.overrides or self.data)

    @property
    def is_empty(self) -> bool:
        """Whether no cell could be filled, as when every one needs absent data."""
        return all(cell.value is None for cell in self.cells)

    @property
    def verdict(self) -> str:
        """How the table compares with print, in one line."""
        if self.custom:
            return "No verdict: these are not the paper's inputs."
        counts = Counter(cell.status for cell in self.cells if cell.status)
        if set(counts) == {Status.MATCH}:
            return f"Verdict: all {counts.total()} cells match print."
        return f"Verdict: of {counts.total()} cells, {count_text(counts)}."

    def __getitem__(self, place: tuple[str, str]) -> float | str | None:
        return {(cell.row, cell.column): cell.value for cell in self.cells}[place]

    def to_dict(self) -> dict[str, Any]:
        return {
            "paper": self.paper,
            "table": self.id,
            "title": self.title,
            "overrides": json_overrides(self.overrides),
            **({"data": [str(path) for path in self.data]} if self.data else {}),
            "cells": [_cell_dict(cell) for cell in self.cells],
            "notes": list(self.notes),
        }

    def sheets(self) -> list[Sheet]:
        marked = [status for status in MARKS if any(cell.status is status for cell in self.cells)]
        legend = ";  ".join(f"{MARKS[status]} {_LEGEND[status]}" for status in marked)
        columns, lines = self._as_list() if self.layout.as_list else self._as_grid()
        sheet = Sheet(
            title=self.title,
            stub=self.layout.stub,
            columns=columns,
            lines=lines,
            notes=[*custom_notes(self.overrides, self.data), *self.notes, *self.reasons()],
            remarks=[text for text in (legend, self.verdict) if text],
            number=f"Table {self.id} ({self.paper})",
            key=f"{self.paper}-{self.id}",
        )
        return [sheet]

    def reasons(self) -> list[str]:
        """Return a sentence for each cause of a blank cell, an erratum or a difference."""
        groups: dict[tuple[Status | None, str], list[Cell]] = {}
        for cell in self.cells:
            if cell.reason:
                groups.setdefault((cell.status, cell.reason), []).append(cell)
        return [_reason(status, reason, cells) for (status, reason), cells in groups.items()]

    def _as_grid(self) -> tuple[list[Heading], list[Line]]:
        cells = {(cell.row, cell.column): cell for cell in self.cells}
        dropped = {s.column for place, s in self.layout.sources.items() if place not in cells}
        absent = dropped - {cell.column for cell in self.cells}
        columns = {name: each for name, each in self.layout.columns.items() if name not in absent}
        lines = []
        for row, heading in self.layout.rows.items():
            in_row = [cells.get((row, column)) for column in columns]
            lines.append(_line(heading, in_row))
            printed = [c.printed_text if c and _beside_print(c) else "" for c in in_row]
            if self.custom and any(printed):
                lines.append(Line(replace(heading, label=Label("printed")), printed, aside=True))
        return list(columns.values()), lines

    def _as_list(self) -> tuple[list[Heading], list[Line]]:
        lines = [_line(cell.source.heading, [cell]) for cell in self.cells]
        lines = [
            replace(line, entries=[*line.entries, cell.printed_text], marks=[*line.marks, ""])
            for line, cell in zip(lines, self.cells, strict=True)
        ]
        return [Heading(Label("Value")), Heading(Label("Printed"))], lines


def count_text(counts: Mapping[Status, int]) -> str:
    """Write counts with the statuses kept apart: '16 match, 2 near'."""
    return ", ".join(f"{counts[status]} {status}" for status in Status if counts.get(status))


def custom_notes(overrides: Overrides, data: Iterable[Path]) -> list[str]:
    """Return the sentences with which any result says that it is not the paper's own."""
    files = ", ".join(path.name or str(path) for path in data)
    return [
        *([f"Changed inputs: {describe(overrides)}."] if overrides else []),
        *([f"Run with the user's data: {files}."] if files else []),
    ]


def json_overrides(overrides: Overrides) -> dict[str, Any]:
    """Return overrides as JSON can hold them, which is without an infinite number."""
    return {key: "inf" if value == float("inf") else value for key, value in overrides.items()}


def _line(heading: Heading, cells: Sequence[Cell | None]) -> Line:
    marks = [MARKS.get(cell.status, "") if cell and cell.status else "" for cell in cells]
    return Line(heading, [cell.text if cell else "" for cell in cells], marks)


def _beside_print(cell: Cell) -> bool:
    return cell.source.computed or cell.text != cell.printed_text


def _cell_dict(cell: Cell) -> dict[str, Any]:
    return {
        "row": cell.row,
        "column": cell.column,
        "value": cell.value,
        "printed": cell.printed,
        "status": cell.status,
        **({"reason": cell.reason} if cell.reason else {}),
    }


def _reason(status: Status | None, reason: str, cells: list[Cell]) -> str:
    if status not in (Status.ERRATUM, Status.DIFFERS):
        return f"Left blank: {reason}"
    lead = "Erratum, inferred from the printed numbers" if status is Status.ERRATUM else "Differs"
    where = cells[0].source.heading.full_text if len(cells) == 1 else f"{len(cells)} cells"
    ours = ", ".join(cell.text for cell in cells)
    printed = ", ".join(cell.printed_text for cell in cells)
    return f"{lead} ({where}: {ours} against the printed {printed}). {reason}"
