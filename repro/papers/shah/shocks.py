"""What firms draw: output productivity, research productivity and an entrant's cash."""

import functools
import math
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.papers.shah.inputs import Inputs


class Shocks(NamedTuple):
    """The discretised laws of Section 4.2. Index o counts output shocks, and r research ones."""

    eps_o: Array
    P_o: Array
    """`P_o[o, o']` is the probability of moving from o to o'."""
    ergodic_o: Array
    eps_r: Array
    P_r: Array
    ergodic_r: Array
    cash: Array
    cash_weights: Array


@functools.lru_cache(maxsize=4)
def discretise(p: Inputs) -> Shocks:
    eps_o, P_o = _tauchen(p.rho_o, p.sigma_o, p.tauchen_width, p.n_eps_o)
    eps_r = p.eps_r
    ergodic_r = _pareto_weights(eps_r, p.eps_r_shape, p.pareto_weights)
    P_r = p.eps_r_keep * np.eye(p.n_eps_r) + (1 - p.eps_r_keep) * ergodic_r
    cash = np.linspace(p.cash_low, p.cash_high, p.n_cash)
    cash_weights = _pareto_weights(cash, p.cash_shape, p.pareto_weights)
    return Shocks(eps_o, P_o, _ergodic(P_o), eps_r, P_r, ergodic_r, cash, cash_weights)


def _tauchen(rho: float, sigma: float, width: float, size: int) -> tuple[Array, Array]:
    """Return equally spaced points and their transition matrix; the tails go to the ends."""
    points = np.linspace(-width, width, size) * sigma / math.sqrt(1 - rho**2)
    edges = np.array([-np.inf, *(points[1:] + points[:-1]) / 2, np.inf])
    scores = (edges - rho * points[:, None]) / sigma
    return points, np.diff(np.vectorize(math.erf)(scores / math.sqrt(2))) / 2


def _ergodic(P: Array) -> Array:
    """Return the x that sums to one and has x P = x."""
    x = np.linalg.lstsq(1 + np.eye(len(P)) - P.T, np.ones(len(P)), rcond=None)[0]
    return x.astype(float)


def _pareto_weights(points: Array, shape: float, rule: str) -> Array:
    """Return the weights of a density in proportion to x^(-shape - 1)."""
    # Table 3's shapes are negative, which a bounded law allows. Positive ones miss Table 2 by far.
    x = points / points[0]
    if rule == "density":
        weights = x ** (-shape - 1)
    else:
        edges = np.array([x[0], *(x[1:] + x[:-1]) / 2, x[-1]])
        weights = np.diff(edges**-shape if shape else np.log(edges))
    return weights / weights.sum()
