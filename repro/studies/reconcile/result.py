"""The result of `reconcile`, as users hold it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from repro.config.overrides import config_text, json_overrides
from repro.contract import Chart, Panel, Series
from repro.files import Content
from repro.render.csv import csv_text
from repro.render.formats import Format
from repro.render.numbers import fixed
from repro.render.sheet import Sheet
from repro.results.base import Result, Rows
from repro.results.group import Group
from repro.results.notes import run_notes
from repro.studies.reconcile.conclusions import conclusions, limits, too_few_cells
from repro.studies.reconcile.fits import GivenUp, Score
from repro.studies.reconcile.problem import PrintedCell
from repro.studies.reconcile.sheets import COUNTS_HEADER, place, sheets_of
from repro.studies.reconcile.study import Evidence, Study

NAMED = 4
"""The plot names the cells given up if there are no more than these."""


@dataclass(frozen=True, repr=False, eq=False)
class Reconciliation(Result):
    """How far the rounding of one paper's inputs explains its printed cells.

    Of its `cells`, `start` match at the printed inputs, `reconciled` at `inputs`, and `held_out`
    at inputs that were fitted without them.
    """

    _study: Study

    stem = "reconciled"
    csv_is_tidy = True

    @property
    def paper(self) -> str:
        return self._study.plan.run.paper.key

    @property
    def title(self) -> str:
        return f"Printed cells and the rounding of the inputs ({self.paper})"

    @property
    def cells(self) -> int:
        return self._study.evidence.total.cells

    @property
    def start(self) -> int:
        return self._study.evidence.total.start

    @property
    def held_out(self) -> int:
        return self._study.evidence.total.held_out

    @property
    def reconciled(self) -> int:
        return self._study.evidence.reconciled

    @property
    def given_up(self) -> list[dict[str, Any]]:
        """The cells that do not match at the reconciled inputs, the farthest first."""
        return [_given_up(each) for each in self._study.evidence.given_up]

    @property
    def inputs(self) -> dict[str, float]:
        """The reconciled vector, as `set=` takes it."""
        return {key: x.value for x in self._study.evidence.estimates for key in x.unknown.keys}

    def to_dict(self) -> dict[str, Any]:
        study, evidence = self._study, self._study.evidence
        ranges = {
            key: {
                "printed": each.unknown.printed,
                "interval": list(each.unknown.interval[1:]),
                "strict": None if each.stepping else list(each.strict),
                "loose": None if each.stepping else list(each.loose),
            }
            for each in evidence.estimates
            for key in each.unknown.keys
        }
        controls = {name: _counts(each) for name, each in study.controls.items()}
        return {
            "paper": self.paper,
            "overrides": json_overrides(study.plan.run.overrides),
            **_counts(evidence),
            "given_up": self.given_up,
            "given_up_at_least": self.cells - evidence.most,
            "inputs": self.inputs,
            "ranges": ranges,
            "steps": [key for x in evidence.estimates if x.stepping for key in x.unknown.keys],
            "folds": [
                {
                    "fold": name,
                    **Score.of(fold)._asdict(),
                    "determined": Score.of(each for each in fold if each.determined)._asdict(),
                }
                for name, fold in evidence.folds.items()
            ],
            "distinct": evidence.distinct._asdict(),
            "too_few_cells": too_few_cells(study),
            **({"controls": controls} if controls else {}),
            "notes": [*conclusions(study), *limits(study)],
        }

    def sheets(self) -> list[Sheet]:
        return sheets_of(self._study, run_notes(self._study.plan.run))

    def asides(self, format: Format) -> Sequence[str]:
        return conclusions(self._study) if format is Format.CSV else ()

    def rows(self) -> Rows:
        """Yield each cell at the printed, the held-out and the reconciled inputs."""
        evidence = self._study.evidence
        reconciled = {at: x for each in evidence.wholes for at, x in each.values.items()}
        distances = {each.cell.place: each.distance for each in evidence.given_up}
        stages = ("start", "held_out", "reconciled")
        yield (
            *("paper", "table", "row", "column", "fold", "printed"),
            *(*stages, *(f"{stage}_matches" for stage in stages), "distance"),
        )
        for cell, start, held_out, *_ in evidence.predictions:
            values = (start, held_out, reconciled[cell.place])
            yield (
                *(self.paper, *cell.place, cell.fold, cell.printed),
                *(x if math.isfinite(x) else None for x in values),
                *(*map(cell.matches, values), distances.get(cell.place)),
            )

    def chart(self) -> Chart:
        """Draw the matches of each fold, and the distances of the cells given up."""
        evidence = self._study.evidence
        scores = [Score.of(fold) for fold in evidence.folds.values()]
        panels = [_matches([name.partition(" (")[0] for name in evidence.folds], scores)]
        if far := {place(x.cell): x.distance for x in evidence.given_up if x.distance}:
            panels.append(_distances(far))
        return Chart(panels, columns=1, note=conclusions(self._study)[0])

    def files(self) -> dict[str, Content]:
        plan = self._study.plan
        comments = [
            f"Inputs of {self.paper}, each inside the interval that print allows, at which "
            f"{self.reconciled} of {self.cells} cells match.",
            "They were fitted to those cells, and need not be the authors'. Keep every digit.",
        ]
        vector = {**plan.run.overrides, **plan.fixed, **self.inputs}
        config = config_text(vector, comments) if self.inputs else None
        return {".csv": csv_text(self.rows()), ".json": self.render("json"), ".yaml": config}


@dataclass(frozen=True, repr=False)
class Reconciliations(Group[Reconciliation]):
    """The reconciliation of each paper that the method suits."""

    passed_over: Mapping[str, str] = field(default_factory=dict)
    """By paper, why the method does not suit it."""

    @property
    def notes(self) -> list[str]:
        return [f"{key} is passed over: {reason}" for key, reason in self.passed_over.items()]

    def asides(self, format: Format) -> Sequence[str]:
        return self.notes if format in (Format.CSV, Format.JSON) else ()

    def chart(self) -> Chart:
        scores = [Score(each.cells, each.start, each.held_out) for each in self]
        return Chart([_matches([each.paper for each in self], scores)], columns=1)

    def sheets_for(self, format: Format) -> list[Sheet]:
        rows = [[x.paper, *map(str, (x.held_out, x.start, x.reconciled, x.cells))] for x in self]
        summary = Sheet.plain("All papers", COUNTS_HEADER, rows, self.notes)
        return [summary, *super().sheets_for(format)]


def _matches(names: Sequence[str], scores: Sequence[Score]) -> Panel:
    bars = [
        Series("At printed inputs", names, [100 * x.start / x.cells for x in scores], "bars"),
        Series("Held out", names, [100 * x.held_out / x.cells for x in scores], "bars"),
    ]
    return Panel("Cells that match print", "", "% of the cells", bars)


def _distances(by_cell: Mapping[str, float]) -> Panel:
    """Name a few cells, and rank many."""
    sizes, label = list(by_cell.values()), "Distance (half digits)"
    if len(sizes) <= NAMED:
        bars = Series("", list(by_cell), sizes, "bars", colour=2)
        return Panel("Cells given up", "", label, [bars], reference=1)
    points = Series("", range(1, len(sizes) + 1), sizes, "points", colour=2)
    return Panel("Cells given up", "Rank", label, [points], log_y=max(sizes) > 10, reference=1)


def _counts(evidence: Evidence) -> dict[str, int]:
    cells, start, held_out = evidence.total
    return {"cells": cells, "held_out": held_out, "start": start, "reconciled": evidence.reconciled}


def _place(cell: PrintedCell) -> dict[str, str]:
    return dict(zip(("table", "row", "column"), cell.place, strict=True))


def _given_up(each: GivenUp) -> dict[str, Any]:
    return {
        **_place(each.cell),
        "distance": each.distance,
        "value": each.value,
        "printed": fixed(each.cell.printed, each.cell.decimals),
        "instead": [_place(cell) for cell in each.instead],
    }
