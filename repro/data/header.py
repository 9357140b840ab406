"""Finding the row of a sheet that names a layout's columns."""

import re
from typing import NamedTuple

from repro.data.layout import Kind, Layout, folded
from repro.data.sheets import Sheet

# Stata and R put a letter before a name that would start with a digit.
_YEAR = re.compile(r"[a-z]?((?:1[89]|2[01])\d\d)")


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


def find_header(layout: Layout, sheet: Sheet) -> Header | None:
    """Return the first row with the most of the layout's columns; None for another kind of file."""
    best: Header | None = None
    for row in range(len(sheet.head)):
        header = _match(layout, sheet, row)
        if header and (best is None or header.share > best.share):
            best = header
            if not best.missing:
                break
    if best and layout.titles and not _is_titled(layout, sheet, best.row):
        return None
    return best


def _match(layout: Layout, sheet: Sheet, row: int) -> Header | None:
    headings = sheet.headings[row]
    if not headings.keys().isdisjoint(map(folded, layout.without)):
        return None
    fields, missing = [], []
    for column in layout.columns:
        names = [name for name in (column.name, *column.aliases) if folded(name) in headings]
        if names:
            positions = headings[folded(names[0])]
            own = sheet.head[row][positions[0]].strip()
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


def _is_titled(layout: Layout, sheet: Sheet, header: int) -> bool:
    titles = tuple(folded(title) for title in layout.titles)
    return folded(sheet.tab or sheet.path.stem) in titles or any(
        folded("".join(row)).startswith(titles) for row in sheet.head[:header]
    )
