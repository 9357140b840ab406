"""A chart as a matplotlib figure, as picture files, and as the numbers that it plots."""

import io
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

from repro.contract import Chart, Heatmap
from repro.render.csv import csv_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_NO_DATE = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}


def canvas(chart: Chart, title: str, *, narrow: bool = False) -> "Figure":
    """Return the chart as a figure, which shows in a notebook and keeps its style when saved.

    Without a title, the note is left to the caller too. `narrow` stacks the panels, for a phone.
    """
    _import_matplotlib()
    from repro.render.plotting import plot

    return plot(chart, title, narrow)


def picture_files(chart: Chart | None, title: str) -> dict[str, bytes | None]:
    """Return the PDF and the PNG by suffix. Without a chart both are None, to remove old ones."""
    kinds = ("pdf", "png")
    pictures = draw(chart, title, kinds) if chart else {}
    return {f".{kind}": pictures.get(kind) for kind in kinds}


def draw(
    chart: Chart, title: str, formats: Sequence[str], dpi: int = 150, *, narrow: bool = False
) -> dict[str, bytes]:
    """Return the picture in each format. It is the same whatever the user's matplotlibrc says."""
    drawn = canvas(chart, title, narrow=narrow)
    from matplotlib.collections import QuadMesh

    from repro.render.plot_style import house_style

    meshes = [x for x in drawn.findobj(QuadMesh) if not x.get_rasterized()]
    large = [x for x in meshes if np.size(x.get_coordinates()) > 1000]
    pictures = {}
    with house_style():
        for name in formats:
            buffer = io.BytesIO()
            for mesh in large:  # an SVG would hold a path for each square
                mesh.set_rasterized(name == "svg")
            drawn.savefig(buffer, format=name, dpi=dpi, metadata=_NO_DATE.get(name))
            drawn.set_layout_engine("none")  # the layout is the costly part, and is now done
            pictures[name] = buffer.getvalue()
    return pictures


def plotted_numbers(chart: Chart) -> str:
    """Return a line of CSV per point; in a heat map, `series` is the row and `y` the value."""
    return csv_text([("panel", "series", "x", "y"), *_points(chart)])


def _points(chart: Chart) -> Iterator[tuple[object, ...]]:
    for panel in chart.panels:
        name = panel.title or panel.y_label
        if isinstance(panel, Heatmap):
            lines = [(y, panel.x, row) for y, row in zip(panel.y, panel.values, strict=True)]
        else:
            lines = [(series.label, series.x, np.asarray(series.y)) for series in panel.series]
        for label, xs, ys in lines:
            yield from ((name, label, x, y) for x, y in zip(xs, ys, strict=True) if np.isfinite(y))


def _import_matplotlib() -> None:
    """Import matplotlib, even if MPLBACKEND names a backend that is not installed here.

    A notebook sets that variable for every command that it runs, and we draw with no backend.
    """
    if "matplotlib" in sys.modules or not (backend := os.environ.get("MPLBACKEND")):
        return
    os.environ.pop("MPLBACKEND", None)
    try:
        import matplotlib as mpl
    finally:
        os.environ["MPLBACKEND"] = backend
    with suppress(ValueError):
        mpl.rcParams["backend"] = backend
