"""The modules beside a user's `model.py`: what they offer, run and checked as the author's code."""

import dataclasses
import numbers
from collections.abc import Callable, Mapping
from functools import partial, wraps
from typing import Any

import numpy as np

from repro.config.code import Code
from repro.contract import Array, Chart, Comparison, Fit, Quantities, Solution, Transition
from repro.errors import BadInput

Check = Callable[[object], Solution]

_OFFERS: Mapping[str, Mapping[str, type]] = {
    "inputs": {"Inputs": object},
    "economy": {"solve": Solution},
    "experiments": {"METHODS": Comparison},
    "calibration": {"METHODS": Fit},
    "figures": {"FIGURES": Chart},
    "empirics": {"METHODS": Solution, "FIGURES": Chart, "sample_data": object},
    "export": {"FORMATS": str},
}
"""By module, the names that are read from it, and what their functions must return."""


def offers(code: Code, module: str) -> bool:
    """Say, without running it, whether a file is meant for us, or only shares a module's name."""
    if module in ("inputs", "economy") and code.has("model"):
        return False
    files = (code.folder / f"{module}.py", code.folder / module / "__init__.py")
    sources = [code.sources.get(path, b"") for path in files]
    return any(name.encode() in source for name in _OFFERS[module] for source in sources)


def authors_names(code: Code, module: str, check: Check | None) -> dict[str, Any]:
    """Return what a user's module offers. `check` reads the answers of its `model.py`."""
    names, file = vars(code.load(module)), f"{module}.py"
    if module == "inputs":
        return {"Inputs": names["Inputs"]} if "Inputs" in names else {}
    author = _Author(code, file, check)
    offered: dict[str, Any] = {}
    for name, kind in _OFFERS[module].items():
        if name not in names:
            continue
        if not name.isupper():
            offered[name] = author.returning(kind, names[name])
        elif isinstance(names[name], dict):
            offered[name] = {str(k): author.returning(kind, x) for k, x in names[name].items()}
        else:
            raise BadInput(f"{code.folder / file}: {name} must map names to functions.")
    return offered


@dataclasses.dataclass(frozen=True)
class _Author:
    code: Code
    file: str
    check: Check | None

    def returning(self, kind: type, function: Any) -> Callable[..., Any]:
        """Return the function, such that a wrong answer or an exception is the author's slip."""

        @wraps(function)
        def call(*arguments: Any) -> Any:
            with self.code.running(self.file):
                answer = function(*arguments)
                if not isinstance(answer, kind):
                    found = "nothing" if answer is None else f"a {type(answer).__name__}"
                    raise self._slip(function, f"returns {found}, and not a {kind.__name__}.")
                return self._guarded(answer, function)

        return call

    def _guarded(self, answer: Any, source: Any) -> Any:
        """Return an answer whose parts are checked, and whose lazy parts run as the author's."""
        if isinstance(answer, Comparison):
            before, after = (self._side(x, source) for x in (answer.before, answer.after))
            path = answer.solve_transition and self.returning(Transition, answer.solve_transition)
            effects = self._numbers(answer.effects, source)
            return dataclasses.replace(
                answer, before=before, after=after, effects=effects, solve_transition=path
            )
        if isinstance(answer, Transition):
            paths = answer.paths and self.returning(dict, partial(self._paths, answer, source))
            return dataclasses.replace(
                answer, effects=self._numbers(answer.effects, source), paths=paths or None
            )
        if isinstance(answer, Solution):
            arrays = answer.arrays and self.returning(Mapping, answer.arrays)
            quantities = self._numbers(answer.quantities, source)
            return dataclasses.replace(answer, quantities=quantities, arrays=arrays)
        return answer

    def _side(self, side: object, source: Any) -> Solution:
        if isinstance(side, Mapping | Solution) and self.check:
            return self.check(side)
        if not isinstance(side, Solution):
            raise self._slip(source, "must compare two answers of `solve`.")
        return self._guarded(side, source)

    def _numbers(self, values: Any, source: Any) -> Mapping[str, float]:
        if isinstance(values, Quantities):
            read = {name: partial(values.__getitem__, name) for name in values}
            return Quantities({name: self.returning(float, each) for name, each in read.items()})
        if not isinstance(values, Mapping):
            raise self._slip(source, "must give its numbers by name.")
        for name, value in values.items():
            if not (isinstance(value, numbers.Real) and np.isfinite(float(value))):
                raise self._slip(source, f"gives {name} as {value!r:.40}, not a finite number.")
        return {str(name): float(value) for name, value in values.items()}

    def _paths(self, transition: Transition, source: Any) -> dict[str, Array]:
        given: Any = transition.paths() if callable(transition.paths) else transition.paths
        paths = {str(name): np.asarray(path, float) for name, path in given.items()}
        shapes = {path.shape for path in paths.values()}
        if len(paths) < 2 or len(shapes) > 1 or len(*shapes) != 1:
            raise self._slip(source, "must give paths of one length, of which the first is time.")
        return paths

    def _slip(self, function: Any, message: str) -> BadInput:
        if (defined := getattr(function, "__code__", None)) is None:
            return BadInput(f"{self.code.folder / self.file}: a function {message}")
        place = f"{defined.co_filename}, line {defined.co_firstlineno}"
        return BadInput(f"{place}: {function.__name__} {message}")
