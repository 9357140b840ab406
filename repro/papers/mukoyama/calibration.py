"""Fitting as many inputs as there are targets, as in Tables 1 and 7 and in E.5.3."""

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from repro.contract import Array, Context, Fit, FitProblem
from repro.contract.targets import (
    fit_of,
    ignored_options,
    require_hit,
    require_one_input_per_target,
    require_positive,
)
from repro.errors import BadInput, NoSolution, unknown_name
from repro.numerics.newton import quasi_newton
from repro.papers.mukoyama import variety
from repro.papers.mukoyama.economy import solve
from repro.papers.mukoyama.inputs import Inputs
from repro.progress import task

_AIM, _TOLERANCE = 1e-9, 1e-7

THETA_RATIOS: Mapping[str, Callable[[Inputs], float]] = {
    # Where incumbents take no step, theta_i has no effect and keeps its ratio to theta_e.
    "steps": lambda p: p.lambda_e / p.lambda_i if p.lambda_i else p.theta_e / p.theta_i,
    "gross_steps": lambda p: (1 + p.lambda_e) / (1 + p.lambda_i),
}
"""The rules for theta_e/theta_i that the option `theta_ratio` can name (E.3.1)."""


def hit_targets(p: Inputs, calibration: FitProblem, context: Context) -> Fit:
    """Hit the targets exactly, by Newton's method in the logs of the free inputs."""
    _check(p, calibration)
    wanted = np.array(list(calibration.targets.values()))

    def gaps(logs: Array) -> Array:
        advance()
        result = solve(p.changed(_fitted(p, calibration, logs)))
        model = np.array([result.quantity(name) for name in calibration.targets])
        return (model - wanted) / np.where(wanted == 0, 1, np.abs(wanted))

    with task("Calibrating") as advance:
        start = np.log([free.start for free in calibration.free.values()])
        logs, _ = quasi_newton(gaps, start, _AIM)
    fit = _fit(p, calibration, _fitted(p, calibration, logs))
    require_hit(calibration, fit, _TOLERANCE)
    ignored = (
        f"The option '{name}' was ignored: this method takes only theta_ratio."
        for name in calibration.options
        if name != "theta_ratio"
    )
    return replace(fit, warnings=(*fit.warnings, *ignored))


def varieties(p: Inputs, calibration: FitProblem, context: Context) -> Fit:
    """Fit eta_rd and xi to growth and employment, which takes no search."""
    if set(calibration.targets) != {"growth", "employment"}:
        raise BadInput("The variety model is fitted to two targets: growth and employment.")
    require_positive(calibration)
    fitted = variety.calibrated(p, **calibration.targets)
    fit = _fit(p, calibration, {"eta_rd": fitted.eta_rd, "xi": fitted.xi})
    return replace(
        fit,
        derived={"variety_growth": solve(fitted).quantity("variety_growth")},
        warnings=(*fit.warnings, *ignored_options(calibration.options)),
    )


def _check(p: Inputs, calibration: FitProblem) -> None:
    require_one_input_per_target(calibration)
    for name, free in calibration.free.items():
        if free.start <= 0:
            raise BadInput(f"The search for {name} is in logs, so it must start above 0.")
    rule = calibration.options.get("theta_ratio")
    if rule is not None and rule not in THETA_RATIOS:
        raise unknown_name("theta_ratio", rule, THETA_RATIOS)


def _fitted(p: Inputs, calibration: FitProblem, logs: Array) -> dict[str, float]:
    """Return the free inputs at a trial point, and theta_i if it is tied to theta_e."""
    values = dict(zip(calibration.free, np.exp(logs).tolist(), strict=True))
    for name, free in calibration.free.items():
        if not free.lower <= values[name] <= free.upper:
            raise NoSolution(f"No calibration found: {name} would leave its bounds.")
    if rule := calibration.options.get("theta_ratio"):
        steps = {name: value for name, value in values.items() if name.startswith("lambda_")}
        values["theta_i"] = values.get("theta_e", p.theta_e) / THETA_RATIOS[rule](p.changed(steps))
    return values


def _fit(p: Inputs, calibration: FitProblem, inputs: Mapping[str, float]) -> Fit:
    return fit_of(calibration, inputs, solve(p.changed(inputs)))


METHODS = {"targets": hit_targets, "varieties": varieties}
