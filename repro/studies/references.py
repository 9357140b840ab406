"""How `claims.yaml` and `findings.yaml` name a number that the model gives."""

from dataclasses import replace
from typing import Any

from pydantic import Field, model_validator

from repro.config.overrides import parse_override
from repro.config.paper import Paper
from repro.config.schema import Spec
from repro.errors import BadInput, unknown_name
from repro.run import Run
from repro.studies.readings import cell_name, equilibrium_sources, experiment_sources
from repro.tables.layout import Source, load_layout


class Reference(Spec):
    """A table's cell, or a quantity of an experiment or of an equilibrium. Text alone is a cell."""

    cell: str = ""
    quantity: str = ""
    experiment: str = ""
    variant: str | None = None
    economy: str | None = None
    hold: dict[str, str] = Field(default_factory=dict)
    """Inputs that are fixed for this number, whatever the user sets."""

    @model_validator(mode="before")
    @classmethod
    def _cell_alone(cls, raw: Any) -> Any:
        return {"cell": raw} if isinstance(raw, str) else raw

    @property
    def text(self) -> str:
        """The number's name, as in `4/output/baseline` or `equal_cost/rd/output_gain`."""
        parts = (self.cell, self.experiment, self.variant, self.economy, self.quantity)
        held = ", ".join(f"{name} = {value}" for name, value in self.hold.items())
        return "/".join(filter(None, parts)) + (f" at {held}" if held else "")

    def source(self, paper: Paper) -> Source:
        """Return where the number comes from, with every name checked."""
        if bool(self.cell) == bool(self.quantity):
            raise BadInput("a number needs either `cell:` or `quantity:`.")
        if self.cell and (self.experiment or self.variant or self.economy):
            raise BadInput("a cell has its own experiment and economy: give `cell:` alone.")
        if self.variant and not self.experiment:
            raise BadInput("`variant:` needs `experiment:`.")
        if self.cell:
            found = cell_source(paper, self.cell)
        elif self.experiment:
            wanted = self.experiment, self.economy, self.variant, [self.quantity]
            (found,) = experiment_sources(Run.of(paper), *wanted)
        else:
            (found,) = equilibrium_sources(paper, self.economy, [self.quantity])
        for name, value in self.hold.items():
            parse_override(paper, name, value)
        return replace(found, hold={**found.hold, **self.hold})


def cell_source(paper: Paper, text: str) -> Source:
    """Return the source of the cell written as TABLE/ROW/COLUMN."""
    table, _, name = text.partition("/")
    if table not in paper.tables:
        raise BadInput(f"'{text}' is no cell of {paper.key}: write TABLE/ROW/COLUMN.")
    sources = {cell_name(x): x for x in load_layout(paper, table).sources.values()}
    if name not in sources:
        raise unknown_name(f"cell of Table {table}:", name, sources)
    return sources[name]
