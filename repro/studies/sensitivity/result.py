"""A table's sensitivity as users see it: inputs ranked, a heat map, and the rounding bands."""

import statistics
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from repro.config.overrides import json_overrides
from repro.contract import Chart, Heatmap
from repro.files import Content
from repro.render.csv import csv_text
from repro.render.figure import picture_files
from repro.render.formats import Format
from repro.render.numbers import counted, fixed, general
from repro.render.sheet import Sheet
from repro.results.base import Result, Rows
from repro.results.notes import run_notes
from repro.studies.readings import cell_name
from repro.studies.sensitivity.responses import Response, Slope
from repro.tables.table import Table

if TYPE_CHECKING:
    import pandas as pd

Slopes = dict[tuple[str, str], Slope]
"""One input's slopes, by row and column."""

DRAWN_INPUTS = 14
SATURATION = 95
"""The percentile of the elasticities at which colours stop; a cell near zero has huge ones."""

_REMARKS: dict[str, Callable[[Iterable[Slope]], bool]] = {
    "No cell moves with {} over so small a step.": lambda slopes: all(
        x.derivative == 0 and not x.jump for x in slopes
    ),
    "In some cells neither step has a solution: {}.": lambda slopes: any(x.error for x in slopes),
    "In some cells the slopes to the left and the right disagree, so take these as rough, or try "
    "another --step: {}.": lambda slopes: any(x.rough for x in slopes),
}


@dataclass(frozen=True, repr=False, eq=False)
class Sensitivity(Result):
    """The slope of each computed cell in each input, and each cell's rounding band."""

    table: Table
    responses: Sequence[Response]
    step: float
    partial: bool = False
    """Whether only the inputs that the user named were moved."""

    csv_is_tidy = True

    @property
    def stem(self) -> str:
        return f"sensitivity_{self.table.id}"

    @property
    def warnings(self) -> Sequence[str]:
        return self.table.warnings

    @property
    def title(self) -> str:
        return f"Sensitivity of Table {self.table.id} ({self.table.paper})"

    @property
    def by_input(self) -> dict[str, Slopes]:
        """Each input's slopes by cell, the input with the largest median elasticity first."""
        slopes: dict[str, Slopes] = {}
        for response in self.responses:
            for name, slope in response.slopes.items():
                slopes.setdefault(name, {})[response.cell.row, response.cell.column] = slope
        return dict(sorted(slopes.items(), key=lambda item: -_median(item[1])))

    @property
    def movers(self) -> dict[str, Slopes]:
        """The ranked inputs that move some cell."""
        return {k: v for k, v in self.by_input.items() if any(x.derivative for x in v.values())}

    @property
    def steps(self) -> dict[str, Slopes]:
        """The inputs that have no slope in some cell, and yet move it within their rounding."""
        jumps = {k: {at: x for at, x in v.items() if x.jump} for k, v in self.by_input.items()}
        return {name: cells for name, cells in jumps.items() if cells}

    def to_frame(self) -> "pd.DataFrame":
        """Return the slopes, a row for each input and cell."""
        frame = super().to_frame()
        numbers = dict.fromkeys(("derivative", "elasticity", "jump"), float)
        return frame.assign(rough=frame["rough"] == "yes").astype(numbers)

    def bands(self) -> "pd.DataFrame":
        """Return the rounding bands, a row for each cell."""
        import pandas as pd

        header, *rows = self.band_rows()
        frame = pd.DataFrame(rows, columns=list(header)).astype({"printed": float})
        return frame.assign(inside=pd.array([x.inside for x in self.responses], "boolean"))

    def rows(self) -> Rows:
        """Yield the CSV of slopes, a line per input and cell."""
        yield ["input", "row", "column", *Slope._fields]
        for name, slopes in self.by_input.items():
            for cell, slope in slopes.items():
                yield [name, *cell, *slope[:3], _yes_no(slope.rough), slope.error, slope.jump]

    def band_rows(self) -> Rows:
        """Yield the CSV of bands, a line per cell."""
        yield ["row", "column", "value", "low", "high", "printed", "inside", "widest"]
        for each in self.responses:
            cell, band = each.cell, each.band
            yield [
                *(cell.row, cell.column, each.value, band.low, band.high),
                *(cell.printed, _yes_no(each.inside), band.widest),
            ]

    def files(self) -> dict[str, Content]:
        return {
            ".csv": csv_text(self.rows()),
            **picture_files(self.chart(), self.title),
            "_bands.csv": csv_text(self.band_rows()),
        }

    def numbers(self) -> dict[str, float]:
        found: dict[str, float] = {}
        for each in self.responses:
            entries = {"value": each.value, "low": each.band.low, "high": each.band.high}
            entries |= {
                f"slope in {k}": x.derivative
                for k, x in each.slopes.items()
                if x.derivative is not None
            }
            found |= {f"{cell_name(each.cell.source)}/{key}": x for key, x in entries.items()}
        return found

    def asides(self, format: Format) -> Sequence[str]:
        return self._remarks() if format is Format.CSV else ()

    def chart(self) -> Chart | None:
        """Return the heat map of elasticities; None if there is none to draw."""
        ranked = [name for name, slopes in self.movers.items() if _median(slopes)]
        if not (inputs := ranked[:DRAWN_INPUTS]):
            return None
        moved = [x for x in self.responses if any(s.elasticity for s in x.slopes.values())]
        values = np.array(
            [[x.slopes[k].elasticity if k in x.slopes else None for k in inputs] for x in moved],
            float,
        )
        limit = np.percentile(np.abs(values[np.nan_to_num(values) != 0]), SATURATION)
        cells = [cell_name(each.cell.source) for each in moved]
        heatmap = Heatmap(
            "", "", "", inputs, cells, values.clip(-limit, limit), "Elasticity", diverging=True
        )
        notes = [
            f"The change in each cell, in percent, when an input rises by 1%. Colours stop at "
            f"{general(limit, 2)} either way.",
            *run_notes(self.table.run),
        ]
        if len(inputs) < len(ranked):
            notes.append(f"The first {len(inputs)} of {len(ranked)} inputs are drawn.")
        return Chart([heatmap], note=" ".join(notes))

    def to_dict(self) -> dict[str, Any]:
        return {
            "paper": self.table.paper,
            "table": self.table.id,
            "overrides": json_overrides(self.table.overrides),
            "step": self.step,
            "ranking": list(self.movers),
            "steps": list(self.steps),
            "cells": [
                {
                    "row": each.cell.row,
                    "column": each.cell.column,
                    "value": each.value,
                    "printed": each.cell.printed,
                    "low": each.band.low,
                    "high": each.band.high,
                    "inside": each.inside,
                    "inputs": {name: slope._asdict() for name, slope in each.slopes.items()},
                }
                for each in self.responses
            ],
        }

    def sheets(self) -> list[Sheet]:
        return [self._ranking(), self._bands()]

    def _ranking(self) -> Sheet:
        rows = [[name, *_summary(x)] for name, x in self.movers.items() if _median(x)]
        notes = [
            "An elasticity is the change in a cell, in percent, when an input rises by 1%. Inputs "
            "are ranked by its median size over the cells that they move. The CSV has every "
            "derivative."
        ]
        if steepest := [_steepest(name, x) for name, x in self.movers.items() if not _median(x)]:
            notes.append(
                "Where the input or the cell is zero there is no elasticity. The largest "
                f"derivatives are: {'; '.join(steepest)}."
            )
        header = ["Input", "Cells moved", "Median size", "Largest", "In cell"]
        return Sheet.plain(self.title, header, rows, [*notes, *self._remarks()])

    def _remarks(self) -> list[str]:
        notes = [_step(name, slopes) for name, slopes in self.steps.items()]
        by_input = self.by_input
        for text, applies in _REMARKS.items():
            if names := [name for name, each in by_input.items() if applies(each.values())]:
                notes.append(text.format(", ".join(names)))
        return [*notes, *self.table.run_notes()]

    def _bands(self) -> Sheet:
        rows = []
        for each in self.responses:
            cell, band = each.cell, each.band
            numbers = [
                general(x, 5) if cell.decimals is None else fixed(x, cell.decimals + 1)
                for x in (each.value, band.low, band.high)
            ]
            name = f"{cell.row} / {cell.column}"
            rows.append([name, *numbers, cell.printed_text, _yes_no(each.inside)])
        header = ["Cell", "Ours", "Low", "High", "Printed", "Inside"]
        return Sheet.plain(
            "What the rounding of printed inputs allows", header, rows, self._notes()
        )

    def _notes(self) -> list[str]:
        widest = dict.fromkeys(each.band.widest for each in self.responses if each.band.widest)
        unsolved = dict.fromkeys(end for each in self.responses for end in each.band.errors)
        verdicts = [each.inside for each in self.responses if each.inside is not None]
        notes = [
            "Each input that print rounds is moved to half a last digit on either side of its "
            "printed value, and the changes are added up. The bands are widened most by "
            f"{', '.join(widest)}."
            if widest
            else "No input that print rounds moves these cells, so each band is a single value."
        ]
        if self.partial:
            notes.append("The bands leave out the rounding of the inputs that you did not name.")
        if outside := dict.fromkeys(name for x in self.responses for name in x.band.outside):
            notes.append(
                f"Our value of {', '.join(outside)} does not round to the printed one, so a band "
                "need not hold our own cell."
            )
        if unsolved:
            notes.append(f"Some bands are too narrow: no solution at {', '.join(unsolved)}.")
        if verdicts:
            notes.append(
                f"{sum(verdicts)} of {len(verdicts)} printed numbers lie inside their band."
                + " Whether one set of inputs gives them all is for `repro reconcile` to say."
                * bool(widest)
            )
        elif self.table.custom:
            notes.append(self.table.verdict)
        return notes


def _median(slopes: Slopes) -> float:
    return statistics.median([abs(x.elasticity) for x in slopes.values() if x.elasticity] or [0])


def _summary(slopes: Slopes) -> list[str]:
    """Return how many cells move, the median size, and the largest elasticity with its cell."""
    cell = max(slopes, key=lambda name: abs(slopes[name].elasticity or 0))
    moved = sum(bool(x.derivative) for x in slopes.values())
    sizes = (fixed(x or 0, 3) for x in (_median(slopes), slopes[cell].elasticity))
    return [str(moved), *sizes, " / ".join(cell)]


def _steepest(name: str, slopes: Slopes) -> str:
    cell = max(slopes, key=lambda each: abs(slopes[each].derivative or 0))
    return f"{general(slopes[cell].derivative or 0, 3)} for {name} in {'/'.join(cell)}"


def _step(name: str, slopes: Slopes) -> str:
    cell = max(slopes, key=lambda each: abs(slopes[each].jump or 0))
    count = counted(len(slopes), "cell has", "cells have")
    return (
        f"The effect of {name} is a step: {count} no slope in it, but a change across its "
        f"rounding interval. The largest is {general(slopes[cell].jump or 0, 3)}, in "
        f"{'/'.join(cell)}."
    )


def _yes_no(answer: bool | None) -> str:
    return {True: "yes", False: "no", None: ""}[answer]
