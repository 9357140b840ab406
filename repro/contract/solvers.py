"""What a figure may ask of its paper."""

from collections.abc import Mapping
from typing import Any, Protocol, Self

from repro.contract.answers import Comparison, Solution
from repro.contract.requests import Context


class Solvers(Protocol):
    """A paper under the user's changes. Nothing is solved twice, however often it is asked for."""

    @property
    def context(self) -> Context: ...

    def inputs(self, economy: str | None = None) -> Any:
        """Return an economy's checked inputs, as the paper's own type."""

    def solve(self, economy: str | None = None) -> Solution:
        """Return one equilibrium."""

    def experiment(
        self, name: str, economy: str | None = None, variant: str | None = None
    ) -> Comparison:
        """Return an economy before and after one of the paper's experiments."""

    def within(self, inputs: Mapping[str, object], hold: Mapping[str, object]) -> Self:
        """Return the paper under other `inputs`, which the user may change, or `hold` fixed."""

    def constants(self, name: str) -> Mapping[str, Mapping[str, str]]:
        """Return the paper's `data/<name>.csv` by the first field of a line, then by column."""
