"""The equations of all periods of a perfect-foresight path, solved at once by Newton's method.

`x[j, t]` is unknown j in period t. Ordered by period, the Jacobian is a narrow band, so that the
time of a step is linear in the horizon.
"""

import functools
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array
from repro.numerics.newton import DIFFERENCE, Point, newton

Equations = Callable[[NDArray[Any]], Sequence[Array]]
Sides = Callable[[Array], tuple[Array, Array]]

COMPLEX_STEP = 1e-30
TOLERANCE = 1e-12
MAX_STEPS = 150
GOOD_STEP = 0.1
"""A Jacobian is kept for as long as each step leaves at most this share of the residuals."""


def solve_stacked(equations: Equations, guess: Array, lags: int, leads: int) -> tuple[Array, Array]:
    """Return the path, and each equation's largest residual. The caller must check the latter.

    `equations` returns as many series as it is given, and its period t may involve the periods
    t - lags to t + leads. It is differentiated by complex steps, many at a time: it must take time
    on the last axis, allow one more axis before that, and branch on real parts alone.
    """
    pattern = _pattern(*guess.shape, lags, leads)

    def residuals(x: Array) -> Array:
        return np.array(equations(x[:, None, :] + 0j))[:, 0, :].real

    def differentiate(point: Point) -> _Band:
        responses = np.array(equations(point.x[:, None, :] + pattern.steps)).imag
        band = _Band(guess.size, pattern.below, pattern.above)
        band.storage.ravel()[pattern.target] = responses.ravel()[pattern.source] / COMPLEX_STEP
        return band

    return _search(residuals, differentiate, guess)


def solve_first_order(sides: Sides, guess: Array, states: int) -> tuple[Array, Array]:
    """Like `solve_stacked`, but several times faster, for equations that read g(t + 1) = f(t).

    `sides` returns f and g, whose period t involves the unknowns of period t alone. The first
    `states` unknowns start where the guess has them, and the first `states` equations are their
    laws of motion. The other unknowns jump, and are flat between the last two periods.
    """
    n, T = guess.shape

    def residuals(x: Array) -> Array:
        today, ahead = sides(x)
        gaps = ahead[:, 1:] - today[:, :-1]
        started = x[:states, :1] - guess[:states, :1]
        flat = np.diff(x[states:, -2:])
        return np.block([[started, gaps[:states]], [gaps[states:], flat]])

    def differentiate(point: Point) -> _Band:
        band, (today, ahead) = _Band(n * T, n + states - 1, 2 * n - states - 1), sides(point.x)
        for j, shift in enumerate(DIFFERENCE * np.eye(n)):
            moved_today, moved_ahead = sides(point.x + shift[:, None])
            for i in range(n):
                row = i + n * (i < states)  # a law of motion stands in the period that it leads to
                band.diagonal(row - j)[j:-n:n] = (today[i] - moved_today[i])[:-1] / DIFFERENCE
                band.diagonal(row - j - n)[j + n :: n] = (moved_ahead[i] - ahead[i])[
                    1:
                ] / DIFFERENCE
        band.diagonal(0)[:states] = band.diagonal(0)[states - n :] = 1
        band.diagonal(n)[states - 2 * n : -n] = -1
        return band

    return _search(residuals, differentiate, guess)


def _search(
    residuals: Callable[[Array], Array], differentiate: Callable[[Point], "_Band"], guess: Array
) -> tuple[Array, Array]:
    with np.errstate(all="ignore"):
        x, left = newton(residuals, differentiate, guess, TOLERANCE, MAX_STEPS, kinks=True)
    return x, np.abs(left).max(axis=1)


class _Band:
    """A Jacobian in LAPACK's band storage. Fill it in; the first solve factorises it in place."""

    def __init__(self, size: int, below: int, above: int) -> None:
        self.below, self.above = below, above
        self.storage = np.zeros((size, 2 * below + above + 1))

    def diagonal(self, offset: int) -> Array:
        """Return, by column, the entries that lie so many rows under the main diagonal."""
        return self.storage[:, self.below + self.above + offset]

    def solve(self, residuals: Array) -> Array:
        from scipy.linalg.lapack import dgbtrs

        factors, pivots, singular = self._factorised
        if singular:
            return np.full_like(residuals, np.nan)
        step, _ = dgbtrs(factors, self.below, self.above, residuals.T.ravel(), pivots)
        return np.ascontiguousarray(step.reshape(-1, len(residuals)).T)

    def carried(self, last: Point, new: Point) -> Self | None:
        good = np.abs(new.residuals).max() <= GOOD_STEP * np.abs(last.residuals).max()
        return self if good else None

    @functools.cached_property
    def _factorised(self) -> Any:
        from scipy.linalg.lapack import dgbtrf

        return dgbtrf(self.storage.T, self.below, self.above, overwrite_ab=True)


class _Pattern(NamedTuple):
    """How a few evaluations give the whole Jacobian, which is banded when ordered by period."""

    steps: NDArray[np.complex128]
    """Each evaluation moves one unknown, in periods so far apart that no equation sees two."""
    source: NDArray[np.intp]
    target: NDArray[np.intp]
    """Where each derivative lies among the evaluations, and where in LAPACK's band storage."""
    below: int
    above: int


@functools.lru_cache(maxsize=8)
def _pattern(n: int, T: int, lags: int, leads: int) -> _Pattern:
    window = lags + leads + 1
    below, above = n * (lags + 1) - 1, n * (leads + 1) - 1
    equation, t, unknown, shift = np.indices((n, T, n, window)).reshape(4, -1)
    s = t + shift - lags
    equation, t, unknown, s = (each[(s >= 0) & (s < T)] for each in (equation, t, unknown, s))
    evaluation = unknown * window + s % window

    steps = np.zeros((n, n * window, T), np.complex128)
    steps[unknown, evaluation, s] = COMPLEX_STEP * 1j
    row, column = t * n + equation, s * n + unknown
    return _Pattern(
        steps,
        source=(equation * n * window + evaluation) * T + t,
        target=column * (2 * below + above + 1) + below + above + row - column,
        below=below,
        above=above,
    )
