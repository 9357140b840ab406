"""Fitting the parameters to the moments of Table C.2, locally or by the paper's global search."""

import dataclasses
import math
from functools import partial

from repro.contract import Array, Context, Fit, FitProblem, Target
from repro.contract.targets import bound_notes
from repro.errors import BadInput, NoSolution, unknown_name
from repro.numerics.global_search import Settings, global_search
from repro.papers.cavenaile.distance import Problem
from repro.papers.cavenaile.economy import edge_note, edge_warnings
from repro.papers.cavenaile.equilibrium import solve_equilibrium
from repro.papers.cavenaile.inputs import Inputs
from repro.papers.cavenaile.local_fit import local_fit
from repro.papers.cavenaile.moments import moments

_INTERNAL = ("lambda", "chi_i", "chi_e", "eta", "tau", "omega_h", "xi", "zeta", "kappa")
"""The parameters of Table C.1. A fit reports them all, free or held."""


def local(p: Inputs, calibration: FitProblem, context: Context) -> Fit:
    """Return the best fit near the starting values."""
    for name in calibration.options:
        raise unknown_name("option", name, (), "The local fit takes none.")
    if context.resume:
        raise BadInput(
            "A local fit saves no progress, so there is nothing to resume. Leave out --resume, or "
            "name the search that was stopped, such as `global`."
        )
    problem = Problem.of(p, calibration)
    return _fit(problem, local_fit(problem))


def differential_evolution(p: Inputs, calibration: FitProblem, context: Context) -> Fit:
    """Return the best fit that the method of B.2 finds anywhere within the bounds."""
    problem, settings = Problem.of(p, calibration), Settings.of(calibration.options)
    for name, free in calibration.free.items():
        if not math.isfinite(free.upper - free.lower):
            raise BadInput(f"A global search needs a lower and an upper bound for {name}.")
    held = {name.rstrip("_"): value for name, value in dataclasses.asdict(p).items()}
    identity = {
        **{name: value for name, value in held.items() if name not in problem.free},
        **{f"the target {name}": value for name, value in problem.targets.items()},
        "the weights": problem.weights.tolist(),
    }
    bounds = {name: (free.lower, free.upper) for name, free in problem.free.items()}
    found = global_search(partial(_penalised, problem), bounds, settings, context, identity)
    if found.value > _worst_distance(problem):
        raise NoSolution(
            f"In {found.generations} generations the search found no equilibrium within "
            "edge_mass_max. Raise that cap, widen the bounds, or allow more generations."
        )
    fit = _fit(problem, found.point)
    return dataclasses.replace(
        fit,
        derived={**fit.derived, "generations": found.generations},
        warnings=(*fit.warnings, *found.warnings),
    )


def _penalised(problem: Problem, values: Array) -> float:
    """Return the distance, ranking points above the cap behind all that respect it."""
    try:
        e = solve_equilibrium(problem.inputs_at(values))
    except NoSolution:
        return math.inf
    room = problem.room_at_edge(e)
    return problem.distance(problem.gaps(e)) if room >= 0 else _worst_distance(problem) + 1 - room


def _worst_distance(problem: Problem) -> float:
    return float(problem.weights.sum()) * 2**problem.p.distance_power  # no gap exceeds 2


def _fit(problem: Problem, values: Array) -> Fit:
    p = problem.inputs_at(values)
    e = solve_equilibrium(p)
    model = moments(e)
    fitted = {name: p.value_of(name) for name in problem.free}
    held = {name: p.value_of(name) for name in _INTERNAL if name not in fitted and p.value_of(name)}
    sentences = [edge_note(p, model["edge_mass"]), *bound_notes(problem.free, fitted)]
    if held:
        sentences.append(f"Held: {', '.join(held)}.")
    return Fit(
        inputs=fitted | held,
        targets={name: Target(target, model[name]) for name, target in problem.targets.items()},
        derived={"distance": problem.distance(problem.gaps(e)), "edge_mass": model["edge_mass"]},
        notes=(" ".join(sentences),),
        warnings=edge_warnings(p, model["edge_mass"]),
    )


METHODS = {"local": local, "differential_evolution": differential_evolution}
