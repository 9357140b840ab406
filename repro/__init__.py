"""Recompute the tables of papers on innovation and growth, and check them against print.

The names in `__all__` are the public interface; every submodule is internal.
"""

import importlib
from typing import TYPE_CHECKING, Any

from repro.errors import BadInput, NoSolution, ReproError

if TYPE_CHECKING:
    from repro.api import calibrate, experiment, solve, table

__version__ = "0.1.0"
__all__ = ["BadInput", "NoSolution", "ReproError", "calibrate", "experiment", "solve", "table"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the command line can set BLAS threads before numpy starts.
    if name in __all__:
        return getattr(importlib.import_module("repro.api"), name)
    raise AttributeError(f"module 'repro' has no attribute '{name}'")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
