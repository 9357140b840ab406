"""Newton's method on the equations of all periods of a perfect-foresight path at once."""

import functools
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array

Equations = Callable[[NDArray[Any]], Sequence[Array]]

COMPLEX_STEP = 1e-30
TOLERANCE = 1e-12
MAX_STEPS = 150
STEP_LENGTHS = [0.5**halvings for halvings in range(11)]


def solve_stacked(equations: Equations, guess: Array, lags: int, leads: int) -> tuple[Array, Array]:
    """Return the path, and each equation's largest residual. The caller must check the latter.

    `guess[j, t]` is unknown j in period t. `equations` returns as many series as it is given, and
    its period t may involve the periods t - lags to t + leads. It is differentiated by complex
    steps, many at a time: it must take time on the last axis, allow one more axis before that,
    and branch on real parts alone.
    """
    band = _band(*guess.shape, lags, leads)

    def evaluate(x: Array) -> _Point:
        values = np.array(equations(x[:, None, :] + band.steps))
        return _Point(x, values[:, 0, :].real, values.imag)

    with np.errstate(all="ignore"):
        point = evaluate(guess)
        for _ in range(MAX_STEPS):
            if not point.errors.max() > TOLERANCE:
                break
            step = band.solve(point.responses, point.residuals)
            # At a kink no step may lower the residuals: the shortest one then crosses it.
            for length in STEP_LENGTHS:
                trial = evaluate(point.x - length * step)
                if np.linalg.norm(trial.residuals) < np.linalg.norm(point.residuals):
                    break
            point = trial
    return point.x, point.errors


class _Point(NamedTuple):
    x: Array
    residuals: Array
    responses: Array
    """The imaginary parts that the complex steps bring about."""

    @property
    def errors(self) -> Array:
        return np.abs(self.residuals).max(axis=1)


class _Band(NamedTuple):
    """How a few evaluations give the whole Jacobian, which is banded when ordered by period."""

    steps: NDArray[np.complex128]
    """Each evaluation moves one unknown, in periods so far apart that no equation sees two."""
    source: NDArray[np.intp]
    target: NDArray[np.intp]
    """Where each derivative lies among the evaluations, and where in LAPACK's band storage."""
    below: int
    above: int

    def solve(self, responses: Array, residuals: Array) -> Array:
        """Return the Jacobian's inverse times the residuals, or NaN if it is singular."""
        from scipy.linalg.lapack import dgbsv

        storage = np.zeros((residuals.size, 2 * self.below + self.above + 1))
        storage.ravel()[self.target] = responses.ravel()[self.source] / COMPLEX_STEP
        _, _, step, singular = dgbsv(
            self.below, self.above, storage.T, residuals.T.ravel(), overwrite_ab=True
        )
        if singular:
            return np.full_like(residuals, np.nan)
        return step.reshape(-1, len(residuals)).T


@functools.lru_cache(maxsize=8)
def _band(n: int, T: int, lags: int, leads: int) -> _Band:
    window = lags + leads + 1
    below, above = n * (lags + 1) - 1, n * (leads + 1) - 1
    equation, t, unknown, shift = np.indices((n, T, n, window)).reshape(4, -1)
    s = t + shift - lags
    equation, t, unknown, s = (each[(s >= 0) & (s < T)] for each in (equation, t, unknown, s))
    evaluation = unknown * window + s % window

    steps = np.zeros((n, n * window, T), np.complex128)
    steps[unknown, evaluation, s] = COMPLEX_STEP * 1j
    row, column = t * n + equation, s * n + unknown
    return _Band(
        steps,
        source=(equation * n * window + evaluation) * T + t,
        target=column * (2 * below + above + 1) + below + above + row - column,
        below=below,
        above=above,
    )
