"""One equilibrium: its quantities, its residuals and the arrays that solve it."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from repro.config.overrides import json_overrides
from repro.config.paper import Paper
from repro.contract import Chart, Comparison, Heatmap, Panel, Series, Solution
from repro.errors import Undefined, solving
from repro.files import Content
from repro.render.csv import csv_text
from repro.render.numbers import general
from repro.render.sheet import Sheet
from repro.results.base import KeyedResult, Rows
from repro.results.notes import plain_notes, run_notes
from repro.run import Run

if TYPE_CHECKING:
    import xarray as xr


@dataclass(frozen=True, repr=False, eq=False)
class Equilibrium(KeyedResult[str, float]):
    """A mapping of an equilibrium's quantities, by name."""

    _run: Run
    economy: str
    quantities: Mapping[str, float]
    residuals: Mapping[str, float]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    saves_arrays: bool = False

    @property
    def title(self) -> str:
        paper = self._run.paper
        return f"Equilibrium ({paper.key}): {paper.about.economies[self.economy].label}"

    @property
    def stem(self) -> str:
        return f"equilibrium_{self.economy}"

    @property
    def arrays(self) -> "xr.Dataset":
        """The value function, the policies and the distribution, with named dimensions."""
        import xarray as xr

        compute = self._run.solve(self.economy).arrays
        with solving():
            variables = compute() if compute else {}
        # Copies, since the solver keeps its own arrays for the next question.
        return xr.Dataset(
            {
                name: (dimensions, np.array(values), {"long_name": meaning or name})
                for name, (dimensions, values, meaning) in variables.items()
            }
        )

    def _entries(self) -> Mapping[str, float]:
        return self.quantities

    def to_dict(self) -> dict[str, Any]:
        return {
            "paper": self._run.paper.key,
            "economy": self.economy,
            "overrides": json_overrides(self._run.overrides),
            "quantities": dict(self.quantities),
            "residuals": dict(self.residuals),
            "notes": list(self.notes),
        }

    def numbers(self) -> Mapping[str, float]:
        return self.quantities  # the residuals are rounding noise, which no replay repeats

    def rows(self) -> Rows:
        yield ("quantity", "value", "meaning")
        yield from ((name, value, self._run.paper.meaning(name)) for name, value in self.items())

    def sheets(self) -> list[Sheet]:
        notes = [*run_notes(self._run), *self.notes]
        sheets = [value_sheet(self._run.paper, self.title, self.quantities, notes)]
        if conditions := [(name, f"{x + 0.0:.1e}") for name, x in self.residuals.items()]:
            header = ["Condition", "Residual"]
            sheets.append(Sheet.plain("Equilibrium conditions", header, conditions))
        return sheets

    def files(self) -> dict[str, Content]:
        files: dict[str, Content] = {".csv": csv_text(self.rows())}
        for name, array in self.arrays.items() if self.saves_arrays else ():
            frame = array.to_dataframe().reset_index()
            files[f"_{name}.csv"] = frame.to_csv(index=False, lineterminator="\n")
        return files

    def chart(self) -> Chart | None:
        """Return the distribution along each of its dimensions."""
        if (mass := self.arrays.get("distribution")) is None:
            return None
        panels: list[Panel | Heatmap] = []
        for name in mass.dims:
            grid, total = mass[name], mass.sum([each for each in mass.dims if each != name])
            if grid.dtype.kind in "fiu" and grid.size > 12:
                series = Series("", grid.to_numpy(), total.to_numpy())
            else:
                texts = [general(x, 3) if isinstance(x, float) else str(x) for x in grid.values]
                series = Series("", texts, total.to_numpy(), "bars")
            panels.append(Panel("", grid.attrs.get("long_name", name), "Mass", [series]))
        return Chart(panels, min(len(panels), 3), " ".join(plain_notes(self._run)))


def equilibrium_of(run: Run, economy: str | None, saves_arrays: bool = False) -> Equilibrium:
    solution = run.solve(economy)
    quantities, left_out = described(run.paper, solution, solution.quantities)
    warnings = solution.warnings
    if saves_arrays and not solution.arrays:
        warnings += ("This model has no arrays, so only its quantities are written.",)
    return Equilibrium(
        run,
        run.paper.economy(economy),
        quantities,
        {name: float(value) for name, value in solution.residuals.items()},
        (*solution.notes, *left_out),
        warnings,
        saves_arrays,
    )


def described(
    paper: Paper, answer: Solution | Comparison, offered: Collection[str]
) -> tuple[dict[str, float], list[str]]:
    """Return the offered numbers that are to be shown, and why any has no value.

    A shipped paper shows those that it describes. A user's shows the others after them.
    """
    values = {}
    undefined: dict[str, list[str]] = {}
    for name in dict.fromkeys([*paper.about.labels, *(() if paper.shipped else offered)]):
        if name in offered:
            try:
                values[name] = answer.quantity(name)
            except Undefined as error:
                undefined.setdefault(str(error), []).append(name)
    return values, [f"Left out: {', '.join(names)}. {why}" for why, names in undefined.items()]


def value_sheet(
    paper: Paper, title: str, values: Mapping[str, float], notes: Iterable[str] = ()
) -> Sheet:
    rows = [(name, general(value), paper.meaning(name)) for name, value in values.items()]
    return Sheet.plain(title, ["Name", "Value", "Meaning"], rows, list(notes))
