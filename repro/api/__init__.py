"""One public function for each command. None prints, or writes a file that it was not given."""

import importlib
from collections.abc import Callable
from typing import Any

MODULES = {
    "calibrate": "calibrations",
    "claims": "conclusions",
    "describe": "listing",
    "experiment": "experiments",
    "explain": "explanations",
    "export": "exports",
    "figure": "figures",
    "reconcile": "reconciliations",
    "replay": "replays",
    "report": "reports",
    "sample_data": "samples",
    "sensitivity": "sensitivities",
    "solve": "equilibria",
    "sweep": "sweeps",
    "table": "tables",
    "verify": "tables",
}


def function(name: str) -> Callable[..., Any]:
    """Return a public function, having loaded only what it needs."""
    return getattr(importlib.import_module(f"repro.api.{MODULES[name]}"), name)


def __getattr__(name: str) -> Any:
    # Scripts written for version 0.1.0 may import the functions from here.
    if name not in MODULES or MODULES[name] == name:
        raise AttributeError(f"module 'repro.api' has no attribute '{name}'")
    return function(name)
