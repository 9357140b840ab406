"""A finished calibration: the fitted inputs, and each target beside the model's value."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from repro.config.overrides import Overrides, config_text, json_overrides, layered
from repro.config.recipes import CalibrationRecipe
from repro.files import Content
from repro.render.numbers import general
from repro.render.sheet import Sheet
from repro.results.base import KeyedResult, Rows
from repro.results.equilibrium import value_sheet
from repro.results.notes import run_notes
from repro.run import Run


@dataclass(frozen=True, repr=False, eq=False)
class Calibration(KeyedResult[str, float]):
    """A mapping of the fitted inputs, and of the numbers derived from the fit."""

    _run: Run
    _recipe: CalibrationRecipe
    economy: str
    inputs: dict[str, float]
    """The fitted inputs."""
    derived: dict[str, float]
    """What follows from the fit but is no input."""
    targets: dict[str, dict[str, float]]
    """Each target's `target`, `model` and `gap`."""
    notes: tuple[str, ...]
    warnings: tuple[str, ...]

    stem = "calibrated"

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

    def _entries(self) -> Mapping[str, float]:
        return {**self.derived, **self.inputs}

    def numbers(self) -> Mapping[str, float]:
        # The gaps and the loss of an exact fit are rounding noise, which no replay repeats.
        return {**self.inputs, **{f"model.{k}": x["model"] for k, x in self.targets.items()}}

    def rows(self) -> Rows:
        yield ("kind", "name", "value", "target", "gap")
        for name, each in self.targets.items():
            yield ("target", name, each["model"], each["target"], each["gap"])
        for kind, values in (("input", self.inputs), ("derived", self.derived)):
            yield from ((kind, name, value, None, None) for name, value in values.items())

    def files(self) -> dict[str, Content]:
        return {".yaml": self.config()}

    def config(self) -> str:
        """Return the text of a file that `--config` reads."""
        comments = [f"{self.title}.", "Targets:"]
        comments += [f"  {name}: {general(t['target'], 10)}" for name, t in self.targets.items()]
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
            "targets": {name: dict(each) for name, each in self.targets.items()},
            "inputs": dict(self.inputs),
            "derived": dict(self.derived),
            "notes": list(self.notes),
        }

    def sheets(self) -> list[Sheet]:
        paper = self._run.paper
        rows = [
            (name, general(each["target"]), general(each["model"]), general(each["gap"], 3))
            for name, each in self.targets.items()
        ]
        notes = [*run_notes(self._run), *self.notes]
        free = {name: value for name, value in self.inputs.items() if name not in self.targets}
        values = {"Fitted inputs": free, "Derived from the fit": self.derived}
        return [
            Sheet.plain(self.title, ["Moment", "Target", "Model", "Gap"], rows, notes),
            *(value_sheet(paper, title, each) for title, each in values.items() if each),
        ]

    @property
    def title(self) -> str:
        paper = self._run.paper
        return f"{self._recipe.title} ({paper.key}): {paper.about.economies[self.economy].label}"


def calibration_of(
    run: Run,
    recipe: CalibrationRecipe,
    economy: str | None = None,
    targets: Mapping[str, object] | None = None,
    options: Mapping[str, str] | None = None,
) -> Calibration:
    economy = run.paper.economy(economy or recipe.spec.economy)
    fit = run.calibrate(recipe, economy, targets, options)
    return Calibration(
        run,
        recipe,
        economy,
        inputs={name: fit.quantity(name) for name in fit.inputs},
        derived={name: fit.quantity(name) for name in fit.derived},
        targets={
            name: {"target": float(target), "model": float(model), "gap": float(model - target)}
            for name, (target, model) in fit.targets.items()
        },
        notes=fit.notes,
        warnings=fit.warnings,
    )
