"""What a paper's functions return: labelled numbers."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from repro.contract.requests import Value
from repro.errors import NoSolution, Undefined, solving

Array = NDArray[np.float64]


class Quantities(Mapping[str, float]):
    """Named numbers, of which the costly ones are computed when first asked for.

    Give a number, or a function of no arguments that returns it or raises `Undefined`.
    """

    def __init__(self, values: Mapping[str, float | Callable[[], float]]) -> None:
        self._values = dict(values)

    def __getitem__(self, name: str) -> float:
        value = self._values[name]
        if callable(value):
            value = self._values[name] = value()
        return float(value)

    def __contains__(self, name: object) -> bool:
        return name in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)


class Variable(NamedTuple):
    """An array with named dimensions. One whose only dimension is its own name is a grid."""

    dimensions: tuple[str, ...]
    values: ArrayLike
    meaning: str = ""


@dataclass(frozen=True)
class Solution:
    """One equilibrium or one set of estimates, in the units of the printed tables."""

    quantities: Mapping[str, float]
    residuals: Mapping[str, float] = field(default_factory=dict)
    """How far each equilibrium condition is from holding, by the condition's name."""
    notes: tuple[str, ...] = ()
    """Sentences that belong under any table which shows these numbers."""
    warnings: tuple[str, ...] = ()
    """Sentences for stderr. They travel with the result, so a cached one still warns."""
    estimates: Mapping[str, Value] = field(default_factory=dict)
    """Inputs estimated from data, which are saved as a file that `--config` reads."""
    arrays: Callable[[], Mapping[str, Variable]] | None = None
    """Computes the grids, `value`, `distribution` and the policies, where the model has them."""
    p_values: Mapping[str, float] = field(default_factory=dict)
    """By quantity, for the estimates whose significance the paper shows."""
    stars: Mapping[str, float] = field(default_factory=dict)
    """The paper's signs of significance, each with the p-value below which it is shown."""

    def quantity(self, name: str) -> float:
        """Return one quantity, which is always a finite number."""
        return _finite(self.quantities, name)


@dataclass(frozen=True)
class Transition:
    """The path from the day of a change, and the effects that are read off it."""

    effects: Mapping[str, float]
    paths: Callable[[], Mapping[str, Array]] | None = None
    """Computes columns of equal length, time first."""
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Comparison:
    """An economy before and after a change."""

    before: Solution
    after: Solution
    effects: Mapping[str, float] = field(default_factory=dict)
    """What belongs to neither side and needs no path, such as long-run welfare."""
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    solve_transition: Callable[[], Transition] | None = None
    """Called at most once, and only if the path or one of its effects is asked for.

    It raises `Undefined`, with the reason, where the two steady states stand without a path.
    """
    effect_notes: Mapping[str, str] = field(default_factory=dict)
    """By effect, a sentence that belongs wherever that effect is shown, and nowhere else."""

    @cached_property
    def transition(self) -> Transition:
        """The path; where there is none, no effects and a note that says why."""
        if self.solve_transition is None:
            return Transition({})
        try:
            with solving():
                return self.solve_transition()
        except Undefined as error:
            return Transition({}, notes=(str(error),))

    def needs_transition(self, name: str) -> bool:
        """Say whether only the path can give a number."""
        return not ("." in name or name in self.effects or name in self.after.quantities)

    def quantity(self, name: str) -> float:
        """Return an effect, or `before.x`, `after.x`, `change.x` or `index.x` (before = 100)."""
        side, _, quantity = name.partition(".")
        match side:
            case "before":
                return self.before.quantity(quantity)
            case "after":
                return self.after.quantity(quantity)
            case "change":
                return difference(self.before.quantity(quantity), self.after.quantity(quantity))
            case "index":
                if self.before.quantity(quantity) == 0:
                    raise Undefined(f"{quantity} is zero before the change, so it has no index.")
                return 100 * self.after.quantity(quantity) / self.before.quantity(quantity)
        if not self.needs_transition(name):
            return _finite(self.effects, name)
        if name not in self.transition.effects and self.transition.notes:
            raise Undefined(f"{name} has no value here. {' '.join(self.transition.notes)}")
        return _finite(self.transition.effects, name)


def difference(before: float, after: float) -> float:
    """Return after less before, where rounding noise counts as no change."""
    return 0.0 if math.isclose(after, before, rel_tol=1e-12) else after - before


def repeats_welfare(name: str, values: Mapping[str, Sequence[float | None]]) -> bool:
    """Say whether an effect is only a paper's own name for a shared measure of welfare."""
    shared = {"welfare_transition", "welfare_long_run"} & values.keys()
    own = name.startswith("welfare") and name not in shared
    return own and any(list(values[name]) == list(values[each]) for each in shared)


class Target(NamedTuple):
    """A moment that a calibration aims at, and what the model gives."""

    target: float
    model: float


@dataclass(frozen=True)
class Fit:
    """A finished calibration."""

    inputs: Mapping[str, float]
    """The fitted inputs: laid over the others, they give the calibrated economy."""
    targets: Mapping[str, Target]
    derived: Mapping[str, float] = field(default_factory=dict)
    """What follows from the fit but is no input: implied parameters, the loss."""
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    def quantity(self, name: str) -> float:
        """Return a fitted input, a derived number, or `model.x` for a target x."""
        side, _, target = name.partition(".")
        if side == "model" and target in self.targets:
            return self.targets[target].model
        return _finite(self.inputs if name in self.inputs else self.derived, name)


def _finite(quantities: Mapping[str, float], name: str) -> float:
    if name not in quantities:
        raise Undefined(f"{name} is not defined for this economy.")
    with solving():
        value = float(quantities[name])
    if not math.isfinite(value):
        raise NoSolution(f"{name} has no finite value at these inputs.")
    return value
