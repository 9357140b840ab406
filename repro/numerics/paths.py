"""Tools for the path that an economy takes after a permanent surprise.

A path is a root of a stacked system: a few unknowns and as many conditions in every year. Near a
steady state, what an unknown does to a condition depends only on the years between the two. So one
disturbance of each unknown gives the whole Jacobian, and says whether the path is unique.

Throughout, `responses[t, i, j]` is the derivative of condition i in year t with respect to unknown
j in one year, `shock_year`, which lies far from both ends.
"""

from collections import deque
from collections.abc import Callable, Mapping

import numpy as np

from repro.contract import Array
from repro.errors import Undefined
from repro.numerics.guards import require_memory

Place = tuple[int, int]
"""A year, and the index of a condition or of an unknown."""
Row = Mapping[Place, float]
"""The derivatives of one condition that are not zero."""

_FREQUENCIES = 4096


def shifted_columns(responses: Array, shock_year: int, horizon: int) -> Array:
    """Return J[t, i, s, j], the derivative of condition i in year t by unknown j in year s.

    Each year's column is the measured one, shifted in time, and zero where none was measured.
    Reshaped to two dimensions, J acts on unknowns that are stored year by year.
    """
    years, conditions, unknowns = responses.shape
    require_memory(2 * 8.0 * horizon**2 * conditions * unknowns, f"horizon = {horizon}")
    jacobian = np.zeros((horizon, conditions, horizon, unknowns))
    for s in range(horizon):
        shift = s - shock_year
        first, end = max(0, shift), min(horizon, years + shift)
        jacobian[first:end, :, s] = responses[first - shift : end - shift]
    return jacobian


def shifted_solver(
    responses: Array, shock_year: int, horizon: int, known_rows: Mapping[Place, Row]
) -> Callable[[Array], Array]:
    """Return a function that solves J x = b for the J of `shifted_columns`, both by (year, index).

    J is factorised within its band, in time and memory that are linear in the horizon.
    `known_rows` replace the shifted ones: a bound that binds, or derivatives in closed form.
    """
    from scipy.linalg import lapack

    years, n, _ = responses.shape
    below, above = n * (years - shock_year) - 1, n * (shock_year + 1) - 1
    diagonal, height = below + above, 2 * below + above + 1
    require_memory(8.0 * height * n * horizon, f"horizon = {horizon}")
    one_year = np.zeros((n, height))  # LAPACK's band storage, transposed
    for j in range(n):
        top = diagonal - n * shock_year - j
        one_year[j, top : top + n * years] = responses[:, :, j].ravel()
    bands = np.tile(one_year, (horizon, 1))
    for (t, i), derivatives in known_rows.items():
        row = n * t + i
        columns = np.arange(max(0, row - below), min(len(bands), row + above + 1))
        bands[columns, diagonal + row - columns] = 0
        for (s, j), derivative in derivatives.items():
            bands[n * s + j, diagonal + row - (n * s + j)] = derivative
    factors, swaps, _ = lapack.dgbtrf(bands.T, below, above, overwrite_ab=True)
    return lambda b: lapack.dgbtrs(factors, below, above, b.ravel(), swaps)[0].reshape(b.shape)


def winding_number(responses: Array, shock_year: int) -> int:
    """Return 0 if one bounded path solves the system, less if many do, and more if none does.

    This counts the turns of det(sum of r_k exp(i k a)) round zero as a goes from 0 to 2 pi, where
    r_k is the response k years after the shock. A Newton search cannot tell: cut
    off at a horizon, the system has a root in all three cases.
    """
    padded = np.zeros((max(_FREQUENCIES, 8 * len(responses)), *responses.shape[1:]))
    padded[np.arange(len(responses)) - shock_year] = responses
    # The responses are real, so the second half of the circle mirrors the first.
    determinant = np.linalg.det(np.fft.rfft(padded, axis=0).conj())
    angle = np.unwrap(np.angle(determinant))
    return round((angle[-1] - angle[0]) / np.pi)


class Anderson:
    """Anderson's mixing, which speeds up an iteration x <- x + step(x).

    It finds the mix of the last few points whose step would be shortest, were steps linear in x,
    and moves on from there. That makes up for a Jacobian which is only roughly right.
    """

    def __init__(self, memory: int) -> None:
        self._points: deque[Array] = deque(maxlen=memory + 1)
        self._steps: deque[Array] = deque(maxlen=memory + 1)

    def next_point(self, x: Array, step: Array) -> Array:
        """Return the point to try next, given the plain step from x. Any shape will do."""
        self._points.append(x.flatten())
        self._steps.append(step.flatten())
        if len(self._points) == 1:
            return x + step
        dx, dstep = (np.diff(np.array(past), axis=0).T for past in (self._points, self._steps))
        weights = np.linalg.lstsq(dstep, step.ravel(), rcond=None)[0]
        mixed: Array = x + step - ((dx + dstep) @ weights).reshape(x.shape)
        return mixed

    def forget(self) -> None:
        """Clear the memory, as one must when the rule that gives the steps has changed."""
        self._points.clear()
        self._steps.clear()


def require_every_year(residuals: Mapping[str, Array], tolerance: float, advice: str = "") -> None:
    """Raise `Undefined`, naming the condition and its worst year, unless all hold in all years."""
    for condition, by_year in residuals.items():
        year = int(np.argmax(np.abs(by_year)))  # the first NaN, if there is one
        if not abs(by_year[year]) <= tolerance:
            raise Undefined(
                f"No transition is given: no path was found, as the condition '{condition}' is "
                f"off by {by_year[year]:.3g} in year {year} (tolerance {tolerance:.0e}). "
                f"{advice}".strip()
            )


def horizon_warnings(
    ends: Mapping[str, tuple[float, float]],
    horizon: float,
    tolerance: float,
    advice: str = "Set a longer horizon.",
) -> tuple[str, ...]:
    """Return a warning if the path has not arrived at the new steady state, and else nothing.

    `ends` gives, under a plain name, a variable in the path's last year and in the steady state.
    The tolerance is relative, or absolute where the steady state is zero.
    """
    gaps = {name: abs(last - rest) / (abs(rest) or 1.0) for name, (last, rest) in ends.items()}
    late = [name for name, gap in gaps.items() if not gap <= tolerance]
    if not late:
        return ()
    name = max(late, key=gaps.__getitem__)
    last, rest = ends[name]
    return (
        f"The path has not arrived after {horizon:g} years: {name} is {last:.6g}, against "
        f"{rest:.6g} in the new steady state. The last years of the path, and welfare along it, "
        f"may be off. {advice}".strip(),
    )
