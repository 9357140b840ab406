"""Fitting as many inputs as there are targets, Section 4.2.

The paper fits 20 inputs to 38 moments, of which 30 need Compustat. The printed moments pin six.
One search moves the inputs and the two prices together, so no equilibrium is solved on the way.
"""

import functools
import math

import numpy as np

from repro.contract import Array, Context, Fit, FitProblem, Free
from repro.contract.targets import (
    fit_of,
    require_hit,
    require_known,
    require_one_input_per_target,
    require_positive,
)
from repro.errors import BadInput, Undefined
from repro.papers.shah.economy import quantities, solve
from repro.papers.shah.equilibrium import LONGEST_STEP, TOLERANCE, Market, rough_start
from repro.papers.shah.industry import Iterations
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.search import broyden
from repro.progress import task

PINNED = ("alpha", "gamma", "labor_disutility", "entrant_mass", "kappa_k", "pi_d")
LARGEST_MISS = 1e-3
"""As a share of the target. Exit is lumpy, so the entry moments are not smooth at finer scales."""
_STEPS = {"alpha": 0.02, "gamma": 0.01, "beta": 0.003, "eps_r_keep": 0.003}
_STEP = 0.15
"""The most that one step moves the log of an input. Firms' size is very sensitive to a few."""


def hit_targets(p: Inputs, calibration: FitProblem, context: Context) -> Fit:
    """Hit the targets, by Broyden's method in the logs of the free inputs and the prices."""
    _check(p, calibration)
    free, wanted = calibration.free, np.array(list(calibration.targets.values()))
    first = p.changed({name: each.start for name, each in free.items()})
    first.check()
    prices, _, solved = rough_start(first, Iterations())
    market = Market(Iterations(), solved)

    def gaps(x: Array, accuracy: float) -> Array:
        advance()
        try:
            conditions = market.gaps(p.changed(_inputs(p, calibration, x[2:])), x[:2], accuracy)
            model = quantities(market.industry)
            misses = np.array([model[name] for name in calibration.targets]) / wanted - 1
        except (BadInput, Undefined):
            return np.full(x.size, np.nan)
        return np.append(conditions, np.arcsinh(misses))

    steps = np.append(LONGEST_STEP, [_STEPS.get(name, _STEP) for name in free])
    with task("Calibrating") as advance:
        point = broyden(gaps, np.append(prices, np.zeros(len(free))), None, steps, TOLERANCE)
    inputs = _inputs(p, calibration, point.x[2:])
    fit = fit_of(calibration, inputs, solve(p.changed(inputs)))
    require_hit(calibration, fit, LARGEST_MISS)
    return fit


METHODS = {"targets": hit_targets}


@functools.lru_cache(maxsize=4)
def refitted(p: Inputs, targets: tuple[tuple[str, float], ...]) -> Inputs:
    """Return the inputs, with the six that the printed moments pin fitted to some targets."""
    free = {name: Free(p.value_of(name)) for name in PINNED}
    return p.changed(hit_targets(p, FitProblem(dict(targets), free), Context()).inputs)


def _check(p: Inputs, calibration: FitProblem) -> None:
    require_one_input_per_target(calibration)
    for name, free in calibration.free.items():
        if Inputs.__annotations__[name] is not float:
            raise BadInput(f"{name} cannot be fitted, since it is a count or a choice.")
        if free.start == 0 or not free.lower <= free.start <= free.upper:
            raise BadInput(f"The search for {name} must start within its bounds, and not at 0.")
    require_known(calibration, solve(p).quantities)
    require_positive(calibration)


def _inputs(p: Inputs, calibration: FitProblem, logs: Array) -> dict[str, float]:
    """Return the free inputs at a trial point, or raise `BadInput` if they are not allowed."""
    values = {}
    for (name, free), log in zip(calibration.free.items(), logs, strict=True):
        values[name] = free.start * math.exp(log)
        if not free.lower <= values[name] <= free.upper:
            raise BadInput(f"{name} is out of its bounds.")
    p.changed(values).check()
    return values
