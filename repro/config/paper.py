"""A paper as its folder describes it: one that ships under `configs/`, or a user's own."""

import csv
import importlib
import importlib.util
import io
import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress
from functools import cache, cached_property, partial
from pathlib import Path
from types import ModuleType

from repro.config.authors import authors_names, offers
from repro.config.code import Code, files_in, fingerprint
from repro.config.declarations import Declaration
from repro.config.description import Description, read_description
from repro.config.model import Model
from repro.config.modules import default_names
from repro.config.schema import Spec, located, validated
from repro.config.text import decode
from repro.config.yaml_file import Document, read_yaml
from repro.contract import Solution, Value
from repro.errors import BadInput, unknown_name
from repro.files import read_bytes
from repro.progress import log

_PACKAGE = Path(__file__).parents[1]
# A wheel carries the configs inside the package; a checkout keeps them beside it.
CONFIGS = _PACKAGE / "configs" if (_PACKAGE / "configs").is_dir() else _PACKAGE.parent / "configs"

_SUBFOLDERS = ("printed", "overlays", "experiments", "calibrations")
_YAML = (".yaml", ".yml")
_TABLE_ID = re.compile(r'(?m)^"?([^\W_][\w.-]*)"?:')
_TABLE = re.compile(r"(?i)^table(?:[-_ ]+(?=\w)|(?=\d))")  # table_3.csv holds Table 3


class FigureSpec(Spec):
    title: str
    data: bool = False
    transition: bool = False
    """Whether it draws a path, and so is left out of a quick report."""


class Paper:
    """Reads each of a paper's files when it is first needed."""

    def __init__(self, key: str, code: Code | None = None) -> None:
        self.key = key
        """A name that is safe in a file's name. To find the paper again, use `reference`."""
        self.folder = code.folder if code else CONFIGS / key
        self.shipped = code is None
        """Whether the paper comes with repro, as opposed to being a user's folder."""
        self._code = code
        self._model = Model(code) if code and self.folder / "model.py" in code.sources else None
        self._values: dict[str, dict[str, Value]] = {}
        # What has been read is kept with the paper, so an edited folder starts afresh.
        self._modules: dict[str, ModuleType] = {}
        self._documents: dict[str, Document] = {}
        self._files: dict[str, dict[str, Path]] = {}
        self._constants: dict[str, dict[str, dict[str, str]]] = {}

    def __reduce__(self) -> tuple[Callable[..., "Paper"], tuple[str, dict[str, str]]]:
        return _found_again, (self.reference, self.code_checksums())

    @property
    def reference(self) -> str:
        """What `load_paper` takes to find this paper again: a key, or an absolute path."""
        return self.key if self.shipped else str(self.folder)

    @property
    def in_commands(self) -> str:
        """What to type for this paper here: a folder under the working one goes by a short path."""
        with suppress(ValueError, OSError):
            if not self.shipped:
                path = self.folder.relative_to(Path.cwd()).as_posix()
                return path if path == "." else f"./{path}"
        return self.reference

    def code_checksums(self) -> dict[str, str]:
        """Return the SHA-256 of each file of a user's code; ours goes by the version."""
        return self._code.checksums() if self._code else {}

    @cached_property
    def about(self) -> Description:
        types = self._model.annotations if self._model else {}
        return read_description(self.document("paper"), types, self._returned)

    @cached_property
    def figures(self) -> Mapping[str, FigureSpec]:
        document = self.document("figures")
        return {name: validated(FigureSpec, document, name) for name in _ids(document)}

    @cached_property
    def tables(self) -> list[str]:
        """The ids of the tables, in the paper's order."""
        if self.shipped and (path := self.folder / "tables.yaml").exists():
            # Finding a table asks every paper, and parsing all their layouts would be slow.
            laid_out = _TABLE_ID.findall(path.read_text(encoding="utf-8"))
        else:
            laid_out = [key for key in _ids(self.document("tables")) if not key.startswith("_")]
        return list(dict.fromkeys([*laid_out, *self.printed_files]))

    @cached_property
    def printed_files(self) -> Mapping[str, Path]:
        """The tables that are typed under `printed/`, by id."""
        paths = sorted(files_in(self.folder / "printed"), key=_natural_order)
        found = _by_stem(paths, (".csv", ".tsv"), "Save a printed table as CSV.")
        short = {_TABLE.sub("", stem): path for stem, path in found.items()}
        return short if len(short) == len(found) else found

    def document(self, name: str) -> Document:
        """Return one of the paper's YAML files; an absent one is empty."""
        if name not in self._documents:
            paths = [self.folder / f"{name}{suffix}" for suffix in _YAML]
            path = next(filter(Path.exists, paths), None)
            self._documents[name] = read_yaml(path) if path else Document(str(paths[0]), None)
        return self._documents[name]

    def shipped_files(self, kind: str) -> Mapping[str, Path]:
        """Return the `overlays`, `experiments` or `calibrations` by name."""
        if kind not in self._files:
            self._files[kind] = _by_stem(files_in(self.folder / kind), _YAML)
        return self._files[kind]

    def constants(self, name: str) -> Mapping[str, Mapping[str, str]]:
        """Return `data/<name>.csv` by the first field of a line, then by column."""
        if name not in self._constants:
            path = self.folder / "data" / f"{name}.csv"
            lines = csv.DictReader(io.StringIO(decode(read_bytes(path)), newline=""))
            self._constants[name] = {next(iter(line.values())): line for line in lines}
        return self._constants[name]

    def economy(self, name: str | None) -> str:
        """Return a valid economy's name; None means the first."""
        if name is None:
            return next(iter(self.about.economies))
        if name not in self.about.economies:
            raise unknown_name(f"economy of {self.key}:", name, self.about.economies)
        return name

    def declaration(self, name: str) -> Declaration:
        if name not in self.about.inputs:
            hint = f"`repro list {self.in_commands}` shows them all."
            raise unknown_name(f"input of {self.key}:", name, self.about.inputs, hint)
        return self.about.inputs[name]

    def shipped_values(self, economy: str) -> Mapping[str, Value]:
        """Return an economy's inputs and traits, before any override."""
        if economy not in self._values:
            values = {}
            for name, declared in self.about.inputs.items():
                with located(self.document("paper"), "inputs", name):
                    values[name] = declared.shipped(name, economy)
            for name, text in self.about.economies[economy].traits.items():
                values[name] = {"true": True, "false": False}.get(text, text)
            self._values[economy] = values
        return self._values[economy]

    def meaning(self, name: str) -> str:
        """Return what a quantity or an input is, or its name where nothing describes it."""
        if name in self.about.labels:
            return self.about.labels[name]
        declared = self.about.inputs.get(name) or self.about.instruments.get(name)
        return declared.meaning if declared and declared.meaning else name

    def module(self, name: str) -> ModuleType:
        """Return `inputs`, `economy`, `experiments`, `calibration`, `figures` or `empirics`.

        Defaults stand in for whatever the paper does not define.
        """
        if self.shipped and self.has_module(name):
            return importlib.import_module(f"repro.papers.{self.key}.{name}")
        if name not in self._modules:
            names = default_names(self, name)
            own, check = {}, None
            if self._model:
                check = partial(self._model.checked, tolerance=self.about.tolerance)
            if self._code and self.has_module(name):
                own = authors_names(self._code, name, check)
            if "METHODS" in names and "METHODS" in own:
                own["METHODS"] = names["METHODS"] | own["METHODS"]
            self._modules[name] = ModuleType(name)
            vars(self._modules[name]).update(names | own)
        return self._modules[name]

    def has_module(self, name: str) -> bool:
        """Say whether the paper has a module of its own, in place of the default."""
        if self._code:
            return offers(self._code, name)
        return importlib.util.find_spec(f"repro.papers.{self.key}.{name}") is not None

    def solve_model(self, values: Mapping[str, Value]) -> Solution:
        """Return what `model.py` gives at a value of every input."""
        if self._model is None:
            raise BadInput(
                f"{self.folder} has no model.py. That file defines `solve`, which takes the "
                "inputs of paper.yaml by name and returns numbers by name."
            )
        unset = {x for x, each in self.about.inputs.items() if "value" not in each.model_fields_set}
        given = {name: x for name, x in values.items() if x is not None or name not in unset}
        arguments = self._model.arguments(given, self.document("paper"))
        return self._model.solve(arguments, self.about.tolerance)

    @property
    def seen_quantities(self) -> Collection[str]:
        """The quantities that `model.py` has returned so far in this process."""
        return self._model.returned if self._model else ()

    def _returned(self) -> Iterable[str]:
        """Return the names of a model's quantities, which only a solve can tell."""
        if self._model and not self._model.returned:
            self.solve_model(self.shipped_values(self.economy(None)))
        return self.seen_quantities


def paper_keys() -> list[str]:
    """Return the keys of the papers that ship."""
    return sorted(path.parent.name for path in CONFIGS.glob("*/paper.yaml"))


def load_paper(paper: str | Path) -> Paper:
    """Return a shipped paper by its key, in any letter case, or a user's paper by its folder.

    A folder's code runs as soon as it is solved, so pass only what the user has named.
    """
    if isinstance(paper, str) and (key := paper.strip().lower()) in paper_keys():
        if Path(paper, "model.py").is_file():
            _say_once(f"{key} is the paper that ships with repro. Your folder is ./{paper}")
        return shipped_paper(key)
    folder = _folder(paper)
    if folder.parent == CONFIGS.resolve():
        return shipped_paper(folder.name)
    code = Code(folder)
    read = [x for x in files_in(folder) if x.suffix in _YAML or x.name == "published.csv"]
    read += [path for name in _SUBFOLDERS for path in files_in(folder / name)]
    state = (code.package, fingerprint(read))
    if folder not in _own_papers or _own_papers[folder][0] != state:
        _own_papers[folder] = (state, Paper(_key_of(folder), code))
    return _own_papers[folder][1]


def _found_again(reference: str, checksums: Mapping[str, str]) -> Paper:
    """Return an unpickled paper, which solves nothing if its code is no longer the same."""
    paper = load_paper(reference)
    if paper.code_checksums() == checksums:
        return paper
    return Paper(paper.key, Code(paper.folder, outdated=True))


@cache
def shipped_paper(key: str) -> Paper:
    """Return a paper that ships. Unlike `load_paper`, this never opens a user's folder."""
    if key not in paper_keys():
        raise unknown_name("paper", key, paper_keys())
    return Paper(key)


@cache
def load_document(path: Path) -> Document:
    """Return one of our own YAML files, which do not change."""
    return read_yaml(path)


_own_papers: dict[Path, tuple[tuple[str, str], Paper]] = {}
"""Each user's folder that was loaded, with the state that its files then had."""


def _folder(paper: str | Path) -> Path:
    if not isinstance(paper, str | Path) or not str(paper).strip():
        raise BadInput(f"A paper is a key or the path of a folder, not {paper!r}.")
    try:
        path = Path(paper).expanduser()
        if path.name in ("paper.yaml", "model.py") and path.is_file():
            path = path.parent
        if any((path / f"paper{suffix}").is_file() for suffix in _YAML):
            return path.resolve()
        is_folder = path.is_dir()
    except (OSError, RuntimeError, ValueError) as error:
        raise BadInput(f"Cannot read the paper at {paper}: {error}") from error
    if is_folder:
        raise BadInput(
            f"The folder {paper} has no paper.yaml. A paper is a folder with paper.yaml (its "
            "inputs), model.py (a function `solve`) and printed/ (its tables)."
        )
    problem = unknown_name("paper", str(paper), paper_keys())
    raise BadInput(f"{problem} Nor is there a folder of that name with a paper of your own.")


def _key_of(folder: Path) -> str:
    """Return a name for a folder's outputs that no shipped paper has, in any letter case."""
    plain = unicodedata.normalize("NFKD", folder.name).encode("ascii", "ignore").decode()
    key = re.sub(r"[^\w-]+", "-", plain)[:60].strip("-") or "paper"
    return f"{key}-own" if key.lower() in paper_keys() else key


def _ids(document: Document) -> list[str]:
    if not isinstance(document.content, dict | None):
        raise document.error((), "the file must hold lines of the form 'id: ...'.")
    return list(document.content or ())


def _by_stem(paths: Iterable[Path], suffixes: tuple[str, ...], advice: str = "") -> dict[str, Path]:
    found: dict[str, Path] = {}
    for path in paths:
        if path.suffix.lower() not in suffixes:
            if advice:
                _say_once(f"{path} is not read. {advice}")
        elif found.setdefault(path.stem, path) != path:
            raise BadInput(f"{found[path.stem]} and {path.name} have the same name. Keep one.")
    return found


def _natural_order(path: Path) -> str:
    """Return a key that sorts Table 2 before Table 10."""
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(9), path.stem)


@cache
def _say_once(warning: str) -> None:
    log.warning(warning)
