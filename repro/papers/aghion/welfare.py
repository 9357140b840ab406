"""Welfare, as the permanent change in consumption that is worth as much, in percent."""

import math

from repro.numerics.welfare import welfare_gain
from repro.papers.aghion.equilibrium import steady_state
from repro.papers.aghion.inputs import Inputs
from repro.papers.aghion.path import Path


def welfare(before: Inputs, after: Inputs, path: Path) -> float:
    """Return the gain from a path. After its last year the two economies grow apart steadily."""
    old, new = steady_state(before), steady_state(after)
    drift = new.log_growth - old.log_growth
    return welfare_gain(path.consumption_gap, old.discount, drift=drift, theta=after.theta)


def steady_state_welfare(before: Inputs, after: Inputs) -> float:
    """Return the gain from a jump to the new steady state, starting from the same quality Q."""
    return 100 * math.expm1(_log_equivalent(after) - _log_equivalent(before))


def _log_equivalent(p: Inputs) -> float:
    """Return the log of the constant consumption that is worth as much as a steady state."""
    s = steady_state(p)
    level = s.log_output + math.log(s.consumption)
    if p.theta == 1:
        return level + p.beta * s.log_growth / (1 - p.beta)
    utility_growth = math.expm1((1 - p.theta) * s.log_growth)
    return level - math.log1p(-p.beta * utility_growth / (1 - p.beta)) / (1 - p.theta)
