"""The points of a sweep, from `--vary`."""

import itertools
import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from repro.config.declarations import Declaration
from repro.config.numbers import parse_number
from repro.config.overrides import Overrides, as_text, input_name, parse_override
from repro.config.paper import Paper
from repro.config.recipes import changeable
from repro.contract import Value
from repro.errors import BadInput

MAX_POINTS = 100_000

_COMMA_OUTSIDE_BRACKETS = r",(?![^[]*\])"
_FORMS = "NAME=LO:HI:N for N even steps, or NAME=A,B,C for a list"


@dataclass(frozen=True)
class Axis:
    """One varied input."""

    name: str
    values: tuple[Value, ...]

    @property
    def is_numeric(self) -> bool:
        """Whether the values have places on a line."""
        return all(
            isinstance(x, int | float) and type(x) is not bool and math.isfinite(x)
            for x in self.values
        )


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

    @staticmethod
    def is_change(name: str) -> bool:
        """Say whether an axis moves a value after the change, as `change.tau` does."""
        return name.startswith("change.")

    def __len__(self) -> int:
        return math.prod(self.shape)

    def __iter__(self) -> Iterator[Overrides]:
        for values in itertools.product(*(axis.values for axis in self.axes)):
            yield dict(zip(self.names, values, strict=True))


def parse_grid(paper: Paper, vary: Mapping[str, object] | Sequence[str]) -> Grid:
    """Return the grid that `vary` describes, with every value checked.

    It holds `--vary` arguments, or maps each name to its values or to the text after `=`.
    """
    if not vary:
        raise BadInput(f"A sweep needs --vary: {_FORMS}.")
    axes: dict[str, Axis] = {}
    arguments = [vary] if isinstance(vary, str) else vary
    for written, given in vary.items() if isinstance(vary, Mapping) else map(_split, arguments):
        if (name := input_name(paper, written)) in axes:
            raise BadInput(f"--vary gives {name} twice.")
        try:
            axes[name] = Axis(name, _values(paper, name, given))
        except BadInput as error:
            raise BadInput(f"--vary {name}={str(given)[:60]}: {error}") from error
        _require_size(math.prod(len(axis.values) for axis in axes.values()))
    return Grid(tuple(axes.values()))


def _split(argument: str) -> tuple[str, str]:
    name, _, text = (part.strip() for part in argument.partition("="))
    if not (name and text):
        raise BadInput(f"--vary takes {_FORMS}, not '{argument}'.")
    return name, text


def _values(paper: Paper, name: str, given: object) -> tuple[Value, ...]:
    if isinstance(given, str):
        if ":" in given:
            return _range(paper, name, given)
        return _list(paper, name, map(str.strip, re.split(_COMMA_OUTSIDE_BRACKETS, given)))
    return _list(paper, name, given if isinstance(given, Iterable) else [given])


def _declared(paper: Paper, name: str) -> Declaration:
    plain = name.rpartition(".")[2]
    return changeable(paper, plain) if Grid.is_change(name) else paper.declaration(plain)


def _parsed(paper: Paper, name: str, raw: object) -> Value:
    if Grid.is_change(name):
        return changeable(paper, name.partition(".")[2]).parse(name, raw)
    return parse_override(paper, name, raw)


def _range(paper: Paper, name: str, text: str) -> tuple[Value, ...]:
    parts = [part.strip() for part in text.split(":")]
    if len(parts) != 3:
        raise BadInput(f"write {_FORMS}.")
    if name in paper.about.instruments:
        _parsed(paper, name, parts[0])  # says how an instrument is varied
    declared = _declared(paper, name)
    if declared.choices:
        raise BadInput(f"{name} has no range; list its values: {','.join(declared.choices)}.")
    for end in parts[:2]:
        _parsed(paper, name, end)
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


def _list(paper: Paper, name: str, given: Iterable[object]) -> tuple[Value, ...]:
    values: dict[Value, None] = {}
    for raw in itertools.islice(given, MAX_POINTS + 1):
        value = _parsed(paper, name, raw)
        if value in values:
            raise BadInput(f"{as_text(value)} is listed twice. Write decimals with a point.")
        values[value] = None
    if not values:
        raise BadInput("there is no value.")
    return tuple(values)


def _require_size(points: float) -> None:
    if points > MAX_POINTS:
        raise BadInput(
            f"A grid of {points:,.12g} points is past the limit of {MAX_POINTS:,}. Use fewer."
        )
