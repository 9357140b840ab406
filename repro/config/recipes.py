"""Experiment and calibration files: what is held, what changes, and what is aimed at."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, Generic, Self, TypeVar

from pydantic import Field, field_validator

from repro.config.declarations import Declaration
from repro.config.numbers import parse_number
from repro.config.overrides import input_name, json_overrides, locate, parse_override, plainly_named
from repro.config.paper import Paper
from repro.config.schema import Spec, located, validated
from repro.config.yaml_file import Document, read_yaml
from repro.contract import BaseInputs, Change, FitProblem, Free, Value
from repro.errors import BadInput, unknown_name


class Setting(Spec):
    """The economy in which something runs."""

    economy: str | None = None
    inputs: dict[str, str | None] = Field(default_factory=dict)
    hold: dict[str, str | None] = Field(default_factory=dict)
    options: dict[str, str] = Field(default_factory=dict)


class Variant(Setting):
    label: str = ""
    method: str = "counterfactual"
    change: dict[str, str | list[str | None] | None] = Field(default_factory=dict)


class ExperimentSpec(Variant):
    title: str = ""
    description: str = ""
    transition: bool = True
    variants: dict[str, Variant] = Field(default_factory=dict)


class Bounds(Spec):
    start: float | None = None
    lower: float = -math.inf
    upper: float = math.inf


class CalibrationSpec(Setting):
    title: str = ""
    description: str = ""
    method: str | None = None
    default: bool = False
    targets: dict[str, str]
    weights: dict[str, float] = Field(default_factory=dict)
    free: dict[str, Bounds | None] = Field(default_factory=dict)

    @field_validator("free", mode="before")
    @classmethod
    def _names_alone(cls, raw: Any) -> Any:
        return {str(name): None for name in raw} if isinstance(raw, list) else raw


S = TypeVar("S", ExperimentSpec, CalibrationSpec)


@dataclass(frozen=True)
class Recipe(Generic[S]):
    """A file whose names have been checked against its paper."""

    paper: Paper
    name: str
    spec: S
    document: Document

    @property
    def title(self) -> str:
        return self.spec.title or self.name

    @property
    def shipped(self) -> bool:
        return Path(self.document.name).is_relative_to(self.paper.folder)

    def as_json(self) -> dict[str, Any]:
        """Return the file's content with typed values. Given as a mapping, it loads the same."""
        return self._typed(self.spec.model_dump(exclude_unset=True))

    def _typed(self, part: dict[str, Any]) -> dict[str, Any]:
        for section in {"inputs", "hold"} & part.keys():
            typed = {key: parse_override(self.paper, key, x) for key, x in part[section].items()}
            part[section] = json_overrides(typed)
        return part

    def _check_setting(self, setting: Setting, *keys: str) -> None:
        with located(self.document, *keys, "economy"):
            self.paper.economy(setting.economy)
        for section in ("inputs", "hold"):
            for key, raw in getattr(setting, section).items():
                with located(self.document, *keys, section, key):
                    parse_override(self.paper, key, raw)


class ExperimentRecipe(Recipe[ExperimentSpec]):
    def checked(self) -> Self:
        parts: dict[tuple[str, ...], Variant] = {(): self.spec}
        parts |= {("variants", name): each for name, each in self.spec.variants.items()}
        for keys, part in parts.items():
            self._check_setting(part, *keys)
            for name, raw in part.change.items():
                with located(self.document, *keys, "change", name):
                    self._new_value(name, raw)
        if not any(x.change or "method" in x.model_fields_set for x in parts.values()):
            raise self.document.error((), "an experiment needs `change:`, with a new value below.")
        return self

    def variant(self, name: str | None) -> Variant:
        """Return a variant laid over the file's own keys; None means the first, if any."""
        name = name or next(iter(self.spec.variants), None)
        if name is None:
            return self.spec
        if name not in self.spec.variants:
            raise unknown_name(f"variant of {self.name}:", name, self.spec.variants)
        merged = {key: getattr(self.spec, key) for key in Variant.model_fields}
        for key, value in self.spec.variants[name].model_dump(exclude_unset=True).items():
            merged[key] = merged[key] | value if isinstance(value, dict) else value
        return Variant.model_construct(**merged)

    def changing(self, change: Mapping[str, object]) -> Self:
        """Return the experiment with other new values, which win in every variant."""
        if not change:
            return self
        texts = _as_text(plainly_named(self.paper, change))
        for name, raw in texts.items():
            self._new_value(name, raw)
        content = self.spec.model_dump(exclude_unset=True)
        for part in (content, *content.get("variants", {}).values()):
            part["change"] = part.get("change", {}) | texts
        document = Document("the experiment", content)
        return type(self)(self.paper, self.name, validated(ExperimentSpec, document), document)

    def request(self, variant: Variant, inputs: BaseInputs) -> Change:
        """Return the change, with each input that it names replaced by its value."""
        change: dict[str, Value] = {}
        for name, raw in variant.change.items():
            declared = changeable(self.paper, name)
            value = inputs.value_of(str(raw)) if self._names_input(declared, raw) else raw
            change[name] = declared.parse(name, value)
        return Change(change, variant.options)

    def _typed(self, part: dict[str, Any]) -> dict[str, Any]:
        if "change" in part:
            typed = {name: self._new_value(name, raw) for name, raw in part["change"].items()}
            part["change"] = json_overrides(typed)
        for variant in part.get("variants", {}).values():
            self._typed(variant)
        return super()._typed(part)

    def _new_value(self, name: str, raw: object) -> Value:
        """Return a checked value, or the name of the input that holds it."""
        declared = changeable(self.paper, name)
        return str(raw) if self._names_input(declared, raw) else declared.parse(name, raw)

    def _names_input(self, declared: Declaration, raw: object) -> bool:
        inputs = self.paper.about.inputs
        return isinstance(raw, str) and raw in inputs and raw not in declared.choices


class CalibrationRecipe(Recipe[CalibrationSpec]):
    def checked(self) -> Self:
        self._check_setting(self.spec)
        for name, raw in self.spec.targets.items():
            with located(self.document, "targets", name):
                if raw not in self.paper.about.inputs:
                    parse_number(name, raw)
        for name, weight in self.spec.weights.items():
            with located(self.document, "weights", name):
                if name not in self.spec.targets:
                    raise unknown_name("target", name, self.spec.targets)
                if not 0 <= weight < math.inf:
                    raise BadInput(f"the weight of {name} must be a finite number, 0 or more.")
        for name, bounds in self.spec.free.items():
            with located(self.document, "free", name):
                self.paper.declaration(name)
                if bounds and not bounds.lower < bounds.upper:
                    raise BadInput(f"the lower bound of {name} must be below the upper one.")
        return self

    def require_known_targets(self) -> None:
        """Refuse, by its line, a target that a user's `solve` has been seen not to return."""
        seen = self.paper.seen_quantities
        if seen and not self.paper.has_module("calibration"):
            for name in self.spec.targets:
                if name not in seen:
                    raise self.document.error(("targets", name), unknown_name("target", name, seen))

    def request(
        self, inputs: BaseInputs, targets: Mapping[str, object], options: Mapping[str, str]
    ) -> FitProblem:
        """Return the calibration, with a user's own targets and options laid over the file's."""
        for kind, given, known in (
            ("target", targets, self.spec.targets),
            ("option", options, self.spec.options),
        ):
            for name in given.keys() - known.keys():
                raise unknown_name(f"{kind} of the calibration {self.name}:", name, known)
        values = {
            name: inputs.value_of(raw) if raw in self.paper.about.inputs else raw
            for name, raw in self.spec.targets.items()
        }
        return FitProblem(
            targets={name: self._target(name, raw) for name, raw in {**values, **targets}.items()},
            free={name: _free(b, inputs.value_of(name)) for name, b in self.spec.free.items()},
            weights=self.spec.weights,
            options={**self.spec.options, **options},
        )

    def _typed(self, part: dict[str, Any]) -> dict[str, Any]:
        inputs = self.paper.about.inputs
        part["targets"] = {
            k: x if x in inputs else parse_number(k, x) for k, x in part["targets"].items()
        }
        if "free" in part:
            part["free"] = {name: json_overrides(x or {}) for name, x in part["free"].items()}
        return super()._typed(part)

    def _target(self, name: str, raw: object) -> float:
        holder = self.paper.about.inputs.get(self.spec.targets[name])
        return parse_number(name, holder.parse(name, raw) if holder else raw)


Given = str | Path | Mapping[str, Any]
"""A shipped file's name, the path of a user's, or a mapping with such a file's keys."""


def changeable(paper: Paper, name: str) -> Declaration:
    """Return the declaration of something that an experiment may change."""
    about = paper.about
    if not about.instruments:
        return paper.declaration(name)
    if name in about.instruments:
        return about.instruments[name]
    if name in about.inputs:
        raise BadInput(
            f"{name} cannot change in an experiment; `inputs:` or --set sets it on both sides. "
            f"The instruments are: {', '.join(about.instruments)}."
        )
    raise unknown_name("instrument", name, about.instruments)


def load_experiment(paper: Paper, source: Given) -> ExperimentRecipe:
    """Return a shipped experiment by name, a user's by path, or one given as a mapping."""
    if isinstance(source, Mapping):
        return _experiment(paper, "experiment", Document("the experiment", _as_text(source)))
    if isinstance(source, str) and source in paper.shipped_files("experiments"):
        return _shipped_experiment(paper, source)
    path = locate(paper, "experiments", source)
    return _experiment(paper, path.stem, read_yaml(path))


def blank_experiment(paper: Paper, name: str) -> ExperimentRecipe:
    """Return an experiment that changes nothing yet, for a policy given without a file."""
    return ExperimentRecipe(paper, name, ExperimentSpec(), Document("the experiment", {}))


def load_calibration(paper: Paper, source: Given | None = None) -> CalibrationRecipe:
    """Return a calibration by name, by path or from a mapping; None means the default."""
    if source is None:
        shipped = [load_calibration(paper, name) for name in paper.shipped_files("calibrations")]
        if not shipped:
            raise BadInput(
                f"{paper.key} has no calibration of its own. Name a file with `targets:` and "
                "`free:`, or put one in the paper's folder `calibrations`."
            )
        return next((each for each in shipped if each.spec.default), shipped[0])
    if isinstance(source, Mapping):
        return _calibration(paper, "calibration", Document("the calibration", _as_text(source)))
    if isinstance(source, str) and source in paper.shipped_files("calibrations"):
        return _shipped_calibration(paper, source)
    path = locate(paper, "calibrations", source)
    return _calibration(paper, path.stem, read_yaml(path))


def _calibration(paper: Paper, name: str, document: Document) -> CalibrationRecipe:
    document = _with_plain_names(paper, document)
    return CalibrationRecipe(paper, name, validated(CalibrationSpec, document), document).checked()


def _experiment(paper: Paper, name: str, document: Document) -> ExperimentRecipe:
    _refuse_bare_changes(paper, document)
    document = _with_plain_names(paper, document)
    return ExperimentRecipe(paper, name, validated(ExperimentSpec, document), document).checked()


def _with_plain_names(paper: Paper, document: Document) -> Document:
    def renamed(content: Any, *keys: str) -> Any:
        if not isinstance(content, dict):
            return content
        if keys and keys[-1] in ("inputs", "hold", "change", "free") and len(keys) != 2:
            with located(document, *keys):
                return plainly_named(paper, content)
        return {key: renamed(value, *keys, key) for key, value in content.items()}

    return replace(document, content=renamed(document.content))


def _refuse_bare_changes(paper: Paper, document: Document) -> None:
    """Catch the likeliest slip: a config's lines, given as an experiment."""
    for name in document.content if isinstance(document.content, dict) else ():
        if input_name(paper, name) in {*paper.about.instruments, *paper.about.inputs}:
            raise document.error((name,), f"indent {name} under a line that reads `change:`.")


@cache
def _shipped_experiment(paper: Paper, name: str) -> ExperimentRecipe:
    return _experiment(paper, name, read_yaml(paper.shipped_files("experiments")[name]))


@cache
def _shipped_calibration(paper: Paper, name: str) -> CalibrationRecipe:
    return _calibration(paper, name, read_yaml(paper.shipped_files("calibrations")[name]))


def _free(bounds: Bounds | None, value: float) -> Free:
    bounds = bounds or Bounds()
    return Free(value if bounds.start is None else bounds.start, bounds.lower, bounds.upper)


def _as_text(content: Any) -> Any:
    if isinstance(content, Mapping):
        return {str(key): _as_text(value) for key, value in content.items()}
    if isinstance(content, Iterable) and not isinstance(content, str):
        return [_as_text(each) for each in content]
    return None if content is None else str(content)
