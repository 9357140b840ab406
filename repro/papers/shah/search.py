"""Broyden's method for equations that are costly, slightly rough, and cheaper when less exact.

`numerics.newton` will not do here: it needs every evaluation to be exact, whereas most of the
saving comes from solving firms only as closely as the next step needs.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from repro.contract import Array

Equations = Callable[[Array, float], Array]
"""Residuals at a point, good to about the given accuracy; NaN where they are not defined."""

MAX_STEPS = 40
MAX_SETBACKS = 6
ROUGH = 1e-3
DIFFERENCE = 0.1
"""Of the longest step: large, so that it sees past the roughness."""


class Point(NamedTuple):
    x: Array
    residuals: Array
    jacobian: Array

    @property
    def error(self) -> float:
        return float(np.abs(self.residuals).max())


def broyden(
    equations: Equations,
    x: Array,
    jacobian: Array | None,
    scale: Array,
    tolerance: float,
    accuracy: float = ROUGH,
) -> Point:
    """Return the best point found, at which `equations` was last called. Check its residuals.

    No step moves an unknown by more than its `scale`. `accuracy` is that of the first evaluations.
    """
    residuals = equations(x, accuracy)
    if jacobian is None:
        jacobian = _differences(equations, x, residuals, scale, accuracy)
    point, reach, setbacks, current = Point(x, residuals, jacobian), 1.0, 0, True
    finest, last_step = tolerance / 4, np.zeros(x.size)
    for _ in range(MAX_STEPS):
        if point.error <= tolerance and accuracy <= finest:
            break
        if setbacks > MAX_SETBACKS or not np.isfinite(point.jacobian + point.residuals).all():
            break
        accuracy = min(accuracy, max(point.error / 1000, finest))
        step = -np.linalg.lstsq(point.jacobian, point.residuals, rcond=None)[0]
        step /= max(1.0, np.abs(step / scale).max() / reach)
        length = np.abs(step / scale).max()
        residuals = equations(point.x + step, accuracy)
        jacobian = point.jacobian
        if np.isfinite(residuals).all() and length > 0:
            surprise = residuals - point.residuals - jacobian @ step
            weights, last_step = _new_direction(step / scale, last_step) / scale, step / scale
            jacobian = jacobian + np.outer(surprise, weights) / (weights @ step)
        trial = Point(point.x + step, residuals, jacobian)
        current = trial.error <= tolerance or np.linalg.norm(residuals) < np.linalg.norm(
            point.residuals
        )
        if current:
            point, reach = trial, min(1.0, 2 * reach)
            continue
        setbacks, reach = setbacks + 1, length / 2
        if setbacks % 2 == 0:
            residuals = equations(point.x, accuracy)
            jacobian = _differences(equations, point.x, residuals, scale, accuracy)
            point = Point(point.x, residuals, jacobian)
        point = point._replace(jacobian=jacobian)
    if not current:
        point = point._replace(residuals=equations(point.x, accuracy))
    return point


def _new_direction(step: Array, last: Array) -> Array:
    """Return the direction in which to revise the Jacobian: if it can be, not that of `last`.

    What the last step taught is then kept. Steps that are nearly parallel would magnify noise.
    """
    across: Array = step - last * (last @ step) / (last @ last or 1.0)
    return across if np.linalg.norm(across) > 0.3 * np.linalg.norm(step) else step


def _differences(
    equations: Equations, x: Array, residuals: Array, scale: Array, accuracy: float
) -> Array:
    steps = max(DIFFERENCE, 50 * accuracy) * scale
    shifted = [equations(x + step, accuracy) for step in np.diag(steps)]
    return (np.array(shifted) - residuals).T / steps
