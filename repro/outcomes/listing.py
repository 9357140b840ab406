"""Moved to `repro.tables.listing`."""

from pathlib import Path

from repro.tables.listing import source_text, value_text

__all__ = ["opening_comment", "source_text", "value_text"]


def opening_comment(path: Path) -> str:
    return path.read_text(encoding="utf-8").splitlines()[0].lstrip("# ")
