"""Names and phrases that several parts of the report share."""

import re
from collections.abc import Sequence

from repro.config.paper import Paper
from repro.reporting.blocks import Link
from repro.tables.layout import table_name


def anchor(*parts: str) -> str:
    """Return a name that can serve as an HTML id, a LaTeX target and a file's stem."""
    return re.sub(
        r"[^A-Za-z0-9]+", lambda x: "-" if x[0].isascii() else x[0].encode().hex(), "-".join(parts)
    )


def name_of(paper: Paper) -> str:
    """Return the authors, or the folder's name if the paper gives none."""
    return paper.about.authors or paper.key


def table_link(paper: Paper, table_id: str) -> Link:
    return Link(table_name(table_id), anchor(paper.key, "table", table_id))


def sentence(text: str) -> str:
    return text if not text or text.endswith((".", "?", "!")) else f"{text}."


def enumerated(words: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))
