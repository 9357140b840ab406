"""A table's sensitivity as users see it: inputs ranked, a heat map, and the rounding bands."""

import statistics
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from repro.contract import Chart, Heatmap
from repro.render.formats import Displayable
from repro.render.numbers import fixed, general
from repro.render.sheet import Sheet
from repro.studies.readings import cell_name
from repro.studies.sensitivity import Response, Slope
from repro.tables.table import Table, custom_notes, json_overrides

DRAWN_INPUTS = 14
SATURATION = 95
"""The percentile of the elasticities at which colours stop; a cell near zero has huge ones."""

_REMARKS: dict[str, Callable[[Iterable[Slope]], bool]] = {
    "No cell moves with {}.": lambda slopes: all(x.derivative == 0 for x in slopes),
    "In some cells neither step has a solution: {}.": lambda slopes: any(x.error for x in slopes),
    "In some cells the slopes to the left and the right disagree, so take these as rough, or try "
    "another --step: {}.": lambda slopes: any(x.rough for x in slopes),
}


@dataclass(frozen=True, repr=False)
class Sensitivity(Displayable):
    table: Table
    responses: Sequence[Response]
    step: float

    @property
    def title(self) -> str:
        return f"Sensitivity of Table {self.table.id} ({self.table.paper})"

    @cached_property
    def by_input(self) -> dict[str, dict[str, Slope]]:
        """Each input's slopes by cell, the input with the largest median elasticity first."""
        slopes: dict[str, dict[str, Slope]] = {}
        for response in self.responses:
            for name, slope in response.slopes.items():
                slopes.setdefault(name, {})[cell_name(response.cell.source)] = slope
        return dict(sorted(slopes.items(), key=lambda item: -_median(item[1])))

    @property
    def movers(self) -> dict[str, dict[str, Slope]]:
        """The ranked inputs that move some cell."""
        return {k: v for k, v in self.by_input.items() if any(x.derivative for x in v.values())}

    def rows(self) -> Iterator[Sequence[object]]:
        """Yield the CSV of slopes, a line per input and cell."""
        yield ["input", "row", "column", *Slope._fields]
        for name, slopes in self.by_input.items():
            for cell, slope in slopes.items():
                yield [name, *cell.split("/"), *slope[:3], _yes_no(slope.rough), slope.error]

    def band_rows(self) -> Iterator[Sequence[object]]:
        """Yield the CSV of bands, a line per cell."""
        yield ["row", "column", "value", "low", "high", "printed", "inside", "widest"]
        for each in self.responses:
            cell, band = each.cell, each.band
            yield [
                *(cell.row, cell.column, each.value, band.low, band.high),
                *(cell.printed, _yes_no(each.inside), band.widest),
            ]

    def figure(self) -> Chart | None:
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
            *custom_notes(self.table.overrides, ()),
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
        for text, applies in _REMARKS.items():
            if names := [name for name, each in self.by_input.items() if applies(each.values())]:
                notes.append(text.format(", ".join(names)))
        notes += custom_notes(self.table.overrides, self.table.data)
        header = ["Input", "Cells moved", "Median size", "Largest", "In cell"]
        return Sheet.plain(self.title, header, rows, notes)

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
            "Each input that print rounds is moved to both ends of its rounding interval, and the "
            f"changes are added up. The bands are widened most by {', '.join(widest)}."
            if widest
            else "No input that print rounds moves these cells, so each band is a single value."
        ]
        if unsolved:
            notes.append(f"Some bands are too narrow: no solution at {', '.join(unsolved)}.")
        if verdicts:
            notes.append(
                f"{sum(verdicts)} of {len(verdicts)} printed numbers lie inside their band."
            )
        elif self.table.custom:
            notes.append(self.table.verdict)
        return notes


def _median(slopes: dict[str, Slope]) -> float:
    return statistics.median([abs(x.elasticity) for x in slopes.values() if x.elasticity] or [0])


def _summary(slopes: dict[str, Slope]) -> list[str]:
    """Return how many cells move, the median size, and the largest elasticity with its cell."""
    cell = max(slopes, key=lambda name: abs(slopes[name].elasticity or 0))
    moved = sum(bool(x.derivative) for x in slopes.values())
    sizes = (fixed(x or 0, 3) for x in (_median(slopes), slopes[cell].elasticity))
    return [str(moved), *sizes, cell.replace("/", " / ")]


def _steepest(name: str, slopes: dict[str, Slope]) -> str:
    cell = max(slopes, key=lambda each: abs(slopes[each].derivative or 0))
    return f"{general(slopes[cell].derivative or 0, 3)} for {name} in {cell}"


def _yes_no(answer: bool | None) -> str:
    return {True: "yes", False: "no", None: ""}[answer]
