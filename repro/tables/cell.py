"""One cell of a table, and the verdicts that it can get."""

from dataclasses import dataclass
from enum import StrEnum

from repro.render.numbers import fixed, general
from repro.tables.layout import Source


class Status(StrEnum):
    MATCH = "match"
    NEAR = "near"
    DIFFERS = "differs"
    ERRATUM = "erratum"
    FITTED = "fitted"
    INPUT = "input"
    NEEDS_DATA = "needs_data"


@dataclass(frozen=True)
class Cell:
    source: Source
    value: float | str | None
    """At full precision and in the printed units; None if the cell could not be filled."""
    needs_data: bool = False
    reason: str = ""
    """Why the cell has no value, or why it is not the printed one."""
    printed: str | None = None
    decimals: int | None = None
    status: Status | None = None
    problem: str = ""
    """What `verify` holds against the cell."""

    @property
    def row(self) -> str:
        return self.source.row

    @property
    def column(self) -> str:
        return self.source.column

    @property
    def text(self) -> str:
        """Our value at the printed decimals."""
        return self._written(self.value)

    @property
    def printed_text(self) -> str:
        """The printed value, with the trailing zeros that print may drop."""
        if isinstance(self.value, str) or not self.printed:
            return self.printed or ""
        return self._written(float(self.printed))

    def _written(self, value: float | str | None) -> str:
        if value is None or isinstance(value, str):
            return value or ""
        return general(value) if self.decimals is None else fixed(value, self.decimals)
