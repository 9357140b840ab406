"""Calibration by bounded least squares: move the free inputs until the model meets its targets."""

import itertools
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array, Fit, FitProblem, Target
from repro.contract.targets import bound_notes, ignored_options, require_known
from repro.errors import BadInput, NoSolution, ReproError, Undefined, solving
from repro.progress import task

Model = Callable[[Mapping[str, float]], Mapping[str, float]]

MAX_TRIALS = 2000
_STEP = 1e-6
"""The relative step of a slope: long enough that a model's own tolerance does not swamp it."""
_PROBES = (1e-4, 1e-3, 1e-2)
"""The relative steps by which a finished search is tested."""
_MET = 1e-6
"""A target that is missed by less than this share of it counts as met."""
_ADVICE = "Try other starting values, targets nearer to the model's, or fewer free inputs."


def least_squares_fit(problem: FitProblem, model: Model, relative: bool = True) -> Fit:
    """Return the free inputs that minimise the weighted sum of squared gaps to the targets.

    `model` takes the free inputs by name and returns quantities by name. Where it has no solution
    it raises a `ReproError`, and the search backs away; at the starting point that error is passed
    on. A gap is taken relative to its target, unless the target is 0 or `relative` is false. The
    sum is the fit's `loss`. A search that does not end at a minimum raises `NoSolution`.
    """
    from scipy.optimize import least_squares

    search = _Search.of(problem, model, relative)
    with task("Calibrating"):
        found = least_squares(
            search.gaps,
            search.start,
            jac=search.slopes,
            bounds=(search.lower, search.upper),
            x_scale="jac",
            ftol=1e-11,
            xtol=1e-14,
            gtol=1e-15,
            max_nfev=MAX_TRIALS,
        )
    if not found.success:
        raise NoSolution(f"The calibration had not converged after {found.nfev} trials. {_ADVICE}")
    values = search.moments(found.x)
    missed = np.abs(values - search.targets) > _MET * _size(search.targets)
    missed &= search.scale > 0
    if missed.any():
        if not found.jac.any():
            raise NoSolution(
                "No calibration found: the targets are missed, and none of them moves with a "
                f"small change in {' or '.join(problem.free)}. Free other inputs, or try other "
                "starting values."
            )
        _require_minimum(search, found.x)
    fitted = search.named(found.x)
    pairs = map(Target, search.targets.tolist(), values.tolist())
    return Fit(
        inputs=fitted,
        targets=dict(zip(problem.targets, pairs, strict=True)),
        derived={"loss": 2 * float(found.cost)},
        notes=bound_notes(problem.free, fitted),
        warnings=(*ignored_options(problem.options), *_doubts(problem, found.jac, missed)),
    )


@dataclass(frozen=True)
class _Search:
    """A calibration in arrays: x holds the free inputs, in the order of the problem."""

    problem: FitProblem
    model: Model
    targets: Array
    scale: Array
    """The root of each target's weight, over the unit in which its gap is taken."""
    start: Array
    lower: Array
    upper: Array

    @classmethod
    def of(cls, problem: FitProblem, model: Model, relative: bool) -> Self:
        if not (problem.free and problem.targets):
            raise BadInput("A calibration needs at least one free input and one target.")
        for name, free in problem.free.items():
            if not free.lower < free.upper:
                raise BadInput(f"The lower bound of {name} must be below its upper bound.")
        targets = np.array(list(problem.targets.values()), float)
        weights = np.array([problem.weights.get(name, 1.0) for name in problem.targets], float)
        if not (weights.min() >= 0 and weights.max() > 0):
            raise BadInput("No weight may be negative, and at least one must be positive.")
        free_inputs = [(free.start, free.lower, free.upper) for free in problem.free.values()]
        start, lower, upper = np.array(free_inputs, float).T
        scale = np.sqrt(weights) / (_size(targets) if relative else 1)
        search = cls(problem, model, targets, scale, np.clip(start, lower, upper), lower, upper)
        if not np.isfinite(search.start).all():
            raise BadInput("Every free input needs a finite starting value.")
        with solving("At the calibration's starting point"):
            require_known(problem, model(search.named(search.start)))
            search.moments(search.start)
        return search

    def named(self, x: Array) -> dict[str, float]:
        return dict(zip(self.problem.free, x.tolist(), strict=True))

    def moments(self, x: Array) -> Array:
        with solving():
            quantities = self.model(self.named(x))
            for name in self.problem.targets:
                if name not in quantities:
                    raise Undefined(f"{name} is not defined at these inputs.")
                if not np.isfinite(quantities[name]):
                    raise NoSolution(f"{name} has no finite value at these inputs.")
            return np.array([quantities[name] for name in self.problem.targets], float)

    def gaps(self, x: Array) -> Array:
        """Return the weighted gaps, or NaN where the model has no solution."""
        try:
            return self.scale * (self.moments(x) - self.targets)
        except ReproError:
            return np.full_like(self.targets, np.nan)

    def neighbours(self, x: Array, j: int, step: float) -> Iterator[Array]:
        """Yield x with input j a little lower and a little higher, as far as its bounds allow."""
        size = max(abs(x[j]), 1e-3 * (abs(self.start[j]) or 1.0))
        for sign in (-1, 1):
            moved = x.copy()
            moved[j] = np.clip(x[j] + sign * step * size, self.lower[j], self.upper[j])
            yield moved

    def slopes(self, x: Array) -> Array:
        """Return the gaps' Jacobian by central differences, or one-sided ones at an edge."""
        jacobian = np.zeros((self.targets.size, x.size))
        for j in range(x.size):
            sides = [(moved[j], self.gaps(moved)) for moved in self.neighbours(x, j, _STEP)]
            (left, below), (right, above) = (
                (at, gaps) if np.isfinite(gaps).all() else (x[j], self.gaps(x))
                for at, gaps in sides
            )
            if right > left:
                jacobian[:, j] = (above - below) / (right - left)
        return jacobian


def _size(targets: Array) -> Array:
    return np.where(targets == 0, 1.0, np.abs(targets))


def _require_minimum(search: _Search, x: Array) -> None:
    """Refuse a point at which the search only stalled, as scipy reports that as a success."""
    loss = np.sum(search.gaps(x) ** 2)
    for step, (j, name) in itertools.product(_PROBES, enumerate(search.problem.free)):
        for moved in search.neighbours(x, j, step):
            try:
                nearby = np.sum((search.scale * (search.moments(moved) - search.targets)) ** 2)
            except ReproError as error:
                if step > _PROBES[0]:
                    continue
                raise NoSolution(
                    f"The calibration did not converge: it stopped at {name} = {x[j]:.6g}, short "
                    "of its targets and at the edge of the inputs for which the model has a "
                    f"solution. Bound the free inputs, or change the targets. Past it: {error}"
                ) from error
            if nearby < loss * (1 - 1e-6):
                raise NoSolution(
                    f"The calibration did not converge: it stalled at {name} = {x[j]:.6g}, where "
                    "the fit can still improve. The model may jump there, or be solved too "
                    f"roughly. {_ADVICE}"
                )


def _doubts(problem: FitProblem, jacobian: Array, missed: NDArray[np.bool_]) -> Iterator[str]:
    """Yield a warning if the targets do not pin down the inputs, or are missed unexpectedly."""
    lengths = np.linalg.norm(jacobian, axis=0)
    if idle := [name for name, length in zip(problem.free, lengths, strict=True) if not length]:
        yield f"No target moves with {', '.join(idle)}, so the fit does not pin that down."
    moving = jacobian[:, lengths > 0] / lengths[lengths > 0]
    if missed.any() and len(problem.free) >= len(problem.targets):
        names = ", ".join(name for name, off in zip(problem.targets, missed, strict=True) if off)
        yield f"The best fit found misses {names}, though there is a free input for each target."
    elif np.linalg.matrix_rank(moving, tol=1e-7) < moving.shape[1]:
        yield (
            "The targets do not pin down the free inputs: other values fit as well as these. "
            "Add a target, or free fewer inputs."
        )
