"""Choosing a renderer."""

import json
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import Any

from repro.render.csv import to_csv
from repro.render.html import to_html
from repro.render.latex import to_latex
from repro.render.sheet import Sheet
from repro.render.terminal import to_text


class Format(StrEnum):
    TEXT = "text"
    CSV = "csv"
    LATEX = "latex"
    MARKDOWN = "markdown"
    JSON = "json"


class Displayable(ABC):
    """A result that shows itself as tables, in a terminal or in a notebook."""

    @abstractmethod
    def sheets(self) -> Sequence[Sheet]:
        """Return the result as tables of text."""

    @abstractmethod
    def to_dict(self) -> Any:
        """Return the result as `--format json` prints it."""

    def render(self, format: str = "text") -> str:
        """Return the result as `text`, `csv`, `latex`, `markdown` or `json`."""
        if Format(format) is Format.JSON:
            return to_json(self.to_dict())
        return render_sheets(self.sheets(), Format(format))

    def __repr__(self) -> str:
        return self.render()

    def _repr_html_(self) -> str:
        return "\n".join(map(to_html, self.sheets()))


def render_sheets(sheets: Iterable[Sheet], format: Format, width: int = 80, rule: str = "-") -> str:
    """Return sheets one under another, in any format but JSON."""
    if format is Format.MARKDOWN:
        from repro.render.markdown import to_markdown

        return "\n".join(map(to_markdown, sheets))
    if format is Format.TEXT:
        return "\n".join(to_text(sheet, width, rule) for sheet in sheets)
    return "\n".join(map(to_csv if format is Format.CSV else to_latex, sheets))


def to_json(content: Any) -> str:
    return json.dumps(content, indent=2, allow_nan=False) + "\n"
