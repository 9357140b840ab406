"""Two least-squares calibrations. The paper prints neither its loss nor its weights."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy.optimize import least_squares

from repro.contract import Array, Comparison, Context, Fit, FitProblem, Solution, Target
from repro.contract.targets import bound_notes, require_known
from repro.errors import BadInput, NoSolution, ReproError, solving
from repro.papers.aghion.economy import solve
from repro.papers.aghion.experiments import STRUCTURAL, compare
from repro.papers.aghion.inputs import Inputs

Model = Callable[[Inputs], Solution | Comparison]

NO_STEADY_STATE = 1e8
"""The gap given to every target at a trial point that has no interior steady state."""


def targets(p: Inputs, calibration: FitProblem, _: Context) -> Fit:
    """Fit moments of the initial steady state, by their weighted squared relative gaps."""
    require_known(calibration, solve(_start(p, calibration)).quantities)
    for name, target in calibration.targets.items():
        if target == 0:
            raise BadInput(f"The target {name} cannot be 0: gaps are taken relative to it.")
    return _fit(p, calibration, solve, np.array(list(calibration.targets.values())))


def printed_fit(p: Inputs, calibration: FitProblem, _: Context) -> Fit:
    """Fit results from before and after the fall in psi_o, by their weighted squared gaps."""
    return _fit(p, calibration, lambda q: compare(q, q.after_fall()), units=1.0)


METHODS = {"targets": targets, "printed_fit": printed_fit}


def _fit(p: Inputs, calibration: FitProblem, model: Model, units: float | Array) -> Fit:
    names, wanted = list(calibration.targets), np.array(list(calibration.targets.values()))
    scale = np.sqrt([calibration.weights.get(name, 1.0) for name in names]) / units

    def moments(q: Inputs) -> Array:
        q.check()
        answer = model(q)
        return np.array([answer.quantity(name) for name in names])

    def gaps(q: Inputs) -> Array:
        try:
            return scale * (moments(q) - wanted)
        except ReproError:
            return np.full(len(names), NO_STEADY_STATE)

    with solving("At the calibration's starting point"):
        moments(_start(p, calibration))
    fits = [_minimise(gaps, p, side) for side in _sides_of_kink(p, calibration)]
    loss, best = min(fits, key=lambda fit: fit[0])
    fitted = {name: best.value_of(name) for name in calibration.free}
    return Fit(
        inputs={"phi": best.phi, **fitted},
        targets=dict(zip(names, map(Target, wanted.tolist(), moments(best).tolist()), strict=True)),
        derived={"loss": loss},
        notes=bound_notes(calibration.free, fitted),
    )


def _start(p: Inputs, calibration: FitProblem) -> Inputs:
    if not calibration.free or not calibration.free.keys() <= set(STRUCTURAL):
        raise BadInput(f"Under `free:`, name one or more of {', '.join(STRUCTURAL)}.")
    return p.changed(
        {name: min(max(x.start, x.lower), x.upper) for name, x in calibration.free.items()}
    )


def _sides_of_kink(p: Inputs, calibration: FitProblem) -> list[FitProblem]:
    """Split the search where gamma meets the monopoly markup: the loss has a kink there."""
    free = calibration.free
    gamma, kink = free.get("gamma"), p.monopoly_markup
    if gamma is None or not gamma.lower < kink < gamma.upper:
        return [calibration]
    sides = (replace(gamma, upper=kink), replace(gamma, lower=kink))
    return [replace(calibration, free={**free, "gamma": side}) for side in sides]


def _minimise(
    gaps: Callable[[Inputs], Array], p: Inputs, calibration: FitProblem
) -> tuple[float, Inputs]:
    """Return the least sum of squared gaps within the bounds, and the economy that gives it."""
    free, start = calibration.free, _start(p, calibration)

    def economy(x: Array) -> Inputs:
        return p.changed(dict(zip(free, x.tolist(), strict=True)))

    found = least_squares(
        lambda x: gaps(economy(x)),
        [start.value_of(name) for name in free],
        bounds=([x.lower for x in free.values()], [x.upper for x in free.values()]),
        x_scale="jac",
        ftol=1e-14,
        xtol=1e-14,
        gtol=1e-14,
        max_nfev=2000,
    )
    if not found.success:
        raise NoSolution(
            f"The calibration had not converged after {found.nfev} trials. Move the targets "
            "nearer to the paper's, or free fewer inputs."
        )
    return 2 * found.cost, economy(found.x)
