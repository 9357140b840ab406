"""A user's `model.py`: calling its `solve`, and checking what comes back."""

import ast
import inspect
import math
import numbers
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from typing import Any, cast

import numpy as np

from repro.config.code import Code
from repro.config.yaml_file import Document
from repro.contract import Quantities, Solution, Value, Variable
from repro.contract.requests import field_name
from repro.errors import BadInput, unknown_name
from repro.numerics.guards import require_solved

_FORM = 'return {"output": y, "residuals": {"market clearing": demand - supply}}'


class Model:
    """The `solve` of a folder. Its code first runs when an equilibrium is asked for."""

    def __init__(self, code: Code) -> None:
        self.path = code.folder / "model.py"
        self.returned: dict[str, None] = {}
        """The names of the quantities that `solve` has returned so far."""
        self._code = code
        self._remembered = lru_cache(maxsize=256)(self._solve)

    @cached_property
    def annotations(self) -> dict[str, str]:
        """The annotation of each parameter of `solve`, read without running the file."""
        signature = self._definition.args if self._definition else None
        parameters = [*signature.args, *signature.kwonlyargs] if signature else []
        return {x.arg: ast.unparse(x.annotation).strip("'") for x in parameters if x.annotation}

    def arguments(self, values: Mapping[str, Value], declared: Document) -> dict[str, Value]:
        """Return inputs by parameter, once each has a parameter and each parameter a value."""
        every = self._parameters.values()
        named = {x.name: x for x in every if x.kind in (x.POSITIONAL_OR_KEYWORD, x.KEYWORD_ONLY)}
        takes_any = any(x.kind is x.VAR_KEYWORD for x in every)
        arguments = {field_name(name): value for name, value in values.items()}
        for name in values:
            if field_name(name) not in named and not takes_any:
                problem = unknown_name("parameter of solve:", field_name(name), named)
                message = f"solve ({self._place()}) does not take the input {name}. {problem}"
                raise declared.error(("inputs", name), message)
        for x in every:
            optional = x.default is not x.empty or x.kind in (x.VAR_KEYWORD, x.VAR_POSITIONAL)
            if not optional and (x.name not in arguments or x.name not in named):
                raise BadInput(
                    f"{self._place()}: solve takes {x.name}, for which paper.yaml has no value "
                    "under `inputs:`. Each input is passed by its name."
                )
        return arguments

    def solve(self, arguments: Mapping[str, Value], tolerance: float) -> Solution:
        """Return the equilibrium, unless one of its residuals is beyond the tolerance."""
        return self._accepted(self._remembered(tuple(arguments.items())), tolerance)

    def checked(self, answer: object, tolerance: float) -> Solution:
        """Return what `solve` gave to the author's own experiment, checked in the same way."""
        return self._accepted(self._read(answer, "An experiment asked for it."), tolerance)

    def _accepted(self, solution: Solution, tolerance: float) -> Solution:
        advice = f"{self.path} returns it; `tolerance:` in paper.yaml sets what is accepted."
        require_solved(solution.residuals, tolerance, advice)
        return solution

    def _solve(self, arguments: tuple[tuple[str, Value], ...]) -> Solution:
        at = f"The inputs were {', '.join(f'{name}={value}' for name, value in arguments)}."
        with self._code.running("model.py", at):
            return self._read(self._function(**dict(arguments)), at)

    def _read(self, answer: object, at: str) -> Solution:
        with self._code.running("model.py", at):
            solution = self._as_solution(answer)
            residuals = {
                str(name): self._residual(name, value) for name, value in solution.residuals.items()
            }
            costly = isinstance(solution.quantities, Quantities)
            read = {x: partial(self._quantity, solution, x, at) for x in solution.quantities}
            self.returned |= dict.fromkeys(read)
            # A failed iteration leaves NaN behind, and its residual then names the cause.
            if not costly and all(map(math.isfinite, residuals.values())):
                return replace(
                    solution, quantities={x: read[x]() for x in read}, residuals=residuals
                )
        return replace(solution, quantities=Quantities(read), residuals=residuals)

    def _as_solution(self, answer: object) -> Solution:
        if hasattr(answer, "_asdict"):  # a named tuple
            answer = answer._asdict()
        elif type(answer).__name__ == "Series":  # pandas's
            answer = dict(cast(Any, answer))
        if isinstance(answer, Mapping):
            arrays = {name: x for name, x in answer.items() if isinstance(x, Variable)}
            self._require_shapes(arrays)
            answer = Solution(
                {name: x for name, x in answer.items() if name not in {*arrays, "residuals"}},
                answer.get("residuals", {}),
                arrays=partial(dict, arrays) if arrays else None,
            )
        if not isinstance(answer, Solution):
            kind = "nothing" if answer is None else f"a value of type {type(answer).__name__}"
            raise self._slip(f"solve returns {kind}. It must return numbers by name: {_FORM}")
        if not isinstance(answer.residuals, Mapping):
            raise self._slip(f"each residual needs the name of its condition: {_FORM}", "residuals")
        if not answer.quantities:
            raise self._slip(f"solve returns no quantity. It must return numbers by name: {_FORM}")
        for name in answer.quantities:
            if not isinstance(name, str) or not name.strip():
                raise self._slip(f"the name of a quantity must be text, not {name!r}.")
        return answer

    def _require_shapes(self, arrays: Mapping[str, Variable]) -> None:
        sizes: dict[str, int] = {}
        for name, (given, values, _) in arrays.items():
            dimensions, shape = np.atleast_1d(given).tolist(), np.shape(values)
            if len(dimensions) != len(shape):
                raise self._slip(f"{name} has the shape {shape}, but is over {dimensions}.", name)
            for each, size in zip(dimensions, shape, strict=True):
                if (first := sizes.setdefault(each, size)) != size:
                    raise self._slip(f"{name} has {size} points of {each}, and not {first}.", name)

    def _quantity(self, solution: Solution, name: str, at: str) -> float:
        with self._code.running("model.py", at):
            value: Any = solution.quantities[name]
        if isinstance(value, np.ndarray | np.generic) and value.size == 1:
            value = value.item()
        if isinstance(value, numbers.Real):
            if math.isfinite(value):
                return float(value)
            problem = f"as {'NaN' if math.isnan(value) else 'an infinite number'}."
        elif isinstance(value, numbers.Complex):
            problem = "as a complex number, which a fractional power of a negative number gives."
        elif isinstance(value, np.ndarray | list | tuple):
            problem = "as an array. Return one number, or repro.Variable(dimensions, values)."
        else:
            problem = f"as {repr(value)[:40]}, which is not a number."
        raise self._slip(f"solve returns {name} {problem}\n{at}", name)

    def _residual(self, name: str, value: Any) -> float:
        """Return a residual, or of an array of them the one farthest from zero."""
        array = np.asarray(value)
        if array.dtype.kind not in "fiu" or not array.size:
            raise self._slip(f"the residual '{name}' is not a real number.", name)
        return float(array.flat[np.argmax(np.abs(array))])

    @cached_property
    def _function(self) -> Callable[..., Any]:
        function = getattr(self._code.load("model"), "solve", None)
        if not callable(function):
            raise BadInput(
                f"{self.path} has no function `solve`. It takes the inputs of paper.yaml by "
                "name, and returns numbers by name."
            )
        return function

    @cached_property
    def _parameters(self) -> Mapping[str, inspect.Parameter]:
        return inspect.signature(self._function).parameters

    @cached_property
    def _definition(self) -> ast.FunctionDef | None:
        try:
            statements = ast.parse(self._code.sources[self.path]).body
        except (SyntaxError, ValueError):  # reported, with its line, when the file is run
            return None
        functions = {x.name: x for x in statements if isinstance(x, ast.FunctionDef)}
        return functions.get("solve")

    def _place(self) -> str:
        return (
            f"{self.path}, line {self._definition.lineno}" if self._definition else f"{self.path}"
        )

    def _slip(self, message: str, name: str = "") -> BadInput:
        """Return an error at the line where `solve` names a quantity, or else where it returns."""
        nodes = list(ast.walk(self._definition)) if self._definition else []
        lines = [x.lineno for x in nodes if isinstance(x, ast.Constant) and x.value == name]
        lines = lines or [x.lineno for x in nodes if isinstance(x, ast.Return)]
        place = f"{self.path}, line {max(lines)}" if lines else self._place()
        return BadInput(f"{place}: {message}")
