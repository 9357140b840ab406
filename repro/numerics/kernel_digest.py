"""A digest of all that goes into a kernel's machine code.

numba compiles the functions that a kernel calls into it, and freezes the global values that it
reads. So the digest follows the names in the kernel's code, through any module and any package.
"""

import enum
import hashlib
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any

import numpy as np

_BY_VERSION = {"numba", "numpy", "scipy", *sys.stdlib_module_names}
"""The packages whose code is known by their version."""
_WRAPPED = ("py_func", "_dispatcher", "_defn", "_pyfunc")
"""Where numba's decorators keep the function that they were given."""


def kernel_digest(function: Any, *circumstances: object) -> str:
    """Return a digest that changes whenever the compiled function could."""
    digest = hashlib.sha256(repr(circumstances).encode())
    for part in _parts(function, (), {}):
        digest.update(part if isinstance(part, bytes) else repr(part).encode())
    return digest.hexdigest()


def _parts(value: Any, names: tuple[str, ...], seen: dict[object, Any]) -> Iterator[object]:
    """Yield what identifies a value, to code that uses `names`."""
    if isinstance(value, np.ndarray):
        yield from (value.dtype, value.shape, value.tobytes())
    elif isinstance(value, tuple | list):
        yield getattr(value, "_fields", len(value))
        for each in value:
            yield from _parts(each, names, seen)
    elif isinstance(value, frozenset):
        yield sorted(map(repr, value))
    elif isinstance(value, CodeType):
        yield from (value.co_code, value.co_names, value.co_varnames)
        yield from _parts(value.co_consts, names, seen)
    elif not (callable(value) or isinstance(value, ModuleType)):
        yield type(value).__name__ if " at 0x" in repr(value) else value
    elif (mark := (id(value), names if isinstance(value, ModuleType) else ())) in seen:
        yield list(seen).index(mark)
    else:
        seen[mark] = value  # kept, so that its id is not given to another
        yield from _definition(value, names, seen)


def _definition(value: Any, names: tuple[str, ...], seen: dict[object, Any]) -> Iterator[object]:
    """Yield what identifies a module, a class or a function."""
    is_module = isinstance(value, ModuleType)
    home = value.__name__ if is_module else getattr(value, "__module__", None) or "builtins"
    package = home.partition(".")[0]
    own = getattr(value, "__dict__", {})
    yield from (home, getattr(value, "__name__", ""))
    if wrapped := [own[name] for name in _WRAPPED if name in own and not is_module]:
        yield sorted(map(repr, own.get("targetoptions", {}).items()))
        yield from _parts(wrapped, names, seen)
    elif package in _BY_VERSION:
        yield getattr(sys.modules.get(package), "__version__", "")
    elif is_module:
        yield from _parts([own[name] for name in names if name in own], names, seen)
    elif isinstance(value, FunctionType):
        yield from _function(value, seen)
    elif isinstance(value, enum.EnumMeta):
        yield dict(value.__members__)
    elif isinstance(value, type):
        yield getattr(value, "_fields", ())
        methods = getattr(own.get("class_type"), "jit_methods", {})
        inner = [*getattr(value, "_field_defaults", {}).values(), *methods.values()]
        yield from _parts(inner, names, seen)


def _function(function: FunctionType, seen: dict[object, Any]) -> Iterator[object]:
    names = tuple(_names(function.__code__))
    used = [function.__globals__[name] for name in names if name in function.__globals__]
    enclosed = [cell.cell_contents for cell in function.__closure__ or ()]
    yield from _parts([function.__code__, function.__defaults__, used, enclosed], names, seen)
    with suppress(OSError):  # an `@overload` beside the function may stand in for it
        yield Path(function.__code__.co_filename).read_bytes()


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)
