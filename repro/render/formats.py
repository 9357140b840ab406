"""Choosing a renderer."""

import json
from collections.abc import Iterable
from enum import StrEnum
from typing import Any

from repro.errors import BadInput, unknown_name
from repro.render.csv import to_csv
from repro.render.latex import to_latex
from repro.render.sheet import Sheet
from repro.render.terminal import to_text


class UnknownFormat(BadInput, ValueError):
    """A format that no renderer writes."""


class Format(StrEnum):
    TEXT = "text"
    CSV = "csv"
    LATEX = "latex"
    MARKDOWN = "markdown"
    JSON = "json"
    XLSX = "xlsx"

    @classmethod
    def _missing_(cls, value: object) -> "Format":
        name = str(value).lower()
        name = {"tex": "latex", "md": "markdown", "txt": "text"}.get(name, name)
        if name not in list(cls):
            raise UnknownFormat(unknown_name("format", name, cls))
        return cls(name)


def render_sheets(sheets: Iterable[Sheet], format: Format, width: int = 80, rule: str = "-") -> str:
    """Return sheets one under another, as text, CSV, LaTeX or Markdown."""
    if format is Format.MARKDOWN:
        from repro.render.markdown import to_markdown

        return "\n".join(map(to_markdown, sheets))
    if format is Format.TEXT:
        return "\n".join(to_text(sheet, width, rule) for sheet in sheets)
    return "\n".join(map(to_csv if format is Format.CSV else to_latex, sheets))


def to_json(content: Any) -> str:
    return json.dumps(content, indent=2, allow_nan=False) + "\n"
