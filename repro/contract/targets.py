"""Checks that calibrations share: of the request before a search, and of the fit after it."""

import math
from collections.abc import Collection, Mapping

from repro.contract.answers import Fit, Solution, Target
from repro.contract.requests import FitProblem, Free
from repro.errors import BadInput, NoSolution, unknown_name


def require_known(calibration: FitProblem, known: Collection[str]) -> None:
    """Refuse a target that is no quantity of the model."""
    for name in calibration.targets:
        if name not in known:
            raise unknown_name("target", name, known, "`repro solve PAPER` shows the quantities.")


def ignored_options(options: Collection[str]) -> tuple[str, ...]:
    """Return a warning for each key under `options:`, for a method that reads none."""
    return tuple(f"The option '{name}' was ignored: this method takes none." for name in options)


def require_positive(calibration: FitProblem) -> None:
    """Refuse a target of 0 or less."""
    for name, target in calibration.targets.items():
        if not target > 0:
            raise BadInput(f"The target for {name} must be positive, not {target:g}.")


def require_one_input_per_target(calibration: FitProblem) -> None:
    """Refuse a calibration that cannot hit its targets exactly, or can in many ways."""
    if not calibration.free or len(calibration.targets) != len(calibration.free):
        raise BadInput(
            "This calibration needs one free input for each target, but it frees "
            f"{', '.join(calibration.free) or 'none'} and aims at "
            f"{', '.join(calibration.targets) or 'none'}."
        )


def fit_of(calibration: FitProblem, inputs: Mapping[str, float], result: Solution) -> Fit:
    """Return fitted inputs, with each target beside its value in their equilibrium."""
    targets = {name: Target(x, result.quantity(name)) for name, x in calibration.targets.items()}
    return Fit(inputs, targets, notes=result.notes, warnings=result.warnings)


def require_hit(calibration: FitProblem, fit: Fit, tolerance: float) -> None:
    """Refuse a fit that misses a target by more than this share of it (or of 1, if it is 0)."""
    misses = {
        name: abs(x.model - x.target) / (abs(x.target) or 1) for name, x in fit.targets.items()
    }
    name = max(misses, key=misses.__getitem__)
    if misses[name] > tolerance:
        target, model = fit.targets[name]
        raise NoSolution(
            f"No calibration found: {name} stops at {model:.6g}, off its target {target:g} by "
            f"{model - target:.3g}. Moving {', '.join(calibration.free)} may not be able to meet "
            "these targets together; try targets nearer to the paper's."
        )


def bound_notes(free: Mapping[str, Free], fitted: Mapping[str, float]) -> tuple[str, ...]:
    """Return a sentence that names the inputs which a search left at a bound, if any."""
    ends = [
        f"{name} ({end:g})"
        for name, each in free.items()
        for end in (each.lower, each.upper)
        if math.isclose(fitted[name], end, rel_tol=1e-6, abs_tol=1e-7)
    ]
    return (f"At a bound of the search: {', '.join(ends)}.",) if ends else ()
