"""The Python files of a user's paper, imported as a package of their own.

The package is named after the folder and its content, so two folders may each have a `model.py`,
and an edited one is a new module. Nothing is added to `sys.path`, and no bytecode is kept.
"""

import builtins
import hashlib
import importlib
import importlib.util
import linecache
import os
import re
import sys
import traceback
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext, redirect_stdout
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType
from typing import Any

from repro.errors import BadInput, ReproError
from repro.files import read_bytes

_LARGE = 10**6
_FRAMES_SHOWN = 6


class Code:
    """A folder's Python files as they are now. Reading them runs nothing."""

    def __init__(self, folder: Path, outdated: bool = False) -> None:
        self.folder = folder
        self._outdated = outdated
        self._directory: Path | None = None
        self.sources = {path: read_bytes(path) for path in _python_files(folder)}
        text = b"".join(self.sources.values())
        # A module may read a file as it is imported, and a kernel then freezes those numbers.
        named = [
            path
            for path in (*files_in(folder), *files_in(folder / "data"))
            if path.parent != folder or path.name.encode(errors="replace") in text
        ]
        self.package = f"repro_paper_{fingerprint([*self.sources, *named])[:16]}"

    def checksums(self) -> dict[str, str]:
        """Return the SHA-256 of each file, whichever way its lines end."""
        return {
            path.relative_to(self.folder).as_posix(): hashlib.sha256(
                source.replace(b"\r\n", b"\n")
            ).hexdigest()
            for path, source in self.sources.items()
        }

    def has(self, name: str) -> bool:
        """Say whether the folder has a module or a package of this name."""
        stem = self.folder.joinpath(*name.split("."))
        return any(path == stem.with_suffix(".py") or stem in path.parents for path in self.sources)

    def load(self, name: str) -> ModuleType:
        """Import one of the folder's modules, which runs it."""
        if self._outdated:
            raise BadInput(
                f"{self.folder}: its code has changed since this run began. Run it again."
            )
        if self not in sys.meta_path:
            sys.meta_path.insert(0, self)
        with self.running(f"{name}.py"):
            return importlib.import_module(f"{self.package}.{name}")

    @contextmanager
    def running(self, file: str, circumstance: str = "") -> Iterator[None]:
        """Report whatever the author's code raises as bad input, with the author's own frames."""
        try:
            with redirect_stdout(sys.stderr), self._own_directory():  # stdout is the result's
                yield
        except ReproError:
            raise
        except (Exception, SystemExit) as error:
            raise BadInput(self._account(error, file, circumstance)) from error

    @contextmanager
    def _own_directory(self) -> Iterator[None]:
        """Let a script's `os.chdir` hold for its own code, and not for where results are saved."""
        ours = Path.cwd()
        if self._directory:
            os.chdir(self._directory)
        try:
            yield
        finally:
            if (theirs := Path.cwd()) != ours:
                self._directory = theirs
                os.chdir(ours)

    def _account(self, error: BaseException, file: str, circumstance: str) -> str:
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if Path(frame.filename) in self.sources]
        text = re.sub(r"\x1b\[[0-9;]*m", "", str(error)).replace(f"{self.package}.", "").strip()
        if isinstance(error, SyntaxError) and Path(error.filename or "") in self.sources:
            line = (error.text or "").strip()
            own.append(
                traceback.FrameSummary(str(error.filename), error.lineno, "<module>", line=line)
            )
            text = error.msg
        place = f"{own[-1].filename}, line {own[-1].lineno}" if own else self.folder / file
        lines = [f"{place}: {type(error).__name__}{': ' if text else ''}{text}"]
        for frame in own[-_FRAMES_SHOWN:]:
            name = Path(frame.filename).relative_to(self.folder)
            lines += [f"  {name}, line {frame.lineno}, in {frame.name}", f"    {frame.line}"]
        if re.search("interpreted as an integer|must be integers|only integers", text):
            lines.append("An input is a float, unless `solve` annotates it as in `n: int`.")
        if isinstance(error, FileNotFoundError) and (self.folder / str(error.filename)).exists():
            lines.append(f'To read it from any folder: Path(__file__).parent / "{error.filename}"')
        return "\n".join(filter(None, [*lines, circumstance]))

    # The rest is the protocol by which Python finds and loads a module.

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, *parts = name.split(".")
        if package != self.package:
            return None
        stem = self.folder.joinpath(*parts)
        plain = bool(parts) and stem.with_suffix(".py") in self.sources
        if parts and not self.has(".".join(parts)):
            return None
        origin = stem.with_suffix(".py") if plain else stem / "__init__.py"
        loader: Any = self
        spec = ModuleSpec(name, loader, origin=str(origin), is_package=not plain)
        spec.has_location = True
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        path = Path(str(module.__file__))
        source = self.sources.get(path, b"")
        linecache.cache.pop(str(path), None)
        vars(module)["__builtins__"] = {**vars(builtins), "__import__": self._import}
        with _numba_cache(self.package) if b"numba" in source else nullcontext():
            exec(compile(source, path, "exec", dont_inherit=True), vars(module))

    def _import(
        self, name: str, globals: Any = None, locals: Any = None, fromlist: Any = (), level: int = 0
    ) -> ModuleType:
        """Let `import helpers` find the folder's own file, as it would beside a script."""
        first = name.partition(".")[0]
        beside = self.folder / f"{first}.py" in self.sources
        if level or not (beside or self._is_own_package(first)):
            return builtins.__import__(name, globals, locals, fromlist, level)
        module = builtins.__import__(f"{self.package}.{name}", globals, locals, fromlist)
        return module if fromlist else sys.modules[f"{self.package}.{first}"]

    def _is_own_package(self, name: str) -> bool:
        """A folder without `__init__.py` yields to an installed package, as it does in Python."""
        if self.folder / name / "__init__.py" in self.sources:
            return True
        if not self.has(name):
            return False
        installed = importlib.util.find_spec(name)
        return installed is None or installed.origin is None


def fingerprint(paths: Iterable[Path]) -> str:
    """Return a digest that changes when one of the files does."""
    digest = hashlib.sha256()
    for path in paths:
        status = path.stat()
        small = status.st_size < _LARGE
        content = read_bytes(path) if small else f"{status.st_size} {status.st_mtime_ns}".encode()
        digest.update(b"%b\0%b\0" % (bytes(path), content))
    return digest.hexdigest()


def files_in(folder: Path) -> list[Path]:
    """Return a folder's files, without hidden ones and the locks that spreadsheets leave."""
    return [path for path in _entries(folder) if path.is_file()]


def _entries(folder: Path) -> list[Path]:
    try:
        return sorted(path for path in folder.iterdir() if not path.name.startswith((".", "~$")))
    except OSError:
        return []


def _python_files(folder: Path) -> Iterator[Path]:
    """Yield the files that can be imported. The search ends at a folder that holds none."""
    files = [path for path in files_in(folder) if path.suffix == ".py" and path.stem.isidentifier()]
    yield from files
    for path in _entries(folder) if files else ():
        if path.is_dir() and path.name.isidentifier() and not _is_loop(path):
            yield from _python_files(path)


def _is_loop(path: Path) -> bool:
    return path.is_symlink() and any(path.samefile(parent) for parent in path.parents)


def _numba_cache(package: str) -> AbstractContextManager[object]:
    """Keep an author's own `cache=True` out of the folder, where it would outlive an edit."""
    from repro.numerics.jit import cache_folder

    return cache_folder(package)
