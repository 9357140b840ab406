"""How a firm that goes on moves between states: the term M_s of Appendix A.

The same moves, weighted by quality and discounted, are the expectation in the Bellman equation.
"""

from typing import Literal, NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.chains import Indices, Moves
from repro.numerics.jit import kernel
from repro.papers.mukoyama.grids import Grid

Weighting = Literal["firms", "quality", "value"]


class Outcomes(NamedTuple):
    """What becomes of a firm whose innovation fails (index 0) or succeeds (index 1)."""

    node: Indices
    weight: Array
    """By outcome, quality node, and each of the two nodes that it moves to."""
    l_factor: Array
    """Employment is measured per unit of quality, so it rises by as much as quality falls."""


def outcomes(grid: Grid, G: float, lambda_i: float, weighting: Weighting) -> Outcomes:
    """Return the moves to q/G and to (1 + lambda_i) q/G."""
    factors = np.array([1, 1 + lambda_i]) / G
    steps = [grid.step(factor) for factor in factors]
    return Outcomes(
        np.array([step.node for step in steps]),
        np.array([getattr(step, weighting) for step in steps]),
        1 / factors,
    )


def value_moves(grid: Grid, l_choice: Array, x: Array, stay: Array, after: Outcomes) -> Moves:
    """Return the moves under a policy, by (quality, alpha, l); `stay` scales those from each q.

    Past the last node of employment, the last segment continues.
    """
    origins = np.arange(grid.l.size)
    return Moves(*_moves(grid.l, origins, grid.P, l_choice, x, stay, after, np.inf))


def measure_moves(grid: Grid, l_choice: Array, x: Array, stay: Array, after: Outcomes) -> Moves:
    """Return the same moves, clamped at the last node, from the nodes that a firm can be at.

    Those are no workers, and what a choice within the band leads to: a quarter of the grid.
    """
    fewest = min(l_choice.min() * after.l_factor.min(), grid.l[-1])
    most = l_choice.max() * after.l_factor.max()
    first, last = np.searchsorted(grid.l, [fewest, most])
    origins = np.union1d(0, np.arange(grid.l.size)[max(first - 1, 0) : last + 1])
    return Moves(*_moves(grid.l, origins, grid.P, l_choice, x, stay, after, 1.0))


@kernel
def locate(l: Array, point: float) -> tuple[int, int, float]:
    """Return the equally spaced nodes around a point, and its share on the upper one.

    Past the last node that share exceeds 1.
    """
    if l.size == 1:
        return 0, 0, 0.0
    position = point / l[1]
    lower = min(int(position), l.size - 2)
    return lower, lower + 1, position - lower


@kernel
def _moves(
    l: Array,
    origins: Indices,
    P: Array,
    l_choice: Array,
    x: Array,
    stay: Array,
    after: Outcomes,
    largest_share: float,
) -> tuple[Indices, Indices, Array]:
    n_q, n_alpha, n_l = l_choice.shape
    n_s = len(P)
    most = 8 * n_q * n_alpha * origins.size * n_s
    source, target, weight = np.empty(most, np.int64), np.empty(most, np.int64), np.empty(most)
    count = 0
    for i, a, origin, outcome in np.ndindex(n_q, n_alpha, origins.size, 2):
        j = origins[origin]
        chance = stay[i] * (x[i, a, j] if outcome else 1 - x[i, a, j])
        lower, upper, share = locate(l, float(after.l_factor[outcome] * l_choice[i, a, j]))
        share = min(share, largest_share)
        for s in range(n_s):
            for k in range(2):
                mass = P[s, a] * chance * after.weight[outcome, i, k]
                first_node = (after.node[outcome, i, k] * n_s + min(a, n_s - 1)) * n_l
                for node, part in ((lower, 1 - share), (upper, share)):
                    if mass * part != 0:
                        source[count] = (i * n_s + s) * n_l + j
                        target[count] = first_node + node
                        weight[count] = mass * part
                        count += 1
    return source[:count], target[:count], weight[:count]
