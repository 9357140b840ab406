"""An experiment, as `experiment` shows it."""

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from repro.config.overrides import Overrides, describe
from repro.config.recipes import ExperimentRecipe
from repro.contract import Array, Comparison
from repro.errors import BadInput, NoSolution, solving
from repro.outcomes.solution import described, look_up, value_sheet
from repro.progress import track
from repro.render.formats import Displayable
from repro.render.numbers import general
from repro.render.sheet import Sheet
from repro.run import Run
from repro.tables.table import custom_notes, json_overrides

EVERY_ECONOMY = "all"


@dataclass(frozen=True, repr=False)
class Case:
    """One variant of an experiment, in one economy."""

    economy: str
    variant: str | None
    label: str
    changed: Overrides
    before: Mapping[str, float]
    after: Mapping[str, float]
    effects: Mapping[str, float]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    _comparison: Comparison

    @property
    def change(self) -> dict[str, float]:
        """After less before; rounding noise counts as no change."""
        return {
            name: 0.0 if math.isclose(after, before, rel_tol=1e-12) else after - before
            for name, before in self.before.items()
            if (after := self.after.get(name)) is not None
        }

    @property
    def paths(self) -> Mapping[str, Array]:
        """The transition as columns, time first; empty where the model has none."""
        with solving():
            columns = self._comparison.transition.paths
            paths = columns() if columns else {}
        for name, path in paths.items():
            if any(map(math.isinf, path)):
                raise NoSolution(f"The path of {name} has no finite value at these inputs.")
        return paths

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


@dataclass(frozen=True, repr=False)
class Counterfactual(Displayable):
    """An experiment's cases. With one case, `result["welfare"]` or `result["after.x"]` reads it."""

    _run: Run
    name: str
    title: str
    description: str
    cases: Sequence[Case]

    @property
    def paths(self) -> Mapping[str, Array]:
        """The transition of the only case."""
        return self._only_case().paths

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(warning for case in self.cases for warning in case.warnings))

    def __getitem__(self, name: str) -> float:
        case = self._only_case()
        sides = {"before": case.before, "after": case.after, "change": case.change}
        values = {f"{side}.{key}": v for side, each in sides.items() for key, v in each.items()}
        return look_up({**case.effects, **values}, name)

    def to_dict(self) -> dict[str, Any]:
        return {
            "paper": self._run.paper.key,
            "experiment": self.name,
            "title": self.title,
            "overrides": json_overrides(self._run.overrides),
            "cases": [case.to_dict() for case in self.cases],
        }

    def sheets(self) -> list[Sheet]:
        sheets = [sheet for case in self.cases for sheet in self._case_sheets(case)]
        effects = dict.fromkeys(name for case in self.cases for name in case.effects)
        if len(self.cases) > 1 and effects:
            rows = [[name, *(_text(c.effects, name) for c in self.cases)] for name in effects]
            header = ["Effect", *(case.label for case in self.cases)]
            sheets.append(Sheet.plain(f"{self.title}: effects side by side", header, rows))
        return sheets

    def _case_sheets(self, case: Case) -> list[Sheet]:
        paper, change = self._run.paper, case.change
        rows = [
            [
                paper.meaning(name),
                *(_text(side, name) for side in (case.before, case.after, change)),
            ]
            for name in {**case.before, **case.after}
        ]
        notes = [self.description] if self.description and case is self.cases[0] else []
        notes += [f"The experiment sets {describe(case.changed)}."] if case.changed else []
        notes += [*custom_notes(self._run.overrides, ()), *case.notes]
        title = f"{self.title} ({paper.key}): {case.label}"
        sheets = [Sheet.plain(title, ["Quantity", "Before", "After", "Change"], rows, notes)]
        if case.effects and len(self.cases) == 1:
            sheets.append(value_sheet(paper, "Effects", case.effects))
        return sheets

    def _only_case(self) -> Case:
        if len(self.cases) > 1:
            raise BadInput(f"{self.name} has several cases: take one from `.cases`.")
        return self.cases[0]


def counterfactual_of(
    run: Run, recipe: ExperimentRecipe, economy: str | None = None, variant: str | None = None
) -> Counterfactual:
    """Run every variant of an experiment, or one, in its own economy, another or all of them."""
    variants = [variant] if variant or not recipe.spec.variants else list(recipe.spec.variants)
    economies = list(run.paper.about.economies) if economy == EVERY_ECONOMY else [economy]
    wanted = [(each, name) for each in economies for name in variants]
    cases, failures = [], []
    for each, name in track(wanted, recipe.title, len(wanted)):
        try:
            cases.append(_case(run, recipe, each, name, len(economies) > 1))
        except NoSolution as error:
            failures.append(error)
    if failures and not (cases and economy == EVERY_ECONOMY):
        raise failures[0]
    if failures:
        left_out = (f"Left out. {error}" for error in failures)
        cases[0] = replace(cases[0], warnings=(*cases[0].warnings, *left_out))
    return Counterfactual(run, recipe.name, recipe.title, recipe.spec.description, cases)


def _case(
    run: Run, recipe: ExperimentRecipe, economy: str | None, variant: str | None, name_economy: bool
) -> Case:
    part = recipe.variant(variant)
    economy, inputs = run.prepare(part, economy)
    comparison = run.experiment(recipe, economy, variant)
    labels = [part.label or variant] if variant else []
    if name_economy or not variant:
        labels.append(run.paper.about.economies[economy].label)
    answers = (comparison, comparison.before, comparison.after)
    (effects, before, after), left_out = zip(
        *(described(run.paper, answer) for answer in answers), strict=True
    )
    told = (comparison.transition, *answers)
    notes = itertools.chain(*(answer.notes for answer in told), *left_out)
    warnings = [warning for answer in told for warning in answer.warnings]
    if before == after and not recipe.shipped:
        warnings.append("The change moves none of the equilibrium's quantities.")
    return Case(
        economy=economy,
        variant=variant,
        label="; ".join(labels),
        changed=recipe.request(part, inputs).change,
        before=before,
        after=after,
        effects=effects,
        notes=tuple(dict.fromkeys(notes)),
        warnings=tuple(warnings),
        _comparison=comparison,
    )


def _text(values: Mapping[str, float], name: str) -> str:
    return general(values[name], 5) if name in values else ""
