"""What a kind of data file holds, and whether a sheet's header has it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

Kind = Literal["number", "integer", "text", "year_of_date"]

# Stata and R put a letter before a name that would start with a digit.
_YEAR = re.compile(r"[a-z]?((?:1[89]|2[01])\d\d)")


@dataclass(frozen=True)
class Column:
    """A column, found under its name or else under an alias.

    In a header of two rows, an alias may be the heading above followed by the column's own.
    """

    name: str
    kind: Kind = "number"
    aliases: tuple[str, ...] = ()
    optional: bool = False

    def __str__(self) -> str:
        return f"{self.name} (or {self.aliases[0]})" if self.aliases else self.name


@dataclass(frozen=True)
class Layout:
    """A kind of file, known by its columns."""

    what: str
    """Completes the sentence 'This needs ...'."""
    source: str
    """A sentence that says where to get it."""
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()
    """The columns that identify a row: no two rows may agree in all of them."""
    years_across: bool = False
    """Whether there is also a column of numbers for each year."""
    titles: tuple[str, ...] = ()
    """Where sheets share a header: the wanted one's names, or how its title row starts."""
    marks: tuple[str, ...] = ()
    """A file that lacks one of these columns is of a related kind, and not a faulty one."""
    without: tuple[str, ...] = ()
    """A file with one of these columns is of another kind, however many of the rest it has."""

    def describe(self) -> str:
        """Return the file and its columns, in words."""
        names = [str(column) for column in self.columns if not column.optional]
        if self.years_across:
            names.append("one for each year")
        sheet = f", sheet '{self.titles[0]}'" if self.titles else ""
        return f"{self.what}{sheet}, with columns {', '.join(names)}"


class Field(NamedTuple):
    """A column as one file has it."""

    name: str | int
    kind: Kind
    heading: str
    positions: tuple[int, ...]
    """More than one if the header repeats the name."""


class Header(NamedTuple):
    """The row that comes nearest to a layout."""

    row: int
    fields: list[Field]
    missing: list[str]
    share: float
    """The share of the required columns that it has."""


def folded(name: str) -> str:
    """Return a name without case, spaces or punctuation: `R&D ` is `rd`."""
    return re.sub(r"[^a-z0-9]", "", name.casefold())


def find_header(layout: Layout, rows: Sequence[Sequence[str]], sheet_name: str) -> Header | None:
    """Return the first row with the most of the layout's columns; None for another kind of file."""
    best: Header | None = None
    for row in range(len(rows)):
        header = _match(layout, rows, row)
        if header and (best is None or header.share > best.share):
            best = header
            if not best.missing:
                break
    if best and layout.titles and not _is_titled(layout, rows[: best.row], sheet_name):
        return None
    return best


def _match(layout: Layout, rows: Sequence[Sequence[str]], row: int) -> Header | None:
    headings = _headings(rows[row], rows[row - 1] if row else [])
    if any(folded(name) in headings for name in layout.without):
        return None
    fields, missing = [], []
    for column in layout.columns:
        names = [name for name in (column.name, *column.aliases) if folded(name) in headings]
        if names:
            positions = headings[folded(names[0])]
            own = rows[row][positions[0]].strip()
            heading = own if folded(own) == folded(names[0]) else names[0]
            fields.append(Field(column.name, column.kind, heading, positions))
        elif not column.optional:
            missing.append(str(column))
    if layout.years_across:
        years = [(_YEAR.fullmatch(name), positions) for name, positions in headings.items()]
        across = [Field(int(year[1]), "number", year[1], at) for year, at in years if year]
        fields += across
        missing += [] if across else ["for any year"]
    required = sum(not column.optional for column in layout.columns) + layout.years_across
    return Header(row, fields, missing, 1 - len(missing) / required)


def _headings(own: Sequence[str], above: Sequence[str]) -> dict[str, tuple[int, ...]]:
    """Return the positions under each name. A heading above spans the blanks on its right."""
    headings: dict[str, tuple[int, ...]] = {}
    spanning = ""
    for position, cell in enumerate(own):
        if position < len(above):
            spanning = folded(above[position]) or spanning
        if name := folded(cell):
            for each in {name, spanning + name}:
                headings[each] = (*headings.get(each, ()), position)
    return headings


def _is_titled(layout: Layout, above: Sequence[Sequence[str]], sheet_name: str) -> bool:
    titles = tuple(folded(title) for title in layout.titles)
    return folded(sheet_name) in titles or any(
        folded("".join(row)).startswith(titles) for row in above
    )
