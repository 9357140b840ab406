"""The parts of a document. Every string is plain text, which each writer escapes."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from repro.render.sheet import Sheet

QUOTED = re.compile(r"`([^`\n]+)`")
"""A command or a keyword in running text: the one thing that the writers set apart."""


class Link(NamedTuple):
    text: str
    anchor: str


class Section(NamedTuple):
    level: int
    text: str
    anchor: str = ""


class Paragraph(NamedTuple):
    text: str
    lead: str = ""
    """Words in bold before the text."""
    links: Sequence[Link] = ()
    anchor: str = ""
    small: bool = False


class Entries(NamedTuple):
    """A list of short paragraphs."""

    items: Sequence[Paragraph]


class Tally(NamedTuple):
    label: str
    value: str
    detail: str = ""


class Card(NamedTuple):
    """One paper at a glance."""

    name: Link
    title: str
    verdict: str
    tallies: Sequence[Tally]
    findings: Sequence[Link]


class TableOfContents(NamedTuple):
    """Where a document on paper lists its sections. A web page has them at its side."""


class Exhibit(NamedTuple):
    """A table. Its lines' marks are keys of `MARKS`."""

    sheet: Sheet
    anchor: str = ""
    command: str = ""


class Drawing(NamedTuple):
    svg: bytes
    pdf: bytes
    narrow_svg: bytes
    """The panels one under another, for a phone."""


Drawings = Mapping[tuple[str, str], Drawing]
"""By the paper's key and the figure's name."""


class Picture(NamedTuple):
    caption: str
    note: str
    anchor: str
    command: str
    drawing: Drawing


Block = Section | Paragraph | Entries | Card | TableOfContents | Exhibit | Picture


class Outline(NamedTuple):
    """The whole report, before it is written as a web page or as LaTeX."""

    title: str
    blocks: Sequence[Block]
    date: str = ""


class Mark(NamedTuple):
    """A verdict's sign, which says as much as its colour does."""

    sign: str
    tex: str
    meaning: str


MARKS = {
    "match": Mark("\N{CHECK MARK}", r"$\surd$", "Our value rounds to the printed digits"),
    "near": Mark("~", r"$\sim$", "Rounded, it is one last digit away"),
    "differs": Mark("!", "!", "It is further away; the best known cause is given"),
    "erratum": Mark("e", "e", "We infer that print is wrong; the evidence is given"),
    "fitted": Mark("f", "f", "The cell is a target, or gave an input, so it is no evidence"),
    "input": Mark("", "", "A parameter or a data moment that the table only repeats"),
    "needs_data": Mark("d", "d", "It needs a data file that is absent"),
    "estimated": Mark("u", "u", "It comes from the user's data, which may not be the paper's"),
}
