"""The result of `explain`, as users hold it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from repro.config.overrides import as_text, describe, json_overrides
from repro.contract import Chart, Panel, Series
from repro.contract.executor import Executor
from repro.files import Content
from repro.render.formats import Format
from repro.render.numbers import counted, fixed, general
from repro.render.sheet import Sheet
from repro.results.base import Result, Rows
from repro.results.notes import run_notes
from repro.run import Run
from repro.studies.explain.origin import Mover, Origin, movers_of, origin_of, response_of
from repro.studies.findings import load_findings
from repro.studies.readings import cell_name
from repro.studies.sensitivity.responses import Response
from repro.tables.build import assemble, filled
from repro.tables.cell import Cell, Status
from repro.tables.compare import compare
from repro.tables.layout import Source

SHOWN = 8
"""How many inputs are listed."""

_CAUSES = {
    Status.MATCH: "Ours rounds to the printed number.",
    Status.NEAR: "Ours is one last digit from print. No cause is listed for a miss so small.",
    Status.DIFFERS: "Ours is more than one last digit from print, and no cause is listed.",
    Status.INPUT: "The table repeats an input or data here, so agreement is no evidence.",
}
_SIDES = {
    "before": "before the change",
    "after": "after the change",
    "change": "after less before",
    "index": "100 before the change",
}


@dataclass(frozen=True, repr=False, eq=False)
class Explanation(Result):
    """One cell: its value, its verdict, what gives it, and what moves it."""

    _run: Run
    table: str
    cell: Cell
    origin: Origin
    response: Response | None
    movers: Sequence[Mover]
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()

    csv_is_tidy = True

    @property
    def stem(self) -> str:
        return f"explain_{self.table}_{self.cell.row}_{self.cell.column}"

    @property
    def title(self) -> str:
        return f"Table {self.table} ({self._run.paper.key}), {cell_name(self.cell.source)}"

    @property
    def value(self) -> float | str | None:
        return self.cell.value

    @property
    def cause(self) -> str:
        """Why the cell has its verdict, or why it has none."""
        cell = self.cell
        if cell.status is Status.FITTED:
            return f"{cell.source.fitted.rstrip('.')}, so agreement with print is no evidence."
        if cell.status is Status.ERRATUM:
            return (
                f"{cell.reason} We infer this from the printed numbers; no author has confirmed it."
            )
        if cell.reason or cell.status:
            return cell.reason or _CAUSES.get(cell.status or Status.MATCH, "")
        if cell.printed is None:
            return "The paper prints no number here."
        return "A verdict is given only at the shipped inputs."

    def to_dict(self) -> dict[str, Any]:
        cell, source, band = self.cell, self.cell.source, self.response and self.response.band
        return {
            "paper": self._run.paper.key,
            "table": self.table,
            "row": cell.row,
            "column": cell.column,
            "label": source.heading.full_text,
            "overrides": json_overrides(self._run.overrides),
            "value": cell.value,
            "printed": cell.printed,
            "status": cell.status,
            "cause": self.cause,
            "kind": source.kind,
            "economy": self.origin.economy,
            "experiment": source.name if source.kind == "experiment" else None,
            "variant": self.origin.variant,
            "calibration": source.name if source.kind == "calibration" else None,
            "quantity": source.name if source.kind == "input" else source.quantity,
            "scale": source.scale,
            "set_by_table": json_overrides(self.origin.set_by_table),
            "low": band.low if band else None,
            "high": band.high if band else None,
            "inputs": [_entry(each) for each in self.movers],
            "command": self.origin.command,
            "notes": list(self.notes),
        }

    def rows(self) -> Rows:
        """Yield the inputs that move the cell."""
        yield ("name", "value", "printed", "origin", "inferred", "elasticity", "derivative", "jump")
        yield from (list(_entry(each).values()) for each in self.movers)

    def chart(self) -> Chart | None:
        drawn = [each for each in self.movers[:SHOWN] if each.slope.elasticity]
        names = [each.name + " (inferred)" * each.inferred for each in drawn]
        bars = Series("", names, [each.slope.elasticity or 0 for each in drawn], "bars")
        return Chart([Panel("", "", "Elasticity", [bars], reference=0)], 1) if drawn else None

    def files(self) -> dict[str, Content]:
        return {".json": self.render("json"), ".csv": self.render("csv")}

    def sheets(self) -> list[Sheet]:
        notes = [*self._band(), *run_notes(self._run), *self.notes]
        header = ["Cell", self.cell.source.heading.full_text]
        facts = Sheet.plain(self.title, header, [x for x in self._facts() if x[1]], notes)
        return [facts, *([self._movers()] if self.response else [])]

    def _facts(self) -> Iterator[tuple[str, str]]:
        paper, cell, source, origin = self._run.paper, self.cell, self.cell.source, self.origin
        ours = "no value" if cell.value is None else as_text(cell.value)
        if isinstance(cell.value, float) and cell.printed and ours != cell.text:
            ours += f", which rounds to {cell.text}"
        yield "Ours", ours
        yield "Printed", cell.printed_text
        yield "Verdict", f"{cell.status or 'none'}. {self.cause}"
        if origin.economy:
            yield "Economy", _named(origin.economy, paper.about.economies[origin.economy].label)
        if source.kind == "input":
            yield "Input", _named(source.name, paper.meaning(source.name))
            yield "Source", paper.declaration(source.name).source
        elif source.kind == "data":
            yield "Data", f"{source.quantity} in the paper's data/{source.name}.csv"
        else:
            yield {"empirical": "Estimate"}.get(source.kind, source.kind.capitalize()), source.name
            yield "Variant", origin.variant or ""
            side, _, plain = source.quantity.rpartition(".")
            meaning = ", ".join(filter(None, [paper.meaning(plain), _SIDES.get(side)]))
            yield "Quantity", _named(source.quantity, meaning)
        yield "Times", general(source.scale) if source.scale != 1 else ""
        yield "The table sets", describe(origin.set_by_table)

    def _band(self) -> Iterator[str]:
        response, decimals = self.response, self.cell.decimals
        if response is None or response.band.low == response.band.high or decimals is None:
            return
        band = response.band
        decimals = max(decimals + 1, math.ceil(-math.log10(band.high - band.low)))
        low, high = (fixed(x, decimals) for x in (band.low, band.high))
        verdict = {
            True: " The printed number lies inside that band.",
            False: " The printed number lies outside that band.",
            None: "",
        }[response.inside]
        yield (
            f"The rounding of the printed inputs allows values from {low} to {high}.{verdict} "
            f"The input that widens the band most is {band.widest}."
        )

    def _movers(self) -> Sheet:
        shown = self.movers[:SHOWN]
        elastic = all(x.slope.elasticity is not None or x.slope.jump for x in shown)
        rows = [
            [x.name, general(x.slope.at, 7), x.printed or "", x.origin, _size(x)] for x in shown
        ]
        notes = [
            "An elasticity is the change in the cell, in percent, when an input rises by 1%."
            + ("" if elastic else " Where either is zero, the slope is given instead.")
            if shown
            else "No continuous input moves this cell by a small step."
        ]
        notes += [
            f"{x.name} is {x.origin}. {x.source.rstrip('.')}."
            for x in shown
            if x.inferred and x.source
        ]
        if rest := self.movers[SHOWN:]:
            inferred = ", ".join(each.name for each in rest if each.inferred)
            notes.append(
                f"The list leaves out {counted(len(rest), 'input')} with less effect."
                + (f" Of those, we inferred or assumed {inferred}." if inferred else "")
            )
        slopes = self.response.slopes if self.response else {}
        if steps := [each.name for each in shown if each.slope.jump]:
            notes.append(
                f"The cell has no slope in {', '.join(steps)}, but it jumps within the rounding "
                "interval. The size of that step is given."
            )
        if rough := [each.name for each in shown if each.slope.rough]:
            notes.append(f"The slopes to the left and the right disagree for {', '.join(rough)}.")
        if failed := [name for name, slope in slopes.items() if slope.error]:
            notes.append(f"There is no solution a step to either side of {', '.join(failed)}.")
        header = ["Input", "Value", "Printed", "Origin", "Elasticity"]
        return Sheet.plain("The inputs that move it most", header, rows, notes)

    @property
    def closing(self) -> str:
        """The command, which stands on one line however long, so that it can be copied."""
        return f"\nTo recompute it:\n\n    {self.origin.command}\n"

    def render(self, format: str = "text", digits: int | None = None) -> str:
        text = super().render(format, digits)
        return text + self.closing if Format(format) is Format.TEXT else text

    def publishable(self) -> list[Sheet]:
        facts, *rest = self.sheets()
        return [
            replace(facts, notes=[*facts.notes, f"To recompute it: `{self.origin.command}`"]),
            *rest,
        ]


def explanation_of(run: Run, table_id: str, source: Source, executor: Executor) -> Explanation:
    """Compute one cell alone, and again with each input moved."""
    table = compare(assemble(run, table_id, [filled(run, replace(source, optional=False))]))
    (cell,) = table.cells
    response = response_of(run, cell, executor)
    notes = list(table.notes)
    if cell.status in (Status.NEAR, Status.DIFFERS):
        findings = load_findings(run.paper).findings.values()
        notes += [f"A finding on this table: {x.title}" for x in findings if table_id in x.tables]
    return Explanation(
        run,
        table_id,
        cell,
        origin_of(run, table_id, source),
        response,
        movers_of(run, response) if response else [],
        notes,
        table.warnings,
    )


def _entry(mover: Mover) -> dict[str, Any]:
    return {
        "name": mover.name,
        "value": mover.slope.at,
        "printed": mover.printed,
        "origin": mover.origin,
        "inferred": mover.inferred,
        "elasticity": mover.slope.elasticity,
        "derivative": mover.slope.derivative,
        "jump": mover.slope.jump,
    }


def _size(mover: Mover) -> str:
    slope = mover.slope
    if slope.jump:
        return f"step of {general(slope.jump, 3)}"
    if slope.elasticity is None:
        return f"slope {general(slope.derivative or 0, 3)}"
    return fixed(slope.elasticity, 3)


def _named(name: str, label: str) -> str:
    return name if label in ("", name) else f"{name}: {label}"
