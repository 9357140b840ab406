"""The one place where numba and its cache are set up.

numba's own cache looks only at the file that defines a function, so it misses an edit to a callee
elsewhere and returns a wrong number. Here each kernel's machine code lives in a folder named by a
digest of all that it calls and reads, and of the processor for which it was compiled.
"""

import functools
import os
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs
from numba.core import caching

from repro.numerics.kernel_digest import kernel_digest
from repro.progress import log

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function, **options: bool) -> Function:
    """Compile a function with numba on its first call, and keep the machine code for later runs."""
    dispatcher = numba.njit(function, error_model="numpy", nogil=True, **options)
    if not numba.config.DISABLE_JIT:
        dispatcher._cache = _Cache(dispatcher)
    return cast(Function, dispatcher)


def lean_kernel(function: Function) -> Function:
    """Compile a kernel that allocates nothing, so that it need not count references to arrays."""
    return kernel(function, _nrt=False)


def allow_in_kernels(*functions: Callable[..., Any]) -> None:
    """Let kernels call plain functions, whose own module then need not load numba."""
    for function in functions:
        numba.extending.register_jitable(error_model="numpy", forceinline=True)(function)


@contextmanager
def cache_folder(name: str) -> Iterator[Path]:
    """Send the machine code of the functions that the block defines to a folder of our cache."""
    root = os.environ.get("REPRO_CACHE_DIR") or platformdirs.user_cache_dir("growth-repro")
    folder = Path(root, "numba", name)
    previous, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
    try:
        yield folder
    finally:
        numba.config.CACHE_DIR = previous


class _Cache(caching.NullCache):  # type: ignore[misc]
    """A cache in which a damaged or unwritable file costs a compilation and nothing more."""

    def __init__(self, dispatcher: Any) -> None:
        self._dispatcher = dispatcher
        self._files: Any = None

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        # Not before the first call are all the names that a kernel uses defined.
        self._files = self._open(target_context.codegen().magic_tuple())
        if self._files is None:
            _announce("Compiling the solver. To keep it, set REPRO_CACHE_DIR to a writable folder.")
            return None
        try:
            compiled = _load(self._files, sig, target_context)
        except Exception:  # unpickling a truncated file can raise nearly anything
            compiled = None
            with suppress(OSError):
                self._files.flush()
        # Two cold runs can file different signatures under one name.
        if compiled is None or tuple(compiled.signature.args) != tuple(getattr(sig, "args", sig)):
            _announce("Compiling the solver; later runs reuse it from the cache.")
            return None
        return compiled

    def save_overload(self, sig: Any, data: Any) -> None:
        if self._files is not None:
            with suppress(OSError):
                self._files.save_overload(sig, data)

    def _open(self, processor: object) -> Any:
        """Return numba's cache in this kernel's own folder, or None if that cannot be written."""
        function = self._dispatcher.py_func
        settings = (numba.__version__, numba.config.BOUNDSCHECK, int(numba.config.OPT))
        digest = kernel_digest((self._dispatcher, allow_in_kernels.__code__), processor, settings)
        with cache_folder(f"{function.__module__.rpartition('.')[2]}-{digest[:16]}") as folder:
            try:
                folder.mkdir(parents=True, exist_ok=True)
                tempfile.TemporaryFile(dir=folder).close()
                return caching.FunctionCache(function)
            except (OSError, RuntimeError):  # numba refuses a function that has no file
                return None


def _load(files: Any, sig: Any, target_context: Any) -> Any:
    """Load machine code without first loading numba's compiler, as `load_overload` would.

    Compiled code needs only numba's memory manager, and the symbols that these modules define.
    """
    from numba.core import entrypoints, runtime
    from numba.cpython import hashing  # noqa: F401

    runtime.rtsys.initialize(target_context)
    entrypoints.init_all()
    return getattr(files, "_load_overload", files.load_overload)(sig, target_context)


@functools.cache
def _announce(message: str) -> None:
    log.info(message)
