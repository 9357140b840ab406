"""Finding the row of a table that names a layout's columns."""

import re
from typing import NamedTuple

from repro.data.headings import Candidate, Likeness
from repro.data.layout import Column, Layout, folded
from repro.data.raw import RawTable

# Stata and R put a letter before a name that would start with a digit; pandas may add `.0`.
_YEAR = re.compile(r"(?:[a-z]|yr|year)?((?:1[89]|2[01])\d\d)0?")


class Field(NamedTuple):
    """A column as one file has it."""

    name: str | int
    column: Column
    heading: str
    positions: tuple[int, ...]
    """More than one if the header repeats the name."""
    in_percent: bool = False
    """Whether the heading says so."""

    @property
    def is_number(self) -> bool:
        return self.column.kind in ("number", "integer")


class Header(NamedTuple):
    """The row that comes nearest to a layout."""

    row: int
    fields: list[Field]
    missing: list[str]
    share: float
    """The share of the required columns that it has."""


def find_header(layout: Layout, table: RawTable) -> Header | None:
    """Return the first row with the most of the layout's columns; None for another kind of file."""
    best: Header | None = None
    for row in range(len(table.head)):
        header = _match(layout, table, row)
        if header and (best is None or header.share > best.share):
            best = header
            if not best.missing:
                break
    if best and layout.titles and not _is_titled(layout, table, best.row):
        return None
    return best


def _match(layout: Layout, table: RawTable, row: int) -> Header | None:
    headings = table.headings[row]
    if not headings.keys().isdisjoint(map(folded, layout.without)):
        return None
    fields, missing = [], []
    for column in layout.columns:
        if field := _field(column, headings, table.head[row]):
            fields.append(field)
        elif not column.optional:
            missing.append(str(column))
    if layout.years_across:
        across = [
            Field(int(year[1]), Column(year[1]), year[1], exact)
            for name, found in headings.items()
            if (year := _YEAR.fullmatch(name))
            and (exact := tuple(each.position for each in found if each.likeness is Likeness.EXACT))
        ]
        fields += across
        missing += [] if across else ["for any year"]
    required = sum(not column.optional for column in layout.columns) + layout.years_across
    return Header(row, fields, missing, 1 - len(missing) / required)


def _field(column: Column, headings: dict[str, list[Candidate]], cells: list[str]) -> Field | None:
    """Return the surest heading for a column; of equals, that with the earliest of its names."""
    names = [name for name in column.names if folded(name) in headings]
    if not names:
        return None
    name = min(names, key=lambda each: min(headings[folded(each)]).likeness)
    likeness = min(headings[folded(name)]).likeness
    positions = tuple(each.position for each in headings[folded(name)] if each.likeness is likeness)
    own = cells[positions[0]].strip()
    heading = own if likeness is not Likeness.EXACT or folded(own) == folded(name) else name
    return Field(column.name, column, heading or name, positions, likeness is Likeness.PERCENT)


def _is_titled(layout: Layout, table: RawTable, header: int) -> bool:
    titles = tuple(folded(title) for title in layout.titles)
    return folded(table.tab or table.source.stem) in titles or any(
        folded("".join(row)).startswith(titles) for row in table.head[:header]
    )
