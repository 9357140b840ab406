"""Drawing a figure, and writing out the numbers that it plots."""

import io
import math
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from repro.contract import Chart, Heatmap, Panel, Series
from repro.render.csv import csv_text

# Okabe and Ito's colours, which stay apart under the common kinds of colour blindness.
PALETTE = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#888888")
_PANEL_INCHES = (3.5, 2.7)
_LINES = {"line": "-", "dashed": "--", "dotted": ":", "step": "-"}
_STYLE: Any = {
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlesize": 9.5,
    "axes.formatter.useoffset": False,
    "font.size": 8.5,
    "legend.frameon": False,
    "lines.linewidth": 1.5,
    "pdf.fonttype": 42,
    "svg.hashsalt": "repro",
}
_NO_DATE = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}


def figure_files(figure: Chart, title: str) -> dict[str, str | bytes]:
    """Return the contents of the figure's files, by suffix."""
    return {**draw(figure, title, ("pdf", "png")), "csv": plotted_numbers(figure)}


def draw(figure: Chart, title: str, formats: Sequence[str], dpi: int = 150) -> dict[str, bytes]:
    """Return the picture in each format. Without a title, the note is left to the caller too."""
    import matplotlib as mpl

    pictures = {}
    with mpl.rc_context(_STYLE):
        canvas = _canvas(figure, title)
        for name in formats:
            buffer = io.BytesIO()
            canvas.savefig(buffer, format=name, dpi=dpi, metadata=_NO_DATE.get(name))
            canvas.set_layout_engine("none")  # the layout is the costly part, and is now done
            pictures[name] = buffer.getvalue()
    return pictures


def plotted_numbers(figure: Chart) -> str:
    """Return a line of CSV per point; in a heat map, `series` is the row and `y` the value."""
    return csv_text([("panel", "series", "x", "y"), *_points(figure)])


def _points(figure: Chart) -> Iterator[tuple[object, ...]]:
    for panel in figure.panels:
        name = panel.title or panel.y_label
        if isinstance(panel, Heatmap):
            lines = [(y, panel.x, row) for y, row in zip(panel.y, panel.values, strict=True)]
        else:
            lines = [(series.label, series.x, np.asarray(series.y)) for series in panel.series]
        for label, xs, ys in lines:
            yield from ((name, label, x, y) for x, y in zip(xs, ys, strict=True) if np.isfinite(y))


def _canvas(figure: Chart, title: str) -> Any:
    from matplotlib.figure import Figure as Canvas

    columns = min(figure.columns, len(figure.panels))
    rows = math.ceil(len(figure.panels) / columns)
    width = max(6.0, _PANEL_INCHES[0] * columns)
    height = rows * max(map(_height, figure.panels)) * (1.25 if len(figure.panels) == 1 else 1)
    note = textwrap.wrap(figure.note, int(16.5 * width)) if title else []
    margin = 0.14 * len(note) + 0.06 * bool(note)
    height += 0.6 + margin
    canvas = Canvas(figsize=(width, height))
    canvas.set_layout_engine("constrained", rect=(0, margin / height, 1, 1 - margin / height))
    colours: dict[str, str] = {}
    for number, panel in enumerate(figure.panels, 1):
        axes = canvas.add_subplot(rows, columns, number)
        if isinstance(panel, Heatmap):
            _draw_heatmap(axes, panel)
        else:
            _draw_panel(axes, panel, colours)
        axes.set_title(_wrapped(panel.title, int(12 * width / columns)))
        axes.set(xlabel=panel.x_label, ylabel=_wrapped(panel.y_label, 36))
    _add_legends(canvas, width)
    if title:
        canvas.suptitle(_wrapped(title, int(11 * width)), fontsize=11)
        canvas.text(0.012, 0.05 / height, "\n".join(note), fontsize=7.5, color="#444", va="bottom")
    return canvas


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
        style = {"label": series.label, "color": _colour(series, colours)}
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


def _draw_heatmap(axes: Any, panel: Heatmap) -> None:
    named_x, named_y = isinstance(panel.x[0], str), isinstance(panel.y[0], str)
    x = np.arange(len(panel.x)) if named_x else np.asarray(panel.x)
    y = np.arange(len(panel.y)) if named_y else np.asarray(panel.y)
    values = np.ma.masked_invalid(panel.values)
    reach = float(np.abs(values).max()) if values.count() else 0.0
    shades = {"cmap": "RdBu_r", "vmin": -reach, "vmax": reach} if panel.diverging else {}
    mesh = axes.pcolormesh(x, y, values, shading="nearest", **shades)
    axes.figure.colorbar(mesh, ax=axes, label=panel.value_label)
    if named_x:
        _name_ticks(axes, [str(name) for name in panel.x])
    if named_y:
        axes.set_yticks(y, panel.y)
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
    axes.set_xticks(range(len(names)), names, **slant)


def _add_legends(canvas: Any, width: float) -> None:
    """Put one legend under the figure if the panels share their series, else one in each."""
    entries = {axes: axes.get_legend_handles_labels() for axes in canvas.axes}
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
    bottom = canvas.get_layout_engine().get()["rect"][1]
    room = (0.12 + 0.18 * math.ceil(len(labels) / across)) / canvas.get_figheight()
    canvas.legend(handles, labels, loc="lower center", ncols=across, bbox_to_anchor=(0.5, bottom))
    canvas.get_layout_engine().set(rect=(0, bottom + room, 1, 1 - bottom - room))


def _wrapped(text: str, width: int) -> str:
    # A line break inside $...$ would end the formula.
    return text if "$" in text else textwrap.fill(text, width)
