"""Reading a YAML file as mappings, lists and text, with the line of every key.

PyYAML's own loaders guess types (`1e-6` is text, `010` is 8, `no` is false) and let a repeated key
win in silence. Here every scalar stays text until a declaration says what it must be.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from repro.config import pasted
from repro.config.text import decode
from repro.errors import BadInput
from repro.files import read_bytes

MAX_BYTES = 10**6
MAX_DEPTH = 20
MAX_VALUES = 50_000

Keys = tuple[str | int, ...]

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_PROSE = {"title", "label", "note", "notes", "text", "meaning", "source", "description"}


@dataclass(frozen=True)
class Document:
    """A file's content, which can say where each part of it stands."""

    name: str
    content: Any
    lines: Mapping[Keys, int] = field(default_factory=dict)

    def error(self, keys: Keys, message: object) -> BadInput:
        """Return an error that names the file and the line of a key."""
        while keys and keys not in self.lines:
            keys = keys[:-1]
        place = f"{self.name}, line {self.lines[keys]}" if keys else self.name
        return BadInput(f"{place}: {message}")


def read_yaml(path: Path) -> Document:
    """Read a file that holds one YAML document."""
    content = read_bytes(path, MAX_BYTES + 1)
    if len(content) > MAX_BYTES:
        raise BadInput(f"{path} is larger than the limit of 1 MB for a YAML file.")
    text = decode(content)
    for reading in pasted.readings(text):
        try:
            return _Builder(str(path), yaml.parse(reading, Loader=_PARSER)).document()
        except yaml.MarkedYAMLError as error:
            failure = error
        except yaml.YAMLError as error:
            raise BadInput(f"{path} is not a text file, so it cannot be read as YAML.") from error
    marks = [mark.line for mark in (failure.problem_mark, failure.context_mark) if mark]
    line = f", line {marks[0] + 1}" if marks else ""
    advice = pasted.advice(text, marks)
    raise BadInput(f"{path}{line}: this is not valid YAML ({failure.problem}).{advice}")


def _line(event: Any) -> int:
    return event.start_mark.line + 1


def _text(event: Any, keys: Keys) -> str:
    """Return a scalar. Curly quotes round a name or a number are dropped; in prose they stay."""
    is_prose = not _PROSE.isdisjoint(keys[-2:])
    return event.value if event.style or is_prose else pasted.unquoted(event.value)


class _Builder:
    """Builds values from the parser's events, and stops as soon as a limit is passed."""

    def __init__(self, name: str, events: Iterator[Any]) -> None:
        self.name = name
        self.events = events
        self.lines: dict[Keys, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0

    def document(self) -> Document:
        content = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if content is not None:
                    raise self.error(event, "a second YAML document starts here; keep only one.")
                content = self.value(next(self.events), ())
        return Document(self.name, content, self.lines)

    def value(self, event: Any, keys: Keys) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if event.tag:
            raise self.error(event, f"tags such as {event.tag} are not read; give a plain value.")
        if len(keys) > MAX_DEPTH:
            raise self.error(event, f"the nesting is deeper than the limit of {MAX_DEPTH} levels.")
        size_before = self.size
        self.count(event, 1)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else _text(event, keys)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(keys)
        else:
            value = self.mapping(keys)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.size - size_before)
        return value

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self.error(event, f"the alias *{event.anchor} has no complete anchor before it.")
        value, size = self.anchors[event.anchor]
        self.count(event, size)
        return value

    def sequence(self, keys: Keys) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            self.lines[*keys, len(items)] = _line(event)
            items.append(self.value(event, (*keys, len(items))))
        return items

    def mapping(self, keys: Keys) -> dict[str, Any]:
        own: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.error(event, "a key must be a plain name.")
            key = _text(event, ())
            if key in own:
                first = self.lines[*keys, key]
                raise self.error(event, f"the key '{key}' is repeated (first on line {first}).")
            self.lines[*keys, key] = _line(event)
            own[key] = self.value(next(self.events), (*keys, key))
        if "<<" not in own:
            return own
        bases = own.pop("<<")
        merged: dict[str, Any] = {}
        for base in bases if isinstance(bases, list) else [bases]:
            if not isinstance(base, dict):
                raise self.error(event, "only mappings can be merged with '<<'.")
            merged |= {key: value for key, value in base.items() if key not in merged}
        return merged | own

    def count(self, event: Any, values: int) -> None:
        self.size += values
        if self.size > MAX_VALUES:
            raise self.error(
                event,
                f"with its aliases expanded, the file passes the limit of {MAX_VALUES} values.",
            )

    def error(self, event: Any, message: str) -> BadInput:
        return BadInput(f"{self.name}, line {_line(event)}: {message}")
