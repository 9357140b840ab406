"""The rows of one file, with the means to say where each came from and which were left out."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Self

from repro.data.layout import Layout, folded
from repro.errors import BadInput
from repro.progress import log

if TYPE_CHECKING:
    import pandas as pd

_TOTAL = re.compile(
    r"(\w\) )?((grand |sub-?)?totals?\b.*|all( \w+){1,2}|sum|overall|_T)", re.IGNORECASE
)


class NoRows(BadInput):
    """A header with nothing under it."""


def is_total(label: str) -> bool:
    """Say whether a label names the sum of the other classes, such as `Total` or `All firms`."""
    return label in ("All", "all") or bool(_TOTAL.fullmatch(label))


@dataclass(frozen=True, eq=False)
class Dataset:
    frame: "pd.DataFrame"
    """Columns have the layout's names, and the index is the line in the file."""
    layout: Layout
    name: str
    """For messages: the file's path, and the sheet if it has several."""
    file: str
    """For the notes under a result, which travel without the user's folders."""
    unit: str
    headings: Mapping[str | int, str]
    """What the file calls each column."""
    dropped: tuple[tuple[int, str], ...] = ()

    @property
    def years(self) -> list[int]:
        """Return the columns of a layout that has its years across."""
        return sorted(name for name in self.headings if isinstance(name, int))

    def drop(self, rows: Any, reason: str) -> Self:
        """Leave out the rows marked true. `reason` follows their count: '12 outside 1987-2009'."""
        count = int(rows.sum())
        if not count:
            return self
        return replace(self, frame=self.frame[~rows], dropped=(*self.dropped, (count, reason)))

    def complete(self, *columns: str) -> Self:
        """Leave out the rows that lack a value in one of these columns."""
        data = self
        for column in columns:
            data = data.drop(data.frame[column].isna(), f"without {self.headings[column]}")
        return data

    def refuse(self, rows: Any, column: str | int, problem: str) -> None:
        """Raise `BadInput` at the first row marked true. `problem` follows the cell's value."""
        cells = self.frame[column][rows]
        if cells.empty:
            return
        value = cells.iloc[0]
        shown = f"{value:.10g}" if isinstance(value, float | int) else f"'{str(value).strip()}'"
        others = f" The column has {len(cells):,} such cells." if len(cells) > 1 else ""
        raise BadInput(
            f"{self.name}, {self.unit} {cells.index[0]}, column {self.headings[column]}: "
            f"{shown} {problem}.{others}"
        )

    def require_unique(self, *key: str) -> None:
        """Raise `BadInput` if two rows agree in all these columns."""
        keys = self.frame[list(key)]
        repeats = keys[keys.duplicated()]
        if repeats.empty:
            return
        values = repeats.iloc[0]
        earlier = keys.index[(keys == values).all(axis=1)][0]
        named = {self.headings[name]: value for name, value in values[::-1].items()}
        shared = ", ".join(f"{heading} {value}" for heading, value in reversed(named.items()))
        others = f" In all, {len(repeats):,} rows are repeats." if len(repeats) > 1 else ""
        raise BadInput(
            f"{self.name}, {self.unit} {repeats.index[0]}: {shared} repeats {self.unit} {earlier}. "
            f"Keep one row for each.{others}"
        )

    def warn_of_lookalikes(self, column: str) -> None:
        """Warn of two labels that are probably one, such as `001004` and `1004`, and of totals."""
        seen: dict[str, str] = {}
        labels = self.frame[column].drop_duplicates()
        for line, label in labels[labels.map(is_total)].head(1).items():
            log.warning(
                f"{self.name}, {self.unit} {line}, column {self.headings[column]}: '{label}' is "
                "used like any other label. If its rows add up the others, remove them."
            )
        for line, label in labels.items():
            bare = re.sub(r"[,. ](?=\d{3}\b)", "", label).casefold().strip(".,;*").lstrip("0")
            if (other := seen.setdefault(bare, label)) != label:
                log.warning(
                    f"{self.name}, {self.unit} {line}, column {self.headings[column]}: '{label}' "
                    f"is kept apart from '{other}'. If they are the same, spell them alike."
                )
                return

    def counts(self) -> str:
        """Return how many rows were read and dropped, and why."""
        total = sum(count for count, _ in self.dropped)
        reasons = "; ".join(f"{count:,} {reason}" for count, reason in self.dropped)
        dropped = f"{total:,} dropped ({reasons})" if total else "none dropped"
        return f"{len(self.frame) + total:,} rows read, {dropped}."

    def summary(self) -> str:
        """Return which file was used, its counts, and any heading that was matched loosely."""
        loose = "".join(
            f" '{self.headings[each.name]}' is taken for {each.name}."
            for each in self.layout.columns
            if each.name in self.headings
            and folded(self.headings[each.name]) not in map(folded, each.names)
        )
        return f"Used {self.name}: {self.counts()}{loose}"

    def report(self) -> None:
        log.info(self.summary())
