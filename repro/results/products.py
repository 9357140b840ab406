"""Results that are a file to take elsewhere: simulated data, and a model for another program."""

import re
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from repro.files import Content
from repro.render.numbers import general
from repro.render.sheet import Sheet
from repro.results.base import Result, Rows
from repro.results.record import evenly, numbers_in

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, repr=False, eq=False)
class SampleData(Result):
    """Simulated rows on which to try a paper's estimates."""

    paper: str
    seed: int
    _frame: "pd.DataFrame"

    stem = "sample_data"
    csv_is_tidy = True

    def __len__(self) -> int:
        return len(self._frame)

    def to_frame(self) -> "pd.DataFrame":
        return self._frame.copy()

    def rows(self) -> Rows:
        yield list(self._frame.columns)
        yield from self._frame.itertuples(index=False)

    def to_dict(self) -> dict[str, Any]:
        values = self._frame.astype(object).where(self._frame.notna(), None)
        return {"paper": self.paper, "seed": self.seed, "columns": values.to_dict("list")}

    def numbers(self) -> dict[str, float]:
        return numbers_in(self._frame.iloc[evenly(range(len(self)), 41)].to_dict("list"))

    def sheets(self) -> list[Sheet]:
        head = self._frame.head().itertuples(index=False)
        rows = [[general(x) if isinstance(x, float) else str(x) for x in row] for row in head]
        notes = [f"These are the first of {len(self):,} simulated rows."]
        return [Sheet.plain(f"Sample data ({self.paper})", list(self._frame.columns), rows, notes)]

    def files(self) -> dict[str, Content]:
        return {".csv": self._frame.to_csv(index=False, float_format="%.8g", lineterminator="\n")}


@dataclass(frozen=True, repr=False)
class ModelFile(Result):
    """A paper's model in another program's language. `text` is the file."""

    paper: str
    program: str
    stem: str
    suffix: str
    text: str

    def to_dict(self) -> dict[str, Any]:
        return {"paper": self.paper, "to": self.program, "text": self.text}

    def rows(self) -> Rows:
        yield ("name", "value")
        for name, value in re.findall(
            r"^\s*(\w+)\s*=\s*(-?[\d.]+(?:e[+-]?\d+)?);", self.text, re.M
        ):
            yield (name, float(value))

    def numbers(self) -> dict[str, float]:
        _, *values = self.rows()
        return numbers_in({f"{i}/{name}": value for i, (name, value) in enumerate(values)})

    def sheets(self) -> list[Sheet]:
        rows = [(name.partition("/")[2], general(x)) for name, x in self.numbers().items()]
        return [Sheet.plain(f"Values in {self.stem}{self.suffix}", ["Name", "Value"], rows)]

    def render(self, format: str = "text", digits: int | None = None) -> str:
        return self.text if format == "text" else super().render(format, digits)

    def files(self) -> dict[str, Content]:
        return {self.suffix: self.text}
