"""What a paper's functions receive: checked values, never files or tables."""

import dataclasses
import keyword
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

from repro.contract.executor import Executor, SerialExecutor

Value = float | int | str | bool | tuple[float, ...] | None


@dataclass(frozen=True)
class BaseInputs:
    """The inputs of one economy: a field per input and per trait in `paper.yaml`.

    Instances are hashable, so a solver can be wrapped in `functools.lru_cache`.
    """

    def check(self) -> None:
        """Raise `BadInput` if inputs that are each in range do not fit together."""

    def changed(self, changes: Mapping[str, Any]) -> Self:
        """Return a copy with other values, named as in `paper.yaml`."""
        return dataclasses.replace(self, **{field_name(k): v for k, v in changes.items()})

    def value_of(self, name: str) -> Any:
        """Return an input by its name in `paper.yaml`."""
        return getattr(self, field_name(name))


def field_name(name: str) -> str:
    """Return the field that holds an input: `lambda` is `lambda_`."""
    return f"{name}_" if keyword.iskeyword(name) else name


@dataclass(frozen=True)
class Change:
    """What changes between before and after. Every value is within its declared range."""

    change: Mapping[str, Value] = field(default_factory=dict)
    options: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Free:
    """An input that a calibration may move."""

    start: float
    lower: float = -math.inf
    upper: float = math.inf


@dataclass(frozen=True)
class FitProblem:
    """Which inputs are free, and which targets they must hit."""

    targets: Mapping[str, float]
    free: Mapping[str, Free] = field(default_factory=dict)
    weights: Mapping[str, float] = field(default_factory=dict)
    options: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Context:
    """What a calibration or an estimate may use besides its inputs: data, workers, a checkpoint."""

    data: tuple[Path, ...] = ()
    """The files and folders given with `--data`."""
    constants: Path | None = None
    """The paper's `data/` folder under `configs/`."""
    executor: Executor = field(default_factory=SerialExecutor)
    checkpoint: Path | None = None
    """The file in which a long search keeps its progress; None keeps nothing."""
    resume: bool = False
