"""The household's utility, ln C - S N, and the gains that it implies."""

import math

import numpy as np

from repro.contract import Array, Solution
from repro.numerics.welfare import welfare_gain
from repro.papers.shah.inputs import Inputs

PREFERENCES = ("beta", "labor_disutility")
NOISE = 1e-5
"""The solvers' tolerances leave errors of this size in welfare along a path, in percent."""


def changed_preference(before: Inputs, after: Inputs) -> str | None:
    """Return an input whose change leaves no common yardstick for welfare, if there is one."""
    return next((x for x in PREFERENCES if before.value_of(x) != after.value_of(x)), None)


def steady_state_welfare(p: Inputs, old: Solution, new: Solution) -> dict[str, float]:
    """Return the gain as a share of consumption, the same as a loss, and the paper's measure."""
    U, U_new = _at_rest(p, old), _at_rest(p, new)
    loss = 100 * math.expm1(U - U_new)
    # Tables 4 and 5 are matched by the loss over the level of utility, which has no unit.
    printed = 100 * (U - U_new) / abs(U) if p.cv_measure == "utility_ratio" else loss
    return {
        "welfare_long_run": 100 * math.expm1(U_new - U),
        "compensating_variation": printed,
        "consumption_equivalent": loss,
    }


def transition_welfare(p: Inputs, old: Solution, new: Solution, C: Array, N: Array) -> float:
    """Return the gain from paths of consumption and labour that end in a new steady state."""
    U = _at_rest(p, old)
    gain = welfare_gain(_utility(p, C, N) - U, p.beta, then=_at_rest(p, new) - U)
    return 0.0 if abs(gain) < NOISE else gain


def _utility(p: Inputs, C: Array | float, N: Array | float) -> Array:
    return np.asarray(np.log(C) - p.labor_disutility * N)


def _at_rest(p: Inputs, economy: Solution) -> float:
    return float(_utility(p, economy.quantity("consumption"), economy.quantity("labor")))
