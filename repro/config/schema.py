"""Checking a document against the shape that its kind of file must have."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TypeVar, cast, get_args

from pydantic import BaseModel, ConfigDict, ValidationError

from repro.config.yaml_file import Document, Keys
from repro.errors import BadInput, unknown_name


class Spec(BaseModel):
    """A part of a YAML file. An unknown key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


S = TypeVar("S", bound=Spec)

_LINES = "lines of the form 'name: value'"
_EXPECTED = {"dict_type": _LINES, "model_type": _LINES, "string_type": "a single value"}


def validated(kind: type[S], document: Document, *keys: str | int) -> S:
    """Return the document, or its part under some keys, as a `kind`."""
    content = document.content
    for key in keys:
        if not isinstance(content, list if isinstance(key, int) else dict):
            form = "a list, with '- ' before each entry" if isinstance(key, int) else _LINES
            raise document.error((), f"the file must hold {form}.")
        content = cast(Any, content)[key]
    try:
        return kind.model_validate(content)
    except ValidationError as error:
        # A misspelt key is also a missing one, and the misspelling is the better clue.
        problem = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
        inner = problem["loc"]
        name = ".".join(map(str, (*keys, *inner))) or "the file"
        message: object
        if problem["type"] == "extra_forbidden":
            message = unknown_name("key", str(inner[-1]), _known_keys(kind, inner[:-1]))
        elif problem["type"] == "missing":
            message = f"the key '{name}' is missing."
        elif problem["type"] in _EXPECTED:
            message = f"{name} must hold {_EXPECTED[problem['type']]}."
        else:
            message = f"{name}: {problem['msg']}."
        raise document.error((*keys, *inner), message) from error


@contextmanager
def located(document: Document, *keys: str | int) -> Iterator[None]:
    """Put the file and line of some keys before any `BadInput` that the block raises."""
    try:
        yield
    except BadInput as error:
        raise document.error(keys, error) from error


def _known_keys(kind: type[Spec], keys: Keys) -> list[str]:
    for key in keys:
        if isinstance(key, str) and key in kind.model_fields:
            kind = _inner_spec(kind.model_fields[key].annotation) or kind
    return [field.alias or name for name, field in kind.model_fields.items()]


def _inner_spec(annotation: Any) -> type[Spec] | None:
    inner = [_inner_spec(argument) for argument in get_args(annotation)]
    if inner:
        return next(filter(None, inner), None)
    return annotation if isinstance(annotation, type) and issubclass(annotation, Spec) else None
