"""The welfare gain from a change, with its transition."""

import functools
import math
from collections.abc import Callable

import numpy as np

from repro.contract import Array
from repro.errors import Undefined
from repro.papers.atkeson.path import Path, Shock

SUMMED_YEARS = 400
UNSOLVED_WEIGHT = 1e-4


def welfare(change: Shock, path: Path) -> float:
    """Return the factor on the old path's consumption per head that is as good as the change.

    Dates are weighted by the old path's population, also where population growth changes.
    """
    old, new = change.old, change.new
    D, curvature = new.m.technology.D, 1 - new.m.gamma
    level = change.output_level + math.log(new.cy / old.cy) - change.population.shift
    drift = D * (new.x.g_z - old.x.g_z) / (1 - new.m.alpha)
    b = old.b * math.exp(curvature * drift)
    if b >= 1:
        raise Undefined("Welfare has no finite value: utility outgrows its discounting.")
    if b**path.horizon > UNSOLVED_WEIGHT:
        raise Undefined(
            "Households discount too little for welfare to be read from the years that the "
            "nonlinear solver covers. Use solver = linear."
        )

    def gap(t: Array) -> Array:
        d = path.at(t)
        return level + d.C - d.L

    if curvature == 0:
        return math.exp(_discounted_mean(gap, b, D) + drift * b / (1 - b))
    utility = _discounted_mean(lambda t: np.expm1(curvature * gap(t)), b, D)
    return math.exp((math.log1p(utility) + math.log((1 - old.b) / (1 - b))) / curvature)


def _discounted_mean(f: Callable[[Array], Array], b: float, D: float) -> float:
    """Return (1 - b) times the sum of b^t f(t). The smooth, far tail is a Gauss-Laguerre sum."""
    near = np.arange(float(round(SUMMED_YEARS / D)))
    nodes, weights = _laguerre()
    far = near[-1] + 0.5 - nodes / math.log(b)
    return float((1 - b) * b**near @ f(near) + b**near.size * weights @ f(far))


@functools.cache
def _laguerre() -> tuple[Array, Array]:
    return np.polynomial.laguerre.laggauss(40)
