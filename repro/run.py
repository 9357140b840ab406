"""A paper together with the user's changes: the only way in which its solvers are called."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Self, TypeVar

import numpy as np

from repro.config.overrides import (
    Overrides,
    for_economy,
    layered,
    parse_override,
    plainly_named,
    read_config,
)
from repro.config.paper import Paper, load_paper
from repro.config.recipes import (
    CalibrationRecipe,
    ExperimentRecipe,
    Setting,
    load_calibration,
    load_experiment,
)
from repro.config.remarks import SLOW_SOLVE, remarks
from repro.contract import Change, Chart, Comparison, Context, Fit, Solution
from repro.contract.executor import Executor, SerialExecutor
from repro.contract.requests import field_name
from repro.data.ledger import files_used, note_used, require_present
from repro.errors import BadInput, NoSolution, Undefined, solving, unknown_name

T = TypeVar("T")
Configs = str | Path | Iterable[str | Path] | None
Raw = Mapping[str, object]


@dataclass(frozen=True)
class Run:
    """Builds typed inputs, calls a paper's functions, and remembers their answers."""

    paper: Paper
    overrides: Overrides = field(default_factory=dict)
    context: Context = field(default_factory=Context)
    defaults: Overrides = field(default_factory=dict)
    """Inputs that a table or an experiment brings, and the user's overrides replace."""
    held: Overrides = field(default_factory=dict)
    """Inputs that a table or an experiment fixes, whatever the user sets."""
    overlays: tuple[str, ...] = ()
    """The shipped overlays, where the overrides come from those alone."""
    recipes: Mapping[str, ExperimentRecipe] = field(default_factory=dict)
    """The user's own experiments, by the name under which a sweep's sources ask for them."""
    transition: bool = True
    """Whether an experiment may solve its path."""
    _answers: dict[Hashable, Any] = field(default_factory=dict, repr=False, compare=False)

    @classmethod
    def of(
        cls,
        paper: str | Path | Paper,
        set: Raw | None = None,
        config: Configs = None,
        context: Context | None = None,
    ) -> Self:
        """Check a user's changes: each config in turn, and `set` over them."""
        paper = paper if isinstance(paper, Paper) else load_paper(paper)
        configs = [config] if isinstance(config, str | Path) else list(config or ())
        context = replace(context or Context(), constants=paper.folder / "data")
        require_present(context.data)
        run = cls(paper, layered(*(read_config(paper, each) for each in configs)), context)
        if not set and all(each in paper.shipped_files("overlays") for each in configs):
            return replace(run, overlays=tuple(map(str, configs)))
        return run.setting(set or {})

    def __getstate__(self) -> dict[str, Any]:
        """Travel to a worker without the answers so far, and with no executor to nest."""
        context = replace(self.context, executor=SerialExecutor())
        return {**vars(self), "context": context, "_answers": {}}

    @property
    def custom(self) -> bool:
        """Whether the user changed an input or gave data, so that the results are their own."""
        return bool(self.overrides or self.context.data)

    @property
    def changes_model(self) -> bool:
        """Whether an input of the model was changed, and not just an option for reading data."""
        declared = [self.paper.about.inputs.get(key.rpartition(".")[2]) for key in self.overrides]
        return not all(each and each.for_data for each in declared)

    @property
    def executor_for_solves(self) -> Executor:
        """Where to solve several economies: here, if that is quicker than starting a worker."""
        slow = remarks(self.paper).seconds >= SLOW_SOLVE
        return self.context.executor if slow else SerialExecutor()

    def setting(self, values: Raw) -> Self:
        """Return a new run, with more overrides laid over this one's."""
        overrides = layered(self.overrides, self._parsed(values))
        return replace(self, overrides=overrides, overlays=(), _answers={})

    def changing(self, change: Raw) -> Self:
        """Return a new run, in which the user's experiments set other new values."""
        return replace(self, recipes={k: x.changing(change) for k, x in self.recipes.items()})

    def within(self, inputs: Raw, hold: Raw) -> Self:
        """Return this run under a table's or a file's inputs. What is already there wins."""
        if not (inputs or hold):
            return self
        return replace(
            self,
            defaults=layered(self._parsed(inputs), self.defaults),
            held=layered(self._parsed(hold), self.held),
        )

    def inputs(self, economy: str | None = None) -> Any:
        """Return the checked inputs of an economy, as the paper's own `Inputs`."""
        name = self.paper.economy(economy)
        changed = for_economy(layered(self.defaults, self.overrides, self.held), name)

        def build() -> Any:
            values = {**self.paper.shipped_values(name), **changed}
            inputs = self.paper.module("inputs").Inputs(
                **{field_name(key): value for key, value in values.items()}
            )
            inputs.check()
            return inputs

        return self._once(("inputs", name, *changed.items()), build)

    def solve(self, economy: str | None = None) -> Solution:
        """Return one equilibrium."""
        inputs = self.inputs(economy)
        with self._solving(economy):
            return self._once(inputs, lambda: self.paper.module("economy").solve(inputs))

    def experiment(
        self, name: str | ExperimentRecipe, economy: str | None = None, variant: str | None = None
    ) -> Comparison:
        """Return an economy before and after a change."""
        economy, method_name, inputs, change = self.question(name, economy, variant)
        method = self._method("experiments", method_name)
        with self._solving(economy):
            comparison = self._once((method, inputs, repr(change)), lambda: method(inputs, change))
        return comparison if self.transition else replace(comparison, solve_transition=None)

    def question(
        self, name: str | ExperimentRecipe, economy: str | None = None, variant: str | None = None
    ) -> tuple[str, str, Any, Change]:
        """Return all that an experiment comes to: its economy, method, inputs and change."""
        recipe = self.recipe(name)
        part = recipe.variant(variant)
        economy, inputs = self.prepare(part, economy)
        return economy, part.method, inputs, recipe.request(part, inputs)

    def recipe(self, name: str | ExperimentRecipe) -> ExperimentRecipe:
        if isinstance(name, ExperimentRecipe):
            return name
        return self.recipes.get(name) or load_experiment(self.paper, name)

    def calibrate(
        self,
        name: str | CalibrationRecipe | None = None,
        economy: str | None = None,
        targets: Raw | None = None,
        options: Mapping[str, str] | None = None,
    ) -> Fit:
        """Return the inputs that fit a calibration's targets."""
        recipe = name if isinstance(name, CalibrationRecipe) else load_calibration(self.paper, name)
        economy, inputs = self.prepare(recipe.spec, economy)
        request = recipe.request(inputs, targets or {}, options or {})
        method = self._method("calibration", recipe.spec.method or self._usual_calibration())
        with self._solving(economy):
            key = (method, inputs, repr(request))
            try:
                return self._once(key, lambda: method(inputs, request, self.context))
            except BadInput:
                recipe.require_known_targets()
                raise

    def empirical(self, name: str, economy: str | None = None) -> Solution:
        """Return estimates from the user's data, or raise `NeedsData`."""
        inputs, method = self.inputs(economy), self._method("empirics", name)

        def estimate() -> tuple[Solution, list[Path]]:
            with files_used() as files, np.errstate(all="ignore"):
                return method(inputs, self.context), files

        solution, files = self._once((method, inputs), estimate)
        for path in files:
            note_used(path)
        return solution

    def figure(self, name: str) -> Chart:
        """Return the numbers of a figure."""
        module = "empirics" if self.paper.figures[name].data else "figures"
        figures = self.paper.module(module).FIGURES
        if name not in figures:
            message = f"{module}.py has no function for the figure {name} in its FIGURES."
            raise self.paper.document("figures").error((name,), message)
        with solving():
            return figures[name](self)

    def constants(self, name: str) -> Mapping[str, Mapping[str, str]]:
        return self.paper.constants(name)

    def prepare(self, setting: Setting, economy: str | None = None) -> tuple[str, Any]:
        """Return the economy in which an experiment or a calibration runs, and its inputs."""
        economy = self.paper.economy(economy or setting.economy)
        return economy, self.within(setting.inputs, setting.hold).inputs(economy)

    def _usual_calibration(self) -> str:
        """Return the method of the paper's default calibration, or else its first method."""
        usual = (
            self.paper.shipped_files("calibrations") and load_calibration(self.paper).spec.method
        )
        return usual or next(iter(self.paper.module("calibration").METHODS))

    def _parsed(self, values: Raw) -> Overrides:
        values = plainly_named(self.paper, values)
        return {key: parse_override(self.paper, key, raw) for key, raw in values.items()}

    def _method(self, module: str, name: str) -> Callable[..., Any]:
        methods = self.paper.module(module).METHODS
        if name not in methods:
            raise unknown_name("method", name, methods)
        return methods[name]

    def _solving(self, economy: str | None) -> Any:
        several = len(self.paper.about.economies) > 1
        return solving(f"Economy {self.paper.economy(economy)}" if several else "")

    def _once(self, key: Hashable, compute: Callable[[], T]) -> T:
        if key not in self._answers:
            try:
                self._answers[key] = compute()
            except (NoSolution, Undefined) as error:
                self._answers[key] = error  # a failure costs as much to repeat as an answer
        answer = self._answers[key]
        if isinstance(answer, Exception):
            raise answer
        return answer
