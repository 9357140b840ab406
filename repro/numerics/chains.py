"""Present values and stationary measures of a sparse chain that leaks mass.

With T the chain's matrix, the first solves v = flow + T v and the second f = inflow + T' f.
Only the states that some move leads to enter the linear system. The first axis of an array over
states should be the one along which the chain moves slowly: the system is then banded.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import lapack

from repro.contract import Array
from repro.numerics.jit import kernel

Indices = NDArray[np.int64]

_DROPPED = -1
_WIDEST_BAND = 300
_SWEEPS = 6
_FLOOR = 1e-12
_AIM, _TOLERANCE = 1e-12, 1e-10


class Moves(NamedTuple):
    """The entries of T. A pair of states may appear more than once: its weights add up."""

    source: Indices
    target: Indices
    weight: Array

    def plus(self, other: "Moves") -> "Moves":
        """Return the chain with both sets of moves."""
        return Moves(*(np.concatenate(pair) for pair in zip(self, other, strict=True)))

    def carry(self, measure: Array) -> Array:
        """Return T' f: where a measure stands after one move."""
        moved = self.weight * measure.ravel()[self.source]
        return _add_up(self.target, moved, measure)

    def expect(self, values: Array) -> Array:
        """Return T v: the weighted sum, from each state, of the values after one move."""
        ahead = self.weight * values.ravel()[self.target]
        return _add_up(self.source, ahead, values)


def present_value(moves: Moves, flow: Array) -> Array:
    """Return v = flow + T v, or NaN if there is no such v."""
    reached = np.zeros(flow.size, np.bool_)
    reached[moves.target] = True
    return flow + moves.expect(_solve(moves, reached, flow, transposed=False))


def stationary_measure(moves: Moves, inflow: Array) -> Array:
    """Return f = inflow + T' f, or NaN if there is no such f."""
    reached = inflow.ravel() != 0
    reached[moves.target] = True
    return _solve(moves, reached, inflow, transposed=True)


def _add_up(states: Indices, amounts: Array, like: Array) -> Array:
    # Given nothing to add, bincount returns integers.
    return np.asarray(np.bincount(states, amounts, like.size), float).reshape(like.shape)


def _solve(moves: Moves, kept: NDArray[np.bool_], b: Array, transposed: bool) -> Array:
    """Solve x = b + T x, or with T', among the kept states. The others stay at zero."""
    states, x = np.flatnonzero(kept), np.zeros(b.shape)
    if states.size == 0:
        return x
    ends = (moves.target, moves.source) if transposed else (moves.source, moves.target)
    place = np.full(b.size, _DROPPED)
    place[states] = np.arange(states.size)
    row, column = place[ends[0]], place[ends[1]]
    below, above = _bandwidths(row, column)
    if below + above <= _WIDEST_BAND:
        bands = np.zeros((states.size, 2 * below + above + 1))  # with room for the row swaps
        bands[:, below + above] = 1
        _subtract_from_bands(bands, below + above, row, column, moves.weight)
        *_, solution, singular = lapack.dgbsv(below, above, bands.T, b.flat[states], True, True)
        x.flat[states] = np.nan if singular else solution
    else:
        inside = (row != _DROPPED) & (column != _DROPPED)
        row, column, weight = row[inside], column[inside], moves.weight[inside]
        blocks = np.unique(states // b[0].size, return_inverse=True)[1]
        x.flat[states] = _solve_by_blocks(row, column, weight, b.flat[states], blocks, transposed)
    return x


def _solve_by_blocks(
    row: Indices, column: Indices, weight: Array, b: Array, blocks: Indices, transposed: bool
) -> Array:
    """Solve x = b + A x by GMRES, where the band is too wide to factorise.

    The preconditioner solves exactly for the slow movement between blocks, taking the mix of states
    within each as known, and then sweeps a few times to mend that mix.
    """
    from scipy import sparse
    from scipy.sparse.linalg import LinearOperator, gmres, splu

    n = b.size
    A = sparse.csr_array((weight, (row, column)), shape=(n, n))
    forward, mix = abs(A if transposed else A.T), np.ones(n)
    for _ in range(2 * _SWEEPS):
        mix = forward @ mix + _FLOOR
        mix /= np.bincount(blocks, mix)[blocks]
    members, mixed = (sparse.csr_array((w, (blocks, np.arange(n)))) for w in (np.ones(n), mix))
    gather, spread = (members, mixed.T) if transposed else (mixed, members.T)
    try:
        between = splu((gather @ spread - gather @ A @ spread).tocsc(), "NATURAL")
    except RuntimeError:  # how SuperLU reports a singular matrix
        return np.full(n, np.nan)

    # Blocks may differ by many orders of magnitude, and each is wanted to full precision.
    scale = np.abs(between.solve(gather @ np.abs(b)))[blocks]
    scale[scale == 0] = 1

    def rough_solution(r: Array) -> Array:
        x = spread @ between.solve(gather @ r)
        for _ in range(_SWEEPS):
            x = r + A @ x
        return x / scale

    system = LinearOperator(
        (n, n), lambda y: rough_solution(scale * y - A @ (scale * y)), dtype=float
    )
    rough = rough_solution(b)
    y, _ = gmres(system, rough, rtol=_AIM, restart=60, maxiter=5)
    solved = np.linalg.norm(system @ y - rough) <= _TOLERANCE * np.linalg.norm(rough)
    return scale * y if solved else np.full(n, np.nan)


@kernel
def _bandwidths(row: Indices, column: Indices) -> tuple[int, int]:
    """Count the bands below and above the diagonal that hold an entry."""
    below = above = 0
    for k in range(row.size):
        if row[k] != _DROPPED and column[k] != _DROPPED:
            below, above = max(below, row[k] - column[k]), max(above, column[k] - row[k])
    return below, above


@kernel
def _subtract_from_bands(
    bands: Array, diagonal: int, row: Indices, column: Indices, weight: Array
) -> None:
    """Subtract the entries from a matrix in LAPACK's band storage, transposed."""
    for k in range(row.size):
        if row[k] != _DROPPED and column[k] != _DROPPED:
            bands[column[k], diagonal + row[k] - column[k]] -= weight[k]
