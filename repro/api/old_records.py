"""Records of format 1, which hold a command line in place of the request, and no numbers."""

import argparse
import shlex
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NoReturn

from repro.config.overrides import parse_assignments
from repro.errors import BadInput

LACKS = (
    "This record is of format 1. It lacks the numbers that came out, checksums of the data, and "
    "the content of any experiment or calibration file, so it was run again from its command line "
    "and its inputs, and nothing could be compared."
)
_POSITIONAL = {
    "table": ["id"],
    "figure": ["id"],
    "sensitivity": ["id"],
    "experiment": ["paper", "name"],
    "calibrate": ["paper", "name"],
    "sweep": ["paper"],
    "sample-data": ["paper"],
}
_KEPT = {
    **dict.fromkeys(("economy", "variant", "table", "experiment", "flip"), ("store", str)),
    **dict.fromkeys(("target", "option", "vary", "quantity", "input"), ("append", str)),
    "step": ("store", float),
    "seed": ("store", int),
}
_PASSED_OVER = ("paper", "set", "config", "data", "format", "out", "jobs", "scheduler")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise BadInput(f"The record's command line cannot be read: {message}.")


def upgraded(content: Mapping[str, Any], path: Path) -> dict[str, Any]:
    """Return such a record in today's form, as far as it goes."""
    try:
        command, *words = shlex.split(content["command"])[1:]
        names = _POSITIONAL[command]
    except (ValueError, KeyError):
        raise BadInput(f"{path} is not the record of a command that writes one.") from None
    parser = _Parser(add_help=False)
    parser.add_argument("words", nargs="*")
    for name, (action, kind) in _KEPT.items():
        parser.add_argument(f"--{name}", action=action, type=kind)
    for name in _PASSED_OVER:
        parser.add_argument(f"--{name}", dest="passed_over")
    for name in ("all", "resume"):
        parser.add_argument(f"--{name}", action="store_true")
    given = vars(parser.parse_intermixed_args(words))
    arguments = {name: given[name] for name in _KEPT if given[name] is not None}
    arguments |= dict(zip(names, given["words"], strict=False))
    arguments.pop("paper", None)
    for name in arguments.keys() & {"target", "option"}:
        arguments[name] = parse_assignments(arguments[name], f"--{name}")
    if given["all"]:  # only the file's name tells which of them this was
        own = path.name.removesuffix(".run.json").partition(f"{command}_")[2]
        arguments |= {"id": own} if own else {"all": True}
    for name in arguments.keys() & {"name", "experiment"}:
        if Path(arguments[name]).suffix and not Path(arguments[name]).exists():
            raise BadInput(
                f"{path} is of format 1, and lacks the content of {arguments[name]} and the "
                "numbers that came out. Replay it in the folder that has that file."
            )
    return {
        **content,
        "format": 1,
        "function": command.replace("-", "_"),
        "arguments": arguments,
        "data_files": [{"path": each} for each in content.get("data") or ()],
        "numbers": {},
    }
