"""Changing inputs: the two steady states, and the path between them."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from repro.contract import Array, Change, Comparison, Quantities, Transition
from repro.contract.targets import ignored_options
from repro.errors import BadInput, NoSolution, Undefined, solving
from repro.papers.aghion.economy import solve
from repro.papers.aghion.equilibrium import TOLERANCE, steady_state
from repro.papers.aghion.inputs import Inputs
from repro.papers.aghion.lines import log_ces_mean
from repro.papers.aghion.moments import reported_growth, untargeted_moments
from repro.papers.aghion.path import Path, arrival_warnings, transition_path
from repro.papers.aghion.welfare import steady_state_welfare, welfare

PREFERENCES = {
    "beta": "the discount factor",
    "sigma": "the elasticity of substitution",
    "theta": "risk aversion",
}
FIRMS = {"phi": "the share of high-type firms", "n_firms": "the mass of firms"}
TECHNOLOGY = ("psi_r", "gamma", "delta")
STRUCTURAL = ("psi_o", *TECHNOLOGY, *PREFERENCES, *FIRMS)
POOLED_QUALITY = (
    "With CES demand, the transition and its welfare rest on our assumption, not the authors': "
    "quality is pooled across product lines each year. Even the sign of welfare can turn on it."
)


def counterfactual(before: Inputs, experiment: Change) -> Comparison:
    """Return both steady states, and the path between them where the model gives one."""
    return _with_path(before, experiment, required=before.log_cobb_douglas)


def steady_states_first(before: Inputs, experiment: Change) -> Comparison:
    """Return the same, but let the steady states stand even if section OA-D's path fails."""
    return _with_path(before, experiment, required=False)


def steady_states(before: Inputs, experiment: Change) -> Comparison:
    """Return the two steady states alone."""

    def no_path() -> Transition:
        raise Undefined("No transition is given: this experiment compares steady states alone.")

    comparison = compare(before, _after(before, experiment))
    return replace(comparison, solve_transition=no_path, warnings=_ignored(experiment))


METHODS = {
    "counterfactual": counterfactual,
    "steady_states_first": steady_states_first,
    "steady_states": steady_states,
}


def compare(before: Inputs, after: Inputs) -> Comparison:
    """Return two steady states, and the changes between them."""
    with solving("Before the change"):
        old = solve(before)
    with solving("After the change"):
        new = solve(after)
    effects, notes = untargeted_moments(before, after), []
    if changed := _changed(before, after, PREFERENCES):
        notes.append(
            f"Welfare is not compared, since {PREFERENCES[changed[0]]} is part of preferences."
        )
    else:
        gain = partial(steady_state_welfare, before, after)
        effects = {"welfare_long_run": gain, "welfare_steady_state": gain, **effects}
    return Comparison(old, new, Quantities(effects), notes=tuple(notes))


def _with_path(before: Inputs, experiment: Change, required: bool) -> Comparison:
    after = _after(before, experiment)
    return replace(
        compare(before, after),
        solve_transition=partial(_transition, before, after, required),
        warnings=_ignored(experiment),
    )


def _transition(before: Inputs, after: Inputs, required: bool) -> Transition:
    """Return the path and its effects.

    Where it is `required`, failing to find section OA-D's own path fails the experiment.
    """
    _require_a_model_of_the_path(before, after)
    try:
        path = transition_path(before, after)
    except Undefined as error:
        if required and not _changed(before, after, TECHNOLOGY):
            raise NoSolution(f"{error} --no-transition gives the steady states alone.") from error
        raise
    columns, gain = _path_columns(before, after, path), welfare(before, after, path)
    assumed = (POOLED_QUALITY,) if after.sigma > 1 else ()
    late = arrival_warnings(after, path)
    return Transition(
        effects={"welfare_transition": gain, "welfare": gain, **_milestones(before, path, columns)},
        paths=lambda: {name: column.copy() for name, column in columns.items()},
        notes=(*assumed, *_timing_notes(before, after), *late),
        warnings=(*assumed, *late),
    )


def _require_a_model_of_the_path(before: Inputs, after: Inputs) -> None:
    for name in _changed(before, after, PREFERENCES):
        raise Undefined(f"No transition is given for a change in {PREFERENCES[name]}.")
    for name in _changed(before, after, FIRMS):
        raise Undefined(
            f"No transition is given: the model does not say who holds which product lines just "
            f"after a change in {FIRMS[name]}."
        )
    if after.delta >= before.gamma:
        raise Undefined(
            "No transition is given: the new edge in efficiency exceeds the old quality step, so "
            "low-type leaders would lose lines at once, which the model does not describe."
        )


def _timing_notes(before: Inputs, after: Inputs) -> Iterator[str]:
    if before.gamma != after.gamma:
        yield "The new quality step applies from year 1, to each line as it is next improved."
    if before.delta != after.delta:
        yield "The efficiency of high-type firms changes in year 0, on all their lines."
    if after.phase_in_years and _changed(before, after, TECHNOLOGY):
        yield "Only the overhead cost is phased in. Any other change comes at once."


def _ignored(experiment: Change) -> tuple[str, ...]:
    return ignored_options(experiment.options)


def _after(before: Inputs, experiment: Change) -> Inputs:
    """Return the changed economy. psi_o falls only if the change names `psi_o_decline`."""
    change = experiment.change
    for name in change.keys() - {*STRUCTURAL, "psi_o_decline", "phase_in_years"}:
        raise BadInput(
            f"{name} is no part of the economy, so changing it has no effect. Give it with --set, "
            "or in a file under `inputs:`."
        )
    if {"psi_o", "psi_o_decline"} <= change.keys():
        raise BadInput(
            "psi_o and psi_o_decline both set the new overhead cost. Change only one. Each shipped "
            "experiment changes psi_o_decline, so to change psi_o leave out the experiment's name."
        )
    if change.keys() == {"phase_in_years"}:
        raise BadInput("phase_in_years needs a change to phase in: add psi_o_decline or psi_o.")
    after = before.changed(change)
    after.check()
    return after.after_fall() if "psi_o_decline" in change else after


def _changed(before: Inputs, after: Inputs, names: Iterable[str]) -> list[str]:
    return [name for name in names if before.value_of(name) != after.value_of(name)]


def _path_columns(before: Inputs, after: Inputs, path: Path) -> dict[str, Array]:
    """Return the path in percent. The three sources of growth add up to its log measure."""
    z, S = path.allocation.z, path.allocation.S
    quality, old_efficiency = path.quality_growth, log_ces_mean(before, S[:1], before.delta)
    efficiency = np.diff(log_ces_mean(after, S, after.delta), prepend=old_efficiency)
    allocation = np.append(path.output_gap[0], np.diff(path.log_y)) - efficiency
    return {
        "year": np.arange(len(z), dtype=float),
        "psi_o": path.allocation.psi * before.n_firms,
        "growth": reported_growth(before, quality + efficiency + allocation),
        "creative_destruction": 100 * z,
        "h_product_share": 100 * S,
        "labor_share": 100 * path.labor_share,
        "consumption_share": 100 * path.allocation.c,
        "output_gap": 100 * path.output_gap,
        "consumption_gap": 100 * path.consumption_gap,
        "growth_from_quality": 100 * quality,
        "growth_from_efficiency": 100 * efficiency,
        "growth_from_markups": 100 * allocation,
    }


def _milestones(before: Inputs, path: Path, columns: dict[str, Array]) -> dict[str, float]:
    """Return the years that a reader of the path looks for, leaving out those that never come."""
    growth, solved = columns["growth"], path.allocation
    milestones = {
        "growth_first_year": growth[1],
        "years_without_l_rd": np.sum(solved.Lambda_L > TOLERANCE),
        "years_without_h_rd": np.sum(solved.Lambda_H > TOLERANCE),
    }
    old_growth = reported_growth(before, steady_state(before).log_growth)
    for name, gap in (("growth", growth - old_growth), ("output", path.output_gap)):
        if gap[-1] < -TOLERANCE:
            milestones[f"{name}_lower_from"] = np.flatnonzero(gap >= -TOLERANCE).max(initial=-1) + 1
    return milestones
