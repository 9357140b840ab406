"""The result of `report`, as users hold it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from repro.config.overrides import json_overrides
from repro.errors import NoSolution
from repro.files import Content
from repro.render.formats import Format
from repro.render.numbers import counted
from repro.render.sheet import Sheet
from repro.reporting.blocks import Outline
from repro.reporting.findings import unaccounted
from repro.reporting.page import to_page
from repro.reporting.summary import card, counts_of, scope
from repro.reporting.typeset import included_files, to_document
from repro.reporting.words import anchor
from repro.results.base import Result, Rows
from repro.results.notes import run_notes
from repro.results.record import numbers_in
from repro.studies.claims.result import Claims
from repro.studies.replication import Replication
from repro.tables.score import Scoreboard

FOLDER = "report"
"""Under `--out`, whichever papers the report covers."""


@dataclass(frozen=True, repr=False, eq=False)
class Report(Result):
    """The replication as a document. Shown in a terminal or a notebook, it gives its summary."""

    _papers: Sequence[Replication]
    _outline: Outline
    quick: bool

    stem = "report"
    csv_is_tidy = True

    @property
    def html(self) -> str:
        """The whole report, as a web page that needs no other file."""
        return to_page(self._outline)

    @property
    def warnings(self) -> list[str]:
        said = []
        for paper in self._papers:
            made = paper.products
            texts = [text for table in made.tables for text in table.warnings]
            texts += [text for chart in made.charts.values() for text in chart.warnings]
            if not made.failures:  # those end the command with an error of their own
                texts += [f"{each.lead} {each.text}" for each in unaccounted(paper)]
            said += [f"{paper.run.paper.key}: {text}" for text in dict.fromkeys(texts)]
        return said

    @property
    def failure(self) -> NoSolution | None:
        if failed := sum(len(paper.products.failures) for paper in self._papers):
            items = counted(failed, "table or figure has", "tables or figures have")
            return NoSolution(f"{items} no solution. The report gives each error.")
        return None

    def to_dict(self) -> list[dict[str, Any]]:
        return [
            {
                "paper": paper.run.paper.key,
                "overrides": json_overrides(paper.run.overrides),
                "quick": self.quick,
                "verdict": (glance := card(paper, self.quick)).verdict,
                "counts": counts_of(paper),
                "findings": [each.text for each in glance.findings],
                "unaccounted": [f"{x.lead} {x.text}" for x in unaccounted(paper)],
            }
            for paper in self._papers
        ]

    def sheets(self) -> list[Sheet]:
        sheets = []
        for paper in self._papers:
            glance = card(paper, self.quick)
            notes = [*run_notes(paper.run), glance.verdict]
            notes += [f"{i}. {each.text}" for i, each in enumerate(glance.findings, 1)]
            notes += [scope(self._papers, self.quick)] if paper is self._papers[-1] else []
            title = f"{glance.name.text} ({paper.run.paper.key})"
            sheets.append(Sheet.plain(title, ["Cells", "Count", ""], glance.tallies, notes))
        return sheets

    def rows(self) -> Rows:
        counts = {paper.run.paper.key: counts_of(paper) for paper in self._papers}
        yield ("paper", *next(iter(counts.values())))
        yield from ((key, *each.values()) for key, each in counts.items())

    def numbers(self) -> Mapping[str, float]:
        tables = [table for paper in self._papers for table in paper.products.tables]
        parts = {
            "counts": {paper.run.paper.key: counts_of(paper) for paper in self._papers},
            "claims": Claims([paper.survival for paper in self._papers]).numbers(),
            "cells": Scoreboard(tables).numbers(),
        }
        return numbers_in(parts)

    def files(self) -> dict[str, Content]:
        return {".html": self.html, ".tex": to_document(self._outline, self._figures)}

    def contents(self, folder: Path, format: Format = Format.TEXT) -> dict[Path, Content]:
        pictures = included_files(self._outline, self._figures)
        return super().contents(folder, format) | {folder / k: v for k, v in pictures.items()}

    @property
    def _figures(self) -> str:
        """The folder of the pictures. Each label has its own, so that two reports share none."""
        return anchor(self.presentation.named("figures"))
