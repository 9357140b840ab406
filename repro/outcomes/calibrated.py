"""A calibration, as `calibrate` shows and saves it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from repro.config.overrides import Overrides, config_text, layered
from repro.config.recipes import CalibrationRecipe
from repro.contract import Fit
from repro.outcomes.solution import look_up, value_sheet
from repro.render.formats import Displayable
from repro.render.numbers import general
from repro.render.sheet import Sheet
from repro.run import Run
from repro.tables.table import custom_notes, json_overrides


@dataclass(frozen=True, repr=False)
class Calibrated(Displayable):
    """A finished calibration. `result[name]` is a fitted input or a number derived from the fit."""

    _run: Run
    _recipe: CalibrationRecipe
    _fit: Fit
    economy: str

    @property
    def inputs(self) -> dict[str, float]:
        """The fitted inputs."""
        return {name: self._fit.quantity(name) for name in self._fit.inputs}

    @property
    def derived(self) -> dict[str, float]:
        """What follows from the fit but is no input."""
        return {name: self._fit.quantity(name) for name in self._fit.derived}

    @property
    def targets(self) -> dict[str, dict[str, float]]:
        """Each target's `target`, `model` and `gap`."""
        return {
            name: {"target": float(target), "model": float(model), "gap": float(model - target)}
            for name, (target, model) in self._fit.targets.items()
        }

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._fit.warnings

    @property
    def overrides(self) -> Overrides:
        """What gives the calibrated economy, as `set=` or as a config: all that was changed."""
        spec, paper = self._recipe.spec, self._run.paper
        inner = self._run.within(spec.inputs, spec.hold)
        # Where economies differ only in their traits, one set of inputs serves them all.
        apart = any(isinstance(each.value, dict) for each in paper.about.inputs.values())

        def own(values: Overrides) -> Overrides:
            prefix = f"{self.economy}." if apart else ""
            return {key if "." in key else prefix + key: value for key, value in values.items()}

        return layered(own(inner.defaults), inner.overrides, own(inner.held), own(self.inputs))

    def __getitem__(self, name: str) -> float:
        return look_up({**self.derived, **self.inputs}, name)

    def config(self) -> str:
        """Return the text of a file that `--config` reads."""
        comments = [f"{self._title}.", "Targets:"]
        comments += [f"  {name}: {general(t.target, 10)}" for name, t in self._fit.targets.items()]
        if self.derived:
            comments.append("Derived from the fit:")
            comments += [f"  {name}: {general(value, 10)}" for name, value in self.derived.items()]
        return config_text(self.overrides, comments)

    def to_dict(self) -> dict[str, Any]:
        return {
            "paper": self._run.paper.key,
            "calibration": self._recipe.name,
            "economy": self.economy,
            "overrides": json_overrides(self._run.overrides),
            "targets": self.targets,
            "inputs": self.inputs,
            "derived": self.derived,
            "notes": list(self._fit.notes),
        }

    def sheets(self) -> list[Sheet]:
        paper = self._run.paper
        rows = [
            (name, general(each["target"]), general(each["model"]), general(each["gap"], 3))
            for name, each in self.targets.items()
        ]
        notes = [*custom_notes(self._run.overrides, ()), *self._fit.notes]
        free = {name: value for name, value in self.inputs.items() if name not in self.targets}
        values = {"Fitted inputs": free, "Derived from the fit": self.derived}
        return [
            Sheet.plain(self._title, ["Moment", "Target", "Model", "Gap"], rows, notes),
            *(value_sheet(paper, title, each) for title, each in values.items() if each),
        ]

    @property
    def _title(self) -> str:
        paper = self._run.paper
        return f"{self._recipe.title} ({paper.key}): {paper.about.economies[self.economy].label}"


def calibration_of(
    run: Run,
    recipe: CalibrationRecipe,
    economy: str | None = None,
    targets: Mapping[str, object] | None = None,
    options: Mapping[str, str] | None = None,
) -> Calibrated:
    economy = run.paper.economy(economy or recipe.spec.economy)
    return Calibrated(run, recipe, run.calibrate(recipe, economy, targets, options), economy)
