"""The parts of a document. Every string is plain text, which each writer escapes."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from repro.render.sheet import Sheet

QUOTED = re.compile(r"`([\w .=-]+)`")
"""A command or a keyword in running text: the one thing that the writers set apart."""


class Link(NamedTuple):
    text: str
    anchor: str


class Section(NamedTuple):
    level: int
    text: str
    anchor: str


class Paragraph(NamedTuple):
    text: str
    lead: str = ""
    """Words in bold before the text."""
    links: Sequence[Link] = ()


class Exhibit(NamedTuple):
    """A table. Its lines' marks are keys of `MARKS`."""

    sheet: Sheet
    anchor: str = ""
    command: str = ""


class Picture(NamedTuple):
    caption: str
    note: str
    anchor: str
    command: str
    svg: bytes
    pdf: bytes


Block = Section | Paragraph | Exhibit | Picture


class Document(NamedTuple):
    title: str
    blocks: Sequence[Block]


class Mark(NamedTuple):
    """A verdict's sign, which says as much as its colour does."""

    sign: str
    tex: str
    meaning: str


MARKS = {
    "match": Mark("\N{CHECK MARK}", r"$\surd$", "Our value rounds to the printed digits"),
    "near": Mark("~", r"$\sim$", "Rounded, it is one last digit away"),
    "differs": Mark("!", "!", "It is further away; the best known cause is given"),
    "erratum": Mark("e", "e", "The printed number is wrong; the evidence is given"),
    "fitted": Mark("f", "f", "The cell is a target, or gave an input, so it is no evidence"),
    "input": Mark("", "", "A parameter or a data moment that the table only repeats"),
    "needs_data": Mark("d", "d", "It needs a data file that is absent"),
}
