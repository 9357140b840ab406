"""Recompute the tables of papers on innovation and growth, and check them against print.

The names in `__all__` are the public interface; every submodule is internal. There is one
function for each command, three errors, and what a paper of your own may import: `kernel`,
`Variable`, `Solution`, `Comparison` and `Transition`.
"""

import importlib
from typing import TYPE_CHECKING, Any

from repro.errors import BadInput, NoSolution, ReproError

if TYPE_CHECKING:
    from repro.api.calibrations import calibrate
    from repro.api.conclusions import claims
    from repro.api.equilibria import solve
    from repro.api.experiments import experiment
    from repro.api.explanations import explain
    from repro.api.exports import export
    from repro.api.figures import figure
    from repro.api.listing import describe
    from repro.api.reconciliations import reconcile
    from repro.api.replays import replay
    from repro.api.reports import report
    from repro.api.samples import sample_data
    from repro.api.sensitivities import sensitivity
    from repro.api.sweeps import sweep
    from repro.api.tables import table, verify
    from repro.contract import Comparison, Solution, Transition, Variable
    from repro.numerics.jit import kernel

__version__ = "0.2.0"
__all__ = [
    "BadInput",
    "Comparison",
    "NoSolution",
    "ReproError",
    "Solution",
    "Transition",
    "Variable",
    "calibrate",
    "claims",
    "describe",
    "experiment",
    "explain",
    "export",
    "figure",
    "kernel",
    "reconcile",
    "replay",
    "report",
    "sample_data",
    "sensitivity",
    "solve",
    "sweep",
    "table",
    "verify",
]
_FOR_MODELS = {
    **dict.fromkeys(("Comparison", "Solution", "Transition", "Variable"), "repro.contract"),
    "kernel": "repro.numerics.jit",
}


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the command line can set BLAS threads before numpy starts.
    if name in _FOR_MODELS:
        return getattr(importlib.import_module(_FOR_MODELS[name]), name)
    if name in __all__:
        from repro.api import function

        return function(name)
    raise AttributeError(f"module 'repro' has no attribute '{name}'")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
