"""Present values and stationary measures of a sparse chain that leaks mass, by direct solves.

With T the chain's matrix, the first solves v = flow + T v and the second f = inflow + T' f.
Only the states that some move leads to enter the linear system.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import lapack

from repro.model import Array
from repro.numerics.guards import require_memory
from repro.numerics.jit import kernel

Indices = NDArray[np.int64]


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
        return np.bincount(self.target, moved, measure.size).reshape(measure.shape)

    def expect(self, values: Array) -> Array:
        """Return T v: the weighted sum, from each state, of the values after one move."""
        ahead = self.weight * values.ravel()[self.target]
        return np.bincount(self.source, ahead, values.size).reshape(values.shape)


def present_value(moves: Moves, flow: Array, grid_name: str) -> Array:
    """Return v = flow + T v. `grid_name` says which inputs to lower if memory would not do."""
    reached = np.zeros(flow.size, np.bool_)
    reached[moves.target] = True
    return flow + moves.expect(_solve(*moves, reached, flow, grid_name))


def stationary_measure(moves: Moves, inflow: Array, grid_name: str) -> Array:
    """Return f = inflow + T' f."""
    reached = inflow.ravel() != 0
    reached[moves.target] = True
    return _solve(moves.target, moves.source, moves.weight, reached, inflow, grid_name)


def _solve(
    row: Indices, column: Indices, weight: Array, kept: NDArray[np.bool_], b: Array, grid_name: str
) -> Array:
    """Solve x = b + A x among the kept states, and leave the others at zero. NaN if singular."""
    n, x = int(kept.sum()), np.zeros(b.size)
    if n == 0:
        return x.reshape(b.shape)
    row, column, weight, below, above = _restrict(row, column, weight, kept)
    if below + above <= max(128, n // 4):
        require_memory(8.0 * n * (2 * below + above + 1), grid_name)
        bands = _bands(row, column, weight, n, below, above).T
        *_, solution, singular = lapack.dgbsv(below, above, bands, b.ravel()[kept], True, True)
        x[kept] = np.nan if singular else solution
    else:
        x[kept] = _solve_scattered(row, column, weight, b.ravel()[kept])
    return x.reshape(b.shape)


def _solve_scattered(row: Indices, column: Indices, weight: Array, b: Array) -> Array:
    from scipy import sparse
    from scipy.sparse.linalg import splu

    A = sparse.csc_array((weight, (row, column)), shape=(b.size, b.size))
    try:
        return splu(sparse.eye_array(b.size, format="csc") - A).solve(b)
    except RuntimeError:  # how SuperLU reports a singular matrix
        return np.full(b.size, np.nan)


@kernel
def _restrict(
    row: Indices, column: Indices, weight: Array, kept: NDArray[np.bool_]
) -> tuple[Indices, Indices, Array, int, int]:
    """Renumber the entries among kept states, and count the bands below and above the diagonal."""
    place = np.empty(kept.size, np.int64)
    n = 0
    for state in range(kept.size):
        place[state] = n
        n += kept[state]
    rows, columns = np.empty(row.size, np.int64), np.empty(row.size, np.int64)
    weights = np.empty(row.size)
    count = below = above = 0
    for k in range(row.size):
        if kept[row[k]] and kept[column[k]]:
            i, j = place[row[k]], place[column[k]]
            rows[count], columns[count], weights[count] = i, j, weight[k]
            below, above = max(below, i - j), max(above, j - i)
            count += 1
    return rows[:count], columns[:count], weights[:count], below, above


@kernel
def _bands(row: Indices, column: Indices, weight: Array, n: int, below: int, above: int) -> Array:
    """Return I - A in LAPACK's band storage, transposed, with room for the row swaps."""
    diagonal = below + above
    bands = np.zeros((n, diagonal + below + 1))
    for j in range(n):
        bands[j, diagonal] = 1.0
    for k in range(row.size):
        bands[column[k], diagonal + row[k] - column[k]] -= weight[k]
    return bands
