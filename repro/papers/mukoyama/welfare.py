"""Welfare, as the permanent change in consumption that is worth as much, in percent."""

import math

import numpy as np

from repro.contract import Array, Solution
from repro.numerics.welfare import welfare_gain
from repro.papers.mukoyama.household import Amount, disutility, output_growth
from repro.papers.mukoyama.inputs import Inputs
from repro.papers.mukoyama.path import Path

_PREFERENCES = ("beta", "xi", "nu")
_LEVEL, _GROWTH = 0, 1


def changed_preference(before: Inputs, after: Inputs) -> str | None:
    """Return an input whose change leaves no one yardstick for welfare, if there is one."""
    return next((n for n in _PREFERENCES if before.value_of(n) != after.value_of(n)), None)


def long_run_welfare(p: Inputs, old: Solution, new: Solution) -> float:
    """Return the gain from a jump to the new growth path, starting from the same mean quality."""
    return 100 * math.expm1(_at_rest(p, old, new).sum())


def transition_welfare(p: Inputs, old: Solution, new: Solution, path: Path) -> dict[str, float]:
    """Return the gain from the day of the change, and Appendix C's two losses along the path."""
    yearly, last = _gains(p, old, path.C, output_growth(p, path.G), path.L), _at_rest(p, old, new)
    return {
        "welfare_transition": welfare_gain(yearly.sum(axis=0), p.beta, then=last.sum()),
        "transition_loss_level": -welfare_gain(yearly[_LEVEL], p.beta, then=last[_LEVEL]),
        "transition_loss_growth": -welfare_gain(yearly[_GROWTH], p.beta, then=last[_GROWTH]),
    }


def appendix_losses(p: Inputs, old: Solution, new: Solution) -> dict[str, float]:
    """Return Appendix C's two losses, which leave out leisure and the transition."""
    level = new.quantity("consumption") / old.quantity("consumption")
    faster = (100 + new.quantity("growth")) / (100 + old.quantity("growth"))
    return {
        "welfare_loss_level": 100 * (1 - level),
        "welfare_loss_growth": 100 * (1 - faster ** (p.beta / (1 - p.beta))),
    }


def _at_rest(p: Inputs, old: Solution, new: Solution) -> Array:
    C, growth, L = (new.quantity(name) for name in ("consumption", "growth", "employment"))
    return _gains(p, old, C, growth / 100, L)


def _gains(p: Inputs, old: Solution, C: Amount, g: Amount, L: Amount) -> Array:
    """Return a year's gains in utility. Its growth raises the consumption of all later years."""
    level = np.log(C / old.quantity("consumption"))
    growth = p.beta / (1 - p.beta) * np.log((1 + g) / (1 + old.quantity("growth") / 100))
    leisure = disutility(p, old.quantity("employment")) - disutility(p, L)
    return np.array([level, growth, leisure])
