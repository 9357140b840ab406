"""Two least-squares calibrations. The paper prints neither its loss nor its weights."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace

from repro.contract import Comparison, Context, Fit, FitProblem, Free, Solution
from repro.contract.targets import bound_notes, require_known
from repro.errors import BadInput, NoSolution
from repro.numerics.least_squares import least_squares_fit
from repro.papers.aghion.economy import solve
from repro.papers.aghion.experiments import compare
from repro.papers.aghion.inputs import Inputs

Model = Callable[[Inputs], Solution | Comparison]
Moments = Callable[[Mapping[str, float]], Mapping[str, float]]

_MARGIN = 1e-6
_BOUNDS = {
    **dict.fromkeys(("phi", "beta"), (_MARGIN, 1 - _MARGIN)),
    **dict.fromkeys(("psi_o", "psi_r", "n_firms"), (0, math.inf)),
    "gamma": (1 + _MARGIN, 10),
    # For some targets the loss keeps falling as delta - 1 and psi_o go to zero together.
    "delta": (1.01, 10 - _MARGIN),
    "sigma": (1, 100),
    "theta": (0, 100),
}
"""The inputs that can be fitted, and their bounds where a calibration gives none."""


def targets(p: Inputs, calibration: FitProblem, _: Context) -> Fit:
    """Fit moments of the initial steady state, by their weighted squared relative gaps."""
    for name, target in calibration.targets.items():
        if target == 0:
            raise BadInput(f"The target {name} cannot be 0: gaps are taken relative to it.")
    return _fit(p, calibration, solve, relative=True)


def printed_fit(p: Inputs, calibration: FitProblem, _: Context) -> Fit:
    """Fit results from before and after the fall in psi_o, by their weighted squared gaps."""
    return _fit(p, calibration, lambda q: compare(q, q.after_fall()), relative=False)


METHODS = {"targets": targets, "printed_fit": printed_fit}


def _fit(p: Inputs, calibration: FitProblem, model: Model, relative: bool) -> Fit:
    def moments(free: Mapping[str, float]) -> dict[str, float]:
        q = p.changed(free)
        q.check()
        answer = model(q)
        if isinstance(answer, Solution):
            require_known(calibration, answer.quantities)
        return {name: answer.quantity(name) for name in calibration.targets}

    calibration = _within_ranges(calibration)
    fits, failures = [], []
    for side in _sides_of_kink(p, calibration):
        try:
            fits.append(_fit_below_gamma(p, side, moments, relative))
        except (BadInput, NoSolution) as error:
            failures.append(error)
    if not fits:
        raise failures[0]
    best = min(fits, key=lambda fit: fit.derived["loss"])
    one_side = (
        f"The fit holds on one side of gamma = sigma / (sigma - 1) alone. On the other: {error}"
        for error in failures
    )
    return replace(
        best,
        inputs={"phi": p.phi, **best.inputs},
        notes=(*bound_notes(calibration.free, best.inputs), *best.notes),
        warnings=(*best.warnings, *one_side),
    )


def _fit_below_gamma(p: Inputs, calibration: FitProblem, moments: Moments, relative: bool) -> Fit:
    """Return the fit. If delta runs into gamma, which it may not pass, go on along that edge."""
    reached: dict[str, float] = {}

    def inside(free: Mapping[str, float]) -> Mapping[str, float]:
        values = moments(free)
        reached.update(free)
        return values

    def on_edge(free: Mapping[str, float]) -> dict[str, float]:
        delta = (1 - _MARGIN) * free.get("gamma", p.gamma)
        return {**free, "delta": min(delta, calibration.free["delta"].upper)}

    try:
        return replace(least_squares_fit(calibration, inside, relative), notes=())
    except NoSolution as error:
        at_gamma = isinstance(error.__cause__, BadInput)  # the one refusal of `Inputs.check`
        if not (at_gamma and reached.pop("delta", 0.0) and reached):
            raise
    others = {name: replace(calibration.free[name], start=x) for name, x in reached.items()}
    fit = least_squares_fit(
        replace(calibration, free=others), lambda free: moments(on_edge(free)), relative
    )
    return replace(fit, inputs=on_edge(fit.inputs), notes=("delta is at its limit, gamma.",))


def _within_ranges(calibration: FitProblem) -> FitProblem:
    """Return the calibration with the default bounds wherever it gives none."""
    if not calibration.free or not calibration.free.keys() <= _BOUNDS.keys():
        raise BadInput(f"Under `free:`, name one or more of {', '.join(_BOUNDS)}.")
    free = {}
    for name, x in calibration.free.items():
        lower, upper = _BOUNDS[name]
        if x.lower > -math.inf:
            lower = x.lower
        free[name] = Free(x.start, lower, min(x.upper, upper))
    return replace(calibration, free=free)


def _sides_of_kink(p: Inputs, calibration: FitProblem) -> list[FitProblem]:
    """Split the search where gamma meets the monopoly markup: the loss has a kink there."""
    free = calibration.free
    gamma, kink = free.get("gamma"), p.monopoly_markup
    if gamma is None or not gamma.lower < kink < gamma.upper:
        return [calibration]
    sides = (replace(gamma, upper=kink), replace(gamma, lower=kink))
    return [replace(calibration, free={**free, "gamma": side}) for side in sides]
