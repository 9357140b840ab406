"""A paper as its folder under `configs/` describes it."""

import csv
import importlib
import importlib.util
from collections.abc import Callable, Mapping
from functools import cache, cached_property
from pathlib import Path
from types import ModuleType

from pydantic import Field

from repro.config.declarations import Declaration
from repro.config.schema import Spec, validated
from repro.config.yaml_file import Document, read_yaml
from repro.contract import Value
from repro.errors import unknown_name

_PACKAGE = Path(__file__).parents[1]
# A wheel carries the configs inside the package; a checkout keeps them beside it.
CONFIGS = _PACKAGE / "configs" if (_PACKAGE / "configs").is_dir() else _PACKAGE.parent / "configs"


class Economy(Spec):
    label: str
    traits: dict[str, str] = Field(default_factory=dict)


class Description(Spec):
    """The content of `paper.yaml`."""

    authors: str
    title: str
    version: str
    default: bool = False
    caveat: str = ""
    economies: dict[str, Economy]
    inputs: dict[str, Declaration]
    instruments: dict[str, Declaration] = Field(default_factory=dict)
    quantities: dict[str, str]
    paths: dict[str, str] = Field(default_factory=dict)
    """A label for each column of a transition, time first."""


class FigureSpec(Spec):
    title: str
    data: bool = False


class Paper:
    """Reads each of a paper's files when it is first needed."""

    def __init__(self, key: str) -> None:
        self.key = key
        self.folder = CONFIGS / key
        self.shipped = True
        """Whether the paper comes with repro, as opposed to being a user's folder."""
        self._shipped: dict[str, dict[str, Value]] = {}

    def __reduce__(self) -> tuple[Callable[[str], "Paper"], tuple[str]]:
        return load_paper, (self.key,)

    @property
    def reference(self) -> str:
        """What `load_paper` takes to find this paper again."""
        return self.key

    def code_checksums(self) -> dict[str, str]:
        """Return the SHA-256 of each file of a user's code; ours goes by the version."""
        return {}

    @cached_property
    def about(self) -> Description:
        return validated(Description, self.document("paper"))

    @cached_property
    def figures(self) -> Mapping[str, FigureSpec]:
        document = self.document("figures")
        return {name: validated(FigureSpec, document, name) for name in document.content or {}}

    @property
    def tables(self) -> list[str]:
        """The ids of the tables, in the paper's order."""
        return [key for key in self.document("tables").content or {} if not key.startswith("_")]

    def document(self, name: str) -> Document:
        """Return one of the paper's YAML files; an absent one is empty."""
        return load_document(self.folder / f"{name}.yaml")

    def shipped_files(self, kind: str) -> Mapping[str, Path]:
        """Return the `overlays`, `experiments` or `calibrations` by name."""
        return _yaml_files(self.key, kind)

    def constants(self, name: str) -> Mapping[str, Mapping[str, str]]:
        """Return `data/<name>.csv` by the first field of a line, then by column."""
        return _constants(self.folder / "data" / f"{name}.csv")

    def economy(self, name: str | None) -> str:
        """Return a valid economy's name; None means the first."""
        if name is None:
            return next(iter(self.about.economies))
        if name not in self.about.economies:
            raise unknown_name(f"economy of {self.key}:", name, self.about.economies)
        return name

    def declaration(self, name: str) -> Declaration:
        if name not in self.about.inputs:
            hint = f"`repro list {self.key}` shows them all."
            raise unknown_name(f"input of {self.key}:", name, self.about.inputs, hint)
        return self.about.inputs[name]

    def shipped_values(self, economy: str) -> Mapping[str, Value]:
        """Return an economy's inputs and traits, before any override."""
        if economy not in self._shipped:
            traits = self.about.economies[economy].traits
            self._shipped[economy] = {
                **{name: each.shipped(name, economy) for name, each in self.about.inputs.items()},
                **{name: {"true": True, "false": False}.get(v, v) for name, v in traits.items()},
            }
        return self._shipped[economy]

    def meaning(self, name: str) -> str:
        """Return what a quantity or an input is, or its name where nothing describes it."""
        if name in self.about.quantities:
            return self.about.quantities[name]
        declared = self.about.inputs.get(name) or self.about.instruments.get(name)
        return declared.meaning if declared else name

    def module(self, name: str) -> ModuleType:
        """Import one module of the paper's package."""
        return importlib.import_module(f"repro.papers.{self.key}.{name}")

    def has_module(self, name: str) -> bool:
        return importlib.util.find_spec(f"repro.papers.{self.key}.{name}") is not None


def paper_keys() -> list[str]:
    return sorted(path.parent.name for path in CONFIGS.glob("*/paper.yaml"))


def load_paper(key: str) -> Paper:
    """Return the paper with a key, in any letter case."""
    return _paper(key.strip().lower())


@cache
def _paper(key: str) -> Paper:
    if key not in paper_keys():
        raise unknown_name("paper", key, paper_keys())
    return Paper(key)


@cache
def _yaml_files(key: str, kind: str) -> dict[str, Path]:
    return {path.stem: path for path in sorted((CONFIGS / key / kind).glob("*.yaml"))}


@cache
def load_document(path: Path) -> Document:
    return read_yaml(path) if path.exists() else Document(str(path), None)


@cache
def _constants(path: Path) -> dict[str, dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return {next(iter(line.values())): line for line in csv.DictReader(file)}
