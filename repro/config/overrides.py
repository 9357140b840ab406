"""Changed inputs, from `--config` and `--set`.

A key is `name` for every economy of the paper, or `economy.name` for one.
"""

import itertools
import math
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, TypeVar

from repro.config.paper import Paper
from repro.config.schema import located
from repro.config.text import decode, plain_name
from repro.config.yaml_file import Document, Keys, read_yaml
from repro.contract import Value
from repro.errors import BadInput, unknown_name
from repro.progress import log

T = TypeVar("T")
Overrides = Mapping[str, Value]


def parse_assignments(assignments: Iterable[str], option: str = "--set") -> dict[str, str]:
    """Split the `name=value` arguments of an option."""
    pairs: dict[str, str] = {}
    for assignment in assignments:
        name, equals, value = (part.strip() for part in assignment.partition("="))
        if not (name and equals):
            raise BadInput(f"{option} takes name=value, not '{assignment}'.")
        if pairs.setdefault(name, value) != value:
            raise BadInput(f"{option} gives {name} twice, as {pairs[name]} and as {value}.")
    return pairs


def input_name(paper: Paper, written: str) -> str:
    """Return the name of an input that may have been pasted as a Greek letter."""
    if written.isascii() and "\\" not in written:
        return written
    return plain_name(written, [*paper.about.inputs, *paper.about.instruments])


def plainly_named(paper: Paper, values: Mapping[str, T]) -> dict[str, T]:
    """Return the values under the inputs' own names."""
    named: dict[str, T] = {}
    for written, value in values.items():
        if (name := input_name(paper, str(written))) in named:
            raise BadInput(f"{name} is given twice.")
        named[name] = value
    return named


def parse_override(paper: Paper, key: str, raw: object) -> Value:
    """Return the typed value of one override, or refuse it by name."""
    economy, _, name = key.rpartition(".")
    if "." in key:
        paper.economy(economy)
    if name in paper.about.instruments and name not in paper.about.inputs:
        raise BadInput(
            f"{name} is a policy instrument, not an input: "
            f"give it with --change {name}=VALUE, under `change:` in an experiment file, "
            f"or in a sweep as --vary change.{name}."
        )
    return paper.declaration(name).parse(key, raw)


def read_config(paper: Paper, config: str | Path) -> Overrides:
    """Return the overrides in a shipped overlay or in a user's file."""
    document = read_yaml(locate(paper, "overlays", config))
    overrides: dict[str, Value] = {}
    for keys, raw in config_entries(document):
        key = input_name(paper, ".".join(map(str, keys)))
        with located(document, *keys):
            if key in paper.about.economies and key not in paper.about.inputs:
                raise BadInput(
                    f"{key} is an economy, and nothing is indented below it. Indent its inputs "
                    f"below it, or write {key}.name: value."
                )
            if key in overrides:
                raise BadInput(f"{key} is given twice.")
            overrides[key] = parse_override(paper, key, raw)
    if not overrides:
        log.warning(f"{document.name} sets no input.")
    return overrides


def overlay_meaning(paper: Paper, name: str) -> str:
    """Return what a shipped overlay is for, which the comment at its top says."""
    lines = decode(paper.shipped_files("overlays")[name].read_bytes()).splitlines()
    comment = itertools.takewhile(lambda line: line.startswith("#"), lines)
    return " ".join(line.lstrip("# ") for line in comment)


def config_entries(document: Document) -> Iterator[tuple[Keys, object]]:
    """Yield a config's entries, in which an economy's inputs may be nested under its name."""
    if not isinstance(document.content, dict | None):
        raise document.error((), "a config must hold lines of the form 'name: value'.")
    for key, raw in (document.content or {}).items():
        if isinstance(raw, dict) and raw:
            yield from (((key, name), value) for name, value in raw.items())
        else:
            yield (key,), raw


def locate(paper: Paper, kind: str, name: str | Path) -> Path:
    """Return the shipped file of that name, or else the user's file at that path."""
    shipped = paper.shipped_files(kind)
    if isinstance(name, str) and name in shipped:
        return shipped[name]
    path = Path(name).expanduser()
    if path.suffix or len(path.parts) > 1 or path.exists():
        return path
    raise unknown_name(f"{kind.removesuffix('s')} of {paper.key}:", str(name), shipped)


def layered(*layers: Overrides) -> Overrides:
    """Merge overrides so that a later layer wins, even with `name` against `economy.name`."""
    merged: dict[str, Value] = {}
    for layer in layers:
        merged = {key: v for key, v in merged.items() if key.rpartition(".")[2] not in layer}
        merged |= layer
    return merged


def for_economy(overrides: Overrides, economy: str) -> Overrides:
    """Return the overrides that reach one economy, by plain name."""
    prefix = f"{economy}."
    general = {key: value for key, value in overrides.items() if "." not in key}
    own = {key.removeprefix(prefix): v for key, v in overrides.items() if key.startswith(prefix)}
    return general | own


def as_text(value: Value) -> str:
    """Write a value so that `--set` and a config read it back exactly."""
    if isinstance(value, tuple):
        return f"[{', '.join(map(as_text, value))}]"
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    return repr(float(value)).removesuffix(".0") if isinstance(value, float) else str(value)


def describe(overrides: Overrides) -> str:
    return ", ".join(f"{key} = {as_text(value)}" for key, value in overrides.items())


def config_text(overrides: Overrides, comments: Iterable[str]) -> str:
    """Return a file that `--config` reads."""
    lines = [f"# {line}".rstrip() for comment in comments for line in comment.splitlines()]
    lines += [f"{key}: {as_text(value)}" for key, value in overrides.items()]
    return "\n".join(lines) + "\n"


def json_overrides(overrides: Mapping[str, Any]) -> dict[str, Any]:
    """Return values as JSON can hold them: lists for tuples, and no infinite number."""
    return {key: _json_value(value) for key, value in overrides.items()}


def _json_value(value: Value) -> Any:
    if isinstance(value, float) and math.isinf(value):
        return as_text(value)
    return list(map(_json_value, value)) if isinstance(value, tuple) else value
