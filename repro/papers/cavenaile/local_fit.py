"""The nearest minimum of the distance, under the cap on the mass at the largest gap."""

import functools
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import minimize

from repro.contract import Array
from repro.errors import NoSolution
from repro.papers.cavenaile.distance import Problem
from repro.papers.cavenaile.equilibrium import solve_equilibrium
from repro.progress import task

_STEP = 1e-7
_RESOLUTION = 30 * _STEP
"""Forward differences misplace a flat minimum by about this much, so shorter steps only wander."""
_TOLERANCE = 1e-11
_OPTIONS = {"ftol": _TOLERANCE, "eps": _STEP, "maxiter": 500}
_POLES = {"tau": (1.0, 1.0), "omega_h": (0.5, -1.0)}
"""The search runs over ln(sign (value - pole)); for other inputs, over ln(value)."""
_WATCHED_MASS = 1e-4
_EXPORT_MARGIN = 1e-6


class _Settled(Exception):
    """Ends a search, at the point that it holds."""


class Trial(NamedTuple):
    gaps: Array
    slack: Array
    """One number for each constraint, which holds if it is not negative."""


def local_fit(problem: Problem) -> Array:
    """Return the free inputs at which SLSQP, from their starting values, finds a minimum."""
    pole, sign = np.array([_POLES.get(name, (0.0, 1.0)) for name in problem.free]).T
    start, lower, upper = np.array([(f.start, f.lower, f.upper) for f in problem.free.values()]).T
    x0, *ends = np.log(sign * (np.array([start, lower, upper]) - pole))
    trial_at = _trials(problem, start)

    def values(x: Array) -> Array:
        return np.clip(pole + sign * np.exp(x), lower, upper)

    def trial(x: Array) -> Trial:
        return trial_at(*values(x))

    search = _minimize_absolute if problem.p.distance_power == 1 else _minimize_smooth
    with task(f"Calibrating {problem.p.name}"):
        return values(search(problem, trial, x0, *np.sort(ends, axis=0)))


def _trials(problem: Problem, start: Array) -> Callable[..., Trial]:
    """Return the gaps and constraints as a function of the free inputs.

    With a fixed export cost the moments jump whenever a state starts or stops exporting. So the
    exporters are held at the starting set, and the search stays where that set is an equilibrium.
    """
    first = last = solve_equilibrium(problem.inputs_at(start))
    imports = first.market.imports
    watched = (first.phi >= _WATCHED_MASS) & (problem.p.kappa > 0)
    side = np.where(imports, 1.0, -1.0)

    @functools.lru_cache(maxsize=64)  # the objective and the constraints ask for the same points
    def trial(*values: float) -> Trial:
        nonlocal last
        e = last = solve_equilibrium(problem.inputs_at(values), imports, last)
        margins = (side * e.market.export_margin)[watched] - _EXPORT_MARGIN
        return Trial(problem.gaps(e), np.append(problem.room_at_edge(e), margins))

    return trial


def _minimize_smooth(
    problem: Problem, trial: Callable[[Array], Trial], x0: Array, lower: Array, upper: Array
) -> Array:
    """Minimise the distance, until it stops falling or the next step is too short to be trusted."""
    origin = None

    def distance(x: Array) -> float:
        nonlocal origin
        # The first point tried after a gradient is the full step, before any line search.
        if origin is not None and np.abs(x - origin).max() < _RESOLUTION and feasible(x):
            raise _Settled(x.copy())
        origin = None
        return problem.distance(trial(x).gaps)

    def gradient(x: Array) -> Array:
        nonlocal origin
        origin, steps = x.copy(), np.where(x + _STEP <= upper, _STEP, -_STEP)
        moved = np.array([problem.distance(trial(x + step).gaps) for step in np.diag(steps)])
        return (moved - problem.distance(trial(x).gaps)) / steps

    def feasible(x: Array) -> bool:
        return bool(trial(x).slack.min() > -_TOLERANCE)

    constraint = {"type": "ineq", "fun": lambda x: trial(x).slack}
    bounds = list(zip(lower, upper, strict=True))
    try:
        return _slsqp(distance, x0, jac=gradient, bounds=bounds, constraints=constraint)
    except _Settled as settled:
        return np.asarray(settled.args[0])


def _minimize_absolute(
    problem: Problem, trial: Callable[[Array], Trial], x0: Array, lower: Array, upper: Array
) -> Array:
    """Minimise a sum of absolute gaps, which has kinks, as a sum of ceilings over them."""

    def slack(unknowns: Array) -> Array:
        (gaps, others), ceilings = trial(unknowns[: x0.size]), unknowns[x0.size :]
        return np.concatenate([others, ceilings - gaps, ceilings + gaps])

    return _slsqp(
        lambda unknowns: float(problem.weights @ unknowns[x0.size :]),
        np.append(x0, np.abs(trial(x0).gaps)),
        bounds=[*zip(lower, upper, strict=True), *[(0.0, np.inf)] * len(problem.targets)],
        constraints={"type": "ineq", "fun": slack},
    )[: x0.size]


def _slsqp(objective: Callable[[Array], float], start: Array, **terms: Any) -> Array:
    result = minimize(objective, start, method="SLSQP", options=_OPTIONS, **terms)
    if not result.success:
        raise NoSolution(
            f"The calibration did not converge ({result.message}). The cap edge_mass_max may be "
            "out of reach within the bounds: raise it, or set other starting values."
        )
    return np.asarray(result.x)
