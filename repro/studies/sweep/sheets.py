"""A sweep's numbers laid out as a table: the points down the page, or across it if they are few."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from repro.config.overrides import as_text
from repro.contract import Value
from repro.render.numbers import Given, alike, general
from repro.render.sheet import Heading, Label, Line, Sheet
from repro.results.record import evenly
from repro.studies.sweep.grid import Grid
from repro.studies.sweep.plan import Points

SHOWN_POINTS = 41
COLUMNS_OF_A_PAGE = 6


class Page(NamedTuple):
    """The words of the table."""

    title: str
    inputs: Sequence[str]
    names: Mapping[int, str]
    """The sources to show, by their places."""
    notes: Sequence[str]


class _Sample(NamedTuple):
    points: list[list[str]]
    """The inputs' values at each point that is shown."""
    entries: list[list[str]]
    """By source, and then by point."""
    notes: list[str]


def plain_sheet(page: Page, grid: Grid, readings: Points) -> Sheet:
    """Return the table for a terminal."""
    points, entries, notes = _sample(page, grid, readings, SHOWN_POINTS)
    labels, names = [", ".join(point) for point in points], list(page.names.values())
    if len(points) < min(len(names), 8):
        labels, names = names, labels
    else:
        entries = [list(x) for x in zip(*entries, strict=True)]
    rows = [[label, *row] for label, row in zip(labels, entries, strict=True)]
    return Sheet.plain(page.title, [", ".join(page.inputs), *names], rows, notes)


def typeset_sheet(page: Page, grid: Grid, readings: Points, most_points: int) -> Sheet:
    """Return the table for a paper, in which each input's name stands over its values."""
    points, entries, notes = _sample(page, grid, readings, most_points)
    names = list(page.names.values())
    if len(points) < min(len(names), 12):
        group = Label("; ".join(page.inputs))
        columns = [Heading(Label("; ".join(point)), group) for point in points]
        lines = [Line(Heading(Label(x)), row) for x, row in zip(names, entries, strict=True)]
        sheet = Sheet(page.title, "", columns, lines, notes)
    else:
        rows = [[*x, *row] for x, row in zip(points, zip(*entries, strict=True), strict=True)]
        sheet = Sheet.plain(page.title, [*page.inputs, *names], rows, notes)
        if len(page.inputs) > 1:  # a panel below would lose the columns of the other inputs
            return sheet
    columns = [
        replace(x, new_panel=i % COLUMNS_OF_A_PAGE == 0) for i, x in enumerate(sheet.columns)
    ]
    return replace(sheet, columns=columns)


def _sample(page: Page, grid: Grid, readings: Points, most_points: int) -> _Sample:
    kept = set(evenly(range(len(grid)), most_points))
    shown = [each for i, each in enumerate(zip(grid, readings, strict=True)) if i in kept]
    notes = list(page.notes)
    if len(shown) < len(grid):
        notes.append(f"These are {len(shown)} of {len(grid)} points; the CSV has them all.")
    return _Sample(
        [list(map(_short, point.values())) for point, _ in shown],
        [alike([reading.values[i] for _, reading in shown]) for i in page.names],
        notes,
    )


def _short(value: Value) -> str:
    return Given(general(value), value) if isinstance(value, float) else as_text(value)
