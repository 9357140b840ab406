"""A filled table, and how it presents itself."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from repro.config.overrides import Overrides, config_text, json_overrides
from repro.config.remarks import remarks
from repro.errors import unknown_key
from repro.files import Content, file_name
from repro.render.formats import Format
from repro.render.sheet import Heading, Label, Line, Sheet
from repro.results.base import KeyedResult, Rows
from repro.results.notes import custom_notes, run_notes
from repro.run import Run
from repro.tables.cell import Cell, Status
from repro.tables.layout import TableLayout

MARKS = {Status.NEAR: "~", Status.DIFFERS: "!", Status.ERRATUM: "e", Status.FITTED: "f"}
_LEGEND = {
    Status.NEAR: "one last digit from print (in brackets)",
    Status.DIFFERS: "differs",
    Status.ERRATUM: "print is wrong",
    Status.FITTED: "fitted, so no evidence",
}


@dataclass(frozen=True, repr=False, eq=False)
class Table(KeyedResult[tuple[str, str], float | str | None]):
    """One of a paper's tables: a mapping of `(row, column)` to the value at full precision."""

    run: Run
    layout: TableLayout
    cells: Sequence[Cell]
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    estimates: Overrides = field(default_factory=dict)
    data_used: Sequence[Path] = ()
    """The data files that some cell was estimated from."""
    data_unused: Sequence[Path] = ()
    """The files that were named for this table, and gave it nothing."""
    data_lacking: Sequence[str] = ()
    """What the cells that need data are missing, including those that are then left out."""

    @property
    def paper(self) -> str:
        return self.run.paper.key

    @property
    def overrides(self) -> Overrides:
        return self.run.overrides

    @property
    def data(self) -> Sequence[Path]:
        return self.run.context.data

    @property
    def id(self) -> str:
        return self.layout.id

    @property
    def title(self) -> str:
        return self.layout.title

    @property
    def stem(self) -> str:
        return f"table_{self.id}"

    @property
    def custom(self) -> bool:
        """Whether an input of the model was changed, so that no cell has a verdict."""
        return self.run.changes_model

    @property
    def is_empty(self) -> bool:
        """Whether no cell could be filled, as when every one needs absent data."""
        return all(cell.value is None for cell in self.cells)

    @property
    def verdict(self) -> str:
        """How the table compares with print."""
        if self.custom:
            return self._no_verdict()
        counts = Counter(cell.status for cell in self.cells if cell.status)
        estimated = counts.pop(Status.ESTIMATED, 0)
        sentences = []
        if set(counts) == {Status.MATCH}:
            cells = (
                f"all {counts.total()} cells match" if counts.total() > 1 else "the cell matches"
            )
            sentences.append(f"Verdict: {cells} print.")
        elif counts or not estimated:
            sentences.append(f"Verdict: of {counts.total()} cells, {count_text(counts)}.")
        if estimated:
            sentences.append(estimated_text(self.cells))
        return " ".join(sentences)

    @property
    def caveat(self) -> str:
        """What the matches of this table rest on besides the paper, if anything."""
        said = remarks(self.run.paper)
        if not any(cell.status is Status.MATCH for cell in self.cells):
            return ""
        if self.id not in said.matches:
            return said.verdict
        return (
            f"This rests on input digits that we inferred: {said.matches[self.id]} match under "
            f"--config {said.overlay}."
        )

    def _no_verdict(self) -> str:
        if not self.run.overlays:
            return "No verdict: these are not the paper's inputs."
        compared = [cell for cell in self.cells if cell.is_evidence]
        count = f"{sum(cell.agreement is Status.MATCH for cell in compared)} of {len(compared)}"
        overlays = " and ".join(self.run.overlays)
        return f"No verdict under the overlay {overlays}: {count} computed cells match print."

    @cached_property
    def _values(self) -> dict[tuple[str, str], float | str | None]:
        return {(cell.row, cell.column): cell.value for cell in self.cells}

    def _entries(self) -> Mapping[tuple[str, str], float | str | None]:
        return self._values

    def _unknown(self, key: object) -> Exception:
        rows = dict.fromkeys(row for row, _ in self)
        if isinstance(key, tuple) and len(key) == 2:
            if key[0] not in rows:
                return unknown_key("row", key[0], rows)
            return unknown_key(f"column of {key[0]}:", key[1], (c for r, c in self if r == key[0]))
        return unknown_key("cell", key, (f"[{row!r}, {column!r}]" for row, column in self))

    def to_dict(self) -> dict[str, Any]:
        data = {"data": self.data, "data_used": self.data_used, "data_unused": self.data_unused}
        return {
            "paper": self.paper,
            "table": self.id,
            "title": self.title,
            "overrides": json_overrides(self.overrides),
            **{key: list(map(str, paths)) for key, paths in data.items() if self.data},
            "cells": [cell.to_dict() for cell in self.cells],
            "notes": list(self.notes),
            "verdict": self.verdict,
            **({"caveat": self.caveat} if self.caveat else {}),
        }

    def numbers(self) -> dict[str, float]:
        return {f"{row}/{column}": x for (row, column), x in self.items() if isinstance(x, float)}

    def rows(self) -> Rows:
        yield ("row", "column", "value", "printed", "status")
        for x in self.cells:
            yield (
                x.row,
                x.column,
                x.value,
                x.printed and float(x.printed),
                x.status and x.status.value,
            )

    def files(self) -> dict[str, Content]:
        return {} if self.is_empty else {".csv": self.render("csv"), ".tex": self.render("latex")}

    def contents(self, folder: Path, format: Format = Format.TEXT) -> dict[Path, Content]:
        files = super().contents(folder, format)
        if self.estimates:
            comments = [
                "Inputs estimated from data, for --config.",
                *custom_notes({}, self.data_used),
            ]
            name = file_name(f"{self.presentation.named('estimates')}.yaml")
            files[folder / name] = config_text(self.estimates, comments)
        return files

    def sheets(self) -> list[Sheet]:
        marked = [status for status in MARKS if any(cell.status is status for cell in self.cells)]
        legend = ";  ".join(f"{MARKS[status]} {_LEGEND[status]}" for status in marked)
        columns, lines = self._as_list() if self.layout.as_list else self._as_grid()
        sheet = Sheet(
            title=self.title,
            stub=self.layout.stub,
            columns=columns,
            lines=lines,
            notes=[*self.run_notes(), *self.notes, *self.reasons()],
            remarks=[text for text in (legend, self.verdict, self.caveat) if text],
            number=f"Table {self.id} ({self.paper})",
            key=f"{self.paper}-{self.id}",
        )
        return [sheet]

    def asides(self, format: Format) -> list[str]:
        if format is Format.TEXT or self.is_empty:
            return []
        said = [*self.run_notes(), *super().asides(format), self.verdict, self.caveat]
        return list(filter(None, said))

    def run_notes(self) -> list[str]:
        """Return what the user changed or gave, and what of it was not used."""
        unused = ", ".join(path.name or str(path) for path in self.data_unused)
        return [*run_notes(self.run, self.data_used), *([f"Not used: {unused}."] if unused else [])]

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
            printed = [c.printed_text if c and self._beside_print(c) else "" for c in in_row]
            if any(printed):
                lines.append(Line(replace(heading, label=Label("printed")), printed, aside=True))
        return list(columns.values()), lines

    def _beside_print(self, cell: Cell) -> bool:
        if not self.custom:
            return cell.status is Status.ESTIMATED
        return cell.source.computed or cell.text != cell.printed_text

    def _as_list(self) -> tuple[list[Heading], list[Line]]:
        lines = [
            Line(cell.source.heading, [cell.text, cell.printed_text], [_mark(cell), ""])
            for cell in self.cells
        ]
        return [Heading(Label("Value")), Heading(Label("Printed"))], lines


def count_text(counts: Mapping[Status, int]) -> str:
    """Write counts with the statuses kept apart: '16 match, 2 near'."""
    return ", ".join(f"{counts[status]} {status}" for status in Status if counts.get(status))


def estimated_text(cells: Sequence[Cell]) -> str:
    """Say how the cells estimated from the user's data compare with print."""
    estimated = [cell for cell in cells if cell.status is Status.ESTIMATED]
    counts = Counter(cell.agreement for cell in estimated if cell.agreement)
    compared = ""
    if counts:
        some = f", {counts.total()} of them printed" if counts.total() < len(estimated) else ""
        compared = f"{some}. Against print: {count_text(counts)}"
    return f"Estimated from your data: {len(estimated)} cells{compared}."


def _line(heading: Heading, cells: Sequence[Cell | None]) -> Line:
    return Line(
        heading,
        [cell.text if cell else "" for cell in cells],
        [_mark(cell) for cell in cells],
        printed=[x.printed_text if x and x.status is Status.NEAR else "" for x in cells],
    )


def _mark(cell: Cell | None) -> str:
    return MARKS.get(cell.status, "") if cell and cell.status else ""


def _reason(status: Status | None, reason: str, cells: list[Cell]) -> str:
    if status not in (Status.ERRATUM, Status.DIFFERS):
        return f"Left blank: {reason}"
    lead = "Erratum, inferred from the printed numbers" if status is Status.ERRATUM else "Differs"
    where = cells[0].source.heading.full_text if len(cells) == 1 else f"{len(cells)} cells"
    ours = ", ".join(cell.text for cell in cells)
    printed = ", ".join(cell.printed_text for cell in cells)
    return f"{lead} ({where}: {ours} against the printed {printed}). {reason}"
