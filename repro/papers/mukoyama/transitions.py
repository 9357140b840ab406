"""How a firm that goes on moves between states: the term M_s of Appendix A.

The same moves, weighted by quality and discounted, are the expectation in the Bellman equation.
"""

from typing import Literal, NamedTuple

import numpy as np

from repro.model import Array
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
        np.stack([step.node for step in steps]),
        np.stack([getattr(step, weighting) for step in steps]),
        1 / factors,
    )


def incumbent_moves(
    grid: Grid, l_choice: Array, x: Array, stay: Array, after: Outcomes, extrapolate: bool = False
) -> Moves:
    """Return the moves under a policy, by (quality, alpha, l); `stay` scales those from each q.

    Employment past the last node is clamped, unless `extrapolate` continues the last segment.
    """
    return Moves(*_moves(grid.l, grid.P, l_choice, x, stay, after, extrapolate))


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
    l: Array, P: Array, l_choice: Array, x: Array, stay: Array, after: Outcomes, extrapolate: bool
) -> tuple[Indices, Indices, Array]:
    n_q, n_alpha, n_l = l_choice.shape
    n_s = len(P)
    most = 8 * l_choice.size * n_s
    source, target, weight = np.empty(most, np.int64), np.empty(most, np.int64), np.empty(most)
    count = 0
    for i, a, j, outcome in np.ndindex(n_q, n_alpha, n_l, 2):
        chance = stay[i] * (x[i, a, j] if outcome else 1 - x[i, a, j])
        lower, upper, share = locate(l, after.l_factor[outcome] * l_choice[i, a, j])
        share = share if extrapolate else min(share, 1.0)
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
