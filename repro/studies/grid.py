"""The points of a sweep, from `--vary`."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from repro.config.numbers import parse_number
from repro.config.overrides import Overrides, as_text, parse_override
from repro.config.paper import Paper
from repro.contract import Value
from repro.errors import BadInput

MAX_POINTS = 100_000

_FORMS = "NAME=LO:HI:N for N even steps, or NAME=A,B,C for a list"


@dataclass(frozen=True)
class Axis:
    """One varied input."""

    name: str
    values: tuple[Value, ...]

    @property
    def is_numeric(self) -> bool:
        """Whether the values have places on a line."""
        return all(type(x) in (int, float) and math.isfinite(float(x or 0)) for x in self.values)  # type: ignore[arg-type]


@dataclass(frozen=True)
class Grid:
    """Every combination of the axes' values. The last axis changes fastest."""

    axes: tuple[Axis, ...]

    @property
    def names(self) -> list[str]:
        return [axis.name for axis in self.axes]

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(len(axis.values) for axis in self.axes)

    def __len__(self) -> int:
        return math.prod(self.shape)

    def __iter__(self) -> Iterator[Overrides]:
        for values in itertools.product(*(axis.values for axis in self.axes)):
            yield dict(zip(self.names, values, strict=True))


def parse_grid(paper: Paper, arguments: Sequence[str]) -> Grid:
    """Return the grid that some `--vary` arguments describe, with every value checked."""
    if not arguments:
        raise BadInput(f"A sweep needs --vary: {_FORMS}.")
    axes: dict[str, Axis] = {}
    for argument in arguments:
        name, _, text = (part.strip() for part in argument.partition("="))
        if not (name and text):
            raise BadInput(f"--vary takes {_FORMS}, not '{argument}'.")
        if name in axes:
            raise BadInput(f"--vary gives {name} twice.")
        try:
            axes[name] = Axis(
                name, _range(paper, name, text) if ":" in text else _list(paper, name, text)
            )
        except BadInput as error:
            raise BadInput(f"--vary {name}={text[:60]}: {error}") from error
        _require_size(math.prod(len(axis.values) for axis in axes.values()))
    return Grid(tuple(axes.values()))


def _range(paper: Paper, name: str, text: str) -> tuple[Value, ...]:
    parts = [part.strip() for part in text.split(":")]
    if len(parts) != 3:
        raise BadInput(f"write {_FORMS}.")
    declared = paper.declaration(name.rpartition(".")[2])
    if declared.choices:
        raise BadInput(f"{name} has no range; list its values: {','.join(declared.choices)}.")
    for end in parts[:2]:
        parse_override(paper, name, end)
    # In exact decimals, 0.1:0.5:5 passes through 0.3 and not 0.30000000000000004.
    low, high = (Fraction(repr(parse_number(name, end))) for end in parts[:2])
    count = parse_number("the number of points", parts[2])
    if not (count.is_integer() and count >= 2):
        raise BadInput("the number of points must be a whole number, 2 or more.")
    if low == high:
        raise BadInput("the two ends are the same.")
    _require_size(count)
    step = (high - low) / (int(count) - 1)
    if declared.integer and step.denominator != 1:
        raise BadInput(f"{name} is a whole number, and the step of {float(step):g} is not.")
    kind = int if declared.integer else float
    return tuple(kind(low + i * step) for i in range(int(count)))


def _list(paper: Paper, name: str, text: str) -> tuple[Value, ...]:
    values: dict[Value, None] = {}
    for raw in text.split(","):
        value = parse_override(paper, name, raw.strip())
        if value in values:
            raise BadInput(f"{as_text(value)} is listed twice. Write decimals with a point.")
        values[value] = None
    return tuple(values)


def _require_size(points: float) -> None:
    if points > MAX_POINTS:
        raise BadInput(
            f"A grid of {points:,.12g} points is past the limit of {MAX_POINTS:,}. Use fewer."
        )
