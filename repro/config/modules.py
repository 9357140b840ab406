"""The defaults that stand in for the modules which a paper lacks.

Only `economy` needs the model. The default experiment and calibration serve any paper.
"""

import dataclasses
import math
from collections.abc import Mapping
from functools import partial
from types import ModuleType
from typing import Any, Protocol

from repro.config.description import Description
from repro.contract import (
    BaseInputs,
    Change,
    Comparison,
    Context,
    Fit,
    FitProblem,
    Free,
    Solution,
    Value,
)
from repro.contract.requests import field_name
from repro.contract.targets import ignored_options
from repro.errors import BadInput

_INSIDE = 1e-12
"""How far a search stays from the open end of a range."""


class Solvable(Protocol):
    """What the defaults ask of a paper."""

    @property
    def about(self) -> Description: ...

    def module(self, name: str) -> ModuleType: ...

    def solve_model(self, values: Mapping[str, Value]) -> Solution: ...


def default_names(paper: Solvable, module: str) -> dict[str, Any]:
    """Return what a module holds where the paper does not define it."""
    match module:
        case "inputs":
            return {"Inputs": _inputs_class(paper)}
        case "economy":
            return {"solve": partial(_solve, paper)}
        case "experiments":
            return {"METHODS": {"counterfactual": partial(_counterfactual, paper)}}
        case "calibration":
            return {"METHODS": {"least_squares": partial(_least_squares, paper)}}
    return {"METHODS": {}, "FIGURES": {}}


def _names(paper: Solvable) -> list[str]:
    traits = (name for economy in paper.about.economies.values() for name in economy.traits)
    return list(dict.fromkeys([*paper.about.inputs, *traits]))


def _inputs_class(paper: Solvable) -> type[BaseInputs]:
    return dataclasses.make_dataclass(
        "Inputs",
        [(field_name(name), Any, None) for name in _names(paper)],
        bases=(BaseInputs,),
        namespace={"__reduce__": lambda inputs: (_rebuilt, (paper, vars(inputs)))},
        frozen=True,
    )


def _rebuilt(paper: Solvable, fields: Mapping[str, Value]) -> BaseInputs:
    return paper.module("inputs").Inputs(**fields)


def _solve(paper: Solvable, inputs: BaseInputs) -> Solution:
    return paper.solve_model({name: inputs.value_of(name) for name in _names(paper)})


def _solve_changed(paper: Solvable, inputs: BaseInputs, changes: Mapping[str, Value]) -> Solution:
    changed = inputs.changed(changes)
    changed.check()
    return paper.module("economy").solve(changed)


def _counterfactual(paper: Solvable, inputs: BaseInputs, experiment: Change) -> Comparison:
    """Solve before and after a change of inputs."""
    for name in experiment.change.keys() - paper.about.inputs.keys():
        raise BadInput(
            f"The instrument {name} is not an input, so solve does not see it. Declare it under "
            "`inputs:`, or give it a method in experiments.py."
        )
    before, after = (_solve_changed(paper, inputs, each) for each in ({}, experiment.change))
    return Comparison(before, after, warnings=ignored_options(experiment.options))


def _least_squares(
    paper: Solvable, inputs: BaseInputs, problem: FitProblem, context: Context
) -> Fit:
    """Move the free inputs, within their declared ranges, until the targets are met."""
    from repro.numerics.least_squares import least_squares_fit

    free = {name: _within_range(paper, name, each) for name, each in problem.free.items()}
    fit = least_squares_fit(
        dataclasses.replace(problem, free=free),
        lambda trial: _solve_changed(paper, inputs, trial).quantities,
    )
    fitted = _solve_changed(paper, inputs, fit.inputs)
    return dataclasses.replace(
        fit, notes=(*fit.notes, *fitted.notes), warnings=(*fit.warnings, *fitted.warnings)
    )


def _within_range(paper: Solvable, name: str, free: Free) -> Free:
    declared = paper.about.inputs[name]
    if not declared.continuous:
        raise BadInput(f"{name} cannot be free: least squares moves only real numbers.")
    if free.start is None:
        raise BadInput(f"{name} has no value from which to start. Give it `start:` under `free:`.")
    low, high = declared.limits
    if not declared.contains(low) and math.isfinite(low):
        low += _INSIDE * max(1, abs(low))
    if not declared.contains(high) and math.isfinite(high):
        high -= _INSIDE * max(1, abs(high))
    if not max(low, free.lower) < min(high, free.upper):
        raise BadInput(f"The bounds of {name} lie outside its range {declared.range}.")
    return Free(free.start, max(low, free.lower), min(high, free.upper))
