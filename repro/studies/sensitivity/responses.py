"""How each cell moves with each input, and how far the rounding of printed inputs can move it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from repro.config.overrides import as_text
from repro.contract.executor import Executor
from repro.errors import BadInput
from repro.progress import track
from repro.render.numbers import rounded
from repro.run import Run
from repro.studies.readings import Reading, read
from repro.tables.build import inputs_of
from repro.tables.cell import Cell
from repro.tables.layout import Source

STEP = 1e-3
NOISE = 1e-9
"""A relative change in a cell below this is the solver's rounding, and counts as none."""
ROUGH = 0.25
"""A slope is rough if its two one-sided differences are further apart than this share of it."""
SLIGHT = 0.01
"""Two one-sided elasticities this close agree, however small they are."""

Point = tuple[str, float]  # an input, and a value for it


class Slope(NamedTuple):
    """The response of one cell to one input."""

    at: float
    """The input's value in the cell's economy."""
    derivative: float | None
    elasticity: float | None
    """None where the cell or the input is zero."""
    rough: bool = False
    error: str = ""
    jump: float | None = None
    """Where the slope is zero, the largest change as the input crosses its rounding interval."""


class Band(NamedTuple):
    """The values that a cell takes as the inputs range over what rounds to their printed digits."""

    low: float
    high: float
    widest: str
    """The input that widens it most."""
    errors: Sequence[str]
    """The ends at which there is no solution. The band is then too narrow."""
    outside: Sequence[str]
    """The inputs that widen it, and whose own value does not round to print."""


@dataclass(frozen=True)
class Response:
    """All that is known of one cell."""

    cell: Cell
    value: float
    slopes: dict[str, Slope]
    band: Band

    @property
    def inside(self) -> bool | None:
        """Whether some value in the band rounds to the printed number. None without a verdict."""
        cell = self.cell
        if cell.status is None or cell.printed is None or cell.decimals is None:
            return None
        low, high = (float(rounded(x, cell.decimals)) for x in (self.band.low, self.band.high))
        return low <= float(cell.printed) <= high


class _Moves(NamedTuple):
    """The values at which one input is tried for one cell."""

    at: float
    steps: tuple[float, ...]
    ends: tuple[float, ...] = ()
    """The ends of its rounding interval, and the printed value between them."""

    @property
    def outside(self) -> bool:
        """Whether the input's value does not round to print."""
        return bool(self.ends) and not min(self.ends) <= self.at <= max(self.ends)


def continuous_inputs(run: Run, wanted: Iterable[str] = ()) -> list[str]:
    """Return the inputs asked for; by default, all that are continuous and part of the model."""
    declared = run.paper.about.inputs
    smooth = [name for name, each in declared.items() if each.continuous]
    for name in (wanted := list(dict.fromkeys(wanted))):
        if run.paper.declaration(name) and name not in smooth:
            raise BadInput(f"{name} is not continuous, so it has no derivative. Try `repro sweep`.")
    return wanted or [name for name in smooth if declared[name].origin != "numerical"]


def responses_of(
    run: Run, cells: Iterable[Cell], inputs: Sequence[str], step: float, executor: Executor
) -> list[Response]:
    """Move each input on its own, to both sides, and return what each computed cell does."""
    cells = [cell for cell in cells if cell.source.computed and isinstance(cell.value, float)]
    moves = [_moves(run, cell.source, inputs, step) for cell in cells]
    readers: dict[Point, list[int]] = {}
    for place, each in enumerate(moves):
        for name, move in each.items():
            for x in sorted({*move.steps, *move.ends} - {move.at}):
                readers.setdefault((name, x), []).append(place)
    tasks = [(point, [cells[i].source for i in places]) for point, places in readers.items()]
    readings = track(executor.map(partial(_read_at, run), tasks), "Inputs", len(tasks))
    found: list[dict[Point, float | str]] = [{} for _ in cells]
    for (point, places), reading in zip(readers.items(), readings, strict=True):
        for i, (place, value) in enumerate(zip(places, reading.values, strict=True)):
            found[place][point] = reading.reason(i) if value is None else value
    return [_response(*each) for each in zip(cells, moves, found, strict=True)]


def _read_at(run: Run, task: tuple[Point, Sequence[Source]]) -> Reading:
    (name, value), sources = task
    return read(run, [_moved(x, name, value) for x in sources], {name: value})


def _moved(source: Source, name: str, value: float) -> Source:
    """Move an input also where a header such as `tax=0.1` fixes it for the cell."""
    keys = _fixed_by_table(source, name)
    return replace(source, hold={**source.hold, **dict.fromkeys(keys, as_text(value))})


def _fixed_by_table(source: Source, name: str) -> list[str]:
    return [key for key in source.hold if key.rpartition(".")[2] == name]


def _moves(run: Run, source: Source, names: Sequence[str], step: float) -> dict[str, _Moves]:
    economy, inputs = inputs_of(run, source)
    moves = {}
    for name in names:
        at, declared = inputs.value_of(name), run.paper.declaration(name)
        if at is None or not math.isfinite(at):
            continue
        steps = (at - step * (abs(at) or 1), at + step * (abs(at) or 1))
        printed = declared.printed_text(economy) and not _fixed_by_table(source, name)
        interval = declared.interval(economy) if printed else None
        # Any other value, set by a user or by a table, is not the one that print rounds.
        if interval and at in (interval.centre, run.paper.shipped_values(economy)[name]):
            least, most = declared.limits
            ends = (max(interval.low, least), interval.centre, min(interval.high, most))
            moves[name] = _Moves(at, steps, tuple(filter(declared.contains, ends)))
        else:
            moves[name] = _Moves(at, steps)
    return moves


def _response(cell: Cell, moves: dict[str, _Moves], found: dict[Point, float | str]) -> Response:
    value = float(cell.value or 0)
    errors = {point: each for point, each in found.items() if isinstance(each, str)}
    changes = {
        point: 0.0 if abs(each - value) <= NOISE * max(abs(value), 1e-3) else each - value
        for point, each in found.items()
        if not isinstance(each, str)
    }
    slopes = {name: _slope(name, move, value, changes, errors) for name, move in moves.items()}
    return Response(cell, value, slopes, _band(moves, value, changes, errors))


def _slope(
    name: str, move: _Moves, value: float, changes: dict[Point, float], errors: dict[Point, str]
) -> Slope:
    """Return the central difference, or a one-sided one where only one side has a solution."""
    sides = [changes[name, x] / (x - move.at) for x in move.steps if (name, x) in changes]
    if not sides:
        return Slope(move.at, None, None, error=errors[name, move.steps[0]])
    derivative = sum(sides) / len(sides) + 0.0
    elasticity = derivative * move.at / value + 0.0 if move.at and abs(value) > NOISE else None
    allowed = max(ROUGH * abs(derivative), SLIGHT * abs(value / (move.at or 1)))
    across = max((changes.get((name, x), 0.0) for x in move.ends), key=abs, default=0.0)
    jump = across if across and not any(sides) else None
    return Slope(move.at, derivative, elasticity, max(sides) - min(sides) > allowed, jump=jump)


def _band(
    moves: dict[str, _Moves], value: float, changes: dict[Point, float], errors: dict[Point, str]
) -> Band:
    """Add up, over the inputs, the largest fall and the largest rise that each gives alone."""
    reach = {}
    for name, move in moves.items():
        solved = [changes[name, x] for x in move.ends if (name, x) in changes]
        reach[name] = solved if solved and move.outside else [0.0, *solved]
    widths = {name: max(each) - min(each) for name, each in reach.items() if any(each)}
    return Band(
        low=value + sum(map(min, reach.values())),
        high=value + sum(map(max, reach.values())),
        widest=max(widths, key=widths.__getitem__, default=""),
        errors=[
            f"{name} = {as_text(x)}"
            for name, move in moves.items()
            for x in move.ends
            if (name, x) in errors
        ],
        outside=[name for name in widths if moves[name].outside],
    )
