"""The record of a run: all that was asked, what it ran on, and the numbers that came out."""

import hashlib
import math
import platform
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, TypeVar

from repro import __version__
from repro.config.overrides import for_economy, json_overrides
from repro.progress import command_line
from repro.run import Run

FORMAT = 2
LIBRARIES = ("numpy", "scipy", "numba", "pandas", "matplotlib")
MAX_NUMBERS = 5000
MAX_PAPER_FILE = 20_000_000  # bytes; every command reads these files

T = TypeVar("T")


def make_record(
    runs: Sequence[Run],
    function: str,
    arguments: Mapping[str, Any],
    data_files: Iterable[Path],
    numbers: Mapping[str, float],
) -> dict[str, Any]:
    """Return the record of a call to a public function.

    `arguments` are its keywords as plain JSON, less the paper, the changed inputs and the data,
    which the runs give. With those, they are all that `replay` needs.
    """
    run = runs[0] if len(runs) == 1 else None
    record = {
        "format": FORMAT,
        "command": command_line.get() or f"repro.{function}(...)",
        "made": datetime.now(UTC).isoformat(timespec="seconds"),
        "paper": run and run.paper.key,
        "paper_version": run and run.paper.about.version,
        "versions": versions(),
        "function": function,
        "arguments": {name: value for name, value in arguments.items() if value is not None},
        "overrides": json_overrides(run.overrides) if run else {},
        "data": [str(path) for each in runs[:1] for path in each.context.data],
        "data_files": [{"path": str(x.absolute()), "sha256": checksum(x)} for x in data_files],
        "inputs": recorded_inputs(run)
        if run
        else {each.paper.key: recorded_inputs(each) for each in runs},
    }
    if run and not run.paper.shipped:
        record |= {"paper_folder": str(run.paper.folder), "code": run.paper.code_checksums()}
        record["paper_files"] = paper_files(run.paper.folder)
    if not run:
        record["papers"] = {each.paper.key: json_overrides(each.overrides) for each in runs}
    if runs[0].overlays:
        record["overlays"] = list(runs[0].overlays)
    return record | {"numbers": dict(evenly(list(numbers.items()), MAX_NUMBERS))}


def versions() -> dict[str, str]:
    """Return our version, Python's, and those of the libraries that this process has loaded."""
    loaded = {name: sys.modules[name].__version__ for name in LIBRARIES if name in sys.modules}
    return {"growth-repro": __version__, "python": platform.python_version(), **loaded}


def installed_version(name: str) -> str:
    """Return the version of what a record names, without loading it."""
    from importlib import metadata

    try:
        return versions().get(name) or metadata.version(name)
    except (metadata.PackageNotFoundError, ValueError):
        return "not installed"


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def paper_files(folder: Path) -> dict[str, str]:
    """Return a checksum of each file, other than code, that a user's paper or its model may read.

    They lie in the folder itself, in `printed` or in `data`. A line may end either way.
    """
    found = {}
    for path in sorted(x for place in ("", "printed", "data") for x in (folder / place).glob("*")):
        with suppress(OSError):
            wanted = path.is_file() and path.suffix != ".py" and not path.name.startswith(".")
            if wanted and path.stat().st_size <= MAX_PAPER_FILE:
                digest = hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n"))
                found[path.relative_to(folder).as_posix()] = digest.hexdigest()
    return found


def recorded_inputs(run: Run) -> dict[str, Any]:
    """Return each input's value: one number, or one for each economy where they differ."""
    paper = run.paper
    values = {
        name: {**paper.shipped_values(name), **for_economy(run.overrides, name)}
        for name in paper.about.economies
    }
    return collapsed({k: {name: x[name] for name in paper.about.inputs} for k, x in values.items()})


def collapsed(cases: Mapping[str, Mapping[str, Any]]) -> dict[str, Any]:
    """Return inputs by name, and by case only where the cases differ."""
    plain = {case: json_overrides(values) for case, values in cases.items()}
    inputs = {}
    for name, first in next(iter(plain.values())).items():
        values = {case: each[name] for case, each in plain.items()}
        inputs[name] = first if all(value == first for value in values.values()) else values
    return inputs


def numbers_in(content: Any) -> dict[str, float]:
    """Return every finite number in some JSON, named by the keys that lead to it."""
    return {
        name: float(value)
        for name, value in _leaves(content, "")
        if isinstance(value, int | float) and math.isfinite(value)
    }


def evenly(items: Sequence[T], most: int) -> list[T]:
    """Return the items, or an evenly spaced sample with the first and the last."""
    if len(items) <= most:
        return list(items)
    return [items[round(i * (len(items) - 1) / (most - 1))] for i in range(most)]


def differences_in_request(old: Mapping[str, Any], new: Mapping[str, Any]) -> str:
    """Name what two records' requests differ in, as far as the older format tells."""
    keys = ("overrides", "arguments", "data_files", "code") if "format" in old else ("overrides",)
    was, now = (dict(_leaves({key: each.get(key) for key in keys}, "")) for each in (old, new))
    differing = [name for name in was | now if was.get(name) != now.get(name)]
    names = [
        "the data" if name.startswith("data_files") else name.rstrip("/0123456789").split("/")[-1]
        for name in differing
        if not name.endswith(("/path", "arguments/arrays"))
    ]
    return ", ".join(list(dict.fromkeys(names))[:4])


def _leaves(content: Any, path: str) -> Iterator[tuple[str, Any]]:
    if isinstance(content, Mapping | list | tuple):
        entries = content.items() if isinstance(content, Mapping) else enumerate(content)
        for key, value in entries:
            yield from _leaves(value, f"{path}/{key}" if path else str(key))
    else:
        yield path, content
