"""The one place where numba and its cache are set up.

numba's own cache looks only at the file that defines a function, so it misses an edit to a callee
elsewhere and returns a wrong number. Here each module's machine code lives in a folder named by a
digest of that module and of every `repro` module that it imports, directly or not.
"""

import ast
import functools
import hashlib
import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs
from numba.core import caching

from repro.progress import log

Function = TypeVar("Function", bound=Callable[..., Any])

_PACKAGE = Path(__file__).parents[1]


def kernel(function: Function) -> Function:
    """Compile a function on its first call, and keep the machine code for later runs."""
    dispatcher = numba.njit(function, error_model="numpy", nogil=True)
    if not numba.config.DISABLE_JIT:
        folder = _cache_folder(Path(function.__code__.co_filename))
        dispatcher._cache = _Cache.at(folder, function) if folder else _NoCache()
    return cast(Function, dispatcher)


def allow_in_kernels(*functions: Callable[..., Any]) -> None:
    """Let kernels call plain functions, whose own module then need not load numba."""
    for function in functions:
        numba.extending.register_jitable(error_model="numpy", forceinline=True)(function)


class _Cache(caching.FunctionCache):  # type: ignore[misc]
    """A cache in which a damaged or unwritable file costs a compilation and nothing more."""

    @classmethod
    def at(cls, folder: Path, function: Callable[..., Any]) -> "_Cache":
        previous, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
        try:
            return cls(function)
        finally:
            numba.config.CACHE_DIR = previous

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            compiled = super().load_overload(sig, target_context)
        except Exception:  # unpickling a truncated file can raise nearly anything
            compiled = None
            with suppress(OSError):
                self.flush()
        # Two cold runs can file different signatures under one name.
        if compiled is None or tuple(compiled.signature.args) != tuple(getattr(sig, "args", sig)):
            _announce("Compiling the solver; later runs reuse it from the cache.")
            return None
        return compiled

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(OSError):
            super().save_overload(sig, data)


class _NoCache(caching.NullCache):  # type: ignore[misc]
    def load_overload(self, sig: Any, target_context: Any) -> None:
        _announce("Compiling the solver. To keep it, set REPRO_CACHE_DIR to a writable folder.")


@functools.cache
def _announce(message: str) -> None:
    log.info(message)


@functools.cache
def _cache_folder(source: Path) -> Path | None:
    """Return a writable folder for one module's machine code, or None if there is none."""
    digest = hashlib.sha256()
    for path in sorted(_sources(source)):
        digest.update(path.read_bytes())
    root = os.environ.get("REPRO_CACHE_DIR") or platformdirs.user_cache_dir("growth-repro")
    folder = Path(root, "numba", f"{source.stem}-{digest.hexdigest()[:16]}")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder


def _sources(source: Path) -> set[Path]:
    found, waiting = set(), [source]
    while waiting:
        path = waiting.pop()
        if path not in found:
            found.add(path)
            waiting.extend(_imports(path))
    return found


@functools.cache
def _imports(source: Path) -> list[Path]:
    """Return the files of the models and solvers that a module imports."""
    names: list[str] = []
    for node in ast.parse(source.read_bytes()).body:
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom) and node.module:
            names += [node.module, *(f"{node.module}.{alias.name}" for alias in node.names)]
    stems = [
        _PACKAGE.parent.joinpath(*name.split("."))
        for name in names
        if name.startswith(("repro.papers", "repro.numerics"))
    ]
    candidates = [
        path for stem in stems for path in (stem.with_suffix(".py"), stem / "__init__.py")
    ]
    return [path for path in candidates if path.is_file()]
