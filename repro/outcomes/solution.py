"""One equilibrium, as `solve` shows it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from repro.config.paper import Paper
from repro.contract import Comparison, Solution
from repro.errors import Undefined, unknown_name
from repro.render.formats import Displayable
from repro.render.numbers import general
from repro.render.sheet import Sheet
from repro.run import Run
from repro.tables.table import custom_notes, json_overrides


@dataclass(frozen=True, repr=False)
class Equilibrium(Displayable):
    """An equilibrium. `solution[name]` is one of its quantities."""

    _run: Run
    economy: str
    quantities: Mapping[str, float]
    residuals: Mapping[str, float]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]

    def __getitem__(self, name: str) -> float:
        return look_up(self.quantities, name)

    def to_dict(self) -> dict[str, Any]:
        return {
            "paper": self._run.paper.key,
            "economy": self.economy,
            "overrides": json_overrides(self._run.overrides),
            "quantities": dict(self.quantities),
            "residuals": dict(self.residuals),
            "notes": list(self.notes),
        }

    def sheets(self) -> list[Sheet]:
        paper = self._run.paper
        title = f"Equilibrium ({paper.key}): {paper.about.economies[self.economy].label}"
        notes = [*custom_notes(self._run.overrides, ()), *self.notes]
        conditions = [(name, f"{value + 0.0:.1e}") for name, value in self.residuals.items()]
        return [
            value_sheet(paper, title, self.quantities, notes),
            Sheet.plain("Equilibrium conditions", ["Condition", "Residual"], conditions),
        ]


def solution_of(run: Run, economy: str | None) -> Equilibrium:
    result = run.solve(economy)
    quantities, left_out = described(run.paper, result)
    return Equilibrium(
        run,
        run.paper.economy(economy),
        quantities,
        {name: float(value) for name, value in result.residuals.items()},
        (*result.notes, *left_out),
        result.warnings,
    )


def described(paper: Paper, answer: Solution | Comparison) -> tuple[dict[str, float], list[str]]:
    """Return the quantities or effects that `paper.yaml` describes, and why any has no value."""
    offered = (
        answer.quantities
        if isinstance(answer, Solution)
        else {*answer.effects, *answer.transition.effects}
    )
    values = {}
    undefined: dict[str, list[str]] = {}
    for name in paper.about.quantities:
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


def look_up(values: Mapping[str, float], name: str) -> float:
    if name not in values:
        raise unknown_name("quantity", name, values)
    return values[name]
