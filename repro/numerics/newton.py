"""The damped Newton search, and its form for a few equations that are costly to evaluate."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple, Protocol, Self

import numpy as np

from repro.contract import Array
from repro.errors import NoSolution

Equations = Callable[[Array], Array]

DIFFERENCE = 1e-7
_STEP_FRACTIONS: Array = 0.5 ** np.arange(11.0)


class Point(NamedTuple):
    x: Array
    residuals: Array


class Jacobian(Protocol):
    """The equations' derivatives, stored in whatever way suits their pattern."""

    def solve(self, residuals: Array) -> Array:
        """Return the inverse times the residuals, or NaN if there is no inverse."""

    def carried(self, last: Point, new: Point) -> Self | None:
        """Return the Jacobian to use after this step, or None if it must be computed anew."""


def newton(
    equations: Equations,
    differentiate: Callable[[Point], Jacobian],
    start: Array,
    tolerance: float,
    max_steps: int,
    *,
    kinks: bool = False,
) -> Point:
    """Return the last point of a damped Newton search. The caller must check its residuals.

    A step is halved until it makes progress, and also where `equations` raises `NoSolution` or is
    not finite. A Jacobian that was carried from an earlier point gets one try, at a full step.
    `kinks` says that the equations change slope abruptly, as where a constraint starts to bind.
    """
    damped = _step_across_kinks if kinks else _smooth_step
    point, carried = Point(start, equations(start)), None
    for _ in range(max_steps):
        if not np.abs(point.residuals).max() > tolerance:
            break
        fresh = carried is None
        jacobian: Jacobian = differentiate(point) if carried is None else carried
        step = -jacobian.solve(point.residuals)
        better = damped(equations, point, step, jacobian, fresh)
        if better is not None:
            point, carried = better, jacobian.carried(point, better)
        elif fresh:
            break
        else:
            carried = None
    return point


def quasi_newton(
    equations: Equations, start: Array, tolerance: float, max_steps: int = 60
) -> Point:
    """Search with a Jacobian that is found by differences, and kept current by Broyden's update.

    Scale the unknowns so that 1 is a long step; logs usually do. The caller must check the
    residuals of the point returned.
    """

    def differentiate(point: Point) -> _Dense:
        shifted = [_attempt(equations, point.x + dx) for dx in DIFFERENCE * np.eye(start.size)]
        return _Dense(
            (np.array([each.residuals for each in shifted]) - point.residuals).T / DIFFERENCE
        )

    return newton(equations, differentiate, start, tolerance, max_steps)


class _Dense(NamedTuple):
    matrix: Array

    def solve(self, residuals: Array) -> Array:
        try:
            return np.linalg.inv(self.matrix) @ residuals
        except np.linalg.LinAlgError:
            return np.full_like(residuals, np.nan)

    def carried(self, last: Point, new: Point) -> "_Dense":
        dx, df = new.x - last.x, new.residuals - last.residuals
        return _Dense(self.matrix + np.outer(df - self.matrix @ dx, dx) / (dx @ dx))


def _smooth_step(
    equations: Equations, point: Point, step: Array, jacobian: Jacobian, fresh: bool
) -> Point | None:
    """Return the first trial from which the next Newton step would be shorter than this one.

    That test, Deuflhard's, does not depend on the units of the equations.
    """
    length = np.linalg.norm(step)
    if not np.isfinite(length):
        return None
    for fraction in _STEP_FRACTIONS[: -1 if fresh else 1] / max(1.0, np.abs(step).max()):
        trial = _attempt(equations, point.x + fraction * step)
        if np.linalg.norm(jacobian.solve(trial.residuals)) <= (1 - fraction / 4) * length:
            return trial
    return None


def _step_across_kinks(
    equations: Equations, point: Point, step: Array, jacobian: Jacobian, fresh: bool
) -> Point | None:
    """Return the first trial with smaller residuals: past a kink the Jacobian is no guide.

    At the kink itself no step may lower them. The shortest one is then taken, to cross it.
    """
    for fraction in _STEP_FRACTIONS[: None if fresh else 1]:
        trial = _attempt(equations, point.x + fraction * step)
        if np.linalg.norm(trial.residuals) < np.linalg.norm(point.residuals):
            return trial
    return trial if fresh and np.isfinite(trial.residuals).all() else None


def _attempt(equations: Equations, x: Array) -> Point:
    with suppress(NoSolution):
        residuals = equations(x)
        if np.isfinite(residuals).all():
            return Point(x, residuals)
    return Point(x, np.full(x.shape, np.nan))
