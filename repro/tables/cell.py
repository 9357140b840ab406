"""One cell of a table, and the verdicts that it can get."""

from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from typing import Any

from repro.render.numbers import fixed, general, rounded
from repro.tables.layout import Source


class Status(StrEnum):
    MATCH = "match"
    NEAR = "near"
    DIFFERS = "differs"
    ERRATUM = "erratum"
    FITTED = "fitted"
    INPUT = "input"
    NEEDS_DATA = "needs_data"
    ESTIMATED = "estimated"
    """From the user's data, which may be other than the paper's, and so counted apart."""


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
    p_value: float | None = None
    stars: str = ""

    @property
    def row(self) -> str:
        return self.source.row

    @property
    def column(self) -> str:
        return self.source.column

    @property
    def text(self) -> str:
        """Our value at the printed decimals."""
        if self.value is None or isinstance(self.value, str):
            return self.value or ""
        if self.decimals is None:
            return general(self.value)
        if self.source.kind == "empirical" and self.decimals == 0:
            return f"{rounded(self.value, 0):f}"  # a count, to which --digits adds nothing
        return fixed(self.value, self.decimals, self.stars)

    @property
    def printed_text(self) -> str:
        """The printed value, with the trailing zeros that print may drop."""
        if isinstance(self.value, str) or not self.printed or self.decimals is None:
            return self.printed or ""
        return f"{rounded(float(self.printed), self.decimals):f}"

    @property
    def agreement(self) -> Status | None:
        """`match`, `near` or `differs` by the digits alone; None if either side is absent."""
        if self.printed is None or self.decimals is None or not isinstance(self.value, float):
            return None
        gap = rounded(self.value, self.decimals) - Decimal(self.printed)
        digits = abs(gap.scaleb(self.decimals))
        return Status.MATCH if digits == 0 else Status.NEAR if digits <= 1 else Status.DIFFERS

    @property
    def is_evidence(self) -> bool:
        """Whether the model's own value, fitted to nothing here, stands beside a printed one."""
        solved = self.source.computed and self.source.kind != "empirical"
        return solved and not self.source.fitted and self.agreement is not None

    def to_dict(self) -> dict[str, Any]:
        extra = {
            "reason": self.reason or None,
            "agreement": self.agreement if self.source.kind == "empirical" else None,
            "p_value": self.p_value,
        }
        return {
            "row": self.row,
            "column": self.column,
            "value": self.value,
            "printed": self.printed,
            "status": self.status,
            **{key: value for key, value in extra.items() if value is not None},
        }
