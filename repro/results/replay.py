"""A run made again from its record, with the numbers of the two side by side."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from repro.contract import Chart
from repro.errors import ReproError
from repro.render.numbers import general
from repro.render.sheet import Sheet
from repro.results.base import Result, Rows

NOISE = 1e-12
"""Numbers that are both nearer to zero than this agree: they are a zero, and rounding."""
SHOWN = 10


class Pair(NamedTuple):
    name: str
    recorded: float
    now: float | None

    @property
    def difference(self) -> float:
        """Relative to the larger of the two; infinite if the number is no longer given."""
        if self.now is None:
            return math.inf
        size = max(abs(self.recorded), abs(self.now))
        return abs(self.now - self.recorded) / size if size > NOISE else 0.0


@dataclass(frozen=True, repr=False, eq=False)
class Replay(Result):
    source: str
    recorded: Mapping[str, float]
    result: Result
    """What the run gives now."""
    tolerance: float
    notes: Sequence[str]
    """What is not as it was: data files, versions, code and the paper's own inputs."""

    @cached_property
    def pairs(self) -> list[Pair]:
        now = self.result.numbers()
        return [Pair(name, value, now.get(name)) for name, value in self.recorded.items()]

    @property
    def differences(self) -> list[Pair]:
        """The numbers that differ by more than the tolerance, the largest difference first."""
        beyond = [pair for pair in self.pairs if pair.difference > self.tolerance]
        return sorted(beyond, key=lambda pair: -pair.difference)

    @property
    def agrees(self) -> bool | None:
        """Whether every number is the same; None if the record has none to compare."""
        return not self.differences if self.pairs else None

    @property
    def problems(self) -> list[str]:
        return [self._verdict()] if self.differences else []

    @property
    def failure(self) -> ReproError | None:
        return None if self.pairs else self.result.failure

    def chart(self) -> Chart | None:
        return self.result.chart()

    def numbers(self) -> Mapping[str, float]:
        return self.result.numbers()

    def rows(self) -> Rows:
        yield ("name", "recorded", "now", "difference")
        yield from ((*pair, pair.difference) for pair in self.pairs)

    def to_dict(self) -> dict[str, Any]:
        return {
            "record": self.source,
            "agrees": self.agrees,
            "compared": len(self.pairs),
            "tolerance": self.tolerance,
            "differences": [
                {**x._asdict(), "difference": None if x.now is None else x.difference}
                for x in self.differences
            ],
            "notes": list(self.notes),
        }

    def sheets(self) -> list[Sheet]:
        title, notes = f"Replay of {self.source}", [*self.notes, self._verdict()]
        if not self.differences:
            rows = [("Compared", str(len(self.pairs))), ("Different", "0")]
            summary = Sheet.plain(title, ["Numbers", "Count"], rows, notes)
            return [summary] if self.pairs else [*self.result.sheets(), summary]
        largest = [
            (
                x.name,
                general(x.recorded, 10),
                *(("", "") if x.now is None else (general(x.now, 10), f"{x.difference:.1e}")),
            )
            for x in self.differences[:SHOWN]
        ]
        header = ["Largest differences", "Recorded", "Now", "Relative"]
        return [Sheet.plain(title, header, largest, notes)]

    def _verdict(self) -> str:
        if not self.pairs:
            return "The run was made again, but the record has no numbers to compare it with."
        if not self.differences:
            return f"All {len(self.pairs)} numbers agree, to {self.tolerance:g}."
        gone = sum(pair.now is None for pair in self.pairs)
        return (
            f"{len(self.differences)} of {len(self.pairs)} numbers differ from the record by more "
            f"than {self.tolerance:g}" + (f"; {gone} of them now have no value." if gone else ".")
        )
