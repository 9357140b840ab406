"""Job creation and destruction, and the growth of employment at single firms."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array
from repro.errors import Undefined
from repro.papers.mukoyama.distribution import Population
from repro.papers.mukoyama.moves import Outcomes, outcomes

_UNCHANGED = 1e-9


class JobFlows(NamedTuple):
    """Percentages of employment a year."""

    creation: float
    creation_entry: float
    destruction: float
    destruction_exit: float


def job_flows(firms: Population) -> JobFlows:
    """Return the jobs made and lost between this year's choices and next year's."""
    after = outcomes(firms.grid, firms.prices.G, firms.p.lambda_i, "quality")
    change = _next_employment(firms.grid.l, firms.l, after) - firms.l[..., None, None]
    hires, layoffs = (_expected(firms, np.maximum(each, 0)) for each in (change, -change))
    percent = 100 / firms.total(firms.fq, firms.l)
    by_entry = percent * firms.total(firms.entrants(firms.fq, "quality"), firms.l)
    by_exit = percent * firms.total(firms.fq, (1 - firms.survival[:, None, None]) * firms.l)
    return JobFlows(
        creation=by_entry + percent * firms.total(firms.fq, hires),
        creation_entry=by_entry,
        destruction=by_exit + percent * firms.total(firms.fq, layoffs),
        destruction_exit=by_exit,
    )


def expanding_ratio(firms: Population) -> float:
    """Return the surviving firms whose employment rises over those whose employment falls.

    A count turns on the sign of the smallest change, so this asks the band itself: interpolating
    the policy between nodes, or stopping firms at the lowest quality, would flip that sign.
    """
    after = outcomes(firms.grid, firms.prices.G, firms.p.lambda_i, "firms")

    def next_year(edge: Array) -> Array:
        by_quality = np.broadcast_to(edge, firms.l.shape[:2])
        return np.einsum("oik,oikb->iob", after.weight, by_quality[after.node])[:, None, None]

    inherited = firms.l[..., None, None] * after.l_factor[:, None]
    hires = inherited < next_year(firms.policy.hire_to) - _UNCHANGED
    fires = inherited > next_year(firms.policy.fire_to) + _UNCHANGED
    rising, falling = (firms.total(firms.f, _expected(firms, moves)) for moves in (hires, fires))
    if falling == 0:
        raise Undefined("No surviving firm contracts, so there is no ratio of those that expand.")
    return rising / falling


def growth_moments(firms: Population) -> tuple[float, float]:
    """Return the variance and autocovariance of log employment growth, by the formulas of E.1.1."""
    p = firms.p
    if p.tau > 0:
        raise Undefined("The moments of employment growth (E.1.1) hold without a firing tax only.")
    x = firms.total(firms.f, firms.x)
    persistence, variance = (3 * p.rho - 1) / 2, float(np.log(firms.grid.alpha).var())
    from_innovation = x * (1 - x) * math.log1p(p.lambda_i) ** 2
    return 2 * (1 - persistence) * variance + from_innovation, -((1 - persistence) ** 2) * variance


def _expected(firms: Population, y: Array | NDArray[np.bool_]) -> Array:
    """Return the mean next year of y, which counts as zero for a firm that exits.

    y is indexed as the policy is, then by the outcome of innovation and next year's alpha.
    """
    grid = firms.grid
    innovation = np.stack([1 - firms.x, firms.x], axis=-1)
    next_shock = np.broadcast_to(grid.P, (grid.alpha.size, grid.alpha.size))
    chance = innovation[..., None] * next_shock[:, None, None, :]
    return firms.survival[:, None, None] * (chance * y).sum(axis=(3, 4))


def _next_employment(nodes: Array, l: Array, after: Outcomes) -> Array:
    """Interpolate next year's choice at the employment inherited, before any split between nodes.

    Comparing choices with the nodes instead would count the split itself as hiring and firing.
    """
    by_outcome = []
    for node, weight, factor in zip(*after, strict=True):
        next_choice = np.einsum("ik,ikbj->ijb", weight, l[node])  # by (quality, inherited, alpha)
        position = np.interp(factor * l, nodes, np.arange(nodes.size))
        lower, quality = position.astype(int), np.arange(len(l))[:, None, None]
        upper, share = np.minimum(lower + 1, nodes.size - 1), (position - lower)[..., None]
        by_outcome.append(
            (1 - share) * next_choice[quality, lower] + share * next_choice[quality, upper]
        )
    return np.stack(by_outcome, axis=3)
