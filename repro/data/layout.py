"""What a kind of data file holds."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

Kind = Literal["number", "integer", "text", "year", "year_of_date"]
"""A `year` may be written as a date. A `year_of_date` is taken from any date or period."""


@dataclass(frozen=True)
class Column:
    """A column, found under its name or else under an alias.

    In a header of two rows, an alias may be the heading above followed by the column's own.
    """

    name: str
    kind: Kind = "number"
    aliases: tuple[str, ...] = ()
    optional: bool = False
    agency_names: tuple[str, ...] = ()
    """Further aliases, which messages do not list."""
    units: Literal["level", "share", "percent"] = "level"
    """What `5%` is: an error in a level, 0.05 in a share, and 5 in a column of percentages."""
    missing: tuple[str, ...] = ()
    """The agency's own marks for a missing number."""
    keep: tuple[str, ...] = ()
    """If given, only the rows with one of these labels are wanted."""
    usual: tuple[str, ...] = ()
    """Of rows that share a key, the one with such a label is wanted."""

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name, *self.aliases, *self.agency_names)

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
    named_only: bool = False
    """Whether the columns say so little that a file in a folder is not taken for this kind."""

    def describe(self) -> str:
        """Return the file and its columns, in words."""
        names = [str(column) for column in self.columns if not column.optional]
        if self.years_across:
            names.append("one for each year")
        sheet = f", sheet '{self.titles[0]}'" if self.titles else ""
        return f"{self.what}{sheet}, with columns {', '.join(names)}"


@lru_cache(maxsize=1024)
def folded(name: str) -> str:
    """Return a name without case, spaces or punctuation: `R&D ` is `rd`."""
    return re.sub(r"[\W_]", "", name.casefold())
