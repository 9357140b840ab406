"""A table as text in rows and columns: what every renderer draws."""

import itertools
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from repro.render.numbers import Number, fixed

_STARS = "*+\N{DAGGER}"
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?")


@dataclass(frozen=True)
class Label:
    """Plain text, and optionally the LaTeX that stands for it."""

    text: str
    tex: str = ""


@dataclass(frozen=True)
class Heading:
    """The name of a row or a column. Neighbours in one group share a panel or a spanning header."""

    label: Label
    group: Label | None = None
    new_panel: bool = False
    """Whether the table continues below from this column on, as in print."""

    @property
    def full_text(self) -> str:
        """The group and the label in one, for formats that have no second level."""
        return ": ".join(part.text for part in (self.group, self.label) if part and part.text)


@dataclass(frozen=True)
class Line:
    heading: Heading
    entries: Sequence[str]
    marks: Sequence[str] = ()
    """A sign after each entry, which only the terminal and the report show."""
    aside: bool = False
    """Whether the line comments on the one above; CSV leaves it out."""
    printed: Sequence[str] = ()
    """The paper's number after each entry that is near it, and nothing after the others."""


@dataclass(frozen=True)
class Sheet:
    title: str
    stub: str
    columns: Sequence[Heading]
    lines: Sequence[Line]
    notes: Sequence[str] = ()
    remarks: Sequence[str] = ()
    """Notes for the terminal alone, such as what the marks mean."""
    number: str = ""
    """Such as 'Table 17'. LaTeX leaves numbering to the document."""
    key: str = ""
    """The LaTeX label."""

    @classmethod
    def plain(
        cls,
        title: str,
        header: Sequence[str],
        rows: Iterable[Sequence[str]],
        notes: Sequence[str] = (),
    ) -> Self:
        """Return a sheet of plain text, whose first column holds the row labels."""
        columns = [Heading(Label(text)) for text in header[1:]]
        lines = [Line(Heading(Label(row[0])), row[1:]) for row in rows]
        return cls(title, header[0], columns, lines, notes)

    @property
    def caption(self) -> str:
        return f"{self.number}. {self.title}" if self.number else self.title

    @property
    def header(self) -> list[str]:
        """The stub and the columns' labels, to stand under a line that gives their groups."""
        return [self.stub, *(column.label.text for column in self.columns)]

    @property
    def full_header(self) -> list[str]:
        """The same with each group before its label, for formats that have one header line."""
        return [self.stub, *(column.full_text for column in self.columns)]

    @property
    def sides(self) -> list[str]:
        """Whether each column is set `left` or `right`, the row labels' first."""
        numeric = map(self.is_numeric, range(len(self.columns)))
        return ["left", *("right" if each else "left" for each in numeric)]

    def is_numeric(self, column: int) -> bool:
        """Say whether a column holds only numbers, which are set right and never wrapped."""
        return all(is_number(line.entries[column].rstrip(_STARS) or "0") for line in self.lines)

    @cached_property
    def star_room(self) -> list[int]:
        """For each column, the most signs of significance that an entry has."""
        stars = ([len(split_stars(x)[1]) for x in line.entries] for line in self.lines)
        return [max(column) for column in zip([0] * len(self.columns), *stars, strict=True)]

    def spans(self) -> list[tuple[Label | None, list[int]]]:
        """Return the runs of neighbouring columns that share a group."""
        runs = itertools.groupby(range(len(self.columns)), lambda i: self.columns[i].group)
        return [(group, list(indices)) for group, indices in runs]

    def panels(self) -> list[tuple[Label | None, list[Line]]]:
        """Return the runs of neighbouring lines that share a group."""
        runs = itertools.groupby(self.lines, lambda line: line.heading.group)
        return [(group, list(lines)) for group, lines in runs]

    def column_panels(self) -> list[Self]:
        """Return the parts of the sheet that stand one below the other."""
        starts = [0, *(i for i, column in enumerate(self.columns) if i and column.new_panel)]
        edges = itertools.pairwise([*starts, len(self.columns)])
        return [self.with_columns(range(*edge)) for edge in edges]

    def with_columns(self, indices: Sequence[int]) -> Self:
        """Return the sheet cut down to some of its columns."""

        def picked(items: Sequence[str]) -> list[str]:
            return [items[i] for i in indices] if items else []

        lines = [
            replace(x, entries=picked(x.entries), marks=picked(x.marks), printed=picked(x.printed))
            for x in self.lines
        ]
        return replace(self, columns=[self.columns[i] for i in indices], lines=lines)

    def with_decimals(self, decimals: int) -> Self:
        """Return the sheet with each of our numbers at so many decimals."""

        def written(entry: str) -> str:
            if type(entry) is Number and math.isfinite(entry.value):
                return fixed(entry.value, decimals, entry.stars)
            return entry

        lines = [replace(x, entries=list(map(written, x.entries))) for x in self.lines]
        return replace(self, lines=lines)


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


def split_stars(entry: str) -> tuple[str, str]:
    """Return a number and its stars, as in `-0.123**`. Any other entry comes back whole."""
    number = entry.rstrip(_STARS)
    return (number, entry[len(number) :]) if is_number(number) else (entry, "")
