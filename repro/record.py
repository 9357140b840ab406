"""The record beside each result: its inputs, the versions, and the command that repeats it."""

import platform
import sys
from datetime import UTC, datetime
from typing import Any

from repro import __version__
from repro.config.overrides import for_economy
from repro.render.formats import to_json
from repro.run import Run
from repro.tables.table import json_overrides

LIBRARIES = ("numpy", "scipy", "numba", "pandas", "matplotlib")


def run_record(run: Run, command: str) -> str:
    """Return the record as JSON."""
    loaded = {name: sys.modules[name].__version__ for name in LIBRARIES if name in sys.modules}
    return to_json(
        {
            "command": command,
            "made": datetime.now(UTC).isoformat(timespec="seconds"),
            "paper": run.paper.key,
            "paper_version": run.paper.about.version,
            "versions": {
                "growth-repro": __version__,
                "python": platform.python_version(),
                **loaded,
            },
            "overrides": json_overrides(run.overrides),
            "data": [str(path) for path in run.context.data],
            "inputs": _inputs(run),
        }
    )


def _inputs(run: Run) -> dict[str, Any]:
    """Return each input's value: one number, or one per economy where they differ."""
    paper = run.paper
    economies = {
        name: json_overrides({**paper.shipped_values(name), **for_economy(run.overrides, name)})
        for name in paper.about.economies
    }
    inputs = {}
    for name in paper.about.inputs:
        values = {economy: each[name] for economy, each in economies.items()}
        inputs[name] = values if len(set(values.values())) > 1 else next(iter(values.values()))
    return inputs
