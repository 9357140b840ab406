"""A grid of cells in a file, whatever its format."""

from abc import ABC, abstractmethod
from collections.abc import Collection
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from repro.data import notation
from repro.data.headings import Candidate, index_headings
from repro.data.source import FileSource

if TYPE_CHECKING:
    import pandas as pd

HEAD_ROWS = 50
"""The header is looked for in this many rows."""


class Body(NamedTuple):
    """The cells under a header, numbers where the format's own parser could tell."""

    cells: "pd.DataFrame"
    """Columns are named by position; the index is the line in the file."""
    notation: notation.Notation
    widths: "pd.Series | None" = None
    """The count of fields in each line whose count is not the header's."""


class RawTable(ABC):
    """A sheet of a workbook, a table with named columns, or a text file cut at one separator."""

    unit = "line"
    """What the format's users call a row."""
    separator = ""
    remark = ""
    """Why another part of the same file could not be read."""

    def __init__(self, source: FileSource, head: list[list[str]], tab: str = "") -> None:
        self.source = source
        self.head = head
        self.tab = tab

    @property
    def name(self) -> str:
        return f"{self.source.name}, sheet '{self.tab}'" if self.tab else self.source.name

    @cached_property
    def headings(self) -> list[dict[str, list[Candidate]]]:
        """Return, for each row of `head` if it were the header, the columns under each name."""
        return [index_headings(own, above) for above, own in pairwise([[], *self.head])]

    @abstractmethod
    def body(self, header: int, numbers: Collection[int], texts: Collection[int]) -> Body:
        """Return the columns at these positions, below that row of `head`."""

    def typed_body(self, cells: "pd.DataFrame", numbers: Collection[int]) -> Body:
        """Return the body of a format whose numbers need a notation only if stored as text."""
        written = (
            notation.Token(line, cell_text(value), position)
            for position in numbers
            if cells[position].dtype.kind not in "iuf" and str in map(type, cells[position])
            for line, value in cells[position].items()
            if isinstance(value, str) or cell_text(value).isdecimal()
        )
        return Body(cells, notation.detect(written, "", self.name, unit=self.unit))


def cell_text(value: object) -> str:
    """Return a cell as a spreadsheet shows it: the code 211.0 is `211`."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None or value != value else str(value).strip()
