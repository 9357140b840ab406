"""Drawing a chart's panels, colour scales and legends with matplotlib."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from repro.contract import Chart, Heatmap, Panel, Series
from repro.render.plot_style import PALETTE, StyledFigure, house_style, lettering

_PANEL_INCHES = (3.5, 2.7)
_LINES = {"line": "-", "dashed": "--", "dotted": ":", "step": "-"}


def plot(chart: Chart, title: str, narrow: bool) -> Figure:
    """Lay the panels out row by row, between the title and the note."""
    columns = 1 if narrow else min(chart.columns, len(chart.panels))
    rows = math.ceil(len(chart.panels) / columns)
    width = 3.9 if narrow else max(6.0, _PANEL_INCHES[0] * columns)
    alone = len(chart.panels) == 1 and not narrow
    with house_style():
        note = lettering(chart.note, int(16.5 * width)).splitlines() if title else []
        margin = 0.14 * len(note) + 0.06 * bool(note)
        height = rows * max(map(_height, chart.panels)) * (1.25 if alone else 1) + 0.6 + margin
        figure = StyledFigure(figsize=(width, height))
        figure.set_layout_engine("constrained", rect=(0, margin / height, 1, 1 - margin / height))
        colours: dict[str, str] = {}
        for number, panel in enumerate(chart.panels, 1):
            axes = figure.add_subplot(rows, columns, number)
            if isinstance(panel, Heatmap):
                _draw_heatmap(axes, panel, _colour_scale(panel, chart.panels))
            else:
                _draw_panel(axes, panel, colours)
            axes.set_title(lettering(panel.title, int(12 * width / columns)))
            below = chart.panels[number - 1 + columns : number + columns]
            if narrow or [each.x_label for each in below] != [panel.x_label]:
                axes.set_xlabel(_axis_label(panel.x_label, int(11 * width / columns)))
            axes.set_ylabel(_axis_label(panel.y_label, 34))
        _add_legends(figure, width, above=narrow and not title)
        if title:
            figure.suptitle(lettering(title, int(11 * width)), fontsize=11)
            text = "\n".join(note)
            figure.text(0.012, 0.05 / height, text, fontsize=7.5, color="#444", va="bottom")
    return figure


def _axis_label(text: str, width: int) -> str:
    """Wrap a label. If it takes several lines, its unit gets the last one to itself."""
    name, bracket, unit = text.partition(" (")
    if len(text) <= width or not (bracket and text.endswith(")")):
        return lettering(text, width)
    return f"{lettering(name, width)}\n{lettering(f'({unit}', width)}"


def _height(panel: Panel | Heatmap) -> float:
    if isinstance(panel, Heatmap) and isinstance(panel.y[0], str):
        return max(_PANEL_INCHES[1], 1.2 + 0.15 * len(panel.y))
    return _PANEL_INCHES[1]


def _draw_panel(axes: Any, panel: Panel, colours: dict[str, str]) -> None:
    if panel.reference is not None:
        axes.axhline(panel.reference, color="#999", linewidth=0.6)
    bars = [series for series in panel.series if series.style == "bars"]
    names = list(dict.fromkeys(x for s in panel.series for x in s.x if isinstance(x, str)))
    for series in panel.series:
        x = np.array([names.index(str(each)) for each in series.x] if names else series.x, float)
        style = {"label": lettering(series.label), "color": _colour(series, colours)}
        if series.style == "bars":
            width = 0.8 * (np.diff(x).min() if len(x) > 1 else 1) / len(bars)
            place = next(i for i, each in enumerate(bars) if each is series) - (len(bars) - 1) / 2
            axes.bar(x + place * width, series.y, width, **style)
        elif series.style == "points":
            axes.plot(x, series.y, "o", markersize=3.5, **style)
        else:
            steps = "steps-mid" if series.style == "step" else "default"
            axes.plot(x, series.y, linestyle=_LINES[series.style], drawstyle=steps, **style)
    if names:
        _name_ticks(axes, names)
    elif all(np.all(np.mod(series.x, 1) == 0) for series in panel.series):
        axes.locator_params(axis="x", integer=True)  # no year 2007.5
    else:
        axes.locator_params(axis="x", nbins=6)  # labels with decimals need room
    if panel.log_x:
        axes.set_xscale("log")
    if panel.log_y:
        axes.set_yscale("log")


def _colour(series: Series, colours: dict[str, str]) -> str:
    if series.colour is not None:
        return PALETTE[series.colour % len(PALETTE)]
    return colours.setdefault(series.label, PALETTE[len(colours) % len(PALETTE)])


def _colour_scale(panel: Heatmap, panels: Sequence[Panel | Heatmap]) -> dict[str, Any]:
    """Return the scale of a heat map, which spans all the maps of the same quantity."""
    label = panel.value_label
    alike = [x for x in panels if isinstance(x, Heatmap) and label and x.value_label == label]
    values = np.concatenate([np.ravel(each.values) for each in alike or [panel]])
    values = values[np.isfinite(values)]
    if not values.size:
        return {}
    if panel.diverging:
        return {"cmap": "RdBu_r", "vmin": -np.abs(values).max(), "vmax": np.abs(values).max()}
    return {"vmin": values.min(), "vmax": values.max()}


def _draw_heatmap(axes: Any, panel: Heatmap, scale: dict[str, Any]) -> None:
    named_x, named_y = isinstance(panel.x[0], str), isinstance(panel.y[0], str)
    x = np.arange(len(panel.x)) if named_x else np.asarray(panel.x)
    y = np.arange(len(panel.y)) if named_y else np.asarray(panel.y)
    values = np.ma.masked_invalid(panel.values)
    mesh = axes.pcolormesh(x, y, values, shading="nearest", **scale)
    axes.figure.colorbar(mesh, ax=axes, label=_axis_label(panel.value_label, 34))
    if named_x:
        _name_ticks(axes, [str(name) for name in panel.x])
    if named_y:
        axes.set_yticks(y, [lettering(str(name)) for name in panel.y])
        axes.invert_yaxis()
    if panel.decimals is not None:
        for i, j in np.argwhere(np.isfinite(panel.values)):
            red, green, blue, _ = mesh.to_rgba(values[i, j])
            ink = "black" if 0.3 * red + 0.6 * green + 0.1 * blue > 0.5 else "white"
            text = f"{values[i, j]:z.{panel.decimals}f}"
            axes.text(x[j], y[i], text, ha="center", va="center", fontsize=7.5, color=ink)


def _name_ticks(axes: Any, names: list[str]) -> None:
    crowded = len(names) * max(map(len, names)) > 36
    slant = {"rotation": 45, "ha": "right", "rotation_mode": "anchor"} if crowded else {}
    axes.set_xticks(range(len(names)), list(map(lettering, names)), **slant)


def _add_legends(figure: Any, width: float, above: bool) -> None:
    """Give the figure one legend if the panels share their series, else one in each.

    It stands under the panels, or `above` a stack whose end is several screens away.
    """
    entries = {axes: axes.get_legend_handles_labels() for axes in figure.axes}
    entries = {axes: each for axes, each in entries.items() if len(each[1]) > 1}
    if not entries:
        return
    handles, labels = max(entries.values(), key=lambda each: len(each[1]))
    if any(not set(own) <= set(labels) for _, own in entries.values()):
        for axes in entries:
            axes.legend(fontsize=7.5)
        return
    across = max(1, int(13 * width / (max(map(len, labels)) + 6)))
    across = math.ceil(len(labels) / math.ceil(len(labels) / across))
    bottom = figure.get_layout_engine().get()["rect"][1]
    room = (0.12 + 0.18 * math.ceil(len(labels) / across)) / figure.get_figheight()
    side, edge, start = ("upper", 1, bottom) if above else ("lower", bottom, bottom + room)
    figure.legend(handles, labels, loc=f"{side} center", ncols=across, bbox_to_anchor=(0.5, edge))
    figure.get_layout_engine().set(rect=(0, start, 1, 1 - bottom - room))
