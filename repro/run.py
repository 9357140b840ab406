"""A paper together with the user's changes: the one door to its solvers."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Self, TypeVar

from repro.config.overrides import Overrides, for_economy, layered, parse_override, read_config
from repro.config.paper import Paper, load_paper
from repro.config.recipes import (
    CalibrationRecipe,
    ExperimentRecipe,
    Setting,
    load_calibration,
    load_experiment,
)
from repro.contract import Chart, Comparison, Context, Fit, Solution
from repro.contract.requests import field_name
from repro.errors import BadInput, NoSolution, Undefined, solving, unknown_name
from repro.parallel import SerialExecutor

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
    _answers: dict[Hashable, Any] = field(default_factory=dict, repr=False, compare=False)

    @classmethod
    def of(
        cls,
        paper: str | Paper,
        set: Raw | None = None,
        config: Configs = None,
        context: Context | None = None,
    ) -> Self:
        """Check a user's changes: each config in turn, and `set` over them."""
        paper = load_paper(paper) if isinstance(paper, str) else paper
        configs = [config] if isinstance(config, str | Path) else config or ()
        context = replace(context or Context(), constants=paper.folder / "data")
        for path in context.data:
            if not path.exists():
                raise BadInput(f"Cannot read the data at {path}: no such file or folder.")
        overrides = layered(*(read_config(paper, each) for each in configs))
        return cls(paper, overrides, context).setting(set or {})

    def __reduce__(self) -> tuple[Any, ...]:
        """Travel to a worker without the answers so far, and with no executor to nest."""
        context = replace(self.context, executor=SerialExecutor())
        return Run, (self.paper, self.overrides, context, self.defaults, self.held)

    @property
    def custom(self) -> bool:
        """Whether the user changed an input or gave data, so that print is no yardstick."""
        return bool(self.overrides or self.context.data)

    def setting(self, values: Raw) -> Self:
        """Return a new run, with more overrides laid over this one's."""
        return replace(self, overrides=layered(self.overrides, self._parsed(values)), _answers={})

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
        recipe = load_experiment(self.paper, name) if isinstance(name, str) else name
        part = recipe.variant(variant)
        economy, inputs = self.prepare(part, economy)
        request = recipe.request(part, inputs)
        method = self._method("experiments", part.method)
        with self._solving(economy):
            return self._once((method, inputs, repr(request)), lambda: method(inputs, request))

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
        method_name = recipe.spec.method or load_calibration(self.paper).spec.method
        method = self._method("calibration", str(method_name))
        with self._solving(economy):
            key = (method, inputs, repr(request))
            return self._once(key, lambda: method(inputs, request, self.context))

    def empirical(self, name: str, economy: str | None = None) -> Solution:
        """Return estimates from the user's data, or raise `NeedsData`."""
        inputs, method = self.inputs(economy), self._method("empirics", name)
        return self._once((method, inputs), lambda: method(inputs, self.context))

    def figure(self, name: str) -> Chart:
        """Return the numbers of a figure."""
        module = "empirics" if self.paper.figures[name].data else "figures"
        with solving():
            return self.paper.module(module).FIGURES[name](self)

    def prepare(self, setting: Setting, economy: str | None = None) -> tuple[str, Any]:
        """Return the economy in which an experiment or a calibration runs, and its inputs."""
        economy = self.paper.economy(economy or setting.economy)
        return economy, self.within(setting.inputs, setting.hold).inputs(economy)

    def _parsed(self, values: Raw) -> Overrides:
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
