"""One case of an experiment: a variant, in one economy, solved and copied out of the solver."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from repro.config.overrides import Overrides, json_overrides
from repro.config.recipes import ExperimentRecipe
from repro.contract import Array, Transition
from repro.contract.answers import difference
from repro.errors import NoSolution, solving
from repro.results.equilibrium import described
from repro.results.notes import inputs_of_file
from repro.run import Run


@dataclass(frozen=True)
class Case:
    economy: str
    variant: str | None
    label: str
    inputs: Overrides = field(repr=False)
    """Every input before the change."""
    changed: Overrides
    before: Mapping[str, float] = field(repr=False)
    after: Mapping[str, float] = field(repr=False)
    effects: Mapping[str, float]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    _paths: Mapping[str, Array] | NoSolution = field(repr=False, compare=False)
    both_sides: Overrides = field(default_factory=dict, repr=False)
    """The inputs that the user's file sets, before the change and after it."""

    @property
    def change(self) -> dict[str, float]:
        """After less before."""
        return {
            name: difference(before, after)
            for name, before in self.before.items()
            if (after := self.after.get(name)) is not None
        }

    @property
    def paths(self) -> Mapping[str, Array]:
        """The transition as columns, time first; empty where there is none."""
        if isinstance(self._paths, NoSolution):
            raise self._paths
        return self._paths

    @property
    def key(self) -> str:
        return f"{self.economy}/{self.variant}" if self.variant else self.economy

    def to_dict(self) -> dict[str, Any]:
        return {
            "economy": self.economy,
            "variant": self.variant,
            "changed": json_overrides(self.changed),
            "before": dict(self.before),
            "after": dict(self.after),
            "change": self.change,
            "effects": dict(self.effects),
            "notes": list(self.notes),
        }


def case_of(
    run: Run, recipe: ExperimentRecipe, names_economy: bool, which: tuple[str | None, str | None]
) -> Case | NoSolution:
    """Solve one economy and variant. A failure is returned, so that the other cases go on."""
    try:
        return _case(run, recipe, names_economy, *which)
    except NoSolution as error:
        return error


def _case(
    run: Run,
    recipe: ExperimentRecipe,
    names_economy: bool,
    economy: str | None,
    variant: str | None,
) -> Case:
    paper = run.paper
    economy, _, inputs, change = run.question(recipe, economy, variant)
    comparison = run.experiment(recipe, economy, variant)
    try:
        old, new, transition = comparison.before, comparison.after, comparison.transition
    except NoSolution as error:
        raise NoSolution(f"{error} --no-transition gives the two steady states alone.") from error
    effects, no_effect = described(paper, comparison, {*comparison.effects, *transition.effects})
    before, not_before = described(paper, old, old.quantities)
    after, not_after = described(paper, new, new.quantities)
    left_out = (no_effect, not_before, not_after)
    answers = (comparison, transition, old, new)
    on_effects = [note for name, note in comparison.effect_notes.items() if name in effects]
    notes = itertools.chain(*(answer.notes for answer in answers), on_effects, *left_out)
    warnings = [warning for answer in answers for warning in answer.warnings]
    values = {name: inputs.value_of(name) for name in paper.about.inputs}
    same = change.change and change.change.items() <= values.items()
    idle = not any(effects.values()) or abs(effects.get("welfare_transition", 1)) < 1e-10
    if before == after and not recipe.shipped and (same or idle):
        warnings.append("The change moves none of the equilibrium's quantities.")
    labels = [recipe.variant(variant).label or variant] if variant else []
    if names_economy or not variant:
        labels.append(paper.about.economies[economy].label)
    return Case(
        economy=economy,
        variant=variant,
        label="; ".join(labels),
        inputs=values,
        changed=dict(change.change),
        before=before,
        after=after,
        effects=effects,
        notes=tuple(dict.fromkeys(notes)),
        warnings=tuple(warnings),
        _paths=_copied_paths(transition),
        both_sides=inputs_of_file(run, recipe, economy, variant),
    )


def _copied_paths(transition: Transition) -> dict[str, Array] | NoSolution:
    """Return copies, since the solver keeps its own arrays for the next question."""
    try:
        with solving():
            paths = transition.paths() if transition.paths else {}
    except NoSolution as error:
        return error
    for name, path in paths.items():
        if np.isinf(path).any():
            return NoSolution(f"The path of {name} has no finite value at these inputs.")
    return {name: np.array(path) for name, path in paths.items()}
