"""A root of a few equations that are costly to evaluate, and undefined in places."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import NoSolution

Equations = Callable[[Array], Array]

_DIFFERENCE = 1e-7
_STEP_FRACTIONS: Array = 0.5 ** np.arange(10.0)


class Point(NamedTuple):
    x: Array
    residuals: Array


def quasi_newton(
    equations: Equations, start: Array, tolerance: float, max_steps: int = 60
) -> Point:
    """Return the last point of a damped Newton search. The caller must check its residuals.

    Scale the unknowns so that 1 is a long step; logs usually do. Where `equations` raises
    `NoSolution` or is not finite, the step is halved. The Jacobian is found by differences and
    then kept current by Broyden's update for as long as its full steps make progress.
    """
    point = Point(start, equations(start))
    jacobian = None
    for _ in range(max_steps):
        if np.abs(point.residuals).max() <= tolerance:
            break
        fresh = jacobian is None
        if jacobian is None:
            jacobian = _differences(equations, point)
        better = _step(equations, point, jacobian, _STEP_FRACTIONS[: None if fresh else 1])
        if better is not None:
            dx, df = better.x - point.x, better.residuals - point.residuals
            jacobian = jacobian + np.outer(df - jacobian @ dx, dx) / (dx @ dx)
            point = better
        elif fresh:
            break
        else:
            jacobian = None
    return point


def _differences(equations: Equations, point: Point) -> Array:
    shifted = [_attempt(equations, point.x + dx) for dx in _DIFFERENCE * np.eye(point.x.size)]
    return (np.array(shifted) - point.residuals).T / _DIFFERENCE


def _step(equations: Equations, point: Point, jacobian: Array, fractions: Array) -> Point | None:
    """Return the first trial from which the next Newton step would be shorter than this one.

    That test, Deuflhard's, does not depend on the units of the equations.
    """
    try:
        inverse = np.linalg.inv(jacobian)
    except np.linalg.LinAlgError:
        return None
    direction = -inverse @ point.residuals
    length = np.linalg.norm(direction)
    if not np.isfinite(length):
        return None
    for fraction in fractions / max(1.0, np.abs(direction).max()):
        x = point.x + fraction * direction
        residuals = _attempt(equations, x)
        if np.linalg.norm(inverse @ residuals) <= (1 - fraction / 4) * length:
            return Point(x, residuals)
    return None


def _attempt(equations: Equations, x: Array) -> Array:
    with suppress(NoSolution):
        residuals = equations(x)
        if np.isfinite(residuals).all():
            return residuals
    return np.full(x.size, np.nan)
