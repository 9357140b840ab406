"""How a firm that goes on moves between states: the term M_s of Appendix A.

A firm that chose employment l' and innovation x starts next year

    at quality q/G,                 holding G l',                  with probability 1 - x
    at quality (1 + lambda_i) q/G,  holding G l'/(1 + lambda_i),   with probability x

It keeps its workers: l moves only because it is measured per unit of quality. A point between nodes
is shared among its neighbours. Read forward, these moves carry the measure of firms from one year
to the next. Read backward and discounted, they are the expectation in the Bellman equation.
"""

from typing import Literal, NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.chains import Indices, Moves
from repro.numerics.jit import allow_in_kernels, kernel
from repro.papers.mukoyama.grids import Grid

Weighting = Literal["firms", "quality", "value"]

FAILURE, SUCCESS = 0, 1
"""The outcomes of an incumbent's innovation, as indices."""


class Choices(NamedTuple):
    """What firms do, by (quality, alpha, inherited employment)."""

    l: Array
    x: Array


class Outcomes(NamedTuple):
    """Where the failure or the success of its innovation takes a firm."""

    node: Indices
    """The two nodes of quality that it moves to, by (outcome, quality, neighbour)."""
    weight: Array
    """What each of the two receives: firms, quality or value, as `grids.Step` explains."""
    l_factor: Array
    """By outcome, the factor on l, which rises by as much as quality falls."""


class Between(NamedTuple):
    """The two nodes of employment around a point, and the point's share on the upper one."""

    lower: int
    upper: int
    share: float


class _Fate(NamedTuple):
    """One outcome for one firm: how likely it is, and the employment that it leaves."""

    outcome: int
    chance: float
    held: Between


def outcomes(grid: Grid, G: float, lambda_i: float, weighting: Weighting) -> Outcomes:
    """Return the moves to q/G and to (1 + lambda_i) q/G."""
    factors = np.array([1, 1 + lambda_i]) / G
    step = grid.step(factors)
    return Outcomes(step.node, getattr(step, weighting), 1 / factors)


def value_moves(grid: Grid, choices: Choices, discount: Array, after: Outcomes) -> Moves:
    """Return the expectation of next year's values, which go on in a line past the last node."""
    return _survivor_moves(grid, np.arange(grid.l.size), choices, discount, after, np.inf)


def measure_moves(grid: Grid, choices: Choices, survival: Array, after: Outcomes) -> Moves:
    """Return the moves of firms, which stop at the last node, from the nodes where they can be.

    Those are no workers, and what a choice within the band leads to: a quarter of the grid.
    """
    fewest = min(choices.l.min() * after.l_factor.min(), grid.l[-1])
    most = choices.l.max() * after.l_factor.max()
    first, last = np.searchsorted(grid.l, [fewest, most])
    occupied = np.append(0, np.arange(max(first - 1, 1), min(last + 1, grid.l.size)))
    return _survivor_moves(grid, occupied, choices, survival, after, 1.0)


def _survivor_moves(
    grid: Grid,
    origins: Indices,
    choices: Choices,
    stay: Array,
    after: Outcomes,
    largest_share: float,
) -> Moves:
    """Return one year's moves between states (quality, last shock, employment).

    A firm at one of the `origins` of employment draws alpha, makes its choices, goes on with the
    weight `stay` of its quality, and lands among the nodes of employment.
    """
    # Each of two outcomes lands among 2 x 2 nodes.
    room = 8 * grid.q.size * grid.P.size * origins.size
    moves = Moves(np.empty(room, np.int64), np.empty(room, np.int64), np.empty(room))
    count = _follow(grid.l, origins, grid.P, choices, stay, after, largest_share, moves)
    return Moves(moves.source[:count], moves.target[:count], moves.weight[:count])


@kernel
def _follow(
    l: Array,
    origins: Indices,
    P: Array,
    choices: Choices,
    stay: Array,
    after: Outcomes,
    largest_share: float,
    moves: Moves,
) -> int:
    """Fill in the `moves` of every firm, and return their number."""
    n_q, n_alpha, n_l = choices.l.shape
    count = 0
    for i in range(n_q):
        for a in range(n_alpha):
            for j in origins:
                x, l_chosen = choices.x[i, a, j], choices.l[i, a, j]
                for outcome in range(2):
                    chance = stay[i] * (x if outcome == SUCCESS else 1 - x)
                    held = locate(l, after.l_factor[outcome] * l_chosen, largest_share)
                    fate = _Fate(outcome, chance, held)
                    count = _record(moves, count, (i, a, j), fate, P, after, n_l)
    return count


def locate(l: Array, point: float, largest_share: float) -> Between:
    """Place a point among equally spaced nodes. Past the last, its share would exceed 1."""
    if l.size == 1:
        return Between(0, 0, 0.0)
    position = point / l[1]
    lower = int(position) if position < l.size - 2 else l.size - 2  # a NaN must not index
    return Between(lower, lower + 1, min(position - lower, largest_share))


def _record(
    moves: Moves,
    count: int,
    firm: tuple[int, int, int],
    fate: _Fate,
    P: Array,
    after: Outcomes,
    n_l: int,
) -> int:
    """Write one fate as entries of a matrix over flattened states, and return their new count.

    This is bookkeeping alone.
    """
    (quality, alpha, employment), (outcome, chance, held) = firm, fate
    n_shocks = len(P)
    remembered = min(alpha, n_shocks - 1)  # an iid shock is forgotten
    for last_shock in range(n_shocks):
        source = (quality * n_shocks + last_shock) * n_l + employment
        for neighbour in range(2):
            mass = P[last_shock, alpha] * chance * after.weight[outcome, quality, neighbour]
            row = (after.node[outcome, quality, neighbour] * n_shocks + remembered) * n_l
            for node, share in ((held.lower, 1 - held.share), (held.upper, held.share)):
                if mass * share != 0:
                    moves.source[count], moves.target[count] = source, row + node
                    moves.weight[count] = mass * share
                    count += 1
    return count


allow_in_kernels(locate, _record)
