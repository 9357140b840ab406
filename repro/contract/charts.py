"""A figure as plain numbers and labels. One renderer draws them all, and writes their CSV.

Labels are plain text in which `$...$` is matplotlib's mathtext. Any other `$` is a dollar.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from repro.contract.answers import Array

Numbers = Sequence[float] | Array


@dataclass(frozen=True)
class Series:
    """One line, or one set of bars or points. Bars may stand over named categories."""

    label: str
    x: Numbers | Sequence[str]
    y: Numbers
    style: Literal["line", "dashed", "dotted", "step", "points", "bars"] = "line"
    colour: int | None = None
    """A place in the palette. By default each label has its own, the same in every panel."""


@dataclass(frozen=True)
class Panel:
    """One pair of axes."""

    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]
    log_x: bool = False
    log_y: bool = False
    reference: float | None = None
    """The height of a thin horizontal line, such as 0 for a gap or 100 for an index."""


@dataclass(frozen=True)
class Heatmap:
    """`values[i, j]` at `y[i]` and `x[j]`; NaN is left blank."""

    title: str
    x_label: str
    y_label: str
    x: Numbers | Sequence[str]
    y: Numbers | Sequence[str]
    values: Array
    value_label: str = ""
    """The quantity and its unit. Heat maps of one chart that share it share a colour scale."""
    decimals: int | None = None
    """If given, each value is written in its square."""
    diverging: bool = False
    """Whether colours part at zero."""


@dataclass(frozen=True)
class Chart:
    """Panels laid out row by row. The title comes from `figures.yaml`."""

    panels: Sequence[Panel | Heatmap]
    columns: int = 2
    note: str = ""
    warnings: tuple[str, ...] = ()
