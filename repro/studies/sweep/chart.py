"""The plot of a sweep."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from repro.config.overrides import as_text
from repro.contract import Array, Chart, Heatmap, Panel, Series
from repro.results.notes import input_label
from repro.studies.sweep.grid import Axis
from repro.studies.sweep.plan import Plan, Points
from repro.tables.layout import load_layout

MAX_PANELS = 12
MAX_LINES = 7
MARKED_POINTS = 25


def sweep_chart(plan: Plan, points: Points, solved: Sequence[int], notes: list[str]) -> Chart:
    """Return lines over the longest axis; or heat maps, where two axes are both long."""
    axes = [replace(axis, name=input_label(plan.run.paper, axis.name)) for axis in plan.grid.axes]
    values = {i: points.values[:, i].reshape(plan.grid.shape) for i in solved}
    if plan.table and len(axes) == 1:
        panels, drawn = _table_panels(plan, axes[0], values)
    else:
        moving = [i for i in solved if np.nanmax(values[i]) > np.nanmin(values[i])]
        drawn = list(moving or solved)[:MAX_PANELS]
        panels = [_panel(plan.sources[i].heading.full_text, axes, values[i]) for i in drawn]
    if len(drawn) < len(solved):
        notes.append(f"{len(drawn)} of {len(solved)} series are drawn.")
    if held := [axes[i] for i in _longest_first(axes)[2:]]:
        notes.append(f"Drawn at {'; '.join(f'{x.name}: {as_text(x.values[0])}' for x in held)}.")
    if any(reading.errors for reading in points):
        notes.append("A gap is a point with no solution.")
    return Chart(panels, columns=2 if len(panels) in (2, 4) else 3, note=" ".join(notes))


def solved_line(label: str, x: Array, y: Array, colour: int) -> list[Series]:
    """Return a line with a dot on each point if they are few, else on those that join no other."""
    solved = np.pad(np.isfinite(y), 1)
    dots = solved[1:-1] & ((len(x) <= MARKED_POINTS) | ~(solved[:-2] | solved[2:]))
    return [Series(label, x, y, "line", colour), Series("", x[dots], y[dots], "points", colour)]


def _table_panels(
    plan: Plan, axis: Axis, values: Mapping[int, Array]
) -> tuple[list[Panel | Heatmap], list[int]]:
    """Return a panel per row with a line per column, or the reverse if that has fewer lines."""
    layout = load_layout(plan.run.paper, str(plan.table))
    labels = {}
    for i in values:
        source = plan.sources[i]
        if layout.as_list:
            labels[i] = (source.heading.full_text, "")
        else:
            labels[i] = (layout.rows[source.row].full_text, layout.columns[source.column].full_text)
    rows, columns = (len(set(each)) for each in zip(*labels.values(), strict=True))
    if rows < columns <= MAX_PANELS and rows > 1 and not _rows_are_quantities(plan):
        labels = {i: (column, row) for i, (row, column) in labels.items()}
    groups: dict[str, list[int]] = {}
    for i, (title, _) in labels.items():
        groups.setdefault(title, []).append(i)
    groups = {k: v[:MAX_LINES] for k, v in itertools.islice(groups.items(), MAX_PANELS)}
    drawn = [i for group in groups.values() for i in group]
    colours = list(dict.fromkeys(labels[i][1] for i in drawn))
    return [
        _lines(title, layout.title, axis, {labels[i][1]: values[i] for i in group}, colours)
        for title, group in groups.items()
    ], drawn


def _rows_are_quantities(plan: Plan) -> bool:
    """Say whether a column mixes quantities, which then cannot share a pair of axes."""
    sources = plan.sources
    return len({(x.column, x.quantity) for x in sources}) > len({x.column for x in sources})


def _panel(title: str, axes: Sequence[Axis], values: Array) -> Panel | Heatmap:
    order = _longest_first(axes)
    values = values.transpose(order)
    while values.ndim > 2:
        values = values[..., 0]
    across = axes[order[0]]
    if len(axes) == 1:
        return _lines("", title, across, {"": values}, [""])
    other = axes[order[1]]
    if len(other.values) > MAX_LINES:
        (x, i), (y, j) = _places(across), _places(other)
        return Heatmap(
            "",
            across.name,
            other.name,
            x,
            y,
            values[np.ix_(i, j)].T,
            title,
        )
    labels = [f"{other.name}: {as_text(value)}" for value in other.values]
    return _lines("", title, across, dict(zip(labels, values.T, strict=True)), labels)


def _longest_first(axes: Sequence[Axis]) -> list[int]:
    return sorted(range(len(axes)), key=lambda i: -len(axes[i].values))


def _lines(
    title: str, y_label: str, axis: Axis, lines: dict[str, Array], colours: list[str]
) -> Panel:
    """Return a line per label, or bars where the axis has names for values."""
    x, order = _places(axis)
    series = []
    for label, values in lines.items():
        if isinstance(x, list):
            series.append(Series(label, x, values[order], "bars", colours.index(label)))
        else:
            series += solved_line(label, x, values[order], colours.index(label))
    return Panel(title, axis.name, y_label, series)


def _places(axis: Axis) -> tuple[Array | list[str], list[int]]:
    """Return where an axis's values are drawn, in rising order, and that order."""
    if not axis.is_numeric:
        return list(map(as_text, axis.values)), list(range(len(axis.values)))
    values = np.array(axis.values, float)
    return np.sort(values), values.argsort().tolist()
