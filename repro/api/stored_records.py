"""Reading a stored record, and refusing one that is damaged."""

import json
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from repro.api import MODULES
from repro.api.call import Where
from repro.api.old_records import LACKS, upgraded
from repro.config.text import decode
from repro.errors import BadInput
from repro.results.record import FORMAT

_RESERVED = {
    "paper",
    "set",
    "config",
    "data",
    "checkpoint",
    "resume",
    "jobs",
    "scheduler",
}
"""The keywords that `replay` itself supplies, and never takes from a record's arguments."""
_SHAPE = {
    "function": str,
    "arguments": dict,
    "overrides": dict,
    "data_files": list,
    "versions": dict,
    "inputs": dict,
    "numbers": dict,
}


def read_record(record: Where | Mapping[str, Any], name: str) -> tuple[dict[str, Any], list[str]]:
    """Return a record in today's form, and a note on what it lacks if it is an older one."""
    content, notes = _opened(record, name), []
    if "format" not in content:
        content, notes = upgraded(content, Path(name)), [LACKS]
    _require_shape(content, name)
    return content, notes


def _opened(record: Where | Mapping[str, Any], name: str) -> dict[str, Any]:
    try:
        content = (
            record
            if isinstance(record, Mapping)
            else json.loads(decode(Path(record).expanduser().read_bytes()))
        )
    except OSError as error:
        raise BadInput(f"Cannot read {name}: {error.strerror}.") from error
    except (ValueError, RecursionError) as error:
        raise BadInput(
            f"{name} is not JSON ({error}). Give a file that ends in .run.json."
        ) from error
    if not (isinstance(content, Mapping) and isinstance(content.get("command"), str)):
        raise BadInput(f"{name} is not the record of a run. Give a file that ends in .run.json.")
    return dict(content)


def _require_shape(content: Mapping[str, Any], name: str) -> None:
    if content["format"] not in range(1, FORMAT + 1):
        raise BadInput(f"{name} has format {content['format']}, which needs a later repro.")
    faults = [key for key, kind in _SHAPE.items() if not isinstance(content.get(key), kind)]
    if not faults:
        paths = [isinstance(x, dict) and x.get("path") for x in content["data_files"]]
        sound = {
            "function": content["function"] in MODULES.keys() - {"replay"},
            "arguments": not content["arguments"].keys() & _RESERVED,
            "data_files": all(isinstance(path, str) for path in paths),
            "numbers": all(
                isinstance(x, int | float) and math.isfinite(x) for x in content["numbers"].values()
            ),
        }
        faults = [key for key, well in sound.items() if not well]
    if faults:
        raise BadInput(
            f"{name} is damaged: its '{faults[0]}' is missing, or is not as repro writes it."
        )
