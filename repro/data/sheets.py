"""A grid of cells in a file, whatever its format."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Sequence
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from repro.data.layout import folded
from repro.data.notation import Notation

if TYPE_CHECKING:
    import pandas as pd

HEAD_ROWS = 30
"""The header is looked for in this many rows."""


class Body(NamedTuple):
    """The cells under a header, numbers where the format's own parser could tell."""

    cells: "pd.DataFrame"
    """Columns are named by position; the index is the line in the file."""
    notation: Notation
    widths: "pd.Series | None" = None
    """The count of fields in each line whose count is not the header's."""


class Sheet(ABC):
    """A sheet of a workbook, a Stata file, or a text file cut at one separator."""

    unit = "line"
    """What the format's users call a row."""

    def __init__(self, path: Path, head: list[list[str]], tab: str = "") -> None:
        self.path = path
        self.head = head
        self.tab = tab

    @property
    def name(self) -> str:
        return f"{self.path}, sheet '{self.tab}'" if self.tab else str(self.path)

    @cached_property
    def headings(self) -> list[dict[str, tuple[int, ...]]]:
        """Return, for each row of `head` if it were the header, the positions under each name."""
        return [_headings(own, above) for above, own in pairwise([[], *self.head])]

    @abstractmethod
    def body(self, header: int, numbers: Collection[int], texts: Collection[int]) -> Body:
        """Return the columns at these positions, below that row of `head`."""


def cell_text(value: object) -> str:
    """Return a cell as a spreadsheet shows it: the code 211.0 is `211`."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value).strip()


def _headings(own: Sequence[str], above: Sequence[str]) -> dict[str, tuple[int, ...]]:
    """A column also goes by its name after the heading above, which spans blanks to its right."""
    headings: dict[str, tuple[int, ...]] = {}
    spanning = ""
    for position, cell in enumerate(own):
        if position < len(above):
            spanning = folded(above[position]) or spanning
        if name := folded(cell):
            for each in {name, spanning + name}:
                headings[each] = (*headings.get(each, ()), position)
    return headings
